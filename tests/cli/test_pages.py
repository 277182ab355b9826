"""Pictures that fit a page, and show what was chosen."""

import re
import xml.etree.ElementTree as ElementTree

from exports import ExportingTest
from harness import CHURCH, ELIM, GROWING, ROOT, answer, cli
from PIL import ImageOps

LESSONS = ROOT / "data" / "lessons"
UPDATE = (LESSONS / "14-path-update.ppc").read_text()
FAMILIES = (LESSONS / "21-families.ppc").read_text()
TILING = ["--left", "1", "11", "--right", "2", "1"]
MM = 72 / 25.4


class PagesTest(ExportingTest):
    def size(self, pdf):
        found = re.search(r"Page size: +([\d.]+) x ([\d.]+)", self.tool("pdfinfo", pdf))
        return float(found[1]), float(found[2])

    def assert_legible_within_margins(self, pdf, margin, least):
        """By the ink of each page, and by the sizes of its fonts as Poppler finds them."""
        self.tool("pdftoppm", "-r", "72", "-png", pdf, "page")
        for path in list(self.folder.glob("page-*.png")):
            image = self.picture(path)
            left, top, right, bottom = ImageOps.invert(image).getbbox()
            spare = min(left, top, image.width - right, image.height - bottom)
            self.assertGreaterEqual(spare, margin - 2)
            path.unlink()
        fonts = self.tool("pdftohtml", "-xml", "-zoom", "3", "-stdout", "-i", "-q", pdf)
        sizes = [int(size) / 3 for size in re.findall(r'<fontspec [^>]*size="(\d+)"', fonts)]
        self.assertGreaterEqual(max(sizes), least - 0.2)
        self.assertGreaterEqual(min(sizes), least / 2)  # a subscript of a subscript

    def test_sizes(self):
        for page, size, margin, least in [
            ("slide", (720, 405), 18, 12),
            ("a4", (210 * MM, 297 * MM), 20 * MM, 8),
            ("letter", (612, 792), 20 * MM, 8),
            ("120x100", (120 * MM, 100 * MM), 4 * MM, 8),
            ("85", (85 * MM, None), 3, 8),
        ]:
            for text, what, options in [
                (ELIM, "trace", []),
                (UPDATE, "trace", ["--steps", "1-6", "--reasons"]),
                (ELIM, "graph", []),
                (FAMILIES, "graph", []),
                (ELIM, "tiling", TILING),
                (ELIM, "explanation", ["--steps", "1"]),
            ]:
                with self.subTest(page=page, what=what, options=options):
                    pdf = self.export(text, what, "out.pdf", "--page", page, *options)
                    for found, wanted in zip(self.size(pdf), size):
                        self.assertAlmostEqual(found, wanted or found, delta=0.1)
                    self.assert_legible_within_margins(pdf, margin, least)

    def test_images_have_the_size_too(self):
        for name in ("out.png", "out.svg"):
            image = self.picture(self.export(ELIM, "trace", name, "--page", "slide"))
            self.assertEqual(image.size, (1440, 810))
        self.export(UPDATE, "trace", "long.png", "--page", "a4", "--steps", "1-40")
        self.assertGreater(len(list(self.folder.glob("long-0*.png"))), 1)

    def test_a_program_by_calls_is_one_slide(self):
        pdf = self.export(UPDATE, "trace", "out.pdf", "--page", "slide", "--by", "calls")
        self.assertEqual((self.pages(pdf), self.words(pdf).count("⇒")), (1, 9))

    def test_pages_break_between_lines_and_lose_nothing(self):
        tall = "^c " + " ".join(f"(^k{i} ^a ^b)" for i in range(150))
        pdf = self.export(tall, "term", "out.pdf", "--page", "70x50", "--notation", "named")
        self.assertGreater(self.pages(pdf), 2)
        self.assertTrue(answer("equal", self.text(pdf), tall)["equal"])

    def text(self, pdf):
        return " ".join(self.tool("pdftotext", "-raw", pdf, "-").split())

    def test_copied_text_is_the_same_term(self):
        term = r"\[x1,y'] ^cons ^x1 ^y'. ^f (x1 y') (\z. z ^z)"
        named = self.export(term, "term", "named.pdf", "--notation", "named")
        self.assertTrue(answer("equal", self.text(named), term)["equal"])
        indexed = self.text(self.export(term, "term", "indexed.pdf", "--notation", "db"))
        self.assertEqual(
            answer("show", "-e", indexed.split("Free indices")[0])["term"]["db"],
            answer("show", "-e", term)["term"]["db"],
        )

    def test_a_large_graph_keeps_its_key_terms(self):
        pdf = self.export(CHURCH + "three two", "graph", "out.pdf", "--page", "a4")
        self.assertEqual(self.pages(pdf), 1)
        for words in ("threetwo", "x(x(x(x(x(x(x(xx′)))))))", "normalform", "A:threeappliedtotwo"):
            self.assertIn(words, self.words(pdf))

    def test_only_a_drawn_picture_is_an_overview(self):
        def terms(name, *options):
            text = self.export(CHURCH + "three two", "graph", name, *options).read_text()
            if name.endswith(".dot"):
                return text.count("[label=")
            return text.split("<desc>")[1].split("</desc>")[0].strip().count("\n")

        self.assertIn(terms("a.svg"), range(20, 33))
        self.assertEqual(terms("a.dot"), 412)
        for options in (["--dots"], ["--max-terms", "1000"]):
            self.assertEqual(terms("a.svg", *options), 400)  # as many as a description lists

    def test_ranges(self):
        def lines(*options, status=0):
            options = ("--notation", "named", *options)
            path = self.export(ELIM, "trace", "a.txt", *options, status=status)
            return path.read_text().splitlines()

        whole = lines()
        self.assertEqual(lines("--steps", "2-3"), [whole[1].removeprefix("→ "), *whole[2:4]])
        self.assertEqual(lines("--steps", "4-"), lines("--steps", "4"))
        short = lines("--omit", "2-3", "--reasons")
        self.assertEqual([line[0] for line in short[1:]], ["→", "↠", "→"])
        self.assertTrue(short[2].endswith("# 2 steps"))
        self.assertEqual(cli("check", "-e", ELIM + "\n".join(short)).stdout.count("✓"), 3)
        self.assertIn("2 steps", self.export(ELIM, "trace", "a.dot", "--omit", "2-3").read_text())
        for wrong in (["--steps", "5-6"], ["--steps", "3-2"], ["--steps", "1-2", "--omit", "4"]):
            lines(*wrong, status=2)
        self.export(GROWING, "trace", "a.svg", "--steps", "1-3", "--max-steps", 20)

    def test_an_explanation_is_that_of_the_command_line(self):
        svg = self.export(ELIM, "explanation", "a.svg", "--steps", "1")
        told = cli("step", "-e", ELIM, "--at", "1", "--explain").stdout
        redex, *lines = ElementTree.parse(svg).findtext("{*}desc").splitlines()
        self.assertEqual(redex, "elim one")
        self.assertGreater(len(lines), 10)
        for line in lines:
            self.assertIn(line.strip(), told)

    def test_what_cannot_fit_is_refused_with_what_would(self):
        name = "^" + "long" * 20
        refused = cli("export", "-e", name, "--page", "40", "-o", self.folder / "a.pdf")
        self.assertEqual(refused.returncode, 3)
        self.assertIn("8 points or more; this would work: the page size a4", refused.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])
        self.export(name, "term", "a.pdf", "--page", "a4")
        for page in ("a5", "5x5", "nan", "100x", ""):
            self.export(name, "term", "b.pdf", "--page", page, status=2)
