"""Running one function over registers on a Dask cluster, every worker of which must run this very build."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from typing import Any, TypeVar

from checker.errors import InputError, Problem
from checker.fleet.register import Register
from checker.fleet.running.release import fingerprint

Part = TypeVar("Part")

_CONNECT_SECONDS = 10
_NO_WORKER_SECONDS = 60
_MEND = "install the same build there as here, and restart the worker"


def on_cluster(address: str, work: Callable[[Register], Part], registers: Iterable[Register]) -> Iterator[Part]:
    """Run `work` on each register on a Dask cluster, and give the results in order.

    Each task carries its own sites and packs, so the scheduler can give a lost one to any other worker.
    """
    try:
        from cloudpickle import dumps
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise _fault('needs Dask; install it with: pip install "substation-checker[cluster]"') from error
    if len(build := fingerprint()) > 1:
        raise _fault("substation-checker was changed here while this program ran; start the program again")
    try:
        client: Any = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise _fault(f"no Dask scheduler answers at {address}") from error
    with client:
        waiting: deque[Any] = deque()
        try:
            answers = client.run(_task(build, None), on_error="ignore")  # a worker that joins later is met by its task
            if unfit := [f"the worker at {worker} {cause}; {_MEND}" for worker, (cause, _) in answers.items() if cause]:
                raise _fault(*sorted(unfit))
            for register in registers:
                waiting.append(client.submit(_task(build, dumps((work, register))), pure=False))
                if len(waiting) > 2 * max(2, sum(client.nthreads().values())):
                    yield _result(client, waiting.popleft())
            while waiting:
                yield _result(client, waiting.popleft())
        except (KilledWorker, CancelledError, OSError) as error:
            raise _fault(f"the cluster at {address} did not finish the run: {error}") from error


def _task(build: frozenset[str], job: bytes | None) -> Callable[[], tuple[str | None, Any]]:
    """Make the function that a worker runs. It answers with why the worker is unfit, or else with the job's result.

    An inner function travels whole, so it runs where the package is missing. It must use nothing from this module.
    """

    def checker_chunk() -> tuple[str | None, Any]:
        """Check that this worker has the same build, and then run the job, if there is one."""
        import pickle
        from importlib.util import find_spec

        try:
            if not (spec := find_spec("checker")) or not spec.origin:  # a folder of that name is no package
                return "lacks substation-checker", None
            from checker.fleet.running.release import fingerprint

            if fingerprint() != build:
                return "runs another build of substation-checker, whose code, data or packs differ", None
            work, register = pickle.loads(job) if job else (None, None)
        except ImportError as error:
            if (error.name or "checker").partition(".")[0] == "checker":
                return "runs another release of substation-checker", None
            return f"lacks {error.name}, which substation-checker needs", None
        return None, work(register) if work else None

    return checker_chunk


def _result(client: Any, future: Any) -> Any:
    """Wait for one chunk's result. Stop the run if its worker is unfit, or if no worker is left."""
    while True:
        try:
            cause, part = future.result(timeout=_NO_WORKER_SECONDS)
        except TimeoutError:
            if not client.nthreads():
                raise _fault(f"has no workers after {_NO_WORKER_SECONDS} s; start one with `dask worker`") from None
            continue
        if cause:
            worker = next(iter(client.who_has([future]).get(future.key, ())), None)
            raise _fault(f"{f'the worker at {worker}' if worker else 'a worker'} {cause}; {_MEND}")
        return part


def _fault(*messages: str) -> InputError:
    """Make an input error about the scheduler."""
    return InputError(*(Problem(message, "scheduler") for message in messages))
