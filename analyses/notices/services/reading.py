"""What users do with their own notices."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.core.validation import validate
from analyses.notices.inbox import fetch_notice
from analyses.notices.inputs import NoticeSettings, NoticesRead, NoticeState
from analyses.notices.models import Mailbox, Notice


def mark_notice(*, pk: int, actor: User, values: Mapping[str, Any]) -> Notice:
    notice = fetch_notice(pk, actor)
    notice.is_read = validate(NoticeState, values).read
    Notice.objects.filter(pk=pk).update(is_read=notice.is_read, awaits_mail=False)
    return notice


def mark_all_read(*, actor: User, values: Mapping[str, Any]) -> None:
    unread, up_to = Notice.objects.filter(user=actor, is_read=False), validate(NoticesRead, values).up_to
    (unread.filter(pk__lte=up_to) if up_to else unread).update(is_read=True, awaits_mail=False)


def change_settings(*, actor: User, values: Mapping[str, Any]) -> None:
    Mailbox.objects.update_or_create(user=actor, defaults={"by_email": validate(NoticeSettings, values).by_email})
