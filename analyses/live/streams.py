"""Server-sent events over HTTP."""

import time
from collections.abc import AsyncIterator, Callable, Iterable

from django.core.handlers.asgi import ASGIRequest
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse, StreamingHttpResponse

from analyses.core.errors import Refused
from analyses.live.hub import BATCH, events_after, hub, query
from analyses.live.models import Event

# Reconnecting checks the session again, so a stream does not outlive a sign-out for long.
_LIFETIME_SECONDS = 300
# A page that does not get this at once knows that a proxy holds the stream back, and polls instead.
_PING = "event: ping\ndata:\n\n"
_OPENING = f"retry: 1000\n{_PING}"


def _encoded(events: Iterable[Event], listener: int | None) -> str:
    return "".join(event.sent_to(listener) for event in events)


def event_stream(request: HttpRequest, *, channel_id: int, may_listen: Callable[[], bool]) -> HttpResponseBase:
    """Everything after the event that the client last saw; then, unless it asks `once`, each new one."""
    last_seen = request.headers.get("Last-Event-ID") or request.GET.get("after", "0")
    if not last_seen.isdecimal() or len(last_seen) > 18:
        raise Refused.because("Give the number of the last event seen.", "after")
    listener = request.user.pk
    if "once" in request.GET:
        return JsonResponse({"events": [event.payload(listener) for event in events_after(channel_id, int(last_seen))]})
    if not isinstance(request, ASGIRequest):
        # `runserver` cannot hold a stream open. The browser reconnects each second, which amounts to polling.
        backlog = _encoded(events_after(channel_id, int(last_seen)), listener)
        return HttpResponse(_OPENING + backlog, content_type="text/event-stream")
    stream = _stream(channel_id, int(last_seen), may_listen, listener)
    return StreamingHttpResponse(stream, content_type="text/event-stream", headers={"X-Accel-Buffering": "no"})


async def _stream(
    channel_id: int, last_sent: int, may_listen: Callable[[], bool], listener: int | None = None
) -> AsyncIterator[str]:
    deadline = time.monotonic() + _LIFETIME_SECONDS
    async with hub.listening(channel_id) as inbox:
        yield _OPENING
        events: list[Event] | None = await query(lambda: events_after(channel_id, last_sent))
        if events and len(events) == BATCH:
            deadline = 0  # far behind: send this much, and let the client come back for more
        while events is not None:
            fresh = [event for event in events if event.number > last_sent]
            if any(event.kind == Event.Kind.ACCESS for event in fresh) and not await query(may_listen):
                return
            last_sent = fresh[-1].number if fresh else last_sent
            yield _encoded(fresh, listener) or _PING
            if time.monotonic() > deadline:
                return
            events = await inbox.get()
