from tests.support.attachment_routes import attach, picture
from tests.support.documents import GUST, LOAD_CODE, LOAD_STRENGTH, SIZES, correlations, table
from tests.support.evidence import SAMPLE
from tests.support.gears import SPLIT_PATH, rack
from tests.support.jobs import finished
from tests.support.library_routes import publish
from tests.support.models import formula_table, lognormal, normal
from tests.support.report_routes import add_chapter
from tests.support.seas import add_site_and_history
from tests.support.service import LIFE_TABLE, add_monitoring
from tests.support.stored_drives import MOTOR_ENTRY, WINCH
from tests.support.stored_trees import WHOLE_MODEL


def _improve(team, table, source):
    owner, evidence = team.owner, team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    placements = [{"offer": "scatter"}, {"offer": "mean", "nominal": "strength"}]
    owner.post(f"tables/{table}/evidence/", evidence=evidence, placements=placements)
    owner.post(f"evidence/{evidence}/data/", name="Second batch", values=[3.4, 2.6])
    sea = add_site_and_history(owner, team.concept)
    owner.call("PUT", f"evidence/{sea['sea_history']}/site/", {"site": sea["site"]})
    service, (pin, _) = add_monitoring(owner, team.concept), team.add_table(LIFE_TABLE)
    owner.patch(f"evidence/{service['gauge']}/follows/", monitored=pin, curve=service["coupons"])
    effects = [{"what": "size", "source": source, "to": 0.05}, {"what": "load", "factor": 0.001}]
    owner.post(f"tables/{table}/scenarios/", name="Calm site", effects=effects)
    survey = owner.post(f"tables/{table}/plan-actions/", name="Survey", cost=5, effects=effects)["id"]
    owner.post(f"tables/{table}/plan-actions/", name="Shelter", cost=9, effects=effects[1:], excludes=[survey])
    owner.post(f"projects/{team.project.pk}/revisions/", title="Concept review", study=table)


def _share(team, source):
    shared = team.owner.post(f"sources/{source}/sharing/", name="Wave model")["id"]
    team.owner.patch(f"shared-sources/{shared}/", size=0.12, basis="Tank test")


def _review(team, source):
    owner, project = team.owner, f"projects/{team.project.pk}/"
    finding = owner.post(f"{project}findings/", text="No basis", subject_type="source", subject_id=source)["id"]
    team.scorer.post(f"findings/{finding}/reply/", text="See the survey")
    owner.post(f"{project}actions/", name="Find it", owner="scorer", subject_type="finding", subject_id=finding)
    owner.patch(f"{project}sign-off-rules/", three_signers=True)
    made = owner.post(f"{project}preparations/", title="Check", study=owner.get(f"sources/{source}/")["table"])
    team.scorer.post(f"preparations/{made['id']}/check/", content_hash=made["content_hash"])
    team.facilitator.post(f"preparations/{made['id']}/release/", content_hash=made["content_hash"])
    owner.patch(f"{project}sign-off-rules/", three_signers=False)


def _compose(team, study):
    owner, project = team.owner, team.project.pk
    logo = attach(owner, project, "Logo.png", picture())["id"]
    owner.patch(f"projects/{project}/report-template/", company="Wave Works", logo=logo, parts_left_out=["learning"])
    owner.patch(f"projects/{project}/report-template/extents/", studies={study: "full"})
    add_chapter(owner, project, text="See [1].", references="A design code")


