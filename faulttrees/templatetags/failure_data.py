from typing import Any

from django import template

from analyses.accounts.models import User
from analyses.library.access import latest_versions
from faulttrees.event_data import followings
from faulttrees.models import BasicEvent, EventData
from faulttrees.published import EVENT_DATA, PART_DATA

register = template.Library()


@register.inclusion_tag("faulttrees/event_data.html")
def event_data(event: BasicEvent, user: User) -> dict[str, Any]:
    """Where an event's figures come from, and the ways to take and publish them."""
    published = latest_versions(user).filter(kind__in=[PART_DATA.name, EVENT_DATA.name])
    return {
        "event": event,
        "user": user,
        "followings": followings(EventData.objects.filter(event=event)),
        "has_offers": event.owning_project.library.filter(deleted_at=None).exists() or published.exists(),
    }
