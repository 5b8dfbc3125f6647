"""schemathesis against a server of one's own: no server error, and no reply that breaks the schema."""

import random
import re
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import hypothesis
import requests
import schemathesis
from hypothesis.errors import Unsatisfiable
from schemathesis import Case, GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.core.failures import FailureGroup
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from benchmarks.api_stock import Stock
from benchmarks.server import Api, Server

SEED = 1
CASES = 20  # for an operation with a body, once within the schema and once outside it
FEWER_CASES = 3  # without a body, or where each sets a PDF or hashes a password
CHECKS: list[Any] = [not_a_server_error, status_code_conformance, content_type_conformance, response_schema_conformance]

_PREFIX = "/api/v1/"
_JOB_SECONDS = 1
_LAST_REAL_ID = 10**6
_KIND_OF_KEY = {
    **{word: f"{word}s" for word in ("source", "table", "concept", "workshop", "worksheet", "participant", "project")},
    **{word: word for word in ("sources", "tables", "concepts", "evidence", "links")},
    "id": "sources",
    "delete": "sources",
    "study": "tables",
    "duplicate_of": "cards",
    "parent": "cards",
    "excludes": "plan-actions",
    "failure_mode": "failure-modes",
}
# Each of these takes away what others need, so they come after the other writes.
_LATE = ("code/", "reveal/", "close/", "end/", "reopen/")
_COSTLY = ("revisions/", "sign-in/", "password/")


def _generated(operation: Any, seed: int) -> list[Case[Any]]:
    cases: list[Case[Any]] = []
    count = CASES if operation.body and not operation.path.endswith(_COSTLY) else FEWER_CASES
    for mode in GenerationMode:

        @hypothesis.seed(seed)
        @hypothesis.settings(
            max_examples=count,
            database=None,
            deadline=None,
            phases=[hypothesis.Phase.generate],
            suppress_health_check=list(hypothesis.HealthCheck),
        )
        @hypothesis.given(operation.as_strategy(generation_mode=mode))
        def keep(case: Case[Any]) -> None:
            cases.append(case)

        with suppress(Unsatisfiable):  # what takes no input cannot be given a wrong one
            keep()
    return cases


