"""The one place that decides which notices a user may have now, for pages, the API and e-mail."""

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.notices.messages import LAPSES
from analyses.notices.models import Mailbox, News, Notice
from analyses.projects.models import Study


def notices_of(user: User) -> QuerySet[Notice]:
    news = News.objects.filter(project__memberships__user=user, project__deleted_at=None)
    deleted = Study.objects.exclude(deleted_at=None, concept__deleted_at=None)
    news = news.exclude(subject_type="study", subject_id__in=deleted.values("pk"))
    for lapsed in LAPSES:
        news = news.exclude(lapsed(user))
    return Notice.objects.filter(user=user, user__is_active=True, news__in=news).select_related("news__project")


def fetch_notice(pk: int, user: User) -> Notice:
    if notice := notices_of(user).filter(pk=pk).first():
        return notice
    raise Missing("There is no such notice for you. What it told of may be over.")


def unread_count(user: User, project: int | None = None) -> int:
    """Every page asks, and mostly the first, cheap query settles it."""
    if not Notice.objects.filter(user=user, is_read=False).exists():
        return 0
    unread = notices_of(user).filter(is_read=False)
    return (unread.filter(news__project=project) if project else unread).count()


def wants_email(user: User) -> bool:
    return not Mailbox.objects.filter(user=user, by_email=False).exists()
