"""Works report.html in headless Chromium, and opens the workbook with another program."""
import csv
import io
import json
import os
import shutil

import openpyxl
from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

from strake_case import ROOT, StrakeCase, strake

QUIET = ["--headless", "--no-first-run", "--disable-quic", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--window-size=1200,800"]
SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]
MARKUP = "</script><img src=x onerror=alert(1)>"


def start_chromium(*flags):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    for flag in [*QUIET, *as_root, *flags]:
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def cube(low, high):
    return {"box": {"min": [low] * 3, "max": [high] * 3}}


class Report(StrakeCase):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.block, cls.leaky = cls.folder / "block", cls.folder / "leaky"
        strake("area", ROOT / "datasets/block/scene.yaml", "--out", cls.block)
        scene = cls.scene(
            "leaky",
            parts=[{"name": MARKUP, "shape": {"difference": [cube(0, 4), cube(1, 3)]}},
                   {"name": "=1+1", "shape": cube(3.5, 5)}],
            spaces=[{"name": "fore", "point": [1.5] * 3}, {"name": "aft", "point": [2.5] * 3}])
        strake("area", scene, "--out", cls.leaky, "--previous", cls.block)
        cls.chromium = start_chromium(*SOFTWARE_WEBGL)
        cls.addClassCleanup(cls.chromium.quit)

    def open(self, run, browser=None, view="ready"):
        self.browser = browser or self.chromium
        self.browser.get((run / "report.html").as_uri())
        self.addCleanup(self.assert_no_console_errors)
        state = WebDriverWait(self.browser, 120).until(lambda _: self.find("body").get_attribute("data-view"))
        self.assertEqual(state, view, self.find("#view-message").get_attribute("textContent"))

    def assert_no_console_errors(self):
        self.assertEqual([e for e in self.browser.get_log("browser") if e["level"] == "SEVERE"], [])

    def find(self, selector):
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return [found.text for found in self.browser.find_elements(By.CSS_SELECTOR, selector)]

    def picture(self):
        """The canvas, which must have something in colour on it."""
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        image = Image.open(io.BytesIO(self.find("canvas").screenshot_as_png)).convert("RGB")
        saturated = sum(image.convert("HSV").getchannel("S").histogram()[60:])
        self.assertGreater(saturated, 0.002 * image.width * image.height, "the canvas is blank")
        return image.tobytes()

    def rows(self, run, table):
        with open(run / f"{table}.csv", encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def test_tables_sort_search_and_page(self):
        self.open(self.block)
        total = json.loads((self.block / "summary.json").read_text())["area_m2"]
        self.assertEqual(self.find(".tile strong").text.replace("\u202f", ""), f"{total:.1f} m²")
        parts = self.rows(self.block, "parts")
        areas = {row["name"]: float(row["area_m2"]) for row in parts}
        first_page = self.texts("#parts td.name")
        self.assertEqual(areas[first_page[0]], max(areas.values()))
        self.find("#parts .pager button:last-child").click()
        self.assertFalse(set(first_page) & set(self.texts("#parts td.name")))
        self.find("#parts th:nth-child(2) button").click()
        self.assertEqual(areas[self.find("#parts td.name").text], min(areas.values()))
        self.find("#parts input").send_keys(first_page[0].upper())
        self.assertEqual(set(self.texts("#parts td.name")), {n for n in areas if first_page[0] in n})

    def test_every_control_changes_the_picture(self):
        self.open(self.block)
        steps = [
            self.find("button[value=space]").click,
            self.find("#section-flip").click,
            lambda: Select(self.find("#section-axis")).select_by_visible_text("z"),
            ActionChains(self.browser).drag_and_drop_by_offset(self.find("canvas"), 60, 10).perform,
            self.find("button[value=hidden]").click,
            self.find("button[value=coating]").click,
            self.find("#spaces tbody tr:nth-child(2)").click,
            self.find("button[value=top]").click,
        ]
        pictures = {self.picture()}
        for step in steps:
            step()
            pictures.add(self.picture())
        self.assertEqual(len(pictures), len(steps) + 1)
        self.assertEqual(self.find("#choice span").text, self.find("#spaces .chosen td").text)

    def test_names_stay_text_and_leaks_are_drawn(self):
        self.open(self.leaky)
        self.assertEqual(self.texts("#parts td.name"), [MARKUP, "=1+1"])
        self.assertEqual(self.texts("img"), [])
        self.assertIn(MARKUP, self.texts("#part-changes td.name"))
        self.find("#leaks tbody tr").click()
        self.picture()
        self.assertEqual(self.find(".leak").text, "Leak: fore – aft")
        self.find("canvas").click()
        self.assertEqual(self.find("#picked b").text, MARKUP)

    def test_on_paper_long_tables_say_where_the_rest_is(self):
        self.open(self.block)
        self.browser.execute_script("dispatchEvent(new Event('beforeprint'))")
        self.assertEqual(len(self.texts("#spaces td.name")), len(self.rows(self.block, "spaces")))
        self.assertIn("surfaces.csv", self.find("#surfaces .pager").text)

    def test_tables_work_without_webgl(self):
        browser = start_chromium("--disable-3d-apis")
        self.addCleanup(browser.quit)
        self.open(self.leaky, browser, view="missing")
        self.assertIn("no 3D view", self.find("#view-message").text)
        self.find("#spaces tbody tr").click()
        self.assertEqual(len(self.texts("#spaces .chosen")), 1)

    def test_the_workbook_holds_the_same_tables(self):
        sheet = openpyxl.load_workbook(self.block / "report.xlsx")["Parts"]
        self.assertEqual(
            list(sheet.iter_rows(min_row=2, max_col=2, values_only=True)),
            [(row["name"], float(row["area_m2"])) for row in self.rows(self.block, "parts")])
        names = openpyxl.load_workbook(self.leaky / "report.xlsx")["Parts"]["A"][1:]
        self.assertEqual([(c.value, c.data_type) for c in names], [(MARKUP, "s"), ("=1+1", "s")])
