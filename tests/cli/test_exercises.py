"""Each kind of exercise, as `check` and `mark` judge it."""

from harness import ROOT, FolderTest, answers, cli, rows

IDENTITY = "I = \\x. x\n"


class ExerciseTest(FolderTest):
    def grades(self, sheet, *submissions):
        files = [self.write(f"{n}.ppc", text) for n, text in enumerate(submissions)]
        return answers("mark", self.write("sheet.ppc", sheet), *files)

    def judge(self, sheet, cases):
        """Each case is what goes in place of the dots, and True or a part of the reason."""
        grades = self.grades(sheet, *(sheet.replace("...", typed, 1) for typed, _ in cases))
        for (typed, expected), grade in zip(cases, grades, strict=True):
            with self.subTest(sheet=sheet, typed=typed):
                self.assertEqual(grade["holds"], expected is True, grade["why"])
                if expected is not True:
                    self.assertIn(expected, grade["why"])


class SecondSheetTest(ExerciseTest):
    def test_its_solution_earns_every_point_and_it_earns_none(self):
        sheet = ROOT / "data/homework/second-sheet.ppc"
        solution = sheet.with_stem("second-sheet-solution")
        self.assertEqual({line["holds"] for line in answers("mark", sheet, solution)}, {True})
        self.assertEqual({line["holds"] for line in answers("mark", sheet, sheet)}, {False})
        self.assertEqual((cli("check", solution).returncode, cli("check", sheet).stderr), (0, ""))


class QuestionTest(ExerciseTest):
    def test_the_cases(self):
        cases = rows("questions.jsonl")
        declared = cases[0]["sheet"].splitlines()[0]

        def filled(key):
            questions = [
                case["sheet"]
                .removeprefix(declared)
                .replace("question q:", f"question q{n}:")
                .replace("...", case.get(key, "..."))
                for n, case in enumerate(cases)
            ]
            return declared + "".join(questions)

        for key, holds in [("right", True), ("wrong", False), ("blank", False)]:
            expected = [(f"q{n}", holds) for n in range(len(cases))]
            marked = self.grades(filled("blank"), filled(key))
            checked = answers("check", self.folder / "0.ppc")
            self.assertEqual([(line["name"], line["holds"]) for line in marked], expected)
            self.assertEqual([(line["name"], line["holds"]) for line in checked], expected)

    def test_a_translation_is_answered_in_the_students_notation(self):
        self.judge(
            "free y, z\nquestion q: indices of \\x. x z\n  answer: ...",
            [
                (r"\_1 ^1_1. 1_1 3_1", True),
                (r"\ 1 3", True),
                (r"\_1 ^1_1. 1_1 2_1", "2_1 stands where 3_1 is expected"),
                ("λ₁ 1̂₁. 1₁ 2₁", "2₁ stands where 3₁ is expected"),
                (r"\ 1 2", "2 stands where 3 is expected"),
                (r"\x. x z", "with indices"),
                ("t\nt = \\x. x z", "with indices"),
                ("(", "cannot be read"),
                ("...", "not filled"),
            ],
        )
        self.judge(
            IDENTITY + "question q: indices of I a\nanswer: ...",
            [("I 1_1", "with indices"), (r"(\ 1) 1", True)],
        )
        self.judge(
            "question q: names of 1_1 (\\ 1 3)\n answer: ...",
            [(r"a (\x. x b)", True), (r"x1 (\y. y x2)", True), (r"a (\x. x a)", "not the right")],
        )

    def test_lists(self):
        self.judge(
            "question q: variables of \\[x] y ^x ^c. x z\n answer: ...",
            [
                ("z, y", True),
                ("{y, z}", True),
                ("y z", True),
                ("y", "z is free too"),
                ("none", "not complete"),
                ("y, z, x", "x is not a free variable"),
                ("y, z, c", "of the other sort"),
                ("^y, z", "^y is not a free variable"),
                ("1_1, 3_1", "with names"),
            ],
        )
        self.judge(
            "question q: matchables of \\_1 ^1_1 ^3_1. ^1_1\n answer: ...",
            [("^1_1, ^2_1", True), ("1, 2", True), ("^1_1, ^3_1", "^3_1 is not")],
        )
        self.judge(
            "%use letters\nquestion q: matchables of λxy.yx\n answer: ...",
            [("none", True), ("∅", True), ("{}", True), ("x", "x is not")],
        )

    def test_matches(self):
        self.judge(
            "question q: match of (\\[x,y] ^c ^x ^y _. x) (^c a (b d) e)\n answer: ...",
            [
                ("y := b d, x := a", True),
                ("{x := a,\n   y := b d}", True),
                ("x := a", "gives y no value"),
                ("x := a, x := a, y := b d", "two values"),
                ("x := a, y := b", "not the value of y"),
                ("x := a, y := b d, z := e", "does not bind z"),
                ("none", "gives x no value"),
                ("wait", "does not wait. It succeeds"),
            ],
        )
        self.judge(
            "question q: match of (\\_2 ^1_2 ^1_1. 1_1) (^1_1 2_1)\n answer: ...",
            [("1_1 := 2_1, 1_2 := ^1_1", True), ("x := a", "with indices")],
        )
        self.judge(
            "question q: match of (\\[] ^c ^a ^b. ^ok) (^c v ^d)\n answer: ...",
            [("fail", True), ("wait", "does not wait")],
        )

    def test_a_substitution_leaves_a_definition_its_let(self):
        question = "question q: substitute x := y in λy.xy\n answer: ..."
        for above in ["let k = λa.a\n", "%use letters\n"]:
            self.judge(above + question.replace("xy", "x y"), [("λz.y z", True)])

    def test_a_changed_question_earns_nothing(self):
        sheet = "question q: up 0 of 1_1\n answer: ..."
        for changed in ["question q: up 1 of 1_1\n answer: 1_1", "claim q: 1_1 == 1_1"]:
            self.assertIn("question q: up 0 of 1_1", self.grades(sheet, changed)[0]["why"])

    def test_questions_that_cannot_be_set(self):
        for question, why in [
            ("down 0 of \\ 2\n answer: ...", "cannot be lowered"),
            ("match of a b\n answer: ...", "an abstraction that is applied"),
            ("size of a\n answer: ...", "A question starts with"),
            ("up of 1\n answer: ...", "A question starts with"),
            ("substitute ^x := a in b\n answer: ...", "only a free variable"),
            ("indices of a", "no “answer:”"),
        ]:
            sheet = self.write("sheet.ppc", "question q: " + question)
            done = cli("mark", sheet, sheet)
            self.assertEqual(done.returncode, 2)
            self.assertIn(why, done.stderr)

    def test_the_words_are_names_elsewhere(self):
        done = cli("check", "-e", "answer := \\x. x\nanswer question -> question")
        self.assertEqual((done.returncode, done.stderr), (0, ""))