def fill_project(team):
    """Puts something of every kind into the team's project."""
    owner, project = team.owner, team.project.pk
    basic, (a, b, gone) = team.add_table(table("basic", (5, 4), (3, 3), (1, 1)))
    owner.call("DELETE", f"sources/{gone}/")
    enhanced = owner.post(f"tables/{basic}/promote/")["id"]
    judged, (_, load) = team.add_table(
        table("probabilistic", (1, SIZES["sample"]), (-1, 0.1), target=LOAD_STRENGTH, correlations=correlations(AB=0.5))
    )
    owner.patch(f"tables/{enhanced}/", target={**LOAD_STRENGTH, "adjustments": [GUST]}, requirement={"code": LOAD_CODE})
    owner.patch(f"sources/{load}/", side="both")
    attach(owner, project, "Rig.png", picture(), caption="The test rig", subject_type="source", subject_id=load)
    _compose(team, basic)
    _improve(team, judged, load)
    _review(team, a)
    _share(team, load)
    model_error = {"name": "Model", "sensitivity": 1, "size": 0.1, "shape": "uniform"}
    formula, _ = team.add_table(formula_table("R - S", {"R": lognormal(4, 0.4), "S": normal(2, 0.5)}, model_error))
    finished(
        owner, owner.post(f"tables/{formula}/checks/", checks=["monte-carlo", "rare-event", "sobol"], samples=1000)
    )
    owner.post(f"tables/{formula}/checks/")  # never finished
    modes = [{"name": "Fracture", "cause": "Bending", "severity": 9, "occurrence": 4, "detection": 7}]
    modes[0] |= {"identifier": "M-1", "own": {"Owner": "Moorings"}, "local_effect": "Slack"}
    worksheet = owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=modes, own_columns=["Owner"])["id"]
    owner.post(f"failure-modes/{owner.all(f'worksheets/{worksheet}/failure-modes/')[0]['id']}/source/", table=enhanced)

    owner.post(f"concepts/{team.concept}/tooth-studies/", **rack(changed_rows={"force": {"size": 0.1}}))
    gearbox = owner.post(f"concepts/{team.concept}/gearboxes/", **SPLIT_PATH)["id"]
    tree = owner.post(f"concepts/{team.concept}/fault-trees/", **WHOLE_MODEL)["id"]
    power, _, pump = (each["id"] for each in owner.all(f"fault-trees/{tree}/basic-events/"))
    owner.call("PUT", f"basic-events/{power}/link/", {"study": gearbox})
    owner.call("DELETE", f"basic-events/{pump}/")
    motor = owner.post(f"projects/{project}/library-entries/", **MOTOR_ENTRY)["id"]
    publish(owner, "failure-data", motor)
    starter = owner.post(f"fault-trees/{tree}/basic-events/", name="Starter")["id"]
    owner.call("PUT", f"basic-events/{starter}/failure-data/", {"entry": motor, "mode": "broken", "phase": "start"})
    owner.api.post(
        f"/api/v1/concepts/{team.concept}/import/?preview=true&save_reading=Budget", b"Source,c,s\nA,1,2", "text/csv"
    )
    train = owner.post(f"concepts/{team.concept}/drive-trains/", **WINCH)["id"]
    owner.post(f"drive-trains/{train}/fault-tree/", function="close")

    owner.post(f"projects/{project}/structure/", text="Mooring\n  Line\n    FLS: Fatigue")
    owner.patch(f"studies/{enhanced}/place/", limit_state=owner.all(f"projects/{project}/limit-states/")[0]["id"])

    scales = {"detection_scale": [{"label": label} for label in "ABCDEFGH"]}
    owner.patch(f"worksheets/{worksheet}/", **scales, zones=[{"severity": 9, "unacceptable_from": 3}])
    verified = f"failure-modes/{owner.all(f'worksheets/{worksheet}/failure-modes/')[0]['id']}/verification/"
    owner.call("PUT", verified, {"limit_state": owner.get(f"studies/{enhanced}/place/")["limit_state"]})

    workshop = team.add_workshop(basic, enhanced)
    room = f"workshops/{workshop}/"
    owner.patch(room, worksheet=worksheet)
    guests = [team.add_guest(workshop, f"Guest {n}", "Loads" if n < 3 else "Design") for n in range(6)]
    checklist = owner.post(f"projects/{project}/checklists/", name="Arctic", items=[{"name": "Ice"}])["key"]
    ice = owner.post(f"{room}checklists/", checklist=checklist, name="Ice")["id"]
    guests[0].post(f"{room}cards/", name="Floes", parent=ice)
    guests[1].post(f"{room}comments/", source=a, text="Ask the harbour.")
    owner.post(f"{room}actions/", name="Order tests", owner="Lab", due="2027-03-01")

    for source, options, reason in ((a, {}, "Named"), (b, {"anonymous": True}, "Nameless"), (a, {}, "Unrevealed")):
        round = f"rounds/{owner.post(f'tables/{basic}/rounds/', workshop=workshop, sources=[source], **options)['id']}/"
        for size, guest in enumerate(guests, 1):
            guest.post(
                f"{round}votes/",
                votes=[{"source": source, "sensitivity": size, "size": size, "reason": f"{reason} {size}"}],
            )
        if reason != "Unrevealed":
            owner.post(f"{round}reveal/")
            owner.post(f"{round}settle/", accept_medians=True)
            owner.post(f"{round}close/")

    rating = owner.post(f"worksheets/{worksheet}/rounds/", workshop=workshop)
    ratings = {"failure_mode": rating["questions"][0]["failure_mode"], "severity": 9, "occurrence": 4, "detection": 7}
    owner.post(f"rounds/{rating['id']}/votes/", votes=[ratings])
    owner.post(f"rounds/{rating['id']}/reveal/")
    owner.post(f"rounds/{rating['id']}/settle/", accept_medians=True)
    owner.post(f"rounds/{rating['id']}/close/")
    return guests
