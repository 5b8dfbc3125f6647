"""Which column of data holds what: by the user's choice, then by heading, then by order where nothing else can be."""

import re
from collections.abc import Mapping, Sequence

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.sheets import run_outs
from analyses.core.sheets.data_layout import NO_COLUMN, DataColumn, Wanted, has_unit, refuse_unit_in
from analyses.core.sheets.data_units import seems_scaled
from analyses.core.sheets.heading_units import is_unit, measure_in

IGNORED, UNIT, CLOCK = "ignored", "unit", "clock"
DATE_PARTS = {
    "year": ("Year", r"yy|yyyy|yr|year|jahr|år|ann[ée]e|an|a[ñn]o"),
    "month": ("Month", r"mm|mo|mon|month|monat|månad|mois|m[eê]s"),
    "day": ("Day", r"dd|dy|day|tag|dag|jour|d[ií]a"),
    "day_of_year": ("Day of the year", r"doy|day.?of.?(the.?)?year|julian.?day|jday|yday"),
    "hour": ("Hour", r"hh|hr|hour|stunde|timme|heure|hora"),
    "minute": ("Minute", r"mm|mn|mi|min|minute?|minuto"),
    "second": ("Second", r"ss|sec|seconde?|sekunde?|segundo"),
}

_COUNTER = re.compile(
    r"^(#|no\.?|nr\.?|id|index|run|test|sample|number|record|scan|year|jahr|år|ann[ée]e|a[ñn]o|season|winter|unit"
    r"|serial|probe|prov|versuch|[ée]prouvette|essai|probeta|amostra|muestra)$|specimen$|\b(no|nr|id)\b"
)
_COUNT = re.compile(
    r"counts?|qty\.?|quantity|occurrences|replicates|multiplicity|anzahl.*|stück(zahl)?|antal.*|effectifs?|nombre d.*"
    r"|quantité|cantidad|quantidade|contagem|recuento|(number|no\.?|num|n|#) ?(of|in) (?!cycle|revers).+|specimens"
)
_FREQUENCY = re.compile(r"freq(uency|\.)?|häufigkeit|frekvens|fr[ée]quence|frecuencia|frequ[eê]ncia")
_MAYBE_A_COUNT = re.compile(r"n|f|num|number|nombre|tested|units|times|repeats|.*\bcounts?\b.*")
_UNIT_HEADING = re.compile(r"(.*[ _])?(units?|uom|einheit|enhet|unités?|unidad(es|e)?)( of measure\w*)?")
_VALIDITY = re.compile(r"((is|in)[ _]?)?valid\w*|exclude\w*|include\w*|outlier|reject\w*|discard\w*|(un)?gültig|giltig")
_QUALITY = re.compile(r"(?<![a-z])(qc|qa|qf|qartod)|qc$|flag|qualit[yäé]|kvalitet|calidad")
_LIFE = re.compile(r"life|lives|hours|cycles|time|\bttf\b|\bage\b|lebensdauer|livslängd|durée|vida")


def _ambiguous(wanted: Sequence[Wanted], columns: list[DataColumn]) -> Refused:
    has = f"It could be {listed(list(map(str, columns)))}." if columns else "No column is left for it."
    example = f"{columns[0].letter if columns else 'B'}={wanted[0].key}"
    titles = listed([quote(each.title) for each in wanted])
    return Refused.because(
        f"Which column holds {titles}? {has} Say which, as in {example}, or give it that heading.", "columns"
    )


def _counts_rows(column: DataColumn) -> bool:
    return set(column.steps()) == {1} and len(column.numbers) > 2


def _is_whole(column: DataColumn, low: float = 0, high: float = 1e18) -> bool:
    return bool(column.numbers) and all(number % 1 == 0 and low <= number <= high for number in column.numbers)


