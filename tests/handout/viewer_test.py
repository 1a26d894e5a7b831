"""Exports handouts with the program that TTP_STUDIO names, and reads them as a student would."""

import json
import math
import os
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from browser import Browser

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
MARKUP = "</script><img src=x.png><!-- & %1 %5 \"'"

# By hand: out to Mill (3 × 1), on to Inn (4 × 2) and home (5 × 7) takes 46. The other way round
# takes 5 × 1 + 4 × 6 + 3 × 7 = 50, and Mill alone takes 3 × 1 + 3 × 2 = 9.
TRIANGLE: dict[str, Any] = {
    "version": 2,
    "locations": [{"name": "Home", "x": 0, "y": 0}, {"name": "Mill", "x": 3, "y": 0},
                  {"name": "Inn", "x": 3, "y": 4}],
    "items": [{"location": 2, "profit": 10, "weight": 1},
              {"location": 3, "profit": 20, "weight": 5}],
    "f": "1+W",
    "goal": {"problem": "wtsp"},
    "options": {"method": "exact"},
    "notes": "[Play](do:play), [turn](do:reverse), [ask for less](set:problem=cttp;profit=10), "
             "[be the thief](do:thief), [see the front](set:problem=pareto;point=2), "
             "[go too far](set:problem=pareto;point=99), [ask too much](set:problem=cttp;profit=31)"
             " or [read the steps](set:problem=wtsp;method=paper;show=steps;step=2).",
}


