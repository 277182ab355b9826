"""Programs by equations, against results computed by a separate implementation."""

import unittest

from harness import answer, rows

PROGRAMS = rows("programs.jsonl")
USE = "%use equations\n"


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
