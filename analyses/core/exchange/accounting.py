"""The rule for every reader: a column that holds anything is understood, or named as not read, or asked about."""

from analyses.core.errors import Problem, quote
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading
from analyses.core.formatting import listed


def label_of(column: ColumnReading) -> str:
    return column.letter + (f" ({quote(column.heading)})" if column.heading else "")


def account_for_columns(reading: Reading, choices: Choices) -> None:
    """The last step of reading. A column that the user has set aside needs no warning, and is named all the same."""
    unread = [column for column in reading.columns if column.role == IGNORED and column.is_filled]
    set_aside = [column for column in unread if column.letter in choices.columns]
    passed_over = [column for column in unread if column not in set_aside]
    for column in (column for column in passed_over if column.question):
        advice = f"Say what it holds, or that it is to be ignored: {column.letter}={IGNORED}."
        reading.problems.append(Problem(f"Column {label_of(column)} is not read. {column.question} {advice}"))
        reading.document = None
    if unasked := [column for column in passed_over if not column.question]:
        reading.warnings.insert(0, f"{_named(unasked)} not read.")
    if set_aside:
        reading.notes.append(f"{_named(set_aside)} not read, as you chose.")


def _named(columns: list[ColumnReading]) -> str:
    labels = listed(list(map(label_of, columns)), len(columns))
    return f"Columns {labels} are" if columns[1:] else f"Column {labels} is"
