"""Gathers a user's unread notices into one e-mail, in plain text. No header holds anything that a user typed."""

import logging
from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import groupby

from django.conf import settings
from django.core.mail import EmailMessage
from django.db.models import Max, Min, Q
from django.urls import reverse
from django.utils import timezone

from analyses.core.charts import shortened
from analyses.core.formatting import counted
from analyses.notices.inbox import notices_of
from analyses.notices.models import Mailbox, Notice

MOST_PAUSES = 10  # so long is a notice kept back while others keep coming
RETRY_AFTER = timedelta(minutes=10)
GIVE_UP_AFTER = timedelta(days=1)
MOST_LISTED = 50

_DETAIL_LENGTH = 600

logger = logging.getLogger(__name__)


def users_to_mail() -> list[int]:
    now, pause = timezone.now(), timedelta(seconds=settings.MAIL_PAUSE_SECONDS)
    waiting = Notice.objects.filter(awaits_mail=True).exclude(user__mailbox__not_before__gt=now)
    by_user = waiting.order_by().values("user").annotate(oldest=Min("news__at"), newest=Max("news__at"))
    due = by_user.filter(Q(newest__lte=now - pause) | Q(oldest__lte=now - MOST_PAUSES * pause))
    return [each["user"] for each in due]


def _lines(notices: Sequence[Notice]) -> Iterator[str]:
    """What people wrote is quoted line by line, so that it cannot pass for the server's own words."""
    listed = sorted(notices[:MOST_LISTED], key=lambda notice: (notice.news.project_id, notice.pk))
    for project, own in groupby(listed, lambda notice: notice.news.project):
        yield from (f"Project: {project.name}", "")
        for news in (notice.news for notice in own):
            yield f"* {' '.join(news.title.split())}"
            yield from (f"  > {line}" for line in shortened(news.detail, _DETAIL_LENGTH).splitlines())
            yield from (f"  {settings.PUBLIC_URL}{news.page}", "")
    if len(notices) > MOST_LISTED:
        yield from (f"The list has {len(notices) - MOST_LISTED:,} more.", "")


def _letter(address: str, notices: Sequence[Notice]) -> EmailMessage:
    page = f"{settings.PUBLIC_URL}{reverse('notices')}"
    body = "\n".join([*_lines(notices), "See all your notices, or stop these e-mails:", page, ""])
    headers = {"Auto-Submitted": "auto-generated", "List-Unsubscribe": f"<{page}>"}
    return EmailMessage(f"{counted(len(notices), 'new notice')} in VMEA Web", body, to=[address], headers=headers)


def mail(user: int) -> None:
    """Access, the address and the user's wish count as they are now."""
    Mailbox.objects.get_or_create(user_id=user)
    now, own = timezone.now(), Mailbox.objects.filter(user=user)
    if not own.filter(not_before__lte=now).update(not_before=now + RETRY_AFTER):
        return
    mailbox, waiting = own.select_related("user").get(), Notice.objects.filter(user=user, awaits_mail=True)
    last = waiting.aggregate(last=Max("pk", default=0))["last"]
    unread = notices_of(mailbox.user).filter(awaits_mail=True, pk__lte=last, is_read=False)
    notices = list(unread.filter(news__at__gt=now - GIVE_UP_AFTER))
    if notices and settings.SENDS_EMAIL and mailbox.by_email and mailbox.user.email:
        try:
            _letter(mailbox.user.email, notices).send()
        except (OSError, ValueError) as error:  # smtplib's errors, and an address that cannot be written
            logger.warning("Cannot mail the notices of user %s, and will try again: %s", user, error)
            return
    waiting.filter(pk__lte=last).update(awaits_mail=False)
    own.update(not_before=timezone.now())
