"""The numeric variables of a MATLAB file, as saved by versions 5 to 7.

Parsed here, since scipy's compiled reader can crash the process on a damaged file. It checks this one in the tests.
"""

import math
import struct
import zlib
from collections.abc import Iterator

import numpy as np

from analyses.core.errors import Refused
from analyses.core.formula.arrays import Floats

_HEADER_BYTES = 128
_MATRIX, _COMPRESSED = 14, 15
_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8"}
_CELL, _STRUCT, _NUMERIC, _IS_COMPLEX = 1, 2, range(6, 16), 0x800
_MOST_UNPACKED_BYTES = 250_000_000
_MOST_ELEMENTS = 100_000
_DEEPEST = 6


def is_matlab(content: bytes) -> bool:
    return content[126:_HEADER_BYTES] in (b"IM", b"MI") and b"\0" in content[124:126]


class _Parser:
    def __init__(self, order: str) -> None:
        self.order, self.room, self.elements_left = order, _MOST_UNPACKED_BYTES, _MOST_ELEMENTS
        self.variables: dict[str, Floats] = {}
        self.others: list[str] = []

    def elements(self, data: memoryview) -> Iterator[tuple[int, memoryview]]:
        at = 0
        while at < len(data):
            self.elements_left -= 1
            if self.elements_left < 0:
                raise Refused.because("This MATLAB file has too many parts. Save the data as plain vectors.")
            kind, size = struct.unpack_from(f"{self.order}II", data, at)
            if kind >> 16:  # a small element, whose tag holds its size too
                yield kind & 0xFFFF, data[at + 4 : at + 4 + (kind >> 16)]
                at += 8
                continue
            if at + 8 + size > len(data):
                raise ValueError
            yield kind, data[at + 8 : at + 8 + size]
            at += 8 + size + (0 if kind == _COMPRESSED else -size % 8)

    def unpacked(self, data: memoryview) -> memoryview:
        inflater = zlib.decompressobj()
        content = inflater.decompress(data, self.room + 1)
        self.room -= len(content)
        if self.room < 0:
            raise Refused.because(f"A MATLAB file may unpack to at most {_MOST_UNPACKED_BYTES / 1e6:g} MB.")
        if not inflater.eof:
            raise ValueError
        return memoryview(content)

    def array(self, element: tuple[int, memoryview]) -> np.ndarray:
        return np.frombuffer(element[1], self.order + _TYPES[element[0]])

    def matrix(self, data: memoryview, name: str = "", depth: int = 0) -> None:
        if len(parts := list(self.elements(data))) < 4:
            return
        flags = int(self.array(parts[0])[0])
        if (form := flags & 0xFF) > max(_NUMERIC):  # an object, which has its name in place of a shape
            self.others.append(name or bytes(parts[1][1]).decode("latin-1"))
            return
        shape, name = self.array(parts[1]).tolist(), name or bytes(parts[2][1]).decode("latin-1")
        if form in _NUMERIC and not flags & _IS_COMPLEX and name:
            self.variables[name] = self.array(parts[3]).reshape(shape, order="F").squeeze()
        elif form == _STRUCT and depth < _DEEPEST:
            width, packed = int(self.array(parts[3])[0]), bytes(parts[4][1])
            keys = [packed[at : at + width].split(b"\0")[0].decode("latin-1") for at in range(0, len(packed), width)]
            for at, (_, part) in enumerate(parts[5:]):
                owner = name if math.prod(shape) == 1 else f"{name}_{at // len(keys) + 1}"
                self.matrix(part, f"{owner}.{keys[at % len(keys)]}", depth + 1)
        elif form == _CELL and depth < _DEEPEST:
            for at, (_, part) in enumerate(parts[3:], 1):
                self.matrix(part, f"{name}_{at}", depth + 1)
        elif name:
            self.others.append(name)


def read_matlab(content: bytes) -> tuple[dict[str, Floats], list[str]]:
    """The real arrays by name, and the names of the other variables."""
    parser = _Parser("<" if content[126:_HEADER_BYTES] == b"IM" else ">")
    if struct.unpack_from(f"{parser.order}H", content, 124)[0] != 0x100:
        raise Refused.because("This MATLAB file is of version 7.3, which is HDF5. Save it with save(name, '-v7').")
    try:
        for kind, data in parser.elements(memoryview(content)[_HEADER_BYTES:]):
            for inner, part in parser.elements(parser.unpacked(data)) if kind == _COMPRESSED else [(kind, data)]:
                if inner == _MATRIX:
                    parser.matrix(part)
    except Refused:
        raise
    except (ValueError, LookupError, TypeError, ArithmeticError, struct.error, zlib.error):
        raise Refused.because("This MATLAB file is damaged or cut short. Save it again.") from None
    return parser.variables, parser.others
