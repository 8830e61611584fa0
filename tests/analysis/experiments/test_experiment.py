import csv
import json
import statistics
from xml.etree import ElementTree

import pytest
from cluster import cluster  # noqa: F401

from unfasten import InputError, Job, check, example, experiment, read_plan, solve, write_job
from unfasten.analysis.experiments.trial import Trial, perform

JOB = "example:bypass-pipes"
SMALL = {"runs": 3, "population": 6, "iterations": 5}


def rows(folder):
    with (folder / "runs.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def repeatable(folder):
    return [(row["method"], row["seed"], row["makespan"]) for row in rows(folder) if row["method"] != "auto"]


def stop_after(count):
    def on_progress(tally):
        if tally.done == count:
            raise KeyboardInterrupt

    return on_progress


@pytest.fixture(scope="module")
def third(tmp_path_factory):
    folder = tmp_path_factory.mktemp("third")
    return folder, experiment(3, JOB, output=folder, threads=1, **SMALL)


def test_the_table_is_that_of_the_runs(third):
    folder, findings = third
    (job,) = findings.jobs
    assert [row.method for row in job.rows] == ["ga", "stlbo", "sso", "dwoa", "auto"]
    assert job.reference == min(float(makespan) for *_, makespan in repeatable(folder))
    for row in job.rows:
        own = [float(run["makespan"]) for run in rows(folder) if run["method"] == row.method]
        expected = (max(own), min(own), statistics.mean(own), statistics.stdev(own))
        assert (row.max, row.min, row.avg, row.std) == pytest.approx(expected, abs=1e-5)
        assert row.rom == sum(makespan <= job.reference * 1.01 for makespan in own) / 3
    text = (folder / "results.md").read_text(encoding="utf-8")
    assert f"| dwoa | {job.rows[3].max / 60:.3f} |" in text and "| 9.325 | 9.308 | 9.312 | 0.0063 | 64% |" in text
    assert "reconstructed" in text and "(the paper: 40 and 50)" in text
    words = set(ElementTree.parse(folder / "bypass-pipes-convergence.svg").getroot().itertext())
    assert {"ga", "stlbo", "sso", "dwoa", "auto", "Iteration", "Time (s)"} <= words


def test_any_run_can_be_made_again_by_plan(third):
    for method, seed, makespan in repeatable(third[0]):
        plan = solve(example("bypass-pipes"), method=method, seed=int(seed), population=6, iterations=5)
        assert plan.makespan == float(makespan)


def test_the_default_method_gets_the_time_that_dwoa_took(tmp_path, monkeypatch):
    trials = []
    monkeypatch.setattr("unfasten.analysis.experiments.conduct.perform", lambda t: trials.append(t) or perform(t))
    with pytest.raises(KeyboardInterrupt):
        experiment(1, JOB, output=tmp_path, threads=1, on_progress=stop_after(6), **SMALL)
    took = [float(row["seconds"]) for row in rows(tmp_path) if row["method"] == "dwoa"]
    assert [trial.time_limit for trial in trials if trial.method == "auto"] == took


def test_an_interrupted_experiment_resumes_and_keeps_its_runs(tmp_path, third):
    with pytest.raises(KeyboardInterrupt):
        experiment(3, JOB, output=tmp_path, threads=1, on_progress=stop_after(5), **SMALL)
    kept, seen = rows(tmp_path), []
    with (tmp_path / "journal.jsonl").open("ab") as journal:
        journal.write(b'{"case": "bypass-pi')  # as a power cut leaves it
    experiment(3, JOB, output=tmp_path, threads=2, on_progress=lambda tally: seen.append(tally.done), **SMALL)
    assert len(kept) == 5 and all(row in rows(tmp_path) for row in kept)
    assert seen == list(range(5, 16))
    assert repeatable(tmp_path) == repeatable(third[0])
    with pytest.raises(KeyboardInterrupt):  # more runs add to those that are there
        experiment(3, JOB, output=tmp_path, on_progress=stop_after(15), **SMALL | {"runs": 4})
    assert len(rows(tmp_path)) == 15


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"number": 2}, "experiment"),
        ({"seed": 1}, "seed"),
        ({"population": 7}, "population of bypass-pipes"),
        ({"iterations": None}, 'iterations of bypass-pipes: "5" there, "50" now'),
        ({"jobs": "example:strainer"}, "jobs"),
        ({"jobs": example("bypass-pipes").replace(crew=3, name="bypass-pipes")}, "has changed"),
    ],
)
def test_runs_with_other_settings_are_not_mixed_in(third, changes, cause):
    before = {path: path.read_bytes() for path in third[0].iterdir()}
    with pytest.raises(InputError, match=f"other settings .*{cause}"):
        experiment(**{"number": 3, "jobs": JOB, "output": third[0], **SMALL, **changes})
    assert {path: path.read_bytes() for path in third[0].iterdir()} == before


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"number": 4}, "no experiment"),
        ({"runs": 0}, "runs must be"),
        ({"population": 1}, "population must be"),
        ({"tolerance": 5}, "tolerance must be"),
        ({"reference": float("nan")}, "reference must be"),
        ({"reference": 500}, "one job"),
        ({"threads": 2, "scheduler": "unused"}, "Leave out the threads"),
    ],
)
def test_bad_options_are_refused_before_anything_is_written(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        experiment(**{"number": 1, "output": tmp_path / "out", **changes})
    assert not (tmp_path / "out").exists()


def test_other_files_are_not_overwritten(tmp_path):
    (tmp_path / "runs.csv").write_text("mine")
    with pytest.raises(InputError, match="not from this experiment"):
        experiment(1, JOB, output=tmp_path)
    with pytest.raises(InputError, match="this is a file"):
        experiment(1, JOB, output=tmp_path / "runs.csv")
    assert (tmp_path / "runs.csv").read_text() == "mine"


def test_the_command_gives_sequences_and_charts_for_any_job(cli, tmp_path):
    own = Job(parts=[{"id": "<b>|阀", "duration": 5}, {"id": "b", "duration": 7, "after": ["<b>|阀"]}], crew=1)
    write_job(own, tmp_path / "=own.json")
    write_job(example("bypass-pipes").replace(notes="A copy."), tmp_path / "copy.json")
    command = ("experiment", 1, "=own.json", "copy.json", "--runs", 1, "--threads", 1, "-o", "out")
    result = cli(*command)
    assert result.returncode == 0 and "Worker 1: <b>|阀, b" in result.stdout and result.stdout.count("Paper:") == 1
    assert r"| 1 | &#60;b&#62;\|阀, b |" in (tmp_path / "out/results.md").read_text(encoding="utf-8")
    assert not check(own, read_plan(tmp_path / "out/own-dwoa.json"))
    assert (tmp_path / "out/own-dwoa.png").read_bytes().startswith(b"\x89PNG")
    found = json.loads(cli(*command, "--json").stdout)["jobs"]
    assert [(job["job"], job["population"], job["iterations"]) for job in found] == [("own", 60, 100), ("copy", 40, 50)]


def test_a_cluster_gives_the_same_results_though_a_worker_is_killed(cluster, tmp_path):  # noqa: F811
    def kill_midway(tally):
        if tally.done == 10:
            cluster.workers[0].kill()

    settings = SMALL | {"runs": 12}
    experiment(2, JOB, output=tmp_path / "here", threads=1, **settings)
    experiment(2, JOB, output=tmp_path / "there", scheduler=cluster.address, on_progress=kill_midway, **settings)
    assert [worker.poll() is None for worker in cluster.workers] == [False, True]
    assert repeatable(tmp_path / "there") == repeatable(tmp_path / "here")
    assert len(rows(tmp_path / "there")) == 5 * 12


def test_a_worker_of_another_version_refuses_its_run():
    with pytest.raises(InputError, match=r"Install 0\.0\.0 there"):
        perform(Trial("case", example("strainer"), "ga", 0, version="0.0.0"))
