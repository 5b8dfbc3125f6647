"""Typst, in a process of its own. It keeps what it has laid out, some 10 kB for each cell, until its process ends."""

import json
import pickle
import shutil
import subprocess
import sys
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory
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

    The template gets `content` as JSON. `files` lie beside it.
    """
    order = pickle.dumps((template, json.dumps(content), dict(files), font_folder, with_system_fonts, ask, options))
    done = subprocess.run([sys.executable, "-P", __file__], input=order, capture_output=True)
    if done.returncode:
        raise RuntimeError(f"Typst ended with {done.returncode}: {done.stderr.decode(errors='replace')}")
    exported, answer = pickle.loads(done.stdout)
    return exported, answer


def _main() -> None:
    template, content, files, font_folder, with_system, ask, options = pickle.load(sys.stdin.buffer)
    path, fonts = Path(__file__).parent / template, fonts_in(font_folder, with_system=with_system)
    with ExitStack() as stack:
        if files:  # Typst takes nothing but text from memory
            path = Path(shutil.copy(path, stack.enter_context(TemporaryDirectory(prefix="vmea-report-"))))
            for name, held in files.items():
                path.with_name(name).write_bytes(held)
        compiler = typst.Compiler(path, root=path.parent, font_paths=fonts, sys_inputs={"content": content})
        exported = compiler.compile(**options)
        answer = json.loads(compiler.query(ask, field="value", one=True)) if ask else None
    pickle.dump((exported, answer), sys.stdout.buffer)


if __name__ == "__main__":
    _main()
