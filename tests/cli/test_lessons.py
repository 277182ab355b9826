"""Every lesson reads without a warning, has a term to click, and states only what is true."""

import re
import unittest

from harness import ROOT, answers, cli

LESSONS = sorted((ROOT / "data" / "lessons").glob("[0-9]*.ppc"))


class LessonTest(unittest.TestCase):
    def test_lessons(self):
        self.assertGreaterEqual(len(LESSONS), 12)
        resources = (ROOT / "data" / "matchpoint.gresource.xml").read_text()
        for lesson in LESSONS:
            with self.subTest(lesson.name):
                done = cli("check", lesson)
                self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
                matches = answers("show", lesson)[-1]["matches"]
                self.assertTrue(any(match["result"] != "wait" for match in matches))
                self.assertRegex(lesson.read_text(), re.compile(r"\A(--\| .*\n){2,}"))
                self.assertIn(lesson.name, resources)
