"""A file of data. A long one is read by a worker, so that it holds up no page."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any

from pydantic import BaseModel

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.errors import Refused
from analyses.core.evidence.intake import batch_from_file, read_data
from analyses.core.evidence.settings import Condition, Settings
from analyses.core.exchange.reading import Choices, Reading
from analyses.core.exchange.recipes import ReadingRecipe, choices_by, recipe_of
from analyses.core.validation import validate
from analyses.core.work import Progress, Work, unwatched
from analyses.evidence.findings import finding_of
from analyses.evidence.inputs import Upload
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.services.data import Comparisons, add_dataset
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job
from analyses.projects.access import fetch
from analyses.projects.journal import writing

MAX_FILES = 500

_LONG_FILE_BYTES = 500_000
_ROWS_PREVIEWED = 2000


class Added(BaseModel):
    dataset: int
    sentence: str


@dataclass(frozen=True)
class BroughtData:
    read: Callable[[], bytes]
    values: Mapping[str, Any]  # those of a `Delivery`


def start_of(content: bytes, settings: Settings, choices: Choices) -> Reading:
    return read_data(content, settings, choices, Condition(), most_rows=_ROWS_PREVIEWED)[0]


def _read(evidence: Evidence, content: bytes, upload: Upload, progress: Progress = unwatched) -> Dataset:
    settings = evidence.header.settings
    if upload.corrections is None:
        batch, notes = batch_from_file(content, settings, upload.choices, upload.condition, progress)
        return Dataset.holding(batch, " ".join(notes))
    reading, found = read_data(content, settings, upload.corrections, upload.condition, progress)
    if found is None:
        raise Refused(reading.problems)
    dataset = Dataset.holding(found, " ".join([*reading.notes, *reading.warnings]))
    unconverted = {each.key for each in settings.columns() if each.unit == ""}
    dataset.unconverted_unit = next((each.unit or "" for each in reading.columns if each.role in unconverted), "")
    return dataset


def _work(job: Job) -> Work[Added]:
    def evidence() -> Evidence:
        return fetch(Evidence, job.study_id or 0, job.owner)

    def store(number: int, progress: Progress) -> bytes:
        upload = validate(Upload, job.inputs["upload"])
        dataset = _read(evidence(), bytes(job.file or b""), upload, progress)
        # An earlier attempt may have stored it, and died before it could say so.
        alike = evidence().datasets.filter(digest=dataset.digest, created_at__gte=job.created_at)
        stored_before = next((each for each in alike if each.condition == dataset.condition), None)
        return (
            b"%d"
            % (stored_before or add_dataset(evidence=evidence(), actor=job.owner, dataset=dataset, delivery=upload)).pk
        )

    return Work(
        [1], store, lambda outputs: Added(dataset=int(outputs[0]), sentence=finding_of(evidence()).verdict.sentence)
    )


UPLOAD = JobKind("upload", _work)


def add_file(*, evidence: Evidence, actor: User, content: bytes, values: Mapping[str, Any]) -> Dataset | Job:
    evidence, upload = fetch(Evidence, evidence.pk, actor, Dataset.editor), validate(Upload, values)
    if len(content) <= _LONG_FILE_BYTES:
        return add_dataset(evidence=evidence, actor=actor, dataset=_read(evidence, content, upload), delivery=upload)
    return _start_reading(evidence, actor, content, upload)


def _start_reading(evidence: Evidence, actor: User, content: bytes, upload: Upload) -> Job:
    inputs = {"upload": upload.model_dump(mode="json"), "sha256": hashlib.sha256(content).hexdigest()}
    job = Job(
        owner=actor, project=evidence.owning_project, study=evidence, kind=UPLOAD.name, inputs=inputs, file=content
    )
    job.title = f"Reading {upload.name or 'data'}"
    return start_job(job)


def add_files(
    *, evidence: Evidence, actor: User, files: Sequence[BroughtData], choices: Choices
) -> Sequence[Dataset | Job]:
    """`choices` are for the first, and the others are read like it. Of several, all are added or none."""
    evidence, (first, *others) = fetch(Evidence, evidence.pk, actor, Dataset.editor), files
    if not others:
        values = {**first.values, "corrections": choices.model_dump()}
        return [add_file(evidence=evidence, actor=actor, content=first.read(), values=values)]
    if len(files) > MAX_FILES:
        raise Refused.because(f"Add at most {MAX_FILES} files at a time.")
    settings, read = evidence.header.settings, []
    recipe = validate(
        ReadingRecipe, recipe_of(start_of(first.read(), settings, choices), choices, first.values["name"])
    )
    for file in files:
        with _naming(file):
            content = file.read()
            own = choices if file is first else choices_by(recipe, partial(start_of, content, settings))
            replaces = bool(file.values.get("replace")) and file is first
            upload = validate(Upload, {**file.values, "replace": replaces, "corrections": own.model_dump()})
            read.append((file, upload, _read(evidence, content, upload)))
    added, comparisons = [], Comparisons(evidence)
    comparisons.look_ahead([dataset for _, upload, dataset in read if upload.repeats != "add"])
    with writing(evidence, actor, Dataset.editor):
        for file, upload, dataset in read:
            with _naming(file):
                added.append(
                    add_dataset(
                        evidence=evidence, actor=actor, dataset=dataset, delivery=upload, comparisons=comparisons
                    )
                )
    return added


@contextmanager
def _naming(file: BroughtData) -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        raise Refused.because(f"{file.values['name']}: {refusal.problems[0].message} No file is added.") from None
    except WrongState as error:
        raise WrongState(f"{file.values['name']}: {error} No file is added.") from None
