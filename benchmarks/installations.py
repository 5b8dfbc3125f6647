"""A whole installation on loopback: embedded, or scaled out."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import httpx

from benchmarks.server import Server
from benchmarks.services import Postgres, Redis, Service, wait_for, worker


@dataclass
class Installation:
    servers: list[Server]
    workers: list[Service] = field(default_factory=list)
    postgres: Postgres | None = None
    redis: Redis | None = None

    def readiness(self) -> dict[str, int]:
        return dict(httpx.get(f"{self.servers[0].address}readyz", trust_env=False, timeout=30).json())


@contextmanager
def embedded() -> Iterator[Installation]:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        yield Installation([server])


@contextmanager
def scaled_out(servers: int, workers: int, **settings: str) -> Iterator[Installation]:
    """The first server has the set-up link."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))

        def started(service: Service) -> None:
            service.start()
            stack.callback(service.stop)

        started(postgres := Postgres(folder))
        started(redis := Redis(folder))
        settings |= {"DATABASE_URL": postgres.url, "REDIS_URL": redis.url}
        web = [stack.enter_context(Server(folder, environment=settings)) for _ in range(servers)][::-1]
        whole = Installation(web, [worker(folder, web[0].environment) for _ in range(workers)], postgres, redis)
        for each in whole.workers:
            started(each)
        wait_for(lambda: whole.readiness()["workers"] == workers, "the workers")
        yield whole
