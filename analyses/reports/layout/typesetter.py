"""Typst, in a process of its own. It keeps what it has laid out, some 10 kB for each cell, until its process ends."""

import json
import pickle
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import typst


def fonts_in(folder: Path, *, with_system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=with_system, include_embedded_fonts=False, font_paths=[folder])


def typeset(
    template: str,
    content: Any,
    *,
    files: Mapping[str, bytes],
    font_folder: Path,
    with_system_fonts: bool,
    ask: str = "",
    **options: Any,
) -> tuple[Any, Any]:
    """Gives what Typst exports with `options`, and the value of the metadata that `ask` selects.

    The template reads `content` from content.json. `files` lie beside it.
    """
    sources = {
        "main.typ": Path(__file__).with_name(template).read_bytes(),
        "content.json": json.dumps(content).encode(),
    }
    order = pickle.dumps(({**sources, **files}, font_folder, with_system_fonts, ask, options))
    done = subprocess.run([sys.executable, "-P", __file__], input=order, capture_output=True)
    if done.returncode:
        raise RuntimeError(f"Typst ended with {done.returncode}: {done.stderr.decode(errors='replace')}")
    exported, answer = pickle.loads(done.stdout)
    return exported, answer


def _main() -> None:
    files, font_folder, with_system, ask, options = pickle.load(sys.stdin.buffer)
    compiler = typst.Compiler(files, font_paths=fonts_in(font_folder, with_system=with_system))
    exported = compiler.compile(**options)
    answer = json.loads(compiler.query(ask, field="value", one=True)) if ask else None
    pickle.dump((exported, answer), sys.stdout.buffer)


if __name__ == "__main__":
    _main()
