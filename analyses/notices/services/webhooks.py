"""A project's webhooks, which only its owners see and manage."""

from collections.abc import Mapping
from typing import Any

from analyses.accounts.models import User
from analyses.common.errors import WrongState
from analyses.core.errors import Refused
from analyses.core.validation import validate
from analyses.notices.inputs import NewWebhook, WebhookState
from analyses.notices.models import Delivery, News, Webhook
from analyses.notices.posting import allowed_destination, new_secret
from analyses.notices.services.delivering import TEST_TYPE, obstacle_to
from analyses.projects.journal import writing
from analyses.projects.models import Project
from analyses.projects.roles import Role

MAX_WEBHOOKS = 10
MAX_ATTEMPTS = 20


def add_webhook(*, project: Project, actor: User, values: Mapping[str, Any]) -> Webhook:
    with writing(project, actor, Role.OWNER) as (project, journal):
        new = validate(NewWebhook, values)
        allowed_destination(new.url)
        if project.webhooks.count() >= MAX_WEBHOOKS:
            raise Refused.because(f"A project holds at most {MAX_WEBHOOKS} webhooks.")
        webhook = project.webhooks.create(url=new.url, topics=new.topics, secret=new_secret(), keeper=actor)
        journal.log(webhook, "added")
    return webhook


def switch_webhook(*, webhook: Webhook, actor: User, values: Mapping[str, Any]) -> Webhook:
    with writing(webhook, actor, Role.OWNER) as (webhook, journal):
        before = webhook.active, webhook.keeper_id
        webhook.active = validate(WebhookState, values).active
        if webhook.active:
            allowed_destination(webhook.url)
            webhook.keeper = actor
        if (webhook.active, webhook.keeper_id) != before:
            webhook.save()
            journal.log(webhook, "switched on" if webhook.active else "switched off")
    return webhook


def remove_webhook(*, webhook: Webhook, actor: User) -> None:
    """For good, with its secret and its log."""
    with writing(webhook, actor, Role.OWNER) as (webhook, journal):
        journal.log(webhook, "removed")
        webhook.delete()


def _require_open_way(webhook: Webhook) -> None:
    if obstacle := obstacle_to(webhook):
        raise WrongState(f"This webhook sends nothing. {obstacle}")


def send_test(*, webhook: Webhook, actor: User) -> Delivery:
    """Asking again while a test waits for its first attempt gives that one."""
    with writing(webhook, actor, Role.OWNER) as (webhook, _):
        _require_open_way(webhook)
        if waiting := webhook.deliveries.filter(news__type=TEST_TYPE, attempts=[]).first():
            return waiting
        news = News.objects.create(
            project=webhook.project,
            type=TEST_TYPE,
            title=f"{actor} sent a test",
            page=webhook.get_absolute_url(),
            subject_type=webhook.noun,
            subject_id=webhook.pk,
        )
        return webhook.deliveries.create(project=webhook.project, news=news)


def send_again(*, delivery: Delivery, actor: User) -> Delivery:
    with writing(delivery, actor, Role.OWNER) as (delivery, journal):
        _require_open_way(delivery.webhook)
        if delivery.state == Delivery.State.WAITING:
            raise WrongState("It is still waiting, and will be tried without your asking.")
        if len(delivery.attempts) >= MAX_ATTEMPTS:
            raise WrongState(f"A delivery is tried at most {MAX_ATTEMPTS} times.")
        delivery.state, delivery.next_at = Delivery.State.WAITING, journal.now
        delivery.save()
    return delivery
