import re
from dataclasses import astuple

from analyses.core.blocks import Figure, Picture, flattened
from analyses.examples.services import EXAMPLES, copy_example
from analyses.reports.services import report_of

# The certifier's word, workshop talk, digits that no input bears, and a second way to write a number.
UNFIT = re.compile(r"[Aa]pprov|thought of|, typed|\d\.\d{8,}|\de[-+]\d|\de−[123]\b|= -\d|with probability [\d.]+\\xa0%")


def test_the_examples_reports_read_like_engineering_reports(team):
    found = set()
    for key in EXAMPLES:
        report = report_of(copy_example(key=key, actor=team.owner.user), team.owner.user)
        texts = [str(astuple(block)) for block in flattened(report.blocks) if not isinstance(block, Figure | Picture)]
        worded = [re.sub(r"'(not-)?approved'|, [\d.]+, (True|False)\)", "", text) for text in texts]
        found |= {text[max(0, at.start() - 40) : at.end() + 20] for text in worded for at in UNFIT.finditer(text)}
    assert found == set()
