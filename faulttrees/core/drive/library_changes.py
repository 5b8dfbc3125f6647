"""What importing entries would do to a library."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from analyses.core.exchange.differences import ImportChange
from faulttrees.core.drive.component_types import MODES
from faulttrees.core.drive.library import DriveLibraryEntry


def _flat(entry: DriveLibraryEntry) -> dict[str, Any]:
    modes = {mode: data.model_dump() for mode in MODES if (data := getattr(entry, mode))}
    figures = {f"{mode}, {key.replace('_sd', ' SD')}": value for mode in modes for key, value in modes[mode].items()}
    return {"type": entry.type, **{key: value for key, value in figures.items() if value}, "source": entry.source}


def changes_to(known: Mapping[str, DriveLibraryEntry], entries: Sequence[DriveLibraryEntry]) -> Iterator[ImportChange]:
    for entry in entries:
        if entry.name not in known:
            yield ImportChange(subject=entry.name, action="added", new=_flat(entry))
            continue
        old, new = _flat(known[entry.name]), _flat(entry)
        for key in (key for key in old | new if old.get(key) != new.get(key)):
            yield ImportChange(subject=entry.name, action="changed", field=key, old=old.get(key), new=new.get(key))
