"""A team's own text as blocks. It knows paragraphs, headings, lists and citations, and all else stays as typed."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from analyses.core.blocks import Block, Bullets, Heading, Passage, Ref, Reference

_CITATION = re.compile(r"(\[(?:picture )?[0-9]{1,4}\])")


def references_in(text: str) -> list[Reference]:
    lines = (line.strip() for line in text.splitlines())
    return [Reference(line, f"reference {line}") for line in lines if line]


def prose_blocks(text: str, references: Sequence[Reference], pictures: Sequence[str], listed: int = 0) -> list[Block]:
    """`pictures` are their keys. `[2]` is the second reference, and `[picture 2]` the second picture.

    The report lists `listed` references in all. A number that would pass for another chapter's gets a question mark.
    """
    strays = {f"[{number}]": f"[{number}?]" for number in range(len(references) + 1, listed + 1)}
    text = _CITATION.sub(lambda found: strays.get(found.group(), found.group()), text)
    keys = {f"[{number}]": each.key for number, each in enumerate(references, 1)}
    keys |= {f"[picture {number}]": key for number, key in enumerate(pictures, 1)}

    def passage(words: str) -> Passage:
        return Passage([Ref(keys[piece]) if piece in keys else piece for piece in _CITATION.split(words) if piece])

    def blocks(mark: str, lines: list[str]) -> Iterator[Block]:
        if mark == "# ":
            yield from (Heading(line[2:].strip()) for line in lines)
        elif mark == "- " and any(citation in line for line in lines for citation in keys):
            yield from (passage(f"• {line[2:]}") for line in lines)  # a list holds plain text only
        elif mark == "- ":
            yield Bullets([line[2:] for line in lines])
        elif mark == "text":
            yield passage("\n".join(lines))

    runs = groupby((line.strip() for line in text.splitlines()), _mark)
    return [block for mark, lines in runs for block in blocks(mark, list(lines))]


def _mark(line: str) -> str:
    return line[:2] if line.startswith(("# ", "- ")) else "text" if line else ""
