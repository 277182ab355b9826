"""Drills, and the slips that `check` and `mark` name."""

import hashlib
import re

from harness import ROOT, FolderTest, answer, answers, cli, environment

KINDS = "indices names variables matchables match up up^ down down^ substitute step join".split()

# An exercise, a wrong answer, its slip, and a part of what is said of it.
SLIPS = [
    (r"indices of \[x] y ^x. x", r"\_1 3_1 ^1_1. 1_1", "counted-patterns", "at position 11"),
    (r"indices of \x. ^y", r"\_1 ^1_1. ^3_1", "counted-bodies", "position 2"),
    (r"indices of \x. \y. x", r"\ \ 1", "counted-inwards", "position 22"),
    (r"indices of \x. z", r"\ 3", "ignored-binders", "position 2"),
    (r"indices of \[z] z ^z. z", r"\_1 1_1 ^1_1. 1_1", "mistook-scope", "position 11"),
    (r"names of \_1 2_1 ^1_1. 1_1", r"\[w] x ^w. w", "counted-patterns", "position 11"),
    (r"names of \ 1 3", r"\y. y y", "capture", "symbol y was captured at position 22"),
    (r"variables of \[x] x ^x. y", "y", "mistook-scope", "position 11"),
    (r"variables of \w. w y", "w, y", "listed-bound", "position 21"),
    (r"matchables of ^x y", "x, y", "listed-other-sort", "position 2"),
    (r"up 0 of \ 1 2", r"\ 1 2", "missed-up", "A ↑ was missed"),
    (r"up 0 of \ 1 2", r"\ 2 3", "moved-too-much", "position 21"),
    (r"up^ 0 of 1_1 ^1_1", "1_1 ^1_1", "missed-up-matchables", "A ⇑ was missed"),
    (r"up 0 of 1_1 ^1_1", "1_1 ^2_1", "moved-other-sort", "position 1"),
    (r"down 0 of 2_1 3_1", "1_1 3_1", "missed-down", "A ↓ was missed"),
    (r"down^ 0 of ^2_1 ^3_1", "^1_1 ^3_1", "missed-down-matchables", "A ⇓ was missed"),
    (r"substitute 1_1 := 3_1 in 1_1 2_1", "2_1 1_1", "needless-down", "position 1"),
    (r"substitute x := y in \y. x", r"\y. y", "capture", "symbol y was captured"),
    (r"substitute x := ^y z in \[] x. x", r"\[] x. ^y z", "skipped-pattern", "position 1"),
    (r"substitute x := y z in x ^x", "y z (y z)", "replaced-namesake", "position 2"),
    (r"match of (\[] ^x ^y ^y. x) (^x y ^z)", "wait", "waited-at-failure", "position 22"),
    (r"match of (\[x] ^y ^x. x) (^y z)", "wait", "waited-for-value", "position 22"),
    (r"match of (\[] ^y. x) z", "fail", "failed-too-soon", "position 2"),
    (r"match of (\[x,y] ^x ^y. x) (z z)", "x := z, y := z", "split-too-soon", "position 2"),
    (r"match of (\[x] ^x ^x. x) (^y ^y)", "x := ^y", "bound-twice", "position 11"),
    (r"match of (\[x,y] ^x. x) z", "x := z", "left-unbound", "position 11"),
    (r"claim q: (\ \ 2) 1 ->", r"\ 1", "missed-up", "A ↑ was missed"),
    (r"claim q: (\ 1 2) 3 ->", "3 2", "missed-down", "A ↓ was missed"),
    (r"claim q: (\ \_1 1 ^1. 1) ^1 ->", r"\_1 ^1 ^1. 1", "missed-up-matchables", "⇑"),
    (r"claim q: (\x y. x) y =>", r"\y. y", "capture", "symbol y was captured"),
    (r"claim q: (\[] ^y. x) z ->", r"\x. x", "failed-too-soon", "cannot fail yet"),
    (r"claim q: \[x] y ^x. x ==", r"\_1 3_1 ^1_1. 1_1", "counted-patterns", "position 11"),
    (r"eval q: (\x. x) ((\[] ^y. x) ^z) ->", r"(\[] ^y. x) ^z", "waited-at-failure", "position 2"),
    (r"eval q: (\x. x) ((\x. x) y) ->", r"(\x. x) y", "stopped-early", "normal form"),
    (r"claim q: (\x. x) ((\x. x) y) ->", "y", "skipped-steps", "2 steps"),
]


