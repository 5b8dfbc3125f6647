"""One way to read a typed number, in every place that takes one."""

import json
import re

import pytest
from pytest import approx

from analyses.common.forms import HourlyRateField, HoursField, NumberField
from analyses.core.errors import Refused
from analyses.core.typed_times import parse_hourly_rate, parse_hours
from tests.support.documents import table
from tests.support.edited_forms import EDITED, things_to_edit
from tests.support.forms import Dialog


def test_70_000_is_refused_in_votes_sliders_lists_and_cells(team):
    ids, pages = things_to_edit(team), team.owner.pages
    voted, [source] = team.add_table(table("enhanced", (None, None)))
    round_id = team.owner.post(f"tables/{voted}/rounds/", workshop=ids["workshop"])["id"]
    mode = team.owner.post(f"worksheets/{ids['worksheet']}/failure-modes/", name="Breaks")["id"]

    def in_cell(path, field):
        return pages.post(path, {"field": field, "value": "70.000", "seen": json.dumps({field: None})})

    replies = [
        pages.post(f"/rounds/{round_id}/vote/", {"source": source, "size": "70.000"}),
        pages.get(f"/tables/{ids['table']}/what-if/?strength=70.000"),
        pages.post(f"/sources/{source}/size/", {"method": "sample", "values": "69.125\n70.000"}),
        pages.post(f"/gearboxes/{ids['gearbox']}/spectrum/", {"bins": "1; 70.000; 900"}),
        in_cell(f"/failure-modes/{mode}/cell/", "severity"),
        in_cell(f"/sources/{source}/cell/", "size"),
        in_cell(f"/gearbox-parts/{ids['shaft']}/cell/", "life_h"),
    ]
    assert [reply.request["PATH_INFO"] for reply in replies if "can be read in two ways" not in reply.text] == []


@pytest.mark.parametrize(
    ("text", "hours"),
    [("20 years", 175_200), ("0,1y", 876), ("30 d", 720), ("90 min", 1.5), ("1e3 h", 1000), ("1e3", 1000), (" ", None)],
)
def test_a_duration_may_have_a_unit(text, hours):
    assert parse_hours(text) == hours


@pytest.mark.parametrize("text", ["0.876/year", "0,876 per year", "0.876 1/y", "87.6 %/a", "1e5 FIT", "1e-4/h", "1e-4"])
def test_a_rate_may_have_a_unit(text):
    assert parse_hourly_rate(text) == approx(1e-4, rel=1e-14)


@pytest.mark.parametrize(
    ("parse", "text", "words"),
    [
        (parse_hours, "3 m", "“m” (a length) cannot be converted"),
        (parse_hours, "2/year", "(a rate) cannot be converted"),
        (parse_hourly_rate, "10 years", "(a time) cannot be converted"),
        (parse_hours, "20 ages", "“20 ages” is not a number"),
        (parse_hours, "years", "not a number"),
        (parse_hours, "70.000 h", "two ways"),
        (parse_hours, "1e308 years", "too large"),
    ],
)
def test_what_is_no_duration_or_no_rate_is_refused_by_name(parse, text, words):
    with pytest.raises(Refused, match=re.escape(words)):
        parse(text)


def test_every_field_that_counts_hours_takes_years(team):
    ids, plain = things_to_edit(team), set()
    for edits in EDITED:
        for field in Dialog(team.owner, edits.path.format(**ids)).response.context["form"].fields.values():
            label = field.label or field.widget.attrs.get("aria-label", "")
            is_plain = isinstance(field, NumberField) and not isinstance(field, HoursField | HourlyRateField)
            plain |= {label} if is_plain and re.search(r"(?i)hour|\bh\)", label) else set()
    assert plain == {"Hours of use per hour", "Cost per hour down"}  # a share, and money

    assert Dialog(team.owner, f"/basic-events/{ids['event']}/edit/").save(rate="0.876/year", repair_time="2 days")
    model = team.owner.get(f"basic-events/{ids['event']}/")["model"]
    assert (model["rate"], model["repair_time"]) == (1e-4, 48)
    typed = {"field": "life_h", "value": "20 years", "seen": '{"life_h": 25000}'}
    assert team.owner.pages.post(f"/gearbox-parts/{ids['shaft']}/cell/", typed).json() == {"stored": 175_200}
