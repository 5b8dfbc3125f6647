"""What a worker does with a part. A message can come twice, and a worker can be given up for dead and then answer."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.db import DatabaseError
from django.db.models import F
from django.utils import timezone

from analyses.common.errors import Declined
from analyses.core.errors import Refused
from analyses.core.work import Progress
from analyses.jobs.kinds import JOB_KINDS
from analyses.jobs.models import Job, Part
from analyses.jobs.services.states import advance, end, locked

logger = logging.getLogger(__name__)


class Stopped(Exception):
    """Raised into work that nobody wants any more."""


class Claim:
    """One worker's attempt at one part."""

    def __init__(self, part: Part) -> None:
        self.part = part
        self._counted_until = time.monotonic()

    @classmethod
    def on(cls, pk: int, worker: str) -> "Claim | None":
        waiting = Part.objects.filter(pk=pk, status=Part.Status.QUEUED)
        if not (job_id := waiting.values_list("job", flat=True).first()):
            return None
        with locked(job_id) as job:
            now = timezone.now()
            if not (
                job
                and waiting.update(status=Part.Status.RUNNING, attempts=F("attempts") + 1, worker=worker, heard_at=now)
            ):
                return None
            job.status, job.changed_at = Job.Status.RUNNING, now
            advance(job)
            return cls(Part.objects.get(pk=pk))

    @contextmanager
    def _holding(self, **changes: object) -> Iterator[Job | None]:
        """The job, if the part is still this attempt's."""
        own = Part.objects.filter(pk=self.part.pk, status=Part.Status.RUNNING, attempts=self.part.attempts)
        with locked(self.part.job_id) as job:
            if not (job and own.update(heard_at=timezone.now(), **changes)):
                yield None
                return
            now = time.monotonic()
            job.seconds, self._counted_until = job.seconds + now - self._counted_until, now
            yield job

    def beat(self, progress: float) -> bool:
        """Whether to go on."""
        with self._holding(progress=progress) as job:
            if job and job.seconds > settings.JOB_SECONDS:
                end(job, Job.Status.FAILED, error=f"It passed the time limit of {settings.JOB_SECONDS:,} seconds.")
                return False
            if job:
                advance(job)
            return job is not None

    def fail(self, error: str) -> None:
        with self._holding() as job:
            if job:
                end(job, Job.Status.FAILED, error=error)

    def run(self, progress: Progress) -> None:
        try:
            self._run(progress)
        except Stopped:
            pass
        except (Refused, Declined) as refusal:
            self.fail(str(refusal))
        except DatabaseError:
            raise  # the heartbeat ends, and the part is tried again
        except Exception:
            logger.exception("Job %s failed.", self.part.job_id)
            self.fail("It met a fault in VMEA Web. The worker's log has the details.")

    def _run(self, progress: Progress) -> None:
        asked = Job.objects.defer("file").get(pk=self.part.job_id)
        if asked.product_version != settings.VERSION:
            raise Refused.because(f"It was started in version {asked.product_version}. Start it again.")
        work = JOB_KINDS[asked.kind].work(asked)
        if not self.part.is_last:
            with self._holding(
                output=work.run_part(self.part.number, progress), status=Part.Status.DONE, progress=1
            ) as job:
                if job:
                    advance(job)
            return
        outputs = [bytes(output) for output in asked.parts.values_list("output", flat=True) if output is not None]
        if len(outputs) < len(work.weights):
            raise Stopped
        product = work.finish(outputs)
        outcome = {"file": product} if isinstance(product, bytes) else {"result": product.model_dump(mode="json")}
        with self._holding() as job:
            if job:
                end(job, Job.Status.DONE, progress=1, **outcome)
