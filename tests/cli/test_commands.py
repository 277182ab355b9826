"""The command line's contract: options, fields, exit statuses and the form of errors."""

import os
import pty
import subprocess

from harness import CHURCH, CLI, ELIM, GROWING, OMEGA, Y
from harness import FolderTest, answer, answers, cli, environment

FROM = "rec from = \\n. ^cons n (from (^s n))\n"


class CommandTest(FolderTest):
    def test_show(self):
        self.assertEqual(
            answer("show", "-e", r"(\[x] ^y ^x. x) (^y z)"),
            {
                "term": {
                    "named": r"(\[x] ^y ^x. x) (^y z)",
                    "db": r"(\_1 ^2_1 ^1_1. 1_1) (^1_1 2_1)",
                },
                "free": ["y", "z"],
                "matches": [{"at": "root", "result": "success"}],
            },
        )

    def test_free_indices_have_names(self):
        shown = answer("show", "-e", "free x2, b; 1 2 ^4")
        self.assertEqual(shown["free"], ["x2", "b", "x3", "x4"])
        self.assertEqual(answer("show", "-e", "free x2; 1 2")["term"]["named"], "x2 x2'")
        self.assertEqual(answer("show", "-e", "k = ^c; k 1")["term"]["db"], "^2_1 1_1")

    def test_names_change_only_to_avoid_capture(self):
        for text, named in [
            (r"(\x. \y. x y) y", r"\[y'] ^y'. y y'"),
            (r"(\x. \y. x y) ^y", r"\[y] ^y. ^y y"),
            (r"(\x. \[y] x ^y. y) ^y", r"\[y'] ^y ^y'. y'"),
            (r"(\x. \y. \y'. x y y') y", r"\[y''] ^y''. \[y'] ^y'. y y'' y'"),
        ]:
            self.assertEqual(answer("step", "-e", text, "--at", "root")["term"]["named"], named)

    def test_positions_in_any_spelling(self):
        path = self.write("elim.ppc", ELIM)
        for arguments in (
            [path, "--at", "1", "11", "2", "root"],
            [path, "--at", "2", "--at", "1", "11", "--at=root"],
            ["--at", "1,11,2", "root", path],
        ):
            self.assertEqual(answer("step", *arguments)["term"], {"named": "^a", "db": "^3_1"})

    def test_step_refuses_what_is_no_redex(self):
        for position, why in [
            ("root", "waits: v, in the argument"),
            ("2", "no redex at"),
            ("22", "no position"),
            ("x", "no position"),
            ("", "no position"),
        ]:
            done = cli("step", "-e", r"(\[] ^a. ^b) v", "--at", position)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(why, done.stderr)

    def test_explain_gives_the_same_in_text_and_json(self):
        arguments = ["step", "-e", r"(\x. \[y] x ^y. y) ^y", "--at", "root", "--explain"]
        (explanation,) = answer(*arguments)["explanations"]
        self.assertIn(explanation["text"], cli(*arguments).stdout)
        self.assertEqual(
            explanation["renamed"],
            [{"from": "y", "to": "y'", "captures": "matchable", "value_of": "x"}],
        )
        self.assertEqual(
            [stage["operation"] for stage in explanation["stages"]],
            ["raise-argument", "raise-matchables", "substitute", "lower"],
        )

    def test_reduce(self):
        for text, options, status, steps, code in [
            (ELIM, [], "normal", 4, 0),
            (ELIM, ["--strategy", "fd"], "normal", 3, 0),
            (ELIM, ["--max-steps", 4], "normal", 4, 0),
            (ELIM, ["--max-steps", 3], "limit", 3, 3),
            (OMEGA, [], "cycle", 1, 3),
        ]:
            run = answer("reduce", "-e", text, *options)
            self.assertEqual((run["status"], run["steps"]), (status, steps))
            self.assertEqual(cli("reduce", "-e", text, *options).returncode, code)
        self.assertIn("a match that waits", cli("reduce", "-e", r"(\[] ^a. ^b) v").stdout)

    def test_trace(self):
        run = answer("reduce", "-e", ELIM, "--trace")
        self.assertEqual([step["at"] for step in run["trace"]], [["1"], ["11"], ["2"], ["root"]])
        self.assertEqual(run["trace"][3]["term"]["named"], r"(\[y] ^c ^y ^n. y) (^c ^a ^n)")

    def test_graph(self):
        def graph(text, *options):
            found = answer("graph", "-e", text, *options)
            return (
                found["terms"],
                found["edges"],
                found["complete"],
                found["cyclic"],
                found["normal_form"] is not None,
                cli("graph", "-e", text, *options).returncode,
            )

        self.assertEqual(graph(CHURCH + "three two"), (412, 1467, True, False, True, 0))
        self.assertEqual(graph(OMEGA), (1, 1, True, True, False, 0))
        self.assertEqual(graph(ELIM, "--max-terms", 7), (7, 8, True, False, True, 0))
        self.assertEqual(graph(GROWING, "--max-terms", 5), (5, 4, False, False, False, 3))

    def test_equal(self):
        for left, right, equal in [
            (r"\x. x", r"\ 1", True),
            ("a b", "free b; a b", True),
            ("a b", "b a", False),
            ("^x2", "^2", True),
            ("a", "^a", False),
            (r"\[x,y] ^x ^y. x", r"\[y,x] ^x ^y. x", True),
            (r"\_2 ^1_1. 1_1", r"\_1 ^1_1. 1_1", False),
        ]:
            self.assertEqual(answer("equal", left, right), {"equal": equal})
            self.assertEqual(cli("equal", left, right).returncode, 0 if equal else 1)

    def test_choosing_terms(self):
        text = "k = ^k; ^a; ^b; " + OMEGA + "; ^c -> ^d"
        self.assertEqual(len(answers("reduce", "-e", text)), 3)
        self.assertEqual(cli("reduce", "-e", text).returncode, 3)
        self.assertEqual(answer("show", "-e", text, "--term", 2)["term"]["named"], "^b")
        self.assertEqual(answer("show", "-e", text, "--term", "k")["term"]["named"], "^k")

    def test_bad_usage(self):
        for arguments, why in [
            ([], "command is missing"),
            (["run"], "no command"),
            (["show"], "one input"),
            (["show", "a", "b"], "only one input"),
            (["show", "/no/such"], "cannot read"),
            (["equal", "no.ppc", "a"], "cannot read"),
            (["show", r"\x. x"], "write -e before it"),
            (["show", self.folder], "directory"),
            (["show", "/dev/zero"], "limit of 64 MB"),
            (["show", "-e", "a", "--term", 2], "no term 2"),
            (["step", "-e", "a"], "--at"),
            (["show", "-e", "a", "--wat"], "--wat"),
            (["equal", "a"], "two terms"),
            (["reduce", "-e", "a", "--strategy", "x"], "leftmost-outermost"),
            (["reduce", "-e", "a", "--max-steps", -1], "--max-steps must be"),
            (["export", "-e", "a", "-o", "a.bmp"], ".svg"),
            (["check", "-e", "a"], "no claim"),
        ]:
            done = cli(*arguments)
            self.assertEqual(done.returncode, 2, arguments)
            self.assertIn(why, done.stderr)

    def test_output_is_utf8_in_any_locale(self):
        self.assertIn("λ[α] α̂. α", cli("show", "-e", "λα. α", env=environment(LC_ALL="C")).stdout)

    def test_a_failed_write_to_standard_output(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run(
                [CLI, "show", "-e", "a"],
                stdout=full,
                stderr=subprocess.PIPE,
                env=environment(),
                check=False,
            )
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"No space left", done.stderr)

    def test_progress_shows_only_on_a_terminal(self):
        ours, theirs = pty.openpty()
        text = CHURCH + r"two two two two two (\x. x) ^a"
        with subprocess.Popen(
            [CLI, "graph", "-e", text, "--max-terms", "50000000"],
            stderr=theirs,
            stdout=subprocess.DEVNULL,
            env=environment(),
        ) as process:
            os.close(theirs)
            shown = os.read(ours, 100)
            process.kill()
        os.close(ours)
        self.assertRegex(shown, rb"\rTerms: \d+")
        self.assertEqual(cli("graph", "-e", text).stderr, "")


