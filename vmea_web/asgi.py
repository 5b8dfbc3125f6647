"""The ASGI application: static files, then a limit on request size, then Django."""

import django
from django.conf import settings
from servestatic import ServeStaticASGI

from analyses.common.request_size import LimitRequestSize
from vmea_web.environment import use_settings
from vmea_web.handler import PooledHandler
from vmea_web.static_files import collect_static_files

use_settings()
django.setup(set_prefix=False)
collect_static_files()

application = ServeStaticASGI(
    LimitRequestSize(PooledHandler()),
    root=settings.STATIC_ROOT,
    prefix=settings.STATIC_URL,
    immutable_file_test=lambda path, url: True,
)
