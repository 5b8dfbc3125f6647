"""A loop as machine code, from numba's disk cache where it can be."""

import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from types import FunctionType
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.extending import register_jitable

# The loops allocate nothing, so they need no reference counting.
_OPTIONS: dict[str, Any] = {"nogil": True, "_nrt": False}


class _QuickCache(FunctionCache):  # type: ignore[misc]
    """numba readies its whole compiler, scipy included, before it reads its cache. These loops need none of that."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        return super().load_overload(signature, _Unrefreshed(context))


class _Unrefreshed:
    def __init__(self, context: Any) -> None:
        self.context = context

    def __getattr__(self, name: str) -> Any:
        return getattr(self.context, name)

    def refresh(self) -> None:
        pass


def machine_code(loop: Callable[..., Any]) -> Any:
    """The cache watches only a loop's own file, so a loop calls helpers from that file alone."""
    _admit_helpers(loop.__module__)
    dispatcher = numba.njit(**_OPTIONS)(loop)
    with suppress(RuntimeError):  # no folder can be written
        dispatcher._cache = _QuickCache(loop)
    return dispatcher


@cache
def _admit_helpers(module: str) -> None:
    for name, helper in vars(sys.modules[module]).items():
        if name.startswith("_") and isinstance(helper, FunctionType):
            register_jitable(forceinline=True, **_OPTIONS)(helper)
