"""Each format is opened by an independent reader, and its content checked."""

import os
import re
import resource
import subprocess
import unittest
import xml.etree.ElementTree as ElementTree

import hostile
from exports import ExportingTest
from harness import CHURCH, CLI, ELIM, GROWING, OMEGA, ROOT, answer, cli, environment
from PIL import Image, ImageChops, ImageOps, ImageStat

NAMES = r"(\[N_1,n'] ^c ^N_1 ^n'. año N_1 n' α x12 жук) (^c ^año ^α)"
UPDATE = (ROOT / "data" / "lessons" / "14-path-update.ppc").read_text()
BLUE = (0x00, 0x69, 0xA8)


class ExportTest(ExportingTest):
    def assert_cropped(self, image, slack=45):
        left, top, right, bottom = ImageOps.invert(image).getbbox()
        for margin in (left, top, image.width - right, image.height - bottom):
            self.assertIn(margin, range(2, slack))

    def test_the_image_formats_show_one_picture(self):
        for text in (ELIM, NAMES, rf"(\y. y) ({OMEGA})"):
            for what in ("term", "trace", "graph"):
                status = 3 if OMEGA in text and what == "trace" else 0
                png, svg, pdf = (
                    self.picture(self.export(text, what, f"out.{ending}", status=status))
                    for ending in ("png", "svg", "pdf")
                )
                self.assert_cropped(png)
                for other in (svg, pdf):
                    self.assertLessEqual(abs(other.width - png.width), 3)
                    small = [
                        image.crop((0, 0, *png.size))
                        .convert("L")
                        .reduce(6)
                        .crop((0, 0, png.width // 6, png.height // 6))
                        for image in (png, other)
                    ]
                    ink = ImageStat.Stat(ImageOps.invert(small[0])).mean[0]
                    self.assertLess(ImageStat.Stat(ImageChops.difference(*small)).mean[0], ink / 3)

    def test_names_in_every_format(self):
        description = ElementTree.parse(self.export(NAMES, "term", "a.svg")).findtext("{*}desc")
        labels, _ = self.dot(self.export(NAMES, "trace", "a.dot", "--notation", "named"))
        for text in (description, labels[0]):
            self.assertIn("año N_1 n' α x12 жук", text)
        self.assertIn("añoN_1n′αx₁₂жук", self.words(self.export(NAMES, "term", "a.pdf")))
        for options in ([], ["--no-arrows"]):
            typeset = self.words(self.compile(self.export(NAMES, "term", "b.tex", *options)))
            self.assertRegex(typeset, r"a(ñ|˜n)oN_?1n(′|0)αx12")

    def test_latex_compiles_and_is_cropped(self):
        for text, what, options in [
            (ELIM, "trace", []),
            (ELIM, "graph", ["--no-colour"]),
            (rf"(\[] ^a. ^b) (^c ({OMEGA}))", "graph", []),
            (UPDATE, "term", ["--no-names", "--arrows"]),
        ]:
            pdf = self.compile(self.export(text, what, "out.tex", *options))
            self.assertEqual(self.pages(pdf), 1)
            self.assert_cropped(self.picture(pdf), slack=60)  # Graphviz leaves room for a loop
        trace = self.export(ELIM, "trace", "out.tex", "--no-arrows", "--notation", "named")
        self.assertEqual(trace.read_text().count(r"\underline{"), 4)
        self.assertEqual(self.words(self.compile(trace)).count("→"), 4)

    def test_a_latex_body_can_be_pasted(self):
        body = re.search(
            r"\n\\begin{cropped}(.*)\\end{cropped}",
            self.export(ELIM, "trace", "out.tex").read_text(),
            re.S,
        )[1]
        paper = self.write(
            "paper.tex",
            r"\documentclass{article}\usepackage{amsmath,tikz}"
            r"\begin{document}" + body + r"\end{document}",
        )
        self.assertIn("λ", self.words(self.compile(paper)))

    def test_dot(self):
        labels, edges = self.dot(self.export(CHURCH + "two two", "graph", "out.dot"))
        self.assertEqual((len(set(labels)), len(edges)), (12, 16))
        labels, edges = self.dot(self.export(ELIM, "trace", "out.dot"))
        self.assertEqual([label.count("⟨") for label in labels], [2, 2, 2, 2, 0])
        (label,), _ = self.dot(self.export(hostile.balanced(12, "a"), "graph", "out.dot"))
        self.assertEqual(label.count("a"), 4096)

    def test_text_is_a_claim_that_holds(self):
        trace = self.export(ELIM, "trace", "out.txt").read_text()
        self.assertEqual(cli("check", "-e", trace).stdout.count("✓"), 8)
        trace = self.export(UPDATE, "trace", "out.txt").read_text()
        self.assertEqual(cli("check", "-e", UPDATE + trace).stdout.count("✓"), 142)

    def test_options(self):
        def colours(*options):
            image = self.picture(self.export(ELIM, "term", "out.png", "--scale", 4, *options))
            return image, {colour for _, colour in image.getcolors(1 << 20)}

        plain, plain_colours = colours()
        self.assertIn(BLUE, plain_colours)
        self.assertTrue(all(r == g == b for r, g, b in colours("--no-colour")[1]))
        self.assertLess(colours("--no-arrows")[0].height, plain.height * 0.8)
        self.assertLess(colours("--notation", "db")[0].width, plain.width * 0.6)
        self.assertAlmostEqual(
            self.picture(self.export(ELIM, "term", "out.png")).width, plain.width / 2, delta=1
        )
        with Image.open(self.export(ELIM, "term", "out.png", "--transparent")) as image:
            self.assertEqual(image.getpixel((0, 0))[3], 0)
        self.assertNotIn("λ", self.words(self.export(UPDATE, "term", "out.pdf")))
        self.assertIn("λ", self.words(self.export(UPDATE, "term", "out.pdf", "--no-names")))

    def test_long_traces(self):
        pdf = self.export(UPDATE, "trace", "long.pdf")
        self.assertGreater(self.pages(pdf), 3)
        self.assertEqual(self.words(pdf).count("→"), 70)
        self.assertEqual(
            self.words(self.compile(self.export(UPDATE, "trace", "l.tex"))).count("→"), 70
        )
        self.assertEqual(self.pages(self.export(ELIM, "trace", "slides.pdf", "--slides")), 4)
        self.export(ELIM, "trace", "step.png", "--slides")
        slides = [self.picture(self.folder / f"step-00{i}.png") for i in range(1, 5)]
        self.assertEqual(len({slide.size for slide in slides}), 1)
        self.assertEqual(len({slide.tobytes() for slide in slides}), 4)

    def test_numbered_files_are_named_and_a_script_can_write_them_again(self):
        def export(steps):
            path = self.folder / "a.svg"
            return cli("export", "-e", ELIM, "--slides", "--steps", steps, "-o", path)

        self.assertEqual(export("1-4").stderr, "Its 4 pages are a-001.svg to a-004.svg.\n")
        second = (self.folder / "a-002.svg").read_text()
        again = export("3-4")
        self.assertEqual(again.returncode, 0)
        self.assertIn("a-003.svg is older, and is no part of it", again.stderr)
        self.assertNotEqual((self.folder / "a-002.svg").read_text(), second)
        self.assertEqual(len(os.listdir(self.folder)), 4)

    def test_a_picture_too_large_is_scaled_or_refused(self):
        def export(steps, name):
            return cli(
                "export",
                "-e",
                GROWING,
                "--what",
                "trace",
                "--no-arrows",
                "--notation",
                "named",
                "--max-steps",
                steps,
                "--scale",
                8,
                "-o",
                self.folder / name,
            )

        refused = export(260, "huge.png")
        self.assertRegex(refused.stderr, r"too large.* would work: \.svg, \.pdf, \.tex, \.dot")
        self.assertEqual(os.listdir(self.folder), [])
        whole = ("--what", "graph", "--max-terms", "500", "-o", self.folder / "wide.pdf")
        scaled = cli("export", "-e", CHURCH + "three two", *whole)
        self.assertIn("scaled to", scaled.stderr)
        self.assertIn("normalform", self.words(self.folder / "wide.pdf"))

    def test_a_graph_is_drawn_without_graphviz(self):
        for script, cause in [
            (None, "could not be started"),
            ("exit 1", "Graphviz failed"),
            ("kill -ABRT $$", "Graphviz failed"),
            ("echo nonsense", "Graphviz failed"),
            ("exec sleep 60", "no layout in time"),
        ]:
            helper, pdf = self.folder / "helper", self.folder / "out.pdf"
            if script:
                self.write("helper", f"#!/bin/sh\n{script}\n").chmod(0o755)
            variables = environment(MATCHPOINT_LAYOUT_HELPER=str(helper))
            done = cli("export", "-e", ELIM, "--what", "graph", "-o", pdf, env=variables)
            self.assertEqual(done.returncode, 0)
            self.assertIn(cause, done.stderr)
            self.assertEqual(self.words(pdf).count("λ"), 15 + 1)  # the labels, and the legend

    def test_a_failed_write_leaves_the_old_file(self):
        old = self.write("out.svg", "old")
        self.export(
            ELIM,
            "trace",
            "out.svg",
            status=2,
            restore_signals=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        )
        self.assertEqual((old.read_text(), os.listdir(self.folder)), ("old", ["out.svg"]))
        self.export(ELIM, "trace", "missing/out.svg", status=2)

    def test_a_write_keeps_links_and_modes(self):
        self.write("real.svg", "old").chmod(0o640)
        (self.folder / "link.svg").symlink_to("real.svg")
        self.assertTrue(self.export(ELIM, "term", "link.svg").is_symlink())
        self.assertIn("<svg", (self.folder / "real.svg").read_text())
        self.assertEqual((self.folder / "real.svg").stat().st_mode & 0o777, 0o640)

    def test_a_write_changes_only_the_contents(self):
        def written(name):
            self.export(ELIM, "term", name)
            return self.folder / name

        os.link(self.write("first.svg", "old" * 100000), self.folder / "second.svg")
        self.assertEqual(written("first.svg").read_text(), (self.folder / "second.svg").read_text())
        self.assertTrue((self.folder / "second.svg").read_text().endswith("</svg>\n"))

        (self.folder / "dangling.svg").symlink_to("absent.svg")
        self.assertTrue(written("dangling.svg").is_symlink())
        self.assertIn("<svg", (self.folder / "absent.svg").read_text())

        os.setxattr(self.write("tagged.svg", "old"), "user.course", b"calculi")
        self.assertEqual(os.getxattr(written("tagged.svg"), "user.course"), b"calculi")

    def test_a_failed_write_in_place_leaves_the_old_file(self):
        for old in ("old", "old" * 100000):
            with self.subTest(len(old)):
                name = f"{len(old)}.svg"
                os.link(self.write(name, old), self.folder / f"{name}.link")
                self.export(
                    ELIM,
                    "trace",
                    name,
                    status=2,
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
                )
                self.assertEqual((self.folder / name).read_text(), old)

    @unittest.skipUnless(os.geteuid() == 0, "only root can set up files of other users")
    def test_a_shared_folder(self):
        def owner_after_writing(path, *capabilities):
            lacking = "--bounding-set=" + ",".join("-" + name for name in capabilities)
            command = ["setpriv", lacking] if capabilities else []
            subprocess.run([*command, CLI, "export", "-e", ELIM, "-o", path], check=True)
            self.assertIn("<svg", path.read_text())
            return path.stat().st_uid, path.stat().st_gid

        for folder_mode, lacks in [(0o777, []), (0o777, ["chown"]), (0o555, ["dac_override"])]:
            with self.subTest(lacks):
                path = self.write("theirs.svg", "old")
                os.chown(path, 1234, 5678)
                path.chmod(0o666)
                self.folder.chmod(folder_mode)
                self.assertEqual(owner_after_writing(path, *lacks), (1234, 5678))

    def test_a_trace_is_what_reduce_finds(self):
        lesson = (ROOT / "data" / "lessons" / "11-not-sequential.ppc").read_text()
        for strategy in ("s", "lo", "li", "po", "fd"):
            run = answer("reduce", "-e", lesson, "--strategy", strategy)
            status = 0 if run["status"] == "normal" else 3
            options = ["--strategy", strategy, "--notation", "named", "--no-names"]
            lines = self.export(lesson, "trace", "a.txt", *options, status=status).read_text()
            self.assertEqual(lines.count("→"), run["contractions"])
            self.assertTrue(answer("equal", lines.split("→")[-1], run["term"]["named"])["equal"])
