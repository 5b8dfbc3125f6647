from typing import Any, ClassVar

from django.contrib.auth.models import AbstractUser
from django.contrib.auth.models import UserManager as DjangoUserManager
from django.db import models
from django.utils import timezone

from analyses.core.fields import NAME_LENGTH

ARCHIVED_PREFIX = "archived:"  # no account can have a colon in its user name


class UserManager(DjangoUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return super().get_by_natural_key(User.normalize_username(username or ""))


class User(AbstractUser):
    name = models.CharField(max_length=NAME_LENGTH, blank=True)
    is_guest = models.BooleanField(
        default=False, help_text="Has no password, and reaches only workshops joined by code."
    )

    objects: ClassVar[UserManager] = UserManager()

    @property
    def is_from_archive(self) -> bool:
        return self.username.startswith(ARCHIVED_PREFIX)

    def __str__(self) -> str:
        return self.name or self.username

    @classmethod
    def normalize_username(cls, username: Any) -> Any:
        # Phones capitalise the first letter of whatever is typed.
        return super().normalize_username(username).lower()


class Token(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=NAME_LENGTH)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True)
    expires_at = models.DateTimeField(null=True, help_text="Null only for one from before tokens expired.")
    read_only = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def has_expired(self) -> bool:
        return self.expires_at is not None and self.expires_at <= timezone.now()


class Identity(models.Model):
    """Who a user is to an OpenID Connect provider."""

    user = models.ForeignKey(User, models.CASCADE, related_name="identities")
    issuer = models.TextField()
    subject = models.TextField()

    class Meta:
        verbose_name_plural = "identities"
        constraints = [models.UniqueConstraint(fields=["issuer", "subject"], name="one_user_per_identity")]

    def __str__(self) -> str:
        return f"{self.subject} at {self.issuer}"


class Attempt(models.Model):
    """A wrong password, or a request to reset one. Names are digests, since people type passwords in their place."""

    account = models.CharField(max_length=64)
    source = models.CharField(max_length=64, help_text="A network, or a browser that has signed in before.")
    at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"attempt from {self.source}"


class SetupCode(models.Model):
    """Lets its holder create the first account, once."""

    digest = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return "set-up code"
