"""Meson's options."""

import json
import subprocess
from pathlib import Path

from harness import ROOT, FolderTest, environment


class OptionTest(FolderTest):
    def test_the_command_line_alone_needs_no_gtk(self):
        search = subprocess.check_output(["pkg-config", "--variable=pc_path", "pkg-config"])
        for folder in search.decode().strip().split(":"):
            for file in Path(folder).glob("*.pc"):
                if not file.name.startswith(("gtk", "libadwaita")):
                    self.write(file.name, file.read_bytes())

        build = self.folder / "build"
        done = subprocess.run(
            ["meson", "setup", build, ROOT, "-Dwindow=false"],
            env=environment(PKG_CONFIG_LIBDIR=str(self.folder), PKG_CONFIG_PATH=""),
            capture_output=True,
            text=True,
            check=False,
        )
        self.assertEqual(done.returncode, 0, done.stdout)
        targets = json.loads((build / "meson-info" / "intro-targets.json").read_text())
        self.assertEqual(
            {target["name"] for target in targets if target["type"] == "executable"},
            {"matchpoint-cli", "matchpoint-mark", "matchpoint-export", "matchpoint-layout"},
        )
