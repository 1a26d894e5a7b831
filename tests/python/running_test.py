"""Runs here would take an hour unless they are stopped."""

import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import pytest

import ttp_studio as ttp
from support import python

ENDLESS: dict[str, Any] = {"time_limit": 3600, "iterations": 10**15, "threads": 2}


@pytest.fixture
def city() -> ttp.Instance:
    return ttp.generate(150, items_per_location=3)


def test_progress_comes_on_the_calling_thread_and_can_stop(city: ttp.Instance) -> None:
    reports: list[ttp.Progress] = []

    def watch(progress: ttp.Progress) -> None:
        assert threading.current_thread() is threading.main_thread()
        reports.append(progress)
        if progress.solutions:
            progress.stop()

    result = ttp.solve(city, "classic", progress=watch, **ENDLESS)
    assert result.stopped and not result.interrupted
    assert reports[-1].solutions == result.solutions
    first = next(report for report in reports if report.solutions)
    assert first.improved and first.solutions[0].objective <= result.solutions[0].objective
    assert all(report.fraction is None or 0 <= report.fraction <= 1 for report in reports)


def test_an_exception_in_the_callback_ends_the_run(city: ttp.Instance) -> None:
    with pytest.raises(ZeroDivisionError):
        ttp.solve(city, "classic", progress=lambda _: 1 / 0, **ENDLESS)


@pytest.mark.parametrize("problem", ["classic", "pareto", "wtsp"])
def test_ctrl_c_gives_the_best_so_far(city: ttp.Instance, problem: str) -> None:
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        result = ttp.solve(city, problem, progress=lambda _: signal.raise_signal(signal.SIGINT),
                           **ENDLESS)
    finally:
        signal.signal(signal.SIGINT, before)
    best = result.solutions[-1]
    assert result.stopped and result.interrupted
    rules = city.replace(capacity=best.capacity)
    assert ttp.evaluate(rules, best.tour, best.items).time == best.time


def test_ctrl_c_without_a_callback_and_other_threads_run() -> None:
    assert python(f"""
import os, signal, threading, time, ttp_studio as ttp
signal.signal(signal.SIGINT, signal.default_int_handler)
def interrupt():
    while not ttp._running._unfinished:
        time.sleep(0.01)
    time.sleep(0.1)
    os.kill(os.getpid(), signal.SIGINT)
threading.Thread(target=interrupt).start()
result = ttp.solve(ttp.generate(150), "classic", **{ENDLESS})
print(result.interrupted, len(result.solutions))
""") == "True 1\n"


def test_changing_the_arguments_does_not_change_the_run(city: ttp.Instance) -> None:
    items = list(range(100))

    def meddle(progress: ttp.Progress) -> None:
        items.clear()
        for solution in progress.solutions:
            solution.tour.clear()
        ttp.solve(ttp.generate(4), "classic", method="exact")
        progress.stop()

    best = ttp.solve(city, "wtsp", items=items, progress=meddle, **ENDLESS).solutions[0]
    assert best.items == list(range(100)) and len(best.tour) > 2


def test_threads_share_an_instance(town: ttp.Instance) -> None:
    steep = town.replace(f="1 + (W / 500)^2")
    with ThreadPoolExecutor(4) as pool:
        fronts = list(pool.map(lambda _: ttp.solve(steep, method="exact").solutions, range(8)))
    assert fronts == [fronts[0]] * 8 and len(fronts[0]) > 2


def test_the_interpreter_can_end_while_daemon_threads_work() -> None:
    assert python(f"""
import threading, ttp_studio as ttp
city = ttp.generate(150, f="W + 1", capacity=10**6)
solving = threading.Event()
def solve():
    while True:
        ttp.solve(city, "classic", progress=lambda _: solving.set(), **{ENDLESS})
def evaluate():
    while True:
        ttp.evaluate_many(city, [range(150)] * 20)
for work in solve, evaluate:
    threading.Thread(target=work, daemon=True).start()
print(solving.wait())
""") == "True\n"
