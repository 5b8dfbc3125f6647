"""The responses of an experiment or an outside program, and the names of their inputs."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import Conflict, WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition, merge_edits
from analyses.common.wording import in_words
from analyses.core.errors import Problem, Refused
from analyses.core.evidence.runs import RunSettings
from analyses.evidence.inputs import RunSheet, SheetRun
from analyses.evidence.models import Dataset, Evidence
from analyses.evidence.services.data import add_json_data
from analyses.projects.journal import writing

RunKey = tuple[tuple[float, ...], int]  # its inputs, and which repetition of them it is


def _keyed(runs: Iterable[SheetRun]) -> dict[RunKey, float | None]:
    met, keyed = Counter[tuple[float, ...]](), {}
    for run in runs:
        keyed[inputs := tuple(run.inputs), met[inputs]] = run.response
        met[inputs] += 1
    return keyed


def run_sheet(evidence: Evidence) -> RunSheet:
    """The planned runs with the responses so far, and then the other runs that have been made."""
    settings = evidence.header.settings
    if not isinstance(settings, RunSettings):
        raise Refused.because("Only an experiment or an outside program has planned runs.")
    keys = {column.key for column in settings.columns()}
    batches = [each.batch() for each in evidence.live_datasets().defer(None) if keys <= set(each.columns)]
    made = [SheetRun(**run) for run in settings.data_keys(batches)["runs"]]
    runs = _keyed(SheetRun(inputs=inputs) for inputs in settings.planned_runs()) | _keyed(made)
    listed = [SheetRun(inputs=list(inputs), response=response) for (inputs, _), response in runs.items()]
    return RunSheet(names=settings.input_names(), runs=listed)


def enter_responses(*, evidence: Evidence, actor: User, seen: RunSheet, typed: RunSheet) -> None:
    """Changes only the responses that differ from those seen. All runs then stand in one set of data."""
    with writing(evidence, actor, Dataset.editor) as (evidence, journal):
        if (stored := run_sheet(evidence)).names != seen.names:
            raise WrongState("Someone changed the inputs while you were typing. Note your values, and open this again.")
        before, current = _keyed(seen.runs), _keyed(stored.runs)
        merged, clashes = merge_edits(before, _keyed(typed.runs), current)
        if clashes:
            told = before | {key: current.get(key) for key in clashes}
            problems = [
                Problem(f"Someone changed it to “{in_words(told[key])}” while you were editing.", (f"run_{number}",))
                for number, key in enumerate(before)
                if key in clashes
            ]
            raise Conflict(problems, {"runs": [{"inputs": list(key[0]), "response": told[key]} for key in told]})
        if merged == current:
            return
        if runs := [{"inputs": list(key[0]), "response": value} for key, value in merged.items() if value is not None]:
            values = {"name": "Typed responses", "replace": True, "runs": runs}
            add_json_data(evidence=evidence, actor=actor, values=values)
        else:
            for dataset in evidence.live_datasets():
                journal.delete(dataset)


def _new_names(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, str]:
    """An input is renamed when its name has gone, and a new one has its very levels. Others may be other things."""
    old, new = (
        {
            each["name"]: {**each, "name": "", "unit": ""}
            for each in settings.get("factors", settings.get("variables", ()))
        }
        for settings in (before, after)
    )
    come, names = [name for name in new if name not in old], {}
    for name in (name for name in old if name not in new):
        if heir := next((each for each in come if new[each] == old[name]), None):
            names[name] = heir
            come.remove(heir)
    return names


def update_evidence(
    *, record: Evidence, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Evidence:
    """Data and links follow an input that is renamed."""
    with writing(record, actor, Evidence.editor) as (evidence, journal):
        before = evidence.values()["settings"]
        journal.update(evidence, values, precondition)
        names = _new_names(before, evidence.values()["settings"])
        for dataset in evidence.datasets.all() if names else ():
            if not set(names.values()) & set(dataset.columns):
                dataset.columns = [names.get(column, column) for column in dataset.columns]
                dataset.save(update_fields=["columns"])
        for old, new in names.items():
            evidence.links.filter(offer=f"slope:{old}").update(offer=f"slope:{new}")
    return evidence
