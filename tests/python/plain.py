"""An evaluator in plain Python, as a student would write it: the tests' oracle and the benchmark's
baseline. It knows linear speed and rounded-up or plain distances, and checks no rule."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

import ttp_studio as ttp


class PlainEvaluator:
    def __init__(self, instance: ttp.Instance) -> None:
        speeds = instance.f
        assert isinstance(speeds, dict) and instance.metric in ("euclidean", "ceil_2d")
        self.places = [tuple(place) for place in instance.locations.tolist()]
        self.items = instance.items.tolist()
        self.rounds = instance.metric == "ceil_2d"
        self.fast = speeds["max_speed"]
        self.loss = (speeds["max_speed"] - speeds["min_speed"]) / instance.capacity

    def __call__(self, tour: Sequence[int], packing: Sequence[int]) -> tuple[float, int]:
        """Time and profit of a tour from its start to its end."""
        picked = [0] * len(self.places)
        profit = 0
        for taken, (location, value, weight) in zip(packing, self.items):
            if taken:
                picked[location] += weight
                profit += value
        time, load = 0.0, 0
        for here, there in zip(tour, tour[1:]):
            load += picked[here]
            distance = math.dist(self.places[here], self.places[there])
            if self.rounds:
                distance = math.ceil(distance)
            time += distance / (self.fast - self.loss * load)
        return time, profit


def random_population(
    instance: ttp.Instance, size: int
) -> tuple[NDArray[np.int64], NDArray[np.bool_]]:
    """Closed tours through all locations, and packings filled until an item is too much."""
    random = np.random.default_rng(1)
    tours = np.zeros((size, instance.location_count + 1), np.int64)
    packings = np.zeros((size, instance.item_count), bool)
    for tour, packing in zip(tours, packings):
        tour[1:-1] = 1 + random.permutation(instance.location_count - 1)
        order = random.permutation(instance.item_count)
        packing[order[instance.weights[order].cumsum() <= instance.capacity]] = True
    return tours, packings