def sheet_of(exercise, filling="..."):
    if not exercise.startswith(("claim", "eval")):
        exercise = f"question q: {exercise}\n  answer:"
    return f"free x, y, z\n{exercise} {filling}\n"


class SlipTest(FolderTest):
    def test_check_and_mark_name_the_same_slip(self):
        for exercise, wrong, slip, said in SLIPS:
            with self.subTest(exercise, wrong=wrong):
                mine = self.write("mine.ppc", sheet_of(exercise, wrong))
                sheet = self.write("sheet.ppc", sheet_of(exercise))
                for verdict in answer("check", mine), answer("mark", sheet, mine):
                    self.assertEqual(verdict.get("slip"), slip, verdict["why"])
                    self.assertIn(said, verdict["why"])

    def test_every_slip_is_tried_and_documented(self):
        source = (ROOT / "src/slips/slips.c").read_text()
        names = set(re.findall(r'= \{\s*"([a-z-]+)"', source))
        manual = (ROOT / "docs/reference/exercises.md").read_text()
        self.assertEqual({slip for _, _, slip, _ in SLIPS}, names)
        self.assertEqual(set(re.findall(r"^\| `([a-z][a-z-]+)` \|", manual, re.M)), names)

    def test_a_wrong_answer_need_be_no_slip(self):
        self.assertNotIn("slip", answer("check", "-e", sheet_of(r"indices of \x. x y", r"\ 1 9")))

    def test_the_commonest_slips_of_a_class(self):
        question = r"indices of \[x] y ^x. z"
        given = [r"\_1 2 ^1. 4", r"\_1 2 ^1. 3", r"\_1 3 ^1. 4", r"\_1 3 ^1. 4", "..."]
        files = [self.write(f"{n}.ppc", sheet_of(question, text)) for n, text in enumerate(given)]
        self.assertRegex(
            cli("mark", self.write("sheet.ppc", sheet_of(question)), *files).stdout,
            r"\nq +1/5 \(20%\) +1 +counting patterns for a variable \(2\), ignoring .* \(1\)\n$",
        )


class DrillTest(FolderTest):
    def drill(self, *arguments, **options):
        done = cli("drill", "--seed", *arguments, **options)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def test_the_answers_solve_the_sheet(self):
        sheet = self.write("sheet.ppc", self.drill("a", "--count", 60))
        solved = self.write("solved.ppc", self.drill("a", "--count", 60, "--answers"))
        self.assertEqual([grade["holds"] for grade in answers("mark", sheet, solved)], [True] * 60)
        self.assertEqual({grade["holds"] for grade in answers("mark", sheet, sheet)}, {False})
        done = cli("check", solved)
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_a_seed_gives_one_sheet_for_ever(self):
        """Sheets are made again for marking, so a change of this digest breaks courses."""
        sheet = self.drill("José", "--count", 120)
        self.assertEqual(hashlib.sha256(sheet.encode()).hexdigest()[:16], "e1f039408d82e518")
        other = environment(LC_ALL="C", G_RANDOM_VERSION="2.0")
        self.assertEqual(self.drill("Jose\u0301", "--count", 120, env=other), sheet)
        self.assertTrue(sheet.startswith(self.drill("José", "--count", 7)))
        self.assertFalse(sheet.startswith(self.drill("Jose", "--count", 7)))

    def test_kinds(self):
        def kinds(*arguments):
            exercises = self.drill("a", *arguments).split("\n\n")[1:]
            return sorted(
                text.split()[2] if "answer:" in text else "join" if "<-" in text else "step"
                for text in exercises
            )

        self.assertEqual(kinds("--count", len(KINDS)), sorted(KINDS))
        self.assertEqual(kinds("--count", 4, "--kinds", "up^,join"), ["join"] * 2 + ["up^"] * 2)

    def test_bad_usage(self):
        for arguments, why in [
            ([], "needs --seed"),
            (["a"], "reads no input"),
            (["--seed", "a", "--count", 0], "from 1 to 10000"),
            (["--seed", "a", "--kinds", "step,walk"], "“walk”; choose from: " + ", ".join(KINDS)),
            (["--seed", "a", "--json"], "takes no --json"),
        ]:
            done = cli("drill", *arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(why, done.stderr)
