"""Drills in the window."""

from desktop import WindowTest


class DrillTest(WindowTest):
    def shown_answer(self, app):
        app.click(app.find("Show Me", "push button"))
        return app.find("The answer is").get_name().splitlines()[0].removeprefix("The answer is")

    def test_drills_leave_the_file_alone(self):
        app = self.start(r"(\x. x) ^a")
        app.wait_for_term(r"(\[x] ^x. x) ^a")
        app.act("practice", "'drills'")
        app.find("ype ", "label")  # each instruction has “Type” or “type”
        self.assertEqual(app.all("Named term") + app.all("Step 0 "), [])
        app.press("F8")
        for _ in range(3):
            app.type("(\n")
            app.find(" cannot be read: ")
            app.fill(app.find("Your answer"), self.shown_answer(app))
            app.press("Return")
            app.find("✓ Right. Here is another.")
        app.click(app.find("Done", "push button"))
        app.wait_for_term(r"(\[x] ^x. x) ^a")
        self.assertEqual(app.source(), r"(\x. x) ^a")

    def test_drills_of_one_kind(self):
        app = self.start("")
        app.act("practice", "'drills'")
        app.click(app.find("All Kinds"))
        app.press("End", "Return")
        for _ in range(3):
            app.find("Type the term that both reach in one step")
            app.click(app.find("Next Drill", "push button"))
