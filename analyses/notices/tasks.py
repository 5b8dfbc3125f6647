from django.db import connections

from analyses.common.logs import REQUEST_ID
from analyses.jobs.queue import app
from analyses.notices.services.sweeping import SWEEP_NOTICES, sweep_notices


@app.task(name=SWEEP_NOTICES)
def sweep() -> None:
    REQUEST_ID.set("notices")
    try:
        sweep_notices()
    finally:
        connections.close_all()
