"""Which rows of a VMEA sheet are sources, and which are headings, totals or notes.

Where it cannot be told, a row is a source: a blank source stops the verdict, while a dropped one would flatter it.
"""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Literal

from analyses.core.errors import quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.headings import plain
from analyses.core.exchange.table_columns import CROSSED, RESULTS
from analyses.core.formatting import listed
from analyses.core.sheets.numbers import is_blank, is_number

# A minus sign directly before a digit belongs to the name, as in "-40 °C".
_BULLET = re.compile(r"[•·▪◦‣●○]\s*|[-–—*]\s+|[-–—](?=[^\W\d])")
_TOTAL = {"total", "totals", "subtotal", "sum", "summa", "delsumma", "totalt", "summe", "gesamt", "σ", "overall"}
_TOTAL_IF_ALONE = {"combined", "resulting", "rss"}  # "Combined load" is a source
_FILLERS = re.compile("sub|grand|uncertaint(y|ies)|vrpn|of|for|all|sources|group|no|osäkerhet|variation|standard")
_STATISTIC = re.compile(r"(average|mean|median|max|maximum|min|minimum|medel\w*)( scores?| values?)?")
_SETTING = re.compile(r"(nominal|required|target) .*|(.* )?(safety factor|margin|reliability index)")
_REMARK = re.compile(r"(notes?|nb|source|remarks?|comments?)\s*:|[*#]|//|\(?\d\)", re.IGNORECASE)


@dataclass
class Line:
    row: int
    use: Literal["source", "group", "total", "left-out"]
    name: str = ""
    group: str = ""  # for a total: the group that it sums, or blank for the whole
    reason: str = ""


