"""Debugging a program by calls, in the real window."""

from accessibility import Atspi
from desktop import WindowTest, extents
from harness import ROOT, answer, cli

UPDATE = (ROOT / "data" / "lessons" / "14-path-update.ppc").read_text()
BUGGY = (ROOT / "data" / "lessons" / "20-find-the-bug.ppc").read_text()
NOT = "not = \\[] ^true. ^false | \\[] ^false. ^true\n"


class CallsTest(WindowTest):
    def test_clicks_make_calls_and_the_trace_is_that_of_the_command_line(self):
        app = self.start(UPDATE)
        trace = answer("reduce", "-e", UPDATE, "--by", "calls", "--trace")["trace"]
        app.find("Next call · upd, case 2")
        app.click(app.find("Call 1 succeeds: upd (^node", "push button"))
        app.find("After 1 call · 2 calls can be made")
        app.wait_for_term(trace[1]["text"])
        app.click(app.find("Run", "push button"))
        app.find("From call 1: Normal form after 8 calls (61 steps).")

        app.press("ctrl+t", "Home")
        for number in (1, 2, 3):
            reason = trace[number - 1]["reason"]
            line = app.find(f"{number} ⇒ {trace[number]['text']} ({reason})", "push button")
        app.click(line)
        app.find("After 3 calls ·")
        app.click(app.find("Open line 3", "push button"))
        app.find("(unrolling upd)", "push button")

        app.act("save-to", repr(str(self.folder / "a.ppctrace")))
        app.wait("the file", (self.folder / "a.ppctrace").exists)
        cli("export", self.folder / "a.ppctrace", "--by", "calls", "-o", self.folder / "a.txt")
        self.assertEqual((self.folder / "a.txt").read_text().count("⇒"), 6)

    def test_into_over_out_and_the_switch(self):
        app = self.start(NOT + "not (not (not ^true))")
        app.click(app.find("This call waits", "push button"))
        app.find("It waits for")
        app.point(app.find("Explanation"))
        app.press("Escape", "ctrl+F11", "F11")
        app.find("Inside call 1, after step 2 of 3 · not, case 1")
        app.press("shift+F11")
        app.find("After 1 call · 1 call can be made · 1 call waits")
        app.point(app.find("This call waits", "push button"))
        app.wait_for_description("Explanation", "It waits for")
        app.press("F10")
        app.find("Stepped over 2 calls (7 steps).")
        app.press("F10", "Page_Up")
        app.find("After 1 call ·")
        app.click(app.find("Steps"))
        app.find("Step 3 ·")

    def test_a_bug_is_found_by_going_down_the_tree(self):
        app = self.start(BUGGY)
        app.click(app.find("Run", "push button"))
        app.click(app.find("Call Tree", ("toggle button", "push button")))
        for wrong in ("insert 2 [0, 1] = [0, 2, 1]", "insert 2 [1] = [2, 1]", "leq 2 1 = True"):
            app.click(app.find(f"{wrong}, level", "push button"))
        app.find("leq 2 1 = True, level 4, on the stack", "push button")
        app.wait_for_description("Called definition", "⟨leq (S m) (S n) = leq n m⟩\nwith  m = 1")
        app.press("F11")
        app.wait_for_description("Named term", "if leq 0 1 then")
        app.press("shift+F11")
        app.find("leq 2 1 returned True.")
        app.click(app.find("Steps"))
        app.find("Derivation")
        self.assertEqual(app.all("Call Tree", ("toggle button", "push button")), [])

    def test_scripts_still_take_real_steps(self):
        app = self.start(UPDATE)
        app.find("After 0 calls ·")
        app.act("step")
        app.act("fire", "uint32 1")
        app.find("Step 2 ·")
        app.wait_for_description("Named term", ") upd* (^node (^pt ^a) (^cons (^pt ^b) ^nil))")

    def test_breakpoints_belong_to_their_file(self):
        path = self.write("a.ppc", NOT + "not (not ^true)")
        other = self.write("b.ppc", NOT + "not ^a")
        app = self.start(None, path)
        margin = app.find("Breakpoints")
        first_line = app.find("Source text").get_character_extents(0, Atspi.CoordType.WINDOW)
        area = app.area(margin)
        y = area.y - extents(margin).y + first_line.y + first_line.height // 2
        for expected in ("not.", "not, case 1.", "not, case 2."):
            app.click_at(area.centre[0], y)
            app.wait_for_description("Breakpoints", f"Breakpoint at {expected}")
        app.act("open-file", repr(str(other)))
        app.wait("no breakpoint", lambda: "Breakpoint at" not in margin.get_description())
        app.act("open-file", repr(str(path)))
        app.wait_for_description("Breakpoints", "Breakpoint at not, case 2.")
        app.press("F9")
        app.find("Stopped after 1 call (3 steps). Breakpoint at not, case 2.")
        app.find("Next call · not, case 2")
