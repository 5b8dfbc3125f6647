"""What other people do while a room votes. Each load raises unless it gets the reply that it should."""

import io
import json
import zipfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import Any

import httpx

from benchmarks.server import Api
from benchmarks.tables import large_table

_PEOPLE = 4

Load = Callable[[], object]


def _expect(status: int, reply: httpx.Response) -> bytes:
    if reply.status_code != status:
        raise RuntimeError(f"{reply.url} gave {reply.status_code}, not {status}: {reply.text[:300]}")
    return reply.content


def _at_once(number: int, send: Callable[[int], object]) -> Load:
    def load() -> None:
        with ThreadPoolExecutor(number) as threads:
            list(threads.map(send, range(number)))

    return load


def _packed(data: Any) -> bytes:
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("project.json", json.dumps(data, separators=(",", ":")))
    return file.getvalue()


def _project(api: Api, name: str) -> tuple[int, int]:
    project = api.post("projects/", name=name)["id"]
    return project, api.post(f"projects/{project}/concepts/", name=name)["id"]


def _archives(api: Api) -> tuple[bytes, bytes]:
    """One with a million empty rows, and one with 100,000 entries in its log."""
    project, concept = _project(api, "Archived")
    api.post(f"concepts/{concept}/tables/", **large_table(10, 0))
    data = json.loads(zipfile.ZipFile(io.BytesIO(api.get(f"projects/{project}/archive/"))).read("project.json"))
    edit = {**data["changes"][-1], "action": "changed", "field": "size"}
    log = [{**edit, "id": number, "old": number, "new": number + 1} for number in range(1, 100_001)]
    return _packed({**data, "changes": [{}] * 1_000_000}), _packed({**data, "changes": log})


def prepare_loads(api: Api) -> dict[str, Load]:
    """Several people share each load, since one alone gets only part of the server."""
    project, concept = _project(api, "Large")
    reported, shown = (api.post(f"concepts/{concept}/tables/", **large_table(rows, 1))["id"] for rows in (400, 2000))
    people = [api.invite(project, "facilitator", f"colleague-{number}") for number in range(_PEOPLE)] * 2
    browsers = [person.signed_in_browser() for person in people[:_PEOPLE]] * 2
    wide, wide_concept = _project(api, "Wide")
    for seed in range(120):
        api.post(f"concepts/{wide_concept}/tables/", **large_table(20, seed))
    empty_rows, long_log = _archives(api)
    unknown_keys = json.dumps({f"k{number:06}": 0 for number in range(400_000)}, separators=(",", ":")).encode()
    stranger, titles, as_json = Api(api.address), count(1), {"Content-Type": "application/json"}

    def send_keys(sender: Api, path: str, status: int) -> bytes:
        return _expect(status, sender.http.post(path, content=unknown_keys, headers=as_json))

    def restore(number: int) -> bytes:
        return _expect(201, people[number].http.post("archives/", content=long_log))

    return {
        "An archive of a million empty rows": lambda: _expect(400, api.http.post("archives/", content=empty_rows)),
        "Eight bodies of unknown keys, no account": _at_once(8, lambda _: send_keys(stranger, "workshops/join/", 413)),
        "The same, as tables, with accounts": _at_once(
            8, lambda number: send_keys(people[number], f"concepts/{concept}/tables/", 400)
        ),
        "Restoring 100,000 log entries": _at_once(1, restore),
        "Three such restores": _at_once(3, restore),
        "Eight reports of 400 rows": _at_once(
            8, lambda n: _expect(200, people[n].http.get(f"tables/{reported}/report/"))
        ),
        "Eight pages of 2,000 rows": _at_once(8, lambda n: _expect(200, browsers[n].get(f"tables/{shown}/"))),
        "Exporting 120 tables": lambda: _expect(200, api.http.get(f"projects/{wide}/archive/")),
        "Signing 400 rows": lambda: _expect(
            201,
            api.http.post(f"projects/{project}/revisions/", json={"title": f"No. {next(titles)}", "study": reported}),
        ),
    }
