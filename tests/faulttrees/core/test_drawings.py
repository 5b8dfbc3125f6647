"""Drawings, on a page and over the sheets of a report."""

from itertools import combinations, product
from xml.etree import ElementTree

from faulttrees.core.analysis import analyse
from faulttrees.core.drawings.event_trees import draw_event_tree, event_tree_sheets
from faulttrees.core.drawings.fault_trees import MOST_NODES, MOST_SHEETS, draw_fault_tree, fault_tree_sheets
from faulttrees.core.drawings.sketch import SHEET_WIDTH
from tests.support.fault_trees import fault_tree, gate, path, random_tree

SVG = "{http://www.w3.org/2000/svg}"
MARKUP = '"/><b a="1">&'


def parsed(drawing):
    return ElementTree.fromstring(drawing.svg())


def nodes(drawing):
    return [{key[5:]: value for key, value in each.items()} for each in parsed(drawing).iter(f"{SVG}g")]


def words(drawing):
    return [each.text for each in parsed(drawing).iter(f"{SVG}text")]


def binary_tree(gates):
    rows = [gate(f"n{n}", "and" if n % 2 else "or", f"n{2 * n}", f"n{2 * n + 1}") for n in range(1, gates + 1)]
    return fault_tree(rows, {f"n{n}": 0.1 for n in range(gates + 1, 2 * gates + 2)})


def full_event_tree(barriers, end_state="End"):
    outcomes = product(["success", "failure"], repeat=len(barriers))
    paths = [path(end_state, **dict(zip(barriers, each, strict=True))) for each in outcomes]
    functions = [{"name": name, "probability": 0.1} for name in barriers]
    tree = {"name": end_state, "initiating_event": end_state, "frequency": 2, "functional_events": functions}
    document = fault_tree([], [], event_trees=[tree | {"paths": paths}])
    return document.event_trees[0], analyse(document).event_trees[0]


def test_user_text_stays_text():
    document = fault_tree([gate(MARKUP, "or", "A", label=MARKUP)], {"A": 0.1})
    tree, result = full_event_tree([MARKUP], MARKUP)
    for drawing in [
        draw_fault_tree(document, MARKUP, {}),
        draw_event_tree(tree, result),
        *fault_tree_sheets(document, {})[0],
        *event_tree_sheets(tree, result)[0],
    ]:
        assert {each.tag.removeprefix(SVG) for each in parsed(drawing).iter()} == {
            "svg",
            "g",
            "title",
            "rect",
            "path",
            "text",
        }
        assert MARKUP in words(drawing)
        assert MARKUP in [each.get("name") for each in nodes(drawing)]


def test_a_name_without_spaces_breaks_where_its_parts_join():
    document = fault_tree([gate("LossOfBrakingCommands", "or", "cooling_water_pump 2")], {"cooling_water_pump 2": 0.1})
    shown = words(draw_fault_tree(document, "LossOfBrakingCommands", {}))
    assert shown == ["LossOfBraking", "Commands", "–", "cooling_water_", "pump 2", "–"]


def test_each_type_of_gate_has_a_symbol_of_its_own():
    shapes = set()
    for type_ in ("and", "or", "atleast", "not", "xor", "nand", "nor"):
        drawing = draw_fault_tree(fault_tree([gate("top", type_, "A")], {"A": 0.1}), "top", {})
        shapes.add(parsed(drawing).find(f"{SVG}g/{SVG}path[@class='symbol']").get("d"))
    assert len(shapes) == 7


def test_a_cut_set_lights_what_it_brings_about_and_a_shared_gate_opens_once():
    gates = [
        gate("top", "or", "both", "vote"),
        gate("both", "and", "A", "B"),
        gate("vote", "atleast", "both", *"CA", k=2),
    ]
    document = fault_tree(gates, {"A": 0.1, "B": 0.2, "C": 0.3})
    drawing = draw_fault_tree(document, "top", analyse(document).probabilities, lit={"A", "C"})
    assert {each["name"] for each in nodes(drawing) if "lit" in each} == {"top", "vote", "A", "C"}
    assert [each["state"] for each in nodes(drawing) if each["name"] == "both"] == ["open", "repeated"]
    assert {"2/3", "P = 0.0200", "P = 0.0440"} <= set(words(drawing))  # A · (B + C)
    folded = nodes(draw_fault_tree(document, "top", {}, folded={"vote"}))
    assert "C" not in [each["name"] for each in folded]


