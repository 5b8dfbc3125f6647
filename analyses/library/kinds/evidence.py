"""A piece of evidence as an entry: its settings and all its data."""

from collections.abc import Iterator, Sequence
from functools import partial
from operator import eq

from analyses.accounts.models import User
from analyses.common.wording import in_words
from analyses.core.errors import Refused
from analyses.core.evidence.kinds import AnySettings
from analyses.core.evidence.settings import Condition
from analyses.core.fields import Input, Line, Name, Text
from analyses.core.formatting import counted
from analyses.evidence.inputs import Delivery
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.services.data import add_dataset, create_evidence
from analyses.evidence.services.runs import update_evidence
from analyses.library.registry import Destination, EntryKind, Supply, Use
from analyses.projects.models import Concept
from analyses.projects.services.records import delete_record

MAX_ROWS = 2_000_000
MAX_SETS = 200


class PublishedData(Input):
    name: Name
    condition: Condition
    columns: list[str]
    rows: int
    sha256: Line

    @classmethod
    def of(cls, dataset: Dataset) -> "PublishedData":
        return cls(**dataset.values(), columns=dataset.columns, rows=dataset.count, sha256=dataset.digest)


class PublishedEvidence(Input):
    description: Text
    settings: AnySettings
    data: list[PublishedData]


def _read(evidence: Evidence) -> PublishedEvidence:
    header, data = evidence.header, [PublishedData.of(each) for each in evidence.live_datasets()]
    return PublishedEvidence(description=header.description, settings=header.settings, data=data)


def _require_publishable(evidence: Evidence) -> None:
    counts = list(evidence.live_datasets().values_list("count", flat=True))
    if not counts:
        raise Refused.because("This evidence has no data yet.")
    if evidence.site_id:
        raise Refused.because(
            "This history is weighted by a site, which would stay behind. Export it as JSON, which holds the site's "
            "scatter diagram, import that, and publish the copy."
        )
    if evidence.curve_id or evidence.monitored_id:
        raise Refused.because(
            "This evidence follows tests or a table, which would stay behind. Export it as JSON, which holds their "
            "values, import that, and publish the copy."
        )
    if sum(counts) > MAX_ROWS or len(counts) > MAX_SETS:
        raise Refused.because(f"An entry holds at most {MAX_ROWS:,} rows, in {MAX_SETS} sets of data.")


def _facts(content: PublishedEvidence) -> list[tuple[str, str]]:
    settings = content.settings
    facts = [("Kind of evidence", settings.label), ("Description", content.description)]
    for key, value in settings.model_dump(mode="json", exclude={"kind"}).items():
        if value not in (None, "", []):
            facts.append(
                (type(settings).model_fields[key].title or key.replace("_", " ").capitalize(), in_words(value))
            )
    for number, data in enumerate(content.data, 1):
        parts = [f"{counted(data.rows, 'row')} of {', '.join(data.columns)}", in_words(data.condition.model_dump())]
        facts.append((f"Data {number}", f"{data.name}: {'; '.join(filter(None, parts))} (SHA-256 {data.sha256[:8]}…)"))
    return [(label, text) for label, text in facts if text]


def _summary(content: PublishedEvidence) -> str:
    return f"{content.settings.label}, {counted(sum(each.rows for each in content.data), 'row')}"


def _header(supply: Supply) -> dict[str, object]:
    settings = supply.content.settings
    # A dump leaves out some defaults, and an update would keep the old values of those.
    every_key = dict(settings) | settings.model_dump(mode="json")
    return {"description": supply.content.description, "settings": every_key}


def _put_data(evidence: Evidence, actor: User, supply: Supply) -> None:
    """Histories are joined in order, so only what agrees from the beginning stays."""
    held, wanted, kept = list(evidence.live_datasets()), supply.content.data, 0
    while kept < min(len(held), len(wanted)) and PublishedData.of(held[kept]) == wanted[kept]:
        kept += 1
    for dataset in held[kept:]:
        delete_record(record=dataset, actor=actor)
    for data in wanted[kept:]:
        dataset = Dataset(
            columns=data.columns,
            count=data.rows,
            condition=data.condition.model_dump(),
            content=supply.attachment(data.sha256),
            digest=data.sha256,
            notes="From the library.",
        )
        add_dataset(evidence=evidence, actor=actor, dataset=dataset, delivery=Delivery(name=data.name, repeats="add"))


def _put(evidence: Evidence, actor: User, supply: Supply) -> None:
    _put_data(update_evidence(record=evidence, actor=actor, values=_header(supply)), actor, supply)


def _create(concept: Concept, actor: User, supply: Supply) -> Evidence:
    evidence = create_evidence(concept=concept, actor=actor, values={"name": supply.name, **_header(supply)})
    _put_data(evidence, actor, supply)
    return evidence


def _uses(holders: Sequence[Evidence]) -> Iterator[Use]:
    return (Use(each.pk, "Its data and settings", each.pk, partial(eq, _read(each))) for each in holders)


EVIDENCE = EntryKind(
    name="evidence",
    label="Evidence",
    holder=Evidence,
    content=PublishedEvidence,
    read=_read,
    facts=_facts,
    summary=_summary,
    put=_put,
    uses=_uses,
    effect="It replaces the settings and the data, and the old data can be restored. "
    "Tables that rest on the evidence go stale until you accept the change.",
    origin=lambda evidence: evidence.description,
    variant=lambda content: content.settings.kind,
    require_publishable=_require_publishable,
    attachments=lambda evidence: {each.digest: bytes(each.content) for each in evidence.live_datasets().defer(None)},
)
INTO_CONCEPT = Destination(
    "concept", EVIDENCE, Concept, _create, "The concept gets a copy of the evidence, with its data.", opens_holder=True
)
