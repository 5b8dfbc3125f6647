"""A report that holds every kind of block."""

import io

from PIL import Image

from analyses.core.blocks import (
    Appendices,
    Bullets,
    Callout,
    Code,
    Column,
    Contents,
    Cover,
    Facts,
    Figure,
    Grid,
    Heading,
    Landscape,
    PageBreak,
    Paragraph,
    Passage,
    Picture,
    Ref,
    Reference,
    References,
    Report,
    Row,
    SideBySide,
    Signature,
)
from analyses.core.charts import PALETTE, Pareto, Part, Pie

SIGNATURES = [
    Signature("Prepared by", "The author", "2026-03-01"),
    Signature("Checked by", "The checker", "2026-03-02"),
]


def picture(size=(600, 300), kind="PNG"):
    written = io.BytesIO()
    Image.linear_gradient("L").resize(size).save(written, kind)
    return written.getvalue()


def every_block(words="Wire", signatures=()):
    """`words` stands wherever a user's text can."""
    parts = [Part(words, 0.7, PALETTE[0]), Part("Load", 0.3, PALETTE[1])]
    columns = [Column(words, 3), Column("Value", numeric=True), Column("See")]
    modes = [Row([f"Mode {at}.", str(at), ""]) for at in range(60)]
    refs = [Ref(key) for key in ("inputs", "modes", "pareto", "method", "book", "gone")]
    blocks = [
        Heading("Summary", 1, is_numbered=False),
        Callout("approved", words, words, words),
        Passage([words, *(piece for ref in refs for piece in ("; ", ref))]),
        Contents(2),
        PageBreak(),
        Heading(words, 1),
        Heading("Inputs", key="inputs"),
        Paragraph(words),
        Code(words),
        Bullets([words]),
        Facts([(words, words)]),
        Grid(columns, [Row([words, "1", ""], see=Ref("modes")), Row(["Total", "1", ""], "total")], words),
        Picture(picture(), words, width=0.5),
        SideBySide(
            [Figure(Pie("pie", words, words, parts)), Figure(Pareto("p", "Pareto", "", parts, [0.7, 1]), "pareto")]
        ),
        Landscape([Heading("FMECA", 1), Grid(columns, modes, "Failure modes", "modes")]),
        Appendices(),
        Heading("Method", 1, "method"),
        Heading("Sources"),
        References([Reference(words), Reference("A book", "book")]),
    ]
    revisions = Grid([Column("Revision"), Column("Title", 4)], [Row(["1", words])])
    cover = Cover(
        words, "DOC-17", "Revision 2", picture((300, 100), "JPEG"), [(words, words)], revisions, [*signatures]
    )
    return Report(words, words, blocks, cover)
