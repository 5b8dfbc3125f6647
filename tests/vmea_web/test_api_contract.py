from collections import Counter
from dataclasses import is_dataclass
from pathlib import Path
from typing import get_args, get_type_hints

import jsonschema
import pytest
import yaml
from django.core.management import call_command
from pydantic import BaseModel
from rest_framework.serializers import Serializer

from analyses.projects.serializers import ValuesSerializer
from tests.support.analysis_routes import ACTION, PICK
from tests.support.attachment_routes import attach
from tests.support.documents import LOAD_STRENGTH, SIZES, correlations, table
from tests.support.drive_routes import TRAIN_ITEMS, ids_for_drives
from tests.support.evidence import one_of_each_kind
from tests.support.gear_routes import ids_for_gears
from tests.support.jobs import finished
from tests.support.library_routes import ids_for_library
from tests.support.notice_routes import ids_for_notices
from tests.support.report_routes import add_chapter
from tests.support.review_routes import ids_for_review
from tests.support.routes import TEXT
from tests.support.sharing_routes import ids_for_sharing
from tests.support.structure_routes import ids_for_structure
from tests.support.tree_routes import TREE_ITEMS, ids_for_trees

pytestmark = pytest.mark.slow

COMMITTED = Path(__file__).parents[2] / "docs" / "openapi.yaml"
FILES = ("xlsx", "csv", "json")


@pytest.mark.once
def test_the_committed_schema_is_valid_and_current(tmp_path, db):
    """To renew it: python manage.py spectacular --file docs/openapi.yaml"""
    call_command("spectacular", "--validate", "--fail-on-warn", "--format", "openapi-json", "--file", tmp_path / "made")
    assert operations(tmp_path / "made") == operations(COMMITTED)


def descendants(model):
    return {each for child in model.__subclasses__() for each in (child, *descendants(child))}


def kinds_in(model):
    """The classes that its fields hold. A dataclass, say, gets a name in the schema too, unless it is never sent."""
    found, hints = set(), [field.annotation for field in model.model_fields.values() if not field.exclude]
    for hint in hints:
        hints.extend(get_args(hint))
        if isinstance(hint, type) and hint not in found:
            found.add(hint)
            hints.extend(get_type_hints(hint).values() if is_dataclass(hint) else ())
    return found


@pytest.mark.once
def test_no_two_models_claim_one_name_in_the_schema(team):
    """The generator keeps the first of them, and describes the other wrongly without a word."""
    described = team.owner.get("schema/")["components"]["schemas"]
    ours = ("analyses.", "gears.", "faulttrees.")
    models = {model for model in descendants(BaseModel) if model.__module__.startswith(ours)}
    serializers = descendants(Serializer) - descendants(ValuesSerializer)  # those are described by a model
    names = Counter(kind.__name__ for kind in models | {kind for model in models for kind in kinds_in(model)})
    names.update(kind.__name__.removesuffix("Serializer") for kind in serializers if kind.__module__.startswith(ours))
    assert [name for name in described if names[name] > 1] == []


def operations(path):
    """Routes and the keys of each object. Finer details vary with the versions of the libraries."""
    schema = yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)
    routes = {route: sorted(methods) for route, methods in schema["paths"].items()}
    return routes, {
        name: sorted(shape.get("properties", [])) for name, shape in schema["components"]["schemas"].items()
    }


