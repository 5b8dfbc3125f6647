from typing import Any, ClassVar

from django.contrib.auth.models import AbstractUser
from django.contrib.auth.models import UserManager as DjangoUserManager
from django.db import models

from analyses.core.fields import NAME_LENGTH


class UserManager(DjangoUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return super().get_by_natural_key(User.normalize_username(username or ""))


class User(AbstractUser):
    name = models.CharField(max_length=NAME_LENGTH, blank=True)
    is_guest = models.BooleanField(
        default=False, help_text="Has no password, and reaches only workshops joined by code."
    )

    objects: ClassVar[UserManager] = UserManager()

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

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


class SetupCode(models.Model):
    """Lets its holder create the first account, once."""

    digest = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return "set-up code"
