"""For Celery's own command: `celery -A vmea_web worker`."""

import django

from analyses.jobs.queue import app
from vmea_web.environment import use_settings

use_settings()
django.setup()

__all__ = ["app"]
