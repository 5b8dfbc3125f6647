"""How a route is listed, with the least that it takes. `test_permissions.py` tries each, and misses none."""

from dataclasses import dataclass, replace

ROLES = ["viewer", "reviewer", "scorer", "facilitator", "owner"]
NAME = {"name": "Other"}
EDIT = {"name": "Other", "seen": "{}"}
TEXT = {"text": "A remark"}


@dataclass(frozen=True)
class Route:
    method: str
    path: str
    least: str  # a role; "user" for any account; "holder" for the owner of a token; "anyone"
    status: int = 200
    body: dict | None = None
    guests: bool = False  # a guest of the workshop may too

    def __str__(self):
        return f"{self.method} {self.path}"


def form(path, least, body, status=302):
    return [Route("GET", path, least), Route("POST", path, least, status, body)]


def reads(least, *paths):
    return [Route("GET", path, least) for path in paths]


def api(method, path, least, status=200, body=None):
    return Route(method, f"/api/v1/{path}", least, status, body)


def in_room(*routes):
    return [replace(route, guests=True) for route in routes]


def press(path, least, **values):
    return Route("POST", path, least, 302, {"values": values})


def record(kind, editor, plural=None):
    plural = plural or f"{kind}s"
    return [
        api("GET", f"{plural}/{{{kind}}}/", "viewer"),
        api("PATCH", f"{plural}/{{{kind}}}/", editor, 200, NAME),
        api("DELETE", f"{plural}/{{{kind}}}/", editor, 204),
        api("POST", f"{plural}/{{deleted_{kind}}}/restore/", editor),
    ]


def kept_and_deleted(person, kind, plural, maker, body):
    """The ids that `record` needs."""
    kept, gone = (person.post(maker, **body)["id"] for _ in range(2))
    person.call("DELETE", f"{plural}/{gone}/")
    return {kind: kept, f"deleted_{kind}": gone}
