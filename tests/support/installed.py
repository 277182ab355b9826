"""The main job, done by an installed copy."""

import subprocess

from desktop import WindowTest
from harness import ELIM, environment


class InstalledTest(WindowTest):
    def run_tool(self, *command, **options):
        done = subprocess.run(
            list(map(str, command)),
            capture_output=True,
            text=True,
            check=False,
            **{"cwd": self.folder, "env": environment(), **options},
        )
        self.assertEqual(done.returncode, 0, done.stdout[-3000:] + done.stderr[-3000:])
        return done.stdout + done.stderr

    def assert_main_job_runs(self, prefix):
        app = self.start(ELIM, program=prefix / "bin" / "matchpoint", MATCHPOINT_LAYOUT_HELPER="")
        for step in range(1, 5):
            app.click(app.find("Redex 1 ", within=app.find("Named term")))
            app.find(f"Step {step} ")
            app.press("Escape")
        app.find("Node 4: ^a")
        self.assertEqual(app.all("Graphviz"), [])

        cli = prefix / "bin" / "matchpoint-cli"
        self.run_tool(cli, "export", "test.ppc", "--what", "graph", "-o", "graph.svg")
        self.assertIn("7 terms · 8 edges", (self.folder / "graph.svg").read_text())
