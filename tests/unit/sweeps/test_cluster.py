"""The manual's example of a sweep, on a real Dask cluster of two worker processes."""

import os

from distributed import Client, LocalCluster

from arp_core import solve
from tests.samples import ROOT
from tests.test_docs import blocks


def test_a_sweep_on_dask(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    (example,) = blocks(ROOT / "docs" / "sweeps.md", "python")
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            # Even with no dashboard the scheduler serves HTTP, by default on a fixed port.
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            local_directory=str(tmp_path),
        ) as cluster,
        Client(cluster) as client,
    ):
        names = {"SCHEDULER_ADDRESS": cluster.scheduler_address}
        exec(example, names)
        processes = client.run(os.getpid)
        tasks = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len({os.getpid(), *processes.values()}) == 3
    assert sum(tasks.values()) >= len(names["fleets"])
    assert min(tasks.values()) >= 1
    results = [solve(fleet) for fleet in names["fleets"]]
    assert [(row.distance, row.count) for row in names["rows"]] == [
        (result.distance, result.count) for result in results
    ]
    assert (tmp_path / "rows.csv").read_text().count("optimal") == len(results)
