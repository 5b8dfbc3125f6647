"""The change log as it reads on a page. It is stored with ids and keys, which the API gives as they are."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.db.models import Value

from analyses.accounts.models import ARCHIVED_PREFIX, User
from analyses.common.telling import differences_told, label_of, told
from analyses.core.errors import quote
from analyses.projects.models import Change
from analyses.projects.records import Record

_NOUNS = {
    "fmea": "FMEA",
    "fault-tree": "fault tree",
    "drive-train": "drive train",
    "gear-tooth": "tooth-root study",
    "dataset": "data set",
    "round": "",  # its name says so
}
# By the kind of record and the key: the kind of record whose id is stored there.
_REFERENCES = {
    ("card", "parent"): "card",
    ("item", "parent"): "item",
    ("item", "absent_from"): "concept",
    ("limit state", "item"): "item",
    ("gearbox part", "parent"): "gearbox part",
    ("workshop", "worksheet"): "study",
    ("plan action", "excludes"): "plan action",
    ("plan action", "source"): "source",
    ("scenario", "source"): "source",
    ("report template", "logo"): "attachment",
}
# What says nothing to a reader of a new record.
_UNTOLD = {"saved reading": ("columns",), "fault-tree": ("options",), "drive-train": ("samples", "seed")}
# By the kind of record and the key: the words for each number that is stored there. Apps above add theirs.
NUMBERED: dict[tuple[str, str], dict[int, str]] = {}


@dataclass(frozen=True)
class LogLine:
    change: Change
    noun: str
    label: str  # of the field that changed
    differences: list[tuple[str, str, str]]  # the part of that field, and its value before and after
    particulars: str


def _with_names(value: Any, noun: str, key: str, name_of: Callable[[str, int], str]) -> Any:
    if isinstance(value, dict):
        return {name: _with_names(each, noun, name, name_of) for name, each in value.items()}
    if isinstance(value, list):
        return [_with_names(each, noun, key, name_of) for each in value]
    if isinstance(value, int) and (noun, key) in _REFERENCES:
        return name_of(_REFERENCES[noun, key], value)
    return NUMBERED.get((noun, key), {}).get(value, value) if isinstance(value, int) else value


def _names_in(changes: list[Change]) -> dict[tuple[str, int], str]:
    """Of the records whose ids the changes hold, deleted ones too. It always takes one query."""
    wanted = {noun: {0} for noun in _REFERENCES.values()}

    def note(noun: str, pk: int) -> str:
        wanted[noun].add(min(abs(pk), 2**63 - 1))
        return ""

    for change in changes:
        _with_names([change.old, change.new], change.subject_type, change.field, note)
    first, *others = (
        model._default_manager.filter(pk__in=wanted[noun], **{"__".join(model.lineage): changes[0].project_id})
        .order_by()
        .values_list(Value(noun), "pk", "name")
        for model in apps.get_models()
        if issubclass(model, Record) and (noun := str(model._meta.verbose_name)) in wanted
    )
    return {(noun, pk): quote(name) for noun, pk, name in first.union(*others, all=True)}


def _line(change: Change, names: dict[tuple[str, int], str]) -> LogLine:
    def name_of(noun: str, pk: int) -> str:
        return names.get((noun, pk), f"{'an' if noun[0] in 'aeiou' else 'a'} {noun}")

    kind = change.subject_type
    old, new = (_with_names(each, kind, change.field, name_of) for each in (change.old, change.new))
    noun = _NOUNS.get(kind, kind)
    if change.field:
        return LogLine(change, noun, label_of(change.field), differences_told(change.field, old, new), "")
    if isinstance(new, dict):
        new = {key: each for key, each in new.items() if key not in ("name", *_UNTOLD.get(kind, ()))}
    particulars = told(new)
    return LogLine(change, noun, "", [], "" if particulars == told(None) else particulars)


def log_lines(of_one_project: Iterable[Change]) -> list[LogLine]:
    """The ids in a change that came with an archive are those of another installation, so they name nothing here."""
    if not (changes := list(of_one_project)):
        return []
    names = _names_in(changes)
    archived = User.objects.filter(pk__in={each.actor_id for each in changes}, username__startswith=ARCHIVED_PREFIX)
    strangers = set(archived.values_list("pk", flat=True))
    return [_line(each, {} if each.actor_id in strangers else names) for each in changes]
