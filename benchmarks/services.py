"""PostgreSQL, Redis and workers of one's own, on loopback."""

import os
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import psutil
import psycopg
import redis


def wait_for(condition: Callable[[], object], what: str, seconds: float = 120) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds:g} s for {what}.")
        time.sleep(0.1)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def workers_under(parent: "subprocess.Popen[bytes]") -> list[psutil.Process]:
    """A server's other children answer requests."""
    found = []
    for child in psutil.Process(parent.pid).children():
        with suppress(psutil.NoSuchProcess):
            found += [child] if "vmea_web.worker" in child.cmdline() else []
    return found


def kill_with_children(process: "subprocess.Popen[bytes]") -> None:
    with suppress(psutil.NoSuchProcess):
        (parent := psutil.Process(process.pid)).suspend()  # or it would start them again
        for each in [*(children := parent.children(recursive=True)), parent]:
            with suppress(psutil.NoSuchProcess):
                each.kill()
        process.wait()
        psutil.wait_procs(children, timeout=10)


class Service:
    def __init__(self, command: Sequence[str], log: Path, **options: Any) -> None:
        self.command, self.log, self._options = command, log, options

    def start(self) -> None:
        with self.log.open("a") as log:
            self.process = subprocess.Popen(self.command, stdout=log, stderr=log, cwd=self.log.parent, **self._options)
        wait_for(self._has_started, self.command[0])

    def _has_started(self) -> bool:
        if self.process.poll() is not None:
            raise RuntimeError(f"{self.command[0]} did not start:\n{self.log.read_text()}")
        return self.answers()

    def answers(self) -> bool:
        return True

    def stop(self) -> None:
        """Without any chance to tidy up."""
        kill_with_children(self.process)


def _program(name: str) -> str:
    """Debian keeps PostgreSQL's off the path."""
    if not (found := shutil.which(name) or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default=None)):
        raise SystemExit(
            f"This benchmark starts its own {name}, and cannot find one. Install it, or put it on the path."
        )
    return str(found)


class Postgres(Service):
    def __init__(self, folder: Path) -> None:
        port, data, options = free_port(), folder / "postgres", dict[str, Any]()
        data.mkdir()
        if os.geteuid() == 0:  # it refuses to run as root
            folder.chmod(0o711)
            shutil.chown(data, options.setdefault("user", "nobody"))
        create = [_program("initdb"), "-D", str(data), "-U", "vmea", "-A", "trust", "-E", "UTF8", "--no-locale"]
        subprocess.run(create, check=True, capture_output=True, cwd=data, **options)
        command = [_program("postgres"), "-D", str(data), "-h", "127.0.0.1", "-p", str(port), "-k", ""]
        super().__init__(command, folder / "postgres.log", **options)
        self.url = f"postgresql://vmea@127.0.0.1:{port}/postgres"

    def answers(self) -> bool:
        with suppress(psycopg.OperationalError), psycopg.connect(self.url, connect_timeout=2):
            return True
        return False


class Redis(Service):
    def __init__(self, folder: Path) -> None:
        port = free_port()
        command = [_program("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
        super().__init__(command, folder / "redis.log")
        self.url = f"redis://127.0.0.1:{port}/0"

    def answers(self) -> bool:
        with suppress(redis.RedisError), redis.Redis.from_url(self.url) as client:
            return bool(client.ping())
        return False


def worker(folder: Path, environment: Mapping[str, str]) -> Service:
    command = [sys.executable, "-m", "vmea_web", "worker", "--data-dir", str(folder / "data")]
    return Service(command, folder / "workers.log", env=environment)
