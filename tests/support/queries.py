from contextlib import contextmanager

from django.db import connection


@contextmanager
def statements():
    """The SQL that is run meanwhile. Django's own capture goes blind once its log holds 9,000 queries."""
    seen = []

    def note(execute, sql, *rest):
        seen.append(sql)
        return execute(sql, *rest)

    with connection.execute_wrapper(note):
        yield seen


def is_write(sql):
    return sql.startswith(("INSERT", "UPDATE", "DELETE")) and 'SET "last_used_at"' not in sql
