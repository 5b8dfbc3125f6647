"""A document as one Open-PSA file. What the format has no place for goes into attributes, and is read back."""

import json
import math
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from analyses.core.errors import Refused
from analyses.core.formatting import exact
from faulttrees.core.document import BasicEvent, CommonCauseGroup, FaultTreeDocument, Gate
from faulttrees.core.failure_data import (
    FailureCurve,
    FailureModel,
    FixedProbability,
    PeriodicTest,
    PeriodProbability,
    Uncertainty,
    WeibullLife,
    beta_shapes,
    main_figure,
)
from faulttrees.core.gaps import gaps_in
from faulttrees.core.open_psa.definitions import OWN
from faulttrees.core.open_psa.identifiers import Identifiers, annotate, call, constant
from faulttrees.core.open_psa.read import COMMON_CAUSE_MODELS
from faulttrees.core.open_psa.write_event_trees import EventTreeWriter
from faulttrees.core.periods import period_gap
from faulttrees.core.unavailability import unavailability


def write_open_psa(document: FaultTreeDocument) -> bytes:
    """Refuses a model that is not finished."""
    with_groups = document.options.model_copy(update={"common_cause": True})
    if gaps := gaps_in(document.model_copy(update={"options": with_groups})):
        raise Refused(gaps)
    root = _Writer(document).root()
    indent(root)
    return bytes(tostring(root, encoding="UTF-8", xml_declaration=True)) + b"\n"


class _Writer:
    def __init__(self, document: FaultTreeDocument) -> None:
        self.document, self.names, self.model_data = document, Identifiers(), Element("model-data")
        kinds = {"gate": document.gates, "basic-event": document.events, "house-event": document.house_events}
        self.references = {row.name: (tag, self.names.of(row.name)) for tag, rows in kinds.items() for row in rows}  # type: ignore[attr-defined]
        self.shared_means: dict[str, float] = {}

    def reference(self, name: str) -> Element:
        tag, identifier = self.references[name]
        return Element(tag, name=identifier)

    def root(self) -> Element:
        document, names = self.document, self.names
        root = Element("opsa-mef", name=Identifiers().of(document.name))
        notes = {
            "name": document.name,
            "description": document.description,
            "mission-time": exact(document.mission_time),
            "requirement": exact(document.requirement),
            "top": document.top or "",
            "options": document.options.model_dump_json(),
        }
        annotate(root, "", {OWN + name: value for name, value in notes.items()})
        for event_tree in document.event_trees:
            EventTreeWriter(event_tree, names, self.reference, self.model_data).write(root)
        if document.gates:
            tree = SubElement(root, "define-fault-tree", name=names.fresh(f"{document.name} gates"))
            for gate in document.gates:
                names.define(tree, "define-gate", gate.name, label=gate.label).append(self._formula(gate))
        events = {event.name: event for event in document.events}
        for group in document.common_cause_groups:
            self._group(root, group, [events.pop(name) for name in group.members])
        for event in events.values():
            notes = _notes(event) | self._own_model(event)
            element = names.define(self.model_data, "define-basic-event", event.name, label=event.label, notes=notes)
            element.extend(self._data(event))
        for house in document.house_events:
            names.define(self.model_data, "define-house-event", house.name, label=house.label).append(
                constant(house.state)
            )
        root.append(self.model_data)
        return root

    def _formula(self, gate: Gate) -> Element:
        """Other programs refuse a gate with one input, and a vote that is a plain AND or OR."""
        inputs = [self.reference(name) for name in gate.inputs]
        if len(inputs) == 1:
            return call("not", *inputs) if gate.type in ("not", "nand", "nor") else inputs[0]
        if gate.k in (1, len(inputs)):
            return call("or" if gate.k == 1 else "and", *inputs)
        return call("atleast", *inputs, min=str(gate.k)) if gate.k else call(gate.type, *inputs)

    def _group(self, root: Element, group: CommonCauseGroup, members: list[BasicEvent]) -> None:
        # A member is a bare name in the format, so the group carries its words.
        notes = {
            f"{OWN}member-{self.names.of(each.name)}": each.model_dump_json(
                exclude={"model", "uncertainty"}, exclude_defaults=True
            )
            for each in members
        }
        notes |= self._own_model(members[0])
        element = self.names.define(root, "define-CCF-group", group.name, "group", label=group.label, notes=notes)
        element.set("model", next(theirs for theirs, ours in COMMON_CAUSE_MODELS.items() if ours == group.model))
        levels = enumerate(group.factors, len(members) - len(group.factors) + 1)
        element.append(call("members", *(self.reference(each.name) for each in members)))
        element.append(call("distribution", *self._data(members[0])))
        element.append(call("factors", *(call("factor", factor, level=str(level)) for level, factor in levels)))

    def _at_the_end(self, model: FailureModel) -> float:
        return float(unavailability(model, main_figure(model), self.document.mission_time))

    def _own_model(self, event: BasicEvent) -> dict[str, str]:
        """The format has no periods or curves. Other programs get the value for this mission."""
        if not isinstance(model := event.model, PeriodProbability | FailureCurve):
            return {}
        return {f"{OWN}model": json.dumps({"written": self._at_the_end(model), "model": model.model_dump()})}

    def _data(self, event: BasicEvent) -> list[Element]:
        if (model := event.model) is None or period_gap(model, self.document.mission_time):
            return []
        if isinstance(model, PeriodProbability | FailureCurve):
            model = FixedProbability(probability=self._at_the_end(model))
        mean, given = main_figure(model), event.uncertainty
        figure = self._uncertain(mean, given) if given and given.spread and mean else call("float", value=repr(mean))
        return [_built_in(model, figure)]

    def _uncertain(self, mean: float, given: Uncertainty) -> Element:
        if not given.shared:
            return _deviate(mean, given)
        if given.shared not in self.shared_means:
            self.shared_means[given.shared] = mean
            self.names.define(self.model_data, "define-parameter", given.shared, "shared").append(_deviate(mean, given))
        parameter, first_mean = (
            call("parameter", name=self.names.of(given.shared, "shared")),
            self.shared_means[given.shared],
        )
        return parameter if mean == first_mean else call("mul", mean / first_mean, parameter)