def test_boxes_do_not_overlap_and_stay_on_the_canvas():
    for seed in range(5):
        drawing = draw_fault_tree(random_tree(seed, events=12, gates=14), "top", {})
        sizes = ("x", "y", "width", "height")
        boxes = [[float(each.get(key)) for key in sizes] for each in parsed(drawing).iter(f"{SVG}rect")]
        assert all(0 <= x <= drawing.width - w and 0 <= y <= drawing.height - h for x, y, w, h in boxes)
        for (x, y, w, h), (x2, y2, w2, h2) in combinations(boxes, 2):
            assert x + w <= x2 or x2 + w2 <= x or y + h <= y2 or y2 + h2 <= y


def test_a_tree_of_2000_gates_is_folded_except_above_what_is_lit():
    document = binary_tree(2000)
    shown = nodes(draw_fault_tree(document, "n1", {}, lit={"n4001"}))
    assert len(shown) <= MOST_NODES
    assert "n4001" in [each["name"] for each in shown if "lit" in each]
    sheets, is_whole = fault_tree_sheets(document, {})
    assert (len(sheets), is_whole) == (MOST_SHEETS, False)


def test_sheets_hold_every_link_once_and_each_transfer_names_the_right_sheet():
    names = [f"e{n}" for n in range(20)]
    wide = fault_tree([gate("top", "or", *names)], dict.fromkeys(names, 0.1))
    for document in (binary_tree(40), wide, random_tree(3, events=25, gates=50)):
        sheets, is_whole = fault_tree_sheets(document, {})
        assert (is_whole, len(sheets) > 2, {each.width for each in sheets}) == (True, True, {SHEET_WIDTH})
        links = [(n["parent"], n["name"]) for each in sheets for n in nodes(each)[1:] if n["kind"] != "more"]
        assert sorted(links) == sorted((each.name, name) for each in document.gates for name in each.inputs)
        for sheet in sheets:
            for node, group in zip(nodes(sheet), parsed(sheet).iter(f"{SVG}g"), strict=True):
                if node["state"] in ("folded", "repeated", "more"):
                    x, y = map(float, group.find(f"{SVG}path[@class='symbol']").get("transform")[10:-1].split())
                    [number] = [text.words for text in sheet.texts if abs(text.x - x) < 1 and 0 < text.y - y < 30]
                    opened = [
                        (n["name"], n.get("skipped")) for n in nodes(sheets[int(number) - 1]) if n["state"] == "open"
                    ]
                    assert (node["name"], node.get("skipped")) in opened


def test_an_event_tree_shows_each_paths_own_figures():
    drawing = draw_event_tree(*full_event_tree("XY"))
    rows = [
        [text.words for text in drawing.texts if text.y == row.y]
        for row in drawing.texts
        if row.words.endswith(". End")
    ]
    assert rows == [
        ["1. End", "0.810", "1.62"],
        ["2. End", "0.0900", "0.180"],
        ["3. End", "0.0900", "0.180"],
        ["4. End", "0.0100", "0.0200"],
    ]


def test_a_large_event_tree_is_split_and_every_path_ends_once():
    sheets, is_whole = event_tree_sheets(*full_event_tree("ABCDEFG"))
    ends = [int(each["path"]) for sheet in sheets for each in nodes(sheet) if each["kind"] == "path"]
    assert (is_whole, ends, {each.width for each in sheets}) == (True, list(range(128)), {SHEET_WIDTH})
    assert "27" in set(words(sheets[2])) & set(words(sheets[3]))  # the transfer of the first path on those two


def test_the_probability_of_a_member_of_a_group_is_explained():
    group = {"name": "Pumps", "members": ["A", "B"], "factors": [0.2]}
    document = fault_tree([gate("top", "and", "A", "B")], {"A": 0.1, "B": 0.1}, common_cause_groups=[group])
    drawing = draw_fault_tree(document, "top", analyse(document).probabilities)
    assert "P = 0.0984" in words(drawing)  # 1 − 0.92 · 0.98
    assert "alone or by a common cause" in drawing.caption
