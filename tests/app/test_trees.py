"""A term as a tree is as live as its text."""

from desktop import WindowTest
from harness import ROOT, cli

LESSON = (ROOT / "data" / "lessons" / "25-trees.ppc").read_text()
AFTER = r"\[y] ^a ^y. y ^a"


class TreesTest(WindowTest):
    def trees(self, app):
        panes = ("Named term", "Indexed term")
        return [pane for pane in panes if app.all(f"{pane}. Syntax tree")]

    def test_each_pane_has_its_switch(self):
        app = self.start(LESSON)
        app.act("focus-term")
        self.assertEqual(self.trees(app), [])
        app.click(app.all("Tree", ("toggle button", "push button"))[1])
        self.assertEqual(self.trees(app), ["Indexed term"])
        app.press("t")
        self.assertEqual(self.trees(app), [])
        app.press("t")
        self.assertEqual(self.trees(app), ["Named term", "Indexed term"])
        app.press("shift+t")
        self.assertEqual(self.trees(app), ["Indexed term"])

    def test_a_click_inside_a_frame_fires_it(self):
        app = self.start(LESSON)
        app.act("trees")
        x, y = app.centre(app.find("Redex 1", "push button"))
        app.click_at(x + 20, y + 60)
        app.wait_for_term(AFTER)

    def test_the_keyboard_follows_the_edges(self):
        app = self.start(LESSON)
        app.act("trees")
        app.act("focus-term")
        app.press(*["shift+Right"] * 3)
        app.find("x. The function of an application. Body edges up to its λ: 1. Pattern edges: 1")
        app.press("shift+Up")
        app.find("x ^y. The pattern of a λ")
        app.press("shift+Up")
        app.find("The body of a λ")
        app.press("shift+Up", "shift+Up", "shift+Up")
        app.find("The root")
        app.press("Return")
        app.wait_for_term(AFTER)

    def test_a_wide_tree_scrolls_to_the_chosen_redex(self):
        pairs = " (^long_name ^a)" * 12
        app = self.start(rf"^c ((\x. x) ^a){pairs} ((\y. y) ^b)")
        app.send("mousemove", 0, 0)
        app.act("trees")
        app.act("focus-term")
        pane = app.find("Named term")
        app.find("Redex 1", "push button", pane)
        self.assertEqual(app.all("Redex 2", "push button", pane), [])
        app.press("Right", "Right")
        app.click(app.find("Redex 2", "push button", pane))
        app.wait("the step", lambda: pane.get_description().endswith("^a) ^b"))

    def test_the_export_dialog_follows_the_window(self):
        term = LESSON.splitlines()[-1]
        app = self.start(term)
        app.act("indexed-tree")
        app.press("F8")
        app.wait_for_term(AFTER)
        app.press("ctrl+e")
        app.wait_for_window("Export")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / "window.png")
        app.find("Exported window.png")
        cli("export", "-e", term, "--tree", "db", "-o", self.folder / "command.png")
        window, command = (self.folder / name for name in ("window.png", "command.png"))
        self.assertEqual(window.read_bytes(), command.read_bytes())
