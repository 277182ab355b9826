"""Programs by equations, against results computed by a separate implementation."""

import re
import subprocess
import unittest

from harness import FolderTest, answer, cli, rows

PROGRAMS = rows("programs.jsonl")
USE = "%use equations\n"
SORT = """sort []       = []
sort (x : xs) = insert x (sort xs)
insert x []       = [x]
insert x (y : ys) = if leq x y then x : y : ys else y : insert x ys
leq 0 n         = True
leq (S m) 0     = False
leq (S m) (S n) = leq m n
"""


def by_calls(source, strategy="arguments-first"):
    return answer("reduce", "-e", source, "--by", "calls", "--strategy", strategy, "--trace")


class ProgramsTest(unittest.TestCase):
    def test_results_and_counts(self):
        for program in PROGRAMS:
            with self.subTest(program["source"]):
                run = by_calls(program["source"])
                self.assertEqual((run["text"], run["steps"]), (program["text"], program["calls"]))

    def test_no_line_shows_a_lambda(self):
        for program in PROGRAMS:
            for strategy in ["arguments-first", "normalising"]:
                with self.subTest(program["source"], strategy=strategy):
                    run = by_calls(program["source"], strategy)
                    self.assertEqual(run["text"], program["text"])
                    for line in run["trace"]:
                        self.assertNotRegex(line["text"] + line["reason"], r"[\\λ^*]")

    def test_the_plain_reducer_comes_to_the_same_term(self):
        for program in PROGRAMS:
            with self.subTest(program["source"]):
                by_steps = answer("reduce", "-e", program["source"])
                self.assertEqual(by_steps["term"], by_calls(program["source"])["term"])


class CallsTest(unittest.TestCase):
    def lines(self, source, strategy="arguments-first"):
        run = by_calls(USE + source, strategy)
        return [(line["text"], line["reason"]) for line in run["trace"]] + [run["text"]]

    def test_each_reason_quotes_its_equation(self):
        self.assertEqual(
            self.lines(SORT + "sort [2, 0]"),
            [
                ("sort [2, 0]", "sort (x : xs) = insert x (sort xs)"),
                ("insert 2 (sort [0])", "sort (x : xs) = insert x (sort xs)"),
                ("insert 2 (insert 0 (sort []))", "sort [] = []"),
                ("insert 2 (insert 0 [])", "insert x [] = [x]"),
                ("insert 2 [0]", "insert x (y : ys) = …"),
                ("if leq 2 0 then [2, 0] else 0 : insert 2 []", "leq (S m) 0 = False"),
                ("if False then [2, 0] else 0 : insert 2 []", "the else branch"),
                ("0 : insert 2 []", "insert x [] = [x]"),
                "[0, 2]",
            ],
        )

    def test_a_function_takes_exactly_its_own_arguments(self):
        program = "const x y = x\nid x = x\nadder n = \\m. (n, m)\n"
        for strategy in ["arguments-first", "normalising"]:
            self.assertEqual(self.lines(program + "const (id 1)", strategy)[-1], "const 1")
            self.assertEqual(
                self.lines(program + "adder 1 (id 2)", strategy)[:2],
                [
                    ("adder 1 (id 2)", "adder n = \\m. (n, m)"),
                    ("(\\m. (1, m)) (id 2)", "id x = x" if strategy[0] == "a" else "β"),
                ],
            )

    def test_a_call_that_waits_stays_as_it_is_written(self):
        program = "and True b = b\nand False _ = False\nnot True = False\nnot False = True\n"
        for term in ["and p True", "not p", "if p then A else B", "case p of 0 -> A | S n -> n"]:
            self.assertEqual(self.lines(program + term, "normalising"), [term])
        self.assertEqual(self.lines(program + "if p then not True else B")[-1],
                         "if p then False else B")

    def test_endless_lists_are_unfolded_as_far_as_they_are_matched(self):
        program = (
            "take 3 evens\nevens = 0 : map S odds\nodds = map S evens\n"
            "map f (x : xs) = f x : map f xs\ntake 0 _ = []\ntake (S n) (x : xs) = x : take n xs"
        )
        self.assertEqual(self.lines(program, "normalising")[-1], "[0, 2, 4]")

    def test_three_functions_call_each_other(self):
        program = "a 0 r = r\na (S n) r = b n (A : r)\nc n r = a n (C : r)\nb n r = c n (B : r)\n"
        self.assertEqual(self.lines(program + "a 2 []")[-1], "[C, B, A, C, B, A]")

    def test_a_parameter_hides_a_function_of_its_name(self):
        run = answer("check", "-e", USE + "f g = g 1\ng f = f\nf == \\g. g 1")
        self.assertEqual(run["holds"], True)

    def test_a_call_that_nothing_matches_is_named_at_the_end(self):
        for term, reason in [
            ("zip [1] []", "no equation of zip matches"),
            ("if 3 then A else B", "the condition is neither True nor False"),
            ("case 1 of 0 -> A", "no arm of the case matches"),
        ]:
            run = by_calls(f"{USE}zip [x] [y] = (x, y)\nfirst (a, _) = a\nfirst (0, {term})")
            self.assertEqual((run["text"], run["trace"][0]["reason"]), ("0", reason))
            self.assertIn(f"Call 1 gave the identity, as {reason}.", run["why"])
        self.assertNotIn("identity", by_calls(USE + SORT + "sort [1, 0]")["why"])