class CheckTest(FolderTest):
    def test_rulings(self):
        for claim, holds, why in [
            (r"(\x. x) ^a -> ^a", True, "at position root"),
            (r"(\[] ^a. ^b) ^c → \x. x", True, "the match fails"),
            (r"(\x. x) ((\x. x) ^a) --> ^a", False, "takes 2 steps"),
            (r"(\x. \y. x y) y -> \y. y y", False, "symbol y was captured"),
            (r"(\x. \[y] x ^y. y) ^y -> \[y] ^y ^y. y", False, "was captured"),
            (r"(\[x] ^c ^x. x) v -> v", False, "waits: v, in the argument"),
            (r"(\[] ^a. ^b) ^c -> ^b", False, "fails, which gives the identity"),
            (r"(\x. x x) ^a -> ^a ^b", False, "position 2"),
            (r"^a -> (\x. x) ^a", False, "wrong way"),
            (r"\x. x -> \y. y", False, "write =="),
            (r"^a -> ^b", False, "normal form"),
            (r"(\x. x) ^a == ^a", False, "write an arrow"),
            (r"^a ↠ ^a", True, "0 steps"),
            (r"(\x. x) ^a ->* ^b", False, "different normal forms"),
            (OMEGA + " ->* ^a", False, "all reducts were searched"),
            (GROWING + " ->* ^a", None, "No common reduct of the two sides was found"),
            (Y + "Y k ->* k (Y k)", None, "The two sides have a common reduct, k (("),
            (FROM + "from ^z ->* ^cons ^z (from (^s ^z))", None, "would hold with from* for from"),
            (FROM + "from ^z ->* ^cons ^z (from* (^s ^z))", True, "4 steps"),
            (FROM + r"from* -> (\f n. ^cons n (f (^s n))) from", False, "with from* for from"),
            (FROM + r"from -> (\f n. ^cons n (f (^s n))) from*", False, "with from* for from"),
            (FROM + "from* == from", False, "with from* for from"),
        ]:
            with self.subTest(claim):
                ruling = answer("check", "-e", claim)
                self.assertIs(ruling["holds"], holds)
                self.assertIn(why, ruling["why"])
                self.assertEqual(
                    cli("check", "-e", claim).returncode, {True: 0, False: 1, None: 3}[holds]
                )

    def test_each_link_has_its_line(self):
        rulings = answers("check", "-e", "i = \\x. x\ni (i ^a)\n-> i ^a ->\n^b\n== ^b\n^a\n")
        self.assertEqual(
            [(r["line"], r["holds"]) for r in rulings], [(3, True), (3, False), (5, True)]
        )
