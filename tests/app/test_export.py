"""The export dialog gives what the command line does, and long work in it can be cancelled."""

from desktop import Atspi, WindowTest
from harness import ROOT, cli

UPDATE = (ROOT / "data" / "lessons" / "14-path-update.ppc").read_text()


class ExportDialogTest(WindowTest):
    def open_dialog(self, **settings):
        folder = self.folder / ".config/glib-2.0/settings"
        folder.mkdir(parents=True)
        keys = "".join(f"export-{key}=uint32 {value}\n" for key, value in settings.items())
        (folder / "keyfile").write_text("[app/matchpoint/Matchpoint]\n" + keys)
        app = self.start(UPDATE)
        app.find("Line 0")
        app.press("F9")
        app.find("Line 9")
        app.press("ctrl+e")
        app.wait_for_window("Export")
        app.click(app.find("What to Show", "label"))
        return app

    def fill(self, app, name, text):
        Atspi.EditableText.set_text_contents(app.find(name, "text"), text)

    def test_a_range_on_a_slide(self):
        app = self.open_dialog(page=1)
        self.fill(app, "Steps", "12-")
        app.find("there is no step 12: the trace has 9")
        self.fill(app, "Steps", "2-8")
        self.fill(app, "Leave Out", "4-6")
        app.find("Preview")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / "window.png")
        app.find("Exported window.png")
        options = ["--by", "calls", "--page", "slide", "--steps", "2-8", "--omit", "4-6"]
        cli("export", "-e", UPDATE, *options, "-o", self.folder / "command.png")
        window, command = (self.folder / name for name in ("window.png", "command.png"))
        self.assertEqual(window.read_bytes(), command.read_bytes())

    def test_a_long_film_by_steps_is_cancelled(self):
        app = self.open_dialog(format=5, notation=0)
        app.click(app.find("By Calls", "label"))
        self.fill(app, "Steps", "1-70")
        app.find("Preview")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / "long.gif")
        app.find("Progress")
        app.find("Cancel", "push button").do_action(0)
        app.find("Preview")
        app.press("Escape")
        app.wait_for_window("test.ppc")
        self.assertFalse((self.folder / "long.gif").exists())
