"""What an installation takes from its surroundings: folders, the secret key and switches."""

import hashlib
import os
import re
import secrets
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import SplitResult, urlsplit

from platformdirs import user_data_path

from analyses.core.errors import Refused, quote

_PACKAGE = Path(__file__).resolve().parent
_OPEN_FILES = 65_536
_SHIPS_STATIC_FILES = ("plotly", "django-htmx", "drf-spectacular-sidecar")

# In a wheel, templates/ and static/ sit inside this package; in a checkout, beside it.
INSTALLED = (_PACKAGE / "templates").is_dir()
ASSETS = _PACKAGE if INSTALLED else _PACKAGE.parent


def use_settings(data_dir: Path | None = None) -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "vmea_web.settings")
    if data_dir:
        os.environ["VMEA_DATA_DIR"] = str(data_dir)


def switch(name: str) -> bool:
    return os.environ.get(name, "").lower() in ("1", "true", "yes", "on")


def whole_number(name: str, default: int) -> int:
    text = os.environ.get(name) or str(default)
    if not text.isdecimal():
        raise Refused.because(f"Give a whole number, not {quote(text)}.", name)
    return int(text)


def one_of(name: str, choices: Sequence[str]) -> str:
    """The first is the default."""
    if (text := os.environ.get(name, "").lower() or choices[0]) not in choices:
        raise Refused.because(f"Choose one of {', '.join(choices)}; not {quote(text)}.", name)
    return text


def required(name: str, *, by: str) -> str:
    if os.environ.get(by) and not os.environ.get(name):
        raise Refused.because(f"Set this too, since {by} is set.", name)
    return os.environ.get(name, "")


def address(name: str, schemes: Sequence[str]) -> SplitResult:
    """The message never repeats it, since it may hold a password."""
    with suppress(ValueError):
        parts = urlsplit(os.environ[name])
        if parts.scheme in schemes and parts.hostname and parts.port != 0 and parts.path in ("", "/"):
            return parts
    raise Refused.because(f"Give {' or '.join(f'{each}://' for each in schemes)}, a host, and no path.", name)


def words(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def hosts(name: str) -> list[str]:
    """Names or addresses, each with a port or without."""
    found = [word.lower() for word in words(name)]
    for word in found:
        if not re.fullmatch(r"([a-z0-9_.-]+|\[[0-9a-f:]+\])(:[1-9][0-9]{0,4})?", word):
            raise Refused.because(f"Give hosts such as ci.example.org or ci.example.org:8443, not {quote(word)}.", name)
    return found


def data_folder() -> Path:
    default = user_data_path("vmea-web", appauthor=False) if INSTALLED else ASSETS / "data"
    folder = Path(os.environ.get("VMEA_DATA_DIR") or default).expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def secret_key(folder: Path) -> str:
    """The installation's own key, made on first use."""
    path = folder / "secret-key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
            draft.write(secrets.token_urlsafe(50))
        try:
            # Unlike a rename, a link fails if another process was first, so both end up with one key.
            os.link(draft.name, path)
        except OSError:
            if not path.exists():  # a file system without links
                Path(draft.name).replace(path)
        Path(draft.name).unlink(missing_ok=True)
    return path.read_text().strip()


def plotly_folder() -> Path:
    spec = find_spec("plotly")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("plotly")
    return Path(spec.origin).parent / "package_data"


def static_fingerprint() -> str:
    """Changes with any static file. It is part of their address, so that browsers may keep them for ever."""
    digest = hashlib.sha256(" ".join(map(version, _SHIPS_STATIC_FILES)).encode())
    for path in sorted((ASSETS / "static").rglob("*.*")):
        digest.update(path.name.encode() + path.read_bytes())
    return digest.hexdigest()[:12]


def allow_many_connections() -> None:
    """Each open page holds one or two, and many systems allow a process only 1,024 files unless it asks for more."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 < soft < _OPEN_FILES:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (min(hard, _OPEN_FILES) if hard > 0 else _OPEN_FILES, hard))
