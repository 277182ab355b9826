"""The GIF is read by Pillow, and the web page is clicked through in Chromium."""

import os
import shutil

from exports import ExportingTest
from harness import CHURCH, ELIM, GROWING, ROOT, answer, cli
from PIL import Image, ImageSequence
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

UPDATE = (ROOT / "data" / "lessons" / "14-path-update.ppc").read_text()
QUIET = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --disable-dev-shm-usage""".split()


class FilmTest(ExportingTest):
    def test_each_step_moves_and_then_rests(self):
        path = self.export(ELIM, "trace", "out.gif", "--page", "slide")
        self.assertLess(path.stat().st_size, 2_000_000)
        with Image.open(path) as film:
            self.assertEqual((film.size, film.info["loop"]), ((960, 540), 0))
            frames = [
                (frame.info["duration"], frame.convert("RGB").tobytes())
                for frame in ImageSequence.Iterator(film)
            ]
        self.assertEqual(len({pixels for time, pixels in frames if time >= 1000}), 5)
        self.assertGreater(len({pixels for _, pixels in frames}), 100)

    def test_too_many_pixels_are_blamed_on_the_scale_or_the_page(self):
        def export(page, scale):
            return cli("export", "-e", "y", "--page", page, "--scale", scale, "-o", path)

        path = self.folder / "a.gif"
        self.assertIn("a scale of 2.8 would work", export("a4", 3).stderr)
        self.assertIn("a smaller page would work", export("2000x2000", 1).stderr)
        self.assertFalse(path.exists())
        self.assertEqual(export("a4", 2.8).returncode, 0)
        with Image.open(path) as film:
            self.assertEqual(film.size, (1667, 2357))

    def test_refusals(self):
        refused = cli("export", "-e", GROWING, "--max-steps", 101, "-o", self.folder / "a.gif")
        self.assertIn("a range of them", refused.stderr)
        self.export(ELIM, "graph", "a.gif", status=2)
        self.export(ELIM, "trace", "a.html", status=2)
        self.assertEqual(list(self.folder.iterdir()), [])


class WebTest(ExportingTest):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        for argument in QUIET + ["--no-sandbox"] * (os.geteuid() == 0):
            options.add_argument(argument)
        # Chromium cannot run under the settings that expose our own mistakes with memory.
        plain = {k: v for k, v in os.environ.items() if k not in ("MALLOC_PERTURB_", "G_DEBUG")}
        service = Service(shutil.which("chromedriver"), env=plain)
        cls.browser = webdriver.Chrome(service=service, options=options)
        cls.addClassCleanup(cls.browser.quit)

    def open(self, text, *options, width=1200, status=0):
        path = self.export(text, "graph", "page.html", *options, status=status)
        screen = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", screen)
        self.browser.get(path.as_uri())
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: self.all("#pane-0 svg"))
        self.addCleanup(lambda: self.assertEqual(self.browser.get_log("browser"), []))
        return path

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def says(self, selector):
        return self.all(selector)[0].text

    def press(self, *keys):
        webdriver.ActionChains(self.browser).send_keys(*keys).perform()

    def assert_shows(self, *positions):
        term = answer("step", "-e", ELIM, "--at", *positions)["term"]
        named, indexed = (svg.get_attribute("aria-label") for svg in self.all(".pane svg"))
        self.assertTrue(answer("equal", named, term["named"])["equal"])
        self.assertEqual(answer("show", "-e", indexed)["term"]["db"], term["db"])

    def test_clicking(self):
        self.open(ELIM)
        self.assertEqual(len(self.all("#pane-1 .arrow")), 8)
        self.all("#pane-0 .tag.succeeds")[0].click()
        self.assert_shows("1")
        self.assertIn("Both calculi agree", self.says("#why"))
        self.all("#pane-0 .tag.waits")[0].click()
        self.assertIn("Redex 1 could unblock it", self.says("#why"))
        self.all("#pane-1 .tag.succeeds")[1].click()
        self.assert_shows("1", "2")
        self.all("#restart")[0].click()
        self.all("#choices button")[1].click()
        self.all("#choices button")[0].click()
        self.assertEqual((len(self.all(".node")), len(self.all(".edge"))), (4, 4))
        self.all(".node")[1].click()
        self.assert_shows("1")

    def test_keys(self):
        self.open(ELIM)
        self.press("2", "1", Keys.BACKSPACE)
        self.assert_shows("2")
        self.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER)
        self.assert_shows("2", "1")
        self.press(Keys.ENTER, Keys.ENTER)
        self.assertIn("Step 4 · terms seen: 5 · normal form", self.says("#standing"))

    def test_calls_on_a_telephone(self):
        self.open(UPDATE, "--by", "calls", width=360)
        self.press(*"111111111")
        self.assertIn("normal form", self.says("#standing"))
        overflow = "return document.documentElement.scrollWidth - innerWidth"
        self.assertLessEqual(self.browser.execute_script(overflow), 0)

    def test_it_says_where_it_ends(self):
        path = self.open(CHURCH + "three two", "--max-terms", 200, status=3)
        self.assertLess(path.stat().st_size, 2_000_000)
        self.assertEqual(self.says("#ends"), "")
        self.open(GROWING, "--max-terms", 3, status=3)
        self.press("1", "1", "1")
        self.assertIn("Step 2 ", self.says("#standing"))
        self.assertIn("The exported part ends here", self.says("#ends"))

    def test_text_stays_text(self):
        self.open("--| </script><b>\n" + r"(\onload'. onload' жук) ^script")
        self.assertIn("onload' жук", self.all("#pane-0 svg")[0].get_attribute("aria-label"))
        self.press("1")
        self.assertIn("the binder lists onload'", self.says("#why"))
