"""How a worksheet's page is sorted, filtered and grouped. It is all in the address, so a view can be shared."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Self
from urllib.parse import urlencode

from django.http import QueryDict

from analyses.core.fmea.document import WorksheetHeader
from analyses.core.fmea.evaluation import priority

if TYPE_CHECKING:
    from analyses.fmea.rows import Column, Row

SHOWN = {
    "": "All rows",
    "critical": "To look at first",
    "unverified": "Critical, and nothing verifies it",
    "failing": "Its verification fails or is open",
    "unacceptable": "In the unacceptable zone",
    "unrated": "Still to rate",
}

_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")
_STAYING = re.compile(r"([0-9]{1,18})\.([0-9]{1,5})")


@dataclass(frozen=True)
class Sorting:
    """For a column's heading."""

    address: str  # of the next order
    direction: str  # the present one, as `aria-sort` names it


def _naturally(value: str | float | None, *, as_numbers: bool) -> list[Any]:
    """So that FM-9 comes before FM-10."""
    if not isinstance(value, str):
        return [value]
    if as_numbers:
        return [float(value)]
    return [int(part) if at % 2 else part for at, part in enumerate(re.split(r"([0-9]{1,18})", value.casefold()))]


@dataclass(frozen=True)
class Arrangement:
    is_register: bool = False
    q: str = ""
    show: str = ""
    severity: int | None = None  # with `occurrence`, a cell of the matrix
    occurrence: int | None = None
    sort: str = ""  # a column's name, after a minus for the largest first
    group: bool = False
    hide: tuple[str, ...] = ()
    # By id: the line of each row that the user has worked in, which must not move or vanish under their hands.
    staying: dict[int, int] = field(default_factory=dict)

    @classmethod
    def read(cls, query: QueryDict | None, header: WorksheetHeader, *, is_open: bool) -> Self:
        """What makes no sense, as in a link from before the scales changed, is left out."""
        query, highest = query or QueryDict(), header.highest()

        def step(rating: str) -> int | None:
            return {str(at): at for at in range(1, highest[rating] + 1)}.get(query.get(rating, ""))

        staying = _STAYING.findall(query.get("stay", "")) if is_open else []
        return cls(
            is_register=header.layout != "fmea",
            q=query.get("q", "").strip()[:200],
            show=show if (show := query.get("show", "")) in SHOWN else "",
            severity=step("severity"),
            occurrence=step("occurrence"),
            sort=query.get("sort", ""),
            group=bool(query.get("group")),
            hide=tuple(query.getlist("hide")),
            staying={int(row): int(line) for row, line in staying},
        )

    @property
    def is_filtered(self) -> bool:
        return bool(self.q or self.show or self.severity or self.occurrence)

    @property
    def is_grouped(self) -> bool:
        return self.group or (self.is_register and not self.sort)

    @property
    def address(self) -> str:
        names = ("q", "show", "severity", "occurrence", "sort", "group", "hide")
        return "?" + urlencode({name: value for name in names if (value := getattr(self, name))}, doseq=True)

    @property
    def unfiltered(self) -> Self:
        return replace(self, q="", show="", severity=None, occurrence=None)

    @property
    def of_unverified(self) -> Self:
        return replace(self.unfiltered, show="unverified")

    def sorting_by(self, column: "Column") -> Sorting:
        """Numbers begin with the largest. The third click gives the worksheet's own order again."""
        up, down = column.name, f"-{column.name}"
        first, second = (down, up) if column.kind in ("rating", "figure") else (up, down)
        following = {first: second, second: ""}.get(self.sort, first)
        return Sorting(replace(self, sort=following).address, {up: "ascending", down: "descending"}.get(self.sort, ""))

    def admits(self, row: "Row", columns: Sequence["Column"]) -> bool:
        if self.severity not in (None, row.mode.severity) or self.occurrence not in (None, row.mode.occurrence):
            return False
        if self.show and not self._is_shown(row):
            return False
        values = (row.value(column) for column in columns if self.q)
        text = " ".join(value for value in values if isinstance(value, str)).casefold()
        return all(word in text for word in self.q.casefold().split())

    def _is_shown(self, row: "Row") -> bool:
        return {
            "critical": row.outcome.critical,
            "unverified": row.outcome.critical and row.trace.state == "unverified",
            "failing": row.trace.state in ("fails", "open"),
            "unacceptable": row.outcome.zone == "unacceptable",
            "unrated": priority(row.mode, row.header.layout) is None,
        }[self.show]

    def in_order(self, rows: list["Row"], columns: Sequence["Column"]) -> list["Row"]:
        """Blanks come last, in either direction."""
        if not (column := next((each for each in columns if each.name == self.sort.removeprefix("-")), None)):
            return rows
        filled = [row for row in rows if row.value(column)]
        as_numbers = column.is_own and all(_NUMBER.fullmatch(str(row.value(column))) for row in filled)
        filled.sort(
            key=lambda row: _naturally(row.value(column), as_numbers=as_numbers), reverse=self.sort.startswith("-")
        )
        return [*filled, *(row for row in rows if not row.value(column))]
