"""Each task has the room that it needs, on a laptop's screen, on half of it, and at scale 2."""

import os

import desktop
from accessibility import Atspi
from desktop import WindowTest, extents
from harness import ELIM, ROOT

desktop.SCREEN = "1920x1080"

UPDATE = ROOT / "data" / "lessons" / "14-path-update.ppc"
LONG = "".join(f"d{i} = \\x. x\n" for i in range(60))


def line_box(editor, offset):
    return editor.get_character_extents(offset, Atspi.CoordType.WINDOW)


class RoomTest(WindowTest):
    def start_at(self, width, height, *arguments, **variables):
        app = self.start(*arguments, **variables)
        app.resize(width, height)
        return app

    def assert_all_within(self, app, width, height):
        """Every button is whole, so nothing has been pushed out of the window."""
        boxes = [
            (found.get_name(), extents(found))
            for found in app.all("", ("push button", "toggle button", "slider"))
            if not found.get_name().startswith(("Node", "Nœud", "Nodo"))
        ]
        self.assertGreater(len(boxes), 8)
        self.assertEqual([name for name, b in boxes if b.right > width or b.bottom > height], [])

    def test_the_end_of_a_long_explanation_is_drawn(self):
        names = [f"x{i}" for i in range(150)]
        pattern = " ".join("^" + name for name in names)
        function = f"\\[{','.join(names)}] ^c {pattern}. {' '.join(names)}"
        app = self.start(f"({function}) (^c{' ^a' * 150})")
        for _ in range(6):
            app.act("zoom-in")
        app.press("1")
        explanation = app.find("Explanation")
        self.assertGreater(extents(explanation).height, 9000)
        scroller = explanation.get_parent().get_parent()
        app.click(scroller)
        app.press("End")
        self.assertGreater(len(app.screenshot(app.area(scroller)).getcolors(1 << 20)), 50)

    def test_writing(self):
        app = self.start_at(1366, 768, LONG + r"(\x. x) ^a")
        app.wait_for_term(r"(\[x] ^x. x) ^a")
        source, named, indexed = map(app.box, ["Source text", "Named term", "Indexed term"])
        self.assertLessEqual(source.x + source.width, named.x)
        self.assertEqual(named.y, indexed.y)
        app.press("F4", "F4", "ctrl+End")
        app.type(" (")
        app.find("a term is missing here")
        editor, source = app.find("Source text"), app.box("Source text")
        self.assertGreaterEqual(source.height // line_box(editor, 0).height, 20)
        self.assertLessEqual(source.y + source.height, app.box("a term is missing here").y)

        def cursor_shows():
            line = line_box(editor, editor.get_caret_offset() - 1)
            return source.y <= line.y <= source.y + source.height - line.height

        app.wait("the line being typed", cursor_shows)

    def test_a_lesson_opens_for_stepping(self):
        app = self.start_at(1366, 768, ELIM)
        app.find("Source text")
        app.act("open-example", "'welcome.ppc'")
        app.wait("the source to go", lambda: not app.all("Source text"))
        app.press("1")
        app.wait_for_description("Explanation", "Both calculi agree")
        explanation = app.box("Explanation")
        self.assertLessEqual(explanation.y + explanation.height, app.box("Position in the").y)
        app.press("F4")
        app.find("Source text")

    def test_the_terms_yield_room_as_the_graph_grows(self):
        app = self.start_at(1366, 768, ELIM)
        app.press("F4")
        heights = [app.box("Named term").height]
        for action in ("step", "explore"):
            app.act(action)
            heights.append(app.box("Named term").height)
        self.assertGreater(heights[0], 768 / 2)
        self.assertEqual(heights, sorted(set(heights), reverse=True))

    def test_a_growing_term_gets_the_room_not_to_scroll(self):
        app = self.start_at(1366, 768, None, UPDATE)
        app.act("open-example", "'14-path-update.ppc'")
        app.act("level", "'steps'")
        for _ in range(8):
            app.act("step")
            pane = app.picture("Indexed term")
            scroll_bar = pane.crop((pane.width - 9, 9, pane.width - 6, pane.height - 9))
            self.assertEqual(len(scroll_bar.getcolors()), 1)

    def test_calls_are_offered_only_where_there_are_some(self):
        app = self.start_at(1366, 768, ELIM)
        self.assertEqual(app.all("Calls", ("toggle button", "push button")), [])
        app.act("open-example", "'12-cases.ppc'")
        app.act("level", "'steps'")
        self.assertEqual(len(app.all("Calls", ("toggle button", "push button"))), 1)

    def test_a_pane_can_be_put_away(self):
        app = self.start_at(1366, 768, ELIM)
        app.press("F4")
        app.click(app.find("Hide Indices", "push button"))
        app.press("1")
        self.assertEqual(app.all("Indexed term"), [])
        self.assertGreater(app.box("Named term").width, 1300)
        app.wait_for_description("Explanation", "What changes")
        self.assertNotIn("With indices", app.find("Explanation").get_description())
        app.click(app.find("Show Indices", "push button"))
        app.wait_for_description("Explanation", "With indices")
        app.click(app.find("Hide Names", "push button"))
        self.assertEqual(app.all("Named term"), [])
        app.press("Return")
        app.find("Step 2 ")

    def test_a_redex_that_was_pointed_at_can_be_followed(self):
        app = self.start_at(1366, 768, ELIM)
        self.assertEqual(app.all("Follow This Redex"), [])
        app.point(app.all("Redex 2", "push button")[0])
        app.click(app.find("Follow This Redex", "push button"))
        app.find("Clear Marks", "push button")

    def test_what_is_chosen_while_a_file_is_read_stands(self):
        slow = self.folder / "slow.ppc"
        os.mkfifo(slow)
        app = self.start(ELIM)
        app.find("Source text")
        app.act("show-source")
        app.wait("the source to go", lambda: not app.all("Source text"))
        app.act("open-file", f"'{slow}'")
        with app.while_busy(), slow.open("w") as text:
            app.act("focus-editor")
            text.write("^late")
        app.wait_for_term("^late")
        self.assertEqual(app.source(), "^late")

    def test_exploring_is_remembered(self):
        app = self.start_at(1366, 768, ELIM)
        app.find("Node 0:")
        app.press("F7")
        app.wait("the source to go", lambda: not app.all("Source text"))
        graph = app.box("Reduction graph")
        self.assertGreaterEqual(graph.width * graph.height, 2 / 3 * 1366 * 768)
        self.assertGreater(app.box("Named term").height, 60)
        app.press("ctrl+t")
        self.assertEqual(app.box("Derivation"), graph)
        app.press("ctrl+w")
        app.wait_for_exit()
        again = self.start(ELIM)
        self.assertEqual(again.box("Reduction graph"), graph)

    def test_a_divider_is_remembered(self):
        app = self.start_at(1366, 768, ELIM)
        source = app.area(app.find("Source text"))
        width, (_, y) = source.width, source.centre
        app.send("mousemove", source.right, y, "mousedown", 1)
        for distance in (50, 100):
            app.send("mousemove", source.right + distance, y)
        app.send("mouseup", 1)
        app.wait("the drag", lambda: app.box("Source text").width > width + 90)
        app.press("ctrl+w")
        app.wait_for_exit()
        # Without a compositor, a window opens narrower by its border.
        self.assertAlmostEqual(self.start(ELIM).box("Source text").width, width + 100, delta=8)

    def test_a_window_left_alone_comes_to_rest(self):
        app = self.start(ELIM)
        app.find("Node 0:")
        app.act("focus-term")
        for key in ("1", "ctrl+t", "F7", "F5"):
            app.press(key)
            self.assertTrue(app.becomes_idle(desktop.PATIENCE), key)

    def test_half_a_screen(self):
        app = self.start_at(683, 768, ELIM)
        app.press("F4", "1")
        app.find("Step 1 ")
        named, indexed = app.box("Named term"), app.box("Indexed term")
        self.assertGreaterEqual(indexed.y, named.y + named.height)
        self.assert_all_within(app, 683, 768)

        def tabs():
            return [found for found in app.all("Why") if found.get_name() == "Why"]

        app.click(app.wait("the tab", tabs)[0])
        app.wait_for_description("Explanation", "Both calculi agree")
        app.resize(1366, 768)
        app.wait("the inspector beside the graph", lambda: not tabs())
        self.assertLess(app.box("Reduction graph").x, app.box("Explanation").x)

    def test_a_low_pane_shows_family_letters_whole(self):
        app = self.start_at(683, 768, None, UPDATE)
        app.find("After 0 calls ")
        for action in ("enlarge", "level-step", "level-explore"):
            app.act(action)
        app.find("56 terms")
        pane = app.picture("Indexed term")
        last_row = pane.crop((0, pane.height - 1, pane.width, pane.height))
        self.assertEqual(last_row.getcolors(), [(pane.width, (255, 255, 255))])

    def test_the_smallest_window_in_every_language(self):
        for language in ("en", "es", "fr"):
            app = self.start_at(640, 480, None, UPDATE, **self.speaking(language))
            for action in ("level-run", "show-source", "enlarge", "enlarge"):
                app.act(action)
                self.assert_all_within(app, 640, 480)
            app.kill()

    def test_scale_two(self):
        app = self.start_at(1920, 1080, ELIM, GDK_SCALE="2")
        app.press("1")
        app.find("Step 1 ")
        self.assert_all_within(app, 960, 540)
        self.assertEqual(app.box("Named term").y, app.box("Indexed term").y)
