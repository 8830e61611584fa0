"""The methods by name, and getting one ready to run."""

import functools
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module

from numba.core import event

from unfasten.model.errors import InputError, quote, suggest
from unfasten.model.status import Status
from unfasten.solvers.base import Method

# Each package has `METHODS`, by name, and `warm_up()`, which calls every kernel of its own once.
_PACKAGES = {
    "auto": "auto",
    "exact": "auto",
    **dict.fromkeys(("dwoa", "dwoa-b", "dwoa-hm", "dwoa-rpx", "ga", "stlbo", "sso"), "published"),
}


def load(name: str, on_progress: Callable[[Status], object] | None = None) -> Method:
    """The method, compiled. That takes a while once after installing, and is announced to `on_progress`."""
    if name not in _PACKAGES:
        raise InputError(
            f"There is no method {quote(name)}.{suggest(name, _PACKAGES)} There are: {', '.join(_PACKAGES)}."
        )
    with announcing(on_progress):
        return _ready(_PACKAGES[name])[name]


@contextmanager
def announcing(on_progress: Callable[[Status], object] | None) -> Iterator[None]:
    """Tell `on_progress`, once, if Numba starts to compile."""
    with event.install_listener("numba:compile", _Announcer(on_progress)):
        yield


@functools.cache
def _ready(package: str) -> dict[str, Method]:
    module = import_module(f"unfasten.solvers.{package}")
    module.warm_up()
    methods: dict[str, Method] = module.METHODS
    return methods


class _Announcer(event.Listener):  # type: ignore[misc]
    def __init__(self, on_progress: Callable[[Status], object] | None) -> None:
        self._on_progress = on_progress

    def on_start(self, _: object) -> None:
        if self._on_progress:
            self._on_progress(Status(0, None, None, compiling=True))
            self._on_progress = None

    def on_end(self, _: object) -> None:
        pass
