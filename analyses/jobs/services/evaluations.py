"""A heavy document, evaluated without being stored in a project."""

from typing import Any

from django.conf import settings
from django.utils.module_loading import import_string

from analyses.accounts.models import User
from analyses.core.kinds import read_document
from analyses.core.work import Work
from analyses.jobs.kinds import JobKind
from analyses.jobs.models import Job
from analyses.jobs.services.requests import start_job


def _work(job: Job) -> Work[Any]:
    kind, document = read_document(job.inputs, import_string(settings.DOCUMENT_KINDS))
    return kind.work(document) if kind.work else Work.at_once(lambda: kind.evaluate(document))


EVALUATION = JobKind("evaluation", _work)


def start_evaluation(*, actor: User, document: Any) -> Job:
    inputs = document.model_dump(mode="json")
    title = f"Evaluation of {document.name}"
    return start_job(Job(owner=actor, kind=EVALUATION.name, title=title, inputs=inputs, seed=inputs.get("seed")))
