"""Marks, tilings, families and broken rules, in the real window."""

from desktop import WindowTest
from harness import BUILD, ROOT, answer

LESSONS = ROOT / "data" / "lessons"
TWICE = r"(\x. ^p x x) ((\y. y) ^a)"


class ConfluenceTest(WindowTest):
    def test_follow_and_develop(self):
        app = self.start(r"(\f. ^p (f ^a) (f ^b)) ((\y. y) (\z. z))")
        app.point(app.find("Redex 2 ", "push button"))
        app.send("keydown", "ctrl", "click", 1, "keyup", "ctrl")
        app.find("● ×1")
        app.press("1")
        app.find("● ×2")
        app.click(app.find("Develop", "push button"))
        app.find("● gone")
        app.point(app.find(" (new)", "push button"))
        app.wait_for_description("Explanation", "is an abstraction, and meets this argument")

    def test_join_by_tiling_and_by_search(self):
        app = self.start(TWICE)
        corner = answer("join", "-e", TWICE, "--left", "root", "--right", "2")["grid"][1][1]
        app.find("Node 0:")
        app.press("F4")
        self.assertEqual(app.all("Join", "push button"), [])
        app.press("ctrl+d")
        app.click(app.find("Join", "push button"))
        app.click(app.find("Node 1:"))
        app.click(app.find("Node 2:"))
        app.find("Corner 1, 1: ?")
        app.click(app.find("Next Tile", "push button"))
        app.click(app.find(f"Corner 1, 1: {corner['named']}", "push button"))
        app.wait_for_term(corner["named"])
        app.press("Home")
        app.act("join-tiled")
        app.find("The two terms meet here")
        app.wait_for_term(corner["named"])

    def test_a_click_on_a_graph_that_is_being_replaced_does_nothing(self):
        # Once the gate is shut, no layout comes, and so the old graph stays on show.
        gate = self.folder / "gate"
        helper = self.write(
            "helper",
            f"#!/bin/sh\n[ -e '{gate}' ] && exec tail -f /dev/null\n"
            f"exec '{BUILD}/matchpoint-layout'\n",
        )
        helper.chmod(0o755)
        app = self.start(TWICE + "\n" + r"(\x. x) ((\y. ^q y) ^b)", MATCHPOINT_LAYOUT_HELPER=helper)
        for term in (2, 1):
            app.act("term", f"uint32 {term}")
            app.act("explore")
        app.point(app.find("Node 1:"))
        gate.touch()
        app.send("key", "ctrl+Next", "click", 1)
        app.find("Node 1: (\\[y] ^y. ^q y) ^b")
        app.find("Step 0 ")
        app.click(app.find("Node 1:"))
        app.find("Step 1 ")

    def test_families_and_the_close_view(self):
        app = self.start((LESSONS / "21-families.ppc").read_text())
        app.find("Node 0:")
        app.press("F4", "ctrl+g")
        app.find("Independent parts: ABEG ∥ CDFH")
        # As a screen reader presses it: on a busy machine, a click of xdotool's here can get lost.
        app.find("H: λy of elim", "push button").do_action(0)
        app.find("collapsed to 42")
        app.find("Click to bring this choice back", "push button").do_action(0)
        app.wait("the whole graph", lambda: not app.all("collapsed to"))
        app.act("panel", "'close'")
        app.click(app.find("Node 4:"))
        app.find("Step 1 ")

    def test_breaking_a_rule_and_mending_it(self):
        app = self.start((LESSONS / "04-matchable-forms.ppc").read_text())
        app.find("1 match waits")
        app.act("rules", "'split-any'")
        app.find("This is not PPC.")
        app.press("ctrl+g")
        app.find("2 normal forms")
        app.find("they part for good here")
        app.wait_for_description("Explanation", "by the real rules, this match waits")
        app.act("rules", "'ppc'")
        app.find("Named · PPC")
        app.find("1 match waits")
