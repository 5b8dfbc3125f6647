import pytest

from tests.support.documents import LOAD_STRENGTH, table
from tests.support.evidence import SAMPLE
from tests.support.gears import gearbox, part, rack
from tests.support.queries import statements
from tests.support.stored_drives import MOTOR, MOTOR_ENTRY, WINCH
from tests.support.stored_trees import event

PAGES = ["", "projects/{project}/", "tables/{table}/", "rounds/{open}/", "rounds/{revealed}/", "sources/{source}/"]
PAGES += [f"projects/{{project}}/{part}/" for part in ("comparison", "history", "deleted", "members", "report")]
PAGES += ["tables/{table}/correlations/", "tables/{table}/copy/", "studies/{table}/history/"]
PAGES += [f"workshops/{{workshop}}/{part}" for part in ("", "room/", "projector/", "board/", "checklists/")]
PAGES += ["worksheets/{worksheet}/", "evidence/{evidence}/", "projects/{project}/revisions/", "revisions/{revision}/"]
PAGES += [f"tables/{{table}}/{part}/" for part in ("evidence", "what-if", "plan")]
PAGES += ["gearboxes/{gearbox}/", "tooth-studies/{tooth}/", "fault-trees/{tree}/", "fault-trees/{tree}/lists/"]
PAGES += ["drive-trains/{train}/", "projects/{project}/library/"]
REPLIES = ["tables/", "rounds/{revealed}/", "rounds/{revealed}/votes/", "projects/{project}/changes/"]
REPLIES += [f"tables/{{table}}/{part}/" for part in ("sources", "result", "document", "charts", "report")]
REPLIES += [f"tables/{{table}}/{part}/" for part in ("evidence", "scenarios", "plan-actions", "plan", "snapshots")]
REPLIES += ["gearboxes/{gearbox}/parts/", "gearboxes/{gearbox}/result/", "tooth-studies/{tooth}/result/"]


def build(team, rows):
    """A project whose tables, rounds, log and deleted things all have this many rows."""
    owner = team.owner
    project = owner.post("projects/", name="Sized")["id"]
    sources = [{"name": f"{n}", "group": f"{n // 2}", "sensitivity": 1, "size": 1} for n in range(2 * rows)]
    ids = {"project": project, "workshop": owner.post(f"projects/{project}/workshops/", name="Sized")["id"]}
    guests = [team.add_guest(ids["workshop"], f"Guest {n}") for n in range(rows)]
    for state in ("open", "revealed"):
        concept = owner.post(f"projects/{project}/concepts/", name=state)["id"]
        table_id, source_ids = team.add_table(table("basic", sources=sources), concept)
        owner.post(f"tables/{table_id}/sources/bulk/", delete=source_ids[rows:])
        ids[state] = owner.post(f"tables/{table_id}/rounds/", workshop=ids["workshop"])["id"]
        owner.post(f"rounds/{ids[state]}/votes/", votes=[{"source": pk, "size": 2} for pk in source_ids[:rows]])
    for guest, pk in zip(guests, source_ids, strict=False):
        guest.post(f"rounds/{ids['revealed']}/votes/", votes=[{"source": pk, "size": 3}])
        guest.post(f"workshops/{ids['workshop']}/cards/", name="Card")
        guest.post(f"workshops/{ids['workshop']}/comments/", source=pk, text="Comment")
    modes = [{"name": f"{n}", "cause": "Wear"} for n in range(rows)]
    ids["worksheet"] = owner.post(f"concepts/{concept}/worksheets/", failure_modes=modes)["id"]
    owner.post(f"rounds/{ids['revealed']}/reveal/")
    owner.post(f"rounds/{ids['revealed']}/settle/", accept_medians=True)
    pairs = [{"between": ["0", f"{n}"], "rho": 0.1} for n in range(1, rows)]
    judged = table("enhanced", sources=sources, correlations=pairs, target=LOAD_STRENGTH)
    ids["table"], source_ids = team.add_table(judged, concept)
    ids["source"], ids["evidence"] = source_ids[0], owner.post(f"concepts/{concept}/evidence/", **SAMPLE)["id"]
    for pk in source_ids[rows:]:
        placements, effects = [{"offer": "scatter", "source": pk}], [{"what": "size", "source": pk, "factor": 0.5}]
        owner.post(f"tables/{ids['table']}/evidence/", evidence=ids["evidence"], placements=placements)
        owner.post(f"evidence/{ids['evidence']}/data/", name=f"{pk}", values=[3.0])
        for path, more in (("scenarios", {}), ("plan-actions", {"cost": 1})):
            owner.post(f"tables/{ids['table']}/{path}/", name=f"{pk}", effects=effects, **more)
    branches = [{"parallel": [part(f"{n}", life_h=9e3), part(f"{n}b", life_h=8e3)]} for n in range(rows)]
    ids["gearbox"] = owner.post(f"concepts/{concept}/gearboxes/", **gearbox(*branches))["id"]
    ids["tooth"] = owner.post(f"concepts/{concept}/tooth-studies/", **rack(sources=sources))["id"]
    gates = [{"name": f"G{n}", "inputs": [f"E{n}", *[f"G{n - 1}"] * bool(n)]} for n in range(rows)]
    events = [event(f"E{n}", 0.1) for n in range(rows)]
    ids["tree"] = owner.post(f"concepts/{concept}/fault-trees/", gates=gates, events=events)["id"]
    motors = [{**MOTOR, "name": f"{n}", "library": f"{n}"} for n in range(rows)]
    for motor in motors:
        owner.post(f"projects/{project}/library-entries/", **{**MOTOR_ENTRY, "name": motor["name"], "source": "New"})
    train = {**WINCH, "components": [*motors, *WINCH["components"][1:]], "max_order": 1}
    ids["train"] = owner.post(f"concepts/{concept}/drive-trains/", **train)["id"]
    ids["revision"] = owner.post(f"projects/{project}/revisions/", title="Sized")["id"]
    return ids


def count_queries(account, ids):
    asked = [(account.pages, f"/{path}") for path in PAGES] + [(account.api, f"/api/v1/{path}") for path in REPLIES]
    counts = {}
    for client, path in asked:
        with statements() as queries:
            assert client.get(path.format(**ids)).status_code == 200
        counts[path] = len(queries)
    return counts


@pytest.mark.once
def test_the_number_of_queries_does_not_grow_with_the_rows(team, blank_pdfs):
    few = count_queries(team.owner, build(team, 2))
    assert count_queries(team.owner, build(team, 30)) == few
