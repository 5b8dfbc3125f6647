from collections.abc import Iterable, Sequence
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm, TextField, explained_choice
from analyses.core.errors import quote
from analyses.library.models import Version

_NEW_ENTRIES = {
    "members": ("A new entry, for this project's members", "They can take it into their other projects."),
    "everyone": (
        "A new entry, for everyone with an account",
        "Also those who are in none of your projects, and those who get an account later. Never guests.",
    ),
}


class PublishForm(ServiceForm):
    """Who reads it is never preselected."""

    name = TextField(label="Name", required=True)
    origin = TextField(
        label="Origin", rows=2, required=True, help_text="Such as a test report or a standard. Reports cite it."
    )
    note = TextField(label="What is new in this version", rows=1)
    basis = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, data: Any, *, continues: Sequence[Version], initial: dict[str, str]) -> None:
        super().__init__(data, initial=initial)
        self._entries = {each.key: each.entry for each in continues}
        choices = {
            each.key: (
                f"Version {each.number + 1} of {quote(each.name)}",
                f"{each.entry.readers_in_words} can read it.",
            )
            for each in continues
        } | _NEW_ENTRIES
        self.fields["readers"] = explained_choice(
            "Publish it as",
            {key: meaning for key, (_, meaning) in choices.items()},
            labels={key: label for key, (label, _) in choices.items()},
        )
        self.fields["readers"].error_messages["required"] = "Choose who will be able to read it."
        self.order_fields(["name", "origin", "readers"])
        if not continues:
            del self.fields["note"]

    def values(self) -> dict[str, Any]:
        given = super().values()
        entry = self._entries.get(given["readers"])
        return {**given, "entry": entry.key, "readers": entry.readers} if entry else given


def described(version: Version) -> str:
    return f"Version {version.number} · {version.summary} · {version.origin[:200]}"


class TakeForm(ServiceForm):
    """A choice names its version, so that one published meanwhile is not taken unseen."""

    def __init__(self, data: Any, *, offered: Iterable[Version]) -> None:
        super().__init__(data)
        versions = {f"{each.key}-{each.number}": each for each in offered}
        meanings = {key: described(each) for key, each in versions.items()}
        field = explained_choice("Entry", meanings, labels={key: each.name for key, each in versions.items()})
        field.error_messages["invalid_choice"] = "The library has changed meanwhile. Choose again."
        self.fields["entry"] = field

    def values(self) -> dict[str, Any]:
        key, _, number = self.cleaned_data["entry"].partition("-")
        return {"entry": key, "version": int(number)}


class NewerForm(ServiceForm):
    version = forms.IntegerField(widget=forms.HiddenInput)
    basis = forms.CharField(widget=forms.HiddenInput)


class WithdrawalForm(ServiceForm):
    reason = TextField(label="Reason", rows=2, required=True, help_text="Projects that took the entry are shown it.")
