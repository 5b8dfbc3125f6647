"""The files of one model, in either of the formats that fault trees are exchanged in."""

from collections.abc import Sequence

from analyses.core.errors import Refused
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.galileo import is_galileo, read_galileo
from faulttrees.core.open_psa.read import MAX_MODEL_BYTES, is_xml, read_open_psa


def is_model(filename: str, content: bytes) -> bool:
    return is_xml(filename, content) or is_galileo(filename, content)


def read_model(files: Sequence[tuple[str, bytes]], mission_time: float | None = None) -> FaultTreeDocument:
    """`files` are pairs of name and content. `mission_time` is for formulas that have to be worked out at once."""
    if not any(is_galileo(name, content) and not is_xml("", content) for name, content in files):
        return read_open_psa(files, mission_time)
    if files[1:] or len(files[0][1]) > MAX_MODEL_BYTES:
        raise Refused.because(f"Give one Galileo file at a time, of at most {MAX_MODEL_BYTES / 1e6:g} MB.")
    return read_galileo(*files[0])
