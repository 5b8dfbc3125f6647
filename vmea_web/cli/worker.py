"""`vmea worker`"""

import contextlib
import signal
import socket
import time
from argparse import Namespace

from django.conf import settings

from analyses.core.errors import Refused
from vmea_web import __version__
from vmea_web.cli.installation import installation


def run(arguments: Namespace) -> None:
    with installation(arguments):
        from analyses.jobs.services.workers import running_workers
        from vmea_web.worker.supervisor import Supervisor

        if arguments.check:
            if not running_workers().filter(name__endswith=f"@{socket.gethostname()}").exists():
                raise Refused.because("No worker on this host has reported lately.")
            return
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    supervisor = Supervisor(with_worker=True)
    supervisor.start()
    queue = "Redis" if settings.REDIS_URL else f"the queue in {settings.DATA_DIR}"
    print(f"A VMEA Web {__version__} worker takes jobs from {queue}. Press Ctrl+C to stop.", flush=True)
    with contextlib.suppress(KeyboardInterrupt):
        while supervisor.is_alive():
            time.sleep(0.5)
    supervisor.stop()
