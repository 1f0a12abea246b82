"""On a real Dask cluster, on loopback."""

import os
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

import checker
from benchmarks.fleet_sites import varied_fleet
from checker.fleet.running import chunks, cluster
from tests.support import ROOT, problems

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.filterwarnings("ignore::ResourceWarning", "ignore::pytest.PytestUnraisableExceptionWarning")


def local_cluster(folder, workers):
    local = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(folder), "silence_logs": 50}
    local["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    return distributed.LocalCluster(n_workers=workers, threads_per_worker=1, **local)


@contextmanager
def worker_in(folder, address):
    """It has our libraries, but no package of ours except what the folder holds."""
    libraries = [path for path in sys.path if Path(path).name in ("site-packages", "dist-packages")]
    options = ["--no-nanny", "--no-dashboard", "--nthreads", "1", "--host", "127.0.0.1", "--local-directory", folder]
    options += ["--dashboard-address", "127.0.0.1:0"]
    command = [sys.executable, "-S", "-m", "distributed.cli.dask_worker", address, *options]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(libraries)}
    with subprocess.Popen(command, cwd=folder, env=environment, stderr=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.kill()


def test_only_a_worker_with_this_build_is_used(tmp_path):
    frame = varied_fleet(5)
    with local_cluster(tmp_path, 0) as dask, worker_in(tmp_path, dask.scheduler_address):

        def refusal():
            (problem,) = problems(checker.check, fleet, "bca")
            assert problem.message.startswith("the worker at tcp://127.0.0.1:")
            return problem.message

        def install(name, source):  # as a wheel lays it out
            shutil.copytree(source, tmp_path / name, dirs_exist_ok=True, ignore=shutil.ignore_patterns("__pycache__"))

        fleet = checker.Fleet(frame, scheduler=dask.scheduler_address)
        assert "lacks substation-checker" in refusal()  # it is still starting, so it joins after the run has begun
        assert "lacks substation-checker" in refusal()
        install("checker", ROOT / "checker")
        install("checker/rules", ROOT / "rules")
        (tmp_path / "checker/fleet/running/release.py").unlink()
        assert "runs another release" in refusal()
        install("checker", ROOT / "checker")
        assert checker.check(fleet, "bca").to_dict() == checker.check(frame, "bca").to_dict()
        for name in ("rules/common.yaml", "hazards/fire/defaults.yaml", "fleet/checking.py"):
            original = (file := tmp_path / "checker" / name).read_bytes()
            file.write_bytes(original + b"# changed\n")
            assert "runs another build" in refusal()
            file.write_bytes(original)


def test_a_killed_worker_changes_no_result(monkeypatch, tmp_path):
    frame, killed = varied_fleet(400), []
    alone = checker.check(frame, "nfpa-70"), checker.compare(frame.head(60), "bca", samples=100, budget=5e4)
    monkeypatch.setattr(chunks, "CHUNK", 25)
    with local_cluster(tmp_path, 2) as dask:

        def kill_one(done, total):
            if 0 < done < total and not killed:
                killed.append(dask.workers[0].pid)
                os.kill(killed[0], getattr(signal, "SIGKILL", signal.SIGTERM))

        there = {"scheduler": dask.scheduler_address, "progress": kill_one}
        check = checker.check(checker.Fleet(frame, **there), "nfpa-70")
        plan = checker.compare(checker.Fleet(frame.head(60), **there), "bca", samples=100, budget=5e4)
        assert killed and killed[0] not in [worker.pid for worker in dask.workers.values()]
    assert [check.to_dict(), plan.to_dict()] == [result.to_dict() for result in alone]


def test_a_scheduler_that_does_not_answer(monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as own:
        own.bind(("127.0.0.1", 0))
        fleet = checker.Fleet(varied_fleet(1), scheduler=f"tcp://127.0.0.1:{own.getsockname()[1]}")
        assert "no Dask scheduler answers" in problems(checker.check, fleet, "bca")[0].message


def test_the_size_of_a_chunk_changes_no_risk(monkeypatch):
    frame = varied_fleet(60)
    whole = checker.assess(frame, samples=100).to_dict()
    monkeypatch.setattr(chunks, "CHUNK", 3)
    assert checker.assess(frame, samples=100).to_dict() == whole
