"""Residuals, tilings, families and broken rules, against a separate implementation's results."""

import shutil
import subprocess
import unittest

from harness import FolderTest, answer, answers, cli, rows

TWICE = r"(\x. ^p x x) ((\y. y) ^a)"
SPLIT = r"(\[x,y] ^x ^y. y) ((\w. ^a ^b) ^c)"


class CasesTest(unittest.TestCase):
    def test_residuals_tilings_and_families(self):
        for case in rows("residuals.jsonl"):
            with self.subTest(case["input"]):
                given = ["-e", case["input"]]
                step = answer("step", *given, "--at", case["at"], "--follow", *case["follow"])
                self.assertEqual(step["residuals"], case["residuals"])
                if case["families"] is not None:
                    graph = answer("graph", *given, "--families")
                    self.assertEqual(graph["families"], case["families"])

                grid = answer("join", *given, "--left", *case["left"], "--right", *case["right"])
                claims = [
                    f"{ours['db']} == {theirs}"
                    for row, expected in zip(grid["grid"], case["grid"], strict=True)
                    for ours, theirs in zip(row, expected, strict=True)
                ]
                self.assertEqual(cli("check", "-e", "\n".join(claims)).returncode, 0)

    def test_broken_rules(self):
        for case in rows("rules.jsonl"):
            with self.subTest(case["input"], rules=case["rules"]):
                graph = answer("graph", "-e", case["input"], "--rules", case["rules"])
                self.assertEqual((graph["terms"], graph["edges"]), (case["terms"], case["edges"]))
                found = [term["db"] for term in graph["normal_forms"]]
                self.assertCountEqual(found, case["normal_forms"])
                self.assertEqual(graph["normal_form"] is None, len(found) != 1)
                directive = f"{case['input']}\n%rules {case['rules']} -- for the whole file"
                self.assertEqual(answer("graph", "-e", directive), graph)

    def test_claims_do_not_lean_on_confluence(self):
        text = f"%rules split-any\n{SPLIT} ->* ^b\n{SPLIT} ->* ^c\n{SPLIT} ->* ^a\n{SPLIT} => ^c"
        rulings = answers("check", "-e", text)
        self.assertEqual([ruling["holds"] for ruling in rulings], [True, True, False, None])
        self.assertNotIn("confluence", rulings[2]["why"])
        self.assertIn("not PPC", answer("reduce", "-e", SPLIT, "--rules", "split-any")["why"])

    def test_refusals(self):
        loop = ["-e", r"(\x. x x) (\x. x x)"]
        for arguments, status, why in [
            (["join", *loop, "--left", *["root"] * 101, "--right", *["root"] * 100], 3, "tiles"),
            (["join", *loop], 2, "--left"),
            (["join", *loop, "--left", "1", "--right", "root"], 2, "no redex at position 1"),
            (["join", *loop, "--left", "root", "--rules", "never-wait"], 2, "no tiling"),
            (["step", *loop, "--at", "root", "--follow", "2"], 2, "no redex at position 2"),
            (["reduce", *loop, "--by", "calls", "--rules", "never-wait"], 2, "only steps"),
            (["show", *loop, "--rules", "any"], 2, "choose from: ppc, split-any"),
            (["show", "-e", "%rules any\nx"], 2, "1:1: error: %rules cannot be “any”"),
            (["show", "-e", "% a remark\nx"], 2, "no such directive"),
            (["show", "-e", "%rules ppc\n%rules ppc\nx"], 2, "2:1: error: the rules"),
        ]:
            with self.subTest(why):
                done = cli(*arguments)
                self.assertEqual(done.returncode, status)
                self.assertIn(why, done.stderr)


class ExportTest(FolderTest):
    def export(self, text, name, *arguments):
        done = cli("export", "-e", text, "-o", self.folder / name, *arguments)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        if name.endswith(".pdf"):
            return subprocess.check_output(["pdftotext", self.folder / name, "-"], text=True)
        if name.endswith(".tex"):
            latex = [shutil.which("pdflatex"), "-halt-on-error", name]
            subprocess.run(latex, cwd=self.folder, check=True, stdout=subprocess.DEVNULL)
        return (self.folder / name).read_text()

    def test_every_export_says_that_it_is_not_ppc(self):
        for what in ("term", "trace", "graph"):
            for ending in ("svg", "pdf", "tex", "txt", *(["dot"] if what != "term" else [])):
                with self.subTest(what, ending=ending):
                    text = self.export(SPLIT, f"a.{ending}", "--what", what, "--rules", "split-any")
                    self.assertIn("not PPC", text)

    def test_a_tiling_says_what_each_side_fires(self):
        for name in ("a.pdf", "a.tex", "a.dot", "a.txt"):
            with self.subTest(name):
                traces = ["--left", "root", "12", "--right", "2", "root"]
                text = self.export(TWICE, name, "--what", "tiling", "--page", 200, *traces)
                for side in ("redex", "2 copies", "nothing"):
                    self.assertIn(side, text)

    def test_marks_follow_their_redex(self):
        residuals = answer("step", "-e", TWICE, "--at", "root", "--follow", "2")["residuals"][0]
        marks = ", ".join(f"● {position}" for position in residuals)
        self.assertIn(marks, self.export(TWICE, "a.txt", "--follow", "2"))
        self.assertIn(marks, self.export(TWICE, "a.dot", "--follow", "2"))
        for name, sign in (("a.pdf", "●"), ("a.tex", "bullet")):
            text = self.export(TWICE, name, "--follow", "2", "--notation", "named")
            self.assertEqual(text.count(sign), 4)

    def test_a_collapsed_graph(self):
        dot = self.export(TWICE, "a.dot", "--what", "graph", "--collapse", "b")
        self.assertEqual(dot.count("->"), 1)
        self.assertRegex(dot, r"B: λy applied to \S+ \(collapsed\)")
