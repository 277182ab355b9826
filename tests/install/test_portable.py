"""The archive for any Linux, tried by an ordinary user in a Debian root that has no GTK and no
fonts. It runs only as `./run portable test`, which leaves screenshots in build-portable/tried."""

import os
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from unittest import mock

from desktop import App, active_title, start_desktop, start_service, wait_for
from harness import BUILD, ELIM, ROOT
from installed import InstalledTest

ARCHIVE = max(BUILD.parent.glob("matchpoint-*-linux-x86_64.tar.gz"), key=os.path.getmtime)
RELEASE = os.environ.get("MATCHPOINT_BARE_DEBIAN", "bookworm")

# The display and the buses are reached through /tmp. The process keeps its number throughout.
ENTER = """
for folder in /tmp /dev /proc; do mount --rbind $folder "$0$folder"; done
exec unshare --map-current-user --root "$0" --wd "$PWD" "$@"
"""


def output_of(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


class PortableTest(InstalledTest):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory(dir=BUILD)
        cls.addClassCleanup(folder.cleanup)
        cls.root = Path(folder.name, "root")
        sources = output_of("apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian")
        kind = "--quiet --mode=chrootless --variant=extract"
        packages = "--include=base-files,coreutils,dash,gzip,tar"
        output_of("mmdebstrap", *kind.split(), packages, RELEASE, cls.root, sources.split()[0])

        (home := cls.root / "home" / "año λ").mkdir()
        output_of("tar", "-xzf", ARCHIVE, "-C", home, "--strip-components=1")
        cls.enter = ["unshare", "--map-current-user", "--keep-caps", "--mount"]
        cls.enter += ["sh", "-ec", ENTER, str(cls.root)]
        cls.prefix = Path(folder.name)
        (cls.prefix / "bin").mkdir()
        for name in ("matchpoint", "matchpoint-cli"):
            command = shlex.join([*cls.enter, f"/home/{home.name}/{name}"])
            (cls.prefix / "bin" / name).write_text(f'#!/bin/sh\nexec {command} "$@"\n')
            (cls.prefix / "bin" / name).chmod(0o755)

    def start_there(self, text=None, **variables):
        return self.start(text, program=self.prefix / "bin" / "matchpoint", **variables)

    def test_it_is_small_and_the_root_is_bare(self):
        self.assertLessEqual(ARCHIVE.stat().st_size, 50_000_000)
        self.assertNotEqual(self.run_tool(*self.enter, "id", "-u"), "0\n")
        self.assertEqual(list(self.root.glob("usr/**/*gtk*")), [])
        self.assertEqual(list(self.root.glob("usr/**/*font*")), [])

    def test_the_main_job_on_x11(self):
        self.assert_main_job_runs(self.prefix)

    def test_every_export(self):
        cli = self.prefix / "bin" / "matchpoint-cli"
        starts = {"svg": b"<?xml", "png": b"\x89PNG", "pdf": b"%PDF", "gif": b"GIF"}
        for kind, start in starts.items():
            self.run_tool(cli, "export", "-e", ELIM, "--what", "trace", "-o", f"out.{kind}")
            self.assertTrue((self.folder / f"out.{kind}").read_bytes().startswith(start), kind)
        self.assertIn("STIX-Italic", self.run_tool("pdffonts", "out.pdf"))

    def test_spanish_reaches_the_toolkit(self):
        app = self.start_there(**self.speaking("es"))
        app.find("Paso 0")
        app.screenshot().save(BUILD / "x11.png")
        app.press("ctrl+o")
        app.find("Escritorio")
        app.screenshot().save(BUILD / "x11-open.png")

    def test_the_gradescope_recipe(self):
        manual = (ROOT / "docs" / "marker.md").read_text()
        setup, run = re.findall(r"```sh\n(#!/bin/sh\n.*?)```", manual, re.S)
        grader = self.root / "autograder"
        for name in ("source", "submission", "results"):
            (grader / name).mkdir(parents=True)
        shutil.copy(ARCHIVE, grader / "source")
        shutil.copy(ROOT / "data/homework/first-sheet.ppc", grader / "source" / "sheet.ppc")
        self.run_tool(*self.enter, "sh", "-c", setup)
        for submission, status in [("first-sheet-solution", "passed"), ("first-sheet", "failed")]:
            shutil.copy(ROOT / f"data/homework/{submission}.ppc", grader / "submission/sheet.ppc")
            self.run_tool(*self.enter, "sh", "-c", run)
            results = (grader / "results" / "results.json").read_text()
            self.assertEqual(set(re.findall(r'"status": ?"(\w+)"', results)), {status})

    def test_wayland(self):
        """Weston shows its screen as an X window, so that keys can be sent to it."""
        start_desktop()
        weston = "weston --backend=x11-backend.so --use-pixman --no-config --socket=wayland-test"
        start_service(*weston.split(), "--width=1366", "--height=740")
        wait_for("Weston", Path(os.environ["XDG_RUNTIME_DIR"], "wayland-test").exists)
        wayland = {"GDK_BACKEND": "wayland", "WAYLAND_DISPLAY": "wayland-test", "DISPLAY": ""}
        with mock.patch.object(App, "is_active", lambda app: "Weston" in active_title()):
            app = self.start_there(ELIM, **wayland)
        for step in range(1, 5):
            app.press("F8")
            app.find(f"Step {step} ")
        app.find("Node 4: ^a")
        app.screenshot().save(BUILD / "wayland.png")
