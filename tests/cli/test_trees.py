"""`export --trees`, read back with other people's programs."""

import base64
import gzip
import re

from exports import ExportingTest
from harness import cli
from PIL import Image

TERM = r"(\[x] ^c ^x. \[y] x ^y. y x) (^c ^a)"


class TreesTest(ExportingTest):
    def refusal(self, text, *options):
        done = cli("export", "-e", text, "--trees", *options)
        self.assertNotEqual(done.returncode, 0)
        return done.stderr

    def test_a_page_has_a_node_for_each_application(self):
        for options, applications in [([], 0), (["--trees"], 10), (["--tree", "db"], 5)]:
            with self.subTest(options):
                words = self.words(self.export(TERM, "term", "a.pdf", *options))
                self.assertEqual(words.count("@"), applications)
                self.assertEqual("dottededge" in words, applications > 0)

    def test_the_pictures_agree(self):
        sizes = [
            self.picture(self.export(TERM, "trace", name, "--trees")).size
            for name in ("a.png", "a.svg", "a.pdf")
        ]
        text = self.picture(self.export(TERM, "trace", "text.png")).size
        for width, height in sizes:
            self.assertAlmostEqual(width, sizes[0][0], delta=2)
            self.assertAlmostEqual(height, sizes[0][1], delta=2)
            self.assertGreater(height, 2 * text[1])

    def test_latex_has_both_kinds_of_edge(self):
        path = self.export(TERM, "trace", "a.tex", "--trees", "--page", "slide")
        edges = re.findall(r"\\draw\[(plain|to body|to pattern)", path.read_text())
        self.assertEqual([edges.count(kind) for kind in ("to body", "to pattern")], [6, 6])
        self.assertEqual(2 * self.words(self.compile(path)).count("@"), edges.count("plain"))

    def test_a_film_moves(self):
        with Image.open(self.export(TERM, "trace", "a.gif", "--trees")) as trees:
            with Image.open(self.export(TERM, "trace", "b.gif")) as text:
                self.assertGreater(trees.n_frames, 10)
                self.assertGreater(trees.height, text.height)

    def test_a_web_page_has_edges(self):
        def pattern_edges(*options):
            page = self.export(TERM, "graph", "a.html", *options).read_text()
            packed = re.search(r'<script id="data"[^>]*>([^<]*)', page)[1]
            return gzip.decompress(base64.b64decode(packed)).count(b"line class='pattern")

        self.assertEqual([pattern_edges(), pattern_edges("--trees")], [0, 6])

    def test_no_page_cuts_a_tree(self):
        text = r"(\x. x) (" * 5 + "^c" + " ^a" * 6 + ")" * 5
        path = self.export(text, "trace", "a.pdf", "--trees", "--notation", "db", "--page", "a4")
        pages = self.tool("pdftotext", path, "-").split("\f")[:-1]
        self.assertGreater(len(pages), 1)
        trees = [11, 10, 9, 8, 7, 6]
        for page in pages:
            left = page.count("@")
            while left > 0:
                left -= trees.pop(0)
            self.assertEqual(left, 0)
        self.assertEqual(trees, [])

    def test_a_tree_too_large_for_its_page(self):
        message = self.refusal("^c" + " ^a" * 40, "--page", "slide", "-o", self.folder / "a.pdf")
        page = re.search(r"this would work: the page size (\S+)", message)[1]
        self.export("^c" + " ^a" * 40, "trace", "a.pdf", "--trees", "--page", page)

    def test_what_holds_only_text_says_so(self):
        for name in ("a.dot", "a.txt"):
            self.assertIn("trees can be .svg", self.refusal(TERM, "-o", self.folder / name))
        for what in ("graph", "explanation"):
            message = self.refusal(TERM, "--what", what, "-o", self.folder / "a.svg")
            self.assertIn("trees are for a term, a trace", message)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_slide_asks_for_trees_only_where_they_can_be(self):
        deck = "%slide --trees\n" + TERM
        self.assertIn("@", self.words(self.export(deck, "trace", "a.pdf")))
        self.export(deck, "trace", "a.txt")
        self.export(deck, "graph", "a.svg")
