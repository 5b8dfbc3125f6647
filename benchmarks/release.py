"""Release 0.1.0 from the git history, to measure beside the working tree."""

import io
import subprocess
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

RELEASE = "c66ee6d"
WORKING_TREE = Path(__file__).parent.parent


@contextmanager
def released_tree() -> Iterator[Path]:
    """The release's files in a temporary folder. They run on the packages that are installed now."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=WORKING_TREE, capture_output=True)
    if archive.returncode:
        raise RuntimeError(f"This needs a clone whose history holds {RELEASE}. {archive.stderr.decode().strip()}")
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        yield Path(folder)


def running_from(tree: Path) -> dict[str, str]:
    """The environment in which a `Server` and its children run that tree's code, whatever is installed."""
    return {"PYTHONPATH": str(tree)}
