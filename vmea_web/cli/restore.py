"""`vmea restore`"""

from argparse import Namespace

from vmea_web.cli.installation import installation


def run(arguments: Namespace) -> None:
    with installation(arguments):
        from vmea_web.operations.restoring import restore_backup

        manifest, replaced = restore_backup(arguments.file, replace=arguments.replace)
    print(
        f"Restored {manifest.contents()}, as of {manifest.written_at:%Y-%m-%d %H:%M} UTC. Everyone must sign in again."
    )
    if replaced:
        print(f"What the database held before is backed up in {replaced}")