class ReadingTest(unittest.TestCase):
    def test_layouts_of_a_case(self):
        one_line = "case n of 0 -> A | S m -> (case m of 0 -> B | _ -> C)"
        for layout in [
            "case n of\n  0 -> A\n  S m -> case m of\n    0 -> B\n    _ -> C",
            "case n of 0 -> A\n          S m -> case m of 0 -> B; _ -> C",
            "case n of\n0 ->\n  A\nS m -> case m\n  of 0 -> B\n   | _ -> C",
            "case n of\n  | 0 -> A\n  | S m -> case m of\n\t0 -> B\n\t_ -> C",
        ]:
            with self.subTest(layout):
                self.assertEqual(by_calls(f"{USE}{layout}\n")["text"], one_line)

    def test_a_bar_at_the_margin_goes_on_with_the_outer_case(self):
        text = "case n of\n  0 -> case m of\n    0 -> A\n  | _ -> B"
        self.assertEqual(by_calls(USE + text)["text"], "case n of 0 -> (case m of 0 -> A) | _ -> B")

    def test_slips_of_haskell(self):
        for text, place, message in [
            ("f :: [a] -> Int\nf x = x", "2:3: error", "there are no type signatures"),
            ("f x\n  | p x = 1\n  | otherwise = 2", "3:3: error", "there are no guards"),
            ("f x | x > 0 = 1", "2:5: error", "there are no guards"),
            ("f x = case x of n | n -> 1", "2:19: error", "there are no guards"),
            ("f x = 1 + x", "2:9: error", "there is no operator +"),
            ("f (n+1) = n\nf 0 = 0", "2:5: error", "there is no operator +"),
            ("f x = x*x", "2:8: error", "there is no operator *"),
            ("f x = if x == 0 then 1 else 2", "2:12: error", "no operator for equality"),
            ("f 0 y = y\nf S x y = x", "3:1: error", "has 3 parameters, but the first has 2"),
            ("f x x = x", "2:5: error", "x is bound twice"),
            ("f p = case p of (a, a) -> a", "2:21: error", "a is bound twice"),
            ("f True = 1\nf Flase = 0", "3:3: warning", "Write False"),
            ("f (Node x) = x\ng = Ndoe 1", "3:5: warning", "Write Node"),
            ("f (Succ n) = n\nf 0 = 0", "2:4: warning", "Write S"),
            ("f x = true", "2:7: warning", "A constructor starts with a capital: True"),
            ("f nil = 0\nf (x : _) = x", "3:1: warning", "A small name matches anything"),
            ("f x = lenght x\nlength x = x", "2:7: warning", "Write length"),
            ("f x = foldr x", "2:7: warning", "No function is built in"),
            ("f x:xs = x", "2:4: error", "a pattern with a colon needs parentheses"),
            ("f [] = 0\ng x = x\nf (x : _) = x", "4:1: error", "stand together"),
            ("f 0 = 0\ng x = x\nf 1 = 1\nh x = x", "4:5: warning", "stand together"),
            ("f x = y\n  where y = x", "3:3: error", "there is no “where”"),
            ("f x = if x then 1", "2:7: error", "has no “else”"),
            ("f x = [1, 2\ng y = y", "2:7: error", "is never closed"),
            ("f x = [1..x]", "2:9: error", "there are no ranges"),
            ("f x = (x, x, x)", "2:12: error", "a tuple has two parts"),
            ("data T = A | B", "2:1: error", "there are no declarations of types"),
            ("Len (x : xs) = 1", "2:1: error", "starts with a small letter"),
            ("%use numerals", "2:1: error", "cannot be used together"),
        ]:
            with self.subTest(text):
                errors = cli("show", "-e", f"{USE}{text}\n0").stderr
                self.assertEqual(re.findall(r"^<text>:(\d+:\d+: \w+)", errors, re.M), [place])
                self.assertIn(message, errors)

    def test_without_the_directive_nothing_changes(self):
        term = answer("show", "-e", "if case of then else where")["term"]
        self.assertEqual(term["db"], "1_1 2_1 3_1 4_1 5_1 6_1")
        self.assertIn("means nothing here", cli("show", "-e", "a : b").stderr)

    def test_a_number_past_the_limit_is_refused_unbuilt(self):
        for number in ["200000", "99999999999999999999"]:
            self.assertRegex(cli("show", "-e", USE + number).stderr, "error: .* the limit of")


class ExportTest(FolderTest):
    def export(self, name, *options):
        source = self.write("sort.ppc", USE + SORT + "sort [2, 0, 1]\n")
        done = cli("export", source, "--by", "calls", "-o", self.folder / name, *options)
        self.assertEqual(done.returncode, 0, done.stderr)
        return self.folder / name

    def test_a_sort_fits_one_slide(self):
        for strategy in ["arguments-first", "normalising"]:
            slide = self.export("sort.pdf", "--page", "slide", "--strategy", strategy)
            text = subprocess.check_output(["pdftotext", "-layout", slide, "-"], text=True)
            self.assertEqual(text.count("\f"), 1)
            self.assertEqual(text.count("⇒"), 16)
            self.assertIn("the else branch", text)

    def test_exported_traces_hold_as_claims(self):
        for name, options, links in [("a.txt", ["--notation", "both"], 32), ("a.tex", [], 16)]:
            trace = self.export(name, *options).read_text()
            trace = trace.partition("\\begin{document}")[2] or trace
            done = cli("check", self.write("claims.ppc", USE + SORT + trace))
            self.assertEqual((done.returncode, done.stdout.count("✓")), (0, links), done.stderr)

    def test_the_switch_gives_the_plain_term(self):
        plain = self.export("a.txt", "--what", "term", "--no-names").read_text()
        self.assertNotRegex(plain, r"sort \[|\bif\b")
        self.assertEqual(
            answer("show", "-e", plain)["term"]["named"],
            answer("show", self.folder / "sort.ppc")["term"]["named"],
        )
