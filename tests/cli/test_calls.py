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
