from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from analyses.accounts.models import User
from analyses.core.errors import Refused
from analyses.files.archive.restoring import restore_archive

_NO_LIMIT = 2**62


class Command(BaseCommand):
    help = "Restores a project from an archive of any size."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("owner", help="the user name of the project's owner")

    def handle(self, *arguments: Any, file: Path, owner: str, **options: Any) -> None:
        try:
            with file.open("rb") as content:
                project = restore_archive(
                    content=content, actor=User.objects.get_by_natural_key(owner), limit=_NO_LIMIT
                )
        except (Refused, OSError, User.DoesNotExist) as error:
            raise CommandError(error) from None
        self.stdout.write(f"Restored at {project.get_absolute_url()}")
