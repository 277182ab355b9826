"""A lecture from a clicker, and the motion of its steps."""

from accessibility import Atspi, GLib
from desktop import WINDOW_PATH, WindowTest
from harness import OMEGA, ROOT, cli

SCRUB = GLib.Variant("(s)", ["scrub"])
DECK = f"""--| A lecture
k = \\x y. x

--| Erasing <b>
--| The second argument is dropped.
k ^a ^b
--| Looping
{OMEGA}
^end
"""


def pane(app):
    return app.picture("Named term").tobytes()


class LectureTest(WindowTest):
    def test_page_down_goes_through_the_deck(self):
        app = self.start(DECK)
        app.find("Erasing <b>   The second argument is dropped.")
        self.assertEqual(app.all("A lecture"), [])
        app.press("F5")
        app.wait_for_description("Board", "A lecture\n1 of 4")
        app.press("Page_Down")
        app.wait_for_description("Board", "Erasing <b>\n2 of 4\nThe second argument is dropped.")
        app.press("Page_Down", "Page_Down")
        app.wait_for_term("^a")
        app.press("Page_Down")
        app.find("Looping")
        app.press_quickly("Page_Down", "Page_Down", "Page_Down")
        app.wait_for_term("^end")
        app.wait_for_description("Board", "4 of 4")
        app.press_quickly("Page_Up", "Page_Up", "Page_Up")
        app.wait_for_term("^a")
        app.press("F4")
        app.find("Source text")
        app.find("Stop Presenting")
        app.press("Page_Down")
        app.find("Looping")
        app.press("Right", "Down")
        app.wait_for_term("^end")
        app.press("Page_Down")
        app.find("That was the last slide.")
        app.press("Escape", "F5")
        app.wait_for_description("Board", "1 of 4")
        app.press("Page_Down")
        app.find("Step 0 ")
        app.press("Escape", "ctrl+w")
        app.wait_for_exit()

    def test_a_kept_diamond_is_shown_from_the_clicker(self):
        app = self.start("--| The diamond\n(\\x. ^pair x x) ((\\y. y) ^a)\n^end\n")
        app.act("term", "uint32 1")
        app.press("Escape", "1", "BackSpace", "2")
        app.act("tile", "(uint32 1, uint32 2)")
        app.press("ctrl+F5")
        app.find("The slide is kept")
        self.assertIn("%slide --what tiling --left root --right 2\n", app.source())
        app.press("F5", "Page_Down", "Page_Down")
        app.find("Step 1 · 1 redex")
        app.press("Page_Down")
        app.find("Step 3 · normal form")
        app.press("Page_Down")
        app.wait_for_term("^end")

    def test_a_deck_without_terms(self):
        app = self.start("--| Words\n\n--| A claim\n^a -> ^b\n")
        app.press("F5", "Page_Down", "Page_Down", "Page_Down")
        app.wait_for_description("Board", "✗")
        app.press("Page_Up", "Page_Up", "Page_Up")
        app.wait_for_description("Board", "Words\n1 of 2")
        app.press("Escape")
        app.act("export", "'lecture'")
        app.find("Slide 1 of 2")

    def test_the_export_menu_gives_what_the_command_line_does(self):
        app = self.start(None)
        app.act("open-example", "'patterns-without-names.ppc'")
        app.wait_for_window("Patterns without names")
        app.act("export", "'lecture'")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / "window.tex")
        app.find("Exported window.tex")
        lecture = ROOT / "data/lectures/patterns-without-names.ppc"
        cli("export", lecture, "--what", "lecture", "-o", self.folder / "command.tex")
        window, command = (self.folder / name for name in ("window.tex", "command.tex"))
        self.assertEqual(window.read_text(), command.read_text())
        app.act("export", "'trace'")
        app.find("This is term 1 of ")

    def test_a_slide_without_calls_goes_by_steps(self):
        app = self.start("rec f = \\x. x\n(\\x y. x) ^a ^b\nf ^c\n")
        app.find("After 0 calls ")
        app.press("F5")
        app.find("Step 0 ")
        app.press("Page_Down", "Page_Down")
        app.find("Step 2 ")
        app.press("Page_Down")
        app.find("After 0 calls ")
        app.press("Page_Down")
        app.wait_for_term("^c")

    def test_the_lessons_are_one_deck(self):
        app = self.start()
        app.click(app.find("Next Lesson", "push button"))
        app.wait_for_window("Binding")
        app.press("ctrl+Page_Up")
        app.wait_for_window("Welcome")
        app.press("F5", "F9")
        app.wait_for_term("^a")
        app.press("Page_Down")
        app.wait_for_window("Binding")
        app.find("Stop Presenting")

    def test_any_redex_by_its_number(self):
        app = self.start("^c " + " ".join(rf"((\x. x) ^a{i})" for i in range(1, 14)))
        app.find("13 redexes")
        app.press_quickly("1", "2")
        app.wait_for_description("Named term", "^a11) ^a12 (")
        app.press("1")
        app.wait_for_description("Named term", "^c ^a1 (")

    def test_a_step_can_be_scrubbed_and_delays_nothing(self):
        app = self.start(r"(\x. ^p x x) ((\y. y) ^a)")
        app.find("Step 0 ")
        app.act("motion", "uint32 60000")
        app.press_quickly("1", "1")
        with app.while_busy():
            app.find("Step 2 ")
            app.act("scrub", "0.5")
        frames = []
        for moment in (0.2, 0.6, 0.2):
            app.act("scrub", str(moment))
            frames.append(pane(app))
        self.assertNotEqual(frames[0], frames[1])
        self.assertEqual(frames[0], frames[2])

    def test_reduced_motion(self):
        def take_a_slow_step():
            app = self.start(r"(\x. ^p x x) ^a")
            app.act("motion", "uint32 60000")
            app.press("1")
            with app.while_busy():
                app.find("2 terms")
            (time,) = app.call(WINDOW_PATH, "org.gtk.Actions", "Describe", SCRUB)[0][2]
            return app, time

        app, time = take_a_slow_step()
        self.assertLess(time, 1)
        app.kill()
        (self.folder / ".config/gtk-4.0").mkdir(parents=True, exist_ok=True)
        self.write(".config/gtk-4.0/settings.ini", "[Settings]\ngtk-enable-animations=false\n")
        app, time = take_a_slow_step()
        self.assertEqual(time, 1)
        shown = pane(app)
        app.act("scrub", "1.0")
        self.assertEqual(pane(app), shown)

    def test_a_lesson_is_wholly_translated(self):
        app = self.start(None, **self.speaking("fr"))
        app.act("open-example", "'03-success-fail-wait.ppc'")
        app.act("focus-editor")
        editor = app.find("", "text")
        app.wait("the comment", lambda: "-- Un échec" in Atspi.Text.get_text(editor, 0, -1))
        english = (ROOT / "data/lessons/03-success-fail-wait.ppc").read_text().splitlines()
        shown = Atspi.Text.get_text(editor, 0, -1)
        self.assertEqual(
            [line for line in english if line in shown],
            [line for line in english if not line.startswith("--")],
        )
