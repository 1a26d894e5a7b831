"""An instance as the compiled module takes it: a dict of plain values, with arrays as bytes."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from . import _checks as checks
from . import _core
from ._errors import InputError, LimitError, UsageError

Fields = dict[str, Any]

RULES = ("f", "max_speed", "min_speed", "capacity", "rent", "visit", "start", "end", "start_items",
         "metric")
CONTENTS = ("locations", "items", "matrix", "edges")
SLOWDOWN_KEYS = {
    "linear_speed": ("max_speed", "min_speed"),
    "constant": ("base",),
    "affine": ("base", "slope"),
    "power": ("base", "slope", "exponent"),
    "exponential": ("base", "growth"),
    "steps": ("steps",),
    "formula": ("formula",),
}
DEFAULT_SPEEDS = {"kind": "linear_speed", "max_speed": 1.0, "min_speed": 0.1}
EMPTY: Fields = {
    "name": "", "locations": b"", "names": (), "items": b"", "matrix": b"", "edges": b"",
    "metric": "euclidean", "f": DEFAULT_SPEEDS, "capacity": None, "rent": 1.0,
    "visit": "collected", "start": 0, "end": None, "start_items": "last",
}
_BYTES_PER_LOCATION = 16


def only(allowed: Iterable[str], given: Mapping[str, Any]) -> None:
    for key in given.keys() - set(allowed):
        raise TypeError(f"unexpected keyword argument {key!r}")


def _slowdown(f: object) -> Fields:
    if isinstance(f, str):
        return {"kind": "formula", "formula": checks.text("f", f)}
    if not isinstance(f, Mapping):
        raise checks.wrong_type("f", 'a formula as text, such as "W + 1", or a dict', f)
    kind = f.get("kind")
    if not isinstance(kind, str) or kind not in SLOWDOWN_KEYS:
        raise UsageError(f"f's kind must be one of {'|'.join(SLOWDOWN_KEYS)}, not {kind!r}")
    spec: Fields = {"kind": kind}
    for key in f.keys() - {"kind"}:
        if key not in SLOWDOWN_KEYS[kind]:
            raise UsageError(f"f of the kind {kind} has no {key!r}")
        if key == "formula":
            spec[key] = checks.text("f's formula", f[key])
        elif key == "steps":
            steps = checks.table("f's steps", f[key], ("from", "value"))
            starts = checks.whole_table("f's steps", steps[:, :1])[:, 0]
            spec[key] = [{"from": int(start), "value": float(value)}
                         for start, value in zip(starts, steps[:, 1])]
        else:
            spec[key] = checks.real(f"f's {key}", f[key], negative=True)
    return spec


def _place(name: str, value: object, no_place: str) -> int | None:
    if value is None or (isinstance(value, str) and value == no_place):
        return None
    if isinstance(value, str):
        raise UsageError(f'{name} must be the number of a location or "{no_place}", not {value!r}')
    return checks.whole(name, value)


def _set_rules(fields: Fields, changes: Mapping[str, Any]) -> None:
    speeds = {key: checks.real(key, changes[key]) for key in ("max_speed", "min_speed")
              if changes.get(key) is not None}
    if changes.get("f") is not None:
        if speeds:
            raise UsageError("give either f or the speeds, not both")
        fields["f"] = _slowdown(changes["f"])
    elif speeds:
        fields["f"] = {key: fields["f"][key] for key in ("max_speed", "min_speed")} | speeds
        fields["f"]["kind"] = "linear_speed"
    for key, value in changes.items():
        if key in ("name", "visit", "start_items") or (key == "metric" and value is not None):
            fields[key] = checks.text(key, value)
        elif key == "capacity":
            fields[key] = None if value is None else checks.whole(key, value)
        elif key == "rent":
            fields[key] = checks.real(key, value)
        elif key in ("start", "end"):
            fields[key] = _place(key, value, "any" if key == "start" else "start")


def _set_distances(fields: Fields, changes: Mapping[str, Any]) -> int:
    """Returns how many locations a new matrix or edge list has at least, or else 0."""
    matrix, edges = changes.get("matrix"), changes.get("edges")
    if matrix is not None and edges is not None:
        raise UsageError("give either a matrix or edges, not both")
    if matrix is not None:
        square = checks.table("matrix", matrix, None).astype(float)
        if square.shape[0] != square.shape[1]:
            raise InputError(f"matrix must be square, not of shape {square.shape}")
        np.fill_diagonal(square, 0)
        fields.update(metric="matrix", matrix=square.tobytes(), edges=b"")
        return len(square)
    if edges is not None:
        rows = checks.table("edges", edges, ("from", "to", "length"))
        count = int(checks.whole_table("edges", rows[:, :2]).max(initial=0)) + 1
        fields.update(metric="graph", matrix=b"", edges=rows.astype(float).tobytes())
        return count
    return 0


def changed(old: Fields, changes: Mapping[str, Any]) -> tuple[Fields, bool]:
    """The fields after the changes, and whether the locations still need to be laid out."""
    fields = dict(old)
    if changes.get("locations") is not None:
        positions = checks.table("locations", changes["locations"], ("x", "y"))
        fields["locations"] = positions.astype(float).tobytes()
        if len(positions) != len(fields["names"]):
            fields["names"] = ()
    if "names" in changes:
        names = changes["names"]
        fields["names"] = () if names is None else tuple(checks.texts("names", names))
    if "items" in changes:
        rows = checks.table("items", changes["items"], ("location", "profit", "weight"))
        fields["items"] = checks.whole_table("items", rows).tobytes()

    tabled = _set_distances(fields, changes)
    lay_out = tabled > 0 and not fields["locations"]
    if lay_out:
        if tabled > _core.most_tabled_locations:
            raise LimitError("a matrix or an edge list may have at most "
                             f"{_core.most_tabled_locations} locations, not {tabled}")
        fields["locations"] = bytes(tabled * _BYTES_PER_LOCATION)
    count = len(fields["locations"]) // _BYTES_PER_LOCATION
    if len(fields["names"]) not in (0, count):
        raise InputError(f"there are {len(fields['names'])} names for {count} locations")
    _set_rules(fields, changes)
    return fields, lay_out
