"""One small input for each kind of fault that users reported. test_derivations.py has the kinds."""

import unittest

from harness import cli, rows

# For each row: its exit status, what it prints, and its warning or error if it has one.
EXPECTED = [
    (0, "✓", None),
    (0, "✓", None),
    (0, "✓", None),
    (0, "✓", None),
    (1, "✗", "b is read as a variable"),
    (0, "  mn m\n", "mn is one name"),
    (0, "  g k̂ m\n", "^k is a constructor, not a power"),
    (0, "<text>:3: ✓", None),
    (0, "  h n m\n", None),
    (1, "gives λq. m.", None),
    (0, "  n m\n", None),
    (1, "✗", "HELPER is not defined"),
    (0, "✓ shrink: One η-step.", None),
    (0, "✓", "Elsa wants =d> here"),
    (0, "✓", "Elsa wants =d> here"),
    (0, "✓", None),
    (0, "✓", None),
    (0, "✓", "above \\begin{document} is not read"),
    (0, "λ[end] e\u0302nd. λ[x] x̂. end", None),
    (1, "would hold after the line: free y", None),
    (2, "", "terminal colour codes"),
    (2, "", "claim twice (2 points):"),
]


class ReportsTest(unittest.TestCase):
    def test_rows(self):
        for row, (status, output, message) in zip(rows("reports.jsonl"), EXPECTED, strict=True):
            with self.subTest(row["text"]):
                done = cli(*row["command"], "-e", row["text"])
                self.assertEqual(done.returncode, status)
                self.assertIn(output, done.stdout)
                if message:
                    self.assertIn(message, done.stderr)
                else:
                    self.assertEqual(done.stderr, "")
                if "--use elsa" in row["right"]:
                    self.assertEqual(cli("check", "--use=elsa", "-e", row["text"]).returncode, 1)
