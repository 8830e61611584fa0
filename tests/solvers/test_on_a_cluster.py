from cluster import running_cluster
from jobs import random_job

import unfasten


def test_a_cluster_that_loses_a_worker_gives_the_plan_of_as_many_threads(tmp_path):
    job = random_job(1, 150, crew=4, targets=None)
    here = unfasten.solve(job, iterations=40_000, threads=2)
    unsearched = unfasten.solve(job, iterations=1, threads=1).makespan
    with running_cluster(tmp_path) as cluster:

        def kill_midway(status):
            if status.makespan and status.makespan < unsearched:
                cluster.workers[0].kill()

        there = unfasten.solve(job, iterations=40_000, scheduler=cluster.address, on_progress=kill_midway)
        assert cluster.workers[0].poll() is not None
        by_the_clock = unfasten.solve(job, time_limit=1, scheduler=cluster.address)
    assert there == here
    assert unfasten.check(job, by_the_clock) == []
