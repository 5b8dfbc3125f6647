"""SQLite, with its writers waiting in a queue.

SQLite's own way to wait is to sleep and try again, which under load leaves some writers waiting for seconds.
"""

import threading
from typing import Any

from django.db import OperationalError
from django.db.backends.sqlite3 import base

from vmea_web.sqlite.turns import ProcessTurn

_turn = threading.Lock()
_process_turn = ProcessTurn()  # for whoever has `_turn`


class DatabaseWrapper(base.DatabaseWrapper):
    _has_turn = False

    def _start_transaction_under_autocommit(self) -> None:
        if not _turn.acquire(timeout=self.settings_dict["OPTIONS"]["timeout"]):
            raise OperationalError("database is locked")
        self._has_turn = True
        try:
            if not self.is_in_memory_db():
                _process_turn.take(self.settings_dict["NAME"])
            super()._start_transaction_under_autocommit()  # type: ignore[misc]
        except BaseException:
            self._pass_turn()
            raise

    def _pass_turn(self) -> None:
        if self._has_turn:
            self._has_turn = False
            _process_turn.release()
            _turn.release()

    def _commit(self) -> Any:
        # A commit that fails is followed by a rollback.
        super()._commit()  # type: ignore[misc]
        self._pass_turn()

    def _rollback(self) -> Any:
        try:
            super()._rollback()  # type: ignore[misc]
        finally:
            self._pass_turn()

    def _close(self) -> Any:
        try:
            super()._close()  # type: ignore[misc]
        finally:
            self._pass_turn()
