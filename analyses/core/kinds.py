"""What every kind of analysis offers, so that commands, the API and reports need to know none of them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from pydantic import BaseModel

from analyses.core.blocks import Block
from analyses.core.errors import Refused
from analyses.core.fields import describe
from analyses.core.fingerprints import fingerprint_of
from analyses.core.outcomes import STATUS_WORDS as STATUS_WORDS
from analyses.core.outcomes import Outcome as Outcome
from analyses.core.outcomes import Verdict as Verdict
from analyses.core.standing import CURRENT, Prospect, ResultStanding, ShownVerdict, grounds_in
from analyses.core.validation import validate
from analyses.core.wording import restated, restated_figures
from analyses.core.work import Progress, Work, unwatched

if TYPE_CHECKING:
    from analyses.core.exchange.layouts import SheetLayout
    from analyses.core.table.document import TableDocument

Document = TypeVar("Document", bound=BaseModel)
Result = TypeVar("Result", bound=BaseModel)


@dataclass(frozen=True)
class Headline:
    """An analysis at a glance."""

    name: str
    subtitle: str
    verdict: Verdict
    target: list[tuple[str, str]]  # what is analysed, and what is asked of it
    figures: list[tuple[str, str]]
    warnings: list[str]
    standing: ResultStanding = CURRENT

    @property
    def shown(self) -> ShownVerdict:
        return self.standing.show(self.verdict)

    @property
    def other_warnings(self) -> list[str]:
        """For a page that lists the standing's reasons itself."""
        reasons = {restated(reason.sentence) for reason in self.standing.reasons}
        return [warning for warning in self.warnings if warning not in reasons]


@dataclass(frozen=True)
class DocumentKind(Generic[Document, Result]):
    name: str
    document: type[Document]
    result: type[Result]
    evaluate: Callable[[Document], Result]
    headline: Callable[[Document, Result], Headline]
    summary: Callable[[Document, Result], list[Block]]  # for the command line
    report: Callable[[Document, Result], list[Block]]
    method: Sequence[Block]  # the method and its limits; once in each report
    work: Callable[[Document], Work[Result]] | None = None  # for a heavy kind, which a server evaluates as a job
    layout: "SheetLayout | None" = None  # for a further kind that can be read from a spreadsheet
    own_format: Callable[[str, bytes], Document | None] | None = None  # from a file's name and content, if it is one
    to_sample: "Callable[[Document], TableDocument] | None" = None  # for a kind that makes a table
    compared: Callable[[Document, Result], list[tuple[str, str]]] | None = None  # its figures beside other concepts'
    against: Callable[[Document, Result], str] | None = None  # its deciding figure and limit: "1.39 against 1.50"
    subject: Callable[[Document], str] | None = None  # what it is about, by which other concepts' are paired with it
    has_requirement: Callable[[Document], bool] | None = None  # whether it is meant to pass or fail
    utilisation: Callable[[Document, Result], float | None] | None = None  # for a kind with a margin
    fingerprint: Callable[[Document], str] = fingerprint_of

    def run(self, document: Document, progress: Progress = unwatched) -> "Evaluation[Document, Result]":
        return Evaluation(self, document, self.work(document).run(progress) if self.work else self.evaluate(document))


@dataclass(frozen=True)
class Evaluation(Generic[Document, Result]):
    kind: DocumentKind[Document, Result]
    document: Document
    result: Result
    standing: ResultStanding = CURRENT  # only a stored study rests on anything outside its document

    def headline_for_api(self) -> Headline:
        """As a revision freezes it."""
        return replace(self.kind.headline(self.document, self.result), standing=self.standing)

    def headline(self) -> Headline:
        """As pages and reports give it."""
        found = self.headline_for_api()
        return replace(found, figures=restated_figures(found.figures), warnings=list(map(restated, found.warnings)))

    @property
    def shown(self) -> ShownVerdict:
        """The verdict as it may be stated. Pages and reports take this, and never the result's own."""
        return self.headline().shown

    def as_prospect(self) -> Prospect:
        verdict = self.headline().verdict
        against = self.kind.against(self.document, self.result) if self.kind.against else ""
        return Prospect(**verdict.model_dump(), grounds=against or grounds_in(verdict))

    def warning_of(self, warnings: Sequence[str]) -> "Evaluation[Document, Result]":
        """Adds doubts that come from outside the document, so that every output has them."""
        own = dict(self.result)["warnings"]
        return replace(self, result=self.result.model_copy(update={"warnings": list(dict.fromkeys([*warnings, *own]))}))

    def summary(self) -> list[Block]:
        return self.kind.summary(self.document, self.result)

    def report(self) -> list[Block]:
        return self.kind.report(self.document, self.result)


AnyEvaluation = Evaluation[Any, Any]  # where the kinds are mixed


def read_document(data: Any, kinds: Mapping[str, DocumentKind[Any, Any]]) -> tuple[DocumentKind[Any, Any], Any]:
    if not isinstance(data, dict):
        raise Refused.because(f"A document is a JSON object, not {describe(data)}.")
    name = data.get("kind")
    if not isinstance(name, str) or name not in kinds:
        raise Refused.because(f"Give one of these kinds: {', '.join(kinds)}; not {describe(name)}.", "kind")
    return kinds[name], validate(kinds[name].document, data)