class DefinitionTest(ExerciseTest):
    SWAP = "swap = ...\nclaim one: swap (^pair a b) ->* ^pair b a\n"
    RIGHT = "swap = \\[x,y] ^pair ^x ^y. ^pair y x\n"

    def test_the_sheets_tests_count_and_not_the_submissions(self):
        sheet = self.SWAP + "claim hidden: swap (^pair c d) ->* ^pair d c"
        for submission, holds in [
            (self.RIGHT, [True, True]),
            ("a = ^z\nflip = \\x y. ^pair y x\nswap = \\[x,y] ^pair ^x ^y. flip x y", [True, True]),
            (self.SWAP + self.RIGHT, [True, True]),
            ("swap = \\p. ^pair b a", [True, False]),
            ("swap = \\p. p\nclaim one: a ->* a\nclaim hidden: a ->* a", [False, False]),
            (self.SWAP, [False, False]),
        ]:
            with self.subTest(submission):
                self.assertEqual([line["holds"] for line in self.grades(sheet, submission)], holds)

    def test_the_reasons(self):
        self.judge(
            self.SWAP,
            [
                ("...", "swap is still to be written"),
                (r"\p. swap p", "only if it starts with rec"),
                (r"\p. (p", "Line 1 cannot be read"),
                (r"\p. p", "It gives p̂air a b, where p̂air b a is expected"),
            ],
        )

    def test_the_sheet_may_build_on_a_definition_to_write(self):
        sheet = (
            "swap = ...\nclaim first: swap (^pair a b) ->* ^pair b a\n"
            "twice = \\p. swap (swap p)\nthrice = ...\n"
            "claim test: thrice (^pair a b) ->* ^pair b a\n"
            "claim steps: twice (^pair a b) -> ...\n"
        )
        solved = self.RIGHT + (
            "claim first: a == a\nthrice = \\p. swap (twice p)\n"
            "claim steps: twice (^pair a b) -> swap (swap (^pair a b))"
        )
        self.assertEqual([line["holds"] for line in self.grades(sheet, solved)], [True] * 3)

    def test_recursion(self):
        sheet = "rec size = ...\nclaim a: size (^c (^c ^nil)) =>* ^s (^s ^z)"
        self.judge(sheet, [(r"\[] ^nil. ^z | \[r] ^c ^r. ^s (size r)", True)])

    def test_equations(self):
        sheet = (
            "%use equations\nlen xs = ...\nlonger xs = S (len xs)\nf = ...\n"
            "claim a: len [A, B] =>* 2\nclaim b: f [A] =>* 2\n"
        )
        solved = "len [] = 0\nlen (x : xs) = S (len xs)\nf xs = longer xs\n"
        grades = self.grades(sheet, solved, solved.replace("= 0", "= 1"))
        self.assertEqual([line["holds"] for line in grades], [True, True, False, False], grades)
        self.assertIn("It gives 3, where 2 is expected", grades[2]["why"])

    def test_a_term_to_find(self):
        self.judge(
            "t = ...\nclaim loops: t -> t",
            [(r"(\x. x x) (\x. x x)", True), (r"\x. x", "No step of this term")],
        )


