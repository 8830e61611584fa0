"""Compiling kernels with Numba, and keeping the result for the next run."""

import functools
import hashlib
import inspect
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import platformdirs
from numba.core.runtime import rtsys

Function = TypeVar("Function", bound=Callable[..., Any])

# Casts for kernels. An unsigned index spares the test for a negative one; a signed one is safe to subtract from;
# and a cast constant keeps Numba from compiling its callee once more for that very value.
signed = cast(Callable[[Any], int], np.int64)
unsigned = cast(Callable[[Any], int], np.uint32)


def kernel(function: Function) -> Function:
    """Compile a function that Python may call. It releases the GIL, and cannot allocate."""
    return _compile(function, entry=True)


def inner(function: Function) -> Function:
    """Compile a function that only kernels call."""
    return _compile(function, entry=False)


def inline(function: Function) -> Function:
    """Like `inner`, for a few lines in a hot loop: a real call would copy each named tuple it is given."""
    return _compile(function, entry=False, forceinline=True)


def _compile(function: Function, entry: bool, **options: bool) -> Function:
    # Without Numba's runtime, handing on a named tuple does not count references to each of its arrays.
    options |= {"_nrt": False, "nogil": True, "no_cfunc_wrapper": True, "no_cpython_wrapper": not entry}
    folder = _cache_folder(Path(inspect.getfile(function)).parent) if entry else None
    users_own = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or "")  # read once, as the function is decorated
    try:
        compiled = numba.njit(cache=folder is not None, error_model="numpy", **options)(function)
    finally:
        numba.config.CACHE_DIR = users_own
    cache: Any = getattr(compiled, "_cache", None)
    if load := getattr(cache, "load_overload", None):
        cache.load_overload = lambda signature, context: load(signature, _ForLoading(context))
    return cast(Function, compiled)


class _ForLoading:
    """Numba's context, without the refresh that imports all that a compilation could need. That takes 0.4 s."""

    def __init__(self, context: Any) -> None:
        self._context = context

    def refresh(self) -> None:
        rtsys.initialize(self._context)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._context, name)


@functools.cache
def _cache_folder(package: Path) -> Path | None:
    """A writable folder named for the sources of `package` and of this one.

    Numba's own cache lies beside the source, which may be read-only, and misses a change to a callee in
    another file. So a kernel may call only kernels of its own package and of `unfasten.problem`.
    """
    digest = hashlib.sha256(numba.__version__.encode())
    for source in sorted({*package.glob("*.py"), *Path(__file__).parent.glob("*.py")}):
        if b"problem.jit import" in (text := source.read_bytes()):
            digest.update(text)
    root = os.environ.get("UNFASTEN_CACHE") or platformdirs.user_cache_dir("unfasten", appauthor=False)
    folder = Path(root) / f"{package.name}-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder
