from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.downloads import report_download
from analyses.common.errors import WrongState
from analyses.common.pages import stay
from analyses.jobs.access import fetch_job, visible_jobs
from analyses.jobs.kinds import is_stale
from analyses.jobs.services.requests import cancel_job

_LISTED = 50


@require_safe
def own_jobs(request: HttpRequest) -> HttpResponse:
    user = actor_of(request)
    return render(request, "jobs/jobs.html", {"jobs": visible_jobs(user).filter(owner=user)[:_LISTED]})


@require_safe
def job_page(request: HttpRequest, pk: int) -> HttpResponse:
    job = fetch_job(pk, actor_of(request))
    return render(request, "jobs/job.html", {"job": job, "is_stale": job.has_file and is_stale(job)})


@require_safe
def progress(request: HttpRequest, pk: int) -> HttpResponse:
    job = fetch_job(pk, actor_of(request))
    return JsonResponse({"active": job.is_active, "progress": job.progress, "standing": job.standing})


@require_POST
def cancel(request: HttpRequest, pk: int) -> HttpResponse:
    job = cancel_job(job=fetch_job(pk, actor_of(request)), actor=actor_of(request))
    return stay(request, job.get_absolute_url())


@require_safe
def job_file(request: HttpRequest, pk: int) -> HttpResponse:
    job = fetch_job(pk, actor_of(request))
    if not job.has_file:
        raise WrongState(f"This job has no file. It is {job.status}.")
    return report_download(bytes(job.file or b""), name=job.title, file=job.inputs.get("file", "pdf"))
