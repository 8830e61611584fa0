import pytest
from hypothesis import given, settings
from jobs import jobs
from scipy import stats

from unfasten import InputError, InputWarning, Job, risk, solve


@settings(max_examples=40)
@given(jobs(15))
def test_with_no_spread_every_replay_takes_the_makespan(job):
    plan = solve(job, iterations=100)
    with pytest.warns(InputWarning, match="No duration varies"):
        result = risk(job, plan)
    assert result.p50 == result.p90 == plan.makespan
    assert result.on_time == 1


def test_a_chain_has_the_analytic_mean():
    parts = [{"id": n, "duration": 10, "duration_range": [4, 40], "after": [n - 1] if n else []} for n in range(8)]
    result = risk(job := Job(parts=parts), solve(job))
    assert result.mean == pytest.approx(8 * (4 + 4 * 10 + 40) / 6, rel=0.005)
    assert sum(result.histogram) == 10_000
    assert [driver.critical for driver in result.drivers] == [1] * 8


def test_one_part_has_the_quantiles_of_its_beta_distribution():
    result = risk(job := Job(parts=[{"id": "a", "duration": 100}]), solve(job), spread=0.5)
    expected = stats.beta(3, 3, loc=50, scale=100).ppf([0.5, 0.8, 0.9])
    assert [result.p50, result.p80, result.p90] == pytest.approx(expected, rel=0.01)


def test_the_uncertain_part_decides_the_end_as_often_as_it_is_the_longer():
    job = Job(parts=[{"id": "sure", "duration": 110}, {"id": "seized", "duration": 100, "duration_range": [50, 150]}])
    drivers = {driver.part: driver for driver in risk(job, solve(job)).drivers}
    assert drivers["seized"].critical == pytest.approx(stats.beta(3, 3, loc=50, scale=100).sf(110), abs=0.02)
    assert drivers["seized"].correlation > 0.5 > drivers["sure"].correlation


@pytest.mark.parametrize("keys", [{"interference": [["a", "b"]]}, {"resources": {"crane": 1}}])
def test_parts_that_cannot_overlap_add_up_in_every_replay(keys):
    part = {"duration": 10, "duration_range": [10, 70], "needs": list(keys.get("resources", ()))}
    job = Job(parts=[part | {"id": "a"}, part | {"id": "b"}], **keys)
    steps = [{"part": p, "workers": [w], "start": at, "end": at + 10} for p, w, at in (("a", 1, 0), ("b", 2, 10))]
    assert risk(job, solve(job).replace(steps=steps)).mean == pytest.approx(40, rel=0.01)


def test_the_seed_decides_and_a_spread_is_a_share():
    plan = solve(job := Job(parts=[{"id": "a", "duration": 100}]))
    assert risk(job, plan, spread=0.2, seed=1) == risk(job, plan, spread=0.2, seed=1) != risk(job, plan, spread=0.2)
    with pytest.raises(InputError, match="from 0 to 1"):
        risk(job, plan, spread=20)
