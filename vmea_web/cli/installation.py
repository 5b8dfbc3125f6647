"""What the commands that use the database share."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

import django
from django.db import OperationalError

from analyses.common.failures import is_disk_full
from analyses.core.errors import Refused
from vmea_web.environment import use_settings


@contextmanager
def installation(arguments: Namespace) -> Iterator[None]:
    """Sets Django up, and words what can go wrong with the surroundings."""
    use_settings(arguments.data_dir)
    try:
        django.setup()
        yield
    except (OSError, OperationalError) as error:
        if is_disk_full(error):
            raise Refused.because("The disk is full. No data were changed. Make room, and try again.") from None
        if isinstance(error, OSError):
            raise Refused.because(f"Cannot use the data folder: {error}. Choose another with --data-dir.") from None
        raise Refused.because(f"Cannot use the database: {error}") from None
