import copy
import math
import multiprocessing
import pickle
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import ttp_studio as ttp
from support import EXAMPLES, setting, succeed

PLACES = [(0, 0), (3, 0), (3, 4)]


def test_lists_arrays_and_dicts_give_one_instance() -> None:
    listed = ttp.Instance(PLACES, [(1, 5, 2), (2, 7, 3)])
    rows = np.array([(1, 5, 2), (2, 7, 3)])
    for dtype in ("u1", ">i4", "f2", "f8", "O"):
        assert ttp.Instance(np.array(PLACES, dtype), np.asfortranarray(rows, dtype)) == listed
    assert ttp.Instance(({"x": x, "y": y} for x, y in PLACES),
                        [{"weight": 2, "profit": 5, "location": 1}, (2, 7, 3)]) == listed
    assert (listed.location_count, listed.item_count, listed.capacity) == (3, 2, 5)
    assert [*listed.item_locations, *listed.profits, *listed.weights] == [1, 2, 5, 7, 2, 3]
    assert listed.distances().tolist() == [[0, 3, 5], [3, 0, 4], [5, 4, 0]]


def test_amounts_keep_every_digit() -> None:
    large = 2**60 + 1
    instance = ttp.Instance([(0, 0), (0.5, 0)], [(1, large, large)])
    assert ttp.evaluate(instance, [0, 1], [0]).profit == large == instance.capacity
    assert ttp.solve(instance, "cttp", profit=large).target_profit == large


def test_it_shares_nothing_that_can_change() -> None:
    places = np.array(PLACES, float)
    instance = ttp.Instance(places, f={"kind": "steps", "steps": [(0, 1), (2, 3)]})
    before = copy.deepcopy(instance)
    places[1] = 9
    spec: Any = instance.f
    spec["steps"][0]["value"] = 7
    instance.distances()[0, 1] = 9
    with pytest.raises(ValueError):
        instance.locations.flags.writeable = True
    with pytest.raises(AttributeError):
        setattr(instance, "capacity", 3)
    assert instance == before and hash(instance) == hash(before) and instance.distance(0, 1) == 3


def test_a_matrix_or_edges_are_laid_out() -> None:
    by_matrix = ttp.Instance(matrix=[[math.inf, 3, 5], [3, 0, 4], [5, 4, 0]], names=list("abc"))
    by_edges = ttp.Instance(edges=[(0, 1, 3), (1, 2, 4)])
    assert (by_matrix.metric, by_matrix.distance(0, 2)) == ("matrix", 5)
    assert (by_edges.metric, by_edges.distance(0, 2)) == ("graph", 7)
    assert len(np.unique(by_matrix.locations, axis=0)) == 3
    assert "replaces" in by_matrix.replace(metric="euclidean").notes[0]


def test_replace_changes_only_what_it_is_given(box: ttp.Instance) -> None:
    other = box.replace(min_speed=0.5, capacity=None, start="any", end=2)
    assert (other.capacity, other.start, other.end, other.slowdown(7)) == (7, None, 2, 2)
    assert other.replace(f=box.f, capacity=6, start=0, end="start") == box
    assert box.replace(f={"kind": "power", "slope": 2}).slowdown(3) == 19
    chosen = box.with_goal("wtsp", items=[2])
    assert chosen.replace(rent=2).goal.items == (2,) and box.goal == ttp.Goal()
    assert chosen.replace(items=[(1, 1, 1)]).goal == ttp.Goal("wtsp")


@pytest.mark.parametrize("flags, arguments", [
    ("", {}),
    ("--locations 9 --layout ring --item-kind similar-weights --items-per-location 2 --seed 5",
     dict(locations=9, layout="ring", item_kind="similar-weights", items_per_location=2, seed=5)),
    ("--start 3 --end 5 --f W+1 --capacity-share 0.2",
     dict(start=2, end=4, f="W+1", capacity_share=0.2)),
    ("--capacity 77 --rent 3", dict(capacity=77, rent=3)),
])
def test_generates_what_the_command_line_does(flags: str, arguments: dict[str, Any]) -> None:
    succeed(setting("TTP_PROGRAM"), "generate", *flags.split(), "--output", "made.ttp.json")
    assert ttp.generate(**arguments) == ttp.read("made.ttp.json")


def test_generates_items_for_an_instance(box: ttp.Instance) -> None:
    other = ttp.generate(box, items_per_location=3)
    assert (other.item_count, other.f) == (9, "W + 1")
    assert (other.locations == box.locations).all()


@pytest.mark.parametrize("path", sorted(EXAMPLES.iterdir()), ids=lambda path: str(path.name))
def test_pickles_whole(path: Path) -> None:
    instance = ttp.read(path)
    twin = pickle.loads(pickle.dumps(instance))
    instance.save("a.ttp.json")
    twin.save("b.ttp.json")
    assert twin == instance and Path("a.ttp.json").read_text() == Path("b.ttp.json").read_text()


def test_instances_results_and_errors_cross_processes(town: ttp.Instance) -> None:
    here = ttp.solve(town, "classic", method="paper", trace=True)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        there = pool.apply(ttp.solve, (town, "classic"), {"method": "paper", "trace": True})
        with pytest.raises(ttp.NoSolutionError, match="largest reachable"):
            pool.apply(ttp.solve, (town, "cttp"), {"profit": 10**9})
    assert (there.solutions, there.trace, there.instance) == (here.solutions, here.trace, town)
