"""The manual tells the truth: its commands give the output shown, and its links lead somewhere."""

import os
import re
import subprocess

from harness import BUILD, ROOT, FolderTest, answer, cli, environment

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
REFERENCE = ROOT / "docs" / "reference"
COMMANDS = re.findall(r"^  (\w+)  ", cli("--help").stdout, re.M)


def blocks(page, language):
    return [
        text
        for kind, text in re.findall(r"```(\w*)\n(.*?)```", page.read_text(), re.S)
        if kind == language
    ]


class ManualTest(FolderTest):
    def test_commands(self):
        (self.folder / "data").symlink_to(ROOT / "data")
        env = environment(PATH=f"{BUILD}:{os.environ['PATH']}")
        shown = [
            example
            for page in PAGES
            for block in blocks(page, "console")
            for example in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M)
        ]
        run = {name for line, _ in shown for name in re.findall(r"matchpoint-cli (\w+)", line)}
        self.assertEqual(run, set(COMMANDS), "each command has an example")
        for command, output in shown:
            with self.subTest(command):
                done = subprocess.run(
                    command,
                    shell=True,
                    cwd=self.folder,
                    env=env,
                    text=True,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    check=False,
                )
                self.assertEqual(done.stdout, output)

    def test_sample_files(self):
        for name in ("../student.md", "language.md", "equations.md"):
            (sample,) = blocks(REFERENCE / name, "")
            self.assertEqual(cli("reduce", "-e", sample).stderr, "")
        sheets = blocks(REFERENCE / "exercises.md", "") + blocks(ROOT / "docs" / "marker.md", "")
        for sample in sheets:
            sheet = self.write("sheet.ppc", sample)
            done = cli("mark", sheet, sheet)
            self.assertEqual((done.returncode, done.stderr), (1, ""))
            self.assertRegex(done.stdout, "not filled in|still to be written|still missing")
        (sample,) = blocks(REFERENCE / "formats.md", "")
        self.assertEqual(
            answer("show", self.write("a.ppctrace", sample))["term"]["named"], r"(\[y] ^y. y) ^a"
        )

    def test_examples_read_cleanly_and_their_claims_hold(self):
        examples = [block for page in PAGES for block in blocks(page, "ppc")]
        self.assertGreater(len(examples), 8)
        for example in examples:
            with self.subTest(example):
                has_claims = re.search(" (->|==|=>)", example)
                done = cli("check" if has_claims else "show", "-e", example)
                self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_links(self):
        for page in PAGES:
            for target, anchor in re.findall(r"\]\(([\w./-]+)(?:#([\w-]+))?\)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), target)
                if anchor:
                    text = (page.parent / target).read_text().lower()
                    headings = re.findall("^#+ (.*)", text, re.M)
                    self.assertIn(anchor, [heading.replace(" ", "-") for heading in headings])

    def test_every_option_is_documented(self):
        manual = (REFERENCE / "command-line.md").read_text()
        man_page = (ROOT / "data" / "man" / "matchpoint-cli.1").read_text().replace("\\-", "-")
        for command in COMMANDS:
            options = re.findall(r"^  (?:(-\w), )?(--[a-z-]+)", cli(command, "--help").stdout, re.M)
            self.assertGreater(len(options), 1, command)
            for short, option in options:
                self.assertIn(option, man_page)
                self.assertTrue(option == "--help" or (short or option) in manual, option)
