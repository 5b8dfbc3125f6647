"""The ASGI application: static files, then a limit on request size, then Django."""

from django.conf import settings
from django.core.asgi import get_asgi_application
from servestatic import ServeStaticASGI

from analyses.common.request_size import LimitRequestSize
from vmea_web.environment import use_settings
from vmea_web.static_files import collect_static_files

use_settings()
_django = get_asgi_application()
collect_static_files()

application = ServeStaticASGI(
    LimitRequestSize(_django),
    root=settings.STATIC_ROOT,
    prefix=settings.STATIC_URL,
    immutable_file_test=lambda path, url: True,
)
