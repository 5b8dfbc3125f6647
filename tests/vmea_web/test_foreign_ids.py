"""Ids of another project's objects, in bodies, forms and query strings."""

import inspect
import json
import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from django.db import transaction

from analyses.common.api.schema import public_schema
from analyses.common.forms import ServiceForm
from analyses.projects.models import Membership
from tests.support.life_offers import let_worksheets_offer_lives
from tests.support.named_ids import API, PAGES, furnish
from tests.support.queries import is_write, statements
from tests.support.team import Person

ROOT = Path(__file__).parents[2]
# Whole numbers that name no object of their own: they count within the object in the path.
NOT_IDS = {"rank", "limit", "offset", "after", "version", "line", "to", "seed", "header_row", "skipped", "path"}
NOT_IDS |= {"up_to"}  # a bound within the user's own notices


def filled(value, own, it):
    if isinstance(value, dict):
        return {filled(key, own, it): filled(item, own, it) for key, item in value.items()}
    if isinstance(value, list):
        return [filled(item, own, it) for item in value]
    if not isinstance(value, str) or value == "{}":
        return value
    text = value.format(**vars(own), it=it)
    return int(text) if text.isdecimal() else text


def lasting_writes(queries):
    writes, savepoints = [], {}
    for sql in queries:
        if sql.startswith("SAVEPOINT"):
            savepoints[sql.split()[-1]] = len(writes)
        elif sql.startswith("ROLLBACK TO"):
            del writes[savepoints[sql.split()[-1]] :]
        elif is_write(sql):
            writes.append(sql)
    return writes


def attempt(place, person, own, it, role=None):
    """The response, and what it wrote. `role` is the person's in the project of `it`."""
    path, body = filled(place.path, own, it), filled(place.body, own, it)
    with transaction.atomic():
        if role:
            Membership.objects.create(project_id=it.project, user=person.user, role=role)
        with statements() as queries:
            if place in API:
                response = person.api.generic(place.method, path, json.dumps(body), "application/json")
            else:
                fields = {str(key): json.dumps(value) if key == "values" else value for key, value in body.items()}
                response = getattr(person.pages, place.method.lower())(path, fields or None)
        transaction.set_rollback(True)
    return response, lasting_writes(queries)


def form_in(response):
    return response.context.get("form") if response.context else None


def is_refusal(response):
    form = form_in(response)
    return response.status_code in (400, 403, 404) or bool(form and form.errors)


def shown(response):
    """Without what differs anyway: the CSRF token, and the address that is echoed."""
    return re.sub(r"\b[A-Za-z0-9]{64}\b", "", response.text).replace(response.request["QUERY_STRING"], "")


def check_taken(place, response, writes):
    assert response.status_code < 400, response.text[-500:]
    assert not is_refusal(response), form_in(response).errors
    if place.outcome == "empty":
        assert response.json()["results"]
    if place.method != "GET" and not place.path.endswith("what-if/"):
        assert writes


def check_not_taken(place, response, writes, control):
    if place.outcome == "refused":
        assert is_refusal(response), response.status_code
    elif place.outcome == "empty":
        assert response.json()["results"] == []
    else:
        assert response.status_code == 200
        assert shown(response) != shown(control)
    assert writes == []


def descendants(kind):
    return {each for child in kind.__subclasses__() for each in (child, *descendants(child))}


@pytest.mark.once
def test_no_request_takes_an_object_of_another_project(db, blank_pdfs, subtests, monkeypatch):
    let_worksheets_offer_lives(monkeypatch)
    user, stranger = Person("user"), Person("stranger")
    own, foreign = furnish(user, "Own"), furnish(stranger, "Foreign")
    assert user.pages  # signs in now, since each attempt is rolled back
    forms_tried = set()
    for place in API + PAGES:
        with subtests.test(str(place)):
            control, writes = attempt(place, user, own, own)
            check_taken(place, control, writes)
            for role in (None, "owner", *["viewer"] * (place.crosses and place.method != "GET")):
                response, writes = attempt(place, user, own, foreign, role)
                if place.crosses and role == "owner":
                    check_taken(place, response, writes)
                    continue
                check_not_taken(place, response, writes, control)
                assert "Foreign" not in response.text + str(response.headers)
                forms_tried.add(type(form_in(response)))

    with subtests.test("every form that offers stored objects is tried"):
        offering = {form for form in descendants(ServiceForm) if re.search(r"\.pk\b", inspect.getsource(form))}
        assert offering
        assert offering <= forms_tried


def on_trial(value, steps=()):
    """Where in a body the id on trial stands."""
    if isinstance(value, dict):
        return {found for key, item in value.items() for found in on_trial(item, (*steps, key))}
    if isinstance(value, list):
        return {found for item in value for found in on_trial(item, steps)}
    return {steps} if "{it." in str(value) else set()


def tried_in(place):
    return on_trial(place.body) | on_trial(dict(parse_qsl(place.path.partition("?")[2])))


def ids_in(shape, components, steps=(), seen=()):
    """Where a schema takes a whole number as large as an id."""
    if name := shape.get("$ref", "").rpartition("/")[2]:
        if name not in seen:
            yield from ids_in(components[name], components, steps, (*seen, name))
        return
    if shape.get("type") == "integer" and "enum" not in shape and shape.get("maximum", 2**63) > 2**62:
        yield steps
    for key, inner in shape.get("properties", {}).items():
        yield from ids_in(inner, components, (*steps, key), seen)
    alternatives = [each for key in ("anyOf", "oneOf", "allOf") for each in shape.get(key, [])]
    for inner in (*alternatives, shape.get("items"), shape.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from ids_in(inner, components, steps, seen)


@pytest.mark.once
def test_every_id_that_the_api_takes_is_tried(db):
    schema, taken = public_schema(), set()
    for path, operations in schema["paths"].items():
        for method, operation in operations.items():
            query = {each["name"]: each["schema"] for each in operation.get("parameters", []) if each["in"] == "query"}
            bodies = [each["schema"] for each in operation.get("requestBody", {}).get("content", {}).values()]
            found = ids_in({"properties": query, "anyOf": bodies}, schema["components"]["schemas"])
            taken |= {(method.upper(), path, steps) for steps in found if steps[-1] not in NOT_IDS}
    tried = {
        (place.method, re.sub(r"\{\w+\}", "{id}", place.path.partition("?")[0]), steps)
        for place in API
        for steps in tried_in(place)
    }
    # A checklist's key is text with an id in it.
    assert tried == taken | {("POST", "/api/v1/workshops/{id}/checklists/", ("checklist",))}


def test_every_id_that_a_page_reads_for_itself_is_tried():
    sources = "".join(
        path.read_text(encoding="utf-8")
        for app in ("analyses", "gears", "faulttrees")
        for path in (ROOT / app).rglob("*.py")
    )
    read = set(re.findall(r'number_in\(request\.\w+, "(\w+)"\)', sources)) - NOT_IDS
    assert read
    assert read <= {steps[-1] for place in PAGES for steps in tried_in(place)}
    with_two_ids = {re.sub(r"<.*?>", "", each) for each in re.findall(r'"([^"\n]*<int:[^"\n]*<int:[^"\n]*)"', sources)}
    paths = [place.path[1:].partition("?")[0] for place in PAGES]
    assert with_two_ids == {re.sub(r"\{.*?\}", "", path) for path in paths if "{it." in path}
