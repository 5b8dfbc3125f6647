"""What passes between the web process and a request process: a head, then a body in pieces, then an empty piece."""

from dataclasses import dataclass
from multiprocessing.connection import Connection
from tempfile import SpooledTemporaryFile
from typing import IO, Any

PIECE_BYTES = 2**18


@dataclass(frozen=True)
class Head:
    status: int
    headers: list[tuple[bytes, bytes]]


@dataclass(frozen=True)
class Wake:
    """For the listeners of a channel, who are all in the web process."""

    arguments: tuple[Any, ...]


def send_body(pipe: Connection, body: IO[bytes]) -> None:
    while piece := body.read(PIECE_BYTES):
        pipe.send_bytes(piece)
    pipe.send_bytes(b"")


def receive_body(pipe: Connection, in_memory: int) -> IO[bytes]:
    """What exceeds `in_memory` bytes goes to disk."""
    body = SpooledTemporaryFile(in_memory)  # noqa: SIM115
    while piece := pipe.recv_bytes():
        body.write(piece)
    body.seek(0)
    return body
