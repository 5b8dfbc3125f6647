"""One round of a preview. The browser sends the file and the corrections each time, so nothing waits on the server."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest

from analyses.accounts.authentication import actor_of
from analyses.common.pages import number_in
from analyses.common.wording import in_words
from analyses.core.errors import Refused, quote
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading, RowReading
from analyses.core.exchange.recipes import Reader, choices_by, recipe_of
from analyses.core.table.scales import LEVELS
from analyses.core.validation import read_json, validate
from analyses.projects.models import Project
from analyses.projects.services.records import delete_record
from analyses.readings.services import save_reading, saved_reading, saved_readings

ROWS_SHOWN = 100
DIFFERENCES_SHOWN = 500
_LONG_TEXTS = ("name", "rationale", "function", "effect", "controls", "action", "own")
# A correction holds only while those before it stay the same.
_RESTS_ON = {
    "sheet": ("kind", "header_row", "columns", "units", "codes"),
    "kind": ("header_row", "columns", "units", "codes"),
    "header_row": ("columns", "units", "codes"),
}


def corrections_in(posted: Mapping[str, Any]) -> Choices:
    """Those of earlier rounds, and what differs from the preview that was shown. The rest is worked out afresh."""
    choices = validate(Choices, read_json((posted.get("choices") or "{}").encode())).model_dump()
    changed = {name: value for name, value in posted.items() if value != posted.get(f"shown_{name}")}
    for name, value in changed.items():
        part, _, letter = name.partition("_")
        letter, _, code = letter.partition("_")
        if part == "column" and value:
            choices["columns"][letter] = value
            for key in ("units", "codes"):
                choices[key].pop(letter, None)
        elif part == "unit" and f"column_{letter}" not in changed:
            choices["units"][letter] = value.strip()
        elif part == "code" and value and f"column_{letter}" not in changed:
            choices["codes"].setdefault(letter, {})[code] = value
    choices |= {name: posted[name] or None for name in ("level", "decimal", "date_order") if name in posted}
    for name, later in reversed(_RESTS_ON.items()):
        if name in changed:
            choices[name] = number_in(posted, name) if name == "header_row" else posted[name]
            choices = {key: value for key, value in choices.items() if key not in later}
    return validate(Choices, choices)


@dataclass
class Preview:
    project: Project
    digest: str
    choices: Choices
    reading: Reading
    is_seen: bool  # the form was made for this very file, and by this very saved reading
    saved: str = ""  # the name of the saved reading in use
    notice: str = ""

    @classmethod
    def of(cls, request: HttpRequest, project: Project, digest: str, read: Reader) -> "Preview":
        """A saved reading that is chosen stays so for the next file. Corrections go with their file."""
        posted, notice = request.POST, ""
        saved, is_same_file = posted.get("reading", ""), posted.get("digest") == digest
        is_seen = is_same_file and saved == posted.get("shown_reading", "")
        choices, refusal = corrections_in(posted) if is_seen else Choices(), None
        if saved and not is_seen:
            try:
                choices = choices_by(saved_reading(project, saved).recipe, read)
            except Refused as refused:
                refusal, saved = refused, ""
        reading = read(choices)
        if refusal:
            reading.warnings.insert(0, f"{refusal.problems[0].message} So it is read without that.")
        if is_seen and "keep" in posted:
            saved, notice = _keep(request, project, reading, choices)
        elif is_seen and "forget" in posted:
            delete_record(record=saved_reading(project, saved), actor=actor_of(request))
            saved, notice = "", f"The reading {quote(saved)} is forgotten."
        return cls(project, digest, choices, reading, is_seen, saved, notice)

    def is_confirmed(self, request: HttpRequest) -> bool:
        """Never along with a correction, whose effect has not been seen. A guess that was seen is no mere guess."""
        posted = request.POST
        is_corrected = any(posted.get(f"shown_{name}", value) != value for name, value in posted.items())
        if confirmed := "confirm" in posted and self.is_seen and not is_corrected and not self.reading.problems:
            self.reading.doubt = ""
        return confirmed

    def context(self, kinds: Mapping[str, str] | None = None) -> dict[str, Any]:
        """`kinds` are those to choose from, with their titles."""
        reading, kinds = self.reading, kinds or {}
        read = [row.number for row in reading.rows if row.use == "row"]
        last_shown = read[:ROWS_SHOWN][-1] if read else 0
        offered = {*kinds, reading.kind}
        return {
            "preview": self,
            "reading": reading,
            "choices": self.choices,
            "kinds": list(kinds.items()),
            "levels": list(LEVELS),
            "columns": [(column, self._shown_role(column), list(column.codes.items())) for column in reading.columns],
            "has_dates": bool({"dates", "times"} & reading.roles.keys()),
            "rows": [(row, _understood(row)) for row in reading.rows if row.use != "row" or row.number <= last_shown],
            "explains_rows": any(row.reason or row.values for row in reading.rows),
            "read_count": len(read) + reading.unlisted_rows,
            "unshown_count": max(len(read) - ROWS_SHOWN, 0) + reading.unlisted_rows,
            "left_out_count": sum(row.use == "left-out" for row in reading.rows),
            "saved_readings": [each.name for each in saved_readings(self.project) if each.content["kind"] in offered],
        }

    def _shown_role(self, column: ColumnReading) -> str:
        """Blank for a column that is asked about, so that "ignored" is an answer too."""
        is_asked = column.role == IGNORED and column.question and column.letter not in self.choices.columns
        return "" if is_asked and column.is_filled else column.role


def _keep(request: HttpRequest, project: Project, reading: Reading, choices: Choices) -> tuple[str, str]:
    if not (name := request.POST.get("reading_name", "").strip()):
        return "", "Give the reading a name, and save it again."
    try:
        saved = save_reading(project=project, actor=actor_of(request), values=recipe_of(reading, choices, name))
    except Refused as refusal:
        return "", f"The reading is not saved. {refusal.problems[0].message}"
    return saved.name, f"The reading is saved as {quote(saved.name)}."


def _understood(row: RowReading) -> str:
    return row.reason or in_words({key: value for key, value in row.values.items() if key not in _LONG_TEXTS})
