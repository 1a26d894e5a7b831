"""The exceptions, one for each exit code of the command line, and the one warning."""

import re
import warnings
from collections.abc import Iterable


class Error(Exception):
    """A refusal, with the command line's message. `exit_code` is what `ttp` would exit with."""

    __module__ = "ttp_studio"
    exit_code = 1


class InputError(Error, ValueError):
    """A bad file or instance, an invalid solution, or a file that cannot be saved."""

    __module__ = "ttp_studio"
    exit_code = 1


class UsageError(Error, ValueError):
    """An argument that is out of range, missing, or at odds with another."""

    __module__ = "ttp_studio"
    exit_code = 2


class NoSolutionError(Error):
    """No tour meets the goal. The message says what can be reached."""

    __module__ = "ttp_studio"
    exit_code = 3


class LimitError(Error):
    """The request is past a stated limit, such as the size that `exact` takes."""

    __module__ = "ttp_studio"
    exit_code = 4


class Note(UserWarning):
    """What a format could not hold when saving, or what was assumed of a file of solutions."""

    __module__ = "ttp_studio"


_NUMBERED = re.compile(r"\b(?:location|item|edge|step) (?:from )?-?\d")
_PLACE_IN_FILE = re.compile(r":\d+: ")


def with_numbering(message: str) -> str:
    """The solver's messages count from 1, unlike their reader's code, so they must say so."""
    if _NUMBERED.search(message) and not _PLACE_IN_FILE.search(message):
        return message + " (counting from 1)"
    return message


def from_solver(exit_code: int, message: str) -> Error:
    """Called by the compiled module for each of the solver's errors."""
    kind = (InputError, UsageError, NoSolutionError, LimitError)[exit_code - 1]
    return kind(with_numbering(message))


def warn_of(notes: Iterable[str]) -> None:
    """Warns at the line that called the public function which calls this."""
    for note in notes:
        warnings.warn(note, Note, stacklevel=3)
