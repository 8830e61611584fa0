import socket
import sys

import pytest
from cluster import running_cluster

from unfasten import InputError
from unfasten.solvers import cluster as module
from unfasten.solvers.cluster import connect


def refusal(address):
    with pytest.raises(InputError) as caught, connect(address):
        pass
    return str(caught.value)


@pytest.mark.parametrize("address", ["", "127.0.0.1", "tcp://", "tcp://127.0.0.1:port", "tcp://127.0.0.1:99999"])
def test_a_malformed_address_is_refused(address):
    assert "tcp://HOST:PORT" in refusal(address)


def test_the_missing_extra_is_named(monkeypatch, closed_address):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert ".[cluster]" in refusal(closed_address)


@pytest.fixture
def closed_address():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"tcp://127.0.0.1:{held.getsockname()[1]}"


def test_an_address_where_nothing_listens_is_named(monkeypatch, closed_address):
    pytest.importorskip("distributed")
    monkeypatch.setattr(module, "_SECONDS_TO_CONNECT", 0.3)
    assert f'Cannot reach the scheduler "{closed_address}"' in refusal(closed_address)


def test_a_scheduler_without_workers_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "_SECONDS_FOR_A_WORKER", 0.3)
    with running_cluster(tmp_path, workers=0) as cluster:
        assert "has no workers" in refusal(cluster.address)


def test_a_worker_with_another_version_is_refused(tmp_path):
    older = "from unfasten.model import version; version.__version__ = '0.0.0'"
    with running_cluster(tmp_path, workers=1, prelude=older) as cluster:
        assert "has unfasten 0.0.0" in refusal(cluster.address)
