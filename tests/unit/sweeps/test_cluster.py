"""Sweeps on a real Dask cluster of two worker processes."""

import os

import pytest
from distributed import Client, LocalCluster

from arp_core import generate, solve, sweep
from tests.samples import ROOT
from tests.test_docs import blocks
from tests.unit import endless
from tests.unit.sweeps.helpers import interrupt_when, wait_until


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", str(ROOT))
        with (
            LocalCluster(
                n_workers=2,
                threads_per_worker=1,
                host="127.0.0.1",
                dashboard_address=None,
                # Even with no dashboard the scheduler serves HTTP, by default on a fixed port.
                scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
                local_directory=str(tmp_path_factory.mktemp("dask")),
            ) as cluster,
            Client(cluster) as client,
        ):
            yield client


def test_the_manuals_example(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (example,) = (
        code for code in blocks(ROOT / "docs" / "sweeps.md", "python") if "Client" in code
    )
    names = {"SCHEDULER_ADDRESS": client.cluster.scheduler_address}
    exec(example, names)
    processes = client.run(os.getpid)
    tasks = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len({os.getpid(), *processes.values()}) == 3
    assert sum(tasks.values()) >= len(names["fleets"])
    results = [solve(fleet) for fleet in names["fleets"]]
    assert [(row.distance, row.count) for row in names["rows"]] == [
        (result.distance, result.count) for result in results
    ]
    assert (tmp_path / "rows.csv").read_text().count("optimal") == len(results)


def test_ctrl_c_ends_the_searches_of_workers_that_share_no_disk(client, tmp_path, monkeypatch):
    # No file can be made in this folder, so the workers can learn of the stop only from Dask.
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "missing"))

    def searches():
        return sum(client.run(lambda dask_worker: len(dask_worker.active_threads)).values())

    client.run(endless.make_endless)
    fleets = [generate("ladder", endless.ENDLESS, seed=seed) for seed in range(6)]
    with interrupt_when(lambda: searches() == 2), pytest.raises(KeyboardInterrupt):
        sweep(fleets, None, executor=client.get_executor())
    wait_until(lambda: searches() == 0, "the searches have ended")
    assert sweep([generate("ladder", 10)], executor=client.get_executor())[0].count == 123
