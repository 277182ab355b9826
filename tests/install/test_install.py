"""An installation is valid, speaks three languages, and works wherever it is put."""

import gettext
import json
import os
import re
import subprocess

from harness import BUILD, ELIM, GROWING, ROOT, cli, environment, in_locale
from installed import InstalledTest

APP = "app.matchpoint.Matchpoint"


class InstallTest(InstalledTest):
    def setUp(self):
        super().setUp()
        self.run_tool(
            "meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.folder / "stage"
        )
        (program,) = (self.folder / "stage").glob("**/bin/matchpoint")
        self.configured_program = "/" / program.relative_to(self.folder / "stage")
        self.prefix = program.parents[1].rename(self.folder / "moved here")
        self.share = self.prefix / "share"

    def test_the_main_job(self):
        for unrelated in ("data", "po"):
            (self.prefix / "bin" / unrelated).mkdir()
        self.assert_main_job_runs(self.prefix)

    def test_the_desktop_file_needs_no_path(self):
        entry = (self.share / "applications" / f"{APP}.desktop").read_text()
        self.assertIn(f'Exec="{self.configured_program}" %f', entry)

    def test_output_is_utf8_in_a_legacy_locale(self):
        said = cli(
            *("reduce", "--json", "--max-steps", 2000, "-e", GROWING),
            program=self.prefix / "bin/matchpoint-cli",
            env=environment(**in_locale("fr_FR", "ISO-8859-1")),
        )
        self.assertIn("2000 étapes", json.loads(said.stdout)["why"])

    def test_validators(self):
        self.assertEqual(
            self.run_tool("desktop-file-validate", self.share / "applications" / f"{APP}.desktop"),
            "",
        )
        metainfo = self.share / "metainfo" / f"{APP}.metainfo.xml"
        report = subprocess.run(
            ["appstreamcli", "validate", "--no-net", metainfo], capture_output=True, text=True
        ).stdout
        self.assertIn("Validation", report)
        # The project has no home page.
        self.assertLessEqual(
            set(re.findall(r"^[EW]: \S+ (\S+)", report, re.M)), {"url-homepage-missing"}
        )
        self.run_tool(
            "glib-compile-schemas", "--strict", "--dry-run", self.share / "glib-2.0" / "schemas"
        )
        self.run_tool(
            "rsvg-convert",
            "-o",
            "icon.png",
            self.share / "icons" / "hicolor" / "scalable" / "apps" / f"{APP}.svg",
        )
        self.run_tool("update-mime-database", self.share / "mime")
        self.assertIn("application/x-ppctrace:*.ppctrace", (self.share / "mime/globs2").read_text())
        for name in ("matchpoint", "matchpoint-cli"):
            page = self.run_tool(
                "man", "--warnings", "--no-hyphenation", "-l", self.share / "man/man1" / f"{name}.1"
            )
            self.assertIn("Pure Pattern Calculus", " ".join(page.split()))
            self.assertNotIn("warning", page)

    def test_completion(self):
        def complete(*words):
            script = (
                'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); '
                '_matchpoint_cli; echo "${COMPREPLY[@]}"'
            )
            return self.run_tool(
                "bash",
                "-c",
                script,
                "bash",
                self.share / "bash-completion/completions/matchpoint-cli",
                self.prefix / "bin" / "matchpoint-cli",
                *words,
            ).split()

        self.assertEqual(complete("e"), ["equal", "export"])
        self.assertEqual(complete("reduce", "--ma"), ["--max-steps"])
        self.assertEqual(complete("reduce", "--strategy", "f"), ["full-development"])

    def test_translations(self):
        for language, explained, standing in [
            ("es", "Ambos cálculos coinciden", "Paso 0 · 2 redexes"),
            ("fr", "Les deux calculs concordent", "Étape 0 · 2 rédex"),
        ]:
            speaking = self.speaking(language)
            program = self.prefix / "bin" / "matchpoint-cli"
            arguments = ["step", "-e", ELIM, "--at", "1", "--explain"]
            said = self.run_tool(program, *arguments, env=environment(**speaking))
            self.assertIn(explained, said)

            # A decimal comma must not reach a file format.
            self.run_tool(
                program,
                "export",
                "-e",
                ELIM,
                "--what",
                "graph",
                "-o",
                "out.tex",
                env=environment(**speaking),
            )
            self.run_tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "out.tex")

            app = self.start(program=self.prefix / "bin" / "matchpoint", **speaking)
            app.find(standing)
            catalogue = gettext.translation("matchpoint", self.share / "locale", [language])
            for name in sorted(os.listdir(ROOT / "data" / "lessons"))[::8]:
                note = re.findall(r"^--\| (.*)", (ROOT / "data/lessons" / name).read_text(), re.M)
                translated = catalogue.gettext(" ".join(note[1:]))
                self.assertNotEqual(translated, " ".join(note[1:]))
                app.act("open-example", repr(name))
                app.find(translated)
            app.kill()
