"""Pictures of a tour, its speed and a front. matplotlib is imported only when one is drawn."""

import importlib
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._evaluation import legs
from ._fronts import Front, non_dominated, points_of
from ._instance import Instance, checked
from ._records import Solution
from ._result import Result

LOAD_COLOURS = ["#17a2b8", "#1f6fd0", "#4b1d8f"]  # as in the window, from empty to full
COLLECTED = "#f0a028"
SKIPPED = "#8a8f98"
INK = "#1d2430"
OUT_OF_REACH = "#d9534f"
MOST_LABELS = 40
LABEL_ROOM = 0.06  # around the map, as a share of its size
MOST_ARROWS = 60
LEGEND_AREA = 40  # of a mark in the legend, however small those on the map are
ROOMY_COUNT = 30  # with more locations than this, marks and lines shrink
PLAIN: dict[str, Any] = {"parse_math": False, "usetex": False}  # a user's "$" is no formula


def _matplotlib(part: str) -> Any:
    try:
        return importlib.import_module(f"matplotlib.{part}")
    except ImportError as error:
        raise ImportError("pictures need matplotlib; on Debian, python3-matplotlib") from error


def _axes(ax: Any) -> Any:
    return _matplotlib("pyplot").subplots(layout="constrained")[1] if ax is None else ax


def _legend(ax: Any, **placing: Any) -> None:
    if ax.get_legend_handles_labels()[0]:
        for text in ax.legend(**placing).get_texts():
            text.set(**PLAIN)


def _map_positions(instance: Instance, ax: Any) -> NDArray[np.float64]:
    """Also shapes the axes. On the globe, north is up and the date line splits nothing."""
    if instance.metric not in ("geo", "great_circle"):
        ax.set_aspect("equal", adjustable="datalim")
        return instance.locations
    latitude, longitude = instance.locations.T
    if np.ptp(longitude % 360) < np.ptp(longitude) - 1:
        longitude = longitude % 360
    middle = math.radians((latitude.min() + latitude.max()) / 2)
    ax.set_aspect(1 / max(math.cos(middle), 0.1), adjustable="datalim")
    ax.set(xlabel="Longitude", ylabel="Latitude")
    return np.column_stack([longitude, latitude])


def _draw_legs(
    ax: Any, instance: Instance, solution: Solution, at: NDArray[np.float64], scale: float
) -> None:
    travelled = legs(instance, solution)
    ends = at[np.array([(leg.origin, leg.destination) for leg in travelled])]
    loads = np.array([leg.load for leg in travelled], float)
    full = max(solution.capacity, 1)
    colours = _matplotlib("colors")
    lines = _matplotlib("collections").LineCollection(
        ends, array=loads, linewidths=(1.2 + 2.8 * loads / full) * max(scale, 0.35), zorder=2,
        cmap=colours.LinearSegmentedColormap.from_list("load", LOAD_COLOURS),
        norm=colours.Normalize(0, full), capstyle="round")
    ax.add_collection(lines)
    if solution.capacity > 0:
        ax.figure.colorbar(lines, ax=ax, label="Load", shrink=0.8)

    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    for index in np.argsort(-lengths)[:min(MOST_ARROWS, np.count_nonzero(lengths))]:
        tail, head = ends[index]
        ax.annotate("", tail + 0.55 * (head - tail), tail + 0.54 * (head - tail), zorder=2,
                    arrowprops={"arrowstyle": "-|>", "shrinkA": 0, "shrinkB": 0, "linewidth": 0,
                                "mutation_scale": 22 * max(scale, 0.5),
                                "color": lines.to_rgba(loads[index])})


