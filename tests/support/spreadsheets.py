import io
import subprocess

import openpyxl
import pytest

from analyses.core.errors import Refused
from analyses.core.exchange.files import evaluate_reading, read_file
from analyses.core.exchange.reading import Choices
from vmea_web.kinds import DOCUMENT_KINDS


def read(content, **choices):
    return read_file(
        content.encode() if isinstance(content, str) else content, "file", Choices(**choices), DOCUMENT_KINDS
    )


def result_of(content, **choices):
    return evaluate_reading(read(content, **choices), DOCUMENT_KINDS).result


def refusal_of(content, **choices):
    with pytest.raises(Refused) as raised:
        read(content, **choices).accepted()
    return str(raised.value)


def workbook(*sheets, adjust=lambda sheet: None):
    """Written by openpyxl, which the product does not use. `adjust` gets the last sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet {number}")
        for row in rows:
            sheet.append(row)
    adjust(sheet)
    return saved(book)


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def through_libreoffice(folder, files, extension):
    """Each file, opened, recalculated and saved by LibreOffice."""
    for name, content in files.items():
        (folder / f"{name}.xlsx").write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", extension, "--outdir", folder / extension]
    subprocess.run(
        [*command, *(folder / f"{name}.xlsx" for name in files)], check=True, capture_output=True, timeout=180
    )
    return {name: (folder / extension / f"{name}.{extension}").read_bytes() for name in files}
