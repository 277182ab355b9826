"""The unpacked zip file, with its window driven under Wine. Start it as `./run windows test`."""

import json
import os
import pty
import subprocess
import unittest

from desktop import wait_for
from harness import BUILD, CLI, ELIM, FAULT, FolderTest, answer, cli, environment
from wine import BUNDLE, Window, recovery_files, windows_path

# Wine does not describe its monitor, and its DirectWrite does not know its own interface font.
# Its file chooser refuses the folder that GTK offers it.
FROM_WINE = "device node property|pango_font_description_to_string|shell item from shortcut"
COMPLAINT = f"({FAULT}|WARNING)(?!.*({FROM_WINE}))"


class BundleTest(FolderTest):
    def start(self, *arguments, **variables):
        window = Window(*arguments, **variables)
        self.addCleanup(window.log.close)
        self.addCleanup(lambda: self.assertNotRegex(window.errors(), COMPLAINT))
        self.addCleanup(window.kill)
        window.wait_for_title("Matchpoint")
        return window

    def test_it_is_small_and_has_every_licence(self):
        self.assertLessEqual((BUILD / "matchpoint.zip").stat().st_size, 40_000_000)
        for line in (BUNDLE / "licenses" / "SOURCES.txt").read_text().splitlines():
            self.assertTrue(list((BUNDLE / "licenses" / line.split(":")[0]).iterdir()), line)

    def test_lambda_in_a_console(self):
        ours, theirs = pty.openpty()
        subprocess.run([CLI, "show", "-e", "λx. x"], stdin=theirs, stdout=theirs, check=True)
        self.assertIn("λ", os.read(ours, 4096).decode())

    def test_the_command_line_speaks_french(self):
        said = cli("reduce", "-e", ELIM, env=environment(LANGUAGE="fr")).stdout
        self.assertIn("Forme normale", said)

    def test_graphviz_lays_out_the_graph(self):
        done = cli("export", "-e", ELIM, "--what", "graph", "-o", self.folder / "graph.png")
        self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_a_double_click_in_spanish(self):
        window = self.start(program="Matchpoint.exe", LANGUAGE="es")
        window.see("Ejemplos")
        window.keep_screenshot("spanish")

    def test_a_file_dropped_from_explorer(self):
        window = self.start()
        self.write("dropped año.ppc", "^a")
        explorer = subprocess.Popen(
            ["wine", "explorer", windows_path(self.folder)], stderr=subprocess.DEVNULL
        )
        self.addCleanup(explorer.wait)
        self.addCleanup(explorer.kill)
        window.drag("dropped", to=(1000, 200), until="dropped a.*o.ppc .* Matchpoint")

    def test_open_step_export_save_kill_and_recover(self):
        for file in recovery_files():
            file.unlink()
        window = self.start(windows_path(self.write("año λ.ppc", "^first")))
        window.wait_for_title("año λ.ppc")

        window.press("ctrl+o")
        window.choose_file("Open", self.write("my term.ppc", ELIM))
        window.wait_for_title("my term.ppc")
        window.click_next_redex()
        window.see("Step 1")
        window.press("F8")
        window.see("Step 2")
        window.keep_screenshot("stepped")

        window.press("ctrl+e")
        window.see("Notation")
        window.keep_screenshot("export")
        window.press("alt+e")
        window.choose_file("Save Picture", self.folder / "trace.svg")
        wait_for("the export", (self.folder / "trace.svg").exists)
        self.assertIn("<svg", (self.folder / "trace.svg").read_text())

        window.wait_for_title("my term.ppc")
        window.press("ctrl+shift+t")
        window.choose_file("Save Exploration", saved := self.folder / "kept.ppctrace")
        wait_for("the saved file", saved.exists)
        self.assertEqual(json.loads(saved.read_text())["source"], ELIM)
        self.assertEqual(answer("reduce", saved)["term"]["named"], "^a")

        window.wait_for_title("Matchpoint")
        for file in recovery_files():
            file.unlink()
        window.press("F8")
        window.see("Step 3")
        wait_for("the recovery file", recovery_files)
        window.kill()

        window = self.start()
        window.click_suggested_button()  # Restore
        window.see("Step 3")
        window.keep_screenshot("recovered")

        window.press("F1")
        window.see("Syntax Card")
        window.keep_screenshot("manual")


if __name__ == "__main__":
    unittest.main()
