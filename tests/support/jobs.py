from analyses.core.work import unwatched
from analyses.jobs.models import Part
from analyses.jobs.services.running import Claim


def claim_next(worker="test"):
    part = Part.objects.filter(status=Part.Status.QUEUED).order_by("job", "number").first()
    return Claim.on(part.pk, worker) if part else None


def work_off():
    """Does what a worker would, in this thread and without a broker."""
    while claim := claim_next():
        claim.run(unwatched)


def finished(person, job):
    work_off()
    return person.get(f"jobs/{job['id']}/")
