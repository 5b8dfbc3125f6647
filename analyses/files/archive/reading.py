"""From a zip file to checked rows. They are checked as they come and wait on disk, so they take little memory."""

import pickle
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import chain
from tempfile import SpooledTemporaryFile
from typing import IO, Any, get_args

from analyses.core.errors import MAX_PROBLEMS, Problem, Refused
from analyses.core.fields import describe
from analyses.core.sheets.packages import open_package
from analyses.core.validation import validate
from analyses.files.archive.format import ENTRY, FORMAT_VERSION, UPGRADES, archive_model
from analyses.files.archive.json_stream import JsonStream
from analyses.files.archive.upgrades import COMPLETIONS

MAX_ROW_BYTES = 400_000_000  # the most data that one piece of evidence holds, in Base64

_BATCH_ROWS = 500
_BATCH_BYTES = 500_000

Row = dict[str, Any]


class Rows:
    """Those of one part, in batches small enough for one short transaction. Go through them once at a time."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._batches, self._count = file, 0, 0

    def add(self, batch: list[Row]) -> None:
        pickle.dump(batch, self._file)
        self._batches, self._count = self._batches + 1, self._count + len(batch)

    def batches(self) -> Iterator[list[Row]]:
        self._file.seek(0)
        return (pickle.load(self._file) for _ in range(self._batches))

    def __iter__(self) -> Iterator[Row]:
        return chain.from_iterable(self.batches())

    def __len__(self) -> int:
        return self._count


@contextmanager
def read_archive(file: IO[bytes], limit: int) -> Iterator[dict[str, Rows]]:
    """By part, and in the present format. `limit` is in bytes, unpacked."""
    if file.read(2) != b"PK":
        raise Refused.because(
            "This is no project archive. It should be a zip file, as “Download the archive” writes it."
        )
    with ExitStack() as files:

        def no_rows() -> Rows:
            return Rows(files.enter_context(SpooledTemporaryFile(_BATCH_BYTES)))

        archive = {name: no_rows() for name in archive_model().model_fields if _row_model(name)}
        with open_package(file, limit) as package:
            if ENTRY not in package.NameToInfo:
                raise Refused.because(f"This zip file is no project archive: it has no {ENTRY}.")
            version = _version(package)
            _fill(archive, package, version)
        for older in range(version, FORMAT_VERSION):
            for name, rows in COMPLETIONS[older](archive).items():
                archive[name] = no_rows()
                archive[name].add(rows)
        yield archive


@contextmanager
def _stream(package: zipfile.ZipFile) -> Iterator[JsonStream]:
    with package.open(ENTRY) as entry:
        yield JsonStream(entry, longest_value=MAX_ROW_BYTES)


def _version(package: zipfile.ZipFile) -> int:
    version = None
    with _stream(package) as stream:
        for key in stream.keys():  # noqa: SIM118
            if key == "format_version":
                version = stream.value()[0]
                break
            for _ in stream.items() if stream.is_at_list() else [stream.value()]:
                pass
    if not isinstance(version, int) or not 1 <= version <= FORMAT_VERSION:
        message = f"This installation reads archives up to version {FORMAT_VERSION}, not {describe(version)}."
        raise Refused.because(message, "format_version")
    return version


def _row_model(name: str) -> Any:
    field = archive_model().model_fields[name]
    return get_args(field.annotation)[0] if getattr(field.annotation, "__origin__", None) is list else None


def _upgraded(data: dict[str, Any], version: int) -> dict[str, Any]:
    for older in range(version, FORMAT_VERSION):
        data = UPGRADES[older](data)
    return data


def _fill(archive: dict[str, Rows], package: zipfile.ZipFile, version: int) -> None:
    outline: dict[str, Any] = {}  # the archive without its rows
    with _stream(package) as stream:
        for key in stream.keys():  # noqa: SIM118
            if key in outline:
                raise Refused.because("This key stands twice.", key)
            if key not in archive_model().model_fields:
                raise Refused.because(f"The archive has an unknown key, {describe(key)}.")
            if key in archive and stream.is_at_list():
                outline[key] = []
                for batch in _batches(stream):
                    archive[key].add(_checked(key, _upgraded({key: batch}, version)[key], len(archive[key])))
            else:
                outline[key] = stream.value()[0]
    validate(archive_model(), _upgraded(outline, version))


def _batches(stream: JsonStream) -> Iterator[list[Any]]:
    batch, size = [], 0
    for row, length in stream.items():
        batch.append(row)
        size += length
        if len(batch) == _BATCH_ROWS or size > _BATCH_BYTES:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _checked(part: str, batch: list[Any], first_index: int) -> list[Row]:
    """The first batch with a fault is the last that is read."""
    model, rows = _row_model(part), []
    problems: list[Problem] = []
    for index, row in enumerate(batch, first_index):
        try:
            rows.append(validate(model, row).model_dump())
        except Refused as refusal:
            name = row["name"] if isinstance(row, dict) and isinstance(row.get("name"), str) else ""
            problems += [replace(each, subject=each.subject or name) for each in refusal.under(part, index).problems]
            if len(problems) >= MAX_PROBLEMS:
                break
    if problems:
        raise Refused(problems)
    return rows