def _notes(event: BasicEvent) -> dict[str, str]:
    return {f"{OWN}basis": event.basis, "flavor": "undeveloped" * event.undeveloped}


def _deviate(mean: float, given: Uncertainty) -> Element:
    reach = min(math.sqrt(3) * given.spread, 1)
    arguments = {
        "lognormal": (mean, given.error_factor or 1, 0.95),
        "normal": (mean, mean * given.spread),
        "uniform": (mean * (1 - reach), mean * (1 + reach)),
        "gamma": (given.spread**-2, mean * given.spread**2),
        "beta": beta_shapes(mean, given.spread),
    }
    return call(f"{given.distribution}-deviate", *arguments[given.distribution])


def _built_in(model: FailureModel, figure: Element) -> Element:
    if isinstance(model, FixedProbability | PeriodProbability | FailureCurve):
        return figure
    time: Element | float = call("system-mission-time")
    if model.exposure is not None or model.duty != 1:
        time = call("mul", model.duty, time) if model.exposure is None else model.duty * model.exposure
    if isinstance(model, WeibullLife):
        return call("Weibull", figure, model.shape, model.location, time)
    repair_rate = [1 / model.repair_time] if model.repair_time else []
    if isinstance(model, PeriodicTest):
        return call("periodic-test", figure, *repair_rate, model.interval, model.first, time)
    if repair_rate or model.on_demand:
        return call("GLM", model.on_demand, figure, *(repair_rate or [0.0]), time)
    return call("exponential", figure, time)
