"""A file of data, with the settings of a kind of evidence, as that kind's document."""

from analyses.core.errors import Refused
from analyses.core.evidence.intake import read_data
from analyses.core.evidence.kinds import EVIDENCE_KINDS, EvidenceHeader
from analyses.core.evidence.settings import Condition, Titled
from analyses.core.exchange.reading import Choices, Reading
from analyses.core.sheets.heading_units import measure_in
from analyses.core.units import are_same, is_known
from analyses.core.validation import validate


def read_evidence(content: bytes, name: str, choices: Choices) -> Reading:
    """Beside the kind's own, the settings may give a `name`, a `description`, and a history's `duration` and `start`.

    Where they give no unit or measure, the file's own is taken.
    """
    given = {**choices.settings, "kind": choices.kind}
    title = validate(Titled, {"name": name} | {key: given.pop(key) for key in Titled.model_fields if key in given})
    condition = validate(Condition, {key: given.pop(key, None) for key in ("duration", "start")})
    settings = validate(EVIDENCE_KINDS[str(choices.kind)].settings, given)
    if "measure" not in given and any(each.measure for each in settings.columns()):
        columns = read_data(content, settings, choices, condition, most_rows=1)[0].columns
        if measure := next((measure_in(column.heading) for column in columns if column.role == "stress"), ""):
            settings = settings.model_copy(update={"measure": measure})
    reading, batch = read_data(content, settings, choices, condition)
    if batch is not None:
        measured = [each.key for each in settings.columns() if each.unit == ""]
        unit = next((column.unit for column in reading.columns if column.role in measured), None)
        if unit and "unit" not in given and is_known(unit) and not are_same(unit, "%"):
            settings = settings.model_copy(update={"unit": unit})
        try:
            reading.document = EvidenceHeader(**title.model_dump(), settings=settings).document([batch])
        except Refused as refusal:
            reading.problems += refusal.problems
    return reading
