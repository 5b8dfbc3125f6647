"""The ASGI application: static files, then a limit on request size, then Django."""

import django
from django.conf import settings
from django.db import DatabaseError
from servestatic import ServeStaticASGI

from analyses.common.request_size import LimitRequestSize
from vmea_web.environment import use_settings
from vmea_web.handler import PooledHandler
from vmea_web.static_files import collect_static_files

use_settings()
django.setup(set_prefix=False)
collect_static_files()


async def _is_known(authorization: str, cookies: str) -> bool:
    from analyses.accounts.authentication import has_credentials
    from analyses.live.hub import query

    try:
        return await query(lambda: has_credentials(authorization, cookies))
    except DatabaseError:
        return True  # the view will say what is wrong


handler = PooledHandler()
application = ServeStaticASGI(
    LimitRequestSize(handler, _is_known),
    root=settings.STATIC_ROOT,
    prefix=settings.STATIC_URL,
    immutable_file_test=lambda path, url: True,
)
