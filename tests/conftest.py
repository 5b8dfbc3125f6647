import io
import os
import shutil
from functools import cache

import pytest
from hypothesis import Phase, settings
from pypdf import PdfWriter

from benchmarks.server import Server
from tests.support.servers import server_environment

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, phases=[Phase.explicit, Phase.generate]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data_after_a_first_start(tmp_path_factory):
    """Migrating and compressing the static files take most of a start."""
    with Server(tmp_path_factory.mktemp("first")) as first:
        return first.folder / "data"


def _serve(tmp_path_factory, data_after_a_first_start):
    shutil.copytree(data_after_a_first_start, (folder := tmp_path_factory.mktemp("server")) / "data")
    with server_environment() as environment, Server(folder, environment=environment) as started:
        yield started
    assert "Traceback" not in "".join(log.read_text() for log in folder.glob("*.log"))


own_server = pytest.fixture(_serve, scope="module", name="own_server")
shared_server = pytest.fixture(_serve, scope="session", name="shared_server")
_first_account = cache(Server.first_account)


@pytest.fixture(scope="module")
def server(request):
    """A start takes seconds, so browser tests share one. With Redis, servers would share their queue too."""
    shares = "browser" in request.path.parent.name and not request.node.get_closest_marker("own_server")
    return request.getfixturevalue("shared_server" if shares and not os.environ.get("REDIS_URL") else "own_server")


@pytest.fixture(scope="module")
def api(server):
    return _first_account(server)


@pytest.fixture
def team(db):
    from tests.support.team import Team

    return Team()


@pytest.fixture
def blank_pdfs(monkeypatch):
    """Reports are composed, and not typeset. For tests that ask for many and read none."""
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(blank := io.BytesIO())
    monkeypatch.setattr("analyses.reports.layout.pdf.render_pdf", lambda report, version: blank.getvalue())


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    if not (os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL")):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("scaled")])
        items[:] = [item for item in items if not item.get_closest_marker("scaled")]
    for item in items:
        if {"db", "server"} & set(item.fixturenames):
            item.add_marker("database")
        if "server" in item.fixturenames or item.get_closest_marker("once"):
            item.add_marker("slow")
        if "browser" in item.fixturenames:
            item.add_marker("browser")
    # The slow files go first, so that the processes end together.
    slow = {item.path for item in items if "server" in item.fixturenames or item.get_closest_marker("once")}
    items.sort(key=lambda item: item.path not in slow)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """A skipped test would pass for a green one, so there are none."""
    report = yield
    if report.skipped:
        report.outcome, report.longrepr = "failed", f"Tests may not be skipped: {report.longrepr}"
    return report
