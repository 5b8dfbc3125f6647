"""The worker that a supervisor starts. It takes one part at a time, and spreads that over the cores."""

import os
import sys
import threading
import warnings

import psutil


def _leave_with_the_supervisor() -> None:
    """However the supervisor ends, its end of this pipe closes."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def main() -> None:
    threading.Thread(target=_leave_with_the_supervisor, daemon=True).start()
    # Pages come first.
    psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 0) or max(10, psutil.Process().nice()))
    warnings.filterwarnings("ignore", "You're running the worker with superuser")

    from kombu.transport.virtual import Transport

    from vmea_web.celery import app

    Transport.polling_interval = 0.2  # SQLite's transport polls each second, and refuses this as an option

    name = f"--hostname={os.environ['VMEA_WORKER_NAME']}"
    app.worker_main(
        ["--quiet", "worker", "--pool=solo", name, "--without-gossip", "--without-mingle", "--without-heartbeat"]
    )


main()
