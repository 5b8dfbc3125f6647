"""Random changes along random chains of studies. What reads as current agrees with the raw data, worked by hand."""

import math
import random
import statistics
from collections import Counter

import pytest
from pytest import approx

from tests.support.documents import table
from tests.support.gears import gearbox, part
from tests.support.stored_drives import CLOSE, MOTOR_ENTRY, WINCH
from tests.support.stored_trees import PUMPS

pytestmark = pytest.mark.slow

REQUIRED_FACTOR, ALLOWED = 1.5, 0.05


class World:
    """`truths` has, by each study's path, a function for the figure that today's raw data give it."""

    def __init__(self, team, seed):
        self.team, self.api, self.random, self.truths = team, team.owner, random.Random(seed), {}
        self.concept = f"concepts/{team.concept}/"
        self.elsewhere, self.far_tables = team.add_concept("Far", team.add_project("Other")), set()
        self.strengths, self.motor, self.shaft = [3.1, 2.8, 3.3], 0.01, 0.025
        sample = {"kind": "sample", "measures": "strength", "log": True, "unit": "MN", "values": self.strengths}
        self.evidence = self.api.post(f"{self.concept}evidence/", **sample)["id"]
        self.entry = self.api.post(f"projects/{team.project.pk}/library-entries/", **MOTOR_ENTRY)["id"]
        self.box = self.api.post(f"{self.concept}gearboxes/", **gearbox(part("Shaft", life_h=8760)))["id"]
        self.linked_events = []
        self.add_table(), self.add_train(), self.add_tree_on_the_gearbox()

    def any(self, kind):
        return self.random.choice([path for path in self.truths if path.startswith(kind)])

    def near_table(self):
        return self.random.choice([path for path in self.truths if "tables" in path and path not in self.far_tables])

    def add(self, kind, made, truth):
        self.truths[path := f"{kind}/{made['id']}/"] = truth
        return path

    def add_table(self):
        target = {"type": "load-strength", "strength": 3.0, "load": 1.0, "unit": "MN"}
        document = table("enhanced", (1, 0.1), target=target, requirement={"extra_factor": REQUIRED_FACTOR})
        made = self.api.post(f"{self.concept}tables/", **document)
        path = self.add("tables", made, lambda: statistics.geometric_mean(self.strengths) * math.exp(-0.164))
        self.api.post(f"{path}evidence/", evidence=self.evidence, placements=[{"offer": "mean", "nominal": "strength"}])

    def add_train(self):
        winch = {**WINCH, "functions": [{**CLOSE, "allowed_failure_probability": ALLOWED}]}
        made = self.api.post(f"{self.concept}drive-trains/", **winch)
        self.add("drive-trains", made, lambda: 1 - (1 - self.motor) * 0.998 * 0.999)

    def add_tree_on_the_gearbox(self):
        made = self.api.post(f"{self.concept}fault-trees/", **PUMPS, requirement=ALLOWED)
        path = self.add("fault-trees", made, lambda: 1 - (1 - self.shaft) * 0.98)
        self.linked_events.append(self.api.all(f"{path}basic-events/")[0]["id"])
        self.api.call("PUT", f"basic-events/{self.linked_events[-1]}/link/", {"study": self.box})

    def test_more_specimens(self):
        batch = [round(self.random.uniform(0.3, 3), 2) for _ in range(3)]
        self.api.post(f"evidence/{self.evidence}/data/", name=f"Batch {len(self.strengths)}", values=batch)
        self.strengths = self.strengths + batch

    def accept_evidence(self):
        self.api.post(f"{self.near_table()}evidence/accept/")

    def overwrite_a_strength(self):
        self.api.patch(self.near_table(), target={"strength": self.random.uniform(1, 9)})

    def copy_a_table(self):
        path = self.near_table()
        self.add("tables", self.api.post(f"{path}copy/", concept=self.team.concept), self.truths[path])

    def copy_a_table_to_another_project(self):
        """It cannot follow the evidence from there, so it answers to the data of that moment."""
        path = self.any("tables")
        then = self.truths[path]()
        self.far_tables.add(self.add("tables", self.api.post(f"{path}copy/", concept=self.elsewhere), lambda: then))

    def promote_a_table(self):
        if self.api.get(path := self.near_table())["level"] == "enhanced":
            self.add("tables", self.api.post(f"{path}promote/"), self.truths[path])

    def change_the_library(self):
        self.motor = self.random.choice([0.01, 0.03, 0.08])
        self.api.patch(f"library-entries/{self.entry}/", broken={"start": self.motor, "repair": 8})

    def take_the_library_over(self):
        self.api.post(f"{self.any('drive-trains')}library/")

    def copy_a_train(self):
        path = self.any("drive-trains")
        self.add(
            "drive-trains", self.api.post(f"{path}copy/", name="Copy", concept=self.team.concept), self.truths[path]
        )

    def open_a_train_as_a_tree(self):
        path = self.any("drive-trains")
        self.add("fault-trees", self.api.post(f"{path}fault-tree/", function="close"), self.truths[path])

    def change_the_gearbox(self):
        self.shaft = self.random.choice([0.01, 0.025, 0.1])
        shaft = self.api.all(f"gearboxes/{self.box}/parts/")[0]["id"]
        self.api.patch(f"gearbox-parts/{shaft}/", rated_failure_probability=self.shaft)

    def accept_the_gearbox(self):
        self.api.call("PUT", f"basic-events/{self.random.choice(self.linked_events)}/link/", {"study": self.box})


STEPS = [
    *(World.add_table, World.add_train, World.add_tree_on_the_gearbox, World.test_more_specimens),
    *(World.accept_evidence, World.overwrite_a_strength, World.copy_a_table, World.copy_a_table_to_another_project),
    *(World.promote_a_table, World.change_the_library, World.take_the_library_over, World.copy_a_train),
    *(World.open_a_train_as_a_tree, World.change_the_gearbox, World.accept_the_gearbox),
]


def figure_of(result):
    if result["kind"] == "drive-train":
        return result["functions"][0]["common_cause"]["probability"]
    return result["trees"][0]["probability"] if result["kind"] == "fault-tree" else result["safety"]["extra_factor"]


@pytest.mark.parametrize("seed", range(4))
def test_nothing_reads_as_current_that_a_fresh_calculation_contradicts(team, seed):
    world, seen = World(team, seed), Counter()
    for step in world.random.sample(STEPS * 2, 2 * len(STEPS)):
        step(world)
        for path, truth in world.truths.items():
            result = team.owner.get(f"{path}result/")
            passes = truth() >= REQUIRED_FACTOR if path.startswith("tables") else truth() <= ALLOWED
            if result["standing"] == "current":
                assert figure_of(result) == approx(truth()), (step, path)
            if verdict := result["verdict"] if result["standing"] == "current" else result["prospect"]:
                assert verdict["status"] == ("approved" if passes else "not-approved"), (step, path)
            seen[result["standing"], bool(result["prospect"])] += 1
    assert min(seen["current", False], seen["stale", True]) > 10
