from typing import Annotated

from pydantic import Field, field_validator

from analyses.core.errors import quote
from analyses.core.fields import Id, Input, Words
from analyses.notices.messages import TOPICS

URL_LENGTH = 2000


class NoticesRead(Input):
    up_to: Id | None = Field(default=None, description="The newest notice that you have seen. Without it, all.")


class NoticeState(Input):
    read: bool


class NoticeSettings(Input):
    by_email: bool = Field(description="Whether unread notices are mailed, where the server sends e-mail.")


class NewWebhook(Input):
    url: Annotated[str, Words(URL_LENGTH, required=True)] = Field(description="On a host that the server allows.")
    topics: list[str] = Field(default=[], max_length=50, description=f"Any of {', '.join(TOPICS)}. Empty means all.")

    @field_validator("topics")
    @classmethod
    def _are_known(cls, topics: list[str]) -> list[str]:
        if unknown := [each for each in topics if each not in TOPICS]:
            raise ValueError(f"Choose among {', '.join(TOPICS)}; not {quote(unknown[0])}.")
        return [each for each in TOPICS if each in topics]


class WebhookState(Input):
    active: bool = Field(description="Whoever switches it on answers for it from then on.")
