"""The inside of a request process. Importing this loads the application, so that every fork starts with it."""

import contextlib
import gc
import io
import multiprocessing
import os
import signal
import threading
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any

import django
import psutil
from django.conf import settings

from vmea_web.environment import use_settings
from vmea_web.serving.messages import Head, Wake, receive_body, send_body
from vmea_web.serving.responding import Responder

use_settings()
django.setup(set_prefix=False)
import_module(settings.ROOT_URLCONF)
gc.freeze()  # or the rows of a long table set off collections that walk through every loaded library
# Nor are those rows walked through again and again while they are made. The 1 keeps full collections frequent.
gc.set_threshold(10_000, 10, 1)


def answer_requests(pipe: Connection, niceness: int) -> None:
    """One at a time, until the web process closes the pipe or ends."""
    from analyses.live import waking

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the web process
    threading.Thread(target=_leave_with_the_web_process, daemon=True).start()
    if niceness:
        own = psutil.Process()
        own.nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 0) or min(19, own.nice() + niceness))
    waking.local_listeners[:] = [lambda *arguments: pipe.send(Wake(arguments))]
    responder = Responder()
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            _answer(pipe, responder)


def _answer(pipe: Connection, responder: Responder) -> None:
    scope = pipe.recv()
    with receive_body(pipe, settings.DATA_UPLOAD_MAX_MEMORY_SIZE) as body:
        response: Any = responder.respond(scope, body)
    headers = [(name.encode("ascii"), value.encode("latin-1")) for name, value in response.items()]
    headers += [(b"Set-Cookie", each.OutputString().encode("ascii")) for each in response.cookies.values()]
    pipe.send(Head(response.status_code, headers))
    send_body(pipe, io.BytesIO(response.content))


def _leave_with_the_web_process() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
