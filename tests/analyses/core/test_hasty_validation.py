import tracemalloc

import pytest
from hypothesis import given
from pydantic import ValidationError

from analyses.core.errors import MAX_PROBLEMS, Refused
from analyses.core.fields import Input, Name
from analyses.core.hasty_validation import hasty_validator
from analyses.core.table.document import TableDocument
from analyses.core.validation import validate
from tests.support.strategies import tables
from vmea_web.kinds import DOCUMENT_KINDS


class Row(Input):
    name: Name
    group: Name


class Rows(Input):
    rows: list[Row] = []
    by_name: dict[str, Row] = {}


MANY_KEYS = {f"key {number}": 0 for number in range(100_000)}
SOUND = {"name": "A", "group": "B"}


@pytest.mark.parametrize(
    ("data", "first"),
    [
        ({"rows": [{}] * 200_000}, "rows/0/name: This is required."),
        ({"by_name": MANY_KEYS}, "by_name/key 0: Give an object, not 0."),
        (MANY_KEYS, "key 0: Unknown key. Check its spelling."),
        ({"rows": [SOUND, {**MANY_KEYS, **SOUND}]}, "rows/1/key 0 (“A”): Unknown key. Check its spelling."),
    ],
)
def test_many_faults_cost_no_more_memory_than_a_few(data, first):
    tracemalloc.start()
    with pytest.raises(Refused) as refusal:
        validate(Rows, data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (str(refusal.value.problems[0]), peak < 5_000_000) == (first, True)


def test_a_fault_at_the_end_of_a_long_list_is_found():
    with pytest.raises(Refused, match=r"rows/30000/group .*: This is required"):
        validate(Rows, {"rows": [*[SOUND] * 30_000, {"name": "A"}]})


def test_a_small_document_has_all_its_faults_named():
    with pytest.raises(Refused) as refusal:
        validate(Rows, {"rows": [{}] * 100})
    assert len(refusal.value.problems) == MAX_PROBLEMS


@given(tables())
def test_it_gives_what_the_model_gives(document):
    data = document.model_dump(mode="json")
    assert hasty_validator(TableDocument).validate_python(data) == TableDocument.model_validate(data)


@pytest.mark.parametrize("kind", DOCUMENT_KINDS)
def test_every_kind_of_document_stops_at_the_first_unknown_keys(kind):
    with pytest.raises(ValidationError) as error:
        hasty_validator(DOCUMENT_KINDS[kind].document).validate_python(MANY_KEYS)
    assert MAX_PROBLEMS <= error.value.error_count() < 2 * MAX_PROBLEMS
