import pytest
from hypothesis import settings

from benchmarks.server import Server
from tests.support.servers import server_environment

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with server_environment() as environment, Server(tmp_path_factory.mktemp("server"), environment=environment) as own:
        yield own
    assert "Traceback" not in own.log.read_text()


@pytest.fixture(scope="module")
def api(server):
    return server.first_account()


@pytest.fixture
def team(db):
    from tests.support.team import Team

    return Team()


def pytest_collection_modifyitems(items):
    for item in items:
        for name in {"server", "browser"} & set(item.fixturenames):
            item.add_marker(name)
