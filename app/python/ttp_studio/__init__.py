"""Read, evaluate, solve and draw instances of the Traveling Thief Problem.

    import ttp_studio as ttp

    town = ttp.generate(20)
    best = ttp.solve(town, "cttp", profit="50%", time_limit=2).solutions[0]
    ttp.evaluate(town, best.tour, best.items).time

Locations and items are numbered from 0 here, and from 1 in files and messages.
"""

from . import _core
from ._errors import Error, InputError, LimitError, NoSolutionError, Note, UsageError
from ._evaluation import Evaluations, evaluate, evaluate_many, legs
from ._files import read, read_front, read_solutions, save_solutions
from ._fronts import hypervolume, non_dominated
from ._generation import generate
from ._goal import Goal
from ._instance import Instance
from ._plots import plot_front, plot_speed, plot_tour
from ._records import Guess, Leg, Solution, Step, Subtour, Trace
from ._result import Result
from ._running import Progress
from ._solving import solve

__version__: str = _core.version

__all__ = [
    "Error", "Evaluations", "Goal", "Guess", "InputError", "Instance", "Leg", "LimitError",
    "NoSolutionError", "Note", "Progress", "Result", "Solution", "Step", "Subtour", "Trace",
    "UsageError", "evaluate", "evaluate_many", "generate", "hypervolume", "legs", "non_dominated",
    "plot_front", "plot_speed", "plot_tour", "read", "read_front", "read_solutions",
    "save_solutions", "solve",
]
