"""The Windows program's window, under Wine. It has no accessibility there, so the tests read the
screen as a user does, with Tesseract."""

import os
import subprocess
import tempfile
from pathlib import Path

from desktop import active_title, start_desktop, wait_for, xdotool
from harness import BUILD, environment
from PIL import ImageGrab, ImageOps

BUNDLE = (BUILD / "bundle").resolve()
ZOOM = 2  # Tesseract misreads the screen's small letters
BLUE = (0x35, 0x84, 0xE4)
NEXT_REDEX = (0xFB, 0xEA, 0xAE)
UNDER_HEADER = (54, 110)


def windows_path(path):
    return "Z:" + str(path).replace("/", "\\")


def as_read(text):
    """Without the differences that Tesseract does not see."""
    return text.translate(str.maketrans("Ol|I", "0111", " "))


def read_screen():
    """The words on the screen, each with its centre."""
    picture = ImageOps.scale(ImageGrab.grab().convert("L"), ZOOM)
    with tempfile.NamedTemporaryFile(suffix=".pgm") as file:
        picture.save(file.name)
        table = subprocess.run(
            ["tesseract", file.name, "-", "--psm", "11", "tsv"],
            capture_output=True,
            check=True,
            text=True,
            env=environment(OMP_THREAD_LIMIT="1"),
        ).stdout
    for row in table.splitlines()[1:]:
        *_, left, top, width, height, _, word = row.split("\t")
        if word:
            x, y = int(left) + int(width) // 2, int(top) + int(height) // 2
            yield word, (x // ZOOM, y // ZOOM)


class Window:
    def __init__(self, *arguments, program="bin/matchpoint.exe", **variables):
        start_desktop()
        self.log = tempfile.TemporaryFile("w+", errors="replace")
        command = ["wine", BUNDLE / program, *arguments]
        variables = environment(GDK_BACKEND="win32", GTK_A11Y="none", **variables)
        self.process = subprocess.Popen(command, stderr=self.log, env=variables)

    def errors(self):
        self.log.seek(0)
        return self.log.read()

    def wait_for_title(self, text):
        wait_for(f"the title “{text}”", lambda: text in active_title())

    def see(self, text):
        """Waits until the screen shows these words, and tells where the first is."""
        wanted = as_read(text)

        def place():
            found = list(read_screen())
            for i, (_, centre) in enumerate(found):
                if as_read("".join(word for word, _ in found[i:])).startswith(wanted):
                    return centre
            return None

        return wait_for(f"“{text}”", place)

    def click_colour(self, colour, rows, what):
        """On the first patch of it in these rows of the screen."""

        def place():
            screen = ImageGrab.grab().convert("RGB")
            for y in range(*rows):
                for x in range(screen.width - 8):
                    if all(screen.getpixel((x + i, y)) == colour for i in range(8)):
                        return x + 10, y + 10
            return None

        xdotool("mousemove", *wait_for(what, place), "click", 1)

    def click_suggested_button(self):
        """Tesseract cannot read its white letters."""
        self.click_colour(BLUE, UNDER_HEADER, "a blue button")

    def click_next_redex(self):
        self.click_colour(NEXT_REDEX, (UNDER_HEADER[0], 500), "the next redex")

    def drag(self, text, to, until):
        """Nothing shows how far a drag has come, so it is tried until a window has the title."""

        def has_effect():
            x, y = self.see(text)
            moves = [(x + 4 * i, y) for i in range(6)] + [(to[0] + i, to[1]) for i in range(6)]
            xdotool("mousemove", x, y, "mousedown", 1)
            for place in moves:
                xdotool("mousemove", *place, "sleep", 0.2)
            xdotool("mouseup", 1)
            search = ["xdotool", "search", "--name", until]
            return subprocess.run(search, capture_output=True).returncode == 0

        wait_for(f"the title “{until}”", has_effect)

    def press(self, *keys):
        xdotool("key", "--delay", 100, *keys)

    def type(self, text):
        xdotool("type", "--delay", 40, text)

    def choose_file(self, title, path):
        self.wait_for_title(title)
        self.press("Home", "shift+End")  # Wine does not select the suggested name
        self.type(windows_path(path))
        self.press("Return")

    def keep_screenshot(self, name):
        ImageGrab.grab().save(BUILD / f"{name}.png")

    def kill(self):
        subprocess.run(["wine", "taskkill", "/f", "/im", "matchpoint.exe"], capture_output=True)
        self.process.wait()


def recovery_files():
    users = Path(os.environ["WINEPREFIX"], "drive_c", "users")
    return list(users.glob("*/AppData/Local/matchpoint/recovery/*.ppctrace"))
