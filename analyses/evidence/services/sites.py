"""Weighting a load history by the sea states of a site."""

from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.evidence.inputs import SiteChoice
from analyses.evidence.models import Evidence
from analyses.projects.access import visible
from analyses.projects.journal import check_version, refuse_unseen, writing


def sites_for(history: Evidence, user: User) -> QuerySet[Evidence]:
    found = visible(Evidence, user).filter(concept__project=history.owning_project, settings__kind="sea-states")
    return found.order_by("id")


def choose_site(
    *, record: Evidence, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Evidence:
    """The history follows that site's record from now on. A `site` of None ends that."""
    with writing(record, actor, Evidence.editor) as (history, journal):
        check_version(history, precondition)
        chosen, before = validate(SiteChoice, values).site, history.site
        site = sites_for(history, actor).filter(pk=chosen).first() if chosen else None
        if chosen and not site:
            raise Refused.because(f"The project has no sea states {chosen}.", "site")
        deed = f"weighted it by {quote(before.name)}" if before else "took its site away"
        refuse_unseen("site", history.site_id, chosen, precondition, deed=deed)
        if site != before:
            history.site = site
            history.checked(history.stored())
            history.save(update_fields=["site"])
            journal.log(history, "changed", field="site", old=before and before.name, new=site and site.name)
            journal.revise(history)
    history.refresh_from_db(fields=["version"])
    return history
