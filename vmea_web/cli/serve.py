"""`vmea serve`: migrate, then serve through uvicorn."""

import contextlib
import os
import socket
from argparse import Namespace

from django.conf import settings
from django.core.management import call_command
from django.db import connections
from django.urls import reverse

from analyses.core.errors import Refused
from vmea_web import __version__
from vmea_web.cli.installation import installation
from vmea_web.environment import allow_many_connections
from vmea_web.static_files import collect_static_files

_EVERY_ADDRESS = ("0.0.0.0", "::")


def run(arguments: Namespace) -> None:
    allow_many_connections()
    bound = _EVERY_ADDRESS[0] if arguments.lan else arguments.host
    listener = _listen(bound, arguments.port)
    host, port = f"[{bound}]" if ":" in bound else bound, listener.getsockname()[1]
    everywhere = bound in _EVERY_ADDRESS
    os.environ.setdefault("VMEA_ALLOWED_HOSTS", "*" if everywhere else host)
    if arguments.lan and not os.environ.get("VMEA_PUBLIC_URL"):
        os.environ["VMEA_PUBLIC_URL"] = f"http://{_own_address()}:{port}"
    with installation(arguments):
        call_command("migrate", interactive=False, verbosity=0)
        collect_static_files()
        greeting = _greeting(f"http://{'localhost' if everywhere else host}:{port}")
    connections.close_all()
    from vmea_web.web_processes import serve

    with contextlib.suppress(KeyboardInterrupt):
        serve(listener, lambda: print(greeting, flush=True))


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error
        raise Refused.because(
            f"Cannot listen on {host}, port {port}: {reason}. Try another --port or --host."
        ) from None
    # Connections inherit this. Without it, a reply sent in two parts waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _own_address() -> str:
    """This computer's address on the network that it would send through; on a closed one, the address of its name."""
    with contextlib.suppress(OSError), socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
        probe.connect(("192.0.2.1", 9))  # reserved for documentation; connecting a UDP socket sends nothing
        return str(probe.getsockname()[0])
    with contextlib.suppress(OSError):
        for address in socket.gethostbyname_ex(socket.gethostname())[2]:
            if not address.startswith("127."):
                return address
    raise Refused.because(
        "Cannot find this computer's network address. Connect it to a network, or set VMEA_PUBLIC_URL."
    )


def _greeting(address: str) -> str:
    from analyses.accounts.services.users import renew_setup_code

    lines = [f"VMEA Web {__version__} is running at {address}/", f"Its data folder is {settings.DATA_DIR}"]
    if code := renew_setup_code():
        start = settings.PUBLIC_URL if settings.SECURE_SSL_REDIRECT else address
        lines += ["", "Open this one-time link to create the first account:", start + reverse("setup", args=[code])]
    if settings.REDIS_URL:
        lines += ["", "Jobs wait in Redis. Start one or more workers with: vmea worker"]
    if settings.PUBLIC_URL:
        lines += ["", f"Guests join a workshop at {settings.PUBLIC_URL}{reverse('room-code')}"]
    return "\n".join([*lines, "", "Press Ctrl+C to stop."])
