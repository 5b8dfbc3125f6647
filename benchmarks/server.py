"""A `vmea serve` of one's own on loopback, for benchmarks and tests."""

import os
import re
import subprocess
import sys
import time
import uuid
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Self

import httpx

PASSWORD = "correct horse battery"
_START_SECONDS = 120


class Server:
    def __init__(
        self,
        folder: Path,
        *,
        environment: Mapping[str, str] | None = None,
        command: Sequence[str] = (sys.executable, "-m", "vmea_web"),
        options: Sequence[str] = (),
    ) -> None:
        self.folder = folder
        self.log = folder / f"server-{uuid.uuid4().hex[:8]}.log"
        self.port = 0
        self._command = [*command, "serve", *options]
        inherited = {name: value for name, value in os.environ.items() if not _is_setting(name)}
        self.settings = dict(environment or {})
        self.environment = {**inherited, **self.settings}

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()

    def start(self) -> None:
        """On the port it had before, if any."""
        arguments = [*self._command, "--port", str(self.port), "--data-dir", str(self.folder / "data")]
        with self.log.open("w") as log:
            self.process = subprocess.Popen(arguments, stdout=log, stderr=log, env=self.environment, cwd=self.folder)
        deadline = time.monotonic() + _START_SECONDS
        while "Ctrl+C" not in (output := self.log.read_text()):
            if self.process.poll() is not None or time.monotonic() > deadline:
                self.stop()
                raise RuntimeError(f"The server did not start:\n{output}")
            time.sleep(0.05)
        self.address, *others = re.findall(r"http://\S+", output)
        self.port = httpx.URL(self.address).port or 80
        self.setup_link = next((link for link in others if "/setup/" in link), "")

    def stop(self) -> None:
        self.process.terminate()
        try:
            self.process.wait(15)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def first_account(self, username: str = "facilitator") -> "Api":
        code = self.setup_link.rstrip("/").rpartition("/")[2]
        return Api(self.address).enrol("setup/", code, username)


def _is_setting(name: str) -> bool:
    return name.startswith("VMEA_") or name in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "REDIS_URL")


class Api:
    """A client of the REST API that raises on any refusal."""

    def __init__(self, address: str, token: str = "", username: str = "") -> None:
        self.address, self.token, self.username = address, token, username
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        self.http = httpx.Client(base_url=f"{address}api/v1/", headers=headers, timeout=300, trust_env=False)

    def call(self, method: str, path: str, body: Any = None) -> Any:
        response = self.http.request(method, path, json=body)
        if response.is_error:
            raise RuntimeError(f"{method} {path}: {response.status_code} {response.text}")
        return response.json() if response.headers.get("Content-Type") == "application/json" else response.content

    def get(self, path: str) -> Any:
        return self.call("GET", path)

    def post(self, path: str, **body: Any) -> Any:
        return self.call("POST", path, body)

    def finished(self, job: Mapping[str, Any], seconds: float = 120) -> Any:
        """The job, once it has ended."""
        deadline = time.monotonic() + seconds
        while (job := self.get(f"jobs/{job['id']}/"))["status"] in ("queued", "running"):
            if time.monotonic() > deadline:
                raise TimeoutError(job)
            time.sleep(0.1)
        return job

    def enrol(self, path: str, code: str, username: str) -> "Api":
        name = username.replace("-", " ").capitalize()
        token = self.post(path, code=code, username=username, name=name, password=PASSWORD)["token"]
        return Api(self.address, token, username)

    def invite(self, project: int, role: str, username: str) -> "Api":
        """A new account that is a member of the project."""
        code = self.post(f"projects/{project}/invitations/", role=role)["code"]
        return self.enrol("invitations/sign-up/", code, username)

    def signed_in_browser(self) -> httpx.Client:
        """A client with a session cookie, for pages."""
        return self._browser("sign-in/", username=self.username, password=PASSWORD)

    def guest_browser(self, code: str, name: str) -> httpx.Client:
        return self._browser(f"room/{code}/", name=name)

    def _browser(self, form: str, **fields: str) -> httpx.Client:
        client = httpx.Client(base_url=self.address, timeout=300, trust_env=False)
        client.post(form, data={**fields, "csrfmiddlewaretoken": client.get(form).cookies["vmea_csrf"]})
        return client
