"""A student's sheet in the window, and the editor's mends."""

from desktop import WindowTest
from harness import ROOT, answers

SHEET = ROOT / "data/homework/first-sheet.ppc"


class HomeworkTest(WindowTest):
    def test_clicked_answers_earn_the_points_that_the_window_says(self):
        app = self.start(SHEET.read_text())
        app.find("Done: 0 of 6. Points: 0 of 10.")
        for done, name in enumerate(["beta", "match", "failure", "numeral", "calls"], 1):
            app.click(app.find(f"○ {name}", "push button"))
            app.find("After 0 calls " if name == "calls" else "Step 0 ")
            app.act("level-run")
            app.find("Normal form after")
            app.click(app.find("Write into the Gap", "push button"))
            app.find(f"✓ {name}", "push button")
            app.find(f"Done: {done} of 6.")
        app.find("Points: 8 of 10.")
        marks = answers("mark", SHEET, self.write("mine.ppc", app.source()))
        self.assertEqual([mark["name"] for mark in marks if not mark["holds"]], ["capture"])
        self.assertEqual(sum(mark["points"] for mark in marks), 8)

    def test_the_windows_own_save_leaves_one_file_to_hand_in(self):
        sheet = self.write("sheet.txt", "claim a: (\\x. x) b -> ...\n")
        app = self.start(sheet.read_text())
        app.find("Step 0 ")
        app.press("F8")
        app.find("Step 1 ")
        app.press("ctrl+shift+Return")
        app.find("Done: 1 of 1.")
        app.press("ctrl+w")
        app.find("Save Your Work?")
        app.press("Return")
        app.wait_for_exit()
        self.assertEqual([path.name for path in self.folder.glob("*.ppc*")], ["test.ppc"])
        self.assertTrue(answers("mark", sheet, self.folder / "test.ppc")[0]["holds"])

    def test_a_part_of_an_answer_leaves_a_gap_and_can_be_undone(self):
        text = "claim a: (\\x. x) ((\\y. y) b) -> ... -> b\n"
        app = self.start(text)
        app.wait_for_term(r"(\[x] ^x. x) ((\[y] ^y. y) b)")
        app.press("F8")
        app.find("Step 1 ")
        app.press("ctrl+shift+Return")
        app.wait("the step", lambda: "(\\y. y) b -> ... -> b" in " ".join(app.source().split()))
        app.find("Step 0 ")
        app.act("focus-editor")
        app.press("ctrl+z")
        app.wait("the question", lambda: app.source() == text)

    def test_keys_fire_and_typing_fills_the_gap(self):
        app = self.start("claim a: (\\x. x) b -> ...\n")
        app.find("Step 0 ")
        app.press("1")
        app.find("Step 1 ")
        app.act("focus-editor")
        app.type("(b")
        app.find("✗ a", "push button")
        app.type(")")
        app.find("Done: 1 of 1.")

    def test_the_steps_of_an_exercise_are_saved(self):
        app = self.start("claim a: b -> ...\nclaim c: (\\x. x) ((\\y. y) d) -> ...\n")
        app.click(app.find("○ c", "push button"))
        app.find("2 redexes")
        app.press("F8")
        app.find("Step 1 ")
        saved = self.folder / "sheet.ppctrace"
        app.act("save-to", repr(str(saved)))
        app.wait("the file", saved.exists)
        self.assertEqual(answers("show", saved)[0]["term"]["named"], r"(\[y] ^y. y) d")

    def test_the_legend_counts_as_the_indices_do(self):
        app = self.start("%use indices-from-0\n\\x. x y\n")
        app.find("Free indices: 1 = y")
        app.act("classic")
        app.find("Free indices: 0 = y")

    def test_an_exercise_by_hand_takes_no_step(self):
        app = self.start("eval a (by hand): (\\x. x) b -> ...\n")
        app.find("Step 0 ")
        for action in ("step", "run", "explore", "fill-gap"):
            app.act(action)
        app.wait("the refusal", lambda: len(app.all("must be written by hand", "label")) == 2)
        app.find("Step 0 ")
        app.find("1 term · 0 edges")
        self.assertEqual(app.all("Write into the Gap"), [])

    def test_by_hand_gives_nothing_away_until_it_is_solved(self):
        sheet = "eval a (by hand): (\\x. x) ((\\y. y) b) -> ...\n"
        app = self.start(sheet)
        app.wait_for_description("Explanation", "once the exercise is solved")
        self.assertEqual(app.all("Indexed term"), [])
        app.set_text(sheet.replace("...", r"(\y. y) b"))
        app.find("must end in a normal form", "label")
        app.find("○ a", "push button")
        app.act("run")
        app.find("must be written by hand", "label")
        app.find("Step 0 ")
        app.set_text(sheet.replace("...", r"(\y. y) b -> b"))
        app.find("✓ a", "push button")
        app.find("Indexed term")
        app.act("run")
        app.find("Normal form after")

    def test_a_question_shows_only_its_term(self):
        sheet = "question q: match of (\\_0 ^2_1. ^1_1) ^2_1\n  answer: ...\n"
        app = self.start(sheet)
        app.find("The other views come back")
        self.assertEqual(app.all("Named term") + app.all("1 term · 0 edges"), [])
        app.act("focus-editor")
        app.type("fail")
        app.find("Done: 1 of 1.")
        app.find("1 redex")

    def test_the_sheet_is_remembered_when_a_changed_copy_is_reopened(self):
        sheet = "claim a: (\\x. x) ((\\y. y) b) -> ... -> b\n"
        weakened = sheet.replace("-> ... ->", "->*")
        app = self.start(sheet)
        app.find("○ a", "push button")
        app.set_text(weakened)
        app.find("has ->* where the sheet asks for ->", "label")
        app.press("ctrl+s")
        app.wait("the file", lambda: (self.folder / "test.ppc").read_text() == weakened)
        app.act("open-file", repr(str(self.write("other.ppc", weakened + "\n"))))
        app.find("has not seen the original sheet", "label")
        app.find("(✓) a", "push button")
        app.act("open-file", repr(str(self.write("moved.ppc", weakened))))
        app.find("✗ a", "push button")
        app.set_text(sheet.replace("-> ...", "->* ..."))
        app.find("○ a", "push button")
        app.set_text("claim z: b == ...\n")
        app.find("a: There is no claim of this name", "label")
        app.click(app.find("I Am Setting This Sheet", "push button"))
        app.find("Done: 0 of 1.")

    def test_an_error_stops_only_its_own_exercise(self):
        app = self.start("claim a: (b -> ...\nclaim c: (\\x. x) d -> d\n")
        app.find("✗ a", "push button")
        app.find("(✓) c", "push button")
        self.assertEqual(app.all("Try This One"), [])

    def test_writing_no_step_leaves_the_dots(self):
        sheet = "claim a: (\\x. x) b -> ...\n"
        app = self.start(sheet)
        app.find("Step 0 ")
        app.act("focus-editor")
        app.press("ctrl+shift+Return")
        app.find("No step has been taken yet.")
        self.assertEqual(app.source(), sheet)

    def test_a_wrong_answer_is_told_why(self):
        app = self.start("claim a (2): (\\x. x) b -> c\n")
        app.find("✗ a", "push button")
        app.find("No single step gives this term.", "label")

    def test_a_mend_takes_one_click_and_one_undo(self):
        text = "-- λ\n(λx.xy) z\n"
        app = self.start(text)
        app.click(app.find("Mend", "push button"))
        app.wait_for_term(r"(\[x] ^x. x y) z")
        app.wait("the message to go", lambda: not app.all("Mend"))
        app.act("focus-editor")
        app.press("ctrl+z")
        app.wait("the old text", lambda: app.source() == text)

    def test_a_translation_is_mended_with_the_line_that_it_lacks(self):
        text = "\\x. y == \\_1 ^1_1. 2_1\n"
        app = self.start(text)
        app.click(app.find("Mend", "push button"))
        app.wait("the declaration", lambda: app.source() == "free y\n" + text)
        app.wait("the message to go", lambda: not app.all("Mend"))
