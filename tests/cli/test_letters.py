"""Names in other scripts stay legible and in order, and a letter without a font is never blank."""

from exports import ExportingTest
from harness import cli
from PIL import ImageChops, ImageOps

# A letter of Khitan, for which no system installs a font by default.
RARE = "\U00018b05"
PEACE, WORLD = "שלום", "עולם"


def ink(image):
    return image.crop(ImageOps.invert(image.convert("L")).getbbox())


class LettersTest(ExportingTest):
    def test_a_letter_without_a_font_is_a_box_and_is_reported(self):
        for ending in ("png", "svg", "pdf", "tex", "gif", "html"):
            with self.subTest(ending):
                path = self.folder / f"a.{ending}"
                done = cli("export", "-e", RARE, "--notation", "named", "-o", path)
                self.assertEqual(done.returncode, 0)
                self.assertIn("(U+18B05), so a box is drawn", done.stderr)
                if ending not in ("gif", "html"):
                    drawn = self.picture(self.compile(path) if ending == "tex" else path)
                    box = ink(drawn).convert("L")
                    self.assertGreater(box.getpixel((box.width // 2, box.height // 2)), 250)
                    self.assertLess(box.crop((0, 0, box.width, 2)).getextrema()[0], 150)
        self.assertEqual(cli("export", "-e", RARE, "-o", self.folder / "a.txt").stderr, "")
        self.assertEqual(cli("export", "-e", "жук", "-o", self.folder / "a.png").stderr, "")

    def test_a_letter_in_a_latex_graph_is_the_one_outside_it(self):
        def letter(what, border):
            tex = self.export("ж", what, "a.tex", "--notation", "named")
            self.tool("pdftoppm", "-r", "900", "-png", "-singlefile", self.compile(tex), "big")
            drawn = ink(self.picture(self.folder / "big.png"))
            return ink(ImageOps.crop(drawn, border)).convert("L").resize((24, 24))

        difference = ImageChops.difference(letter("term", 0), letter("graph", 35))
        self.assertLess(difference.getextrema()[1], 80)

    def test_the_free_indices_read_in_order(self):
        pdf = self.export(f"{PEACE} {WORLD}", "term", "a.pdf", "--notation", "db")
        boxes = self.tool("pdftotext", "-bbox", pdf, "-").splitlines()
        words = sorted(
            (float(line.split('"')[1]), line.split(">")[1].split("<")[0])
            for line in boxes
            if "<word" in line and "₁" not in line
        )
        legend = "".join(word for _, word in words)
        self.assertRegex(legend, r"indices:1=[^2]*ש[^2]*2=.*ע")

    def test_graphviz_keeps_such_names_in_order(self):
        labels, _ = self.dot(self.export(f"{PEACE} {WORLD}", "graph", "a.dot"))
        self.assertEqual(labels, [f"\u200e{PEACE}\u200e \u200e{WORLD}\u200e"])

    def test_latex_draws_such_a_name_in_one_piece(self):
        source = self.export(PEACE, "term", "a.tex", "--notation", "named").read_text()
        self.assertEqual(source.count(r"\tikz["), 1)
