"""Stores messages as notices and deliveries. The sweep sends them on."""

from collections import defaultdict
from collections.abc import Sequence

from django.conf import settings
from django.db import transaction

from analyses.accounts.models import User
from analyses.notices.messages import Message
from analyses.notices.models import Delivery, News, Notice, ToldOnce
from analyses.projects.journal import lock
from analyses.projects.models import Project

_AT_A_TIME = 500


def tell(project: Project, *messages: Message) -> None:
    """Tell a project's people and its webhooks. Inside a write, it is undone with that write."""
    with transaction.atomic():
        lock(project)
        if new := note_as_told(project, messages):
            news = News.objects.bulk_create([_as_news(project, each) for each in new], _AT_A_TIME)
            _notify(project, new, news)
            hooks = [hook for hook in project.webhooks.filter(active=True) if hook.has_keeper]
            deliveries = [
                Delivery(project=project, webhook=hook, news=each)
                for each in news
                for hook in hooks
                if hook.wants(each)
            ]
            Delivery.objects.bulk_create(deliveries, _AT_A_TIME)


def note_as_told(project: Project, messages: Sequence[Message]) -> list[Message]:
    """Gives those that had not been told before. It needs the project's lock."""
    if not any(each.once for each in messages):
        return list(messages)
    known, new = set(ToldOnce.objects.filter(project=project).values_list("key", flat=True)), []
    for message in messages:
        if not message.once or message.once not in known:
            known.add(message.once)
            new.append(message)
    ToldOnce.objects.bulk_create([ToldOnce(project=project, key=each.once) for each in new if each.once], _AT_A_TIME)
    return new


def _as_news(project: Project, message: Message) -> News:
    return News(
        project=project,
        type=message.type,
        title=message.title,
        detail=message.detail,
        page=message.page,
        subject_type=message.subject_type,
        subject_id=message.subject_id,
        data=dict(message.data),
    )


def _withdraw_replaced(project: Project, messages: Sequence[Message]) -> None:
    subjects = defaultdict(list)
    for message in (each for each in messages if each.replaces):
        subjects[message.subject_type].append(message.subject_id)
    unread = Notice.objects.filter(news__project=project, is_read=False)
    for subject_type, ids in subjects.items():
        unread.filter(news__subject_type=subject_type, news__subject_id__in=ids).delete()


def _notify(project: Project, messages: Sequence[Message], news: Sequence[News]) -> None:
    _withdraw_replaced(project, messages)
    members = User.objects.filter(memberships__project=project, is_active=True)
    everyone = set(members.values_list("pk", flat=True))
    # Decided now, so that setting up a mail server or opting in sends nothing old.
    by_mail = members.exclude(email="").exclude(mailbox__by_email=False).values_list("pk", flat=True)
    mailed = set(by_mail) if settings.SENDS_EMAIL else set()
    notices = [
        Notice(news=stored, user_id=user, awaits_mail=user in mailed)
        for message, stored in zip(messages, news, strict=True)
        for user in sorted(everyone if message.to is None else everyone.intersection(message.to))
    ]
    Notice.objects.bulk_create(notices, _AT_A_TIME)
