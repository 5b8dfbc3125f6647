"""Names in boxes. Those from other programs have no spaces, as in LossOfPower or loss_of_power."""

import re

from analyses.core.diagrams.canvas import wrapped

_JOINT = re.compile(r"(?<=[a-z0-9])(?=[A-Z])|(?<=[_.])(?=[^\W\d])")
_BREAK = "\t"  # which no name holds


def wrapped_name(name: str, width: float, size: float) -> list[str]:
    """A word that is too long for a line breaks where its parts join, if it then still fits the box."""
    plain, lines = wrapped(name, width, size), [""]
    if all(len(wrapped(word, width, size)) == 1 for word in name.split()):
        return plain
    for part in _JOINT.sub(_BREAK, name).replace(" ", f" {_BREAK}").replace("-", f"-{_BREAK}").split(_BREAK):
        if len(wrapped(lines[-1] + part, width, size)) == 1:
            lines[-1] += part
        else:
            lines += wrapped(part, width, size)
            lines[-1] += " " * part.endswith(" ")
    lines = [line.strip() for line in lines if line]
    return lines if len(lines) <= 3 else plain
