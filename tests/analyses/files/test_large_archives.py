import io
import json
import tracemalloc
from contextlib import contextmanager
from datetime import timedelta

import pytest
from django.apps import apps
from django.db import connection
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from analyses.core.errors import Refused
from analyses.files.archive import json_stream, restoring
from analyses.files.archive.json_stream import JsonStream
from analyses.files.archive.writing import write_archive
from analyses.projects.models import Project
from analyses.revisions import services as signing
from analyses.revisions.inputs import SignOff
from tests.analyses.files.test_archives import FIXTURES, archive_of, packed, restore, unpacked
from tests.support.full_project import fill_project
from vmea_web.operations.pruning import prune

pytestmark = pytest.mark.slow

VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False) | st.text(),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text(), inner, max_size=4),
    max_leaves=10,
)


def streamed(content, longest_value=10**6):
    stream = JsonStream(io.BytesIO(content), longest_value=longest_value)
    keys = stream.keys()
    return {key: [item for item, _ in stream.items()] if stream.is_at_list() else stream.value()[0] for key in keys}


@given(st.dictionaries(st.text(), VALUES, max_size=4), st.integers(1, 9), st.sampled_from([None, 1]), st.booleans())
def test_a_stream_reads_what_json_wrote_wherever_it_is_cut(data, piece, indent, escaped):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(json_stream, "_PIECE", piece)
        assert streamed(json.dumps(data, indent=indent, ensure_ascii=escaped).encode()) == data


@pytest.mark.parametrize("text", ["", "[]", '{"a": [1,]}', '{"a": [1', '{"a" 1}', "{1: 2}", '{"a": 1} x', '{"a": "b'])
def test_a_stream_refuses_what_is_no_json_object(text):
    with pytest.raises(ValueError):  # noqa: PT011
        streamed(text.encode())


def test_a_stream_refuses_a_row_past_its_limit():
    with pytest.raises(Refused, match="One row of an archive may hold at most 1 MB"):
        streamed(json.dumps({"a": ["x" * 2_000_000]}).encode())


def test_a_million_empty_rows_are_refused_at_the_first_few(team):
    data = unpacked(archive_of(team.owner, team.project.pk))
    content = packed({**data, "changes": [{}] * 1_000_000})
    restore(team.outsider, packed({**data, "changes": [{}]}))  # builds the models
    tracemalloc.start()
    with pytest.raises(Refused, match="changes/0/id: This is required"):
        restoring.restore_archive(content=content, actor=team.outsider.user)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000_000


def with_log(team, entries):
    data = unpacked(archive_of(team.owner, team.project.pk))
    return {**data, "changes": [{**data["changes"][0], "id": n + 1, "new": n} for n in range(entries)]}


def test_a_long_log_keeps_its_order_and_a_fault_in_it_is_placed(team):
    data = with_log(team, 1200)
    project = Project.objects.get(pk=restore(team.outsider, packed(data)).json()["id"])
    assert list(project.changes.order_by("pk").values_list("new", flat=True)) == [*range(1200), None]
    assert project.created_at == team.project.created_at
    for field, value in (("actor", 10**6), ("at", "never")):
        damaged = {**data, "changes": [*data["changes"], {**data["changes"][0], field: value}]}
        assert restore(team.outsider, packed(damaged)).json()["error"]["problems"][0]["path"] == f"changes/1200/{field}"


def row_counts():
    return {model._meta.label: model._default_manager.count() for model in apps.get_models()}


def fail_at_the_end(monkeypatch, error):
    def check(project):
        assert not project.memberships.exists()
        raise error

    monkeypatch.setattr(restoring, "check_project", check)
    return (FIXTURES / "version-2.vmea.zip").read_bytes()


def test_a_restore_that_is_refused_at_its_end_leaves_no_row(team, monkeypatch):
    before = row_counts()
    assert restore(team.outsider, fail_at_the_end(monkeypatch, Refused.because("No."))).status_code == 400
    assert row_counts() == before


def test_what_a_killed_restore_leaves_is_unseen_and_pruned_after_a_day(team, monkeypatch):
    before = row_counts()
    with pytest.raises(SystemExit):
        restoring.restore_archive(content=fail_at_the_end(monkeypatch, SystemExit), actor=team.outsider.user)
    prune()
    assert (Project.objects.count(), team.outsider.all("projects/")) == (2, [])
    Project.objects.update(created_at=timezone.now() - timedelta(hours=25))
    prune()
    assert row_counts() == before


@contextmanager
def transactions():
    """Gives, for each transaction that could hold up a writer, the rows that it inserts and its queries."""
    found = []

    def note(execute, sql, parameters, many, context):
        if connection.in_atomic_block:
            if not found or found[-1]["block"] is not connection.atomic_blocks[0]:
                found.append({"block": connection.atomic_blocks[0], "rows": 0, "sql": []})
            found[-1]["sql"].append(sql)
            found[-1]["rows"] += len(parameters) if many else sql.count("), (") + sql.startswith("INSERT")
        return execute(sql, parameters, many, context)

    with connection.execute_wrapper(note):
        yield found
    found[:] = [each for each in found if "READ ONLY" not in each["sql"][0]]


@pytest.mark.django_db(transaction=True)
def test_restoring_exporting_and_signing_do_their_work_outside_the_write_lock(team, blank_pdfs):
    content = packed(with_log(team, 3000))
    fill_project(team)
    with transactions() as restore_locks:
        restoring.restore_archive(content=content, actor=team.outsider.user)
    rows = [each["rows"] for each in restore_locks]
    assert (sum(rows) > 3000, max(rows)) == (True, 500)
    with transactions() as export_locks:
        write_archive(team.project)
    assert export_locks == []
    with transactions() as signing_locks:
        signing._freeze(team.project, team.owner.user, SignOff(title="Whole", acknowledged=True))
    assert ["tables_source" in str(each["sql"]) for each in signing_locks] == [False]
