import pytest

from analyses.core.errors import Refused
from analyses.core.validation import read_json


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_as_editors_save_it(encoding):
    assert read_json('{"name": "Våg"}\r\n'.encode(encoding)) == {"name": "Våg"}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b'{\n"a": 1,}', "line 2"),
        (b'{"a": 1, "a": 2}', "stands twice"),
        ('{"a": "Våg"}'.encode("cp1252"), "UTF-8"),
        (b"[" * 100_000, "nested too deeply"),
        (b"9" * 10_000, "thousands of digits"),
        (b" " * 5_000_001, "at most 5 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_malformed_json_is_refused_with_its_cause(content, words):
    with pytest.raises(Refused, match=words):
        read_json(content)