class ChainTest(ExerciseTest):
    def test_backward_arrows(self):
        for arrow, term in [("<-", "I a"), ("←", "I a"), ("<-*", "I (I a)"), ("←*", "I (I a)")]:
            self.assertEqual(cli("check", "-e", f"{IDENTITY}a {arrow} {term}").returncode, 0)
            self.assertEqual(cli("check", "-e", f"{IDENTITY}{term} {arrow} a").returncode, 1)

    def test_a_join(self):
        self.judge(
            IDENTITY + "claim j: I (I a) -> ... <- (\\x. I a) (I b)",
            [
                ("I a", True),
                (r"I a -> a <- I a <- (\x. I a) b", True),
                (r"I a <- I (I a) -> I a", "has -> where the sheet asks for <-"),
                ("a", "takes 2 steps"),
            ],
        )
        for sheet, answer in [("I a -> ... <- a", "I a -> a"), ("a -> ... <- I a", "a <- I a")]:
            (grade,) = self.grades(f"{IDENTITY}claim j: {sheet}", f"claim j: {answer}")
            self.assertTrue(grade["holds"], grade["why"])

    def test_a_fixed_notation(self):
        self.judge(
            "free a\nclaim t (with indices): \\x. a == ...",
            [(r"\ 2", True), (r"\x. a", "with indices")],
        )
        self.judge(
            IDENTITY + "free a\nclaim t (2 points, with indices): I (I a) -> ... -> a",
            [("I 1_1", True), ("I a", "with indices")],
        )
        self.judge(
            "free a\neval t (with names): (\\ 1) 1 -> ...", [("a", True), ("1", "with names")]
        )
        (grade,) = self.grades(
            "free a\nclaim t (with indices): \\x. a == ...", "u = \\x. a\nclaim t: \\x. a == u"
        )
        self.assertIn("with indices", grade["why"])

    def test_by_hand_gives_nothing_away(self):
        for exercise, typed, secret in [
            (r"claim a: (\x. x x) v -> ...", "^z", "v v"),
            (r"claim a: (\[] ^c. ^c) ^d -> ...", "^z", "fails"),
            (r"claim a: (\[x] ^x. x x | \y. y) v => ...", "^z", "v v"),
            ("question a: up 0 of 6_1\n answer: ...", "6_1", "7_1"),
            ("question a: variables of y w\n answer: ...", "y", "w is"),
            ("question a: match of (\\[] ^c. ^c) v\n answer: ...", "fail", "It waits"),
        ]:
            by_hand = exercise.replace(":", " (by hand):", 1)
            for sheet, tells in [(exercise, True), (by_hand, False)]:
                with self.subTest(sheet):
                    (marked,) = self.grades(sheet, sheet.replace("...", typed))
                    (checked,) = answers("check", self.folder / "0.ppc")
                    self.assertEqual(secret in marked["why"], tells, marked)
                    self.assertEqual(secret in checked["why"], tells)


