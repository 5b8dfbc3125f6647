from django.db import transaction
from django.db.models import F

from analyses.common.prepared import prepared
from analyses.live import waking
from analyses.live.models import Channel, Event

_channel = prepared(lambda pk: Channel.objects.filter(pk=pk))


def publish(*, channel_id: int, kind: Event.Kind, study: int | None = None) -> int:
    """Call this inside the transaction of the write, so that the event exists exactly if the write does."""
    Channel.objects.filter(pk=channel_id).update(last_number=F("last_number") + 1)
    [channel] = _channel(channel_id)
    event = Event.objects.create(channel_id=channel_id, number=channel.last_number, kind=kind, study=study)
    transaction.on_commit(lambda: waking.announce(channel_id))
    return event.number
