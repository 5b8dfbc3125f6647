"""What only drive trains do."""

from collections.abc import Mapping
from typing import Any

from django.conf import settings

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.core.errors import Refused, quote
from analyses.core.validation import validate
from analyses.projects.access import visible
from analyses.projects.journal import writing
from analyses.projects.models import Concept
from analyses.projects.services.records import create_concept
from faulttrees.contents import load
from faulttrees.core.drive.as_fault_tree import fault_tree_of
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.inputs import NodeRenaming, TrainCopy, TreeOfFunction
from faulttrees.models import Component, DriveFunction, DriveTrain, FaultTree
from faulttrees.origins import basis_of_cut_sets
from faulttrees.services.items import add_item, create_listed_study, require_whole
from faulttrees.solving import solve


def place_component(
    *, train: DriveTrain, actor: User, values: Mapping[str, Any], after: str = "", groups_its_type: bool = False
) -> Component:
    """`after` names a component that it goes in line behind. It may take those of its type into its group."""
    with writing(train, actor, Component.editor) as (train, journal):
        others = list(load(train).items(Component))
        placed = add_item(Component, study=train, actor=actor, values=values)
        nodes, group = placed.content["nodes"], placed.content["group"]
        for other in others:
            if other.name == after and other.content["nodes"][-1] == nodes[-1]:
                journal.update(other, {"nodes": [*other.content["nodes"][:-1], nodes[0]]})
            if groups_its_type and other.content["type"] == placed.content["type"] and not other.content["group"]:
                journal.update(other, {"group": group})
    return placed


def rename_node(*, train: DriveTrain, actor: User, values: Mapping[str, Any]) -> None:
    with writing(train, actor, train.editor) as (train, journal):
        wanted, contents = validate(NodeRenaming, values), load(train)
        if wanted.node not in contents.document.drawn_nodes():
            raise Missing(f"There is no node {quote(wanted.node)} here. Someone may have renamed it.")
        for component in contents.items(Component):
            nodes = [wanted.to if node == wanted.node else node for node in component.content["nodes"]]
            if len(set(nodes)) < len(nodes):
                raise Refused.because(f"That would join {quote(component.name)} to itself.", "to")
            journal.update(component, {"nodes": nodes})
        for function in contents.items(DriveFunction):
            if function.content["load_node"] == wanted.node:
                journal.update(function, {"load_node": wanted.to})
        require_whole(train)


def copy_train(*, train: DriveTrain, actor: User, values: Mapping[str, Any]) -> DriveTrain:
    """Within its project."""
    with writing(train, actor, train.editor) as (train, journal):
        wanted = validate(TrainCopy, values)
        if wanted.concept is None:
            concept = create_concept(project=journal.project, actor=actor, values={"name": wanted.name})
        elif found := visible(Concept, actor).filter(project=journal.project, pk=wanted.concept).first():
            concept = found
        else:
            raise Refused.because("The project has no such concept.", "concept")
        document: DriveTrainDocument = load(train).document.model_copy(update={"name": wanted.name})
        return create_listed_study(DriveTrain, concept=concept, actor=actor, document=document)


def open_as_fault_tree(*, train: DriveTrain, actor: User, values: Mapping[str, Any]) -> FaultTree:
    """The tree is its own from then on, and says when the train has changed."""
    function, found = validate(TreeOfFunction, values).function, solve(load(train)).evaluation
    document = fault_tree_of(found.document, found.result, function)
    version = found.standing.provenance.version if found.standing.provenance else settings.VERSION
    origin = {"origin": train, "origin_basis": basis_of_cut_sets(found.document), "origin_version": version}
    return create_listed_study(FaultTree, concept=train.concept, actor=actor, document=document, **origin)
