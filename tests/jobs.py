"""Random jobs for property tests."""

import random

from hypothesis import strategies as st

from unfasten import Job

PLAIN = ("tools", "positions", "groups", "targets", "interference", "zeros")
SITE = ("skills", "teams", "resources", "waits", "reassemble")


def random_job(seed, parts, features=PLAIN, **keys):
    """`parts` parts with a duration, and maybe groups without. Tool tables ignore the triangle inequality."""
    rng = random.Random(seed)
    on = set(features).__contains__
    size = keys.get("crew") or rng.randint(1, 3)
    job = {"crew": size, "changeover": rng.choice(["while-waiting", "after-waiting"])}
    tools, skills = ["a", "b", "c"], []
    if on("tools"):
        table = {a: {b: rng.choice([0, 1, 4, 9, 30]) for b in tools if a != b} for a in tools}
        job["tool_change"] = rng.choice([table, table, 7])
    if on("skills"):
        job["crew"] = [{"name": f"W{n}", "skills": rng.sample(["x", "y"], rng.randint(0, 2))} for n in range(size)]
        skills = sorted({skill for worker in job["crew"] for skill in worker["skills"]})
    if on("resources"):
        job["resources"] = {"crane": 1, "jack": rng.randint(1, 2)}

    rows = [{"id": f"p{n}", "duration": rng.randint(1, 40) / 2} for n in range(parts)]
    for part in rows:
        for feature, chance, key, value in (
            ("zeros", 0.15, "duration", 0),
            ("tools", 0.85, "tool", rng.choice(tools)),
            ("positions", 0.85, "position", [rng.randint(0, 30) / 10 for _ in range(3)]),
            ("skills", 0.5, "skill", rng.choice(skills or [None])),
            ("teams", 0.3, "workers", rng.randint(1, size)),
            ("resources", 0.5, "needs", rng.sample(["crane", "jack"], rng.randint(1, 2))),
            ("waits", 0.3, "wait", rng.randint(1, 20)),
            ("reassemble", 0.4, "service", rng.randint(1, 20)),
            ("reassemble", 0.4, "refit", rng.randint(1, 20)),
        ):
            if on(feature) and rng.random() < chance:
                part[key] = value
    density = rng.choice([0.3, 0.6, 0.9])
    top = []  # A group takes the newest of these, and each waits only for older ones: there is no cycle.
    for part in list(rows):
        if on("groups") and top and rng.random() < 0.25:
            if rng.random() < 0.5:
                top.append(part)
                rows.append(part := {"id": f"g{len(rows)}"})
                if on("waits") and rng.random() < 0.3:
                    part["wait"] = 5
            for _ in range(rng.randint(1, min(3, len(top)))):
                top.pop()["group"] = part["id"]
        if top and rng.random() < density:
            part["after"] = [other["id"] for other in rng.sample(top, min(len(top), rng.randint(1, 2)))]
        top.append(part)
    ids = [part["id"] for part in rows]
    if on("targets") and rng.random() < 0.3:
        job["targets"] = rng.sample(ids, rng.randint(1, min(3, len(ids))))
    if on("interference") and len(ids) > 1:
        job["clearance"] = rng.choice([0, 1.05, 2.05])
        job["interference"] = [rng.sample(ids, 2) for _ in range(rng.randint(0, 2))]
    rng.shuffle(rows)
    keys.pop("crew", None)
    return Job(**{**job, "reassemble": on("reassemble"), "parts": rows, **keys})


def jobs(most_parts, features=PLAIN + SITE, most_crew=4):
    """Jobs with any mixture of `features`."""
    mixtures = st.one_of(st.just(features), st.sets(st.sampled_from(features)))
    return st.builds(
        random_job, st.integers(0, 2**32), st.integers(1, most_parts), mixtures, crew=st.integers(1, most_crew)
    )
