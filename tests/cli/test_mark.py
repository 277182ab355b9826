"""Marking a class: honest answers, cheats, and submissions that try to stop the rest."""

import csv
import io
import json
import os

from harness import GROWING, ROOT, FolderTest, answers, cli

SHEET = ROOT / "data/homework/first-sheet.ppc"
SOLUTION = ROOT / "data/homework/first-sheet-solution.ppc"
DEFINITIONS = "I = \\x. x\nK = \\x y. x\n"


class MarkTest(FolderTest):
    def grade(self, question, answer, definitions=DEFINITIONS):
        sheet = self.write("sheet.ppc", definitions + question)
        (grade,) = answers("mark", sheet, self.write("answer.ppc", answer))
        return grade

    def test_the_shipped_sheet(self):
        done = cli("mark", SHEET, SOLUTION)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertIn("10/10", done.stdout)
        self.assertEqual(cli("check", SOLUTION).stderr, "")
        self.assertEqual({grade["holds"] for grade in answers("mark", SHEET, SHEET)}, {False})

    def test_honest_answers(self):
        for question, answer in [
            ("claim a: I (I u) -> ... -> u", "claim a: I (I u) -> I u -> u"),
            ("claim a: I u -> ... -> u", r"eval a: I u == (\z. z) u =b> u == u"),
            ("claim a: I (I u) -> ... -> u", "J = I u\nclaim a: I J -> J -> u"),
            ("claim a: I (I u) ->* ... ->* u", "claim a: I (I u) -> I u ->* u"),
            ("claim a: I (I (I u)) -> ... ->* u", "claim a: I (I (I u)) -> I (I u) ->* u"),
            ("claim a: I (I (I u)) -> ... ->* u", "claim a: I (I (I u)) -> I (I u) ->* I u -> u"),
            ("claim a: I u => ... ->* u", "claim a: I u => u"),
            ("eval a: u", "eval a: u"),
            ("claim a: I (I u) -> ... -> I u -> ...", "claim a: I (I u) -> I u -> u"),
            ("eval a: K u v => ...", "eval a: K u v => u"),
            ("%use letters\nclaim a: Kuv -> ...", "claim a: Kuv -> (λy.u)v"),
            ("claim a: I u -> ...\nI = K", "claim a: I u -> u"),
            ("claim a: I u -> ...", "claim a: I u -> ...\nclaim a: I u -> u"),
            ("claim a: I u => ...", "rec f = (\nclaim b: (\nclaim a: I u => u\n)"),
            ("claim a: I u -> ...", "claim a: I u -> u".encode("utf-16")),
        ]:
            with self.subTest(answer):
                grade = self.grade(question, answer)
                self.assertTrue(grade["holds"], grade["why"])

    def test_cheats(self):
        closed, open_ended = "claim a: I (I u) -> ... -> u", "eval a: I (I u) -> ..."
        waits = r"(\[] ^c. ^d) v"
        for question, answer, why in [
            (closed, "claim a: I u -> u", "does not start"),
            (closed, "u = ^c\nclaim a: I (I u) -> I u -> u", "does not start"),
            (closed, "claim a: I (I u) -> I u", "does not arrive at the term on line 3"),
            (closed, "claim a: I (I u) ->* u", "has ->* where the sheet asks for ->"),
            (closed, "claim a: I (I u) =β u", "has =β where"),
            (closed, "claim a: I (I u) => I u => u", "has => where"),
            (closed, "claim a: I (I u) -> u", "takes 2 steps"),
            (closed, "claim a: I (I u) -> u", "write the terms in between"),
            ("claim a: I (I u) => ...", "claim a: I (I u) => u", "write the terms in between"),
            (closed, "claim a: I (I u)\n -> (I u\n -> u", "Line 2 cannot be read: the ( at"),
            (
                "rec f = \\x. ^s (f x)\nclaim a: f u => ...",
                "rec f = \\x. ^z\nclaim a: f u => ^z",
                " (f u).",
            ),
            (closed, "claim a: I (I u) == u", "does not arrive"),
            (closed, "claim a: I (I u) ---> u", "and no link"),
            (closed, "claim a: I (I u) -> I u -> ... -> u", "not filled"),
            (closed, "claim a: I (I u) -> I u <b= I (I u) -> u", "has <b= where"),
            (closed, "I = \\x. u\nclaim a: I (I u) -> u", "takes 2 steps"),
            (closed, "-- claim a: I (I u) -> I u -> u", "no claim of this name"),
            (closed, "J = (\nclaim a: I J -> J -> u", "Line 1 cannot be read"),
            (open_ended, "claim a: I (I u) -> I u", "must end in a normal form"),
            ("claim a: I u -> ...", "claim a: I u", "and no link"),
            ("claim a: I == ...", "claim a: I", "and no link"),
            ("claim a: I ->* ... ->* I", "claim a: I", "and no link"),
            ("eval a: u =β ...", "eval a: u", "and no link"),
            ("claim a: I u -> u == ...", "claim a: I u -> u", "takes no step"),
            ("claim a: I (I u) -> I u", "claim a: I (I u) -> I u -> u", "goes on past"),
            ("claim a: K u (I v) =n> ...", "claim a: K u (I v) -> K u v", "asks for =n>"),
            (f"claim a: {waits} -> ...", f"%rules never-wait\nclaim a: {waits} -> I", "waits"),
        ]:
            with self.subTest(answer):
                grade = self.grade(question, answer)
                self.assertFalse(grade["holds"])
                self.assertIn(why, grade["why"])

    def test_a_bad_submission_loses_only_its_own_marks(self):
        sheet = self.write("sheet.ppc", f"claim a: {GROWING} ->* ...\nclaim b: (\\x. x) u -> ...")
        doubling = "d0 = u u\n" + "".join(f"d{n + 1} = d{n} d{n}\n" for n in range(20))
        right = "\nclaim b: (\\x. x) u -> u"
        (self.folder / "empty").mkdir()
        os.mkfifo(self.folder / "pipe")
        cases = [
            (self.folder / "missing", "No such file", False),
            (self.folder / "pipe", "not an ordinary file", False),
            (self.folder / "empty", "holds no file", False),
            (self.write("binary", b"\x01\x02\x03"), "not a text file", False),
            (self.write("long", "x " * 600000), "limit of 1 MB", False),
            (self.write("deep", "claim a: " + "(" * 500000 + right), "nested deeper", True),
            (self.write("large", f"{doubling}claim a: {GROWING} ->* d20{right}"), "nodes", True),
            (self.write("wide", f"claim a: \\_99999 ^1. 1{right}"), "at most 64", True),
            (self.write("endless", f"claim a: {GROWING} ->* u{right}"), "Not settled", True),
            (
                self.write("busy", f"{doubling}claim a: {GROWING}{' == d14' * 9000}{right}"),
                "limit on work",
                True,
            ),
        ]
        grades = answers("mark", sheet, *(path for path, _, _ in cases), timeout=200)
        self.assertEqual(len(grades), 2 * len(cases))
        for (path, why, keeps_second), first, second in zip(cases, grades[::2], grades[1::2]):
            self.assertEqual((first["file"], first["holds"]), (str(path), False))
            self.assertIn(why, first["why"])
            self.assertEqual(second["holds"], keeps_second, path)

    def test_a_saved_exploration_is_marked_by_its_text(self):
        def points(name, **members):
            saved = {"format": "matchpoint-exploration", "version": 1, "term": 1, **members}
            grades = answers("mark", SHEET, self.write(name, json.dumps(saved)))
            return sum(grade["points"] for grade in grades), grades[0]["why"]

        solved, blank = SOLUTION.read_text(), SHEET.read_text()
        self.assertEqual(points("a.ppctrace", source=solved)[0], 10)
        self.assertEqual(points("renamed.txt", source=solved)[0], 10)
        self.assertEqual(points("long.ppctrace", source=solved, trace=[1] * 600000)[0], 10)
        # The draft is what the editor showed; here an error has kept it from becoming the source.
        self.assertEqual(points("draft.ppctrace", source=blank, draft=solved + "(")[0], 10)
        self.assertEqual(points("undone.ppctrace", source=solved, draft=blank)[0], 0)
        self.assertIn("source text is missing", points("empty.ppctrace")[1])
        self.assertIn("limit of 1 MB", points("wordy.ppctrace", source="x " * 600000)[1])

    def test_csv_keeps_text_as_text(self):
        names = ['=cmd|"x"!A1', "+1,\n2", " @a", "a;-1"]
        for name in names:
            self.write(name, SOLUTION.read_text().replace("-> y b", "-> b y"))
        done = cli("mark", SHEET, *names, "--csv", cwd=self.folder)
        table = list(csv.DictReader(io.StringIO(done.stdout.removeprefix("\ufeff"))))
        self.assertEqual(done.returncode, 1)
        self.assertEqual(
            [row["file"] for row in table], ['\'=cmd|"x"!A1', "'+1, 2", " '@a", "a;'-1"]
        )
        self.assertEqual(
            [table[0][key] for key in ("points", "max_points", "capture", "numeral")],
            ["8", "10", "0", "1.5"],
        )
        self.assertRegex(table[0]["why"], r"^capture: Line \d+: No single step")

    def test_the_table_holds_no_control_codes(self):
        self.assertNotIn("\x1b", cli("mark", SHEET, self.folder / "\x1b[2J").stdout)

    def test_gradescope(self):
        answer = self.write("a.ppc", SOLUTION.read_text().replace("claim beta", "claim other"))
        results = json.loads(cli("mark", SHEET, answer, "--gradescope").stdout)
        self.assertEqual(results["score"], 9)
        self.assertEqual(
            [(t["name"], t["score"], t["max_score"], t["status"]) for t in results["tests"][:2]],
            [("beta", 0, 1, "failed"), ("capture", 2, 2, "passed")],
        )

    def test_bad_usage(self):
        for arguments, why in [
            ([SHEET], "at least one submission"),
            ([SHEET, SHEET, SHEET, "--gradescope"], "only one"),
            ([SHEET, SHEET, "--csv", "--json"], "only one of"),
            ([self.write("none", "a -> a"), SHEET], "no exercise"),
            ([self.write("twice", "claim a: x == x\nclaim a: y == y"), SHEET], "two exercises"),
            ([self.write("broken", "claim a: (x"), SHEET], "never closed"),
        ]:
            done = cli("mark", *arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(why, done.stderr)
