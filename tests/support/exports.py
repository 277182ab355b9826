"""Exporting, and reading the result with other people's programs."""

import json
import re
import subprocess
import unicodedata

from harness import FolderTest, cli
from PIL import Image


class ExportingTest(FolderTest):
    def export(self, text, what, name, *options, status=0, **more):
        path = self.folder / name
        done = cli("export", "-", "--what", what, "-o", path, *options, stdin=text.encode(), **more)
        self.assertEqual(done.returncode, status, done.stderr)
        return path

    def tool(self, *command):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, check=False)
        self.assertEqual(done.returncode, 0, (done.stdout + done.stderr)[-1500:])
        self.assertEqual(done.stderr, b"")
        return done.stdout.decode(errors="replace")

    def picture(self, path):
        """The first page at two pixels to the point."""
        if path.suffix == ".svg":
            self.tool("rsvg-convert", "-d", "144", "-p", "144", "-o", "read.png", path)
        elif path.suffix == ".pdf":
            self.tool("pdftoppm", "-r", "144", "-png", "-singlefile", path, "read")
        with Image.open(path if path.suffix == ".png" else self.folder / "read.png") as image:
            return image.convert("RGB")

    def compile(self, path):
        log = self.tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", path)
        self.assertEqual(re.findall("Overfull.*", log), [])
        return path.with_suffix(".pdf")

    def words(self, pdf):
        return unicodedata.normalize(
            "NFC", "".join(self.tool("pdftotext", "-raw", pdf, "-").split())
        )

    def pages(self, pdf):
        return int(re.search(r"Pages: +(\d+)", self.tool("pdfinfo", pdf))[1])

    def dot(self, path):
        graph = json.loads(self.tool("dot", "-Tjson0", path))
        return [node["label"] for node in graph["objects"]], graph.get("edges", [])
