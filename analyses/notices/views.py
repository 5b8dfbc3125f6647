from django.conf import settings
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.forms import ServiceForm
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, posted_values, render_form, stay
from analyses.notices.forms import WebhookForm
from analyses.notices.inbox import notices_of, unread_count, wants_email
from analyses.notices.models import Delivery, Webhook
from analyses.notices.services import reading, webhooks
from analyses.notices.services.delivering import obstacle_to
from analyses.projects.access import fetch
from analyses.projects.models import Project
from analyses.projects.roles import Role

_PAGE_LENGTH = 50


@require_safe
def notice_list(request: HttpRequest) -> HttpResponse:
    user = actor_of(request)
    notices = notices_of(user)
    context = {
        "page": Paginator(notices.order_by("is_read", "-pk"), _PAGE_LENGTH).get_page(request.GET.get("page")),
        "newest": notices.first(),
        "unread": unread_count(user),
        "sends_email": settings.SENDS_EMAIL,
        "by_email": wants_email(user),
    }
    return render(request, "notices/list.html", context)


@require_POST
def open_notice(request: HttpRequest, pk: int) -> HttpResponse:
    return go_to(request, reading.mark_notice(pk=pk, actor=actor_of(request), values={"read": True}).news.page)


@require_POST
def read_notices(request: HttpRequest) -> HttpResponse:
    reading.mark_all_read(actor=actor_of(request), values={"up_to": number_in(request.POST, "up_to")})
    return go_to(request, reverse("notices"))


@require_POST
def notice_settings(request: HttpRequest) -> HttpResponse:
    reading.change_settings(actor=actor_of(request), values=posted_values(request))
    return stay(request, reverse("notices"))


@require_safe
def webhook_list(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Role.OWNER)
    lines = [(each, obstacle_to(each), each.deliveries.first()) for each in project.webhooks.all()]
    context = {"project": project, "webhooks": lines, "hosts": settings.WEBHOOK_HOSTS}
    return render(request, "notices/webhooks.html", context)


@require_http_methods(FORM_METHODS)
def new_webhook(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Role.OWNER)

    def save(form: WebhookForm) -> HttpResponse:
        secret = webhooks.add_webhook(project=project, actor=actor_of(request), values=form.values()).secret
        lead = "Copy it now: it cannot be shown again. The receiver checks each event's signature with it."
        return render_form(
            request, "common/secret.html", title="The webhook's secret", label="Secret", lead=lead, secret=secret
        )

    lead = f"This server allows these hosts: {', '.join(settings.WEBHOOK_HOSTS) or 'none'}."
    return form_page(request, WebhookForm(posted(request)), save, title="New webhook", submit="Add", lead=lead)


def _webhook(request: HttpRequest, pk: int) -> Webhook:
    return fetch(Webhook, pk, actor_of(request), Role.OWNER)


@require_safe
def webhook_page(request: HttpRequest, pk: int) -> HttpResponse:
    webhook = _webhook(request, pk)
    page = Paginator(webhook.deliveries.select_related("news"), _PAGE_LENGTH).get_page(request.GET.get("page"))
    context = {"project": webhook.project, "webhook": webhook, "obstacle": obstacle_to(webhook), "page": page}
    return render(request, "notices/webhook.html", context)


@require_POST
def switch_webhook(request: HttpRequest, pk: int) -> HttpResponse:
    webhook = _webhook(request, pk)
    webhooks.switch_webhook(webhook=webhook, actor=actor_of(request), values=posted_values(request))
    return stay(request, webhook.get_absolute_url())


@require_POST
def send_test(request: HttpRequest, pk: int) -> HttpResponse:
    webhook = _webhook(request, pk)
    webhooks.send_test(webhook=webhook, actor=actor_of(request))
    return stay(request, webhook.get_absolute_url(), notice="The test is queued.")


@require_http_methods(FORM_METHODS)
def remove_webhook(request: HttpRequest, pk: int) -> HttpResponse:
    webhook = _webhook(request, pk)

    def save(form: ServiceForm) -> HttpResponse:
        webhooks.remove_webhook(webhook=webhook, actor=actor_of(request))
        return go_to(request, reverse("webhooks", args=[webhook.project_id]), notice="The webhook is removed.")

    lead = "Its secret and its log go with it. This cannot be undone."
    return form_page(
        request, ServiceForm(posted(request)), save, title="Remove the webhook", submit="Remove", lead=lead
    )


@require_POST
def send_again(request: HttpRequest, pk: int) -> HttpResponse:
    actor = actor_of(request)
    delivery = webhooks.send_again(delivery=fetch(Delivery, pk, actor, Role.OWNER), actor=actor)
    return stay(request, delivery.webhook.get_absolute_url(), notice="It is queued again.")
