from django import template
from django.conf import settings

from analyses.accounts.models import User
from analyses.notices.inbox import unread_count
from analyses.projects.models import Project

register = template.Library()


@register.simple_tag
def unread_notices(user: User, project: Project | None = None) -> int:
    return unread_count(user, project.pk if project else None)


@register.simple_tag
def offers_webhooks(project: Project) -> bool:
    """On a server that allows none, only a project that has some still leads to them."""
    return bool(settings.WEBHOOK_HOSTS) or project.webhooks.exists()
