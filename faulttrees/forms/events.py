"""A basic event's data, and adding anything under a gate."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from django import forms
from pydantic import BaseModel

from analyses.common.forms import (
    HourlyRateField,
    HoursField,
    NumberField,
    NumberListField,
    PercentField,
    ServiceForm,
    TextField,
    explained_choice,
)
from analyses.core.errors import Problem
from analyses.core.failure_offers import FailureOffer, NoOffer, PeriodOffer
from analyses.core.formatting import probability
from analyses.fmea.models import FailureMode
from analyses.projects.models import Study
from analyses.projects.studies import STUDY_KINDS
from faulttrees.core.failure_data import (
    FailureCurve,
    FailureRate,
    FixedProbability,
    PeriodicTest,
    PeriodProbability,
    WeibullLife,
)
from faulttrees.core.periods import duration
from faulttrees.forms.trees import GATE_TYPES, gate_type, label_field, votes_field

_MODELS: dict[str, type[BaseModel]] = {
    "probability": FixedProbability,
    "rate": FailureRate,
    "weibull": WeibullLife,
    "periodic-test": PeriodicTest,
    "period": PeriodProbability,
    "curve": FailureCurve,
}
_KEYS = {kind: [key for key in model.model_fields if key != "type"] for kind, model in _MODELS.items()}
_DISTRIBUTIONS = ("lognormal", "normal", "uniform", "gamma", "beta")


class EventForm(ServiceForm):
    name = TextField(label="Name", required=True)
    label = label_field()
    model = explained_choice(
        "It fails",
        {
            "probability": "Such as on demand.",
            "rate": "At random in time, and is perhaps repaired.",
            "weibull": "By wear, with a Weibull life.",
            "periodic-test": "Unseen, until a test finds it.",
            "period": "At some time in it, such as in 20 years.",
            "curve": "As a linked gearbox gives it.",
        },
        labels={
            "probability": "With a fixed probability",
            "rate": "At a constant rate",
            "weibull": "With age",
            "periodic-test": "Between tests",
            "period": "Within a period",
            "curve": "Along a curve",
        },
    )
    probability = NumberField(label="Probability", help_text="From 0 to 1, such as 1e-3. Blank if not known yet.")
    rate = HourlyRateField(label="Failure rate (per hour)", required=True, help_text="Or such as 0.1/year.")
    repair_time = HoursField(label="Mean repair time (h)", help_text="Optional.")
    on_demand = NumberField(label="Failed at the start", help_text="A probability; optional.")
    shape = NumberField(label="Shape b", required=True)
    scale = HoursField(label="Scale η (h)", required=True, help_text="From the end of t₀.")
    location = HoursField(label="Failure-free time t₀ (h)")
    interval = HoursField(label="Test interval (h)", required=True)
    first_test = HoursField(label="First test (h)", help_text="Blank: after one interval.")
    period = HoursField(label="Period (h)", required=True, help_text="Or such as 20 years.")
    constant_rate = forms.BooleanField(label="Assume a constant rate, for other times", required=False)
    wears_out = forms.BooleanField(label="It fails by wear or fatigue", required=False)
    assumed_tails = forms.BooleanField(label="It rests on assumed tails", required=False)
    times = NumberListField(label="Times (h)", rows=2)
    probabilities = NumberListField(label="Probabilities by then", rows=2)
    duty = NumberField(label="Hours of use per hour", help_text="Blank means 1.")
    exposure = HoursField(label="Own mission time (h)", help_text="Blank: the tree's.")
    distribution = forms.ChoiceField(
        label="Uncertainty of the figure",
        choices=[("", "None"), *((name, name.capitalize()) for name in _DISTRIBUTIONS)],
        required=False,
    )
    error_factor = NumberField(label="Error factor", required=True, help_text="The 95 % bound over the median.")
    relative_sd = PercentField(label="Standard deviation (%)", required=True)
    shared = TextField(label="Shared with", help_text="Events that give one name here are high or low together.")
    undeveloped = forms.BooleanField(label="Not developed further: draw it as a diamond", required=False)
    basis = TextField(label="Basis", rows=2, help_text="Where the figures come from. It goes in the report.")

    applies_when = {
        **{key: ("model", [kind for kind in _KEYS if key in _KEYS[kind]]) for keys in _KEYS.values() for key in keys},
        "error_factor": ("distribution", ["lognormal"]),
        "relative_sd": ("distribution", _DISTRIBUTIONS[1:]),
        "shared": ("distribution", _DISTRIBUTIONS),
    }

    def __init__(self, data: Any = None, **options: Any) -> None:
        super().__init__(data, **options)
        if self.initial.get("model") != "curve" and self.data.get("model") != "curve":  # curves come from links
            model: Any = self.fields["model"]
            model.choices = [choice for choice in model.choices if choice[0] != "curve"]

    def figures(self) -> list[forms.BoundField]:
        return [self[key] for key in self.fields if self.applies_when.get(key, [""])[0] == "model"]

    def initial_from(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        model = stored["model"] or {"type": "probability"}
        return {**stored, **model, **(stored["uncertainty"] or {}), "model": model["type"]}

    def values(self) -> dict[str, Any]:
        given = super().values()
        figures = {key: given[key] for key in _KEYS[given["model"]] if given[key] is not None}
        uncertainty = {key: given[key] for key in ("distribution", "error_factor", "relative_sd", "shared")}
        return {
            **{key: given[key] for key in ("name", "label", "basis", "undeveloped")},
            "model": {"type": given["model"], **figures} if figures else None,
            "uncertainty": uncertainty if given["distribution"] else None,
        }

    def field_for(self, problem: Problem) -> str | None:
        return "distribution" if problem.path == ("uncertainty",) else super().field_for(problem)


class InputForm(EventForm):
    """Whatever goes under a gate."""

    what = explained_choice(
        "Add",
        {
            "event": "A failure with figures of its own.",
            "gate": "A failure that has causes.",
            "existing": "A gate or an event that the model already has. It counts once, wherever it stands.",
            "house": "A switch, for a condition that holds or does not.",
        },
        labels={"event": "A basic event", "gate": "A gate", "existing": "A shared one", "house": "A house event"},
    )
    type = gate_type()
    k = votes_field()
    state = forms.BooleanField(label="It is on", required=False)

    applies_when = {
        **dict.fromkeys(("model", "distribution"), ("what", ("event",))),
        **EventForm.applies_when,
        "label": ("what", ["event", "gate", "house"]),
        "type": ("what", ["gate"]),
        "k": ("type", ["atleast"]),
        "state": ("what", ["house"]),
    }

    def __init__(self, data: Any, *, what: str) -> None:
        super().__init__(data, initial={"what": what, "model": "probability", "type": next(iter(GATE_TYPES))})
        self.fields["name"].widget.attrs |= {"list": "names", "autocomplete": "off"}

    def values(self) -> dict[str, Any]:
        given = self.cleaned_data
        own = {"gate": ("label", "type", "k"), "house": ("label", "state"), "existing": ()}
        return (
            super().values() if given["what"] == "event" else {key: given[key] for key in ("name", *own[given["what"]])}
        )

    def field_for(self, problem: Problem) -> str | None:
        return "name" if "inputs" in problem.path else super().field_for(problem)


class LinkForm(ServiceForm):
    period = HoursField(
        label="Period that the probability covers (h)",
        help_text="Only if the table states none. Type “1 year” for an annual largest load, or a life: “20 years”.",
    )
    constant_rate = forms.BooleanField(
        label="Assume a constant rate, to convert it to the mission and to years", required=False
    )

    def __init__(
        self,
        data: Any,
        *,
        studies: Mapping[Study, FailureOffer],
        modes: Iterable[FailureMode],
        stored: Mapping[str, Any],
    ) -> None:
        super().__init__(data, stored=stored)
        choices: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for study, offer in studies.items():
            if offers := STUDY_KINDS[study.kind].failure_offers:
                choices[offers.title].append((f"study-{study.pk}", f"{study.concept}: {study}{_in_brief(offer)}"))
        for mode in modes:
            cause = f", from {mode.cause}" if mode.cause else ""
            choices["Failure modes"].append((f"failure_mode-{mode.pk}", f"{mode.worksheet}: {mode}{cause}"))
        groups = [("", "Nothing"), *choices.items()]
        self.fields["source"] = forms.ChoiceField(label="It stands for", choices=groups, required=False)
        self.order_fields(["source"])
        with_period = [f"study-{study.pk}" for study, offer in studies.items() if isinstance(offer, PeriodOffer)]
        vars(self)["applies_when"] = dict.fromkeys(("period", "constant_rate"), ("source", with_period))

    def values(self) -> dict[str, Any]:
        key, _, pk = self.cleaned_data["source"].partition("-")
        choices = {name: self.cleaned_data[name] for name in ("period", "constant_rate")}
        return {key: int(pk), "over_time": True, **choices} if pk else {}


def _in_brief(offer: FailureOffer) -> str:
    if isinstance(offer, PeriodOffer):
        within = f"within {duration(offer.hours)}" if offer.hours else "for no stated period"
        return f" ({probability(offer.probability)} {within})"
    return " (no figure yet)" if isinstance(offer, NoOffer) else ""
