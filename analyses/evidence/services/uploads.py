"""A file of data. A long one is read by a worker, so that it holds up no page."""

import hashlib
from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from analyses.accounts.models import User
from analyses.core.evidence.intake import batch_from_file
from analyses.core.validation import validate
from analyses.core.work import Progress, Work, unwatched
from analyses.evidence.findings import finding_of
from analyses.evidence.inputs import Upload
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.services.data import add_dataset
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job
from analyses.projects.access import fetch

_LONG_FILE_BYTES = 500_000


class Added(BaseModel):
    dataset: int
    sentence: str


def _read(evidence: Evidence, content: bytes, upload: Upload, progress: Progress = unwatched) -> Dataset:
    batch, notes = batch_from_file(content, evidence.header.settings, upload.choices, upload.condition, progress)
    return Dataset.holding(batch, " ".join(notes))


def _work(job: Job) -> Work[Added]:
    def evidence() -> Evidence:
        return fetch(Evidence, job.study_id or 0, job.owner)

    def store(number: int, progress: Progress) -> bytes:
        upload = validate(Upload, job.inputs["upload"])
        dataset = _read(evidence(), bytes(job.file or b""), upload, progress)
        # An earlier attempt may have stored it, and died before it could say so.
        stored = evidence().datasets.filter(digest=dataset.digest, created_at__gte=job.created_at).first()
        return (
            b"%d" % (stored or add_dataset(evidence=evidence(), actor=job.owner, dataset=dataset, delivery=upload)).pk
        )

    return Work(
        [1], store, lambda outputs: Added(dataset=int(outputs[0]), sentence=finding_of(evidence()).verdict.sentence)
    )


UPLOAD = JobKind("upload", _work)


def add_file(*, evidence: Evidence, actor: User, content: bytes, values: Mapping[str, Any]) -> Dataset | Job:
    evidence, upload = fetch(Evidence, evidence.pk, actor, Dataset.editor), validate(Upload, values)
    if len(content) <= _LONG_FILE_BYTES:
        return add_dataset(evidence=evidence, actor=actor, dataset=_read(evidence, content, upload), delivery=upload)
    inputs = {"upload": upload.model_dump(mode="json"), "sha256": hashlib.sha256(content).hexdigest()}
    job = Job(
        owner=actor, project=evidence.owning_project, study=evidence, kind=UPLOAD.name, inputs=inputs, file=content
    )
    job.title = f"Reading {upload.name or 'data'}"
    return start_job(job)
