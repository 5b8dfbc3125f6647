"""The Celery application, and the message that runs a part of a job."""

import logging
from collections.abc import Sequence

from celery import Celery, group

RUN_PART = "vmea.run_part"

logger = logging.getLogger(__name__)

app = Celery("vmea", include=["analyses.jobs.tasks"], fixups=[])
app.config_from_object("django.conf:settings", namespace="CELERY")


def send(parts: Sequence[int]) -> None:
    """A message that is lost, or never sent, is sent again by the sweep."""
    try:
        group([app.signature(RUN_PART, args=(pk,)) for pk in parts], app=app).apply_async(retry=False)
    except Exception as error:  # each transport has errors of its own
        logger.warning("Cannot reach the broker, so a job has to wait: %s", error)
