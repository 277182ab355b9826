"""The board: the derivation stays, its lines can be clicked, and the screen can be blanked."""

from desktop import WindowTest

CAPTURE = "--| Capture\n--| The free y must stay free.\n\n(\\x. \\y. x y) y ^a\n"
FIRST = r"(\[x] ^x. \[y] ^y. x y) y ^a"


class BoardTest(WindowTest):
    def present(self, text=CAPTURE):
        app = self.start(text)
        app.find("Step 0 ")
        app.act("motion", "uint32 0")
        app.press("shift+F5")
        app.find("Board")
        app.press("Page_Down")
        app.wait_for_description("Board", "→")
        return app

    def test_the_derivation_stays_and_a_line_leads_back(self):
        app = self.present()
        app.find("(y is renamed y'; the free 1 becomes 2)", within=app.find("Board"))
        app.press("Page_Down")
        app.wait_for_term("y ^a")
        lines = app.find("Board").get_description().splitlines()[-3:]
        self.assertTrue(lines[0].startswith(FIRST), lines)
        self.assertTrue(lines[1].endswith("(y is renamed y'; the free 1 becomes 2)"), lines)
        self.assertEqual(lines[2], "→ y ^a  ·  1_1 ^2_1  (y' takes a\u0302)")
        app.click(app.find(f"Go back to {FIRST}"))
        app.wait_for_term(FIRST)
        self.assertEqual(app.all("Go back to"), [])

    def test_the_last_line_is_alive(self):
        app = self.present()
        app.click(app.find("Redex 1 ", within=app.find("Indexed term")))
        app.wait_for_term("y ^a")
        app.press("Left", "1")
        app.find("Step 2 ")

    def test_a_notation_can_be_put_away(self):
        app = self.present()
        app.act("notation", "'indexed'")
        app.wait_for_description("Board", "(the free 1 becomes 2)")
        self.assertEqual(app.all("Named term"), [])
        app.press("Right")
        app.wait_for_term("1_1 ^2_1", "Indexed term")
        app.act("notation", "'named'")
        app.wait_for_description("Board", "(y is renamed y')")
        self.assertEqual(app.all("Indexed term"), [])

    def test_blanking(self):
        app = self.present()
        shown = app.picture("Board").tobytes()
        for key, back in [("b", "b"), ("period", "Page_Down"), ("shift+b", "Escape")]:
            app.press(key)
            self.assertEqual(app.screenshot().getextrema(), ((0, 0),) * 3, key)
            app.press(back)
            self.assertEqual(app.picture("Board").tobytes(), shown, back)
        app.press("b")
        app.click(app.find("Redex 1 "))
        self.assertEqual(app.picture("Board").tobytes(), shown)
        app.press("less")
        self.assertNotEqual(app.picture("Board").tobytes(), shown)

    def test_the_source_takes_its_letters(self):
        app = self.present()
        app.press("F4")
        app.act("focus-editor")
        app.press("ctrl+End")
        app.type("-- b.")
        app.wait("the comment", lambda: app.source().endswith("-- b."))

    def test_the_graph_stands_on_the_board_and_goes_back(self):
        app = self.present()
        app.press("g")
        board, graph = app.box("Board"), app.box("Reduction graph")
        self.assertGreater(graph.width * graph.height, 0.45 * board.width * board.height)
        self.assertLessEqual(graph.bottom, board.bottom)
        app.press("F7")
        app.wait("the whole board", lambda: app.box("Reduction graph").width > 0.9 * board.width)
        self.assertEqual(app.all("Named term"), [])
        app.press("Down", "F7")
        app.wait_for_term("y ^a")
        app.press("Escape")
        app.find("Reduction graph")
        self.assertEqual(app.all("Board"), [])
        app.press("BackSpace", "Return")
        app.wait_for_term("y ^a")
