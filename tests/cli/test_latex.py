"""LaTeX is compiled, alone and pasted. Any overfull box fails."""

import re

from exports import ExportingTest
from harness import CHURCH, ELIM, ROOT, cli

UPDATE = (ROOT / "data" / "lessons" / "14-path-update.ppc").read_text()
WIDE = r"(\x. x) (^c " + " ".join(["I x f (P y) ^Y w1'"] * 12) + ")"


class LatexTest(ExportingTest):
    def blocks(self, text, what, *options):
        source = self.export(text, what, "out.tex", *options).read_text()
        return re.findall(r"\n\\begin{cropped}(.*?)\\end{cropped}", source, re.S)

    def test_what_is_pasted_never_overruns(self):
        blocks = [
            *self.blocks(ELIM, "trace"),
            *self.blocks(ELIM, "trace", "--no-arrows", "--reasons"),
            *self.blocks(WIDE, "trace"),
            *self.blocks(UPDATE, "trace", "--by", "calls"),
            *self.blocks(UPDATE, "trace", "--steps", "1-4"),
            *self.blocks(UPDATE, "trace", "--steps", "1-8", "--no-arrows", "--no-names"),
            *self.blocks(UPDATE, "graph", "--by", "calls"),
            *self.blocks(CHURCH + "two two", "graph"),
            *self.blocks(ELIM, "graph"),
            *self.blocks(ELIM, "tiling", "--left", "1", "11", "--right", "2"),
            *self.blocks(ELIM, "explanation", "--steps", "1"),
        ]
        self.assertEqual(len(self.blocks(ELIM, "trace")), 1)
        for kind, wrapper in [("article", "%s\n\n"), ("beamer", "\\begin{frame}%s\\end{frame}\n")]:
            body = "".join(wrapper % block for block in blocks)
            head = rf"\documentclass{{{kind}}}\usepackage{{amsmath,tikz}}\begin{{document}}"
            pdf = self.compile(self.write("paper.tex", head + body + r"\end{document}"))
            self.assertIn("λ", self.words(pdf))

    def test_pages(self):
        for page, size in [
            ("a4", r"595\.2\d* x 841\.8"),
            ("letter", "612 x 792"),
            ("slide", r"453\.5\d* x 255\.1"),
            ("100x80", r"283\.4\d* x 226\.7"),
            ("85", r"240\.9\d* x "),
        ]:
            tex = self.export(UPDATE, "trace", "out.tex", "--by", "calls", "--page", page)
            pdf = self.compile(tex)
            self.assertRegex(self.tool("pdfinfo", pdf), "Page size: +" + size)
            self.assertEqual(self.words(pdf).count("⇒"), 9)

    def test_without_arrows_it_is_plain_mathematics(self):
        (block,) = self.blocks(ELIM, "trace", "--no-arrows")
        self.assertNotRegex(block, "tikz|node|color")

    def test_overlays_reveal_a_line_at_a_time(self):
        pdf = self.compile(self.export(ELIM, "trace", "out.tex", "--overlays"))
        self.assertEqual(self.pages(pdf), 5)
        for page in range(1, 6):
            text = self.tool("pdftotext", "-f", str(page), "-l", str(page), pdf, "-")
            self.assertEqual(text.count("→"), page - 1)
        self.export(ELIM, "trace", "out.pdf", "--overlays", status=2)

    def test_a_page_too_large_for_the_memory_of_tex_is_refused(self):
        options = ["-e", UPDATE, "--no-names", "--arrows", "-o", self.folder / "out.tex"]
        refused = cli("export", *options, "--page", "841x1189")
        self.assertEqual(refused.returncode, 3)
        self.assertIn("has memory for; this would work: the page size a4", refused.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])
        for fitting in (["--page", "a4"], ["--page", "841x1189", "--steps", "1-6"]):
            self.assertEqual(cli("export", *options, *fitting).returncode, 0)
