"""The data sets behind stored evidence, for the report."""

from collections.abc import Sequence

from analyses.core.blocks import Block, Column, Grid, Paragraph, Row
from analyses.core.errors import Refused
from analyses.core.evidence.inputs_shown import data_blocks, in_words, is_printed, most_rows_printed
from analyses.core.evidence.settings import Condition, Settings
from analyses.core.fingerprints import in_two_lines
from analyses.evidence.findings import datasets_of
from analyses.evidence.models import Dataset
from analyses.projects.studies import Evaluated

_MOST_HISTORIES = 500  # of monitoring, whose table of periods sums up all
_NOT_FROM_A_FILE = "Typed, or given in a document."


def data_sections(studies: Sequence[Evaluated]) -> dict[int, list[Block]]:
    """By study, in two queries. Long data are not loaded."""
    settings = {each.study.pk: each.evaluation.document.settings for each in studies if each.study.kind == "evidence"}
    datasets = datasets_of(settings)
    short = [pk for pk, own in datasets.items() if is_printed(settings[pk], sum(each.count for each in own))]
    whole = Dataset.objects.defer(None).filter(evidence__in=short, deleted_at=None).in_bulk()
    return {
        pk: _section(settings[pk], [whole.get(each.pk, each) for each in own], pk in short)
        for pk, own in datasets.items()
    }


def _section(settings: Settings, datasets: Sequence[Dataset], is_short: bool) -> list[Block]:
    listed = datasets[-_MOST_HISTORIES:] if settings.kind == "monitoring" else datasets
    columns = [Column("Data set", 2), Column("Rows", 1, numeric=True), Column("How it was read", 5.5)]
    rows = [Row([each.name, f"{each.count:,}", _reading(each), in_two_lines(each.digest)]) for each in listed]
    blocks: list[Block] = [Grid([*columns, Column("SHA-256 of its numbers", 4.5)], rows, "Data sets")]
    if len(listed) < len(datasets):
        blocks.append(Paragraph(f"These are the latest {len(listed)} of {len(datasets):,} histories.", quiet=True))
    if is_short:
        return blocks + [block for each in datasets for block in _listing(settings, each)]
    if settings.kind != "load-history":
        blocks.append(Paragraph(f"Data of more than {most_rows_printed(settings):,} rows are not printed.", quiet=True))
    return blocks


def _reading(dataset: Dataset) -> str:
    given = {key: value for key, value in dataset.condition.items() if (key, value) != ("name", dataset.name)}
    condition = in_words(Condition.model_construct(**given))
    return " ".join(filter(None, [dataset.notes or _NOT_FROM_A_FILE, condition]))


def _listing(settings: Settings, dataset: Dataset) -> list[Block]:
    try:
        return data_blocks(settings, dataset.batch(), f"The data of “{dataset.name}”")
    except Refused as damage:
        return [Paragraph(str(damage))]
