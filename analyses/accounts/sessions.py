"""Django's database sessions and its sign-in backend, with the two reads behind every page prepared."""

from typing import Any

from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from analyses.accounts.models import User
from analyses.common.prepared import prepared

_session = prepared(lambda key: Session.objects.filter(session_key=key))
_user = prepared(lambda pk: User.objects.filter(pk=pk))


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        return next(filter(self.user_can_authenticate, _user(user_id)), None)


class SessionStore(db.SessionStore):
    """Its name salts the signature of what is stored, so it must stay Django's."""

    def load(self) -> dict[str, Any]:
        stored = next(iter(_session(self.session_key)), None)
        if stored is None or stored.expire_date <= timezone.now():
            self._session_key = None
            return {}
        values = self.decode(stored.session_data)
        # Release 0.1.0 signed people in through Django's own backend, and they stay signed in.
        if values.get(BACKEND_SESSION_KEY) == "django.contrib.auth.backends.ModelBackend":
            values[BACKEND_SESSION_KEY] = f"{__name__}.Backend"
        return values
