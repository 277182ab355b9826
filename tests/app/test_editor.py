"""What any editor has."""

from desktop import WindowTest
from harness import ELIM


class EditorTest(WindowTest):
    def test_find_and_replace(self):
        app = self.start(ELIM)
        app.find("Step 0 ")
        app.press("F4", "ctrl+f")
        app.type("one")
        app.find("1 of 3")
        app.press("Return")
        app.find("2 of 3")
        self.assertEqual(app.source(), ELIM)
        app.press("ctrl+h")
        app.click(app.find("Replace with"))
        app.type("wrap")
        app.click(app.find("Replace All", "push button"))
        app.wait("the new text", lambda: app.source() == ELIM.replace("one", "wrap"))
        app.press("Escape")
        app.wait("the bar to close", lambda: not app.all("Replace All"))

    def test_completion_and_go_to_definition(self):
        app = self.start("double = \\x. ^pair x x\n^a\n")
        app.wait_for_term("^a")
        app.press("F4", "F4", "ctrl+End")
        for typed, name in [("do", "double"), (" ^pa", "^pair")]:
            app.type(typed)
            app.find(name, "label")
            app.press("Down", "Return")
        app.wait_for_term(r"(\[x] ^x. ^pair x x) ^pair")
        app.press("Home", "F12")
        app.wait("the definition", lambda: app.find("Source text").get_caret_offset() == 0)

    def test_a_new_window_shows_how_to_begin(self):
        app = self.start(ELIM)
        app.find("Step 0 ")
        app.press("ctrl+shift+n")
        app.wait_for_window("untitled")
        self.assertEqual(app.all("there is no term"), [])
        app.find("Try This One", "push button").do_action(0)  # GTK 4.18 misreports its place
        app.find("Redex 1 succeeds: (\\[x] ^pair")
        app.press("ctrl+shift+o")
        app.choose_file("Open in a New Window", self.write("other.ppc", "^other"))
        app.wait_for_window("other.ppc")
        self.assertEqual(app.root.get_child_count(), 3)

    def test_a_verdict_quotes_the_place(self):
        app = self.start("^c ((\\x. x) ^a) -> ^c ^a\n^a")
        app.wait_for_description("Source text", "One step, at the underlined (λ[x] x̂. x) a\u0302.")

    def test_practice_gives_the_whole_error(self):
        app = self.start(ELIM)
        app.find("Step 0 ")
        app.act("practice", "'next'")
        app.find("Your answer")
        app.type("(^a\n")
        app.find("That cannot be read: the ( at column 1 is never closed. Add the missing ).")
