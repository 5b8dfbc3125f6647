"""Every route, tried by every role, a non-member and a stranger."""

import json
from dataclasses import dataclass

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, resolve

from benchmarks.server import PASSWORD
from tests.support.documents import table

ROLES = ["viewer", "scorer", "facilitator", "owner"]
NEW_ACCOUNT = {"name": "New", "username": "new", "password": PASSWORD}
NAME = {"name": "Other"}
EDIT = {"name": "Other", "seen": "{}"}
DOCUMENT = table("basic", (1, 2))
SCORES = {"source": "{source}", "sensitivity": 3, "size": 4}
PASSWORDS = {"current_password": PASSWORD, "password": "another long phrase"}
TARGET = {"seen": "{}", "type": "life", "life": 2, "required_life": 1, "z": 1.64, "exponent": 1}
PAIR = {"seen": "{}", "first_0": "A", "second_0": "B", "rho_0": 0.5}


@dataclass(frozen=True)
class Route:
    method: str
    path: str
    least: str  # a role; "user" for any account; "holder" for the owner of a token; "anyone"
    status: int = 200
    body: dict | None = None

    def __str__(self):
        return f"{self.method} {self.path}"


def form(path, least, body, status=302):
    return [Route("GET", path, least), Route("POST", path, least, status, body)]


def reads(least, *paths):
    return [Route("GET", path, least) for path in paths]


def api(method, path, least, status=200, body=None):
    return Route(method, f"/api/v1/{path}", least, status, body)


def record(kind, editor):
    return [
        api("GET", f"{kind}s/{{{kind}}}/", "viewer"),
        api("PATCH", f"{kind}s/{{{kind}}}/", editor, 200, NAME),
        api("DELETE", f"{kind}s/{{{kind}}}/", editor, 204),
        api("POST", f"{kind}s/{{deleted_{kind}}}/restore/", editor),
    ]


PAGES = [
    Route("GET", "/healthz", "anyone"),
    Route("GET", "/setup/used-code/", "anyone", 404),
    Route("POST", "/setup/used-code/", "anyone", 404, NEW_ACCOUNT),
    *form("/sign-in/", "anyone", {"username": "viewer", "password": PASSWORD}),
    *form("/join/{code}/", "anyone", NEW_ACCOUNT),
    Route("POST", "/sign-out/", "user", 302),
    *reads("user", "/", "/account/", "/examples/"),
    *form("/account/name/", "user", NAME),
    *form("/account/password/", "user", PASSWORDS),
    *form("/account/tokens/new/", "user", NAME, 200),
    Route("POST", "/account/tokens/{token}/revoke/", "holder", 302),
    Route("POST", "/examples/igbt-module/copy/", "user", 302),
    *form("/projects/new/", "user", NAME),
    *reads("viewer", *(f"/projects/{{project}}/{page}" for page in ("", "events/", "history/", "deleted/"))),
    *reads("viewer", *(f"/projects/{{project}}/{page}" for page in ("members/", "comparison/", "report/"))),
    *form("/projects/{project}/edit/", "owner", EDIT),
    *form("/projects/{project}/delete/", "owner", {}),
    Route("POST", "/projects/{deleted_project}/restore/", "owner", 302),
    *form("/projects/{project}/invite/", "facilitator", {"role": "scorer"}, 200),
    Route("POST", "/invitations/{invitation}/revoke/", "facilitator", 302),
    *form("/members/{member}/role/", "owner", {"role": "scorer"}),
    *form("/members/{member}/remove/", "owner", {}),
    *form("/projects/{project}/concepts/new/", "facilitator", NAME),
    *form("/concepts/{concept}/edit/", "facilitator", EDIT),
    *form("/concepts/{concept}/delete/", "facilitator", {}),
    Route("POST", "/concepts/{deleted_concept}/restore/", "facilitator", 302),
    *form("/concepts/{concept}/import/", "facilitator", {"file": DOCUMENT}),
    *form("/concepts/{concept}/tables/new/", "facilitator", {"name": "Other", "level": "basic"}),
    *reads("viewer", "/tables/{table}/", *(f"/studies/{{table}}/{page}/" for page in ("export", "history", "report"))),
    *form("/studies/{table}/delete/", "facilitator", {}),
    Route("POST", "/studies/{deleted_table}/restore/", "facilitator", 302),
    *form("/tables/{table}/edit/", "facilitator", EDIT),
    *form("/tables/{enhanced}/target/", "facilitator", TARGET),
    *form("/tables/{table}/improvements/", "facilitator", {"seen": "{}", "improvements": "Test more."}),
    *form("/tables/{enhanced}/correlations/", "facilitator", PAIR),
    *form("/tables/{enhanced}/signs/", "facilitator", {}),
    *form("/tables/{table}/promote/", "facilitator", NAME),
    *form("/tables/{table}/copy/", "viewer", {"name": "Other", "concept": "{own_concept}", "take": "everything"}),
    Route("POST", "/tables/{table}/sources/new/", "facilitator", 302, NAME),
    *form("/tables/{table}/sources/list/", "facilitator", {"names": "Other"}),
    Route("GET", "/sources/{source}/", "viewer"),
    Route("POST", "/sources/{source}/", "facilitator", 302, EDIT),
    Route("POST", "/sources/{source}/cell/", "facilitator", 200, {"field": "size", "value": 3, "seen": '{"size": 2}'}),
    *form("/sources/{source}/sensitivity/", "facilitator", {"seen": "{}", "sensitivity": 3}),
    *form("/sources/{source}/size/", "facilitator", {"seen": "{}", "method": "number", "number": 3}),
    Route("POST", "/sources/{source}/size/preview/", "facilitator", 200, {"seen": "{}"}),
    *form("/sources/{source}/group/", "facilitator", {"seen": '{"name": ""}', "name": "Load"}),
    Route("POST", "/sources/{source}/move/", "facilitator", 302, {"direction": "down"}),
    Route("POST", "/sources/{source}/delete/", "facilitator", 302),
    Route("POST", "/sources/{deleted_source}/restore/", "facilitator", 302),
    Route("POST", "/tables/{unscored}/rounds/new/", "facilitator", 302),
    *reads("viewer", "/rounds/{round}/", "/rounds/{revealed}/"),
    Route("POST", "/rounds/{round}/vote/", "scorer", 302, SCORES),
    *form("/rounds/{round}/reveal/", "facilitator", {}),
    Route("POST", "/rounds/{revealed}/settle/", "facilitator", 302, {**SCORES, "source": "{debated}", "seen": "{}"}),
    Route("POST", "/rounds/{revealed}/accept-medians/", "facilitator", 302),
    *form("/rounds/{round}/close/", "facilitator", {}),
]

