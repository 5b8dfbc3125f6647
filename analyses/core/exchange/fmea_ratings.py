"""Ratings as sheets hold them: numbers, "7 - high", N/A, words, letters and Roman numerals."""

import re
from collections.abc import Sequence

from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.fmea_headings import folded
from analyses.core.exchange.headings import recogniser
from analyses.core.exchange.reading import ColumnReading
from analyses.core.formatting import listed
from analyses.core.sheets.cells import Cell
from analyses.core.sheets.numbers import is_blank, is_number

UNRATED = "unrated"
MEANINGS = {**{str(rating): f"Rating {rating}" for rating in range(1, 11)}, UNRATED: "Not rated"}

_MOST_CLASSES = 15
_LONGEST_CLASS = 30
_NOT_RATED = re.compile(
    r"|n ?a|n ?d|n ?r|tb[acd]|not (applicable|rated|assessed|known)|unknown|k ?a|entfallt|ej (tillampligt|aktuellt?)"
    r"|s o|sans objet|no aplica|nao (se )?aplica\w*"
)
_LABELLED = re.compile(r"(10|[1-9])\s*[-–=:.(]?\s*[^\W\d_]{3}\D*|[^\W\d_]{3}\D*\((10|[1-9])\)")
_LABEL = r"((i{1,3}|iv|v|[a-f]) )?"
_GRADES = {
    "1": "very low|sehr gering|mycket lag|tres faible|muy baj[oa]|muito baix[oa]",
    "2": "low|gering|niedrig|lag|faible|baj[oa]|baix[oa]",
    "3": "medium|moderate|mittel|medel|moyenne?|moyen|medi[oa]",
    "4": "high|hoch|hog|elevee?|alt[oa]",
    "5": "very high|sehr hoch|mycket hog|tres elevee?|muy alt[oa]|muito alt[oa]",
}
_OWN_WORDS = {
    "severity": ("negligible|insignificant", "minor", "marginal", "major|critical|serious", "catastrophic"),
    "occurrence": (
        "rare|improbable|(very|extremely) unlikely",
        "unlikely|remote",
        "possible|occasional",
        "likely|(reasonably )?probable",
        "frequent|almost certain|very likely",
    ),
}
# Detection has none: "high" can mean easy to detect, or a high rating.
_GRADE_OF = {
    rating: recogniser(
        {grade: f"{_LABEL}({usual}|{own})" for (grade, usual), own in zip(_GRADES.items(), words, strict=True)}
    )
    for rating, words in _OWN_WORDS.items()
}


def says_nothing(cell: Cell) -> bool:
    is_text = cell.number is None and not cell.fault and not is_number(cell)
    return is_blank(cell) or cell.shown == "#N/A" or (is_text and bool(_NOT_RATED.fullmatch(folded(cell.shown))))


def rating_in(body: Body, cell: Cell) -> int | None:
    if not cell.fault and (found := _LABELLED.fullmatch(cell.shown)):
        return int(found[1] or found[2])
    try:
        figure = body.numbers.read(cell)
    except Refused:
        return None
    return int(figure.value) if figure and figure.value in range(1, 11) else None


def entries(body: Body, column: ColumnReading) -> list[Cell]:
    return [cell for cell in body.sample(column) if not says_nothing(cell)]


def holds_ratings(body: Body, column: ColumnReading) -> bool:
    cells = entries(body, column)
    return bool(cells) and sum(rating_in(body, cell) is not None for cell in cells) >= len(cells) / 2


def holds_classes(body: Body, column: ColumnReading) -> bool:
    texts = {cell.shown for cell in entries(body, column) if not cell.fault and not is_number(cell)}
    is_short = 0 < len(texts) <= _MOST_CLASSES and max(map(len, texts)) <= _LONGEST_CLASS
    return is_short and not holds_ratings(body, column)


def looks_like_grades(body: Body, column: ColumnReading) -> bool:
    """Tells "II" and "Major" from a short description, under a heading such as "Consequence"."""
    texts = [folded(cell.shown) for cell in entries(body, column)]
    return all(len(text) <= 3 or _GRADE_OF["severity"](text) for text in texts)


class RatingColumn:
    """A letter or numeral is never guessed at: class I is the worst in one standard, and the mildest in another."""

    def __init__(
        self, body: Body, column: ColumnReading, rows: list[int], chosen: dict[str, str], labels: Sequence[str] = ()
    ) -> None:
        self.body, self.column = body, column
        self.labelled = {label.casefold(): str(rating) for rating, label in enumerate(labels, 1) if label}
        cells = (body.shown_cell(row, column) for row in rows)
        odd = {cell.shown for cell in cells if not (cell.fault or says_nothing(cell) or rating_in(body, cell))}
        is_labelled = [code.casefold() in self.labelled for code in odd]
        self.has_classes = holds_classes(body, column) and not (odd and all(is_labelled))
        if wrong := [meaning for meaning in chosen.values() if meaning not in ("", *MEANINGS)]:
            message = f"A code stands for a rating from 1 to 10, or for {UNRATED}, not for {quote(wrong[0])}."
            raise Refused.because(message, "codes", column.letter)
        self.chosen = {code.casefold(): meaning for code, meaning in chosen.items() if meaning}
        self.guessed = self._by_their_words(odd) if self.has_classes and not (self.chosen or any(is_labelled)) else {}
        column.codes = {code: self._meaning(code) for code in sorted(odd)[: 2 * _MOST_CLASSES]}
        column.meanings = MEANINGS if odd else {}

    def _by_their_words(self, codes: set[str]) -> dict[str, str]:
        grade_of = _GRADE_OF.get(self.column.role.removesuffix("_after"), lambda text: None)
        words = {code.casefold(): folded(code.replace("(", " ")) for code in codes}
        grades = {code: grade_of(text) or "" for code, text in words.items()}
        keeps_them_apart = len(set(grades.values())) == len(set(words.values()))
        return grades if all(grades.values()) and keeps_them_apart else {}

    def _meaning(self, code: str) -> str:
        key = code.casefold()
        return self.chosen.get(key) or self.labelled.get(key) or self.guessed.get(key, "")

    @property
    def is_understood(self) -> bool:
        return not self.has_classes or any(self.column.codes.values())

    def rating(self, row: int) -> float | None:
        cell = self.body.shown_cell(row, self.column)
        if meaning := self._meaning(cell.shown):
            return None if meaning == UNRATED else int(meaning)
        if says_nothing(cell) or (self.has_classes and cell.shown in self.column.codes):
            return None
        return rating_in(self.body, cell) or self.body.number(row, self.column.role)

    def mention(self) -> None:
        row, codes = self.body.header.bottom or 1, self.column.codes
        if self.guessed:
            grades = listed([f"{quote(code)} as {codes[code]}" for code in sorted(codes, key=codes.__getitem__)])
            self.body.warn(row, self.column, f"Its words are read as ratings from 1 to 5: {grades}.")
        elif self.has_classes and (unknown := [code for code, meaning in codes.items() if not meaning]):
            self.body.warn(
                row,
                self.column,
                f"Rows of the class {listed(list(map(quote, unknown)))} are not rated, since standards run their "
                "classes in opposite directions. To rate them, give each of the column's codes its rating.",
            )
