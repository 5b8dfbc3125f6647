import subprocess
import sys
from contextlib import contextmanager

from benchmarks.services import workers_under


@contextmanager
def workers_of(server):
    """Gives a function that lists the worker processes, all of them children of what this test started."""
    command = [sys.executable, "-m", "vmea_web", "worker", "--data-dir", str(server.folder / "data")]
    count = 2 if server.settings["REDIS_URL"] else 0
    started = [subprocess.Popen(command, env=server.environment) for _ in range(count)]
    try:
        yield lambda: [child for parent in started or [server.process] for child in workers_under(parent)]
    finally:
        for process in started:
            process.terminate()
            process.wait(20)
