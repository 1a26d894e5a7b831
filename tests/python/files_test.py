import json
import os
import shutil
from pathlib import Path

import pytest

import ttp_studio as ttp
from support import EXAMPLES, SAMPLES, cli_json, setting, succeed


def document(name: str) -> dict[str, object]:
    return dict(json.loads(Path(name).read_text()))


@pytest.mark.parametrize("name", ["harbour.ttp", "harbour.csv", "ferries.tsp", "line12.tsp.gz",
                                  "lat-lon.csv", "matrix.csv", "tsplib.xml", "by-hand.ttp.json",
                                  "version-1.ttp.json", "version-2.ttp.json"])
@pytest.mark.filterwarnings("ignore::ttp_studio.Note")
def test_converts_as_the_command_line_does(name: str) -> None:
    succeed(setting("TTP_PROGRAM"), "convert", SAMPLES / name, "theirs.ttp.json")
    ttp.read(SAMPLES / name).save("ours.ttp.json")
    assert document("ours.ttp.json") == document("theirs.ttp.json")


def test_columns_and_rules() -> None:
    Path("cities.csv").write_text("Köln,50.94,6.96\nBonn,50.73,7.10\n")
    cities = ttp.read("cities.csv", columns="name, lat, lon", visit="all")
    assert (cities.names, cities.metric, cities.visit) == (("Köln", "Bonn"), "great_circle", "all")
    assert cities.distance(0, 1) == pytest.approx(25.3, abs=0.1)


def test_a_rule_can_mend_a_file() -> None:
    Path("bad.ttp.json").write_text('{"locations": [[0, 0]], "f": "W"}')
    with pytest.raises(ttp.InputError, match="must be positive"):
        ttp.read("bad.ttp.json")
    assert ttp.read("bad.ttp.json", f="W + 1").f == "W + 1"


def test_a_loss_is_a_warning_at_the_callers_line(box: ttp.Instance) -> None:
    with pytest.warns(ttp.Note) as notes:
        box.save("box.tsp")
    assert any("item" in str(note.message) for note in notes) and notes[0].filename == __file__


def test_paths_need_not_be_unicode(box: ttp.Instance) -> None:
    name = b"caf\xe9.ttp.json.gz"
    box.save(os.fsdecode(name))
    assert os.listdir(b".") == [name] and ttp.read(name) == box
    with pytest.raises(ttp.InputError, match=r"no\\xFF"):
        ttp.read(b"no\xff")


@pytest.mark.parametrize("problem, method", [("pareto", "exact"), ("wtsp", "paper")])
def test_a_saved_result_is_the_command_lines(town: ttp.Instance, problem: str, method: str) -> None:
    town.save("town.ttp.json")
    cli_json("solve", problem, "town.ttp.json", "--method", method, "--output", "theirs.ttp.json")
    ttp.solve(town, problem, method=method).save("ours.ttp.json")
    ours, theirs = (json.loads(Path(name).read_text())
                    for name in ("ours.ttp.json", "theirs.ttp.json"))
    theirs["runs"][0]["seconds"] = ours["runs"][0]["seconds"]
    assert ours == theirs and ours["runs"][0]["answer"]


def test_the_window_shows_what_was_saved(town: ttp.Instance) -> None:
    """The saved tour is a poor one, which the window finds only if it is told to keep to it."""
    mine = ttp.evaluate(town, [0, 5, 1, 3], [0])
    town.with_goal("cttp", profit=mine.profit, tour=mine).save("given.ttp.json")
    result = ttp.solve(town, "classic")
    result.solutions[:] = [mine]
    result.save("result.ttp.json")
    town.with_goal("classic").save("unsolved.ttp.json")
    pictures = []
    for name in ("given", "result", "unsolved"):
        succeed(setting("TTP_STUDIO"), f"{name}.ttp.json", "--export", "speed", "--output", "s.png")
        pictures.append(Path("s.png").read_bytes())
    assert pictures[0] == pictures[1] != pictures[2]


@pytest.mark.parametrize("name", ["mine.ttp.json", "mine.json", "mine.x", "mine.sol", "mine.csv"])
def test_own_tours_come_back(box: ttp.Instance, name: str) -> None:
    mine = [ttp.evaluate(box, [0, 1, 2, 3], [0, 1]), ttp.evaluate(box, [0, 3, 2, 1], [2])]
    ttp.save_solutions(box, mine, name)
    assert ttp.read_solutions(box, name) == mine
    box.save("box.ttp.json")
    assert [s["time"] for s in cli_json("eval", "box.ttp.json", name)["solutions"]] == [
        solution.time for solution in mine]


def test_own_tours_claim_no_proof_and_are_on_show(box: ttp.Instance) -> None:
    best = ttp.solve(box, "wtsp", method="exact").solutions[0]  # with a raised capacity
    ttp.save_solutions(box, best, "mine.ttp.json", name="<b>$GA$")
    saved = json.loads(Path("mine.ttp.json").read_text())
    (run,) = saved["runs"]
    assert saved["attempt"]["tour"] == [stop + 1 for stop in best.tour]
    assert run["name"] == "<b>$GA$" and not run.get("method") and not run.get("answer")
    assert (run["solutions"][0]["guarantee"], run["solutions"][0]["time"]) == ("none", best.time)


def test_an_edited_result_loses_its_proof(box: ttp.Instance) -> None:
    result = ttp.solve(box, "cttp", profit=40, method="exact")
    result.solutions[0].tour.reverse()
    result.save("edited.ttp.json")
    result.save("edited.json")
    assert "optimal" not in Path("edited.ttp.json").read_text() + Path("edited.json").read_text()
    result.solutions[0].items.append(2)
    with pytest.raises(ttp.InputError, match="does not visit"):
        result.save("invalid.ttp.json")
    assert not Path("invalid.ttp.json").exists()


def test_other_rules_void_a_documents_proofs(box: ttp.Instance) -> None:
    ttp.solve(box, method="exact").save("solved.ttp.json")
    ttp.read("solved.ttp.json").save("same.ttp.json")
    ttp.read("solved.ttp.json", capacity=7).save("other.ttp.json")
    assert "optimal" in Path("same.ttp.json").read_text()
    assert "optimal" not in Path("other.ttp.json").read_text()


def test_solutions_do_not_replace_what_they_came_from(box: ttp.Instance) -> None:
    shutil.copy(SAMPLES / "harbour.csv", "harbour.csv")
    ttp.save_solutions(box, ttp.evaluate(box, [0]), "mine.ttp.json")
    for name in ("harbour.csv", "mine.ttp.json"):
        before = Path(name).read_bytes()
        with pytest.raises(ttp.UsageError, match="would overwrite"):
            ttp.solve(ttp.read(name), "classic").save(name)
        assert Path(name).read_bytes() == before


def test_a_lesson_keeps_its_notes() -> None:
    lesson = EXAMPLES / "figure-1.ttp.json"
    ttp.solve(ttp.read(lesson)).save("solved.ttp.json")
    assert document("solved.ttp.json").get("notes") == document(str(lesson)).get("notes")
