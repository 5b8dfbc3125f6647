"""The sweep that tells people. A supervisor only asks for it, since evaluating or waiting would hold up its server."""

import logging
import time
from collections.abc import Callable, Iterable
from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone

from analyses.jobs.queue import app
from analyses.notices.models import News, Sweep
from analyses.notices.services.delivering import deliver, deliveries_due
from analyses.notices.services.mailing import mail, users_to_mail
from analyses.notices.services.watching import look_at, projects_to_look_at

SWEEP_NOTICES = "vmea.sweep_notices"
KEPT_FOR = timedelta(days=90)

_TAKEN_FOR_LOST = timedelta(minutes=1)
_SECONDS_FOR_EACH_CHORE = 3  # then the queued jobs get their turn, and the rest waits for the next sweep
_AT_A_TIME = 500

logger = logging.getLogger(__name__)


def ask_for_sweep() -> None:
    """Queues one if anything is due. Any number of processes may call this."""
    now = timezone.now()
    if Sweep.objects.filter(not_before__gt=now).exists():
        return
    if projects_to_look_at().exists() or deliveries_due().exists() or users_to_mail():
        Sweep.objects.get_or_create(pk=1, defaults={"not_before": now})
        if Sweep.objects.filter(not_before__lte=now).update(not_before=now + _TAKEN_FOR_LOST):
            try:
                app.signature(SWEEP_NOTICES).apply_async(retry=False)
            except Exception as error:  # each transport has errors of its own
                logger.warning("Cannot reach the broker, so notices have to wait: %s", error)


def _work_through(ids: Iterable[int], chore: Callable[[int], None]) -> None:
    end = time.monotonic() + _SECONDS_FOR_EACH_CHORE
    for pk in ids:
        chore(pk)
        if time.monotonic() > end:
            break


def sweep_notices() -> None:
    """Each chore claims its row first, so sweeps may overlap, and one that fails is left alone for a while."""
    try:
        _work_through(projects_to_look_at().values_list("pk", flat=True)[:_AT_A_TIME], look_at)
        _work_through(users_to_mail(), mail)
        _work_through(deliveries_due().values_list("pk", flat=True)[:_AT_A_TIME], deliver)
    finally:
        Sweep.objects.update(not_before=timezone.now())


def old_news() -> QuerySet[News]:
    """For pruning. Its notices and deliveries go with it."""
    return News.objects.filter(at__lt=timezone.now() - KEPT_FOR)
