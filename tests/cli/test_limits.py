"""Below the limits everything works, and past them comes a refusal. The benchmark times these."""

import resource
import tempfile
import unittest

import hostile
from harness import CHURCH, GROWING, SANITIZED, answer, cli


def cap_memory():
    if not SANITIZED:  # the sanitizers reserve terabytes
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


def capped(function, command, text, *options):
    return function(
        command,
        "-",
        *options,
        preexec_fn=cap_memory,
        stdin=text if isinstance(text, bytes) else text.encode(),
    )


class LimitTest(unittest.TestCase):
    def test_hostile_inputs_end_cleanly(self):
        for name, command, text, status, said in hostile.CASES:
            with self.subTest(name):
                done = capped(cli, command, text)
                self.assertEqual(done.returncode, status)
                self.assertIn(said, done.stdout + done.stderr)

    def test_every_kind_of_nesting_reads_prints_and_reads_back(self):
        n = 25000
        for text in [
            "\\x. " * n + "x",
            "\\" * n + "1",
            "\\[] " * n + "^a" + ". ^b" * n,
            "(" * n + "a" + ")" * n,
            "f" + " a" * n,
            hostile.numeral(119000),
            "".join(f"d{i + 1} = \\x. d{i}\n" for i in range(n)) + f"d{n}",
        ]:
            term = capped(answer, "show", text)["term"]
            self.assertEqual(capped(answer, "show", term["named"])["term"], term)

    def test_the_nesting_limit(self):
        self.assertEqual(capped(cli, "reduce", "\\x. " * 120000 + "x").returncode, 0)
        for text in ["\\x. " * 120001 + "x", "f" + " a" * 120001, " | ".join(["\\x. x"] * 50000)]:
            self.assertIn(
                "nested deeper than the limit of 120000", capped(cli, "reduce", text).stderr
            )

    def test_eight_megabytes_and_five_million_nodes(self):
        text = f"^p ({hostile.balanced(20, 'abc')}) ({hostile.balanced(18, 'a')}) ((\\x. x) b)"
        self.assertGreater(len(text), 8 << 20)
        run = capped(answer, "reduce", text)
        self.assertEqual((run["status"], run["steps"]), ("normal", 1))
        self.assertEqual(run["term"]["db"].count("_1"), 2621440)

    def test_a_step_that_would_square_the_size_is_refused_and_the_term_kept(self):
        text = f"(\\x. {hostile.balanced(12, 'x')}) ({hostile.balanced(12, 'y')})"
        run = capped(answer, "reduce", text)
        self.assertEqual((run["status"], run["steps"]), ("limit", 0))
        self.assertEqual(run["term"], capped(answer, "show", text)["term"])

    def test_a_wide_term_fills_a_small_graph(self):
        self.assertEqual(
            capped(answer, "graph", hostile.wide(10000), "--max-terms", 50)["terms"], 50
        )

    def test_too_many_bound_symbols_to_print(self):
        self.assertIsNone(capped(answer, "show", hostile.doubling(12, r"\_100000 ^1. 1"))["term"])

    def test_a_trace_is_limited_by_its_steps_and_not_by_its_rounds(self):
        text = CHURCH + "loop = two two two two (\\x. x) ^a\n^p" + " loop" * 100
        options = ["--strategy", "parallel-outermost", "--max-steps", 200000, "--steps", 9000000]
        with tempfile.TemporaryDirectory() as folder:
            done = capped(cli, "export", text, *options, "-o", f"{folder}/trace.txt")
        self.assertIn("there is no step 9000000: the trace has 1000000", done.stderr)

    @unittest.skipIf(SANITIZED, "the sanitizers reserve terabytes")
    def test_an_autograder_with_little_address_space(self):
        def run(command, text):
            def cap():
                resource.setrlimit(resource.RLIMIT_AS, (128 << 20, 128 << 20))

            return cli(command, "-", stdin=text.encode(), preexec_fn=cap)

        self.assertEqual(run("check", r"(\x. x) ^a -> ^a").returncode, 0)
        self.assertEqual(run("reduce", "\\x. " * 30000 + "x").returncode, 0)
        self.assertIn("limit of 30000", run("reduce", "\\x. " * 30001 + "x").stderr)
        for opening, closing in [("(A, ", ")"), ("case ", " of A -> B")]:
            deep = f"%use equations\n{opening * 29900}A{closing * 29900}"
            self.assertEqual(run("show", deep).returncode, 0)
        self.assertIn("nesting limit of 30000", run("reduce", GROWING).stdout)
        self.assertIn("limit on memory", run("graph", CHURCH + "three three three").stdout)
