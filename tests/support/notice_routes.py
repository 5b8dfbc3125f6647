"""The routes of notices and webhooks. Nothing is sent, since no sweep runs."""

from analyses.notices.messages import Message
from analyses.notices.models import Delivery
from analyses.notices.services.telling import tell
from tests.support.routes import Route, api, form, press, reads

HOST = "receiver.invalid"
NEW = {"url": f"https://{HOST}/hook"}

NOTICE_ROUTES = [
    *reads("user", "/notices/", "/api/v1/notices/", "/api/v1/notices/settings/"),
    Route("POST", "/notices/read/", "user", 302),
    Route("POST", "/notices/{notice}/open/", "holder", 302),
    press("/notices/settings/", "user", by_email=False),
    api("POST", "notices/read/", "user", 204),
    api("PATCH", "notices/settings/", "user", 200, {"by_email": False}),
    api("PATCH", "notices/{notice}/", "holder", 200, {"read": True}),
    *reads("owner", "/projects/{project}/webhooks/", "/webhooks/{webhook}/"),
    *form("/projects/{project}/webhooks/new/", "owner", NEW, 200),
    *form("/webhooks/{webhook}/delete/", "owner", {}),
    press("/webhooks/{webhook}/switch/", "owner", active=False),
    press("/webhooks/{webhook}/test/", "owner"),
    press("/deliveries/{delivery}/retry/", "owner"),
    api("GET", "projects/{project}/webhooks/", "owner"),
    api("POST", "projects/{project}/webhooks/", "owner", 201, NEW),
    api("GET", "webhooks/{webhook}/", "owner"),
    api("PATCH", "webhooks/{webhook}/", "owner", 200, {"active": False}),
    api("DELETE", "webhooks/{webhook}/", "owner", 204),
    api("POST", "webhooks/{webhook}/test/", "owner", 202),
    api("GET", "webhooks/{webhook}/deliveries/", "owner"),
    api("POST", "deliveries/{delivery}/retry/", "owner", 202),
]


def ids_for_notices(team, settings):
    settings.WEBHOOK_HOSTS = [HOST]
    webhook = team.owner.post(f"projects/{team.project.pk}/webhooks/", **NEW)["id"]
    tell(team.project, Message(type="mention.made", title="Look", page="/", to=[team.owner.user.pk]))
    attempt = {"at": "2026-01-05T10:00:00+00:00", "status": 410, "outcome": "The reply was 410."}
    Delivery.objects.update(state="failed", next_at=None, attempts=[attempt])
    return {"webhook": webhook, "delivery": Delivery.objects.get().pk, "notice": team.owner.all("notices/")[0]["id"]}
