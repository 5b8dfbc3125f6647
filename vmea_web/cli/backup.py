"""`vmea backup`"""

from argparse import Namespace

from vmea_web.cli.installation import installation


def run(arguments: Namespace) -> None:
    with installation(arguments):
        from vmea_web.operations.backups import dated_path, write_backup

        manifest = write_backup(path := arguments.file or dated_path("backup"))
    print(f"Backed up {manifest.contents()} in {path}")
