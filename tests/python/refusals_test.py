import contextlib
import inspect
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import ttp_studio as ttp
from support import run, setting

PLACES = [(0, 0), (1, 0)]
AWKWARD: list[Any] = [
    None, True, -1, 0, 0.5, 2**31, 2**63, -2**63, 10**400, math.nan, math.inf, 1j, "", "x", "\0",
    "\udc80", b"\xff", object(), len, {}, {"kind": []}, {1}, [], [[]], [None], [-1], [2**63],
    [math.nan], ["0"], [[0, 1], [0]], [[0, math.nan], [math.inf, 0]], [[0, 1, 10**30]],
    [[0, -2**63, 1]], [[0, 10**9, 1]], [{"x": 0}], np.array(1), np.zeros((2, 2, 2)),
    np.zeros((0, 3)), np.zeros((2, 0), int), np.array([0, 2**64 - 1], "u8"), np.array(["a"]),
    np.array([1j]), np.array([0], "M8[s]"), np.zeros(2, "i4,i4"), np.float32("nan"),
]


@pytest.mark.parametrize("problem, arguments", [
    ("cttp", {"profit": 1000}),
    ("budget", {"max_time": 1, "visit": "all"}),
    ("classic", {"f": "W"}),
    ("classic", {"f": "1 + ("}),
    ("classic", {"f": "9 - W"}),
    ("classic", {"epsilon": 0.001}),
    ("classic", {"threads": 1000}),
    ("classic", {"method": "best"}),
    ("classic", {"visit": "some"}),
    ("classic", {"min_speed": 2}),
    ("classic", {"f": "1", "max_speed": None, "rent": -1}),
    ("pareto", {"max_points": 0}),
])
def test_the_message_is_the_command_lines(
    box: ttp.Instance, problem: str, arguments: dict[str, Any]
) -> None:
    box.save("box.ttp.json")
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in arguments.items()
             if value is not None]
    done = run(setting("TTP_PROGRAM"), "solve", problem, "box.ttp.json", *flags)
    with pytest.raises(ttp.Error) as refusal:
        ttp.solve(box, problem, **arguments)
    assert refusal.value.exit_code == done.returncode
    assert str(refusal.value).replace("max_points", "max-points").split(", not ")[0] in done.stderr


def test_a_bad_file_is_refused_as_on_the_command_line() -> None:
    Path("bad.csv").write_text("x,y,profit,weight\n0,0,0,0\n1,1,-3,2\n")
    for name in ("bad.csv", "missing.ttp", "."):
        with pytest.raises(ttp.InputError) as refusal:
            ttp.read(name)
        assert str(refusal.value) in run(setting("TTP_PROGRAM"), "solve", "wtsp", name).stderr


@pytest.mark.parametrize("arguments, kind, words", [
    ({}, ttp.InputError, "no locations"),
    ({"locations": [(0, 0), (0, math.nan)]}, ttp.InputError, r"location 2 needs .*from 1\)"),
    ({"locations": [(0, 0), (1,)]}, ttp.InputError, "lengths differ"),
    ({"locations": [(0, 0, 0)]}, ttp.InputError, r"rows of \(x, y\)"),
    ({"locations": [("0", "0")]}, TypeError, "real numbers"),
    ({"locations": PLACES, "items": [(2**32, 1, 1)]}, ttp.InputError, "unknown location"),
    ({"locations": PLACES, "items": [(1, 1.5, 1)]}, ttp.InputError, r"items\[0\] has 1.5"),
    ({"locations": PLACES, "items": [(1, 1, -1)]}, ttp.InputError, "negative weight"),
    ({"locations": PLACES, "items": [(1, 2**63, 1)]}, ttp.LimitError, "past every limit"),
    ({"locations": PLACES, "start": 2**32}, ttp.InputError, "the start must be"),
    ({"locations": PLACES, "names": ["a"]}, ttp.InputError, "1 names for 2"),
    ({"locations": PLACES, "f": lambda load: load}, TypeError, "formula as text"),
    ({"locations": PLACES, "f": {"kind": "affine", "slop": 1}}, ttp.UsageError, "slop"),
    ({"locations": PLACES, "matrix": [[0]]}, ttp.InputError, "2 locations need 4"),
    ({"matrix": [[0, 1], [2, 0]]}, ttp.InputError, "must be the same"),
    ({"edges": [(0, 2, 1)]}, ttp.InputError, "no edges lead"),
    ({"edges": [(0, 10**12, 1)]}, ttp.LimitError, "at most 5000"),
])
def test_a_bad_instance(arguments: dict[str, Any], kind: type[Exception], words: str) -> None:
    with pytest.raises(kind, match=words):
        ttp.Instance(**arguments)


