"""Gathers and compresses the static files once for each version of them."""

import shutil
from pathlib import Path

from django.conf import settings
from django.core.management import call_command

# Large parts of Plotly's, Swagger's and DRF's folders that no page loads.
_UNUSED = ["*.map", "datasets", "templates", "widgetbundle.js", "redoc", "rest_framework"]


def collect_static_files() -> None:
    root = Path(settings.STATIC_ROOT)
    finished = root / ".complete"
    if finished.exists():
        return
    call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=_UNUSED)
    finished.touch()
    for earlier in root.parent.glob("*/.complete"):
        if earlier != finished:
            shutil.rmtree(earlier.parent, ignore_errors=True)
