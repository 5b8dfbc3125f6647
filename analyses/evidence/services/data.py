"""Making evidence, and giving it data."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from django.db.models import Count, Sum

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.evidence.intake import DATA_KEYS, batch_from_json
from analyses.core.evidence.kinds import EvidenceHeader
from analyses.core.evidence.repeats import TOO_MANY_FOR_CHANCE, rows_repeated
from analyses.core.evidence.series import MAX_VALUES
from analyses.core.fields import UNIT_LENGTH
from analyses.core.formatting import counted, listed
from analyses.core.validation import validate
from analyses.evidence.findings import finding_of
from analyses.evidence.inputs import Delivery
from analyses.evidence.models import Dataset, Evidence
from analyses.projects.access import fetch
from analyses.projects.journal import Journal, writing
from analyses.projects.models import Concept

MAX_DATASETS = 10_000

_LATEST_COMPARED = 50


def create_evidence(*, concept: Concept, actor: User, values: Mapping[str, Any]) -> Evidence:
    with writing(concept, actor, Evidence.editor) as (concept, journal):
        evidence = Evidence(concept=concept, kind="evidence")
        evidence.assign(values)
        evidence.save()
        journal.created(evidence)
    return evidence


def import_evidence(*, concept: Concept, actor: User, document: Any) -> Evidence:
    with writing(concept, actor, Evidence.editor) as (concept, journal):
        evidence = create_evidence(
            concept=concept, actor=actor, values=EvidenceHeader.of(document).model_dump(mode="json")
        )
        for batch in filter(len, document.batches()):
            _store(
                journal,
                evidence,
                Dataset.holding(batch),
                batch.condition.name or _start_of(batch.condition.start) or "Imported",
            )
    return evidence


def add_json_data(*, evidence: Evidence, actor: User, values: Mapping[str, Any]) -> Dataset:
    evidence = fetch(Evidence, evidence.pk, actor, Dataset.editor)
    delivery = validate(Delivery, {key: value for key, value in values.items() if key not in DATA_KEYS})
    batch = batch_from_json(
        {key: values[key] for key in DATA_KEYS if key in values}, evidence.header, delivery.condition
    )
    return add_dataset(evidence=evidence, actor=actor, dataset=Dataset.holding(batch), delivery=delivery)


class Comparisons:
    """How many rows of earlier data new data hold again. Each pair is compared once, if possible before the lock."""

    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._is_history = evidence, evidence.header.settings.has_conditions
        self._counts: dict[tuple[str, ...], int] = {}

    def look_ahead(self, coming: Sequence[Dataset]) -> None:
        latest = _latest(self._evidence)
        for dataset in coming:
            self.repeated_by(dataset, latest)
            latest = [dataset, *latest[: _LATEST_COMPARED - 1]]

    def repeated_by(self, dataset: Dataset, latest: Sequence[Dataset]) -> list[tuple[Dataset, int]]:
        if self._evidence.is_monitoring:  # their times tell
            return []
        found, new = [], cache(dataset.batch)
        for old in reversed(latest):
            if {**old.condition, "duration": None} == {**dataset.condition, "duration": None} and old.count > 1:
                pair = (old.digest, *old.columns, dataset.digest, *dataset.columns)
                if pair not in self._counts:
                    self._counts[pair] = rows_repeated(old.batch(), new(), is_history=self._is_history)
                found += [(old, self._counts[pair])] if self._counts[pair] else []
        return found


def _latest(evidence: Evidence) -> list[Dataset]:
    return list(evidence.live_datasets().order_by("-id")[:_LATEST_COMPARED])


def add_dataset(
    *, evidence: Evidence, actor: User, dataset: Dataset, delivery: Delivery, comparisons: Comparisons | None = None
) -> Dataset:
    """It is read, packed and compared before the lock, so that the project is locked only for a moment."""
    if comparisons is None:
        comparisons = Comparisons(evidence)
        comparisons.look_ahead([] if delivery.replace or delivery.repeats == "add" else [dataset])
        if evidence.monitored_id:
            finding_of(evidence)  # so that only the new history is counted under the lock, when the date is moved
    with writing(evidence, actor, Dataset.editor) as (evidence, journal):
        replaced = list(evidence.live_datasets()) if delivery.replace else _measured_again(evidence, dataset, delivery)
        for old in replaced:
            journal.delete(old)
        _settle_unit(journal, evidence, dataset.unconverted_unit)
        for twin in () if evidence.is_monitoring else evidence.live_datasets().filter(digest=dataset.digest):
            if twin.name == delivery.name or (
                twin.count >= TOO_MANY_FOR_CHANCE and twin.condition == dataset.condition
            ):
                raise WrongState(f"These very data are there already, as {quote(twin.name)}.")
        repeated = {} if delivery.repeats == "add" else dict(comparisons.repeated_by(dataset, _latest(evidence)))
        if repeated and delivery.repeats == "refuse":
            raise WrongState(_question(dataset, repeated))
        for old in repeated:
            journal.delete(old)
        if gone := [quote(old.name) for old in (*replaced, *repeated)]:
            dataset.notes = f"They take the place of {listed(gone)}, which can be restored. {dataset.notes}".strip()
        _store(journal, evidence, dataset, delivery.name or _name_for(dataset, journal))
    return dataset


def _start_of(start: str | None) -> str:
    return f"From {start.replace('T', ' ')}" if start else ""


def _name_for(dataset: Dataset, journal: Journal) -> str:
    return _start_of(dataset.condition.get("start")) or f"Added {journal.now:%Y-%m-%d %H:%M} UTC"


def _measured_again(evidence: Evidence, dataset: Dataset, delivery: Delivery) -> list[Dataset]:
    """The monitoring data that an update takes the place of. Any other overlap is refused when it is stored."""
    if not evidence.is_monitoring:
        return []
    dataset.evidence, span = evidence, dataset.span()
    others = dataset.others_during(span)
    for other in others:
        if other.digest == dataset.digest and other.span() == span:
            raise WrongState(f"These very data are there already, as {quote(other.name)}. They count once.")
    if delivery.repeats != "update":
        return []
    for other in others:
        if other.span().start < span.start - span.slack or other.span().end > span.end + span.slack:
            raise Refused.because(f"An update must cover all of {quote(other.name)}, or some of that would be lost.")
    return others


def _question(dataset: Dataset, repeated: Mapping[Dataset, int]) -> str:
    places = [f"{count:,} of the {old.count:,} in {quote(old.name)}" for old, count in repeated.items()]
    return (
        f"These {counted(dataset.count, 'row')} repeat {listed(places)}, which would count twice. Say what the repeats "
        "are: an update, which takes the place of those data, or new measurements to add."
    )


def restore_dataset(*, record: Dataset, actor: User) -> Dataset:
    with writing(record, actor, Dataset.editor, deleted=True) as (dataset, journal):
        _require_room(dataset.evidence, dataset)
        journal.restore(dataset)
    return dataset


def _store(journal: Journal, evidence: Evidence, dataset: Dataset, name: str) -> None:
    _require_room(evidence, dataset)
    dataset.evidence = evidence
    dataset.assign({"name": name, "condition": dataset.condition})
    dataset.save()
    journal.log(dataset, "added", new={"rows": dataset.count})
    journal.revise(dataset)


def _require_room(evidence: Evidence, dataset: Dataset) -> None:
    held = evidence.live_datasets().aggregate(rows=Sum("count", default=0), sets=Count("pk"))
    if held["rows"] + dataset.count > MAX_VALUES or held["sets"] >= MAX_DATASETS:
        raise Refused.because(
            f"A piece of evidence holds at most {MAX_VALUES:,} rows, in {MAX_DATASETS:,} sets of data."
        )


def _settle_unit(journal: Journal, evidence: Evidence, unit: str) -> None:
    """Evidence without a unit takes that of its first data, so that later files are converted to it."""
    own = evidence.header.settings.unit
    if unit and not own and len(unit) <= UNIT_LENGTH and not evidence.live_datasets().exists():
        journal.update(evidence, {"settings": {**evidence.values()["settings"], "unit": unit}})
    elif not units.are_equal(unit, own):
        advice = "Give the evidence a unit under Settings, and each file is converted to it."
        raise Refused.because(f"These data are in {quote(unit)}, and the others in {quote(own)}. {advice}")
