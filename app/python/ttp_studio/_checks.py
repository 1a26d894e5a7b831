"""Turns arguments into the plain values that the compiled module takes, or refuses them."""

import math
import numbers
import os
from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError, LimitError, UsageError

Path = str | bytes | os.PathLike[str] | os.PathLike[bytes]
Ids = Iterable[int] | NDArray[Any]
Table = Iterable[Iterable[float] | Mapping[str, Any]] | NDArray[Any]
Value = TypeVar("Value")

INT32 = 2**31 - 1
INT64 = 2**63 - 1
UINT64 = 2**64 - 1


def wrong_type(name: str, expected: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {expected}, not {type(value).__name__}")


def one_of(kind: type[Value], name: str, value: object) -> Value:
    if not isinstance(value, kind):
        raise wrong_type(name, f"of type {kind.__name__}", value)
    return value


def real(name: str, value: object, *, negative: bool = False) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise wrong_type(name, "a number", value)
    try:
        number = float(value)
    except OverflowError:
        raise LimitError(f"{name} is past every limit") from None
    if not math.isfinite(number):
        raise UsageError(f"{name} must be a finite number, not {number}")
    if number < 0 and not negative:
        raise UsageError(f"{name} must be a number that is not negative, not {value}")
    return number


def whole(name: str, value: Any, least: int = 0, most: int = INT64) -> int:
    """Takes 1e6 too, as the command line does."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise wrong_type(name, "a whole number", value)
    if not isinstance(value, numbers.Integral) and not float(value).is_integer():
        raise UsageError(f"{name} must be a whole number, not {value}")
    number = math.floor(value) if not isinstance(value, numbers.Integral) else int(value)
    if abs(number) > most:
        raise LimitError(f"{name} is past every limit")
    if number < least:
        raise UsageError(f"{name} must be at least {least}, not {number}")
    return number


def text(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise wrong_type(name, "text", value)
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InputError(f"{name} is not valid Unicode: {value!a}") from None
    return str(value)


def texts(name: str, values: object) -> list[str]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise wrong_type(name, "a list of texts", values)
    return [text(f"each of the {name}", value) for value in values]


def path_bytes(path: Path) -> bytes:
    try:
        name = os.fsencode(path)
    except UnicodeEncodeError:
        raise InputError(f"no file can be named {path!a}") from None
    if not name or b"\0" in name:
        raise InputError(f"no file can be named {path!a}")
    return name


def table(name: str, rows: Any, columns: tuple[str, ...] | None) -> NDArray[Any]:
    """Numbers in two dimensions. Rows may be mappings from the columns; None takes any width."""
    shape = f"{name} must be rows of " + (f"({', '.join(columns)})" if columns else "one length")
    if not hasattr(rows, "__array__"):
        if isinstance(rows, (str, bytes, Mapping)) or not isinstance(rows, Iterable):
            raise wrong_type(name, "a list or an array", rows)
        try:
            rows = [[row[key] for key in columns] if columns and isinstance(row, Mapping) else row
                    for row in rows]
        except KeyError as error:
            raise InputError(f"{shape}, but one has no {error}") from None
    try:
        array = np.asarray(rows)
    except ValueError:
        raise InputError(f"{shape}, but their lengths differ") from None
    if array.shape == (0,):
        return np.empty((0, len(columns or ())))
    if array.dtype.kind == "O" and all(isinstance(cell, numbers.Real) for cell in array.flat):
        if any(abs(cell) > INT64 for cell in array.flat):
            raise LimitError(f"{name} has a number that is past every limit")
        array = np.array(array.tolist())
    if array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must hold real numbers, not values of type {array.dtype}")
    if array.ndim != 2 or (columns and array.shape[1] != len(columns)):
        raise InputError(f"{shape}, not of shape {array.shape}")
    return array


def whole_table(name: str, array: NDArray[Any]) -> NDArray[np.int64]:
    if array.dtype.kind == "f":
        faulty = np.argwhere(~np.isfinite(array) | (array != np.floor(array)))
        if len(faulty):
            row, column = faulty[0]
            raise InputError(
                f"{name}[{row}] has {array[row, column]} where a whole number is needed")
    if array.size and max(int(array.max()), -int(array.min())) > INT64:
        raise LimitError(f"{name} has a number that is past every limit")
    return array.astype(np.int64)
