"""`vmea account`"""

from argparse import Namespace

from django.conf import settings

from analyses.core.errors import Refused, quote
from vmea_web.cli.installation import installation


def run(arguments: Namespace) -> None:
    with installation(arguments):
        from analyses.accounts.models import User
        from analyses.accounts.services.passwords import reset_path

        if not (user := User.objects.filter(username=User.normalize_username(arguments.name), is_guest=False).first()):
            raise Refused.because(f"There is no account with the user name {quote(arguments.name)}.")
        if arguments.action == "reset-password":
            print(f"This link lets {user} choose a new password. It works once, for a day:")
            print(f"{settings.PUBLIC_URL or 'http://127.0.0.1:8000'}{reset_path(user)}")
            if not settings.PUBLIC_URL:
                print("Change its host and port if the server is at another address.")
            return
        user.is_active = arguments.action == "enable"
        user.save(update_fields=["is_active"])
        print(
            f"{user} can {'sign in again' if user.is_active else 'no longer sign in or use a token. Their work stays'}."
        )
