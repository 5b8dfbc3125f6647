"""Data and planned runs, as tables to show and to download."""

from collections.abc import Iterator, Sequence
from itertools import islice

from analyses.core.blocks import Column, Grid, Row
from analyses.core.errors import Refused
from analyses.core.evidence.sea.results import SeaResult
from analyses.core.evidence.sea.runs import run_rows, spectrum_rows
from analyses.core.evidence.series import iso_dates
from analyses.core.evidence.settings import Settings
from analyses.core.exchange.csv_export import csv_bytes
from analyses.core.formatting import exact
from analyses.evidence.findings import finding_of
from analyses.evidence.models import Dataset, Evidence

_BLOCK = 10_000


def _rows(dataset: Dataset) -> Iterator[Sequence[str | float]]:
    """The headings come first."""
    titles = {column.key: column.title for column in dataset.evidence.header.settings.columns()}
    yield [titles.get(key, key) for key in dataset.columns]
    columns = dataset.batch().columns
    for start in range(0, dataset.count, _BLOCK):
        parts = {key: column[start : start + _BLOCK] for key, column in columns.items()}
        shown = {key: iso_dates(part) if key == "dates" else part.tolist() for key, part in parts.items()}
        if "run_out" in shown:
            shown["run_out"] = ["run-out" if flag else "failed" for flag in shown["run_out"]]
        yield from zip(*shown.values(), strict=True)


def dataset_csv(dataset: Dataset) -> bytes:
    return csv_bytes(_rows(dataset))


def dataset_grid(dataset: Dataset, most: int) -> Grid:
    titles, *rows = islice(_rows(dataset), most + 1)
    return Grid(
        [Column("Row"), *(Column(str(title), numeric=True) for title in titles)],
        [
            Row([f"{number}", *(cell if isinstance(cell, str) else exact(cell) for cell in row)])
            for number, row in enumerate(rows, 1)
        ],
    )


def plan_csv(settings: Settings) -> bytes:
    if not (runs := settings.planned_runs()):
        raise Refused.because("Only an experiment or an outside program has runs to plan.")
    titles = ["Run", *(column.title for column in settings.columns())]
    return csv_bytes([titles, *([number, *run, None] for number, run in enumerate(runs, 1))])


def waves_of(evidence: Evidence) -> SeaResult:
    if evidence.settings["kind"] != "sea-states":
        raise Refused.because("Only sea states have spectra.")
    if not isinstance(finding := finding_of(evidence), SeaResult):
        raise Refused.because(finding.verdict.sentence)
    return finding


def runs_csv(evidence: Evidence) -> bytes:
    """A site's runs follow from its data, and the others from their settings."""
    if evidence.settings["kind"] != "sea-states":
        return plan_csv(evidence.header.settings)
    waves = waves_of(evidence)
    return csv_bytes(run_rows(waves.runs, waves.duration))


def spectra_csv(evidence: Evidence) -> bytes:
    return csv_bytes(spectrum_rows(waves_of(evidence).runs))
