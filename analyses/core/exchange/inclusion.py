"""A column that says which rows count, such as "Include?" or a status of "obsolete"."""

import re

from analyses.core.errors import quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import plain
from analyses.core.exchange.reading import Choices, ColumnReading
from analyses.core.formatting import listed
from analyses.core.sheets.numbers import is_blank

INCLUDE = "include"
INCLUDE_TITLE = "Whether the row counts"

_MEANINGS = {"in": "Counts", "out": "Is left out"}
_BLANK = "(blank)"
_IN = (
    r"include[ds]?|incl|used?|in use|active|enabled?|relevant|applicable|applies|consider(ed)?|counted|valid|fitted"
    r"|installed|aktiv|berücksichtig\w+|ingår|inkludera\w*|inclu[st]e?|inclure|actif|inclui\w+|activo"
)
_OUT = (
    r"exclude[d]?|excl|ignored?|omit(ted)?|skip(ped)?|disabled?|inactive|obsolete|deleted|removed|superseded|unused"
    r"|cancell?ed|inaktiv|entfällt|gestrichen|utgår|exclue?|exclui\w+"
)
_WHERE = r"( (in|from|for) .*| y n| yes no| row| source| part)?"
_YES = re.compile(r"y|yes|true|1|x|on|j|ja|oui|s[ií]|sim|wahr|sant|[×✓✔☑☒✅]")
_NO = re.compile(r"n|no|false|0|off|nein|nej|non|não|falsch|falskt|☐")


def _by_word(code: str) -> str | None:
    words = plain(code)
    if re.fullmatch(rf"{_OUT}|(not|do not|nicht|ej|non) ({_IN})", words):
        return "out"
    return "in" if re.fullmatch(_IN, words) else None


def _meaning(code: str, column: ColumnReading) -> str | None:
    yes, no = ("out", "in") if _names_those_left_out(column) else ("in", "out")
    mark = code.casefold()
    return yes if _YES.fullmatch(mark) else no if _NO.fullmatch(mark) else _by_word(code)


def _names_those_left_out(column: ColumnReading) -> bool:
    return bool(re.fullmatch(rf"({_OUT}|not ({_IN})){_WHERE}", plain(column.heading)))


def says_what_counts(body: Body, column: ColumnReading) -> bool:
    """A status such as "open" or "checked" does not."""
    heading, codes = plain(column.heading), {cell.shown for cell in body.sample(column)}
    if body.sections.is_own or body.meaning(column):
        return False
    if _names_those_left_out(column) or re.fullmatch(rf"({_IN}){_WHERE}|in (the )?(budget|total|scope)", heading):
        return any(_meaning(code, column) for code in codes)
    is_status = re.fullmatch(r"(.* )?(status|state|statut|estado)", heading)
    return bool(is_status) and any(_meaning(code, column) == "out" for code in codes)


def rows_left_out(body: Body, rows: list[int], choices: Choices) -> dict[int, str]:
    """Each with the reason. To drop a row flatters the result, so a mark that is not known is asked about."""
    if not (column := body.column(INCLUDE)):
        return {}
    body.settle_codes(INCLUDE, rows, choices, _MEANINGS, lambda code: _meaning(code, column))
    codes = {row: _BLANK if is_blank(body.shown_cell(row, column)) else body.text(row, INCLUDE) for row in rows}
    if _BLANK in codes.values():
        usual = "" if "in" in column.codes.values() and not _names_those_left_out(column) else "in"
        column.codes[_BLANK] = choices.codes.get(column.letter, {}).get(_BLANK) or usual
    for code in (code for code, meaning in column.codes.items() if not meaning):
        first = next(row for row in rows if codes[row] == code)
        body.refuse(first, column, f"Say what the code {quote(code)} means: the row counts (in), or is left out (out).")
    out = [row for row in rows if column.codes[codes[row]] == "out"]
    if out:
        names = listed([f"{quote(body.text(row, 'name', ' '))} (row {row})" for row in out])
        body.warn(body.header.bottom or 1, column, f"Left out, as this column says: {names}.")
    return dict.fromkeys(out, f"Column {column.letter} says that it does not count.")
