"""Every route, tried by every role, a non-member, a stranger, and guests of this and another workshop."""

import json
from collections import defaultdict
from dataclasses import replace
from http.cookies import SimpleCookie

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve

from analyses.projects.models import Project
from analyses.workshops.models import Participant
from tests.support.analysis_routes import ACTION, ANALYSIS_ROUTES, DOCUMENT, LARGER, NEW_ACCOUNT
from tests.support.attachment_routes import ATTACHMENT_ROUTES, ids_for_attachments
from tests.support.documents import LOAD_STRENGTH, table
from tests.support.drive_routes import DRIVE_ROUTES, ids_for_drives
from tests.support.evidence import FACTORS, SAMPLE
from tests.support.fmeca_routes import FMECA_ROUTES
from tests.support.gear_routes import GEAR_ROUTES, ids_for_gears
from tests.support.jobs import finished
from tests.support.library_routes import LIBRARY_ROUTES, ids_for_library
from tests.support.notice_routes import NOTICE_ROUTES, ids_for_notices
from tests.support.queries import is_write, statements
from tests.support.report_routes import REPORT_ROUTES, ids_for_reports
from tests.support.review_routes import REVIEW_ROUTES, ids_for_review
from tests.support.routes import NAME, ROLES, TEXT
from tests.support.sea_routes import SEA_ROUTES, ids_for_seas
from tests.support.sharing_routes import SHARING_ROUTES, ids_for_sharing
from tests.support.structure_routes import STRUCTURE_ROUTES, ids_for_structure
from tests.support.tree_routes import TREE_ROUTES, ids_for_trees

pytestmark = pytest.mark.slow

ROUTES = ANALYSIS_ROUTES + GEAR_ROUTES + TREE_ROUTES + DRIVE_ROUTES + STRUCTURE_ROUTES + LIBRARY_ROUTES
ROUTES += REVIEW_ROUTES
ROUTES += NOTICE_ROUTES
ROUTES += ATTACHMENT_ROUTES
ROUTES += REPORT_ROUTES
ROUTES += SHARING_ROUTES
ROUTES += SEA_ROUTES
ROUTES += FMECA_ROUTES


def ids_for_improving(team, signed):
    owner, drafts = team.owner, f"projects/{team.project.pk}/revisions/"
    weak, _ = team.add_table(table("enhanced", (1, 0.8), target=LOAD_STRENGTH))
    makers = {
        "evidence": lambda name: owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE),
        "dataset": lambda name: owner.post(f"evidence/{ids['evidence']}/data/", name=name, values=[3.0]),
        "scenario": lambda name: owner.post(f"tables/{weak}/scenarios/", **{**LARGER, "name": name}),
        "plan_action": lambda name: owner.post(f"tables/{weak}/plan-actions/", **{**LARGER, "name": name}, cost=1),
    }
    ids = {"weak": weak}
    for kind, make in makers.items():
        ids |= {kind: make("Kept")["id"], f"deleted_{kind}": (gone := make("Gone")["id"])}
        owner.call("DELETE", f"{kind.replace('_', '-')}{'s' * (kind != 'evidence')}/{gone}/")
    experiment = owner.post(f"concepts/{team.concept}/evidence/", settings={"kind": "factorial", "factors": FACTORS})
    review = owner.post(f"tables/{weak}/evidence/", evidence=ids["evidence"], placements=[{"offer": "scatter"}])
    return {
        **ids,
        "experiment": experiment["id"],
        "experiment_version": experiment["version"],
        "link": review["links"][0]["id"],
        "versions": ".".join(
            str(owner.get(path)["version"]) for path in (f"tables/{weak}/", f"scenarios/{ids['scenario']}/")
        ),
        "basis": owner.get(f"{drafts}draft/?study={signed}")["basis"],
        "revision": owner.post(drafts, title="First", study=signed)["id"],
    }


