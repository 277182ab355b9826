"""Saved explorations. version-1.ppctrace must open whole in every release."""

import json

from harness import DATA, FolderTest, answer, cli

FIXTURE = DATA / "version-1.ppctrace"


class TraceTest(FolderTest):
    def edited(self, **changes):
        return self.write("edited.ppctrace", json.dumps(json.loads(FIXTURE.read_text()) | changes))

    def drawn(self, path, what):
        """The nodes and edges of its picture, and how the export ended."""
        done = cli("export", path, "--what", what, "-o", self.folder / "out.dot")
        source = (self.folder / "out.dot").read_text()
        return source.count("[label="), source.count(" -> "), done

    def test_every_command_reads_it(self):
        current = r"(\[y] (\[z] ^z. ^c z ^n) ^y. y) (^c ^a ^n)"
        self.assertEqual(answer("show", FIXTURE)["term"]["named"], current)
        self.assertEqual(answer("show", "-", stdin=FIXTURE.read_bytes())["term"]["named"], current)
        self.assertEqual(answer("show", FIXTURE, "--term", 2)["term"]["named"], "^b")
        self.assertEqual(answer("step", FIXTURE, "--at", "11", "root")["term"]["named"], "^a")
        self.assertEqual(answer("reduce", FIXTURE)["steps"], 2)
        self.assertEqual(answer("graph", FIXTURE)["terms"], 7)
        self.assertTrue(answer("equal", FIXTURE, current)["equal"])
        self.assertIn("Every saved step", cli("check", FIXTURE).stdout)

    def test_export_draws_what_was_saved(self):
        self.assertEqual(self.drawn(FIXTURE, "trace")[:2], (3, 2))
        self.assertEqual(self.drawn(FIXTURE, "graph")[:2], (6, 6))

    def test_a_false_step_is_named_and_the_rest_opens(self):
        sound = json.loads(FIXTURE.read_text())["steps"][:4]
        for step, why in [
            ([3, 0, 5], "no redex at place 0"),
            ([3, 999, 5], "no redex at"),
            ([3, 2, 1], "is not node 1"),
            ([9, 2, 5], "no sound step leads"),
            ([3, "2", 5], "three whole numbers"),
            (None, "three whole numbers"),
        ]:
            nodes, _, done = self.drawn(self.edited(steps=sound + [step]), "graph")
            self.assertEqual((nodes, done.returncode), (5, 2))
            self.assertRegex(done.stderr, f"Step 5 is left out.*{why}")

    def test_a_file_cut_short_opens_as_far_as_it_goes(self):
        text = FIXTURE.read_text()
        nodes, _, done = self.drawn(
            self.write("cut.ppctrace", text[: text.index("2, 4]")]), "graph"
        )
        self.assertEqual(nodes, 4)
        self.assertIn("damaged at line 14", done.stderr)

    def test_refusals(self):
        for make, why in [
            (lambda: self.edited(version=2), "needs a newer Matchpoint"),
            (lambda: self.edited(source=None), "source text is missing"),
            (lambda: self.write("a.ppctrace", "[" * 3000000), "not a saved"),
            (lambda: self.write("a.ppctrace", ""), "not a saved"),
        ]:
            done = cli("show", make())
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(why, done.stderr)
