"""Results computed by a separate rule-by-rule implementation, and input as people type it."""

import unittest

from harness import answer, answers, cli, rows

CASES = rows("calculus.jsonl")


def together(cases):
    return "\n".join(case["input"] for case in cases).encode()


class CalculusTest(unittest.TestCase):
    def test_translations_and_matches(self):
        for case, shown in zip(CASES, answers("show", "-", stdin=together(CASES)), strict=True):
            with self.subTest(case["name"]):
                self.assertEqual(shown["term"]["db"], case["db"])
                self.assertEqual(shown["free"], case["free"])
                self.assertEqual(
                    shown["matches"],
                    [{"at": m["at"], "result": m["result"]} for m in case["matches"]],
                )

    def test_reducts(self):
        by_position = {}
        for case in CASES:
            for match in case["matches"]:
                if "reduct" in match:
                    by_position.setdefault(match["at"], []).append((case, match["reduct"]))
        for position, pairs in by_position.items():
            steps = answers(
                "step",
                "-",
                "--at",
                position,
                "--explain",
                stdin=together(case for case, _ in pairs),
            )
            for (case, reduct), step in zip(pairs, steps, strict=True):
                with self.subTest(case["name"], at=position):
                    self.assertEqual(step["term"]["db"], reduct)
                    self.assertTrue(step["explanations"][0]["agree"])

    def test_strategies(self):
        for strategy in CASES[0]["strategies"]:
            cases = [case for case in CASES if strategy in case["strategies"]]
            runs = answers("reduce", "-", "--strategy", strategy, stdin=together(cases))
            claims = []
            for case, run in zip(cases, runs, strict=True):
                expected = case["strategies"][strategy]
                with self.subTest(case["name"], strategy=strategy):
                    self.assertEqual(run["status"], expected["status"])
                    if run["status"] == "normal":
                        self.assertEqual(run["steps"], expected["steps"])
                        claims.append(f"{run['term']['db']} == {expected['db']}")
            rulings = answers("check", "-", stdin="\n".join(claims).encode())
            self.assertEqual([ruling["holds"] for ruling in rulings], [True] * len(claims))

    def test_graphs(self):
        cases = [case for case in CASES if "graph" in case]
        for case, graph in zip(cases, answers("graph", "-", stdin=together(cases)), strict=True):
            with self.subTest(case["name"]):
                self.assertTrue(graph["complete"])
                self.assertEqual({key: graph[key] for key in case["graph"]}, case["graph"])


class TypedTest(unittest.TestCase):
    # What each row's error must convey, in the words that we use.
    WORDS = {
        "secondary index 2, but the binder binds 1": (
            "secondary index 2, but its binder (line 1, column 1) binds 1"
        ),
        "names and indices are mixed; numbers are indices, not numerals": "indices, not numerals",
    }

    def test_rows(self):
        for row in rows("typed.jsonl"):
            with self.subTest(row["input"]):
                done = cli("show", "-e", row["input"])
                if "error" in row:
                    self.assertEqual(done.returncode, 2)
                    self.assertRegex(done.stderr, r"^<text>:\d+:\d+: error: ")
                    self.assertIn(self.WORDS.get(row["error"], row["error"]), done.stderr)
                else:
                    shown = answer("show", "-", stdin=row["input"].encode())
                    self.assertEqual(shown["term"]["db"], row["db"])
                    self.assertEqual("warning" in done.stderr, row["warns"], done.stderr)
