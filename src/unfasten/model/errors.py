"""Bad input: where it is, what is wrong, and how to cure it."""

import difflib
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

KeyPath = tuple[str | int, ...]
"""The way to a value in a job or plan as JSON, such as `("parts", 13, "after")`."""

Locator = Callable[[KeyPath], str]
"""Says where a value stands in the user's own file: a part's id, or a sheet, row and column."""

MOST_FAULTS_SHOWN = 100
_LOOKALIKES = str.maketrans("oil", "011", " _-")


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong with the input."""

    message: str
    path: KeyPath = ()
    place: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message[:1].upper() + self.message[1:]


class InputError(ValueError):
    """A job, plan, file or option that cannot be used. `faults` lists all that is wrong with it."""

    def __init__(self, faults: str | Iterable[Fault]) -> None:
        self.faults = [Fault(faults)] if isinstance(faults, str) else list(faults)
        lines = [faults] if isinstance(faults, str) else [str(f) for f in self.faults[:MOST_FAULTS_SHOWN]]
        if len(self.faults) > MOST_FAULTS_SHOWN:
            lines.append(f"... and {len(self.faults) - MOST_FAULTS_SHOWN:,} more.")
        super().__init__("\n".join(lines))


class InputWarning(UserWarning):
    """Something that the user should know, though the work went on."""


def quote(text: object) -> str:
    """The user's text for a message: quoted, short, and without control characters."""
    shown = "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(text)[:81])
    return f'"{shown}"' if len(shown) <= 80 else f'"{shown[:77]}..."'


def suggest(word: str, known: Collection[str]) -> str:
    """` Did you mean "x"?` for the nearest of `known`, or nothing if none is near."""
    skeleton = word.casefold().translate(_LOOKALIKES)
    near = [name for name in known if name.casefold().translate(_LOOKALIKES) == skeleton]
    near = near or difflib.get_close_matches(word[:100], known, n=1, cutoff=0.6)
    return f" Did you mean {quote(near[0])}?" if near else ""


class Suggester:
    """Suggests for the first few unknown words only, so that a huge broken file is refused quickly."""

    def __init__(self) -> None:
        self._comparisons_left = 100_000

    def __call__(self, word: str, known: Collection[str]) -> str:
        if self._comparisons_left <= 0:
            return ""
        self._comparisons_left -= len(known) + 100
        return suggest(word, known)
