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
        self.rank: dict[int, int] = {}
        self.forced: dict[int, set[int]] = {}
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
                self._remove(pull)
            if not layer and not self._loosen(left):
                self._force(left)
        return self.removals

    def _is_loose(self, part: int) -> bool:
        return self.fastened_by[part].isdisjoint(self.present)

    def _best_pull(self, part: int) -> Pull | None:
        """Of the pulls that are free now, that which takes the fewest parts off first."""
        best = None
        least = self._waits(part, None)[1].bit_count()
        for pull in self.pulls[part]:
            if not pull.is_blocked_by(self.present):
                waits = self._waits(part, pull)[1]
                # The bits settle a tie by which parts they are, which turning the model cannot change.
                cost = (waits.bit_count(), waits)
                if best is None or cost < best[0]:
                    best = cost, pull
                if cost[0] == least:
                    break
        return best[1] if best else None

    def _waits(self, part: int, pull: Pull | None) -> tuple[set[int], int]:
        """Of the parts that are off, those that it waits for directly, and as bits all that it waits for.

        Going from the latest to the earliest gives the transitive reduction, and spares testing what is implied.
        """
        fasteners, direct, bits = self.fastened_by[part], set(), 0
        suspects = fasteners.union(pull.untested, pull.found) if pull else fasteners
        for other in sorted(suspects - self.present, key=self.rank.__getitem__, reverse=True):
            if not bits >> other & 1 and (other in fasteners or (pull and pull.hits(other))):
                direct.add(other)
                bits |= self.ancestors[other] | 1 << other
        return direct, bits

    def _remove(self, pull: Pull, caught_on: set[int] | None = None) -> None:
        part = pull.part
        after, self.ancestors[part] = self._waits(part, pull)
        self.removals[part] = Removal(
            None if caught_on is not None else pull,
            after,
            caught_on={other for other, held in self.forced.items() if part in held} | (caught_on or set()),
            still_fastened=self.fastened_by[part] & self.present,
        )
        self.rank[part] = len(self.rank)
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
            trapped = any(all(pull.hits(part) for pull in self.pulls[holder]) for holder in holders)
            if trapped and (pull := self._best_pull(part)):
                self._remove(pull)
                return True
        return False

    def _force(self, left: list[int]) -> None:
        """Take out the part that is most nearly free, preferring one that is locked with all that blocks it."""
        options = []
        for part in [part for part in left if self._is_loose(part)] or left:
            blocking = [pull.blockers(self.present) for pull in self.pulls[part]]
            locked, size = set.intersection(*blocking) | self.fixed, rounded(self.space.solids[part].area)
            for pull, others in zip(self.pulls[part], blocking, strict=True):
                options.append(((len(others - locked), len(others), size, part), pull))

        def cost(pull: Pull) -> tuple[int, int, list[int]]:
            waits = self._waits(pull.part, pull)[1]
            return waits.bit_count(), waits, sorted(pull.blockers(self.present))

        least = min(rank for rank, _ in options)
        pull = min((pull for rank, pull in options if rank == least), key=cost)
        self.forced[pull.part] = pull.blockers(self.present)
        self._remove(pull, self.forced[pull.part])
