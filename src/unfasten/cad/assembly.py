"""From solids to a job."""

import fnmatch
import itertools
import warnings
from collections.abc import Callable, Collection, Sequence

import numpy as np

from unfasten.cad import names
from unfasten.cad.estimates import Estimates
from unfasten.cad.fasteners import Fasteners
from unfasten.cad.names import Kind
from unfasten.cad.peeling import Removal, find_base, peel
from unfasten.cad.solid import Floats, Solid, lengths, rounded
from unfasten.cad.space import Space
from unfasten.model.errors import InputError, InputWarning, quote, suggest
from unfasten.model.job import Job
from unfasten.model.part import Part

STAYS = "Stays in place."
_TICKS_A_PART = 5


def select(wanted: Sequence[str], solids: list[Solid], ids: list[str]) -> set[int]:
    """The parts that each word means: an id, or else a name, a subassembly or a pattern with * and ?."""
    chosen = set()
    labels = [[text.casefold() for text in (id, s.name, *s.assembly)] for id, s in zip(ids, solids, strict=True)]
    for word in wanted:
        key = word.strip().casefold()
        found = (
            [part for part, own in enumerate(labels) if key in own[:2]]
            or [part for part, own in enumerate(labels) if key and key in own]
            or [part for part, own in enumerate(labels) if fnmatch.filter(own[:2], key)]
        )
        if not found:
            known = list(dict.fromkeys([*ids, *(solid.name for solid in solids)]))
            hint = suggest(word, known) or f" There are: {names.listed(ids)}."
            raise InputError(f"--fixed: there is no part {quote(word)}.{hint}")
        chosen.update(found)
    if len(chosen) == len(solids):
        raise InputError("--fixed names every part, so there is nothing to take off.")
    return chosen


def model_size(solids: list[Solid]) -> float:
    """The diameter of a ball that holds it all, which is the same however the model is turned."""
    centre = np.average([solid.centre for solid in solids], axis=0, weights=[solid.area for solid in solids])
    return 2 * max(float(lengths(solid.vertices - centre).max()) for solid in solids)


def default_tolerance(size: float) -> float:
    return min(max(size / 2000, min(5e-5, size / 200)), 5e-4)


def build_job(
    solids: list[Solid],
    ids: list[str],
    fixed: set[int],
    tolerance: float | None,
    estimates: Estimates,
    on_progress: Callable[[str, float], None],
    taken: Collection[str] = (),
) -> tuple[Job, list[Kind]]:
    """The job, and each part's kind. No group gets an id that is `taken`."""
    ticks = itertools.count(1)

    def ticker(stage: str) -> Callable[[], None]:
        return lambda: on_progress(stage, next(ticks) / (_TICKS_A_PART * len(solids)))

    space = Space(solids, _tolerance(tolerance, model_size(solids)), ticker("Finding contacts"))
    fasteners = Fasteners(space, ticker("Finding fasteners"))
    fixed = fixed or {find_base(space, fasteners)}
    removals = peel(space, fasteners, fixed, ticker("Taking it apart"))
    groups = _groups(fasteners, fixed, solids, ids, taken)
    group_of = {part: group.id for group, members in groups for part in members}
    last = sorted(removals.keys() - {other for removal in removals.values() for other in removal.after})

    def entry(part: int) -> Part:
        guess, removal = estimates.guess(fasteners.kinds[part], _size(fasteners, solids, part)), removals.get(part)
        return Part(
            id=ids[part],
            name=solids[part].name,
            duration=guess.duration,
            tool=guess.tool,
            position=_tidy(solids[part].centre),
            after=[ids[other] for other in (sorted(removal.after) if removal else last)],
            group=group_of.get(part),
            node=ids[part],
            direction=_tidy(removal.pull.direction) if removal and removal.pull else None,
            notes=_note(removal),
            estimate=guess,
            unsettled=_question(removal, ids) if removal else None,
        )

    heads = {members[0]: group for group, members in groups}
    together = {members[0]: members for _, members in groups}
    parts: list[Part] = []
    for part in range(len(solids)):
        if part in heads:
            parts += [heads[part], *map(entry, together[part])]
        elif part not in group_of:
            parts.append(entry(part))
    if twins := sorted({ids[max(pair)] for pair in space.twins}):
        _warn(f"These lie exactly on another part, so the model may hold them twice: {names.listed(twins)}.")
    # The fixed parts stay on because nothing that is a target waits for them.
    return Job(parts=parts, targets=[ids[part] for part in last]), fasteners.kinds


def _tolerance(given: float | None, size: float) -> float:
    if not 0.002 < size < 200:
        _warn(f"The model is {size:.3g} m across. Check its unit.")
    if given is None:
        return default_tolerance(size)
    if given > size / 10:
        raise InputError(
            f"--tolerance: {given:g} m is too much for a model {size:.3g} m across. "
            f"It is in metres, unless it has a unit, as in {given:g}mm."
        )
    return max(given, size * 1e-6)  # meshes have single precision


def _groups(
    fasteners: Fasteners, fixed: set[int], solids: list[Solid], ids: list[str], taken: Collection[str]
) -> list[tuple[Part, list[int]]]:
    """A group for each joint, named for the two largest parts that it holds, the smaller first."""
    joints = []
    for held, members in fasteners.joints().items():
        if len(loose := [part for part in members if part not in fixed]) > 1:
            largest = sorted(held, key=lambda part: (part in fixed, rounded(solids[part].volume), part))[-2:]
            joints.append((largest, loose))
    group_ids = names.unique_ids(
        [" ".join(["joint", *(ids[part] for part in held)]) for held, _ in joints], {*ids, *taken}
    )
    return [
        (Part(id=id, name=f"Fasteners: {' to '.join(solids[part].name for part in held)}"), members)
        for id, (held, members) in zip(group_ids, joints, strict=True)
    ]


def _size(fasteners: Fasteners, solids: list[Solid], part: int) -> float:
    """The thread's diameter for a fastener, and the greatest extent for any other part."""
    if profile := fasteners.profiles.get(part):
        return 2 * (profile.bore or profile.shank)
    return 2 * solids[part].radius


def _note(removal: Removal | None) -> str | None:
    if removal is None:
        return STAYS
    if removal.pull and removal.pull.travel < np.inf:
        return f"Little room: it is loose after {removal.pull.travel * 1000:.0f} mm. Then take it out sideways."
    return None


def _question(removal: Removal, ids: list[str]) -> str | None:
    def listed(parts: set[int]) -> str:
        return names.listed((ids[part] for part in sorted(parts)), most=6)

    if removal.pull is None:
        holders = removal.caught_on or removal.still_fastened
        return f"No straight pull frees it from {listed(holders)}. Settle how it comes off."
    if removal.still_fastened:
        return f"It is held by {listed(removal.still_fastened)}, which cannot come out first. Settle the order."
    if removal.caught_on:
        return f"It is locked with {listed(removal.caught_on)}: no straight pull parts them. Settle the order."
    return None


def _tidy(vector: Floats) -> list[float]:
    return [round(float(value), 6) + 0.0 for value in vector]


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=3)
