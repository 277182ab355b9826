"""The picture of an endless term is its beginning, and says so. A finite one stays whole."""

import json

from exports import ExportingTest
from harness import CHURCH, GROWING, OMEGA, answer, cli

Y = r"(\f. (\x. f (x x)) (\x. f (x x))) k"
DOUBLING = r"(\f x. f f (x x)) (\f x. f f (x x)) a"
COUNTING = "rec from = \\n. ^cons n (from (^s n))\nfrom ^z"
SAYS = "in sight, so only"


class EndlessTest(ExportingTest):
    def lines(self, text, *options, status=3):
        path = self.export(text, "trace", "a.txt", "--notation", "named", *options, status=status)
        return path.read_text().splitlines()

    def test_every_format_is_small_and_says_so(self):
        readers = {"pdf": lambda path: self.tool("pdftotext", path, "-")}
        for what, endings in [
            ("trace", "svg png pdf tex dot gif txt"),
            ("graph", "svg png pdf tex dot html txt"),
        ]:
            for ending in endings.split():
                with self.subTest(what=what, ending=ending):
                    path = self.folder / f"a.{ending}"
                    done = cli("export", "-e", Y, "--what", what, "-o", path, "--json")
                    self.assertEqual(done.returncode, 3)
                    self.assertFalse(json.loads(done.stdout)["complete"])
                    self.assertIn(SAYS, done.stderr)
                    self.assertLess(path.stat().st_size, 2_000_000)
                    if ending not in ("png", "gif", "html"):
                        words = readers.get(ending, type(path).read_text)(path)
                        self.assertIn("in sight", words.replace("~", " "))

    def test_terms_that_grow_in_other_ways(self):
        for text, options in [
            (GROWING, []),
            (DOUBLING, []),
            (COUNTING, ["--by", "calls"]),
            (r"(\x. ^p (x x) (x x)) (\x. ^p (x x) (x x))", ["--strategy", "parallel-outermost"]),
        ]:
            for what in ("trace", "graph", "explanation"):
                with self.subTest(text=text, what=what):
                    path = self.export(text, what, "a.svg", *options, status=3)
                    self.assertLess(path.stat().st_size, 3_000_000)

    def test_the_beginning_is_that_of_the_bounded_trace(self):
        *beginning, remark = self.lines(Y)
        self.assertIn(SAYS, remark)
        self.assertEqual(beginning, self.lines(Y, "--max-steps", 20))
        self.assertEqual(cli("check", "-e", "\n".join(self.lines(Y))).stdout.count("✓"), 20)

    def test_a_bound_is_kept(self):
        self.assertEqual(len(self.lines(Y, "--max-steps", 150)), 151)
        self.assertEqual(len(self.lines(Y, "--steps", "1-150", status=0)), 151)
        thirtieth = self.lines(Y, "--max-steps", 30)[30].removeprefix("→ ")
        self.assertEqual(self.lines(Y, "--steps", "31-")[0], thirtieth)
        labels, _ = self.dot(self.export(Y, "graph", "a.dot", "--max-terms", 50, status=3))
        self.assertEqual(len(labels), 50)

    def test_a_cycle_is_shown_whole(self):
        self.assertRegex("\n".join(self.lines(OMEGA)), r"\A.*\n→ .*\n# A cycle: after 1 step")
        self.export(OMEGA, "graph", "a.svg")

    def test_what_is_finite_stays_whole(self):
        self.assertEqual(len(self.lines(r"(\x. x) " * 300 + "^a", status=0)), 301)
        longer = CHURCH + r"two three two (\x. x) ^a"
        self.assertGreater(answer("reduce", "-e", longer)["contractions"], 1000)
        self.assertEqual(len(self.lines(longer)), 1001)  # the usual limit, as for any trace
        graph = self.export(CHURCH + "three two", "graph", "a.txt", "--no-names").read_text()
        self.assertIn("\n411: ", graph)

    def test_a_dropped_endless_argument_cuts_only_the_graph(self):
        text = rf"(\x. ^a) ({Y})"
        self.assertEqual(len(self.lines(text, status=0)), 2)
        labels, _ = self.dot(self.export(text, "graph", "a.dot", status=3))
        self.assertEqual(len(labels), 20)
