import itertools
import math
import random

import pytest

import unfasten
from unfasten import InputError, Job, Part
from unfasten.model import limits


def part(id, **keys):
    return {"id": id, "duration": 10, **keys}


def refusal(**keys):
    with pytest.raises(InputError) as caught:
        Job(**keys)
    return str(caught.value)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, ['"parts" is missing']),
        ({"parts": []}, ["empty"]),
        ({"parts": [part("a"), part("a")]}, ['duplicate id "a"']),
        ({"parts": [part(1), part("1")]}, ['duplicate id "1"']),
        ({"parts": [part("30"), part("b", after=["3O"])]}, ['part "b", after', 'no part "3O". Did you mean "30"?']),
        ({"parts": [part("a", group="b")]}, ['part "a", group', 'no part "b"']),
        ({"parts": [part("seal")], "targets": ["seel"]}, ["targets", 'Did you mean "seal"?']),
        ({"parts": [part("a")], "targets": []}, ["targets: is empty"]),
        ({"parts": [part("a")], "interference": [["a", "z"]]}, ["interference, entry 1", 'no part "z"']),
        ({"parts": [part("a")], "clerance": 1}, ['no key "clerance". Did you mean "clearance"?']),
        ({"parts": [part("a", aftre=[])]}, ['part "a"', 'Did you mean "after"?']),
        ({"parts": [part("a")], "crew": [{"name": "A", "skils": []}]}, ['Did you mean "skills"?']),
        ({"parts": [part("a", duration=-1)]}, ['part "a", duration: must not be negative']),
        ({"parts": [part("a", duration=math.nan)]}, ["duration: must be a finite number"]),
        ({"parts": [part("a", duration=True)]}, ["duration: must be a number, not true"]),
        ({"parts": [part("a", duration="long")]}, ['must be a number, not "long"']),
        ({"parts": [part("a", duration=4e7)]}, ["limit of one year"]),
        ({"parts": [{"id": "a"}]}, ['part "a", duration: is missing']),
        ({"parts": [part("a", position=[0, math.inf, 0])]}, ["position, entry 2: must be a finite number"]),
        ({"parts": [part("a", position=[0, 1])]}, ["position: has too few values"]),
        ({"parts": [part("a", position=[0, 0, 0]), part("b", position=[1e300, 0, 0])]}, ["limit of one year"]),
        ({"parts": [part("a", after="b")]}, ["after: must be a list"]),
        ({"parts": [part("a")], "crew": 0}, ["crew: must be at least 1"]),
        ({"parts": [part("a")], "crew": 201}, ["limit of 200 workers"]),
        ({"parts": [part("a")], "crew": [{"name": "A"}, {"name": "A"}]}, ['duplicate name "A"']),
        ({"parts": [part("a")], "walking_speed": 0}, ["walking_speed: must be more than 0"]),
        ({"parts": [part("a")], "changeover": "later"}, ['"while-waiting" or "after-waiting"']),
        ({"parts": [part("a")], "format": 2}, ["reads format 1"]),
        ({"parts": [part("a", after=["a"])]}, ["a -> a"]),
        ({"parts": [part(12, after=[23]), part(18, after=[12]), part(23, after=[18])]}, ["12 -> 18 -> 23 -> 12"]),
        ({"parts": [part("g"), part("a", group="g", after=["g"])]}, ["wait for each other", "A group waits"]),
        ({"parts": [part("a", group="b"), part("b", group="a")]}, ["contain each other: a -> b -> a"]),
        ({"parts": [part(0), *(part(n, group=n - 1) for n in range(1, 52))]}, ["limit of 50 deep"]),
        ({"parts": [{"id": "g", "workers": 2}, part("a", group="g")]}, ['part "g", workers', "only a name"]),
        (
            {"parts": [part("a", tool="large"), part("b", tool="smal")], "tool_change": {"large": {"small": 1}}},
            ['no tool "smal"', 'Did you mean "small"?'],
        ),
        (
            {"parts": [part("a", tool="x"), part("b", tool="y")], "tool_change": {"x": {"y": 1}}},
            ['changing from "y" to "x"'],
        ),
        ({"parts": [part("a", skill="weld")], "crew": [{"name": "A", "skills": []}]}, ['part "a"', 'skill "weld"']),
        ({"parts": [part("a", workers=3)]}, ['part "a"', "team of 3, but the crew is 2"]),
        ({"parts": [part("a", needs=["crain"])], "resources": {"crane": 1}}, ['part "a"', 'Did you mean "crane"?']),
        ({"parts": [part("a", duration_range=[11, 20])]}, ["duration_range"]),
        ({"parts": [part(n) for n in range(50_001)]}, ["limit of 50,000 parts"]),
        ({"parts": [part(n, tool=n) for n in range(1001)]}, ["limit of 1,000 tools"]),
        (
            {"parts": [part(n, position=[n / 1e4, 0, 0]) for n in range(3200)], "clearance": 1},
            ["clearance", "limit of 5,000,000 interfering pairs"],
        ),
    ],
)
def test_a_fault_is_named_with_its_place(keys, words):
    message = refusal(**keys)
    assert all(word in message for word in words), message


def test_malformed_values_and_broken_references_come_at_once():
    parts = [part("a", duration=-1), part("b", after=["c", "zz"], colour="red"), part("c", after=["b"])]
    lines = refusal(parts=parts, crew="two").splitlines()
    for line, word in zip(lines, ["crew", "negative", '"colour"', '"zz"', "b -> c -> b"], strict=True):
        assert word in line


def test_a_part_that_stays_on_needs_no_team():
    assert len(unfasten.solve(Job(parts=[part("a"), part("b", workers=5)], targets=["a"])).steps) == 1


def test_numbers_are_read_as_text_and_null_as_absent():
    job = Job(parts=[part(7, tool=None), Part(id=12.0, duration=1, after=[7])], clearance=None)
    assert [(p.id, p.after) for p in job.parts] == [("7", ()), ("12", ("7",))]


def test_a_changed_copy_is_validated():
    job = unfasten.example("strainer")
    assert job.replace(crew=3).crew == 3
    with pytest.raises(InputError, match="no part"):
        job.replace(targets=["nothing"])


@pytest.mark.parametrize("clearance", [1e-320, 0.1, 0.25, 0.3, 0.35, 0.6, 3])
def test_the_limit_on_close_pairs_is_exact(monkeypatch, clearance):
    rng = random.Random(1)
    points = [[rng.random(), rng.random(), rng.random()] for _ in range(40)]
    parts = [{"id": at, "duration": 1, "position": point} for at, point in enumerate(points)]
    close = sum(math.dist(a, b) < clearance for a, b in itertools.combinations(points, 2))
    monkeypatch.setattr(limits, "INTERFERING_PAIRS", close)
    Job(parts=parts, clearance=clearance)
    for limit in {close - 1, close // 10} if close else ():
        monkeypatch.setattr(limits, "INTERFERING_PAIRS", limit)
        with pytest.raises(InputError, match="interfering pairs"):
            Job(parts=parts, clearance=clearance)
