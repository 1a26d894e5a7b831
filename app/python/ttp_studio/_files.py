"""Reading instances, and reading and writing solutions."""

import os
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _checks as checks
from . import _core, _fields, _saving
from ._errors import warn_of
from ._goal import goal_from, goal_judging
from ._instance import Instance, Origin, assemble, checked
from ._records import Solution, solution_from

_SHORT_COLUMNS = {"": "skip", "id": "skip", "index": "skip", "lat": "latitude", "lon": "longitude",
                  "lng": "longitude"}


def read(
    path: checks.Path, *, columns: str | Iterable[str] | None = None, **rules: Any
) -> Instance:
    """An instance from a file in any format that `ttp` reads, which is told by its content.

    It remembers the goal of a document or a .thop file. Its `notes` say what was assumed.

    Args:
        columns: What the columns of a table hold, whatever its titles say: each is "name", "x",
            "y", "latitude", "longitude", "profit", "weight" or "skip".
        rules: Any of Instance's arguments from `f` on. Each replaces the file's own setting.
    """
    _fields.only(_fields.RULES, rules)
    name = checks.path_bytes(path)
    words = columns.split(",") if isinstance(columns, str) else () if columns is None else columns
    roles = [word.strip().lower() for word in checks.texts("columns", words)]
    loaded = _core.read(name, [_SHORT_COLUMNS.get(role, role) for role in roles])
    origin = Origin(os.path.abspath(name), tuple(loaded["notes"]), loaded["extras"],
                    loaded["has_own_work"])
    return assemble(loaded["fields"], rules, goal_from(loaded["goal"]), origin)


def read_solutions(instance: Instance, path: checks.Path) -> list[Solution]:
    """The solutions in a file of any format that `ttp eval` reads.

    They are judged afresh, and so have no bounds. Raises InputError if one breaks the instance's
    rules; a goal, such as a time budget, is not checked.
    """
    solutions, notes = _core.read_solutions(checks.path_bytes(path), checked(instance)._model)
    warn_of(notes)
    return [solution_from(fields) for fields in solutions]


def read_front(path: checks.Path) -> NDArray[np.float64]:
    """Rows of (time, profit) from a competition .f file, a table, or a result's JSON."""
    return np.array(_core.read_front(checks.path_bytes(path)), float).reshape(-1, 2)


def save_solutions(
    instance: Instance, solutions: Solution | Iterable[Solution], path: checks.Path, *,
    name: str = "My tours",
) -> None:
    """Writes your own solutions, as `evaluate` gives them, in a format of `Result.save`.

    A .ttp.json opens in the window with the first of them on show as your own tour, and with all
    of them as the run `name`. They are judged afresh, and saved without bounds.
    """
    model = checked(instance)._model
    own = _saving.solution_list(instance, "solutions", solutions)
    file = _saving.destination(instance, path, own)
    goal = goal_judging(model, own[0])
    if not _core.names_document(file):
        warn_of(_core.write_solutions(file, model, vars(goal), own, False, len(own) > 1))
        return
    draft = instance._draft(goal if goal.problem == "wtsp" else instance.goal)
    draft.add_own_tours(model, vars(goal), own, checks.text("name", name))
    warn_of(_core.write(file, draft))
