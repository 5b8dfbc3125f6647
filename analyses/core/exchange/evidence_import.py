"""A file of data, with the settings of a kind of evidence, as that kind's document."""

from analyses.core.errors import Refused
from analyses.core.evidence.intake import read_data
from analyses.core.evidence.kinds import EVIDENCE_KINDS, EvidenceHeader
from analyses.core.evidence.settings import Condition, Titled
from analyses.core.exchange.reading import Choices, Reading
from analyses.core.validation import validate


def read_evidence(content: bytes, name: str, choices: Choices) -> Reading:
    """Beside the kind's own, the settings may give a `name`, a `description`, and a history's `duration`."""
    given = {**choices.settings, "kind": choices.kind}
    title = validate(Titled, {"name": name} | {key: given.pop(key) for key in Titled.model_fields if key in given})
    condition = validate(Condition, {"duration": given.pop("duration", None)})
    settings = validate(EVIDENCE_KINDS[str(choices.kind)].settings, given)
    reading, batch = read_data(content, settings, choices, condition)
    if batch is not None:
        try:
            reading.document = EvidenceHeader(**title.model_dump(), settings=settings).document([batch])
        except Refused as refusal:
            reading.problems += refusal.problems
    return reading
