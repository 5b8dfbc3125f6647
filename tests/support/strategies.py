"""Random documents, with the text and numbers that formats tend to mangle."""

from hypothesis import strategies as st

from analyses.core.table.document import TableDocument
from analyses.core.table.target import MEANINGS
from tests.support.documents import SIZES
from tests.support.models import lognormal, normal, uniform

_AWKWARD = [
    "Total",
    "Subtotal, x",
    "Setting",
    "Value",
    "No group",
    "Sensitivity",
    "- a",
    "=1+1",
    "+1",
    "@x",
    "'",
    "'=",
    "1,234",
]
_AWKWARD += ["007", "TRUE", "#N/A", "<r>x</r>", "_x0041_", 'a "b"; c', "Load:", "Våg σ 係 🌊", "* note", "x", "sep=;"]
NAMES = st.one_of(st.sampled_from(_AWKWARD), st.text("abÅ ,;=-'\"1", min_size=1, max_size=8).filter(str.strip))
LINES = st.one_of(st.just(""), NAMES)
TEXTS = st.one_of(LINES, st.just("two\n\tlines"))


@st.composite
def tables(draw):
    level = draw(st.sampled_from(["basic", "enhanced", "probabilistic"]))
    if level == "basic":
        numbers = {"sensitivity": st.none() | st.integers(0, 10), "size": st.none() | st.integers(1, 10)}
    else:
        numbers = {
            "sensitivity": st.none() | st.floats(-50, 50) | st.sampled_from([1.234, 1e-18, 1e18]),
            "size": st.none() | st.floats(0, 5) | st.sampled_from(list(SIZES.values())),
            "t": st.none() | st.just(1) | st.floats(1, 7),
            "shape": st.sampled_from([None, None, "uniform", "log-weibull"]),
        }
    classes = st.sampled_from([None, "scatter", "statistical", "model"])
    groups = st.sampled_from(draw(st.lists(LINES, min_size=1, max_size=3)))
    row = st.fixed_dictionaries(
        {"name": NAMES, "group": groups, "class": classes, "unit": LINES, "rationale": TEXTS, **numbers}
    )
    sources = draw(
        st.lists(
            row,
            max_size=7,
            unique_by=lambda source: (" ".join(source["group"].split()), " ".join(source["name"].split())),
        )
    )
    header = {"name": draw(NAMES), "target_variable": draw(LINES), "description": draw(TEXTS), "credit": draw(TEXTS)}
    document = TableDocument.model_validate({"level": level, "sources": sources, **header})
    if level == "basic":
        return document
    targets = [
        None,
        {"type": "life", "life": 43.5, "required_life": 10, "unit": "-"},
        {"type": "load-strength", "strength": 1 / 3, "load": 1.234},
    ]
    margins = [{}, {"extra_factor": 1.2, "exponent": 3.7}, {"extra_distance": 0, "required_index": 3, "z": 2.05}]
    margins += [{"extra_preset": {"edition": "earlier", "likelihood": "likely", "consequence": "minor"}}]
    labels = document.labels()
    pairs = [
        {"between": [labels[0], other], "rho": draw(st.floats(-0.35, 0.35))}
        for other in labels[1:]
        if draw(st.booleans())
    ]
    chosen = {
        "target": draw(st.sampled_from(targets)),
        "requirement": draw(st.sampled_from(margins)),
        "correlations": pairs,
    }
    if draw(st.integers(0, 2)) == 0:
        chosen |= draw(_with_formula(document.model_dump()["sources"]))
    return TableDocument.model_validate({**document.model_dump(), **chosen})


@st.composite
def _with_formula(draw, sources):
    distributions = [
        {},
        normal(2, 0),
        lognormal(1.234, 1 / 3),
        {**uniform(1, 2), "slope": "two-points", "points": [1, 2]},
    ]
    for source, symbol in zip(sources, ("σ", "lambda"), strict=False):
        variable = {"symbol": symbol, **draw(st.sampled_from(distributions))}
        source.update(variable=variable, sensitivity=None, size=None, shape=None)
    formula = draw(st.sampled_from(["-σ^2 + 5", "a = σ; # one, two\n\n  a/lambda", "+1", "1.234"]))
    target = {
        "type": "formula",
        "formula": formula,
        "meaning": draw(st.sampled_from(list(MEANINGS))),
        "unit": draw(LINES),
    }
    return {"sources": sources, "target": target, "requirement": {"z": 2}}


def worksheets():
    rating = st.none() | st.integers(1, 5)
    headings = ["Owner", "Severity", "Detection", "=1+1", "2027"]
    own = st.dictionaries(st.sampled_from(headings), TEXTS | st.sampled_from(["007", "1.5", "2e-06", "3"]))
    texts = dict.fromkeys(("item", "function", "effect", "cause", "controls", "action"), LINES)
    row = st.fixed_dictionaries(
        {
            "name": NAMES,
            "identifier": LINES,
            "own": own,
            **texts,
            "severity": rating,
            "occurrence": rating,
            "severity_after": rating,
        }
    )
    header = {"name": NAMES, "layout": st.sampled_from(["fmea", "risk_register"]), "scale": st.sampled_from([5, 10])}
    return st.fixed_dictionaries(
        {**header, "description": TEXTS, "own_columns": st.just(headings), "failure_modes": st.lists(row, max_size=5)}
    )
