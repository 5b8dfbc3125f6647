"""Finds a sheet's one or two rows of headings, and a row of units under them."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import islice

from analyses.core.sheets.cells import Sheet
from analyses.core.sheets.numbers import is_number

MAX_COLUMNS = 100
_ROWS_SEARCHED = 100
_UNIT_ONLY = re.compile(r"[(\[].*[)\]]|%|-|[01] ?(-|–|to|\.\.\.?) ?(5|10)")

Recogniser = Callable[[str], str | None]


def plain(text: str) -> str:
    """Lower case, without remarks in brackets or punctuation: "Std. dev. (%)" is "std dev"."""
    folded = unicodedata.normalize("NFKC", text[:200]).casefold()
    bare = re.sub(r"\(.*?\)|\[.*?\]", " ", folded)
    return " ".join(re.findall(r"[^\W_]+|#", bare if re.search(r"\w", bare) else folded))


@dataclass(frozen=True)
class Heading:
    text: str
    meaning: str | None
    band: str  # what stands above it and its neighbours, such as "result"


@dataclass(frozen=True)
class Header:
    top: int
    bottom: int
    headings: dict[int, Heading]

    def meanings(self) -> list[str]:
        return [heading.meaning for heading in self.headings.values() if heading.meaning]


def _texts(sheet: Sheet, row: int) -> dict[int, str]:
    return {
        column: " ".join(cell.shown.split()) for column, cell in islice(sheet.rows.get(row, {}).items(), MAX_COLUMNS)
    }


def _is_all_text(sheet: Sheet, row: int) -> bool:
    return row in sheet.rows and not any(map(is_number, islice(sheet.rows[row].values(), MAX_COLUMNS)))


def _continues(sheet: Sheet, row: int, recognise: Recogniser) -> bool:
    """Whether the row under a row of headings holds more of them, and not a group's heading or a source."""
    if not _is_all_text(sheet, row):
        return False
    above, texts = _texts(sheet, row - 1), _texts(sheet, row)
    fitting = [
        text
        for column, text in texts.items()
        if _UNIT_ONLY.fullmatch(text)
        or recognise(text)
        or (
            len(text) > 3
            and recognise(f"{above.get(column, '')} {text}") not in (None, recognise(above.get(column, "")))
        )
    ]
    # A letter under a known heading is as likely a class, such as "D" under Probability.
    classes = [text for column, text in texts.items() if len(text) == 1 and recognise(above.get(column, ""))]
    telling = [text for text in fitting if not (text.isupper() and text in classes)]
    is_source = min(texts) == min(above, default=0) and texts[min(texts)] not in fitting and len(telling) < 2
    return (
        len(fitting) >= max(min(2, len(texts)), len(texts) / 2)
        and not is_source
        and (len(texts) > 1 or bool(_UNIT_ONLY.fullmatch(fitting[0])))
    )


def header_at(sheet: Sheet, row: int, recognise: Recogniser) -> Header:
    """The header that has this row in it. A lone title above it is no part of it."""
    if _continues(sheet, row + 1, recognise):
        top, bottom = row, row + 1
    else:
        above = _texts(sheet, row - 1) if _is_all_text(sheet, row - 1) else {}
        is_title = list(above) == [min([*_texts(sheet, row), *above], default=0)] and min(above) in _texts(sheet, row)
        top, bottom = row - 1 if above and not is_title else row, row
    upper, lower = _texts(sheet, top) if top < bottom else {}, _texts(sheet, bottom)
    reach = {left: right for first, left, _, right in sheet.merges if first == top}
    headings, band, band_end = {}, "", 0
    for column in sorted(upper.keys() | lower.keys()):
        if column in upper:
            band, band_end = plain(upper[column]), reach.get(column, 10**6)
        over, own = upper.get(column, ""), lower.get(column, "")
        whole = f"{over} {own}".strip()
        is_band = bool(own) and not recognise(over) and recognise(own) and not _UNIT_ONLY.fullmatch(own)
        meaning = recognise(own) if is_band else recognise(whole) or recognise(own) or recognise(over)
        headings[column] = Heading(own if is_band else whole, meaning, band if column <= band_end else "")
    units = _texts(sheet, bottom + 1)
    mostly_units = sum(bool(_UNIT_ONLY.fullmatch(text)) for text in units.values()) > len(units) / 2
    if top < bottom and mostly_units and _is_all_text(sheet, bottom + 1) and max(map(len, units.values())) < 12:
        headings = {
            column: replace(each, text=f"{each.text} {units.get(column, '')}".strip())
            for column, each in headings.items()
        }
        bottom += 1
    return Header(top, bottom, headings)


def candidate_headers(sheet: Sheet, recognise: Recogniser) -> Iterator[Header]:
    for row in islice(sorted(sheet.rows), _ROWS_SEARCHED):
        if any(map(recognise, _texts(sheet, row).values())):
            yield header_at(sheet, row, recognise)


def recogniser(vocabulary: dict[str, str]) -> Recogniser:
    """`vocabulary` has a pattern for each meaning, to match the whole of a plain heading. The first that fits wins."""
    patterns = {meaning: re.compile(pattern) for meaning, pattern in vocabulary.items()}

    def recognise(text: str) -> str | None:
        words = plain(text)
        return (
            next((meaning for meaning, pattern in patterns.items() if pattern.fullmatch(words)), None)
            if words
            else None
        )

    return recognise