API = [
    *reads("anyone", "/api/v1/schema/", "/api/v1/docs/"),
    api("POST", "setup/", "anyone", 404, {**NEW_ACCOUNT, "code": "used"}),
    api("POST", "sign-in/", "anyone", 201, {"username": "viewer", "password": PASSWORD}),
    api("POST", "invitations/sign-up/", "anyone", 201, {**NEW_ACCOUNT, "code": "{code}"}),
    api("POST", "invitations/accept/", "user", 200, {"code": "{code}"}),
    *(api("GET", path, "user") for path in ("account/", "account/tokens/", "projects/", "tables/", "examples/")),
    api("PATCH", "account/", "user", 200, NAME),
    api("POST", "account/password/", "user", 204, PASSWORDS),
    api("POST", "account/tokens/", "user", 201, NAME),
    api("DELETE", "account/tokens/{token}/", "holder", 204),
    api("POST", "evaluate/", "user", 200, DOCUMENT),
    api("POST", "examples/igbt-module/copy/", "user", 201),
    api("POST", "projects/", "user", 201, NAME),
    *record("project", "owner"),
    *record("concept", "facilitator"),
    *record("table", "facilitator"),
    *record("source", "facilitator"),
    *(api("GET", f"projects/{{project}}/{part}/", "viewer") for part in ("changes", "events", "concepts", "members")),
    *(api("GET", f"projects/{{project}}/{part}/", "viewer") for part in ("comparison", "report")),
    api("POST", "projects/{project}/concepts/", "facilitator", 201, NAME),
    api("GET", "projects/{project}/invitations/", "facilitator"),
    api("POST", "projects/{project}/invitations/", "facilitator", 201, {"role": "scorer"}),
    api("DELETE", "invitations/{invitation}/", "facilitator", 204),
    api("PATCH", "members/{member}/", "owner", 200, {"role": "scorer"}),
    api("DELETE", "members/{member}/", "owner", 204),
    api("GET", "concepts/{concept}/tables/", "viewer"),
    api("POST", "concepts/{concept}/tables/", "facilitator", 201, DOCUMENT),
    *(api("GET", f"tables/{{table}}/{part}/", "viewer") for part in ("document", "result", "charts", "report")),
    *(api("GET", f"tables/{{table}}/{part}/", "viewer") for part in ("correlations", "sources", "rounds")),
    api("PUT", "tables/{enhanced}/correlations/", "facilitator", 200, {"correlations": []}),
    api("POST", "tables/{table}/promote/", "facilitator", 201),
    api("POST", "tables/{table}/copy/", "viewer", 201, {"concept": "{own_concept}"}),
    api("POST", "tables/{table}/sources/", "facilitator", 201, NAME),
    api("POST", "tables/{table}/sources/bulk/", "facilitator", 200, {"create": [NAME]}),
    api("POST", "sources/{source}/move/", "facilitator", 200, {"direction": "down"}),
    api("POST", "tables/{unscored}/rounds/", "facilitator", 201),
    *(api("GET", f"rounds/{{round}}/{part}", "viewer") for part in ("", "votes/")),
    api("POST", "rounds/{round}/votes/", "scorer", 204, {"votes": [SCORES]}),
    api("POST", "rounds/{round}/reveal/", "facilitator"),
    api("POST", "rounds/{revealed}/settle/", "facilitator", 200, {"accept_medians": True}),
    api("POST", "rounds/{round}/close/", "facilitator"),
]
ROUTES = PAGES + API


