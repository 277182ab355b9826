"""A whole deck as PDF and as Beamer, and one term of it."""

from exports import ExportingTest
from harness import GROWING, ROOT, answer, cli

DECK = r"""--| Costs & $\x. x$
--| 100% of #1

--| Points
--| - First {point}
--| $\[x] ^c ^x. x$

--| A claim
(\x. x) ^a -> ^b

--| The diamond
%slide --what tiling --left root --right 2
(\x. ^pair x x) ((\y. y) ^a)

--| By hand
%slide --at 2 --notation named
(\x. ^pair x x) ((\y. y) ^a)

%slide --rules never-wait
(\[] ^a. ^ok) v
"""
SLIDES, PRESSES = 6, 13


class LectureExportTest(ExportingTest):
    def test_both_formats_have_a_page_for_each_slide_or_press(self):
        for options, pages in [([], SLIDES), (["--slides"], PRESSES)]:
            drawn = self.export(DECK, "lecture", "drawn.pdf", *options)
            typeset = self.compile(self.export(DECK, "lecture", "typeset.tex", *options))
            for pdf in (drawn, typeset):
                self.assertEqual(self.pages(pdf), pages)
                for words in ["Costs&", "100%of#1", "Thediamond", "Byhand", "never-wait", "6of6"]:
                    self.assertIn(words, self.words(pdf))
                self.assertEqual(self.words(pdf).count("Costs"), 1)

    def test_the_shipped_lecture_compiles(self):
        text = (ROOT / "data/lectures/patterns-without-names.ppc").read_text()
        typeset = self.compile(self.export(text, "lecture", "typeset.tex"))
        self.assertEqual(self.pages(typeset), self.pages(self.export(text, "lecture", "drawn.pdf")))
        self.assertEqual(self.pages(typeset), text.count("\n\n--|") + 1)

    def test_a_handout_loses_no_line(self):
        text = "(\\x. x) (" * 30 + "^a" + ")" * 30
        handout = self.export(text, "lecture", "a.pdf", "--notation", "named")
        self.assertGreater(self.pages(handout), 1)
        self.assertEqual(self.words(handout).count("takes"), 30)

    def test_an_endless_slide_is_cut_and_named(self):
        path = self.folder / "a.pdf"
        done = cli("export", "-e", f"^a\n{GROWING}", "--what", "lecture", "-o", path)
        self.assertEqual(done.returncode, 3)
        self.assertIn("these slides: 2.", done.stderr)

    def test_refusals(self):
        for text, options, cause in [
            (DECK, ["-o", "a.png"], "a lecture can be .pdf or .tex"),
            (DECK, ["-o", "a.pdf", "--by", "calls"], "go in a %slide line"),
            ("k = ^k", ["-o", "a.pdf"], "there are no slides"),
            ("^a\n%slide --steps 3\n^b", ["-o", "a.pdf"], "slide 2: "),
        ]:
            done = cli("export", "-e", text, "--what", "lecture", *options, cwd=self.folder)
            self.assertEqual(done.returncode, 2)
            self.assertIn(cause, done.stderr)
        self.assertEqual(list(self.folder.glob("a.*")), [])

    def test_one_term_of_many_says_which(self):
        path = self.folder / "a.txt"
        self.assertIn("term 3 of 3, from line 20", cli("export", "-e", DECK, "-o", path).stderr)
        self.assertEqual(answer("export", "-e", DECK, "-o", path)["term"], 3)
        self.assertEqual(cli("export", "-e", "^a", "-o", path).stderr, "")

    def test_a_slide_line_means_what_the_same_options_mean(self):
        term = r"(\x. ^pair x x) ((\y. y) ^a)"
        for options in [
            "--at 2 root --notation db",
            "--what tiling --at 2 --left root",
            "--strategy LI --steps 2-2",
            "--follow 2 --omit 2-3",
        ]:
            given, prepared = self.folder / "given.txt", self.folder / "prepared.txt"
            self.assertEqual(cli("export", "-e", term, *options.split(), "-o", given).returncode, 0)
            cli("export", "-e", f"%slide {options}\n{term}", "-o", prepared)
            self.assertEqual(prepared.read_text(), given.read_text())
