"""The tree of calls, on the command line and in exports."""

from exports import ExportingTest
from harness import ROOT, answer, cli, rows

USE = "%use equations\n"
PLUS = "plus 0 n = n\nplus (S m) n = S (plus m n)\n"
LESSON = (ROOT / "data" / "lessons" / "20-find-the-bug.ppc").read_text()


def tree(text, strategy="normalising"):
    return answer("reduce", "-e", text, "--by", "calls", "--tree", "--strategy", strategy)["tree"]


def lines(nodes, depth=0):
    for node in nodes:
        yield f"{'  ' * depth}{node['call']} = {node['result']}"
        yield from lines(node["calls"], depth + 1)


class CallTreeTest(ExportingTest):
    def test_the_trees_of_a_separate_implementation(self):
        for program in rows("programs.jsonl"):
            with self.subTest(program["source"]):
                self.assertEqual(tree(program["source"], "arguments-first"), program["tree"])

    def test_outermost_first_shows_what_the_run_evaluated(self):
        take = "take 0 l = []\ntake (S n) (x : r) = x : take n r\nfrom n = n : from (S n)\n"
        self.assertEqual(
            list(lines(tree(f"{USE}{take}take 1 (from 5)"))),
            [
                "from 5 = 5 : from 6",
                "take 1 (5 : from 6) = [5]",
                "  take 0 (from 6) = []",
            ],
        )

    def test_an_argument_has_what_any_copy_of_it_came_to(self):
        text = f"{USE}{PLUS}fst (a, b) = a\nsnd (a, b) = b\nboth p = [fst p, snd p]\n"
        text += "mk n = (plus 0 n, plus 0 (S n))\nboth (mk 1)"
        self.assertIn("both (1, 2) = [1, 2]", list(lines(tree(text))))

    def test_an_equal_term_elsewhere_evaluates_nothing(self):
        text = f"{USE}{PLUS}k x y = x\n(k A (plus 0 1), plus 0 1)"
        self.assertEqual(list(lines(tree(text))), ["k A (plus 0 1) = A", "plus 0 1 = 1"])

    def test_rec_and_the_bar_and_calls_under_a_binder(self):
        text = r"rec half = \[n] ^s (^s ^n). ^s (half n) | \n. ^z; \v. half (^s (^s (^c v)))"
        self.assertEqual(
            list(lines(tree(text))), ["half (^s (^s (^c v))) = ^s ^z", "  half (^c v) = ^z"]
        )

    def test_a_call_in_which_nothing_matches_says_so(self):
        done = cli("reduce", "--tree", "-e", f"{USE}f A = B\ng x = if x then A else B\n[f C, g C]")
        self.assertRegex(done.stdout, r"f C = .*\(no equation matches\)\ng C = .*\(a match in its")

    def test_it_needs_calls(self):
        done = cli("reduce", "--tree", "--by", "steps", "-e", LESSON)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("--by steps", done.stderr)

    def test_text_json_and_the_export_agree(self):
        expected = list(lines(tree(LESSON)))
        self.assertEqual(cli("reduce", "--tree", "-e", LESSON).stdout.splitlines()[:-2], expected)
        self.assertEqual(self.export(LESSON, "calls", "a.txt").read_text().splitlines(), expected)
        self.assertIn("leq", self.words(self.export(LESSON, "calls", "a.pdf")))
        self.assertIn("leq", self.words(self.compile(self.export(LESSON, "calls", "b.tex"))))

    def test_a_deep_tree_is_cut_in_a_picture_and_numbered_in_text(self):
        text = f"{USE}{PLUS}plus 60 0"
        self.assertIn("24 of 61 calls", self.export(text, "calls", "a.txt").read_text())
        self.assertIn(" 60: plus 0 0 = 0\n", cli("reduce", "--tree", "-e", text).stdout)