def _may_count(column: DataColumn) -> bool:
    if _COUNT.fullmatch(column.name):
        return bool(column.numbers)
    is_plain = column.unit("") in ("", "%")
    is_share = _FREQUENCY.search(column.name) and is_plain and bool(column.numbers)
    return is_share or bool(_MAYBE_A_COUNT.fullmatch(column.name) and _is_whole(column) and not _counts_rows(column))


class Roles:
    def __init__(self, wanted: Sequence[Wanted], columns: list[DataColumn]) -> None:
        self.wanted, self.columns = wanted, columns
        self.found: dict[str, DataColumn] = {}
        self.absent: set[str] = set()  # roles that the user says no column has
        self.set_aside: list[DataColumn] = []
        self.timed = next((each for each in wanted if each.holds in ("date", "time")), None)
        self.titles = {each.key: each.title for each in wanted}
        further = {UNIT: "Unit of each value"} if any(each.unit is not None for each in wanted) else {}
        if self.timed:
            further |= {key: title for key, (title, _) in DATE_PARTS.items()} | {CLOCK: "Time of day"}
        self.further = {key: title for key, title in further.items() if key not in self.titles}
        self.titles |= self.further | {IGNORED: "Not read"}

    def _column(self, letter: str, title: str) -> DataColumn:
        for column in self.columns:
            if column.letter == letter.upper():
                return column
        last = self.columns[-1].letter
        raise Refused.because(f"{title}: give a column's letter from A to {last}, not {quote(letter)}.", "columns")

    def _title(self, role: str) -> str:
        if role not in self.titles:
            raise Refused.because(
                f"There is nothing called {quote(role)} to read. Choose from {listed(list(self.titles), 20)}.",
                "columns",
            )
        return self.titles[role]

    def choose(self, roles: Mapping[str, str]) -> None:
        """A role for each letter."""
        for letter, role in roles.items():
            column = self._column(letter, self._title(role))
            if role == IGNORED:
                self.set_aside.append(column)
            elif (other := self.found.setdefault(role, column)) is not column:
                raise Refused.because(f"Columns {other} and {column} cannot both be {quote(role)}.", "columns")

    def choose_by_key(self, letters: Mapping[str, str]) -> None:
        """A letter, or "none", for each role."""
        required = [each.key for each in self.wanted if each.is_required]
        for role, letter in letters.items():
            title = self._title(role)
            if letter.casefold() == NO_COLUMN and role not in required:
                self.absent.add(role)
            else:
                self.found[role] = self._column(letter, title)

    def _free(self) -> list[DataColumn]:
        taken = {*self.found.values(), *self.set_aside}
        return [column for column in self.columns if column not in taken and column.filled]

    def _lacks(self, role: str) -> bool:
        return role in self.titles and role not in self.found and role not in self.absent

    def _named_parts(self) -> dict[str, DataColumn]:
        parts = {role: column for role, column in self.found.items() if role in self.further}
        for column in (each for each in self._free() if each.numbers and not each.is_dated):
            names = (role for role, (_, words) in DATE_PARTS.items() if re.fullmatch(words, column.name))
            if role := next((role for role in names if role not in parts), None):
                parts[role] = column
        return parts

    def _date_parts(self) -> dict[str, DataColumn]:
        """The columns that make up a date between them, if any do."""
        parts = self._named_parts()
        if "year" in parts and {"month", "day_of_year"} & parts.keys():
            return parts
        if "year" in parts and "day" in parts and max(parts["day"].numbers) > 31:
            return {("day_of_year" if role == "day" else role): column for role, column in parts.items()}
        if any(column.heading for column in self.columns):
            return {}
        parts, ranges = {}, {"year": (1800, 2200), "month": (1, 12), "day": (1, 31), "hour": (0, 24), "minute": (0, 59)}
        for (role, bounds), column in zip(ranges.items(), self._free()[:-1], strict=False):
            if not _is_whole(column, *bounds):
                break
            parts[role] = column
        return parts if len(parts) > 2 else {}

    def _assign_time(self, timed: Wanted) -> None:
        if timed.key in self.absent:
            return
        if self._lacks(timed.key) and "year" not in self.found:
            whole = [each for each in self._free() if each.is_dated] or [each for each in self._free() if each.is_clock]
            if whole and (whole[0].is_dated or not self._date_parts()):
                self.found[timed.key] = whole[0]
        if self._lacks(timed.key):
            self.found |= self._date_parts()
        elif self.found[timed.key].is_dated and not any(":" in cell.shown for cell in self.found[timed.key].filled[:3]):
            self.found |= {role: each for role, each in self._named_parts().items() if role in ("hour", "minute")}
        date = self.found.get("year") or self.found.get(timed.key)
        if date and "hour" not in self.found and self._lacks(CLOCK) and (date.is_dated or "year" in self.found):
            for column in self._free():
                is_digits = re.match(r"hh:?mm|hrmn|hour.?min|time$", column.name) and _is_whole(column, 0, 2400)
                if column.is_clock or (is_digits and max(column.numbers) > 24):
                    self.found[CLOCK] = column
                    break

    def _measured(self) -> list[DataColumn]:
        parts = self._date_parts().values()
        return [
            column
            for column in self._free()
            if column.is_numeric and column not in parts and not column.is_dated and not column.is_clock
        ]

    def _by_heading(self, each: Wanted) -> list[DataColumn]:
        taken = {*self.found.values(), *self.set_aside}
        if each.holds == "run-out":
            marked = [
                column
                for column in self.columns
                if column not in taken
                and run_outs.marks_run_outs(column.heading.casefold(), column.cells)
                and (each.marks_on == "cycles" or not run_outs.only_passes(column.cells))
            ]
            marked.sort(key=lambda column: not run_outs.is_status_heading(column.heading.casefold()))
            is_needed = len(self._measured()) <= len(self._lacking())  # as "Result" over scores of 0 to 2
            return [column for column in marked if not (is_needed and column.is_numeric)][:1]
        empty = [column for column in self.columns if column not in taken and not column.filled]
        named = [column for column in [*self._measured(), *empty] if each.is_called(column.heading)]
        fitting = named or [column for column in self._measured() if each.fits(column.heading)]
        if each.holds == "time":  # a counter of samples is no time, and each channel may have its own
            return fitting[:1] if len({column.heading for column in fitting}) == 1 else fitting
        if each.holds == "date":
            return [column for column in fitting if not _COUNTER.search(column.name)]
        return self._narrowed(each, [c for c in fitting if not _COUNT.fullmatch(c.name)])

    def _narrowed(self, each: Wanted, columns: list[DataColumn]) -> list[DataColumn]:
        if each.measure and len(columns) > 1:
            measured = [column for column in columns if measure_in(column.heading)]
            columns = (
                [column for column in measured if measure_in(column.heading) == each.measure] or measured or columns
            )
        if each.unit and len(columns) > 1:
            columns = [c for c in columns if units.are_alike(c.unit(each.unit), each.unit)] or columns
        return columns

    def _lacking(self) -> list[Wanted]:
        is_dated = "year" in self.found and self.timed
        return [
            each
            for each in self.wanted
            if each.is_required and each.key not in self.found and not (is_dated and each is self.timed)
            if not (each.holds == "run-out" and self.is_tallied)
        ]

    @property
    def is_tallied(self) -> bool:
        """Whether a row counts the outcomes at one level, and is no single specimen."""
        return any(each.holds == "tally" and each.key in self.found for each in self.wanted)

    def _assign_tallies(self) -> None:
        tallies, named = [each for each in self.wanted if each.holds == "tally"], dict[str, DataColumn]()
        if not tallies or any(each.holds == "run-out" and each.key in self.found for each in self.wanted):
            return
        for each in (each for each in tallies if self._lacks(each.key)):
            free = [column for column in self._measured() if _is_whole(column) and column not in named.values()]
            if len(fitting := [column for column in free if each.fits(column.heading)]) == 1:
                named[each.key] = fitting[0]
        # Only 0 and 1 may as well mark single specimens.
        counts = [column for column in named.values() if max(column.numbers) > 1]
        is_numbering = all(_counts_rows(column) and column.numbers[0] == 1 for column in counts)
        if self.is_tallied or (len(named) > 1 and not is_numbering):
            self.found |= named
        if self.is_tallied:
            self.absent |= {each.key for each in self.wanted if each.holds in ("run-out", "count")}

    def _refuse_units_in_cells(self) -> None:
        lacking = self._lacking()
        for column in (column for column in self._free() if column.mostly(has_unit)):
            is_needed = len([each for each in self._measured() if not _COUNTER.search(each.name)]) < len(lacking)
            if is_needed or any(each.fits(column.heading) for each in lacking) or _LIFE.search(column.name):
                refuse_unit_in(next(filter(has_unit, column.filled)))

    def _assign_count(self, each: Wanted) -> None:
        measured = [column for column in self._measured() if not _COUNTER.search(column.name) or _may_count(column)]
        is_sample = sum(other.is_required for other in self.wanted) == 1  # elsewhere a frequency is the test rig's
        for column in measured if len(measured) > len(self._lacking()) else ():
            is_frequency = is_sample and _FREQUENCY.fullmatch(column.name) and not column.unit("")
            if (_COUNT.fullmatch(column.name) or is_frequency) and _is_whole(column) and not _counts_rows(column):
                self.found[each.key] = column
                return

    def _assign_by_order(self) -> None:
        lacking = self._lacking()
        free = [column for column in self._measured() if not _COUNTER.search(column.name)]
        if len(others := [column for column in free if not _may_count(column)]) >= len(lacking):
            free = others
        if lacking and len(free) == len(lacking) + 1 and (steps := free[0].steps()):
            is_unnamed = not free[0].heading or free[0].heading.endswith(":1")
            if is_unnamed and set(steps) == {1}:
                free.pop(0)  # it counts rows or years
            elif is_unnamed and self.timed and self.timed.holds == "time" and self._lacks_time() and min(steps) > 0:
                self.found[self.timed.key] = free.pop(0)
        if len(lacking) == 1:
            free = self._narrowed(lacking[0], free)
        if lacking and len(free) != len(lacking):
            raise _ambiguous(lacking, free if len(free) > len(lacking) else [])
        self.found |= {each.key: column for each, column in zip(lacking, free, strict=False)}

    @property
    def is_record(self) -> bool:
        """Whether the file is dated, also where its dates are not read."""
        return "year" in self.found or bool(self._date_parts()) or any(column.is_dated for column in self.columns)

    def _lacks_time(self) -> bool:
        return bool(self.timed and self._lacks(self.timed.key) and "year" not in self.found)

    def assign(self) -> None:
        """What is found stays in `found`, also if the rest is refused."""
        chosen = set(self.found)
        self._assign_tallies()
        if self.timed:
            self._assign_time(self.timed)
        for each in sorted(self.wanted, key=lambda each: (each.holds == "number", bool(each.headings))):
            if (
                self._lacks(each.key)
                and each.holds not in ("count", "tally")
                and (each is not self.timed or self._lacks_time())
            ):
                if len(candidates := self._by_heading(each)) > 1:
                    raise _ambiguous([each], candidates)
                if candidates:
                    self.found[each.key] = candidates[0]
        for each in (each for each in self.wanted if each.holds == "count" and self._lacks(each.key)):
            self._assign_count(each)
        if self._lacking():
            self._refuse_units_in_cells()
        self._assign_by_order()
        if UNIT in self.further and self._lacks(UNIT) and (named := list(filter(self._holds_units, self._free()))):
            self.found[UNIT] = named[0]
        self._refuse_scaled(chosen)

    def _refuse_scaled(self, chosen: set[str]) -> None:
        for each in (each for each in self.wanted if each.headings and each.key in self.found.keys() - chosen):
            column = self.found[each.key]
            if each.unit != "cycles" and each.holds != "tally" and seems_scaled(column):
                advice = f"Give plain numbers, or choose it, as {column.letter}={each.key}, to take them as they are."
                raise Refused.because(f"Column {column} seems scaled. {advice}", "columns")

    def _holds_units(self, column: DataColumn) -> bool:
        if _UNIT_HEADING.fullmatch(column.name):  # which may also be the machine that was tested
            labels = [cell.shown for cell in column.filled]
            is_wanted = any(each.unit in labels for each in self.wanted)
            return is_wanted or (column.mostly(lambda cell: is_unit(cell.shown)) and not set(labels) <= set("ABCDEF"))
        # A specimen called A1 is no ampere.
        is_beside = any(other.index == column.index - 1 for other in self.found.values())
        return is_beside and column.mostly(
            lambda cell: len(cell.shown) > 1 and not re.fullmatch(r"\w-?\d", cell.shown) and units.is_known(cell.shown)
        )

    def _may_mark(self, marks: Wanted, column: DataColumn, codes: set[str]) -> bool:
        """Any few codes beside lives may tell the run-outs, in words that are not known here."""
        lives = self.found.get(marks.marks_on)
        are_lives = marks.marks_on == "cycles" or bool(
            lives and (_LIFE.search(lives.name) or units.is_time(lives.unit("h")))
        )
        are_few = (
            len(codes) <= 4 and len(codes) < len(column.cells) and (not column.is_numeric or _is_whole(column, 0, 2))
        )
        return (are_lives and are_few) or any(map(run_outs.names_an_outcome, codes))

    def question(self, column: DataColumn, *, is_whole: bool = True) -> str:
        """Why the result may be wrong if this column is not read. `is_whole` if all of its cells have been seen."""
        holding = {each.holds: each for each in self.wanted if each.key not in self.absent}
        codes = {run_outs.code_of(cell.shown) for cell in column.cells}
        is_timed = bool(self.timed) and not self._lacks_time()
        if (marks := holding.get("run-out")) and len(codes) > 1:
            is_status = run_outs.is_status_heading(column.heading.casefold()) and len(codes) <= 6
            is_flag = codes in ({"0", "1"}, {"true", "false"}) and (marks.marks_on == "cycles" or len(column.name) < 2)
            is_flag = is_flag or self._may_mark(marks, column, codes)
            if marks.key not in self.found and (is_status or is_flag) and not run_outs.only_passes(column.cells):
                return f"It may say which specimens did not fail, as {column.letter}={marks.key} would take it."
            if (
                column.is_numeric
                and run_outs.meanings_of(column.heading.casefold(), ["1"])["1"]
                and _is_whole(column, 0, 99)
            ):
                return "It may count failures or run-outs. Give a row for each outcome, with its count."
        is_rigs = _FREQUENCY.search(column.name) and sum(each.is_required for each in self.wanted) > 1
        count = holding.get("count")
        if _may_count(column) and not is_timed and not is_rigs and codes != {"1"} and "count" not in self.absent:
            if count and count.key not in self.found:
                return f"It may say how many times each row counts, as {column.letter}={count.key} would take it."
            if not count and self.timed:
                return "It may say how many times each row counts, and these data take every value on a row of its own."
        if self.timed and not is_timed:
            is_repeated = re.fullmatch(DATE_PARTS["year"][1], column.name) and 0 in column.steps()
            if is_repeated or (self.timed.fits(column.heading) and not _COUNTER.search(column.name)):
                return "It may say when each value was taken, in a form that cannot be read. Write 2026-12-31 18:00."
        if UNIT in self.further and UNIT not in self.absent and self._holds_units(column) and len(codes) > 1:
            return "It may give the unit of each value."
        is_verdict = _VALIDITY.fullmatch(column.name) or _QUALITY.search(column.name)
        may_reject = (is_verdict or (self.timed and column.name == "status")) and (len(codes) > 1 or not is_whole)
        return "It may say which rows are to be used. If so, first remove those that it rejects." if may_reject else ""
