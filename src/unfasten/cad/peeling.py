"""Taking the assembly apart from the outside in, one layer at a time."""

from collections.abc import Callable
from dataclasses import dataclass, field

from unfasten.cad import pulls
from unfasten.cad.axes import assembly_axes
from unfasten.cad.fasteners import FASTENERS, Fasteners
from unfasten.cad.pulls import Pull
from unfasten.cad.solid import rounded
from unfasten.cad.space import Space


@dataclass
class Removal:
    """How a part comes off."""

    pull: Pull | None
    """None if no straight pull frees it."""
    after: set[int]
    """Only those that it waits for directly."""
    caught_on: set[int] = field(default_factory=set)
    """Parts that it is locked with: no straight pull separates the two."""
    still_fastened: set[int] = field(default_factory=set)
    """Fasteners that hold it, but cannot come out before it."""


def find_base(space: Space, fasteners: Fasteners) -> int:
    """The part that carries the most: a bulky one, with many parts and joints on it."""
    joints = fasteners.joints()

    def load(part: int) -> tuple[bool, float]:
        carried = {other for other in space.touching[part] if fasteners.kinds[other] not in FASTENERS}
        count = 1 + len(carried) + sum(part in held for held in joints)
        return fasteners.kinds[part] not in FASTENERS, rounded(count * space.solids[part].volume ** (2 / 3))

    return max(range(len(space.solids)), key=load)


def peel(space: Space, fasteners: Fasteners, fixed: set[int], tick: Callable[[], None]) -> dict[int, Removal]:
    """How each part but the fixed ones comes off, in an order in which they can."""
    return _Peeling(space, fasteners, fixed, tick).run()


class _Peeling:
    def __init__(self, space: Space, fasteners: Fasteners, fixed: set[int], tick: Callable[[], None]) -> None:
        self.space, self.fixed, self.tick = space, fixed, tick
        self.present = set(range(len(space.solids)))
        self.removals: dict[int, Removal] = {}
        self.ancestors: dict[int, int] = {}  # as bits
        first = fasteners.first()
        self.fastened_by = {part: first[part] - fixed for part in self.present}
        world = assembly_axes(space.solids, space.axes)
        self.pulls: dict[int, list[Pull]] = {}
        self.tried_further: set[int] = set()
        for part in self._left():
            self.pulls[part] = pulls.candidates(space, fasteners, part, world)
            if all(pull.is_blocked_by(fixed) for pull in self.pulls[part]):
                self._try_further(part)
            tick()

    def _left(self) -> list[int]:
        return sorted(self.present - self.fixed)

    def run(self) -> dict[int, Removal]:
        while left := self._left():
            # A part leaves in the first layer that it can, which makes the graph as shallow as it can be.
            layer = [pull for part in left if self._is_loose(part) and (pull := self._best_pull(part))]
            for pull in layer:
                self._remove(pull.part, pull, pull.blockers())
            if not layer and not self._loosen(left):
                self._force(left)
        return self.removals

    def _is_loose(self, part: int) -> bool:
        return self.fastened_by[part].isdisjoint(self.present)

    def _best_pull(self, part: int) -> Pull | None:
        """Of the pulls that are free now, that which takes the fewest parts off first."""
        best = None
        least = self._closure(self.fastened_by[part] - self.present).bit_count()
        for pull in self.pulls[part]:
            if not pull.is_blocked_by(self.present):
                waits = self._closure(pull.blockers() | (self.fastened_by[part] - self.present))
                # The bits settle a tie by which parts they are, which turning the model cannot change.
                cost = (waits.bit_count(), waits)
                if best is None or cost < best[0]:
                    best = cost, pull
                if cost[0] == least:
                    break
        return best[1] if best else None

    def _closure(self, parts: set[int]) -> int:
        bits = 0
        for part in parts:
            bits |= self.ancestors[part] | 1 << part
        return bits

    def _remove(self, part: int, pull: Pull | None, blockers: set[int]) -> None:
        waits = (blockers | self.fastened_by[part]) - self.present
        implied = 0
        for other in waits:
            implied |= self.ancestors[other]
        self.ancestors[part] = self._closure(waits)
        self.removals[part] = Removal(
            pull,
            after={other for other in waits if not implied >> other & 1},
            caught_on={
                other for other, removal in self.removals.items() if part in removal.caught_on and not removal.pull
            },
            still_fastened=self.fastened_by[part] & self.present,
        )
        self.present.remove(part)
        self.tick()

    def _try_further(self, part: int) -> bool:
        if part in self.tried_further:
            return False
        self.tried_further.add(part)
        self.pulls[part] += pulls.further(self.space, self.pulls[part])
        return True

    def _loosen(self, left: list[int]) -> bool:
        """When nothing is free, try further pulls, or else let a part slide off the bolts that it traps."""
        if sum(self._try_further(part) for part in left if self._is_loose(part)):
            return True
        # Only a part that is itself in its fastener's way: for any other, the deadlock lies elsewhere.
        for part in sorted(left, key=lambda part: len(self.fastened_by[part] & self.present)):
            holders = self.fastened_by[part] & self.present
            trapped = any(all(part in pull.blockers() for pull in self.pulls[holder]) for holder in holders)
            if trapped and (pull := self._best_pull(part)):
                self._remove(part, pull, pull.blockers())
                return True
        return False

    def _force(self, left: list[int]) -> None:
        """Take out the part that is most nearly free, preferring one that is locked with all that blocks it."""
        options = []
        for part in [part for part in left if self._is_loose(part)] or left:
            locked = set.intersection(*(pull.blockers() for pull in self.pulls[part])) | self.fixed
            for pull in self.pulls[part]:
                blocking = pull.blockers() & self.present
                size = rounded(self.space.solids[part].area)
                waits = self._closure(pull.blockers() - self.present)
                cost = (len(blocking - locked), len(blocking), size, part, waits.bit_count(), waits, sorted(blocking))
                options.append((cost, pull, blocking))
        _, pull, blocking = min(options, key=lambda option: option[0])
        self._remove(pull.part, None, pull.blockers())
        self.removals[pull.part].caught_on |= blocking