class _Run:
    def __init__(self, api: Api, seed: int) -> None:
        self.api, self.draw = api, random.Random(seed)
        schema = schemathesis.openapi.from_dict(api.http.get("schema/").json())
        schema.config.generation.update(with_security_parameters=False)
        found: list[Any] = list(schema.get_all_operations())
        self.operations = {each.ok().label.replace(_PREFIX, ""): each.ok() for each in found}
        self.stock = Stock(api, [name.removeprefix("GET ") for name in self.operations if name.startswith("GET ")])
        self.session = requests.Session()
        self.session.trust_env = False
        self.statuses: Counter[str] = Counter()
        self.succeeded: set[str] = set()
        self.failures: dict[tuple[str, str], dict[str, str]] = {}

    def all(self) -> None:
        reads = [name for name in self.operations if name.startswith("GET ")]
        deletions = [name for name in self.operations if name.startswith("DELETE ")]
        writes = [name for name in self.operations if name not in reads + deletions]
        writes.sort(key=lambda name: next((rank for rank, end in enumerate(_LATE) if name.endswith(end)), -1))
        for name in reads:
            self._read(name)
        for name, (pk, body) in self.stock.accepted.items():
            media_type = "application/octet-stream" if isinstance(body, bytes) else "application/json"
            path = {"id": pk} if pk else {}
            self._send(name, self.operations[name].Case(path_parameters=path, body=body, media_type=media_type))
        for name in writes:
            self._vary(name)
        self.stock.collect()  # what the writes have made must be readable too
        for name in reads:
            self._read(name)
            self._vary(name)
        for name in deletions:
            self._vary(name)

    def _ids_for(self, name: str) -> list[int]:
        return self.stock.ids[re.findall(r"([\w-]+)/\{id\}", name)[0]]

    def _read(self, name: str) -> None:
        """Plainly, on the oldest and the newest objects."""
        ids = self._ids_for(name) if "{id}" in name else [0]
        for pk in sorted({*ids[:3], *ids[-3:]}):
            self._send(name, self.operations[name].Case(path_parameters={**self._real_path(name), "id": pk}))

    def _real_path(self, name: str) -> dict[str, Any]:
        choices: dict[str, Callable[[], Any]] = {
            "id": lambda: self._one_of(self._ids_for(name)),
            "key": lambda: self.draw.choice(self.stock.examples) if "examples/" in name else "basic",
            "extension": lambda: self.draw.choice(["csv", "xlsx"]),
        }
        return {key: choices[key]() for key in re.findall(r"\{(\w+)\}", name)}

    def _one_of(self, ids: list[int]) -> int:
        """Often the first, which belongs with the first of the other kinds."""
        return self.draw.choice(ids[:1] if self.draw.random() < 0.4 else ids) if ids else _LAST_REAL_ID

    def _with_real_ids(self, value: Any, key: str = "") -> Any:
        if isinstance(value, dict):
            return {inner: self._with_real_ids(item, inner) for inner, item in value.items()}
        if isinstance(value, list):
            return [self._with_real_ids(item, key) for item in value]
        if type(value) is int and key in _KIND_OF_KEY and self.draw.random() < 0.7:
            return self._one_of(self.stock.ids[_KIND_OF_KEY[key]])
        return value

    def _vary(self, name: str) -> None:
        for case in _generated(self.operations[name], self.draw.getrandbits(32)):
            generated = (case.path_parameters or {}).get("id")
            # A generated id might be that of the run's own token or membership.
            if self.draw.random() < 0.9 or (str(generated).isdecimal() and len(str(generated).lstrip("0")) < 7):
                case.path_parameters = self._real_path(name)
            if self.draw.random() < 0.8:
                case.headers.pop("If-Match", None)
            case.query, case.body = self._with_real_ids(dict(case.query)), self._with_real_ids(case.body)
            if name in self.stock.accepted and self.draw.random() < 0.5:
                self._lay_over(case, *self.stock.accepted[name])
            self._send(name, case)

    def _lay_over(self, case: Case[Any], pk: int | None, accepted: Any) -> None:
        """Generated bodies seldom keep the rules between keys, so one generated key goes into a body that does."""
        if pk:
            case.path_parameters = {"id": pk}
        if isinstance(accepted, bytes):
            case.body, case.media_type = accepted, "application/octet-stream"
        elif isinstance(case.body, dict) and case.body:
            key = self.draw.choice(list(case.body))
            case.body = {**accepted, key: case.body[key]}

    def _send(self, name: str, case: Case[Any]) -> None:
        headers = {"Authorization": f"Bearer {self.api.token}"}
        reply = case.call(self.api.address, self.session, headers, timeout=120, allow_redirects=False)
        self.statuses[str(reply.status_code)] += 1
        try:
            case.validate_response(reply, checks=CHECKS)
        except FailureGroup as group:
            for failure in group.exceptions:
                request = f"{reply.request.url} {reply.request.body!r}"[:1000]
                report = {"operation": name, "title": failure.title, "message": failure.message[:1000]}
                self.failures.setdefault((name, failure.title), {**report, "request": request})
        if reply.status_code >= 300:
            return
        self.succeeded.add(name)
        if reply.status_code == 202:
            self._end_job(reply.json())
        if (restore := f"POST {name.removeprefix('DELETE ')}restore/") in self.operations:
            self._send(restore, self.operations[restore].Case(path_parameters=case.path_parameters))

    def _end_job(self, job: Mapping[str, Any]) -> None:
        """A generated job can ask for hours of work."""
        try:
            self.api.finished(job, _JOB_SECONDS)
        except TimeoutError:
            cancel = "POST jobs/{id}/cancel/"
            self._send(cancel, self.operations[cancel].Case(path_parameters={"id": job["id"]}))


def measure(environment: Mapping[str, str] | None = None, seed: int = SEED) -> dict[str, Any]:
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), environment=environment) as server:
        hypothesis.configuration.set_hypothesis_home_dir(Path(folder) / "hypothesis")
        run = _Run(server.first_account(), seed)
        run.all()
        run.api.get("account/")  # a run that had lost its token would have found nothing
        # A job that crashes shows in no status code.
        crashes = re.findall(r"^Traceback.*\n(?:\s.*\n)*.*", server.log.read_text(), re.MULTILINE)
    return {
        "schemathesis": schemathesis.__version__,
        "seed": seed,
        "seconds": round(time.monotonic() - start),
        "operations": len(run.operations),
        "requests": run.statuses.total(),
        "statuses": dict(sorted(run.statuses.items())),
        "operations_with_2xx": len(run.succeeded),
        "never_2xx": [name for name in run.operations if name not in run.succeeded],
        "failures": list(run.failures.values()),
        "tracebacks": list(dict.fromkeys(crashes)),
        "passed": not run.failures and not crashes,
    }


def describe(figures: dict[str, Any]) -> str:
    lines = [
        f"schemathesis {figures['schemathesis']} sent {figures['requests']:,} requests to {figures['operations']} "
        f"operations in {figures['seconds']} s.",
        f"{figures['operations_with_2xx']} gave a 2xx. These did not: {', '.join(figures['never_2xx']) or 'none'}.",
        *("{operation}: {title}\n{request}\n{message}".format(**failure) for failure in figures["failures"]),
        *figures["tracebacks"],
        f"Failures: {len(figures['failures'])}. Tracebacks in the server's log: {len(figures['tracebacks'])}.",
    ]
    return "\n".join(lines)
