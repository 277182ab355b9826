"""The main job, with a real pointer and keyboard."""

import re
import subprocess
import xml.etree.ElementTree as ElementTree

import hostile
from accessibility import role_of
from desktop import Box, WindowTest, active_title
from harness import ELIM, GROWING, ROOT, answer

START = r"(\[x] ^x. \[y] x ^y. y) (\[z] ^z. ^c z ^n) ((\[z] ^z. ^c z ^n) ^a)"


def fire(app, pane, label, step):
    app.click(app.find(label, within=app.find(pane)))
    app.find(f"Step {step} ")


class MainJobTest(WindowTest):
    def test_two_paths_meet_and_the_graph_is_exported(self):
        app = self.start(ELIM)
        app.wait_for_term(START)
        for step, label in enumerate(["1 succeeds"] * 4, 1):
            fire(app, "Named term", "Redex " + label, step)
        app.wait_for_term("^a")
        app.find("Node 4: ^a; current; normal form")

        app.press("ctrl+shift+f")
        app.click(app.find("Node 0:"))
        app.wait_for_term(START)
        for step, label in enumerate(["2 succeeds", *["1 succeeds"] * 3], 1):
            fire(app, "Indexed term", "Redex " + label, step)
        app.wait_for_term("^3_1", "Indexed term")
        app.find("7 terms · 7 edges")
        app.find("Node 4: ^a; current; normal form")
        self.assertEqual(len(app.all("normal form", "push button")), 1)

        app.press("ctrl+shift+e")
        app.wait_for_window("Export")
        app.click(app.find("Export…", "push button"))
        picture = self.folder / "graph.svg"
        app.choose_file("Save Picture", picture)
        app.find("Exported graph.svg")
        description = ElementTree.parse(picture).findtext("{*}desc").splitlines()
        self.assertEqual((description[0], len(description)), ("7 terms · 7 edges", 8))
        self.assertEqual(description.count("a\u0302"), 1)

    def test_first_start_and_keys(self):
        app = self.start()
        app.find("Click a numbered redex")
        app.wait_for_term(START)
        app.press("2")
        app.wait_for_term(answer("step", "-e", ELIM, "--at", "2")["term"]["named"])
        app.press("Page_Up")
        app.wait_for_term(START)
        app.press("Right")
        app.find(r"Named term. Redex 1 succeeds: (\[x] ^x. \[y] x ^y. y) (\[z] ^z. ^c z ^n)")
        app.press("Return")
        app.wait_for_term(answer("step", "-e", ELIM, "--at", "1")["term"]["named"])
        app.press("Page_Down", "Page_Down", "Page_Down")
        app.wait_for_term("^a")
        app.press("F6", "F6", "Up", "Return")
        app.find("Step 3 ")

    def test_a_click_inside_fires_the_innermost_redex(self):
        app = self.start(r"(\x. x) ((\y. ^b) ^a)")
        pane = app.find("Named term")
        whole, tag = app.area(pane), app.area(app.find("Redex 2 ", within=pane))
        beyond = Box(tag.right, tag.bottom, whole.right - tag.right, whole.bottom - tag.bottom)
        ink = app.screenshot(beyond).convert("L").point(lambda shade: shade < 128).getbbox()
        app.click_at(beyond.x + (ink[0] + ink[2]) // 2, beyond.y + (ink[1] + ink[3]) // 2)
        app.wait_for_term(r"(\[x] ^x. x) ^b")

    def test_the_inspector_follows_the_pointer(self):
        app = self.start(r"(\[] ^a. ^b) ((\x. \y. x) y)")
        app.point(app.find("Redex 1 "))
        app.wait_for_description("Explanation", "The binder y is renamed y'")
        app.click(app.find("This match waits"))
        app.find("is not yet a matchable form. Redex 1 could unblock it.")
        app.press("F6", "shift+Right")
        app.wait_for_description("Explanation", "is a matchable index")

    def test_typing_loses_no_history(self):
        app = self.start(r"(\x. x) ^a")
        app.wait_for_term(r"(\[x] ^x. x) ^a")
        app.press("1")
        app.wait_for_term("^a")
        app.click(app.find("Source text"))
        app.type(" (")
        app.find("Line 1, column 13: a term is missing here")
        app.wait_for_term("^a")
        app.press("ctrl+l", "y", "period", "ctrl+m", "b", "parenright")
        app.wait_for_term(r"(\[x] ^x. x) ^a (\[y] ^y. ^b)")
        app.press(*["BackSpace"] * 8)
        app.wait_for_term("^a")
        app.find("2 terms · 1 edge")

    def test_claims_and_the_chooser(self):
        app = self.start("^a\n(\\x. x) ^a -> ^a -> ^b\n^c\n")
        app.wait_for_term("^c")
        app.wait_for_description("Source text", "2: ✗ No single step gives this term.")
        app.find("Term 2 of 2")
        app.act("term", "uint32 1")
        app.wait_for_term("^a")

    def test_keys_reach_the_term_after_the_header_was_used(self):
        app = self.start(ELIM)
        app.click(app.find("Source text"))
        app.click(app.find("Step", "push button"))
        app.press("1")
        app.find("Step 2 ")
        app.click(app.find("Animation and breakpoints", "push button"))
        app.find("A Definition Is Applied")
        app.press("Up", "Right", "Down", "Return")
        app.wait("the menu to close", lambda: not app.all("Stop Before"))
        app.press("1")
        app.find("Step 3 ")

    def test_long_work_ends_or_is_cancelled(self):
        app = self.start(GROWING)
        app.find("Node 0:")
        app.press("F9")
        app.find("nesting limit")
        app.find("click … for more")
        app.set_text(hostile.wide(10000))
        app.find("10000 redexes")
        app.press_quickly("ctrl+g", "Escape")
        # A limit stops it too, but then the message goes on to name that limit.
        self.assertRegex(app.find("Stopped at").get_name(), r"^Stopped at \d+ terms?\.$")
        app.find("Continue", "push button")
        app.set_text(r"(\x. ^s (x x)) (\x. ^s (x x))")  # endless, so only Escape stops it
        status = app.find("Step 0 · 1 redex")
        with app.while_busy():
            app.press("shift+F9")
            app.wait("two steps", lambda: int(status.get_name().split()[1]) >= 2)
            app.find("Pause", "push button")
            app.press("Escape")
        self.assertEqual(app.all("Pause", "push button"), [])

    def test_a_dead_layout_helper_leaves_the_graph_drawn(self):
        app = self.start(ELIM, MATCHPOINT_LAYOUT_HELPER="/bin/false")
        app.find("Node 0:")
        app.press("ctrl+g")
        app.find("Graphviz failed to lay this graph out")
        app.find("Node 6: ^a")

    def test_practice(self):
        app = self.start(r"(\x. x) ^a")
        app.find("Node 0:")
        app.act("practice", "'indexed'")
        app.wait_for_term("", "Indexed term")
        self.assertEqual(app.all("Node 0:"), [])
        app.type("(\\ 1) 1\n")
        app.find("It first goes wrong at the underlined 1_1")
        app.press("ctrl+a")
        app.type("(\\ 1) ^1\n")
        app.wait_for_term(r"(\_1 ^1_1. 1_1) ^1_1", "Indexed term")

    def test_presenting(self):
        app = self.start(ELIM)
        app.wait_for_term(START)
        app.press("F5")
        app.wait("the editor to go", lambda: not app.all("Source text"))
        app.press("Page_Down", "Page_Down", "Page_Up")
        app.find("Step 1 ")
        app.press("Escape")
        app.find("Source text")

    def test_copying(self):
        def clipboard(target):
            return subprocess.run(
                ["xclip", "-o", "-selection", "clipboard", "-t", target],
                capture_output=True,
                check=False,
            ).stdout

        app = self.start(ELIM)
        app.wait_for_term(START)
        app.press("ctrl+c")
        app.wait("the term", lambda: clipboard("UTF8_STRING") == START.encode())
        app.press("ctrl+e")
        app.wait_for_window("Export")
        for item, target, expected in [
            ("Copy as Image", "image/png", b"\x89PNG"),
            ("Copy as LaTeX", "UTF8_STRING", b"\\widehat{x}"),
        ]:
            app.click(app.find(item, "push button"))
            app.wait(item, lambda t=target, e=expected: e in clipboard(t))

    def test_a_closed_menu_takes_no_clicks(self):
        app = self.start(ELIM)
        app.wait_for_term(START)
        app.press("ctrl+e")
        app.wait_for_window("Export")
        row = app.centre(app.find("SVG", "label"))
        for name in ("PNG", "PDF", "SVG") * 3:
            app.click_at(*row)
            menu = app.find("DOT", "label")
            while role_of(menu) != "list":
                menu = menu.get_parent()
            app.click(app.find(name, "label", menu))
            self.assertEqual(app.all("DOT", "label"), [])
            app.find(name, "label")

    def test_themes(self):
        def darkest_and_ground(**variables):
            app = self.start("^a", **variables)
            app.wait_for_term("^a")
            app.point(app.find("Explanation"))
            pane = app.picture("Named term").convert("L")
            app.kill()
            return pane.getextrema(), pane.getpixel((0, 0))

        self.assertEqual(darkest_and_ground(), ((0x1C, 255), 255))
        self.assertEqual(darkest_and_ground(ADW_DEBUG_HIGH_CONTRAST="1"), ((0, 255), 255))
        (_, lightest), ground = darkest_and_ground(ADW_DEBUG_COLOR_SCHEME="prefer-dark")
        self.assertTrue(lightest > 230 and ground < 50)

    def test_help(self):
        app = self.start(ELIM)
        for key, text in [
            ("F1", "A primer"),
            ("F2", "a recursive definition"),
            ("ctrl+question", "Go through the redexes"),
        ]:
            app.wait_for_window("test.ppc")
            app.press(key)
            app.find(text)
            app.wait("the new window", lambda: "test.ppc" not in active_title())
            app.press("Escape")

    def test_a_script_finds_the_window_as_the_manual_says(self):
        manual = (ROOT / "docs/reference/window.md").read_text()
        (script,) = re.findall(r"```sh\n(.*?)```", manual, re.S)
        older, newer = self.start(ELIM), self.start(ELIM)
        for app in (older, newer):
            app.wait_for_term(START)
        subprocess.run(["sh", "-ec", script], check=True, capture_output=True)
        newer.find("Step 1 ")
        older.find("Step 0 ")
        named = script.replace("Matchpoint \\", f"Matchpoint.Process{older.process.pid} \\")
        subprocess.run(["sh", "-ec", named], check=True, capture_output=True)
        older.find("Step 1 ")