@pytest.fixture
def ids(team):
    owner, project = team.owner, team.project.pk
    basic, (source, _, deleted_source) = team.add_table(table("basic", (1, 2), (3, 4), (5, 6)))
    other, [debated] = team.add_table(DOCUMENT)
    invitation = owner.post(f"projects/{project}/invitations/", role="viewer")
    sign_up = owner.post("invitations/sign-up/", **{**NEW_ACCOUNT, "username": "extra"}, code=invitation["code"])
    deleted = {
        "project": owner.post("projects/", name="Old")["id"],
        "concept": team.add_concept("Old"),
        "table": team.add_table(DOCUMENT)[0],
        "source": deleted_source,
    }
    for role in ROLES[:-1]:
        team.project.memberships.model.objects.create(
            project_id=deleted["project"], user=getattr(team, role).user, role=role
        )
    for kind, pk in deleted.items():
        owner.call("DELETE", f"{kind}s/{pk}/")
    return {
        **{f"deleted_{kind}": pk for kind, pk in deleted.items()},
        "project": project,
        "concept": team.concept,
        "table": basic,
        "source": source,
        "debated": debated,
        "enhanced": team.add_table(table("enhanced", (1, 0.1), (1, 0.2)))[0],
        "unscored": team.add_table(DOCUMENT)[0],
        "round": owner.post(f"tables/{basic}/rounds/")["id"],
        "revealed": owner.post(f"rounds/{owner.post(f'tables/{other}/rounds/')['id']}/reveal/")["id"],
        "invitation": invitation["id"],
        "code": invitation["code"],
        "member": team.project.memberships.get(user=sign_up["user"]["id"]).pk,
        "token": owner.token.pk,
    }


def filled(value, ids):
    if isinstance(value, dict):
        return {key: filled(item, ids) for key, item in value.items()}
    if isinstance(value, list):
        return [filled(item, ids) for item in value]
    return ids.get(value[1:-1], value) if isinstance(value, str) else value


def attempt(route, person, ids):
    """The response, and whether anything was written."""
    if person and "{own_concept}" in str(route.body):
        own = person.post("projects/", name="Own")["id"]
        ids = {**ids, "own_concept": person.post(f"projects/{own}/concepts/", name="Own")["id"]}
    path, body = route.path.format(**ids), filled(route.body or {}, ids)
    if "file" in body:
        body["file"] = SimpleUploadedFile("table.json", json.dumps(body["file"]).encode())
    is_api = path.startswith("/api/")
    client = Client() if person is None else person.api if is_api else person.pages
    with CaptureQueriesContext(connection) as queries:
        if is_api:
            response = client.generic(route.method, path, json.dumps(body), "application/json")
        else:
            response = getattr(client, route.method.lower())(path, body)
    writes = [query["sql"] for query in queries if query["sql"].startswith(("INSERT", "UPDATE", "DELETE"))]
    return response, [sql for sql in writes if "last_used_at" not in sql]


def refusal_for(route, who):
    if route.least == "anyone":
        return None
    if who == "stranger":
        return 401 if route.path.startswith("/api/") else 302
    if route.least == "user" or who == "owner":
        return None
    if who == "outsider" or route.least == "holder":
        return 404
    return 403 if ROLES.index(who) < ROLES.index(route.least) else None


@pytest.mark.parametrize("who", [*ROLES, "outsider", "stranger"])
def test_each_route_admits_exactly_those_it_should(team, ids, who, subtests):
    person = getattr(team, who, None)
    for route in ROUTES:
        with subtests.test(str(route)), transaction.atomic():
            response, writes = attempt(route, person, ids)
            transaction.set_rollback(True)
            if person:
                person.__dict__.pop("pages", None)  # its session was rolled back too
            refusal = refusal_for(route, who)
            assert response.status_code == (refusal or route.status)
            if refusal or route.method == "GET":
                assert writes == []
            if refusal == 302:
                assert response.url.startswith("/sign-in/?next=")
            elif response.status_code == 302:
                assert "?next=" not in response.url


def every_route(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from every_route(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern)


def test_the_table_leaves_out_no_route_and_no_method(team, ids):
    listed = {}
    for route in ROUTES:
        path = route.path.format(**ids)
        listed.setdefault(resolve(path).route, (path, set()))[1].add(route.method)
    assert set(every_route(get_resolver().url_patterns)) == set(listed)
    for path, methods in listed.values():
        # Django's LoginView takes PUT as POST.
        for method in {"GET", "POST", "PUT", "PATCH", "DELETE"} - methods - ({"PUT"} if path == "/sign-in/" else set()):
            assert team.owner.pages.generic(method, path).status_code == 405, (method, path)


def test_an_id_too_large_for_the_database_is_just_not_found(team):
    huge = dict.fromkeys(("project", "table", "source", "round", "member", "token"), 10**30)
    for path in (
        "projects/{project}/",
        "tables/{table}/",
        "sources/{source}/",
        "members/{member}/",
        "account/tokens/{token}/",
    ):
        assert team.owner.refusal("DELETE", path.format(**huge), status=404)["code"] == "not_found"
