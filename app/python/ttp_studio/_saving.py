"""What saving a result shares with saving one's own tours."""

import dataclasses
from collections.abc import Iterable

from . import _checks as checks
from . import _core
from ._errors import UsageError
from ._instance import Instance
from ._records import Solution


def solution_list(
    instance: Instance, name: str, solutions: Solution | Iterable[Solution]
) -> list[Solution]:
    """Copies whose locations and items are known to exist, since a user may have edited them."""
    if isinstance(solutions, Solution):
        solutions = [solutions]
    if not isinstance(solutions, Iterable):
        raise checks.wrong_type(name, "a Solution or a list of them", solutions)
    copies = []
    for solution in solutions:
        if not isinstance(solution, Solution):
            raise checks.wrong_type(f"each of {name}", "a Solution, as evaluate() gives", solution)
        copies.append(dataclasses.replace(
            solution, tour=_core.tour(instance._model, solution.tour),
            items=sorted(_core.items(instance._model, solution.items, False))))
    return copies


def destination(instance: Instance, path: checks.Path, solutions: list[Solution]) -> bytes:
    name = checks.path_bytes(path)
    if not solutions:
        raise UsageError("there is no solution to write")
    if _core.same_file(name, instance._origin.path) and not _core.names_document(name):
        raise would_overwrite(name, "the solutions would overwrite the instance")
    return name


def would_overwrite(name: bytes, what: str) -> UsageError:
    return UsageError(f"{name.decode(errors='backslashreplace')}: {what}; name another file")
