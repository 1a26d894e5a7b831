"""Headless Chromium as a reader's desktop or phone, on handouts that are local files."""

import importlib
import os
import shutil
from pathlib import Path
from typing import Any

# Imported by name, for selenium has type hints in some releases of Debian and none in others.
webdriver = importlib.import_module("selenium.webdriver")
chrome_service = importlib.import_module("selenium.webdriver.chrome.service")

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update"]


class Browser:
    def __init__(self) -> None:
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else []):
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        self.driver = webdriver.Chrome(
            service=chrome_service.Service(shutil.which("chromedriver")), options=options)
        self.is_phone = False

    def open(self, page: Path, phone: bool = False) -> None:
        self.is_phone = phone
        width, height = (360, 740) if phone else (1366, 700)
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": phone})
        self.driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": phone})
        self.prefer("light")
        self.driver.get(page.as_uri())

    def prefer(self, theme: str) -> None:
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {
            "features": [{"name": "prefers-color-scheme", "value": theme}]})

    def find(self, selector: str) -> Any:
        return self.driver.find_element("css selector", selector)

    def find_all(self, selector: str) -> list[Any]:
        return list(self.driver.find_elements("css selector", selector))

    def labelled(self, tag: str, text: str) -> Any:
        return self.driver.find_element("xpath", f"//*[local-name()='{tag}' and .='{text}']")

    def text(self, selector: str) -> str:
        """Only what can be seen."""
        return str(self.find(selector).text)

    def ask(self, expression: str, *arguments: Any) -> Any:
        return self.driver.execute_script("return " + expression, *arguments)

    def wait_until(self, expression: str) -> None:
        self.driver.execute_async_script(
            f"const look = () => ({expression}) ? arguments[0]() : setTimeout(look, 10); look()")

    def centre(self, element: Any) -> tuple[float, float]:
        box = self.ask("arguments[0].getBoundingClientRect().toJSON()", element)
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def press(self, element: Any) -> None:
        """With a finger on a phone, and otherwise with the mouse, on whatever lies on top."""
        box = self.ask("(arguments[0].scrollIntoView({block: 'nearest'}), "
                       "arguments[0].getClientRects()[0].toJSON())", element)
        place = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        if self.is_phone:
            self.ask("void (window.tapped = false, "
                     "addEventListener('click', () => window.tapped = true, {once: true}))")
            for kind, points in (("touchStart", [place]), ("touchEnd", [])):
                self.driver.execute_cdp_cmd(
                    "Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            self.wait_until("window.tapped")
            return
        for kind in ("mousePressed", "mouseReleased"):
            self.driver.execute_cdp_cmd(
                "Input.dispatchMouseEvent",
                {"type": kind, "button": "left", "clickCount": 1, **place})

    def type(self, *keys: str) -> None:
        """Keys by selenium's names, such as "ARROW_LEFT"."""
        chain = webdriver.ActionChains(self.driver)
        chain.send_keys(*(getattr(webdriver.Keys, key) for key in keys)).perform()

    def complaints(self) -> list[str]:
        """Errors of the script, and whatever the page's policy has refused, since the last call."""
        return [entry["message"] for entry in self.driver.get_log("browser")]
