"""What other apps' pages show of the library. Each shows nothing while there is nothing to take or to tell."""

from typing import Any

from django import template

from analyses.accounts.models import User
from analyses.library.access import latest_versions
from analyses.library.holdings import holdings_in, holdings_of, links_of
from analyses.projects.models import Project
from analyses.projects.records import Record

register = template.Library()


@register.simple_tag
def library_offers(user: User, kind: str = "") -> bool:
    return latest_versions(user, kind=kind).exists()


@register.simple_tag
def library_shows(user: User) -> bool:
    return library_offers(user) or latest_versions(user, withdrawn=True).exists()


@register.simple_tag
def has_library_links(project: Project) -> bool:
    return project.library_links.exists()


@register.inclusion_tag("library/news.html")
def library_news(project: Project, user: User, *kinds: str) -> dict[str, Any]:
    """Newer versions and withdrawals of what the project holds, if need be only of some kinds."""
    holdings = [each for each in holdings_in(project, user) if not kinds or each.kind.name in kinds]
    return {
        "project": project,
        "newer": [each for each in holdings if each.is_news],
        "withdrawn": [each for each in holdings if each.withdrawal_reason and not each.link.is_published],
    }


@register.inclusion_tag("library/origin.html")
def library_origin(holder: Record, user: User) -> dict[str, Any]:
    return {"holdings": holdings_of(links_of(holder), user)}
