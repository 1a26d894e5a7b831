import array
import math
from typing import Any

import numpy as np
import pytest

import ttp_studio as ttp
from plain import PlainEvaluator, random_population


def test_figures_by_hand(box: ttp.Instance) -> None:
    found = ttp.evaluate(box, [0, 1, 2, 0], [1, 0])
    assert (found.items, found.profit, found.weight, found.distance) == ([0, 1], 40, 3, 12)
    assert (found.time, found.objective) == (3 + 4 * 2 + 5 * 4, 40 - 31)
    assert (found.lower_bound, found.guarantee, found.subtours) == (None, "none", [])
    assert ttp.legs(box, found)[1] == ttp.Leg(1, 2, 4, 1, 10, 0.5, 8)


def test_every_way_to_write_a_solution(box: ttp.Instance) -> None:
    expected = ttp.evaluate(box, [0, 1, 2, 0], [0, 1])
    tours: list[Any] = [[0, 1, 2], range(3), iter([0, 1, 2]), list(np.arange(3)),
                        array.array("i", [0, 1, 2]), np.array([2, 9, 1, 9, 0])[::-2]]
    tours += [np.arange(3).astype(kind) for kind in "i1 u1 i2 u2 i4 u4 i8 u8 q Q >i8 O".split()]
    for tour in tours:
        assert ttp.evaluate(box, tour, {0, 1}) == expected
    mask = np.array([True, True, False])
    for items in (mask, mask.tolist(), list(mask)):
        assert ttp.evaluate(box, [0, 1, 2], items) == expected
    packings: list[Any] = [[1, 1, 0], [True, 1, 0.0], *(mask.astype(k) for k in "?befd")]
    for packing in packings:
        assert ttp.evaluate(box, [0, 1, 2], packing=packing) == expected
    assert ttp.evaluate(box, [0], np.array([])).tour == [0, 0]


def test_a_packing_passed_as_items_gets_a_hint(box: ttp.Instance) -> None:
    with pytest.raises(ttp.InputError) as refusal:
        ttp.evaluate(box, [0, 1, 2], [1, 1, 0])
    assert "packing=" in refusal.value.__notes__[0]


def test_a_separate_end_and_a_budget(box: ttp.Instance) -> None:
    path = box.replace(end=2).with_goal("budget", max_time=10)
    assert ttp.evaluate(path, [0, 2], [1]).time == 5
    with pytest.raises(ttp.InputError, match="is the end"):
        ttp.evaluate(path, [0, 1])
    with pytest.raises(ttp.InputError, match="takes 11, more than the time budget of 10"):
        ttp.evaluate(path, [0, 1, 2], [0])
    assert ttp.evaluate_many(path, [0, 1, 2], [[], [0]]).valid.tolist() == [True, False]
    assert ttp.evaluate_many(path, [0, 1, 2], [[], [0]], max_time=math.inf).valid.all()


def test_a_population_agrees_with_plain_python() -> None:
    instance = ttp.generate(60, items_per_location=5, metric="ceil_2d")
    tours, packings = random_population(instance, 1000)  # more than one batch
    time, profit = zip(*map(PlainEvaluator(instance), tours.tolist(), packings.tolist()))
    numbers = [np.flatnonzero(packing) for packing in packings]
    for found in (ttp.evaluate_many(instance, tours, packings),
                  ttp.evaluate_many(instance, np.asfortranarray(tours[:, :-1], "i2"), numbers),
                  ttp.evaluate_many(instance, tours.tolist(), packings=packings.astype(float)),
                  ttp.evaluate_many(instance, iter(tours), packings=(1 * packings).tolist())):
        assert len(found) == 1000 and found.valid.all() and not found.faults
        assert np.allclose(found.time, time, rtol=1e-12) and tuple(found.profit) == profit
        assert (found.weight == packings @ instance.weights).all()
        assert np.allclose(found.objective, found.profit - instance.rent * found.time)


def test_invalid_members_do_not_stop_the_rest(box: ttp.Instance) -> None:
    members: list[tuple[list[int], list[int]]] = [
        ([0, 1, 1], [0]), ([0, 1], [0]), ([0, -5], []), ([0, 2**32 + 1], []), ([], []),
        ([0, 10**30], []), ([0, 1, 2, 3], [0, 1, 2]), ([0, 1], [1]), ([0, 3], [2])]
    found = ttp.evaluate_many(box, *zip(*members))
    assert np.flatnonzero(found.valid).tolist() == [1, 8] and found.objective.argmax() == 1
    assert found.time[[0, 1, 8]].tolist() == [math.inf, 9, 24]
    assert list(found.faults) == [0, 2, 3, 4, 5, 6, 7]
    for index, fault in found.faults.items():
        with pytest.raises(ttp.InputError) as refusal:
            ttp.evaluate(box, *members[index])
        assert str(refusal.value) == fault
    odd = ttp.evaluate_many(box, [0, 1], packings=np.array([[1, 0, 0], [2, 0, 0], [np.nan, 0, 0]]))
    assert odd.valid.tolist() == [True, False, False]
    assert len(ttp.evaluate_many(box, [], [])) == 0


def test_a_list_that_changes_while_it_is_read(box: ttp.Instance) -> None:
    tour: list[Any] = [0]

    class Emptying:
        def __index__(self) -> int:
            tour.clear()
            return 1

    tour += [Emptying(), 2]
    assert ttp.evaluate(box, tour).tour == [0, 1, 2, 0]
