"""Waits for the solver's thread, and meanwhile hears Ctrl-C and runs the user's callback."""

import atexit
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from . import _core
from ._records import Solution, solution_from

SECONDS_BETWEEN_REPORTS = 0.05
SECONDS_TO_WAIT_AT_EXIT = 5


@dataclass(frozen=True)
class Progress:
    """Where a run stands.

    Attributes:
        phase: A few plain words.
        fraction: Of the phase, from 0 to 1; None if it is not known.
        seconds: Since `solve` was called.
        solutions: The best so far, without bounds. Empty until there is an answer.
        improved: Whether the solutions are new since the last call.
    """

    phase: str
    fraction: float | None
    seconds: float
    solutions: list[Solution] = field(repr=False)
    improved: bool
    _stop: Callable[[], None] = field(repr=False, compare=False)

    def stop(self) -> None:
        """Ends the run soon; `solve` then returns the best so far."""
        self._stop()


_unfinished: set[_core.Job] = set()


@atexit.register
def _end_jobs() -> None:
    """A daemon thread's run must not go on while the process takes the solver's library apart."""
    for job in list(_unfinished):
        job.stop()
        job.wait(SECONDS_TO_WAIT_AT_EXIT)


def _report_until_done(
    job: _core.Job, progress: Callable[[Progress], object] | None, started: float
) -> None:
    best: list[Solution] = []
    done = False
    while not done:
        done = job.wait(SECONDS_BETWEEN_REPORTS)
        if progress is not None:
            phase, fraction, news = job.news()
            if done:
                news = job.result()["solutions"]
            latest = [solution_from(fields) for fields in news] or best
            improved = [(s.time, s.profit) for s in latest] != [(s.time, s.profit) for s in best]
            best = latest
            progress(Progress(phase, None if fraction < 0 else fraction,
                              time.perf_counter() - started, list(best), improved, job.stop))


def run(
    job: _core.Job, start: Callable[[], None], progress: Callable[[Progress], object] | None,
    started: float,
) -> bool:
    """Returns, once the job has ended, whether Ctrl-C ended it. A second Ctrl-C is raised."""
    try:
        start()
        _unfinished.add(job)
        try:
            _report_until_done(job, progress, started)
        except KeyboardInterrupt:
            return True
        finally:
            job.stop()
            while not job.wait(SECONDS_BETWEEN_REPORTS):
                pass
            _unfinished.discard(job)
    finally:
        job.stop()
    return False
