"""The export dialog gives what the command line does, and long work in it can be cancelled."""

from desktop import WindowTest
from harness import ROOT, cli

UPDATE = (ROOT / "data" / "lessons" / "14-path-update.ppc").read_text()


class ExportDialogTest(WindowTest):
    def open_dialog(self, **settings):
        folder = self.folder / ".config/glib-2.0/settings"
        folder.mkdir(parents=True)
        keys = "".join(f"export-{key}=uint32 {value}\n" for key, value in settings.items())
        (folder / "keyfile").write_text("[app/matchpoint/Matchpoint]\n" + keys)
        app = self.start(UPDATE)
        app.find("After 0 calls")
        app.press("F9")
        app.find("After 9 calls")
        app.press("ctrl+e")
        app.wait_for_window("Export")
        app.click(app.find("What to Show", "label"))
        return app

    def fill(self, app, name, text):
        app.fill(app.find(name, "text"), text)

    def test_a_range_on_a_slide(self):
        app = self.open_dialog(page=1)
        self.fill(app, "Steps", "12-")
        app.find("there is no step 12: the trace has 9")
        self.fill(app, "Steps", "2-8")
        self.fill(app, "Leave Out", "4-6")
        self.assertEqual(app.all("there is no step"), [])
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / "window.png")
        app.find("Exported window.png")
        options = ["--by", "calls", "--page", "slide", "--steps", "2-8", "--omit", "4-6"]
        cli("export", "-e", UPDATE, *options, "-o", self.folder / "command.png")
        window, command = (self.folder / name for name in ("window.png", "command.png"))
        self.assertEqual(window.read_bytes(), command.read_bytes())

    def test_numbered_pages_are_not_replaced_unasked(self):
        def export_and_answer(answer):
            app.click(app.find("Export…", "push button"))
            app.choose_file("Save Picture", self.folder / "a.svg")
            app.find("a-002.svg already exists")
            question = app.find("Replace the Pages?", "dialog")
            app.find(answer, "push button", question).do_action(0)
            app.wait_until_idle()

        old = self.write("a-002.svg", "old")
        app = self.open_dialog(page=1)
        app.click(app.find("By Calls", "label"))
        self.fill(app, "Steps", "1-12")
        export_and_answer("Cancel")
        self.assertEqual((list(self.folder.glob("a*.svg")), old.read_text()), ([old], "old"))
        export_and_answer("Replace")
        app.find("pages are a-001.svg to")
        self.assertIn("<svg", old.read_text())

    def test_after_a_run_without_end_the_beginning_is_exported(self):
        text = r"(\f. (\x. f (x x)) (\x. f (x x))) k"
        app = self.start(text)
        app.press("F9")
        for what in ("trace", "graph"):
            window, command = (self.folder / f"{by}-{what}.png" for by in ("window", "command"))
            app.act("export", repr(what))
            app.wait_for_window("Export")
            self.assertEqual(len(app.all("For more of this endless trace")), what == "trace")
            app.click(app.find("Export…", "push button"))
            app.choose_file("Save Picture", window)
            app.find(f"Exported {window.name}")
            cli("export", "-e", text, "--what", what, "-o", command)
            self.assertEqual(window.read_bytes(), command.read_bytes())

    def test_the_window_tells_of_a_letter_without_a_font(self):
        app = self.start("(\\x. x) \U00018b05 שלום עולם")
        app.find("(U+18B05), so a box is drawn")
        app.find("2 = \u200eשלום\u200e, 3 = \u200eעולם\u200e")

    def test_a_long_film_by_steps_is_cancelled(self):
        app = self.open_dialog(format=5, notation=0)
        app.click(app.find("By Calls", "label"))
        self.fill(app, "Steps", "1-70")

        def controls():
            return app.find("Progress"), app.find("Cancel", "push button")

        # GTK 4.8 shows the widgets of a page before it comes to the front, which saves time later.
        early = controls() if app.all("Progress") else None
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / "long.gif")
        with app.while_busy():
            progress, cancel = early or controls()
            app.wait("the first frames", lambda: progress.get_current_value() > 0)
            cancel.do_action(0)
        app.wait_until_idle()  # a film that was not stopped would be written by now
        self.assertEqual(list(self.folder.glob("*long*")), [])
        app.press("Escape")
        app.wait_for_window("test.ppc")
