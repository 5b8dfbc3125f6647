from pathlib import Path

import jsonschema
import pytest
import yaml
from django.core.management import call_command

from tests.support.documents import LOAD_STRENGTH, SIZES, correlations, table
from tests.support.jobs import finished
from tests.support.routes import ACTION, PICK, TEXT

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def test_the_committed_schema_is_valid_and_current(tmp_path, db):
    """To renew it: python manage.py spectacular --file docs/openapi.yaml"""
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "openapi.yaml")
    assert operations(tmp_path / "openapi.yaml") == operations(COMMITTED)


def operations(path):
    """Routes and the keys of each object. Finer details vary with the versions of the libraries."""
    schema = yaml.safe_load(path.read_text(encoding="utf-8"))
    routes = {route: sorted(methods) for route, methods in schema["paths"].items()}
    return routes, {
        name: sorted(shape.get("properties", [])) for name, shape in schema["components"]["schemas"].items()
    }


def test_every_reply_to_a_read_fits_the_schema(team):
    owner = team.owner
    project = owner.post("examples/mooring-line/copy/")["id"]
    owner.post(f"projects/{project}/invitations/", role="viewer")
    basic = owner.all(f"tables/?project={project}&level=basic")[0]["id"]
    opened = owner.post(f"tables/{basic}/rounds/")
    round_id, workshop = opened["id"], opened["workshop"]
    card = owner.post(f"workshops/{workshop}/checklists/", **PICK)
    owner.post(f"workshops/{workshop}/comments/", source=card["sources"][0], **TEXT)
    owner.post(f"workshops/{workshop}/actions/", **ACTION)
    worksheet = owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=[{"name": "Breaks", "severity": 2}])[
        "id"
    ]
    owner.post(
        f"rounds/{round_id}/votes/", votes=[{"source": owner.all(f"tables/{basic}/sources/")[0]["id"], "size": 2}]
    )
    owner.post(f"rounds/{round_id}/reveal/")
    rows = [(None, None), *((1, size) for size in SIZES.values())]
    full, sources = team.add_table(table("enhanced", *rows, target=LOAD_STRENGTH, correlations=correlations(BC=0.5)))
    promoted = owner.post(f"tables/{full}/promote/")["id"]
    shaft = owner.all(f"tables/?project={owner.post('examples/shaft/copy/')['id']}")[0]["id"]
    job = finished(owner, owner.post(f"tables/{shaft}/checks/", checks=["monte-carlo", "rare-event", "sobol"]))
    ids = {
        "jobs": [job["id"]],
        "projects": [project],
        "concepts": [team.concept],
        "tables": [basic, promoted, shaft, 10**9],
        "sources": sources[:2],
        "rounds": [round_id],
        "workshops": [workshop],
        "worksheets": [worksheet],
    }

    schema = owner.get("schema/")
    for route, methods in schema["paths"].items():
        for pk in (
            ids.get(route.split("/")[3], [0])
            if "application/json" in str(methods.get("get", {}).get("responses", {}).get("200"))
            else []
        ):
            reply = owner.api.get(route.replace("{id}", str(pk)))
            described = methods["get"]["responses"]["4XX" if reply.status_code == 404 else str(reply.status_code)]
            jsonschema.validate(reply.json(), {**described["content"]["application/json"]["schema"], **schema})


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "code"),
    [
        ("POST", "projects/", b'{"name": ', 400, "invalid"),
        ("POST", "projects/", b"[]", 400, "invalid"),
        ("POST", "projects/", b'{"name": "\\ud800"}', 400, "invalid"),
        (
            "POST",
            "evaluate/",
            b'{"kind": "table", "level": "enhanced", "sources": [{"name": "A", "size": NaN}]}',
            400,
            "invalid",
        ),
        ("POST", "evaluate/", {"kind": "spell"}, 400, "invalid"),
        ("GET", "projects/?deleted=maybe", None, 400, "invalid"),
        ("GET", "projects/?name=%00", None, 400, "invalid"),
        ("GET", "projects/999999/", None, 404, "not_found"),
        ("GET", "nowhere/", None, 404, "not_found"),
        ("PUT", "projects/", {}, 405, "method_not_allowed"),
    ],
)
def test_every_error_has_one_shape(team, method, path, body, status, code):
    error = team.owner.refusal(method, path, body, status)
    assert (sorted(error), error["code"]) == (["code", "message", "problems"], code)
    assert error["message"]


def test_an_offset_beyond_any_list_gives_an_empty_page(team):
    assert team.owner.all(f"projects/?offset={10**30}") == []