class ViewerTest(unittest.TestCase):
    browser: Browser
    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.driver.quit)

    def tearDown(self) -> None:
        self.assertEqual(self.browser.complaints(), [])

    def handout(self, document: Path) -> Path:
        page = self.folder / (document.name + ".html")
        if not page.exists():
            subprocess.run([os.environ["TTP_STUDIO"], document, "--export", "handout", "--output",
                            page], check=True, stdout=subprocess.DEVNULL)
        return page

    def triangle(self, file: str = "triangle", **changes: Any) -> Path:
        document = self.folder / (file + ".ttp.json")
        document.write_text(json.dumps(TRIANGLE | changes), encoding="utf-8")
        return self.handout(document)

    def value(self, name: str) -> str:
        return str(self.browser.labelled("dt", name).find_element("xpath", "../dd").text)

    def follow(self, words: str) -> None:
        self.browser.press(self.browser.labelled("a", words))

    def assert_together(self, one: Any, other: Any) -> None:
        self.assertLess(math.dist(self.browser.centre(one), self.browser.centre(other)), 3)

    def test_every_lesson_is_small_whole_and_fits_a_phone(self) -> None:
        browser = self.browser
        lessons = sorted((RESOURCES / "lessons").glob("*.json"))
        self.assertGreaterEqual(len(lessons), 8)
        with ThreadPoolExecutor(2) as workers:
            pages = list(workers.map(self.handout, lessons))
        for page in pages:
            with self.subTest(page.name):
                self.assertLess(page.stat().st_size, 2_000_000)
                browser.open(page, phone=True)
                faults = browser.ask("""[...document.querySelectorAll('#tabs button, #notes a')]
                    .filter((control) => (control.click(),
                        document.documentElement.scrollWidth > 360 ||
                        document.querySelector('#thinned').textContent !== '' ||
                        document.querySelectorAll('#large :is(path, text)').length < 3))
                    .map((control) => control.textContent)""")
                self.assertEqual(faults, [])
                self.assertEqual(browser.ask("performance.getEntriesByType('resource')"), [])

    def test_the_thief_goes_by_keys_and_by_the_clock(self) -> None:
        browser = self.browser
        browser.open(self.triangle())
        self.assertEqual(self.value("time"), "46")
        self.assertIn("best possible", browser.text("#claim"))
        browser.type("ARROW_RIGHT", "ARROW_RIGHT")
        self.assertEqual(browser.text("#clock-text"), "time 11")
        self.assertEqual([self.value(name) for name in ("profit", "load", "speed")],
                         ["30", "6 of 6", "0.14286"])
        self.assertIn("At Inn", browser.text("#caption"))
        inn = max(browser.find_all("#large circle"), key=lambda disc: int(disc.get_attribute("r")))
        self.assert_together(browser.find("#thief"), inn)
        browser.type("ARROW_LEFT")
        self.assertEqual(browser.text("#clock-text"), "time 3")

        browser.press(browser.labelled("text", "10"))  # on the plot's axis: 3 + 8 + 3 × 7
        self.assertAlmostEqual(float(browser.text("#clock-text").split()[1]), 32, delta=0.5)
        browser.press(browser.find("#play"))
        self.assertEqual(browser.text("#play"), "Pause")
        browser.wait_until("document.querySelector('#play').textContent === 'Play'")
        self.assertEqual((browser.text("#title"), browser.text("#clock-text")), ("Home", "time 46"))
        self.follow("Play")
        browser.type("SPACE")
        self.assertEqual(browser.text("#play"), "Play")
        self.assertIn("Leg", browser.text("#title"))

    def test_links_show_what_was_solved_for_them(self) -> None:
        browser = self.browser
        for phone in (False, True):
            with self.subTest(phone=phone):
                browser.open(self.triangle(), phone)
                self.assertEqual(
                    [link.text for link in browser.find_all("#notes a")],
                    ["Play", "turn", "ask for less", "see the front", "read the steps"])
                self.assertIn("be the thief", browser.text("#notes"))
                self.follow("turn")
                self.assertEqual((self.value("time"), browser.text("#claim")), ("50", ""))
                self.follow("ask for less")
                self.assertEqual((self.value("time"), self.value("profit")), ("9", "10 of 10"))
                self.follow("see the front")
                self.assertEqual(browser.text("#point-text"), "Point 2 of 4")
                self.follow("read the steps")
                self.assertRegex(browser.text("#slide-text"), "^2 of ")
                self.assertEqual(browser.find("#return").is_displayed(), phone)

    def test_points_of_the_front_are_picked(self) -> None:
        browser = self.browser
        for phone in (False, True):
            with self.subTest(phone=phone):
                browser.open(self.triangle("front", goal={"problem": "pareto"}, notes=""), phone)
                dots = browser.find_all("#front circle:not(.ring)")
                for dot, time in zip(dots, ("0", "9", "35", "46"), strict=True):
                    browser.press(dot)
                    self.assertEqual(self.value("time"), time)
                    self.assert_together(browser.find("#front .ring"), dot)
                browser.press(browser.find("#faster"))
                self.assertEqual(self.value("time"), "35")
                browser.type("HOME", "ARROW_LEFT", "ARROW_RIGHT")
                self.assertEqual(browser.text("#point-text"), "Point 2 of 4")

    def test_a_thinned_front_says_so(self) -> None:
        browser = self.browser
        items = [{"location": 2, "profit": 2 ** power, "weight": 2 ** power} for power in range(8)]
        browser.open(self.triangle("long", goal={"problem": "pareto"}, items=items, notes=""))
        self.assertIn("150 of the 256 tours", browser.text("#thinned"))
        self.assertEqual(len(browser.find_all("#front .held")), 150)
        browser.press(browser.find("#richer"))
        browser.type("END")
        self.assertEqual(self.value("profit"), "255")

    def test_steps_are_walked_and_stepped_into(self) -> None:
        browser = self.browser
        for phone in (False, True):
            with self.subTest(phone=phone):
                browser.open(self.handout(RESOURCES / "lessons" / "5-doubling.ttp.json"), phone)
                browser.press(browser.labelled("button", "Steps"))
                before = browser.find("#large").get_attribute("innerHTML")
                browser.press(browser.find("#next"))
                self.assertIn("budget of 20", browser.text("#caption"))
                self.assertIn("heaviest loop", browser.text("#code [aria-current]"))
                self.assertNotEqual(browser.find("#large").get_attribute("innerHTML"), before)
                browser.press(browser.labelled("button", "Step into the quota tour"))
                self.assertRegex(browser.text("#slide-text"), "^1 of ")
                browser.press(browser.labelled("button", "Step out"))
                self.assertRegex(browser.text("#slide-text"), "^2 of ")
                browser.type("END", "ARROW_RIGHT")
                self.assertIn("Return the tour", browser.text("#code [aria-current]"))

    def test_pictures_follow_the_theme(self) -> None:
        browser = self.browser
        browser.open(self.triangle())
        self.assertEqual(browser.find("#large path").get_attribute("fill"), "#ffffff")
        browser.prefer("dark")
        browser.wait_until(
            "getComputedStyle(document.querySelector('#large path')).fill !== 'rgb(255, 255, 255)'")
        self.assertEqual(
            browser.ask("getComputedStyle(document.querySelector('#large path')).fill"),
            browser.ask("getComputedStyle(document.querySelector('.card')).backgroundColor"))

    def test_text_stays_text(self) -> None:
        browser = self.browser
        places = [place | {"name": place["name"] + MARKUP} for place in TRIANGLE["locations"]]
        run = {"name": MARKUP, "goal": {"problem": "wtsp"},
               "solutions": [{"tour": [1, 3, 2, 1], "items": [1, 2]}]}
        notes = f"See {MARKUP}\n\n[out](other.html) ![a map](x.png)\n\n```\n{MARKUP}\n```"
        browser.open(
            self.triangle("markup", name=MARKUP, locations=places, notes=notes, runs=[run]))
        self.assertEqual((browser.driver.title, browser.text("h1")), (MARKUP, MARKUP))
        self.assertEqual(browser.text("#notes").count(MARKUP), 2)
        self.assertIn(MARKUP, [option.text for option in browser.find_all("option")])
        browser.press(browser.find("#large circle"))
        self.assertIn(MARKUP, browser.text("#site"))
        browser.press(browser.find("summary"))
        self.assertIn("Mill" + MARKUP, browser.text("#item-rows"))
        browser.type("ARROW_RIGHT")
        self.assertIn("Mill" + MARKUP, browser.text("#caption"))
        self.assertEqual(browser.find_all("img, a"), [])
        self.assertEqual(len(browser.find_all("script")), 2)

    def test_the_policy_lets_nothing_load(self) -> None:
        self.browser.open(self.triangle())
        self.browser.ask("void (document.onsecuritypolicyviolation = () => window.refused = true, "
                         "new Image().src = 'x.png')")
        self.browser.wait_until("window.refused")
        self.assertIn("Content Security Policy", " ".join(self.browser.complaints()))

    def test_an_exercise_holds_its_task_and_no_answer(self) -> None:
        browser = self.browser
        best = {"tour": [1, 2, 3, 1], "items": [1, 2]}
        runs = [{"name": "Key", "goal": {"problem": "wtsp"}, "solutions": [best]}]
        page = self.triangle("exercise", exercise={"kind": "tour"}, runs=runs, attempt=best)
        browser.open(page)
        self.assertIn("Your task", browser.text("#notes"))
        self.assertEqual(self.value("items"), "2")
        self.assertIn("f(W) = 1+W.", browser.text("#slowdown"))
        self.assertEqual(browser.find_all("#notes a"), [])
        self.assertFalse(browser.find("#play").is_displayed())
        self.assertNotRegex(browser.find("#data").get_attribute("textContent"),
                            'journey|Key|"46"|collected')


if __name__ == "__main__":
    unittest.main()
