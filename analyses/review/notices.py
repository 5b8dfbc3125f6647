"""Who is told of a finding and its replies."""

from collections.abc import Iterator, Sequence

from analyses.notices.mentions import mentioned_in, mentions
from analyses.notices.messages import Message, deed_of, members_from
from analyses.projects.models import Change, Project
from analyses.projects.roles import Role

# By the words of the change log.
_TYPES = {
    "raised": "finding.raised",
    "answered": "finding.answered",
    "remarked on": "finding.remarked",
    "closed": "finding.closed",
    "closed another's": "finding.closed",
    "reopened": "finding.reopened",
}


def news_of_findings(project: Project, changes: Sequence[Change]) -> Iterator[Message]:
    """Those who have written in a finding hear of each step, and facilitators of all but the team's answers."""
    findings = project.findings.prefetch_related("replies").in_bulk({change.subject_id for change in changes})
    facilitators = members_from(project, Role.FACILITATOR)
    for change in changes:
        if change.action not in _TYPES or not (finding := findings.get(change.subject_id)):
            continue
        text = finding.text if change.action == "raised" else change.new or ""
        name, page = f"finding {finding.number}", finding.get_absolute_url()
        people = {finding.author_id, *(reply.author_id for reply in finding.replies.all() if reply.at <= change.at)}
        if change.action != "answered":
            people |= facilitators
        mentioned, verb = mentioned_in(text, project), change.action.removesuffix(" another's")
        yield Message(
            type=_TYPES[change.action],
            title=f"{change.actor_name} {verb} {name} ({finding.about})",
            detail=text,
            page=page,
            to=people - mentioned - {change.actor_id},
            subject_type=finding.noun,
            subject_id=finding.pk,
            data={**deed_of(change), "finding": {"id": finding.pk, "number": finding.number, "state": finding.state}},
        )
        yield from mentions(change, mentioned, text=text, place=f"{name}, which they {verb}", page=page)
