"""Typst, in a process of its own. It keeps what it has laid out, some 300 MB for 2,000 rows, until its process ends."""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import typst

_TEMPLATE = Path(__file__).with_name("report.typ")


def fonts_in(folder: Path, *, with_system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=with_system, include_embedded_fonts=False, font_paths=[folder])


def typeset(content: dict[str, Any], font_folder: Path, *, with_system_fonts: bool) -> bytes:
    order = {"report": json.dumps(content), "font_folder": str(font_folder), "with_system": with_system_fonts}
    done = subprocess.run([sys.executable, "-P", __file__], input=json.dumps(order).encode(), capture_output=True)
    if done.returncode:
        raise RuntimeError(f"Typst ended with {done.returncode}: {done.stderr.decode(errors='replace')}")
    return done.stdout


def _main() -> None:
    order = json.load(sys.stdin.buffer)
    fonts = fonts_in(Path(order["font_folder"]), with_system=order["with_system"])
    sys.stdout.buffer.write(typst.compile(str(_TEMPLATE), font_paths=fonts, sys_inputs={"report": order["report"]}))


if __name__ == "__main__":
    _main()
