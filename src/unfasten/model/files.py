"""Reading and writing bytes: within limits, atomically, and with errors that name the file."""

import os
import secrets
from collections.abc import Iterable
from pathlib import Path

from unfasten.model import limits
from unfasten.model.errors import InputError, suggest


def read_bytes(path: Path, limit: int = limits.JOB_BYTES) -> bytes:
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder, not a file.")
        with path.open("rb") as file:
            # A pipe has no size, so the length is tested again.
            data = b"" if (too_large := path.stat().st_size > limit) else file.read(limit + 1)
    except FileNotFoundError:
        beside = [other.name for other in path.parent.glob("*")] if path.parent.is_dir() else []
        raise InputError(f"{path}: there is no such file.{suggest(path.name, beside[:5000])}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from None
    if too_large or len(data) > limit:
        raise InputError(f"{path}: the file is past the limit of {limit // 2**20:,} MB.")
    return data


def refuse_unwritable(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Raise `InputError` if `path` is one of `inputs` or plainly cannot be written."""
    try:
        if path.is_dir():
            raise InputError(f"{path}: this is a folder. Give a file name.")
        if path.exists() and any(other.exists() and path.samefile(other) for other in inputs):
            raise InputError(f"{path}: this is an input, and is never overwritten. Choose another name.")
        if not path.parent.is_dir():
            raise InputError(f"{path}: there is no folder {path.parent}.")
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise InputError(f"{path}: cannot be written: permission denied.")


def write_bytes(path: Path, data: bytes, inputs: Iterable[Path] = ()) -> None:
    """Replace the file whole or not at all, and never if it is one of `inputs`."""
    refuse_unwritable(path, inputs)
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise InputError(f"{path}: this is not a regular file.")
    scratch = target.with_name(f".unfasten-{secrets.token_hex(6)}.tmp")
    try:
        with scratch.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"{path}: cannot be written: {error.strerror}.{hint}") from None
    finally:
        scratch.unlink(missing_ok=True)
