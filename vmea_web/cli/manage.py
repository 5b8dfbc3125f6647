"""`vmea manage` and `manage.py`"""

import os
from argparse import Namespace

from django.core.management import execute_from_command_line

from vmea_web.environment import use_settings


def run(arguments: Namespace) -> None:
    use_settings(arguments.data_dir)
    run_django(["vmea manage", *arguments.arguments])


def run_django(argv: list[str]) -> None:
    use_settings()
    if argv[1:2] == ["runserver"]:
        # The development server serves static files only in debug mode.
        os.environ.setdefault("VMEA_DEBUG", "1")
    execute_from_command_line(argv)
