"""What the Python tests share: where things are, and how to run the command line."""

import fcntl
import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
BUILD = Path(os.environ.get("MATCHPOINT_BUILD", ROOT / "build"))
CLI = str(BUILD / "matchpoint-cli")
SANITIZED = os.environ.get("MATCHPOINT_SANITIZED") == "1"
# What GLib and the sanitizers write when they find a fault.
FAULT = "CRITICAL|Sanitizer|runtime error:"

ELIM = "elim = \\[x] ^x. \\[y] x ^y. y\none  = \\[z] ^z. ^c z ^n\nelim one (one ^a)\n"
OMEGA = r"(\x. x x) (\x. x x)"
GROWING = r"(\x. x x x) (\x. x x x)"
Y = "Y = \\f. (\\x. f (x x)) (\\x. f (x x))\n"
CHURCH = "two = \\f x. f (f x)\nthree = \\f x. f (f (f x))\n"


def environment(**changes):
    return {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "", **changes}


def cli(*arguments, stdin=b"", env=None, program=CLI, **options):
    """Runs matchpoint-cli. A sanitizer's report or a crash fails the test."""
    done = subprocess.run(
        [program, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        env=env or environment(),
        check=False,
        **options
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert done.returncode in range(4), done.stderr
    assert not re.search(FAULT, done.stderr), done.stderr
    return done


def answers(*arguments, **options):
    done = cli(*arguments, "--json", **options)
    assert done.stdout, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def answer(*arguments, **options):
    (only,) = answers(*arguments, **options)
    return only


def in_locale(name, encoding):
    """The variables for a locale. It takes seconds to make, so it is kept in the build folder."""
    folder = BUILD / "locales"
    locale = folder / f"{name}.{encoding}"
    folder.mkdir(exist_ok=True)
    with open(f"{locale}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not locale.exists():
            subprocess.run(["localedef", "-i", name, "-f", encoding, f"{locale}.new"], check=True)
            os.rename(f"{locale}.new", locale)
    return {"LOCPATH": str(folder), "LC_ALL": locale.name}


def rows(name):
    with open(DATA / name, encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


class FolderTest(unittest.TestCase):
    """A test with a folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def speaking(self, language):
        """The variables for en, es or fr. Newer C libraries ignore LANGUAGE without a locale."""
        return in_locale({"en": "en_GB", "es": "es_ES", "fr": "fr_FR"}[language], "UTF-8")

    def write(self, name, contents):
        path = self.folder / name
        path.write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return path
