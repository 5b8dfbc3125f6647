from django.db import connection, transaction

from analyses.common.prepared import insert
from analyses.live import waking
from analyses.live.models import Event


def publish(*, channel_id: int, kind: Event.Kind, study: int | None = None, actor: int | None = None) -> int:
    """Call this inside the transaction of the write, so that the event exists exactly if the write does."""
    number = _next_number(channel_id)
    insert([Event(channel_id=channel_id, number=number, kind=kind, study=study, actor=actor)])
    transaction.on_commit(lambda: waking.announce(channel_id))
    return number


def _next_number(channel_id: int) -> int:
    """In SQL, since every vote comes here."""
    with connection.cursor() as cursor:
        cursor.execute("UPDATE live_channel SET last_number = last_number + 1 WHERE id = %s", [channel_id])
        cursor.execute("SELECT last_number FROM live_channel WHERE id = %s", [channel_id])
        return int(cursor.fetchone()[0])
