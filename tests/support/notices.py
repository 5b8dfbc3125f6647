"""Sweeping for notices in a test, and a receiver of webhooks on loopback."""

import json
import threading
from contextlib import contextmanager
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from unittest.mock import patch

from analyses.notices.services import sweeping, watching


def sweep():
    """As once the editing has paused, and with all the time that it takes."""
    with patch.object(watching, "PAUSE", timedelta(0)), patch.object(sweeping, "_SECONDS_FOR_EACH_CHORE", 600):
        sweeping.sweep_notices()


def told(person, key="type"):
    """The unread notices, the oldest first."""
    return [each[key] for each in reversed(person.all("notices/?read=false"))]


def raise_finding(team, text="The factor is too low.", by=None):
    return (by or team.scorer).post(f"projects/{team.project.pk}/findings/", text=text)["id"]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.requests.append((self.path, dict(self.headers), body))
        reply = self.server.replies.pop(0) if self.server.replies else 204
        if callable(reply):
            reply(self.wfile)
            return
        self.send_response(reply)
        self.send_header("Location", f"{self.server.url}/elsewhere")
        self.end_headers()

    def do_GET(self):
        self.do_POST()

    def log_message(self, *arguments):
        pass


class Receiver(ThreadingHTTPServer):
    """It gives the `replies` in turn, and then 204. Each is a status, or a function that writes the reply."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.requests, self.replies = [], []
        self.host = f"127.0.0.1:{self.server_port}"
        self.url = f"http://{self.host}/hook"

    @property
    def events(self):
        return [json.loads(body) for _, _, body in self.requests]


@contextmanager
def receiving():
    with Receiver() as receiver:
        threading.Thread(target=receiver.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield receiver
        finally:
            receiver.shutdown()
