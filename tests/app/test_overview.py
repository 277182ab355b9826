"""Large graphs, what a node offers, and presented graphs, in the real window."""

from desktop import WindowTest
from harness import CHURCH, ROOT, cli
from PIL import ImageOps

THREE_TWO = CHURCH + "three two"
DIAMOND = (ROOT / "data" / "lessons" / "09-confluence.ppc").read_text()


def nodes(app):
    return len(app.all("Node ", "push button"))


def described_terms(path):
    return path.read_text().split("<desc>")[1].split("</desc>")[0]


class OverviewTest(WindowTest):
    def explored(self):
        app = self.start(THREE_TWO)
        app.find("Node 0:")
        app.act("enlarge")
        app.act("explore")
        app.find("Show All 412 Terms")
        return app

    def test_it_unfolds_by_mouse_keyboard_and_screen_reader(self):
        app = self.explored()
        first = nodes(app)
        self.assertIn(first, range(20, 33))

        app.click(app.find(" of node 2", "push button"))
        self.assertGreater(nodes(app), first)
        app.find("Step 0 ")
        app.press("f")
        self.assertEqual(nodes(app), first)

        app.point(app.find("Node 0:"))
        app.press("Down", "Down")
        app.wait_for_description("Reduction graph", "leads to terms that are folded away")
        app.press("x")
        self.assertGreater(nodes(app), first)
        app.press("f")

        app.find("more edge", "push button").do_action(0)
        app.wait("more terms", lambda: nodes(app) > first)
        app.press("o")
        app.click(app.find("Show an Overview"))
        app.find("Show All 412 Terms")

    def test_the_window_and_the_command_line_export_one_overview(self):
        app = self.explored()
        shown = nodes(app)
        pictures = [self.folder / name for name in ("window.svg", "command.svg")]
        app.press("ctrl+shift+e")
        app.wait_for_window("Export")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", pictures[0])
        app.find("Exported window.svg")
        done = cli("export", "-e", THREE_TWO, "--what", "graph", "-o", pictures[1])
        self.assertIn("This is an overview", done.stderr)
        self.assertEqual(*map(described_terms, pictures))
        self.assertEqual(described_terms(pictures[0]).strip().count("\n"), shown)

    def test_a_node_offers_both_joins(self):
        app = self.start(DIAMOND)
        app.find("Node 0:")
        app.act("expand")
        app.act("go-to", "uint32 1")
        for item, outcome in [
            ("Shortest Join with the Current Term", "The two terms meet here"),
            ("Join with the Current Term", "Corner 1, 1: ?"),
        ]:
            app.act("go-to", "uint32 1")
            app.point(app.find("Node 2:"))
            app.send("click", 3)
            [entry] = [one for one in app.all(item, "menu item") if one.get_name() == item]
            entry.do_action(0)
            app.find(outcome)

    def test_a_click_where_a_hidden_divider_stood_reaches_the_graph(self):
        app = self.start(DIAMOND)
        app.act("expand")
        app.find("Node 1:")
        divider = app.box("Named term").x - 1
        app.press("F4")
        x, y = app.centre(app.find("Node 1:"))
        app.send("mousemove", x, y, "mousedown", 1, "mousemove", x + 30, y)
        app.send("mousemove", divider, y, "mouseup", 1)
        app.click_at(divider, y)
        app.find("Step 1 ")

    def test_a_presented_tiling_fills_its_room(self):
        app = self.start(DIAMOND)
        app.find("Node 0:")
        for action in ("present", "present-graph", "expand"):
            app.act(action)
        app.act("tile", "(uint32 1, uint32 2)")
        app.act("close-tiles", "uint32 1")
        app.find("Corner 1, 1: ^pair")
        picture = app.picture("Grid of tiles")
        left, top, right, bottom = ImageOps.invert(picture).getbbox()
        self.assertGreater((right - left) * (bottom - top), 0.7 * picture.width * picture.height)
        self.assertGreater(min(left, top, picture.width - right, picture.height - bottom), 0)
