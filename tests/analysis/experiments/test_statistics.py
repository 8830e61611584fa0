import pytest

from unfasten.analysis.experiments import curves, paper
from unfasten.analysis.experiments.findings import compare, row_of
from unfasten.analysis.experiments.trial import Outcome


def run(*history, seconds=1):
    keys = {"case": "c", "method": "m", "seed": 0, "order": [], "lane": []}
    return Outcome(makespan=history[-1][2], seconds=seconds, history=history, **keys)


def test_a_row_is_as_worked_by_hand():
    row = row_of([run((0, 0, makespan), seconds=t) for makespan, t in ((100, 1), (101, 2), (105, 6))], 100 * 1.01)
    assert (row.max, row.min, row.avg, row.rom, row.t) == (105, 100, 102, 2 / 3, 3)
    assert row.std == pytest.approx(7**0.5)


def test_rank_tests_are_as_worked_by_hand():
    samples = {"low": [1, 2, 3, 4, 5], "high": [6, 7, 8, 9, 10], "mixed": [1, 3, 3, 7, 9], "flat": [4] * 5}
    clear, unclear, tied = compare(samples, [("high", "low"), ("low", "mixed"), ("flat", "flat")])
    # Two of the 252 ways to split ten ranks are this extreme.
    assert (clear.a12, clear.p, clear.p_holm) == pytest.approx((0, 2 / 252, 3 * 2 / 252))
    assert unclear.a12 == pytest.approx((4.5 + 4 + 3 + 2 + 2) / 25)
    assert (clear.better, unclear.better, tied.better, tied.a12, tied.p) == ("low", None, None, 0.5, 1)


def test_curves_follow_the_median_of_the_best_so_far():
    runs = [run((0, 0.1, 9), (2, 0.5, 3)), run((0, 0.1, 8), (1, 0.2, 7)), run((0, 0.3, 10), (3, 0.9, 1))]
    assert curves.against_iterations(runs, 3).tolist() == [[0, 1, 2, 3], [8, 7, 3, 1], [9, 9, 7, 3], [10, 10, 10, 7]]
    by_time = curves.against_time(runs)
    assert (by_time[:, 0].tolist(), by_time[:, -1].tolist()) == ([0.3, 7, 9, 10], [1, 1, 3, 7])


def test_a_deviation_wider_than_its_range_allows_is_marked():
    assert not paper.PRINTED["maintenance-seal"]["dwoa"].std_is_possible
    assert paper.PRINTED["working-seal"]["dwoa"].std_is_possible
