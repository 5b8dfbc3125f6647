"""What is open, in a few lines for the conclusion."""

from collections.abc import Iterator, Sequence

from analyses.actions.models import Action
from analyses.core.blocks import Passage, Ref
from analyses.core.fmea.verification import ModeTrace, unverified_in
from analyses.core.formatting import counted
from analyses.core.revisions.review import FrozenFinding
from analyses.reports.layout.chapters import Chapter
from analyses.reports.layout.conclusion import shortened

LEFT_OUT = "left-out"
_MOST_NAMED = 3
_LONGEST_NAME = 70


def open_matters(
    chapters: Sequence[Chapter],
    findings: Sequence[FrozenFinding],
    actions: Sequence[Action],
    traces: Sequence[ModeTrace],
    left_out: Sequence[Chapter] = (),
) -> list[Passage]:
    """`chapters` are those of all studies, whether the report shows them or not."""
    stale = [each for each in chapters if not each.headline.standing.is_current]
    warned = [each for each in chapters if each.headline.other_warnings and not each.is_history and chapters[1:]]
    raised = [f"no. {each.number} ({each.about})" for each in findings if each.is_open]
    to_do = sorted((each for each in actions if each.state == Action.State.OPEN), key=lambda each: not each.is_overdue)
    failing = [each.label for each in traces if each.state == "fails"]
    return [
        *_left_out(left_out),
        *_line("Results that are not current", [each.title for each in stale]),
        *_line("Open findings", raised, "findings"),
        *_line("Open actions", ["overdue: " * each.is_overdue + each.text for each in to_do], "actions"),
        *_line("Critical failure modes that nothing verifies", [each.label for each in unverified_in(traces)]),
        *_line("Failure modes whose verification fails", failing),
        *_line("Analyses with things to check", [each.title for each in warned]),
    ]


def _line(label: str, names: Sequence[str], key: str = "") -> Iterator[Passage]:
    if names:
        named = [shortened(each, _LONGEST_NAME) for each in names[:_MOST_NAMED]]
        more = f"; and {len(names) - _MOST_NAMED:,} more" if names[_MOST_NAMED:] else ""
        text = f"{label} ({len(names):,}): {'; '.join(named)}{more}"
        yield Passage([text.removesuffix("."), *((". See ", Ref(key, "the project's register")) if key else ()), "."])


def _left_out(chapters: Sequence[Chapter]) -> Iterator[Passage]:
    if chapters:
        statuses = [each.headline.shown.status for each in chapters]
        bad = len(statuses) - statuses.count("approved") - statuses.count("no-verdict")
        which = f", of which {bad:,} failing, incomplete or not current" if bad else ""
        text = f"Left out of this report: {counted(len(chapters), 'analysis', 'analyses')}{which}. "
        yield Passage([text, "The verdicts on this page include what is left out. See ", Ref(LEFT_OUT), "."])
