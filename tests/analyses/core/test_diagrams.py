from xml.etree import ElementTree

from hypothesis import given
from hypothesis import strategies as st

from analyses.core.diagrams.fishbone import Cause, fishbones
from analyses.core.diagrams.p_diagram import FACTORS, p_diagram

NAMES = st.text("abc <>&\"'ÅW係", min_size=1, max_size=80)


def texts(drawing):
    return [element.text for element in ElementTree.fromstring(drawing.svg()) if element.tag.endswith("text")]


@given(st.dictionaries(NAMES, st.lists(st.builds(Cause, NAMES, st.integers(0, 3)), max_size=30), max_size=9), NAMES)
def test_any_fishbone_is_valid_svg_that_fits_a_page(categories, effect):
    for drawing in fishbones(effect, categories):
        assert len(texts(drawing)) == len(drawing.texts)
        assert all(0 <= text.x < drawing.width and 0 < text.y < drawing.height for text in drawing.texts)
        assert drawing.height < 1.3 * drawing.width


def test_a_crowded_fishbone_goes_on_in_more_drawings_and_loses_no_cause():
    categories = {f"Bone {bone}": [Cause(f"<b>{bone}-{n}") for n in range(40)] for bone in range(5)}
    drawn = [text for drawing in fishbones("Effect", categories) for text in texts(drawing)]
    assert sum(text.startswith("<b>") for text in drawn) == 200


def test_a_crowded_p_diagram_says_what_it_leaves_out():
    drawing = p_diagram("System", {factor: [f"Card {n}" for n in range(50)] for factor in FACTORS})
    assert texts(drawing).count("and 30 more") == len(FACTORS)
    assert drawing.height < 1.3 * drawing.width
