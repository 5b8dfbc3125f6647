"""A queue for the writers of different processes: the system wakes the next as soon as the lock on a file is free."""

import os
import sys


class ProcessTurn:
    """Only for fairness. Without it, as on Windows, SQLite's own lock still keeps writers apart."""

    def __init__(self) -> None:
        self._file: int | None = None

    def take(self, database: str) -> None:
        if sys.platform != "win32":
            import fcntl

            try:
                self._file = os.open(f"{database}-turn", os.O_RDONLY | os.O_CREAT, 0o600)
                fcntl.flock(self._file, fcntl.LOCK_EX)
            except OSError:  # a full disk, or one without locks
                self.release()

    def release(self) -> None:
        if self._file is not None:
            os.close(self._file)
            self._file = None
