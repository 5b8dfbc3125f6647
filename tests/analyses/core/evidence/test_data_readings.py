"""What the preview of a file of data shows, and what its choices change."""

from analyses.core.exchange.files import read_file
from analyses.core.exchange.reading import Choices
from vmea_web.kinds import DOCUMENT_KINDS


def test_a_file_of_data_becomes_a_document_with_its_settings():
    choices = Choices(kind="sample", settings={"log": True}, columns={"B": "values"})
    reading = read_file(b"a,b\n1.5,2\n3,4", "Breaks.csv", choices, DOCUMENT_KINDS)
    document = reading.accepted()
    assert (document.name, document.log, document.values.tolist()) == ("Breaks", True, [2, 4])
    assert reading.warnings == ["Column A (“a”) is not read."]