@pytest.mark.parametrize("tour, kind, words", [
    ([0, 4], ttp.InputError, r"location 5 does not exist \(counting from 1\)"),
    ([1, 2], ttp.InputError, "is the start"),
    (np.array([0.0, 1.0]), TypeError, "not floats"),
    ([False, True], TypeError, "not truth values"),
    ([[0, 1]], TypeError, "whole numbers, not list"),
    ({0, 1}, TypeError, "no order"),
    ("01", TypeError, "not str"),
])
def test_a_bad_tour(box: ttp.Instance, tour: Any, kind: type[Exception], words: str) -> None:
    with pytest.raises(kind, match=words):
        ttp.evaluate(box, tour)


def test_a_misspelt_or_missing_argument(box: ttp.Instance) -> None:
    with pytest.raises(TypeError, match="timelimit"):
        ttp.solve(box, timelimit=1)
    for problem in ("cttp", "budget"):
        with pytest.raises(ttp.UsageError, match=f"{problem} needs a"):
            ttp.solve(box, problem)
    with pytest.raises(ttp.UsageError, match="2 tours, but 1 packings"):
        ttp.evaluate_many(box, [[0], [0]], packings=[[0, 0, 0]])


@pytest.mark.filterwarnings("ignore::ttp_studio.Note")
def test_any_value_in_any_argument_works_or_is_refused(box: ttp.Instance) -> None:
    solution = ttp.evaluate(box, [0, 1], [0])
    box.save("box.ttp.json")
    ttp.save_solutions(box, solution, "mine.json")
    quick = dict(instance=box, method="exact", threads=1)
    calls: list[tuple[Callable[..., object], dict[str, Any]]] = [
        (ttp.Instance, dict(locations=PLACES)), (ttp.Instance, dict(items=[])),
        (ttp.generate, dict(locations=3)), (ttp.read, dict(path="box.ttp.json")),
        (ttp.solve, dict(quick, problem="wtsp")), (ttp.solve, dict(quick, problem="budget")),
        (ttp.solve, dict(quick, problem="cttp", profit=1)),
        (ttp.evaluate, dict(instance=box, tour=[0, 1])),
        (ttp.evaluate_many, dict(instance=box, tours=[[0, 1], [0]])),
        (ttp.legs, dict(instance=box, solution=solution)),
        (ttp.save_solutions, dict(instance=box, solutions=solution, path="out.ttp.json")),
        (ttp.read_solutions, dict(instance=box, path="mine.json")), (ttp.read_front, {}),
        (ttp.hypervolume, dict(front=[(1, 1)], nadir_time=2, ideal_time=0, ideal_profit=1)),
        (box.distance, dict(a=0, b=1)), (box.slowdown, {}), (box.largest_profit, {}),
        (box.save, {}), (box.with_goal, dict(problem="classic")),
    ]
    for function, usual in calls:
        for name in inspect.signature(function).parameters.keys() - {"rules"}:
            for value in AWKWARD:
                try:
                    with contextlib.suppress(ttp.Error):
                        function(**{**usual, name: value})
                except TypeError as error:  # ours, and not one from the compiled module
                    assert "incompatible" not in str(error), (function, name, value)
