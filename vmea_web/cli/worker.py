"""`vmea worker`"""

import contextlib
import signal
import time
from argparse import Namespace

import django
from django.conf import settings

from vmea_web import __version__
from vmea_web.environment import use_settings


def run(arguments: Namespace) -> None:
    use_settings(arguments.data_dir)
    django.setup()
    from vmea_web.worker.supervisor import Supervisor

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    supervisor = Supervisor(with_worker=True)
    supervisor.start()
    queue = "Redis" if settings.REDIS_URL else f"the queue in {settings.DATA_DIR}"
    print(f"A VMEA Web {__version__} worker takes jobs from {queue}. Press Ctrl+C to stop.", flush=True)
    with contextlib.suppress(KeyboardInterrupt):
        while supervisor.is_alive():
            time.sleep(0.5)
    supervisor.stop()
