"""An open page is sent only the rows that it does not have."""

import gzip
import re

import pytest

from analyses.common.patches import HEADER
from analyses.projects.models import Membership
from analyses.tables.models import Source
from benchmarks.editing import large_worksheet
from benchmarks.tables import large_table


def holds(page):
    return re.search(r'data-holds="([^"]*)"', page.text)[1]


def rows_in(page):
    return re.findall(r'<tr [^>]*?id="([^"]+)" data-bundle', page.text)


def store(team, route, document):
    return f"{route}/{team.owner.post(f'concepts/{team.concept}/{route}/', **document)['id']}/"


@pytest.mark.parametrize(
    ("route", "document", "rows", "change"),
    [
        ("tables", large_table, "sources", {"size": 0.3}),
        ("worksheets", large_worksheet, "failure-modes", {"effect": "Leaks"}),
    ],
)
def test_the_bytes_of_an_edit_do_not_grow_as_the_pages_do(team, route, document, rows, change):
    def sizes(count):
        study = store(team, route, document(count, 1))
        page = team.owner.pages.get(f"/{study}")
        team.owner.patch(f"{rows}/{team.owner.all(f'{study}{rows}/')[5]['id']}/", **change)
        patch = team.owner.pages.get(f"/{study}", headers={HEADER: holds(page), "Accept-Encoding": "gzip"})
        return len(page.content), len(holds(page)) + len(gzip.decompress(patch.content))

    (small_page, small_edit), (large_page, large_edit) = sizes(30), sizes(600)
    assert large_page > 10 * small_page
    assert large_edit < 2.5 * small_edit


def test_a_row_is_sent_even_if_no_version_or_event_tells_of_its_change(team):
    """As after restoring a backup."""
    address = f"/{store(team, 'tables', large_table(30, 1))}"
    held = {HEADER: holds(team.owner.pages.get(address))}
    assert rows_in(team.owner.pages.get(address, headers=held)) == []
    source = Source.objects.first()
    Source.objects.filter(pk=source.pk).update(rationale="From the backup")
    assert f"source-{source.pk}" in rows_in(team.owner.pages.get(address, headers=held))


@pytest.mark.parametrize(("route", "document"), [("tables", large_table), ("worksheets", large_worksheet)])
def test_another_role_or_a_garbled_header_gets_every_row_and_a_former_member_none(team, route, document):
    address, pages = f"/{store(team, route, document(30, 1))}", team.facilitator.pages
    page, membership = pages.get(address), Membership.objects.filter(user=team.facilitator.user)
    assert len(rows_in(page)) >= 30
    assert rows_in(pages.get(address, headers={HEADER: ":: x 1:2:3"})) == rows_in(page)
    membership.update(role="viewer")
    assert rows_in(pages.get(address, headers={HEADER: holds(page)})) == rows_in(page)
    membership.delete()
    assert pages.get(address, headers={HEADER: holds(page)}).status_code == 404