@pytest.fixture
def ids(team, blank_pdfs, settings, monkeypatch):
    monkeypatch.setattr("analyses.reports.jobs._MANY_STUDIES", 100)  # or the project's report would be a job
    owner, project = team.owner, team.project.pk
    basic, (source, _, deleted_source) = team.add_table(table("basic", (1, 2), (3, 4), (5, 6)))
    other, [debated] = team.add_table(DOCUMENT)
    invitation = owner.post(f"projects/{project}/invitations/", role="viewer")
    sign_up = owner.post("invitations/sign-up/", **{**NEW_ACCOUNT, "username": "extra"}, code=invitation["code"])
    deleted = {
        "project": team.add_project("Old").pk,
        "concept": team.add_concept("Old"),
        "table": team.add_table(DOCUMENT)[0],
        "source": deleted_source,
    }
    workshop, spare = team.add_workshop(basic, other), team.add_workshop()
    team.guest, team.other_guest, team.removed_guest = (
        team.add_guest(workshop),
        team.add_guest(spare),
        team.add_guest(workshop, "Removed"),
    )
    owner.patch(f"participants/{team.removed_guest.participant}/", removed=True)
    Participant.objects.filter(workshop=(empty := team.add_workshop())).delete()
    worksheet = owner.post(f"concepts/{team.concept}/worksheets/")["id"]
    makers = {
        "worksheet": lambda: owner.post(f"concepts/{team.concept}/worksheets/"),
        "mode": lambda: owner.post(f"worksheets/{worksheet}/failure-modes/", name="Breaks", cause="Wear"),
        "card": lambda: team.guest.post(f"workshops/{workshop}/cards/", **NAME),
        "comment": lambda: team.guest.post(f"workshops/{workshop}/comments/", source=source, **TEXT),
        "action": lambda: owner.post(f"workshops/{workshop}/actions/", **ACTION),
        "checklist": lambda: owner.post(f"projects/{project}/checklists/", items=[NAME], **NAME),
    }
    deleted |= {"workshop": team.add_workshop(), **{kind: make()["id"] for kind, make in makers.items()}}
    for kind, pk in deleted.items():
        owner.call("DELETE", f"{'failure-mode' if kind == 'mode' else kind}s/{pk}/")
    enhanced, (judged, _) = team.add_table(table("enhanced", (1, 0.1), (1, 0.2)))
    report = finished(owner, owner.post(f"tables/{enhanced}/report/"))
    unscored, _ = team.add_table(DOCUMENT)
    return {
        **ids_for_review(team),  # first, since an open finding is part of a draft's basis
        **ids_for_improving(team, unscored),
        **ids_for_notices(team, settings),
        **ids_for_gears(team),
        **ids_for_attachments(team),
        **ids_for_reports(team),
        **ids_for_trees(team),
        **ids_for_drives(team),
        **ids_for_library(team),
        **ids_for_structure(team),
        **ids_for_sharing(team),
        **ids_for_seas(team),
        "judged": judged,
        "rated": owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=[NAME])["id"],
        "report": report["id"],
        "check": owner.post(f"tables/{enhanced}/checks/", seed=5)["id"],
        **{f"deleted_{kind}": pk for kind, pk in deleted.items()},
        **{kind: make()["id"] for kind, make in makers.items()},
        "workshop": workshop,
        "spare": spare,
        "room_code": owner.get(f"workshops/{workshop}/code/")["code"],
        "spare_code": owner.get(f"workshops/{empty}/code/")["code"],
        "leader": owner.all(f"workshops/{workshop}/participants/")[0]["id"],
        "participant": team.guest.participant,
        "project": project,
        "concept": team.concept,
        "table": basic,
        "source": source,
        "debated": debated,
        "enhanced": enhanced,
        "unscored": unscored,
        "round": owner.post(f"tables/{basic}/rounds/", workshop=workshop)["id"],
        "revealed": owner.post(f"rounds/{owner.post(f'tables/{other}/rounds/', workshop=workshop)['id']}/reveal/")[
            "id"
        ],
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
    if person and not person.user.is_guest and "{own_concept}" in str(route.body):
        own = person.post("projects/", name="Own")["id"]
        ids = {**ids, "own_concept": person.post(f"projects/{own}/concepts/", name="Own")["id"]}
    path, body = route.path.format(**ids), filled(route.body or {}, ids)
    if "file" in body:
        body["file"] = SimpleUploadedFile("file", body["file"])
    is_api = path.startswith("/api/")
    if "values" in body and not is_api:
        body["values"] = json.dumps(body["values"])
    client = Client() if person is None else person.api if is_api else person.pages
    with statements() as queries:
        if is_api and "file" not in body:
            response = client.generic(route.method, path, json.dumps(body), "application/json")
        else:
            response = getattr(client, route.method.lower())(path, body)
    return response, list(filter(is_write, queries))


