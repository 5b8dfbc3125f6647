"""Charts as reports draw them."""

import io
import math
import random
import re
from itertools import accumulate, combinations
from xml.etree import ElementTree

import pytest
from PIL import ImageFont
from pypdf import PdfReader

from analyses.core.blocks import Figure, Report
from analyses.core.charts import GREY, Axis, Bars, Curve, Densities, Mark, Pareto, Part, Pie, Plot, Series, Span, Trace
from analyses.core.diagrams.canvas import Drawing, Text
from analyses.reports.layout.charts.scales import Scale
from analyses.reports.layout.figures import draw_svg
from analyses.reports.layout.glyphs import BUNDLED_FONTS, typeface_for
from analyses.reports.layout.pdf import render_pdf
from tests.support.reading import pdf_text

FONT = ImageFont.truetype(BUNDLED_FONTS / "DejaVuSans.ttf", 700)  # FreeType measures, at 100 times the size


def drawn(chart, width=481, is_low=False):
    return ElementTree.fromstring(draw_svg(chart, typeface_for(""), width, is_low=is_low))


def boxes(svg):
    """Of each level text: left, top, right and bottom."""
    for text in svg.findall("{*}text"):
        width, y = FONT.getlength(text.text) / 100, float(text.get("y"))
        left = float(text.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
        yield left, y - 5.3, left + width, y + 1.5


def random_charts(chance):
    names = [
        chance.choice(["Load", "W" * 60, "Stress at the weld toe " * 5]) + str(at) for at in range(chance.randint(1, 9))
    ]
    weights, size = [chance.random() ** 3 for _ in names], 10.0 ** chance.randint(-12, 12)
    parts = [Part(name, weight / sum(weights), GREY) for name, weight in zip(names, weights, strict=True)]
    values = [size * chance.uniform(chance.choice([-1, 0]), 1) for _ in names]
    spread = [size * 10 ** chance.uniform(0, chance.choice([0.01, 1, 9])) for _ in names]
    is_log = chance.random() < 0.5
    traces = [Trace(name, sorted(spread), values, GREY) for name in names]
    curve = Curve(names[0], sorted(spread), weights, GREY)
    return [
        Pie("", "", "", parts),
        Pareto("", "", "", parts, list(accumulate(part.share for part in parts))),
        Bars(
            "",
            "",
            "",
            names[0],
            names,
            [Series(name, values, [f"{each:.3g}" for each in values], GREY) for name in names[:2]],
        ),
        Densities(
            "",
            "",
            "",
            names[0],
            [curve],
            [Span("δ", size, 2 * size, 0.5, GREY)],
            [Mark("Life", size / 50)],
            [1] * is_log,
        ),
        Plot("", "", "", Axis(names[0], is_log=is_log), Axis(names[-1]), traces),
    ]


@pytest.mark.parametrize("width", [481, 233])
def test_nothing_is_cut_off_and_no_labels_overlap(width):
    for seed in range(25):
        for chart in random_charts(random.Random(seed)):
            svg = drawn(chart, width, is_low=seed % 2 == 1)
            height, found = float(svg.get("viewBox").split()[3]), list(boxes(svg))
            where = (seed, type(chart).__name__)
            for left, top, right, bottom in found:
                assert min(left, top, width - right, height - bottom) > -0.3, where
            for one, other in combinations(found, 2):
                assert any(min(one[at + 2], other[at + 2]) <= max(one[at], other[at]) for at in (0, 1)), where
            for path in svg.findall("{*}path"):
                for x, y in re.findall(r"[ML](\S+?) (-?[\d.]+)", path.get("d")):
                    assert min(float(x), float(y), width - float(x), height - float(y)) >= 0, where


def test_a_point_lies_where_the_labels_of_its_axes_say():
    trace = Trace("", [1, 100, 10_000], [0, 4, 10], "#123456")
    svg = drawn(Plot("", "", "", Axis("N", is_log=True), Axis("S"), [trace]))
    labels = {(text.text, text.get("text-anchor")): text for text in svg.findall("{*}text")}
    [line] = [path.get("d") for path in svg.findall("{*}path") if path.get("stroke") == "#123456"]
    x, y = map(float, line.split("L")[1].split())
    assert x == pytest.approx(float(labels["100", "middle"].get("x")), abs=0.1)
    assert y == pytest.approx(float(labels["4", "end"].get("y")) - 2.45, abs=0.1)  # the middle of a digit


@pytest.mark.parametrize(
    ("values", "axis", "labels"),
    [
        ([-0.2, 0.4], Axis(""), ["−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3", "0.4"]),
        ([0, 6e-6], Axis(""), ["0", *(f"{lead}×10⁻⁶" for lead in range(1, 7))]),
        ([2019, 2022], Axis("", is_plain=True), ["2019", "2020", "2021", "2022"]),
        ([1e4, 1e7], Axis("", is_log=True), ["10⁴", "10⁵", "10⁶", "10⁷"]),
        ([0, 86_400 * 160], Axis("", is_time=True), [f"1970-0{month}" for month in range(1, 7)]),
        ([0, 2], Axis("", is_time=True), ["1970-01-01 00:00"]),
    ],
)
def test_ticks_are_round(values, axis, labels):
    assert [text for _, text in Scale.around(values, axis).ticks(450, lambda text: 5 * len(text) + 9)] == labels


@pytest.mark.parametrize("values", [[], [0], [5, 5], [0, math.inf, math.nan, 1], [1e-300, 1e300], [1, 1 + 1e-15]])
@pytest.mark.parametrize("is_log", [False, True])
def test_odd_values_give_a_chart(values, is_log):
    axis = Axis("x", is_log=is_log)
    svg = draw_svg(Plot("", "", "", axis, axis, [Trace("", values, values, GREY)]), typeface_for(""), 481)
    assert not re.search("nan|inf", svg)
    assert svg.count("<text") >= 4


def test_a_letter_that_the_font_lacks_leaves_the_rest_of_its_label_alone():
    label = (
        "Wave \U0001f680 load \U0001d49c \U000f0000 end"  # an emoji, one that a second font has, and one that none has
    )
    charts = [
        Pie("", "Pie", "", [Part(label, 1, GREY)]),
        Drawing("", "Drawing", "", 600, 40, [], [Text(300, 20, label, 'font-size="12" text-anchor="middle"')]),
    ]
    content = render_pdf(Report("R", "", [*map(Figure, charts)]), version="9")
    assert pdf_text(content).count("[U+F0000] end") == 2
    set_in = {}
    PdfReader(io.BytesIO(content)).pages[0].extract_text(
        visitor_text=lambda text, _, __, font, ___: set_in.setdefault(font and font["/BaseFont"][8:], []).append(text)
    )
    assert "".join(set_in["DejaVuSans"]).count("Wave") == 2
    assert not any("LastResort" in font for font in set_in if font)
