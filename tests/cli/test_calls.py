"""The commands by calls, against results computed by a separate implementation."""

import re
import subprocess
import unittest

from harness import ROOT, FolderTest, answer, answers, cli, rows

CASES = rows("calls.jsonl")
UPDATE = ROOT / "data" / "lessons" / "14-path-update.ppc"
NOT = "not = \\[] ^true. ^false | \\[] ^false. ^true\n"


def by_calls(command, *arguments, **options):
    return answer(command, *arguments, "--by", "calls", **options)


class ReduceTest(unittest.TestCase):
    def test_cases(self):
        for case in CASES:
            with self.subTest(case["input"]):
                run = by_calls("reduce", "-e", case["input"], "--trace")
                self.assertEqual((run["status"], run["term"]["db"]), ("normal", case["db"]))
                self.assertLessEqual(run["steps"], case["most_calls"])
                self.assertEqual(len(run["trace"]), run["steps"])
                self.assertEqual(answer("reduce", "-e", case["input"])["steps"], case["steps_of_S"])
                if case["no_lambda"]:
                    self.assertNotRegex(" ".join(line["text"] for line in run["trace"]), r"[\\*]")

    def test_each_call_replays_as_its_steps(self):
        for case in CASES:
            with self.subTest(case["input"]):
                run = by_calls("reduce", "-e", case["input"], "--trace")
                fired = []
                for line, following in zip(run["trace"], run["trace"][1:] + [run]):
                    fired += line["fires"]
                    reached = answer("step", "-e", case["input"], "--at", *fired)
                    self.assertEqual(reached["term"], following["term"])
                self.assertEqual(len(fired), run["contractions"])

    def test_arguments_first_ends_where_leftmost_innermost_does_not(self):
        run = answer("reduce", UPDATE, "--strategy", "arguments-first")
        self.assertEqual(run["term"], answer("reduce", UPDATE)["term"])
        self.assertEqual(run, by_calls("reduce", UPDATE, "--strategy", "call-by-value"))
        done = cli("reduce", UPDATE, "--strategy", "LI", "--max-steps", "500")
        self.assertEqual(done.returncode, 3)

    def test_limits(self):
        for text, why in [
            ("rec up = \\n. up (^s n)\nup ^z", "limit"),
            ("rec twice = \\n. twice (^p n n)\ntwice ^z", "limit of 6,?000,?000 nodes"),
            ("rec loop = \\n. loop n\nloop ^z", "cycle|earlier|repeat"),
        ]:
            with self.subTest(text):
                done = cli("reduce", "-e", text, "--by", "calls", "--max-steps", "2000")
                self.assertEqual(done.returncode, 3)
                self.assertRegex(done.stdout.splitlines()[-1], why)

    def test_bad_options(self):
        for options, why in [
            (["--by", "leaps"], "choose from: steps, calls"),
            (["--by", "calls", "--strategy", "FD"], "choose from: normalising, arguments-first"),
            (["--by", "steps", "--strategy", "arguments-first"], "is an order of calls"),
        ]:
            done = cli("reduce", UPDATE, *options)
            self.assertEqual(done.returncode, 2)
            self.assertIn(why, done.stderr)

    def test_graph(self):
        graph = by_calls("graph", UPDATE)
        self.assertEqual((graph["terms"], graph["complete"]), (56, True))
        self.assertEqual(graph["normal_form"], answer("reduce", UPDATE)["term"])

    def test_claims(self):
        text = NOT + "\n".join(
            [
                "not (not ^true) => not ^false ⇒ ^true",
                "not (not ^true) => ^true",
                "not (not ^true) =>* ^true",
                "not ^true => ^true",
            ]
        )
        rulings = answers("check", "-e", text)
        self.assertEqual([ruling["holds"] for ruling in rulings], [True, True, False, True, False])
        self.assertIn("not, case 1", rulings[-1]["why"])


