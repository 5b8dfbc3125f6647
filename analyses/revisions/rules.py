"""What a project asks of a revision: three different signers, and that no finding is open."""

from collections.abc import Collection, Mapping
from typing import Any

from django.db.models import Count

from analyses.accounts.models import User
from analyses.actions.report import actions_in
from analyses.common.errors import WrongState
from analyses.core.formatting import listed
from analyses.core.revisions.review import FrozenAction, FrozenReview
from analyses.core.validation import validate
from analyses.projects.journal import writing
from analyses.projects.models import Project
from analyses.projects.roles import Role
from analyses.review.findings import findings_in, frozen_findings
from analyses.review.models import Finding
from analyses.revisions.inputs import SignOffRequirements
from analyses.revisions.models import REQUIREMENTS, SignOffRules


def rules_of(project: Project) -> SignOffRules:
    return SignOffRules.objects.filter(project=project).first() or SignOffRules(project=project)


def set_rules(*, project: Project, actor: User, values: Mapping[str, Any]) -> SignOffRules:
    with writing(project, actor, Role.OWNER) as (project, journal):
        rules = rules_of(project)
        for name, is_required in validate(SignOffRequirements, {**rules.values(), **values}):
            if is_required == getattr(rules, name):
                continue
            setattr(rules, name, is_required)
            deed = f"switched {'on' if is_required else 'off'} the requirement that {REQUIREMENTS[name]}"
            journal.log(project, f"{deed}, in")
            rules.waivers.pop(name, None)
            if not is_required:
                rules.waivers[name] = f"On {journal.now:%Y-%m-%d}, {actor} {deed}."
            rules.save()
    return rules


def require_closed_findings(project: Project, studies: Collection[int] | None) -> None:
    """If the project asks for that."""
    found = findings_in(project, studies).filter(state__in=Finding.OPEN).values_list("number", flat=True)
    if rules_of(project).closed_findings and (numbers := [str(number) for number in found]):
        which = f"Finding {numbers[0]} is" if len(numbers) == 1 else f"Findings {listed(numbers, 10)} are"
        raise WrongState(f"{which} open, and the project requires that none is. Nothing is signed.")


def review_of(project: Project, studies: Collection[int] | None) -> FrozenReview:
    rules = rules_of(project)
    actions = [
        FrozenAction(
            text=each.text,
            about=each.about,
            owner=each.owner,
            due=str(each.due or ""),
            state=each.state,
            closure=each.closure,
        )
        for each in actions_in(project, studies)
    ]
    return FrozenReview(
        findings=frozen_findings(project, studies),
        actions=actions,
        requirements=rules.requirements,
        waivers=list(rules.waivers.values()),
    )


def state_of_review(project: Project, studies: Collection[int] | None) -> object:
    """Differs once a finding or a requirement has changed. It reads no study, so it may be taken under the lock."""
    rules = rules_of(project)
    findings = findings_in(project, studies).annotate(reply_count=Count("replies"))
    return rules.requirements, rules.waivers, set(findings.values_list("number", "state", "reply_count"))
