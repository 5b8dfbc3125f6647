"""There is no Docker here, so the file's own commands and settings are run as plain processes."""

import re
import secrets
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import httpx
import psutil
import pytest
import yaml

from benchmarks.server import PASSWORD, Api, Server
from benchmarks.services import Service, free_port, wait_for
from tests.support.models import model, normal
from tests.support.servers import server_environment

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "docker-compose.yml").read_text(encoding="utf-8")
SERVICES = yaml.safe_load(TEXT)["services"]
PROXIED = {"Host": "vmea.example.org", "X-Forwarded-Proto": "https", "Origin": "https://vmea.example.org"}


def test_each_service_has_a_health_check_and_no_root_and_no_secret_has_a_default():
    assert list(SERVICES) == ["web", "worker", "postgres", "redis"]
    for service in SERVICES.values():
        assert service["healthcheck"]["test"][0] == "CMD"
        assert service.get("user") or (service["build"] and "\nUSER 1000\n" in (ROOT / "Dockerfile").read_text())
        assert all(port.startswith("127.0.0.1:") for port in service.get("ports", []))
    assert set(re.findall(r"\$\{\w*(?:PASSWORD|SECRET)\w*(..)", TEXT)) == {":?"}


@pytest.mark.scaled
@pytest.mark.database
def test_its_commands_serve_behind_a_proxy_with_several_processes_and_pass_the_deployment_check(tmp_path):
    port, given = free_port(), {"VMEA_SECRET_KEY": secrets.token_hex(32), "VMEA_PUBLIC_URL": PROXIED["Origin"]}
    settings = {
        name: re.sub(r"\$\{(\w+):[-?](.*?)}", lambda found: given.get(found[1], found[2]), value)
        for name, value in SERVICES["web"]["environment"].items()
    }

    def here(command):
        programs = {"vmea": [sys.executable, "-m", "vmea_web"], "python": [sys.executable]}
        words = [each.replace("0.0.0.0", "127.0.0.1").replace("8000", str(port)) for each in command[1:]]
        return [*programs[command[0]], *words]

    def passes(command):
        return subprocess.run(here(command), env=environment, capture_output=True).returncode == 0

    def start(name):
        service = Service(here(SERVICES[name]["command"]), tmp_path / f"{name}.log", env=environment)
        service.start()
        stack.callback(service.stop)
        wait_for(lambda: passes(SERVICES[name]["healthcheck"]["test"][1:]), name)
        return service

    with server_environment() as services, ExitStack() as stack:
        environment = Server(tmp_path, environment={**settings, **services, "VMEA_DATA_DIR": str(tmp_path)}).environment
        web, address = start("web"), f"http://127.0.0.1:{port}/"
        assert passes(["vmea", "manage", "check", "--deploy", "--fail-level", "WARNING"])
        assert not passes(SERVICES["worker"]["healthcheck"]["test"][1:])
        start("worker")
        assert httpx.get(f"{address}readyz").json()["ready"]
        assert httpx.get(f"{address}sign-in/").headers["Location"] == "https://vmea.example.org/sign-in/"
        page = httpx.get(f"{address}sign-in/", headers=PROXIED)
        assert ("Secure" in page.headers["Set-Cookie"], "Strict-Transport-Security" in page.headers) == (True, True)

        [code] = re.findall(r"https://vmea.example.org/setup/(\S+)/", web.log.read_text())
        account = {"code": code, "username": "first", "name": "First", "password": PASSWORD}
        api = Api(address, httpx.post(f"{address}api/v1/setup/", json=account, headers=PROXIED).json()["token"])
        api.http.headers.update({**PROXIED, "Connection": "close"})
        first, _ = [each for each in psutil.Process(web.process.pid).children() if "spawn_main" in str(each.cmdline())]
        first.kill()
        job = api.post("evaluate/", **model("x", {"x": normal()}, "monte-carlo", samples=1000))
        assert api.finished(job)["status"] == "done"
        wait_for(lambda: "is started again" in web.log.read_text(), "the web process to be replaced")
