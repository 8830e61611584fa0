"""Small assemblies whose order of removal can be worked out by hand."""

from cad.shapes import bolt, box, drilled, nut, rod

HOLES = [(-30, 0, 0), (30, 0, 0)]


def bolted_lid(holes=HOLES, hole=5.5, bore=1.0, sides=12):
    """A lid on a base, with bolts from above and nuts below."""
    drill = rod(hole, -50, 50, sides)
    return [
        ("Base", drilled(box((-80, -50, -20), (80, 50, 0)), drill, holes)),
        ("Lid", drilled(box((-50, -30, 0), (50, 30, 8)), drill, holes)),
        *(("Bolt", bolt(10, 42, 8, sides).translate(place)) for place in holes),
        *(("Nut", nut(10, 20, bore, sides).mirror((0, 0, 1)).translate(place)) for place in holes),
    ]


def cup(*contents):
    """A square cup, open at the top, with a floor at height 0."""
    return [("Cup", box((-60, -60, -30), (60, 60, 60)) - box((-20, -20, 0), (20, 20, 61))), *contents]


def unnamed(model):
    return [(f"P{number}", solid) for number, (_, solid, *_) in enumerate(model)]


def after(job):
    """What each part that comes off waits for directly."""
    return {part.id: set(part.after) for part in job.parts if part.node and part.notes != "Stays in place."}


LID_ORDER = {"lid": {"bolt-1", "bolt-2"}, "bolt-1": {"nut-1"}, "bolt-2": {"nut-2"}, "nut-1": set(), "nut-2": set()}