def plot_tour(instance: Instance, solution: Solution | None = None, *, ax: Any = None) -> Any:
    """Draws the map, with the solution's tour in the colours of its load. Returns the Axes.

    A location's size shows the profit that lies there. Up to 40 locations are labelled, by name or
    else by their number from 0. Without `ax`, it makes a new pyplot figure.
    """
    count = checked(instance).location_count
    robbed = np.zeros(count, bool)
    if solution is not None:
        legs(instance, solution)  # refuses a solution of another instance before anything is drawn
        robbed[instance.item_locations[solution.items]] = True
    ax = _axes(ax)
    at = _map_positions(instance, ax)
    scale = min(1.0, math.sqrt(ROOMY_COUNT / count))
    title = [instance.name] if instance.name else []
    start = instance.start
    if solution is not None:
        _draw_legs(ax, instance, solution, at, scale)
        time = f"{solution.time:,.6g}" if solution.time < 1e5 else f"{solution.time:,.0f}"
        title.append(f"profit {solution.profit:,} in time {time}")
        start = solution.tour[0]

    profits = np.bincount(instance.item_locations, instance.profits.astype(float), count)
    areas = np.maximum((20 + 130 * profits / max(profits.max(), 1)) * scale**2, 1)
    if not robbed.all():
        ax.scatter(*at[~robbed].T, areas[~robbed], facecolors="white", edgecolors=SKIPPED,
                   linewidths=max(scale, 0.3), zorder=3 if count <= MOST_LABELS else 1,
                   label=None if solution is None else "nothing taken")
    if robbed.any():
        ax.scatter(*at[robbed].T, areas[robbed], facecolors=COLLECTED, edgecolors=INK,
                   linewidths=0.6 * scale, zorder=3, label="collected")
    for place, marker, label in ((start, "s", "start"), (instance.end, "D", "end")):
        if place is not None:
            ax.scatter(*at[place], 70, INK, marker, edgecolors="white", zorder=4, label=label)
    if count <= MOST_LABELS:
        backing = {"facecolor": "white", "alpha": 0.6, "linewidth": 0, "pad": 0}
        for index, name in enumerate(instance.names):
            ax.annotate(name or str(index), at[index], xytext=(0, 8), textcoords="offset points",
                        ha="center", fontsize="small", color=INK, bbox=backing, zorder=5, **PLAIN)
        room = LABEL_ROOM * np.ptp(at, axis=0)
        ax.update_datalim([at.min(axis=0) - room, at.max(axis=0) + room])
    ax.set_title("\n".join(title), **PLAIN)
    _legend(ax, loc="upper center", bbox_to_anchor=(0.5, -0.14 if ax.get_xlabel() else -0.07),
            ncols=4, frameon=False, fontsize="small", columnspacing=1, handletextpad=0.2,
            handler_map={_matplotlib("collections").PathCollection:
                         _matplotlib("legend_handler").HandlerPathCollection(sizes=[LEGEND_AREA])})
    return ax


def plot_speed(
    instance: Instance, solution: Solution, *, ax: Any = None, label: str | None = None
) -> Any:
    """Draws the thief's speed over the distance travelled. Returns the Axes.

    To compare tours, pass those as `ax` of the next call, and give each a `label`.
    """
    travelled = legs(instance, solution)
    ax = _axes(ax)
    distances = np.cumsum([0.0] + [leg.distance for leg in travelled])
    speeds = [leg.speed for leg in travelled] + [travelled[-1].speed]
    (line,) = ax.step(distances, speeds, where="post", label=label)
    ax.fill_between(distances, speeds, step="post", color=line.get_color(), alpha=0.1,
                    linewidth=0).sticky_edges.y.append(0)
    ax.set(xlabel="Distance", ylabel="Speed")
    ax.margins(x=0)
    _legend(ax)
    return ax


def plot_front(front: Front, *, ax: Any = None, label: str | None = None) -> Any:
    """Draws profit against time, with steps through the non-dominated points. Returns the Axes.

    `front` is as for `non_dominated`. For a Result, what its bounds prove out of reach is shaded.
    To compare fronts, pass the Axes as `ax` of the next call, and give each a `label`.
    """
    points = points_of(front)
    best = non_dominated(points)
    ax = _axes(ax)
    (line,) = ax.step(*points[best].T, where="post", marker="o", markersize=3.5, linewidth=0.8,
                      label=label)
    beaten = np.delete(points, best, axis=0)
    beaten = beaten[np.isfinite(beaten[:, 0])]
    if len(beaten):
        ax.scatter(*beaten.T, 8, line.get_color(), alpha=0.3, linewidths=0)
    if isinstance(front, Result) and front.front_bound:
        time, profit = np.array(front.front_bound, float).T
        top = max(profit[-1], points[:, 1].max())
        ax.fill_betweenx([*profit, top], [*time, time[-1]], min(time[0], points[:, 0].min()),
                         step="post", color=OUT_OF_REACH, alpha=0.12, linewidth=0,
                         label="out of reach" + (" on this tour" if front.given_tour else ""))
    ax.set(xlabel="Time", ylabel="Profit")
    _legend(ax, loc="lower right")
    return ax