class ExportTest(FolderTest):
    def export(self, name, *arguments):
        done = cli("export", UPDATE, "--by", "calls", "-o", self.folder / name, *arguments)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return self.folder / name

    def test_text_is_the_trace_of_reduce_and_a_claim_that_holds(self):
        text = self.export("a.txt", "--notation", "named").read_text()
        trace = by_calls("reduce", UPDATE, "--trace")["trace"]
        self.assertEqual(re.findall("# (.*)", text), [line["reason"] for line in trace])
        definition = "".join(UPDATE.read_text().splitlines(True)[3:6])
        rulings = answers("check", "-e", definition + text)
        self.assertEqual([ruling["holds"] for ruling in rulings], [True] * 9)

    def test_nine_lines_fit_one_page(self):
        info = subprocess.check_output(["pdfinfo", self.export("a.pdf")], text=True)
        self.assertRegex(info, r"Pages: +1\n")

    def test_the_graph_shows_no_wheels(self):
        dot = self.export("a.dot", "--what", "graph").read_text()
        labels = re.findall(r"^  n\d+ \[label=(.*)", dot, re.MULTILINE)
        self.assertEqual(len(labels), 56)
        self.assertNotRegex("".join(labels), r"[λ*]")


class WeakTest(unittest.TestCase):
    TERM = "(λp. p) (λd. (λw. w w) (λw. w w))"

    def weakly(self, text):
        run = answer("reduce", "--strategy", "weak-call-by-value", "-e", text, "--trace")
        return run["status"], [line["at"] for line in run["trace"]]

    def test_call_by_value_goes_on_under_the_lambda_and_says_what_does_not(self):
        done = cli("reduce", "--strategy", "call-by-value", "-e", self.TERM)
        self.assertEqual(done.returncode, 3)
        self.assertIn("A cycle", done.stdout)
        self.assertIn("--strategy weak-call-by-value", done.stderr)
        endless = cli("reduce", "--strategy", "call-by-value", "-e", r"(\w. w w) (\w. w w)")
        self.assertEqual(endless.stderr, "")

    def test_weak_call_by_value_stops_at_the_lambda(self):
        self.assertEqual(self.weakly(self.TERM), ("value", [["root"]]))
        done = cli("reduce", "--strategy", "weak-call-by-value", "-e", self.TERM)
        self.assertEqual(done.returncode, 0)
        self.assertIn("A value after 1 step.", done.stdout)

    def test_it_takes_the_function_then_the_argument_and_a_pattern_only_to_decide(self):
        self.assertEqual(
            self.weakly(r"(\f. f) (\x. ^k) ((\y. y) ^a)"), ("normal", [["1"], ["2"], ["root"]])
        )
        self.assertEqual(self.weakly(r"(\[] (\y. y) ^a. ^ok) ^a"), ("normal", [["11"], ["root"]]))
        self.assertEqual(self.weakly(r"\[] (\y. y) ^a. ^ok"), ("value", []))

    def ends(self, strategy, text):
        """The status and the term, which must be the same by steps and by calls."""
        runs = [
            answer("reduce", "--strategy", strategy, "--by", level, "-e", text)
            for level in ("steps", "calls")
        ]
        self.assertEqual(*[(run["status"], run["term"]) for run in runs])
        return runs[0]["status"], runs[0]["steps"]

    def test_each_weak_strategy_stops_where_the_textbooks_do(self):
        omega = r"((\w. w w) (\w. w w))"
        for text, by_name, by_value, head in [
            (rf"\d. {omega}", ("value", 0), ("value", 0), None),
            (rf"(\x. ^k) {omega}", ("normal", 1), None, ("normal", 1)),
            (rf"^c {omega}", ("value", 0), None, ("value", 0)),
            (r"v ((\x. x) ^a)", ("value", 0), ("normal", 1), ("value", 0)),
            (r"\y. (\x. x) y ((\x. x) y)", ("value", 0), ("value", 0), ("value", 1)),
            (rf"(\[x] ^c ^x. ^ok) ((\y. ^c y) {omega})", ("normal", 2), None, ("normal", 2)),
            (r"(\x. \y. x) ^a", ("normal", 1), ("normal", 1), ("normal", 1)),
        ]:
            strategies = {"call-by-name": by_name, "weak-call-by-value": by_value, "head": head}
            for strategy, expected in strategies.items():
                with self.subTest(text=text, strategy=strategy):
                    if expected:
                        self.assertEqual(self.ends(strategy, text), expected)
                    else:
                        done = cli("reduce", "--strategy", strategy, "--by", "calls", "-e", text)
                        self.assertIn("A cycle", done.stdout)

    def test_a_value_by_calls_says_that_calls_are_left(self):
        done = cli("reduce", "--strategy", "call-by-name", "--by", "calls", "-e", r"^c ((\x. x) v)")
        self.assertEqual(done.returncode, 0)
        self.assertIn("does not make the calls that are left", done.stdout)
