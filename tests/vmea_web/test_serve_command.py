import re
import shutil
import socket
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from benchmarks.server import PASSWORD, Api, Server
from tests.support.documents import table

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]


def test_it_serves_on_loopback_with_debug_off(server, api):
    assert server.address.startswith("http://127.0.0.1:")
    assert httpx.get(f"{server.address}healthz").json()["status"] == "ok"
    missing = httpx.get(f"{server.address}nowhere/")
    assert (missing.status_code, "URLconf" in missing.text) == (404, False)
    assert "VMEA_ALLOWED_HOSTS" in httpx.get(f"{server.address}sign-in/", headers={"Host": "other.test"}).text


def test_a_request_past_the_limit_is_refused_with_or_without_a_length(api):
    for content in (b" " * 5_000_001, iter([b" " * 1_000_000] * 6)):
        reply = api.http.post("evaluate/", content=content, headers={"Content-Type": "application/json"})
        assert (reply.status_code, reply.json()["error"]["code"]) == (413, "too_large")


def test_of_many_writers_who_saw_one_version_exactly_one_wins_and_no_other_write_is_lost(api):
    concept = api.post(f"projects/{api.post('projects/', name='Race')['id']}/concepts/", name="Wire")["id"]
    path = f"tables/{api.post(f'concepts/{concept}/tables/', **table('basic'))['id']}/"
    with ThreadPoolExecutor(12) as pool:
        replies = pool.map(
            lambda n: api.http.patch(path, json={"name": f"{n}"}, headers={"If-Match": '"1"'}), range(12)
        )
        assert sorted(reply.status_code for reply in replies) == [200] + [412] * 11
        list(pool.map(lambda n: api.post(f"{path}sources/", name=f"{n}"), range(60)))
    assert (api.get(f"{path}sources/")["count"], api.get(path)["version"]) == (60, 62)


def test_data_and_sessions_outlive_a_restart_and_no_new_set_up_link_is_printed(server, api):
    browser, project = api.signed_in_browser(), api.post("projects/", name="Kept")["id"]
    server.stop()
    server.start()
    assert "Kept" in browser.get(f"projects/{project}/").text
    assert server.setup_link == ""


def test_a_port_in_use_is_explained(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = [
            sys.executable,
            "-m",
            "vmea_web",
            "serve",
            "--port",
            str(taken.getsockname()[1]),
            "--data-dir",
            tmp_path,
        ]
        finished = subprocess.run(command, capture_output=True, text=True)
    assert finished.returncode == 2
    assert "Try another --port" in finished.stderr


def test_the_wheel_serves_pages_assets_and_reports_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    without_checkout = f"import sys; sys.path.remove({str(ROOT)!r}); from vmea_web.cli import main; main()"
    command = [sys.executable, "-c", without_checkout]
    with Server(tmp_path, environment={"PYTHONPATH": str(tmp_path / "site")}, command=command) as installed:
        api = installed.first_account()
        project = api.post("examples/igbt-module/copy/")["id"]
        browser = api.signed_in_browser()
        assets = set(re.findall(r'"(/static/[^"]+)"', browser.get("tables/1/").text))
        assert len(assets) >= 6
        assert {browser.get(asset).status_code for asset in assets} == {200}
        assert api.get(f"projects/{project}/report/").startswith(b"%PDF")


def test_with_lan_the_address_to_join_is_printed_and_goes_into_links(tmp_path, data_after_a_first_start):
    shutil.copytree(data_after_a_first_start, tmp_path / "data")
    with Server(tmp_path, options=["--lan"]) as served:
        [address] = re.findall(r"Guests join a workshop at (http://[\d.]+:\d+)/room/", served.log.read_text())
        api = served.first_account()
        api.post(f"projects/{api.post('projects/', name='Room')['id']}/workshops/", name="Room")
        assert api.get("workshops/1/code/")["link"].startswith(f"{address}/room/")
    assert "//127." not in address


def test_manage_py_makes_an_account_as_django_users_expect(tmp_path):
    environment = {
        **Server(tmp_path).environment,
        "VMEA_DATA_DIR": str(tmp_path / "data"),
        "DJANGO_SUPERUSER_PASSWORD": PASSWORD,
    }
    for command in (["migrate"], ["createsuperuser", "--noinput", "--username", "Admin", "--email", "a@example.org"]):
        subprocess.run([sys.executable, ROOT / "manage.py", *command], env=environment, check=True)
    with Server(tmp_path) as served:
        assert Api(served.address).post("sign-in/", username="admin", password=PASSWORD)["user"]["username"] == "admin"