class _Sorter:
    def __init__(self, body: Body, closing: Mapping[int, str]) -> None:
        self.body, self.lines, self.closing = body, list[Line](), closing
        self.group = self.last_group = ""
        self.after_total = False
        self.by_position: list[int] = []
        judged = [row for row in body.rows if self.has_inputs(row)]
        self.last_judged = max(judged, default=0)
        whole = [row for row in judged if self.has(row, "sensitivity") and self.has(row, "size")]
        self.last_source = max((row for row in whole if not _STATISTIC.fullmatch(plain(self.name(row)))), default=10**7)
        self.totals = [row for row in body.rows if self.says_total(self.name(row) or self.label(row))]
        self.following = dict(pairwise(body.rows))
        self.merged_across = {top for top, left, _, right in body.sheet.merges if right > left}
        self.uses: set[str] = set()
        self.input_sums: dict[str | None, list[float]] = defaultdict(lambda: [0, 0, 0])  # by group: rows, c and s
        self.sources_are_marked = bool(judged) and sum(map(self.is_marked, judged)) > len(judged) / 2
        self.sources_are_bold = any(body.cell(row, "name").is_bold for row in judged[:1])
        self.group_names = {plain(body.text(row, "group")) for row in body.rows} - {""}
        self.summed = {self.what_is_summed(self.name(row)) for row in self.totals} - {""}
        self.groups_in_totals = set(map(self.what_is_summed, self.group_names))
        self.headings_stand_out = any(self.stands_out(row) for row in body.rows if self.is_bare(row))
        groups = [body.cell(row, "group").shown for row in judged]
        # Each group named once, at its first row, means that the rows below belong to it.
        self.groups_run_down = not body.sections.is_own and len(set(groups) - {""}) == len(groups) - groups.count("")

    def name(self, row: int) -> str:
        name = self.body.text(row, "name")
        return name if self.is_exported(row) or not (bullet := _BULLET.match(name)) else name[bullet.end() :]

    def label(self, row: int) -> str:
        """Text to the left of the names, where headings and totals often start."""
        names = self.body.column("name")
        cells = self.body.sheet.rows[row].items()
        texts = [cell.shown for column, cell in cells if names and column < names.number and not is_number(cell)]
        return texts[0] if texts and not self.has(row, "sensitivity") else ""

    def is_exported(self, row: int) -> bool:
        return is_number(self.body.cell(row, "order"))

    def has(self, row: int, role: str) -> bool:
        roles = [role]
        if role == "size":  # a budget may give it as a limit, or only as a contribution
            roles = [each for each in ("size", "quoted") if self.body.column(each)] or ["uncertainty"]
        return row not in self.closing and any(not is_blank(self.body.cell(row, each)) for each in roles)

    def has_inputs(self, row: int) -> bool:
        return self.has(row, "sensitivity") or self.has(row, "size")

    def is_marked(self, row: int) -> bool:
        text = self.body.cell(row, "name").text
        return bool(_BULLET.match(text.strip())) or text[:1].isspace()

    def is_bare(self, row: int) -> bool:
        described = any(self.has(row, role) for role in ("class", "t", "unit", *CROSSED))
        return not (self.has_inputs(row) or described or self.is_exported(row) or self.says_total(self.name(row)))

    def stands_out(self, row: int) -> bool:
        cell, name = self.body.cell(row, "name"), self.name(row)
        return (
            (cell.is_bold and not self.sources_are_bold)
            or (self.sources_are_marked and not self.is_marked(row))
            or name.endswith(":")
            or row in self.merged_across
        )

    @staticmethod
    def says_total(name: str) -> bool:
        words = plain(name).split()
        is_alone = bool(_TOTAL_IF_ALONE & set(words)) and not _Sorter.what_is_summed(name)
        return is_alone or bool(_TOTAL & {*words[:2], *words[-1:]})

    @staticmethod
    def what_is_summed(name: str) -> str:
        words = (word for word in plain(name).split() if word not in _TOTAL | _TOTAL_IF_ALONE)
        return " ".join(word for word in words if not _FILLERS.fullmatch(word))

    def sums_the_inputs(self, row: int) -> bool:
        """Some sheets add up the columns of scores too."""
        own = [self.value(row, role) for role in ("sensitivity", "size")]
        sums = (self.input_sums[group] for group in (None, self.group))
        return any(count > 1 and all(map(partial(math.isclose, rel_tol=1e-3), own, totals)) for count, *totals in sums)

    def add(self, row: int) -> None:
        self.lines.append(line := self.close(row) if row in self.closing else self.sort(row))
        self.uses.add(line.use)
        if line.use == "source":
            self.last_group = line.group
            for sums in (self.input_sums[None], self.input_sums[line.group]) if self.totals else ():
                sums[:] = sums[0] + 1, sums[1] + self.value(row, "sensitivity"), sums[2] + self.value(row, "size")

    def value(self, row: int, role: str) -> float:
        return figure.value if (figure := self.body.figure(row, role, quietly=True)) else 0.0

    def is_total(self, row: int, name: str) -> bool:
        """A source's own name may begin with "Total", so the name alone is not enough."""
        if not self.says_total(name):
            return False
        summed = self.what_is_summed(name)
        is_plain = summed in ("", self.what_is_summed(self.group)) or summed in self.groups_in_totals
        if self.has(row, "sensitivity"):
            return is_plain and self.sums_the_inputs(row)
        is_midway = self.has(row, "size") and row < self.last_judged and not (self.group or self.last_group)
        if is_midway and plain(name) not in _TOTAL and "sub" not in plain(name):
            return False
        has_results = any(self.value(row, role) for role in RESULTS)
        return is_plain or (has_results and not self.has_inputs(row))

    def close(self, row: int) -> Line:
        self.after_total = row > self.last_judged
        return Line(row, "left-out", reason=self.closing[row])

    def sort(self, row: int) -> Line:
        body, name = self.body, self.name(row)
        own_group = body.text(row, "group") or ("" if name else self.label(row))
        if self.is_exported(row):
            return Line(row, "source", name, own_group)
        if body.repeats_header(row):
            body.warn(row, None, "The headings come again. Check that what follows is the same table.")
            return Line(row, "left-out", reason="It repeats the headings.")
        if self.is_total(row, name or own_group):
            return self.total(row, name or own_group)
        if not name:
            return self.nameless(row, own_group)
        is_whole = self.has(row, "sensitivity") and self.has(row, "size")
        if self.after_total and not is_whole:
            body.warn(row, None, f"{quote(name)} stands under the total, and is left out.")
            return Line(row, "left-out", reason="It stands under the total.")
        if self.is_afterword(row, name, is_whole=is_whole):
            body.warn(row, None, f"{quote(name)} is taken for a figure about the table, and left out.")
            return Line(row, "left-out", reason="It is a figure about the table.")
        if self.is_bare(row) and not own_group and (line := self.bare(row, name)):
            return line
        if self.after_total or (self.says_total(name) and not self.what_is_summed(name)):
            body.warn(row, None, f"{quote(name)} has inputs, and so counts as a source. Check that it is no total.")
        if own_group and self.groups_run_down:
            self.group = own_group
        return Line(row, "source", name, own_group or self.group)

    def is_afterword(self, row: int, name: str, *, is_whole: bool) -> bool:
        """An average of the columns, or a nominal value that is set apart under them."""
        if _STATISTIC.fullmatch(plain(name)):
            return row > self.last_source
        is_apart = any(above not in self.body.sheet.rows for above in range(self.last_source, row)[:50])
        return not is_whole and self.has_inputs(row) and is_apart and bool(_SETTING.fullmatch(plain(name)))

    def total(self, row: int, name: str) -> Line:
        summed = self.what_is_summed(name)
        last_group = self.last_group
        follows_sources = bool(self.lines) and self.lines[-1].use == "source"
        more_totals = bool(self.totals) and self.totals[-1] > row
        is_part = bool(summed) or "sub" in plain(name) or (follows_sources and bool(last_group) and more_totals)
        self.after_total = not is_part and not more_totals
        self.group = ""
        return Line(
            row, "total", name, last_group if is_part else "", "It is a subtotal." if is_part else "It is the total."
        )

    def nameless(self, row: int, own_group: str) -> Line:
        if self.has(row, "sensitivity") or (self.has(row, "size") and row < self.last_judged):
            return Line(row, "source", "", own_group or self.group)  # the document refuses it, at this cell
        if own_group and not self.has_inputs(row):
            self.group = own_group
            return Line(row, "group", own_group, reason="It names a group and nothing else.")
        if self.has_inputs(row):
            self.body.warn(row, None, "This row has a size and no name. It is taken for the total, and left out.")
        return Line(row, "left-out", reason="It has no name.")

    def bare(self, row: int, name: str) -> Line | None:
        """A name with nothing beside it: a heading, a remark, or (None) a source that is not judged yet."""
        if not plain(name) and not self.body.sections.is_own:
            return Line(row, "left-out", reason="It has no letter or digit.")
        is_summed = self.what_is_summed(name) in self.summed
        if (
            row > self.last_judged > 0
            and not self.is_marked(row)
            and not (self.stands_out(row) and row < self.body.rows[-1])
        ):
            if _REMARK.match(name) or (row - 1) not in self.body.sheet.rows:
                self.body.warn(row, None, f"{quote(name)} is taken for a remark under the table, and left out.")
                return Line(row, "left-out", reason="It is a remark under the table.")
            return None
        if not (self.stands_out(row) or is_summed):
            opens_table = "source" not in self.uses or "group" in self.uses
            leads_sources = row in self.following and self.has_inputs(self.following[row])
            if self.headings_stand_out or self.group_names or not (opens_table and leads_sources):
                return None
            self.by_position.append(row)
        self.group = "" if self.body.sections.is_own and name == "No group" else name.removesuffix(":").strip()
        return Line(row, "group", self.group, reason="It has no inputs, and heads the rows under it.")


def sort_rows(body: Body, closing: Mapping[int, str] | None = None) -> list[Line]:
    """`closing` are rows that are known to be no sources, each with the reason."""
    sorter = _Sorter(body, closing or {})
    for row in body.rows:
        sorter.add(row)
    if rows := sorter.by_position:
        names = listed([f"{quote(sorter.name(row))} (row {row})" for row in rows])
        advice = "Check that none is a source that has not been judged."
        body.reading.warnings.append(f"Read as headings of groups, since they have no inputs: {names}. {advice}")
    return sorter.lines
