import importlib
import io
from collections.abc import Iterator
from typing import Any

import numpy as np
import pytest

import ttp_studio as ttp
from support import python


@pytest.fixture(autouse=True)
def close_figures() -> Iterator[None]:
    yield
    importlib.import_module("matplotlib.pyplot").close("all")


def svg(ax: Any) -> str:
    picture = io.StringIO()
    with importlib.import_module("matplotlib").rc_context({"svg.fonttype": "none"}):
        ax.figure.savefig(picture, format="svg")
    return picture.getvalue()


def test_the_tour_is_drawn_with_its_loads(box: ttp.Instance) -> None:
    ax = ttp.plot_tour(box, ttp.evaluate(box, [0, 1, 2], [0, 1]))
    lines = ax.collections[0]
    assert np.array(lines.get_segments())[:, 1].tolist() == [[3, 0], [3, 4], [0, 0]]
    assert lines.get_array().tolist() == [0, 1, 3] and ax.get_title() == "profit 40 in time 31"


def test_only_a_thief_with_a_bag_gets_a_scale_of_loads(box: ttp.Instance) -> None:
    for instance, axes in ((box, 2), (ttp.Instance(box.locations), 1)):
        assert len(ttp.plot_tour(instance, ttp.evaluate(instance, [0, 1])).figure.axes) == axes


def test_speeds_share_their_axes(box: ttp.Instance) -> None:
    ax = ttp.plot_speed(box, ttp.evaluate(box, [0, 2], [1]))
    assert ttp.plot_speed(box, ttp.evaluate(box, [0, 1, 2], [0, 1]), ax=ax) is ax
    assert ax.lines[1].get_xydata().tolist() == [[0, 1], [3, 0.5], [7, 0.25], [12, 0.25]]
    assert ax.get_ylim()[0] == 0 and ax.get_ylim()[1] >= 1


def test_no_tour_lies_in_the_shade(town: ttp.Instance) -> None:
    result = ttp.solve(town, method="exact")
    ax = ttp.plot_front(result)
    assert ax.lines[0].get_xydata().tolist() == [[s.time, s.profit] for s in result.solutions]
    (shade,) = ax.collections[0].get_paths()
    for best in result.solutions[1:]:
        assert shade.contains_point((best.time - 0.01, best.profit - 0.1))
        assert not shade.contains_point((best.time + 0.01, best.profit - 0.1))


def test_users_text_stays_text(box: ttp.Instance) -> None:
    text = r"$5 \nonsense{ $6"
    named = box.replace(name=text, names=[text, "", "", ""])
    solution = ttp.evaluate(named, [0, 1], [0])
    assert svg(ttp.plot_tour(named, solution)).count(f">{text}<") == 2
    assert f">{text}<" in svg(ttp.plot_speed(named, solution, label=text))
    assert f">{text}<" in svg(ttp.plot_front([solution], label=text))


def test_the_date_line_splits_nothing() -> None:
    islands = ttp.Instance([(-17, 178), (-14, -172)], metric="great_circle")
    assert ttp.plot_tour(islands).collections[0].get_offsets().tolist() == [[178, -17], [188, -14]]


@pytest.mark.filterwarnings("error")
def test_degenerate_pictures(box: ttp.Instance) -> None:
    alone = ttp.Instance([(0, 0)])
    for instance in (alone, box, box.replace(start="any", end=2)):
        best = ttp.solve(instance, "wtsp").solutions[0]
        assert "profit" in svg(ttp.plot_tour(instance, best))
        assert "Speed" in svg(ttp.plot_speed(instance, best))
    assert "Profit" in svg(ttp.plot_front([])) and "Profit" in svg(ttp.plot_front(ttp.solve(alone)))


def test_only_pictures_need_matplotlib() -> None:
    assert "python3-matplotlib" in python("""
import sys
sys.modules["matplotlib"] = None
import ttp_studio as ttp
try:
    ttp.plot_front(ttp.solve(ttp.generate(4)))
except ImportError as error:
    print(error)
""")