class ElsaTest(ExerciseTest):
    DEFINITIONS = "let T = \\u v -> u\nlet F = \\x y -> y\nlet NOT = \\b x y -> b y x\n"
    SHEET = DEFINITIONS + "eval a :\n  NOT T\n  -- your steps\n  =d> F\n"
    STEPS = [
        r"=d> (\b x y -> b y x) T",
        r"=b> \x y -> T y x",
        r"=d> \x y -> (\u v -> u) y x",
        r"=b> \x y -> (\v -> y) x",
        r"=b> \x y -> y",
    ]

    def test_a_comment_is_a_gap(self):
        for directive in ["", "%use elsa\n"]:
            sheet = directive + self.SHEET
            for steps, why in [
                (self.STEPS, "Every link holds"),
                (["-- your steps"] + self.STEPS, "Every link holds"),
                (["-- your steps"], "still missing"),
                (self.STEPS[:2], "still missing"),
                ([r"=*> \x y -> y"], "has =*> where the sheet asks for =b>"),
            ]:
                with self.subTest(directive=directive, steps=steps):
                    answer = sheet.replace("-- your steps", "\n  ".join(steps))
                    self.assertIn(why, self.grades(sheet, answer)[0]["why"])

    def test_a_link_that_holds_is_no_gap(self):
        sheet = self.DEFINITIONS + "eval a : T F\n -- a remark\n =b> \\v -> F\n"
        self.assertTrue(self.grades(sheet, sheet)[0]["holds"])

    def test_a_definition_to_write(self):
        for directive in ["", "%use elsa\n"]:
            for gap in ["...", "TODO"]:
                test = "eval a :\n  AND T F\n  -- the test\n  =~> F\n"
                sheet = f"{directive}{self.DEFINITIONS}let AND = {gap}\n{test}"
                written = [sheet.replace(gap, t) for t in [r"\a b -> a b F", r"\a b -> a", gap]]
                grades = self.grades(sheet, *written)
                self.assertEqual([line["holds"] for line in grades], [True, False, False], grades)

    def test_a_question(self):
        question = "question q: substitute x := y in \\y -> x y\n answer: ...\n"
        sheet = self.DEFINITIONS + "eval a : T =d> T\n" + question + "let L = T\n"
        grades = self.grades(sheet, sheet.replace("...", r"\z -> y z"))
        self.assertEqual([line["holds"] for line in grades], [True, True], grades)


class MendingTest(ExerciseTest):
    SHEET = (
        "K = \\x y. x\n\nclaim a:\n  K u v\n  -> ...\n\n"
        "eval b (2 points):\n  (\\[] ^c. ^c) ^d\n  -> ...\n\n"
        "question c: up 0 of 1_1\n  answer: ...\n"
    )
    SOLVED = SHEET.replace("...", "{}").format(r"(\y. u) v", r"\x. x", "2_1")

    def test_each_message_says_what_to_do(self):
        for submission, name, why in [
            ("\n", "a", "The file is empty"),
            (self.SOLVED + "claim a: K u v -> ...", "a", "on line 3 and again on line 13"),
            (self.SHEET + "  answer: 2_1", "c", "Line 13 has a second answer"),
            (self.SOLVED.replace("eval b (2 points):", ""), "b", "“eval b (2 points):”"),
            (self.SOLVED.replace("eval b (2 points):", ""), "a", "The heading of b is missing"),
            (self.SOLVED.replace("question c: up 0 of 1_1", ""), "c", "“question c: up 0 of 1_1”"),
            (self.SOLVED.replace(r"\x. x", "I"), "b", "add this line above: I = λx. x"),
            ("K = \\x y. y\nclaim a: K u v -> (\\y. y) v", "a", "not the one on line 1"),
        ]:
            with self.subTest(why):
                grades = {line["name"]: line for line in self.grades(self.SHEET, submission)}
                self.assertIn(why, grades[name]["why"])

    def test_a_deleted_question_costs_only_itself(self):
        grades = self.grades(self.SHEET, self.SOLVED.replace("question c: up 0 of 1_1", ""))
        self.assertEqual([line["holds"] for line in grades], [True, True, False])