def refusals_for(route, who):
    """The statuses that may turn them away; none if they are let in."""
    if (
        route.least == "anyone"
        or (route.guests and who == "guest")
        or (route.path == "/sign-out/" and who != "stranger")
    ):
        return []
    if who == "stranger":
        return [401 if route.path.startswith("/api/") else 302]
    if who.endswith("guest"):
        return [302] if route.path == "/" else [403, 404]
    if route.least == "user" or who == "owner":
        return []
    if who == "outsider" or route.least == "holder":
        return [404]
    return [403] if ROLES.index(who) < ROLES.index(route.least) else []


def faults_for(who, team, ids):
    person, faults = getattr(team, who, None), []
    if who == "reviewer":
        for project in Project.objects.filter(memberships__user=team.viewer.user).exclude(pk=team.project.pk):
            project.memberships.create(user=person.user, role=who)
    cookies = person.pages.cookies.output(header="", sep=";") if person else ""
    for route in ROUTES:
        with transaction.atomic():
            response, writes = attempt(route, person, ids)
            transaction.set_rollback(True)
        if person:
            person.pages.cookies = SimpleCookie(cookies)  # as before signing out, or changing the password
        refusals, onward = refusals_for(route, who), response.get("Location", "")
        leads_guest_to_room = who == "guest" and route.guests and "/room/" in onward
        if response.status_code not in (refusals or [route.status]) and not leads_guest_to_room:
            faults.append(f"{route} gives {response.status_code}")
        if writes and (refusals or route.method == "GET"):
            faults.append(f"{route} writes")
        if ("?next=" in onward) != (who == "stranger" and refusals == [302]):
            faults.append(f"{route} leads to {onward}")
    return faults


def test_each_route_serves_an_owner_and_a_guest_as_it_should(team, ids):
    assert faults_for("owner", team, ids) + faults_for("guest", team, ids) == []


@pytest.mark.once
def test_each_route_admits_exactly_those_others_that_it_should(team, ids, subtests):
    for who in [*sorted(set(ROLES) - {"owner"}), "outsider", "stranger", "other_guest", "removed_guest"]:
        with subtests.test(who):
            assert faults_for(who, team, ids) == []
    with subtests.test("a read-only token"):
        token = team.owner.post("account/tokens/", name="Reader", read_only=True)["token"]
        team.owner.api = Client(headers={"Authorization": f"Bearer {token}"})
        for route in ROUTES:
            if route.path.startswith("/api/") and route.method != "GET" and route.least != "anyone":
                response, writes = attempt(replace(route, body=None), team.owner, ids)
                assert (response.status_code, writes) == (403, []), route


def every_route(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from every_route(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern)


@pytest.mark.once
def test_the_table_leaves_out_no_route_and_no_method(team):
    listed = {}
    for route in ROUTES:
        path = route.path.format_map(defaultdict(lambda: 1)).partition("?")[0]
        listed.setdefault(resolve(path).route, (path, set()))[1].add(route.method)
    assert set(every_route(get_resolver().url_patterns)) == set(listed)
    for path, methods in listed.values():
        for method in {"GET", "POST", "PUT", "PATCH", "DELETE"} - methods:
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
