"""Random instances."""

from typing import Any

from . import _checks as checks
from . import _core, _fields
from ._errors import UsageError
from ._goal import Goal
from ._instance import Instance, Origin, assemble


def generate(
    locations: int | Instance = 20, *, layout: str | None = None, item_kind: str = "uncorrelated",
    items_per_location: int = 1, capacity_share: float = 0.5, seed: int = 1, **rules: Any,
) -> Instance:
    """A random instance: the same one that `ttp generate` makes with these flags.

    Args:
        locations: How many, with the start. Or an instance, which keeps its locations and rules
            and gets new items, capacity and rent.
        layout: "uniform" (the default), "clustered", "ring", "grid" or "line".
        item_kind: "uncorrelated", "similar-weights" or "strongly-correlated".
        items_per_location: On every location but the start.
        capacity_share: The capacity, as a share of the total weight.
        seed: One seed gives one instance.
        rules: Any of Instance's arguments from `f` on. Unless the rent is given, it is set so that
            a typical tour pays about half of its haul.
    """
    _fields.only(_fields.RULES, rules)
    recipe = {
        "item_kind": checks.text("item_kind", item_kind),
        "items_per_location": checks.whole("items_per_location", items_per_location,
                                           most=checks.INT32),
        "capacity_share": checks.real("capacity_share", capacity_share),
        "seed": checks.whole("seed", seed, most=checks.UINT64),
    }
    if not isinstance(locations, Instance):
        fields = _core.generate("uniform" if layout is None else checks.text("layout", layout),
                                checks.whole("locations", locations, 1, checks.INT32), recipe)
    elif layout is None:
        fields = locations._fields
    else:
        raise UsageError("the instance gives the locations; drop layout")
    # The rules come first, since the start decides where items go and f sets the rent. They come
    # again because a given capacity or rent wins.
    ground = assemble(fields, rules, Goal(), Origin())
    return assemble(ground._model.with_generated_items(recipe), rules, Goal(), Origin())
