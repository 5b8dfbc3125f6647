"""A slow company proxy, on loopback, in front of a test's own server."""

import select
import socket
import socketserver
import threading
import time
from contextlib import contextmanager, suppress
from urllib.parse import urlsplit


class _Relay(socketserver.BaseRequestHandler):
    def handle(self):
        proxy, browser, is_stream = self.server, self.request, False
        with suppress(OSError), socket.create_connection(proxy.upstream) as server:
            while not proxy.closing.is_set():
                for side in select.select([browser, server], [], [], 0.2)[0]:
                    if not (data := side.recv(1 << 20)):
                        return
                    if side is browser:
                        time.sleep(proxy.delay)
                        server.sendall(data)
                        continue
                    if data.startswith(b"HTTP/1.1 "):
                        is_stream = b"text/event-stream" in data.partition(b"\r\n\r\n")[0]
                        proxy.streams_held += is_stream
                        time.sleep(proxy.delay)
                    if not is_stream:  # as a scanner does, which waits for the end of a reply
                        browser.sendall(data)


@contextmanager
def slow_proxy(address, delay=0.15):
    """Delays each request and reply by `delay` seconds, and passes on no byte of an event stream."""
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), _Relay) as proxy:
        proxy.upstream = ("127.0.0.1", urlsplit(address).port)
        proxy.address = f"http://127.0.0.1:{proxy.server_address[1]}/"
        proxy.delay, proxy.streams_held, proxy.closing = delay, 0, threading.Event()
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        try:
            yield proxy
        finally:
            proxy.closing.set()
            proxy.shutdown()
