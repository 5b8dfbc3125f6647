"""Each request runs in one of five lanes, and no lane can take another's capacity.

The lane follows from the path alone, since it is chosen on the event loop, where resolving a URL would cost too much.
"""

import re
from enum import Enum


class Lane(Enum):
    # On threads of the web process, which therefore does nothing whose cost grows with a project.
    VOTES = "votes"
    LIVE = "live"
    # In other processes: a thread that calculates would hold up all others, through the interpreter's lock.
    ROOMS = "rooms"
    PAGES = "pages"
    HEAVY = "heavy"


# A larger body is never parsed in the web process.
SMALL_BODY_BYTES = 64_000

_READS = ("GET", "HEAD")
_WRITES = ("POST", "PUT", "PATCH", "DELETE")

# The first that fits decides. Each is a path of the pages or of the API.
ROUTES: list[tuple[Lane, tuple[str, ...], str]] = [
    (Lane.VOTES, _WRITES, r"rounds/\d+/votes?/"),
    (Lane.LIVE, _READS, r"healthz|readyz"),
    (Lane.LIVE, _READS + _WRITES, r"(projects|workshops)/\d+/events/"),  # only the web process can hold a stream
    (Lane.LIVE, _READS + _WRITES, r"workshops/\d+/(here|attendance)/"),
    (Lane.HEAVY, _READS, r".*/(report|archive|export/\w+|open-psa|differences)/"),
    (Lane.HEAVY, _WRITES, r"archives/|evaluate/|.*/(import|open-psa|revisions|revisions/new)/"),
    (Lane.HEAVY, _WRITES, r"projects/\d+/preparations/(new/)?|preparations/\d+/(check|release)/"),
    (Lane.HEAVY, _WRITES, r"evidence/\d+/data/(preview/)?"),
    (Lane.HEAVY, _WRITES, r"library/(publish/evidence|take/concept)/\d+/|library-links/\d+/newer/"),
    (Lane.HEAVY, _WRITES, r"projects/\d+/attachments/(new/)?"),
    (Lane.HEAVY, _READS, r"attachments/\d+/file/|revisions/\d+/attachments/\w+/"),
    (Lane.ROOMS, _READS + _WRITES, r"(room|workshops|rounds|cards|participants)/.*"),
]

_COMPILED = [(lane, methods, re.compile(f"(?:/api/v1)?/(?:{paths})")) for lane, methods, paths in ROUTES]


def lane_of(method: str, path: str, body_bytes: int = 0) -> Lane:
    lane = next((lane for lane, methods, paths in _COMPILED if method in methods and paths.fullmatch(path)), Lane.PAGES)
    return Lane.PAGES if body_bytes > SMALL_BODY_BYTES and lane is not Lane.HEAVY else lane
