"""An instance: locations, items and rules."""

import copy
import dataclasses
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _checks as checks
from . import _core, _fields
from ._errors import warn_of
from ._goal import Goal, TourLike, asked_goal, given_tour


@dataclasses.dataclass(frozen=True)
class Origin:
    """What an instance keeps of the file that it was read from."""

    path: bytes = b""
    notes: tuple[str, ...] = ()
    extras: bytes = b""  # the whole document, if it has a lesson, runs or an exercise to keep
    has_own_work: bool = False  # an exercise or an attempt


class Instance:
    """Locations, items and the rules of travel. It is checked when made, and never changes.

    Args:
        locations: Rows of (x, y); under "great_circle", of (latitude, longitude). With a matrix or
            edges they only serve for drawing, and are laid out if they are not given.
        items: Rows of (location, profit, weight), in whole numbers.
        matrix: Symmetric distances between all locations.
        edges: Rows of (from, to, length), undirected; distances are shortest paths.
        names: One for each location.
        name: Of the instance.
        f: The time per unit of distance under load W: a formula such as "1 + 9*W/wmax", or a dict
            as in a document, such as {"kind": "affine", "slope": 2}.
        max_speed, min_speed: In place of f, a speed that falls linearly; by default from 1 to 0.1.
        capacity: The heaviest load, wmax; by default the total weight.
        rent: The cost of a unit of time in the classic objective.
        visit: "collected" to go only where items are taken, or "all".
        start: A location, or "any".
        end: Where tours end; by default, or for "start", where they began.
        start_items: Whether items on the start are picked up "first" or "last".
        metric: "euclidean", "euc_2d", "ceil_2d", "att", "geo", "great_circle", "man_2d" or
            "max_2d". A matrix implies "matrix", and edges imply "graph".

    Rows may be lists, tuples, arrays, or dicts with those keys. All of them are copied.
    """

    __slots__ = ("_model", "_fields", "_goal", "_origin")

    def __init__(
        self, locations: checks.Table | None = None, items: checks.Table = (), *,
        matrix: checks.Table | None = None, edges: checks.Table | None = None,
        names: Iterable[str] | None = None, name: str = "",
        f: str | Mapping[str, Any] | None = None, max_speed: float | None = None,
        min_speed: float | None = None, capacity: int | None = None, rent: float = 1,
        visit: str = "collected", start: int | str | None = 0, end: int | str | None = None,
        start_items: str = "last", metric: str | None = None,
    ) -> None:
        given = dict(locations=locations, items=items, matrix=matrix, edges=edges, names=names,
                     name=name, f=f, max_speed=max_speed, min_speed=min_speed, capacity=capacity,
                     rent=rent, visit=visit, start=start, end=end, start_items=start_items,
                     metric=metric)
        self._set(_core.Model(*_fields.changed(_fields.EMPTY, given)), Goal(), Origin())

    def _set(self, model: _core.Model, goal: Goal, origin: Origin) -> None:
        self._model = model
        self._fields = model.fields()
        self._goal = goal
        self._origin = origin

    def replace(self, **changes: Any) -> "Instance":
        """A copy with other values for some of the constructor's arguments.

        Other locations, items or distances leave behind what referred to the old ones: the goal's
        items and tour, and a document's runs, notes and exercise.
        """
        _fields.only((*_fields.RULES, *_fields.CONTENTS, "name", "names"), changes)
        goal, origin = self._goal, self._origin
        if changes.keys() & set(_fields.CONTENTS):
            goal = dataclasses.replace(goal, items=None, tour=None)
            origin = dataclasses.replace(origin, notes=(), extras=b"")
        return assemble(self._fields, changes, goal, origin)

    def with_goal(
        self, problem: str, *, profit: float | str | None = None,
        items: checks.Ids | str | None = None, max_time: float | None = None,
        tour: TourLike | None = None,
    ) -> "Instance":
        """A copy that remembers this goal, for `solve` and `save`. Arguments are as for `solve`."""
        notes: list[str] = []
        result = copy.copy(self)
        result._goal = asked_goal(self._model, Goal(), notes, problem, profit, items, max_time,
                                  tour)
        warn_of(notes)
        return result

    def save(self, path: checks.Path) -> None:
        """Writes the instance and its goal as .ttp.json, .ttp, .thop, .tsp, .csv or .tsv.

        Only .ttp.json holds everything; a `Note` warns of each thing that another leaves out.
        A further .gz packs the file. If saving fails, an existing file stays whole.
        """
        warn_of(_core.write(checks.path_bytes(path), self._draft(self._goal)))

    def _draft(self, goal: Goal) -> _core.Draft:
        return _core.Draft(self._model, self._origin.extras, vars(goal))

    def distance(self, a: int, b: int) -> float:
        """Between two locations."""
        return self._model.distance(checks.whole("a", a, most=checks.INT32),
                                    checks.whole("b", b, most=checks.INT32))

    def distances(self) -> NDArray[np.float64]:
        """A new matrix of all distances, for up to 5,000 locations."""
        return np.frombuffer(self._model.distances()).reshape(self.location_count, -1).copy()

    def slowdown(self, load: int) -> float:
        """f(load): the time per unit of distance, for a load from 0 to the capacity."""
        return self._model.slowdown(checks.whole("load", load))

    def largest_profit(self, tour: TourLike | None = None) -> int:
        """The most that fits the capacity, of all items or of those along a tour.

        On a knapsack too hard to prove in a fixed amount of work, the most that was found.
        """
        stops = None if tour is None else given_tour(self._model, tour, [])
        return self._model.largest_profit(stops)

    @property
    def name(self) -> str:
        """May be empty."""
        return str(self._fields["name"])

    @property
    def location_count(self) -> int:
        """With the start."""
        return len(self._fields["names"])

    @property
    def item_count(self) -> int:
        """The length of a packing."""
        return len(self.items)

    @property
    def locations(self) -> NDArray[np.float64]:
        """A row of (x, y) for each location. Like the other arrays, it is read-only."""
        return np.frombuffer(self._fields["locations"]).reshape(-1, 2)

    @property
    def names(self) -> tuple[str, ...]:
        """One for each location, and often empty."""
        return tuple(self._fields["names"])

    @property
    def items(self) -> NDArray[np.int64]:
        """A row of (location, profit, weight) for each item."""
        return np.frombuffer(self._fields["items"], np.int64).reshape(-1, 3)

    @property
    def item_locations(self) -> NDArray[np.int64]:
        """Where each item lies."""
        return self.items[:, 0]

    @property
    def profits(self) -> NDArray[np.int64]:
        """Of each item."""
        return self.items[:, 1]

    @property
    def weights(self) -> NDArray[np.int64]:
        """Of each item."""
        return self.items[:, 2]

    @property
    def f(self) -> str | dict[str, Any]:
        """The formula, or a dict with the kind and its parameters. `slowdown` works it out."""
        spec = self._fields["f"]
        if spec["kind"] == "formula":
            return str(spec["formula"])
        keys = ("kind", *_fields.SLOWDOWN_KEYS[spec["kind"]])
        return {key: copy.deepcopy(spec[key]) for key in keys}

    @property
    def capacity(self) -> int:
        """The heaviest load allowed."""
        return self._model.capacity()

    @property
    def rent(self) -> float:
        """The cost of a unit of time in the classic objective."""
        return float(self._fields["rent"])

    @property
    def visit(self) -> str:
        """Either "collected" or "all"."""
        return str(self._fields["visit"])

    @property
    def start(self) -> int | None:
        """None if the thief may choose."""
        start: int | None = self._fields["start"]
        return start

    @property
    def end(self) -> int | None:
        """None if tours end where they began."""
        end: int | None = self._fields["end"]
        return None if end == self.start else end

    @property
    def start_items(self) -> str:
        """Either "first" or "last". With a separate end they are always picked up first."""
        return str(self._fields["start_items"])

    @property
    def metric(self) -> str:
        """How distances arise."""
        return str(self._fields["metric"])

    @property
    def goal(self) -> Goal:
        """That of the document or .thop file, or from `with_goal`; otherwise the front."""
        return self._goal

    @property
    def notes(self) -> list[str]:
        """What was assumed in reading it, and what may not be as it was meant."""
        return [*self._origin.notes, *self._model.metric_notes(), *self._model.notes()]

    def __repr__(self) -> str:
        name = f" {self.name!r}" if self.name else ""
        return (f"<Instance{name}: {self.location_count} locations, {self.item_count} items, "
                f"capacity {self.capacity}>")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return (self._fields, self._goal) == (other._fields, other._goal)

    def __hash__(self) -> int:
        return hash((self._fields["locations"], self._fields["items"]))

    def __copy__(self) -> "Instance":
        twin = Instance.__new__(Instance)
        for slot in Instance.__slots__:
            setattr(twin, slot, getattr(self, slot))
        return twin

    def __reduce__(self) -> tuple[Any, ...]:
        return assemble, (self._fields, {}, self._goal, self._origin)


def assemble(
    fields: _fields.Fields, changes: Mapping[str, Any], goal: Goal, origin: Origin
) -> Instance:
    """The changes come before the check, so they can mend a file's own settings."""
    after, lay_out = _fields.changed(fields, changes)
    model = _core.Model(after, lay_out)
    instance = Instance.__new__(Instance)
    instance._set(model, goal, origin)
    tabled = ("matrix", "graph")
    if fields["metric"] in tabled and instance.metric not in tabled:
        note = ("metric replaces the instance's own distances by those between the places where "
                "its locations are drawn. If it was given no such places, they are made up.")
        instance._origin = dataclasses.replace(origin, notes=(*origin.notes, note))
    return instance


def checked(instance: object) -> Instance:
    if not isinstance(instance, Instance):
        raise checks.wrong_type("instance", "an Instance, such as read() gives", instance)
    return instance