@pytest.mark.once
def test_every_reply_to_a_read_fits_the_schema(team, settings, blank_pdfs):
    owner = team.owner
    project = owner.post("examples/mooring-line/copy/")["id"]
    owner.post(f"projects/{project}/invitations/", role="viewer")
    basic = owner.all(f"tables/?project={project}&level=basic")[0]["id"]
    opened = owner.post(f"tables/{basic}/rounds/")
    round_id, workshop = opened["id"], opened["workshop"]
    card = owner.post(f"workshops/{workshop}/checklists/", **PICK)
    comment = owner.post(f"workshops/{workshop}/comments/", source=card["sources"][0], **TEXT)
    action = owner.post(f"workshops/{workshop}/actions/", **ACTION)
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
    evidence = [owner.post(f"concepts/{team.concept}/evidence/", **each)["id"] for each in one_of_each_kind()]
    evidence.append(owner.post(f"concepts/{team.concept}/evidence/", settings={"kind": "sample"})["id"])
    rod = owner.all(f"tables/?project={owner.post('examples/piston-rod/copy/')['id']}&level=enhanced")[0]["id"]
    longer = {"name": "Longer", "effects": [{"what": "life", "factor": 9}]}
    owner.post(f"tables/{promoted}/evidence/", evidence=evidence[0], placements=[{"offer": "scatter"}])
    owner.post(f"evidence/{evidence[0]}/data/", values=[4])
    gears = ids_for_gears(team)
    trees = ids_for_trees(team)
    drives = ids_for_drives(team)
    library = ids_for_library(team)
    barrier = owner.post("examples/storm-surge-barrier/copy/")["id"]
    ids = {
        "drive-trains": [drives["drive_train"], owner.post(f"concepts/{team.concept}/drive-trains/")["id"]],
        "library-entries": [drives["entry"]],
        **{plural: [drives[plural]] for plural in TRAIN_ITEMS},
        "fault-trees": [trees["fault_tree"], trees["whole_tree"]],
        **{plural: [trees[plural.replace("-", "_")]] for plural in TREE_ITEMS},
        "tooth-studies": [gears["tooth"]],
        "gearboxes": [gears["gearbox"], owner.post(f"concepts/{team.concept}/gearboxes/")["id"]],
        "gearbox-parts": [gears["part"]],
        "evidence": evidence,
        "datasets": [owner.all(f"evidence/{evidence[3]}/data/")[0]["id"]],
        "scenarios": [owner.post(f"tables/{rod}/scenarios/", **longer)["id"]],
        "plan-actions": [owner.post(f"tables/{rod}/plan-actions/", **longer, cost=1)["id"]],
        "revisions": [owner.post(f"projects/{project}/revisions/", title="First", study=basic)["id"]],
        "jobs": [job["id"], owner.post(f"tables/{shaft}/checks/", seed=2)["id"]],
        "library": [library["published_evidence"]],
        "projects": [library["library_project"], project, barrier],
        "concepts": [team.concept],
        "tables": [basic, promoted, shaft, rod, 10**9],
        "sources": sources[:2],
        "rounds": [round_id],
        "workshops": [workshop],
        "worksheets": [worksheet],
        "failure-modes": [owner.all(f"worksheets/{worksheet}/failure-modes/")[0]["id"]],
        "cards": [card["id"]],
        "studies": [basic],
        "items": [(structure := ids_for_structure(team))["item"]],
        "limit-states": [structure["limit_state"]],
        "shared-sources": [ids_for_sharing(team)["used_shared"]],
        "saved-readings": [drives["saved_reading"]],
        "findings": [(review := ids_for_review(team))["closed_finding"]],
        "preparations": [review["checked"]],
        "webhooks": [ids_for_notices(team, settings)["webhook"]],
        "report-chapters": [add_chapter(owner, project)],
        "attachments": [attach(owner, project)["id"]],
        "comments": [comment["id"]],
        "actions": [action["id"]],
        "checklists": [owner.post(f"projects/{project}/checklists/", name="Own", items=[{"name": "Wear"}])["id"]],
    }

    schema, never_read = owner.get("schema/"), []
    for route, methods in schema["paths"].items():
        responses = methods.get("get", {}).get("responses", {})
        if "application/json" not in str(responses.get("200")):
            continue
        words = {"key": library["library_key"], "kind": "evidence"} if "/v1/library/" in route else {"key": "basic"}
        paths = [route.format(id=pk, extension="json", **words) for pk in ids.get(route.split("/")[3], [0])]
        replies = [owner.api.get(path) for path in paths]
        for reply in replies:
            described = responses["4XX" if reply.status_code in (400, 404, 409) else str(reply.status_code)]
            jsonschema.validate(reply.json(), {**described["content"]["application/json"]["schema"], **schema})
        if all(reply.status_code != 200 for reply in replies):
            never_read.append(route)
    assert never_read == []
    for route in (route for route in schema["paths"] if "{extension}" in route):
        paths = [route.format(id=ids.get(route.split("/")[3], [0])[0], key="basic", extension=each) for each in FILES]
        served = {owner.api.get(path)["Content-Type"].partition(";")[0] for path in paths}
        assert served == set(schema["paths"][route]["get"]["responses"]["200"]["content"])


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
