"""Nothing is lost: not by closing, a failed write, a change on disk, or a kill."""

import resource
import subprocess
import time

from desktop import WindowTest, active_title, wait_for, window_box, xdotool
from harness import BUILD, ELIM, answer


class FilesTest(WindowTest):
    def start_and_step(self):
        app = self.start(ELIM)
        app.find("Node 0:")
        app.press("2", "1")
        app.find("Step 2 ")
        return app

    def backed_up(self, text):
        folder = self.folder / ".local" / "state" / "matchpoint" / "recovery"
        return any(text in path.read_text() for path in folder.glob("*.ppctrace"))

    def test_work_comes_back_after_a_kill(self):
        app = self.start_and_step()
        term = app.find("Named term").get_description()
        app.set_text(ELIM + "(half typed")
        app.wait("the backup", lambda: self.backed_up("half typed"))

        beside = self.start()
        beside.wait_until_idle()  # and so its search for kept work is over
        self.assertEqual(beside.all("Restore", "push button"), [])
        beside.kill()
        app.kill()

        app = self.start()
        app.click(app.find("Restore", "push button"))
        app.wait_for_term(term)
        app.find("3 terms · 2 edges")
        app.find("never closed")
        app.wait_for_window("• test.ppc")

    def test_closing_asks_and_saves(self):
        app = self.start_and_step()
        app.press("ctrl+w")
        app.find("Save Your Work?")
        app.press("Escape")
        app.wait_for_window("test.ppc")
        app.press("ctrl+w")
        app.find("Save Your Work?")
        app.press("Return")
        app.choose_file("Save Exploration", self.folder / "work")
        app.wait_for_exit()
        self.assertEqual(answer("reduce", self.folder / "work.ppctrace")["steps"], 2)
        self.assertFalse(self.backed_up(""))

        app = self.start(None, self.folder / "work.ppctrace")
        app.find("Step 2 ")
        app.press("ctrl+w")
        app.wait_for_exit()

    def test_a_failed_write_leaves_the_old_file(self):
        app = self.start("^old")
        app.wait_for_term("^old")
        resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (2000, 2000))
        app.set_text("^new" + " " * 3000)
        app.press("ctrl+s")
        app.find("test.ppc: File too large")
        self.assertEqual((self.folder / "test.ppc").read_text(), "^old")

        app.set_text("^new")
        app.press("Return")
        app.choose_file("Save Text", self.folder / "elsewhere.ppc")
        app.wait_for_window("elsewhere.ppc")
        self.assertEqual((self.folder / "elsewhere.ppc").read_text(), "^new")

    def test_every_crashed_window_is_offered(self):
        for name in ("first", "second"):
            app = self.start(None, self.write(f"{name}.ppc", "^old"))
            app.wait_for_term("^old")
            app.set_text(f"^{name}")
            app.wait("the backup", lambda name=name: self.backed_up(f"^{name}"))
            app.kill()
        self.write("first.ppc", "^theirs")

        app = self.start()
        app.find(f" {time.strftime('%B %Y')}, ", within=app.find("“second.ppc”").get_parent())
        app.click(app.find("Restore", within=app.find("“first.ppc”").get_parent()))
        app.wait_for_term("^first")
        app.press("ctrl+s")
        app.find("Another program has changed first.ppc")
        self.assertEqual((self.folder / "first.ppc").read_text(), "^theirs")
        app.press("alt+r")
        app.wait("the save", lambda: (self.folder / "first.ppc").read_text() == "^first")

        app.set_text("^unsaved")
        app.wait_for_window("• first.ppc")
        app.act("restore")
        app.find("• second.ppc – Matchpoint")
        app.find("• first.ppc – Matchpoint")

    def test_a_change_on_disk_is_offered(self):
        app = self.start("^old")
        app.wait_for_term("^old")
        self.write("test.ppc", "^new")
        app.click(app.find("Reload", "push button"))
        app.wait_for_term("^new")

    def test_a_file_that_cannot_be_opened(self):
        app = self.start(bytes(range(256)))
        app.find("not a text file")
        app.find("Click a numbered redex")

    def test_a_text_too_long_to_edit_still_works(self):
        app = self.start("^c" + " ((\\x. x) ^a)" * 5000)
        app.find("too long to edit here")
        app.find("5000 redexes")

    def test_size_options_and_recent_files_are_remembered(self):
        app = self.start(ELIM)
        app.find("Node 0:")
        app.act("strategy", "'full-development'")
        app.resize(1000, 700)
        recent = self.folder / ".local" / "share" / "recently-used.xbel"
        app.wait("the recent files", lambda: recent.exists() and "test.ppc" in recent.read_text())
        app.press("ctrl+w")
        app.wait_for_exit()

        app = self.start()
        app.find("Full development")
        self.assertEqual(window_box("getactivewindow")[2:], (1000, 700))
        app.click(app.find("Open", "push button"))
        app.find("test.ppc", "menu item").do_action(0)
        app.wait_for_window("test.ppc")

    def test_a_dropped_file_is_opened(self):
        app = self.start(ELIM)
        app.find("Node 0:")
        target = app.area(app.find("Source text"))
        source = subprocess.Popen(
            [BUILD / "tests" / "drag-source", self.write("dropped.ppc", "^dropped")],
            stderr=subprocess.DEVNULL,
        )
        self.addCleanup(source.wait)
        self.addCleanup(source.kill)

        def stir_until(title, area):
            def has_effect():
                xdotool("mousemove", area.x + area.width // 4, area.centre[1])
                xdotool("mousemove", *area.centre)
                return title in active_title()

            wait_for(f"the drag to be {title}", has_effect)

        app.wait_for_window("drag-source")
        start = window_box("getactivewindow")
        stir_until("ready", start)
        xdotool("mousedown", 1)
        try:
            stir_until("begun", start)
            stir_until("accepted", target)
        finally:
            xdotool("mouseup", 1)
        with app.while_busy():  # GTK 4.8 does not come to rest after a drop on a text view
            app.wait_for_term("^dropped")
