"""Marking folders and zip files, and the downloads of course platforms."""

import csv
import io
import json
import os
import struct
import subprocess
import unittest
import zipfile

from harness import CLI, ROOT, SANITIZED, FolderTest, answers, cli

SHEET = ROOT / "data/homework/first-sheet.ppc"
BLANK = SHEET.read_text()
RIGHT = (ROOT / "data/homework/first-sheet-solution.ppc").read_text()
EIGHT = RIGHT.replace("-> y b", "-> b y")
TRACE = json.dumps({"format": "matchpoint-exploration", "version": 1, "term": 1, "source": RIGHT})
PDF = b"%PDF-1.4\n\0\1"
MAC_JUNK = {"__MACOSX/._sheet.ppc": b"\0\5\26\7", "._sheet.ppc": b"\0\5", ".DS_Store": b"\0"}


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, contents in files.items():
            archive.writestr(name, contents)
    return out.getvalue()


def altered(archive, offset, layout, value):
    """With another value in a field of the first file's entry in the zip file's directory."""
    data = bytearray(archive)
    struct.pack_into(layout, data, data.index(b"PK\1\2") + offset, value)
    return bytes(data)


def nested(depth):
    return zipped({"a.ppc": RIGHT} if depth == 1 else {"inner.zip": nested(depth - 1)})


class ClassTest(FolderTest):
    def unpacked(self, name, files):
        for path, contents in files.items():
            (self.folder / name / path).parent.mkdir(parents=True, exist_ok=True)
            self.write(f"{name}/{path}", contents)
        return self.folder / name

    def table(self, *arguments):
        done = cli("mark", SHEET, *arguments, "--csv")
        return list(csv.DictReader(io.StringIO(done.stdout.removeprefix("\ufeff"))))

    def marks(self, files, *columns):
        """The same rows must come of the folder, of its zip file, and of either in one more."""
        wrapped = {f"Homework 1/{name}": contents for name, contents in files.items()}
        tables = [
            self.table("--class", download)
            for download in (
                self.unpacked("plain", files),
                self.write("plain.zip", zipped(files)),
                self.write("wrapped", zipped({**wrapped, **MAC_JUNK})),
                self.unpacked("wrapped-zip", {"all.zip": zipped(files)}),
            )
        ]
        rows = [[tuple(row[column] for column in columns) for row in table] for table in tables]
        self.assertEqual(rows[1:], rows[:1] * 3)
        return rows[0]

    def test_a_submission_may_be_a_folder_or_a_zip_file(self):
        for number, files in enumerate(
            [
                {"sheet.ppc": RIGHT, **MAC_JUNK},
                {"work/deep/Answers.PPC": RIGHT, "README.txt": "Hello", "scan.pdf": PDF},
                {"a.ppctrace": TRACE},
                {"a.ppc": RIGHT, "a.ppctrace": TRACE, "a.ppc~": EIGHT},
                {"a.ppc": BLANK, "b.ppc": RIGHT, "c.ppc": BLANK},
                {"sheet.ppc.txt": RIGHT.encode("utf-16")},
                {"inner.zip": nested(2)},
            ]
        ):
            with self.subTest(list(files)):
                both = self.unpacked(str(number), files), self.write("a.ZIP", zipped(files))
                self.assertEqual([row["points"] for row in self.table(*both)], ["10", "10"])

    def test_moodle(self):
        files = {
            "Ana Muñoz_101_assignsubmission_file/sheet.ppc": RIGHT,
            "Ana Muñoz_101_assignsubmission_onlinetext/onlinetext.html": "<p>Hello</p>",
            "Ana Muñoz_102_assignsubmission_file_/hw.zip": zipped({"a.ppc": EIGHT, **MAC_JUNK}),
            "Bo_Li_103_assignsubmission_file_sheet.ppc": RIGHT,
            "Bo_Li_103_assignsubmission_file_scan.pdf": PDF,
            "Cy_104_assignsubmission_onlinetext/onlinetext.html": "<p>Sorry</p>",
        }
        self.assertEqual(
            self.marks(files, "student", "id", "points", "status"),
            [
                ("Ana Muñoz", "101", "10", "marked"),
                ("Ana Muñoz", "102", "8", "marked"),
                ("Bo_Li", "103", "10", "marked"),
                ("Cy", "104", "", "unread"),
            ],
        )

    def test_canvas(self):
        files = {
            "libo_LATE_12_90002_sheet-1.ppc": EIGHT,
            "ruizana_11_90001_my_sheet.ppctrace": TRACE,
            "ruizana_11_90003_notes.pdf": PDF,
            "ruizana_11_text.html": "<p>Hello</p>",
        }
        self.assertEqual(
            self.marks(files, "student", "id", "points"),
            [("libo", "12", "8"), ("ruizana", "11", "10")],
        )

    def test_gradescope(self):
        files = {
            "submission_7/sheet.ppc": RIGHT,
            "submission_8/sheet.ppc": EIGHT,
            "submission_metadata.yml": "---\nsubmission_8:\n  :submitters:\n"
            "  - :name: 'Bo O''Li'\n    :sid: '012'\n  - :sid: 13\n    :name: Cy\n"
            "  :history:\n  - :name: Another\nsubmission_7:\n  :submitters:\n  - :name: Ana\n",
        }
        self.assertEqual(
            self.marks(files, "file", "student", "id", "points"),
            [("submission_7", "Ana", "", "10"), ("submission_8", "Bo O'Li, Cy", "012, 13", "8")],
        )

    def test_a_file_a_folder_or_a_zip_file_for_each_student(self):
        files = {"ana.ppc": RIGHT, "Bo/a.ppc": EIGHT, "cy.zip": nested(1), SHEET.name: BLANK}
        self.assertEqual(
            self.marks({**files, "Thumbs.db": b"\0"}, "file", "points"),
            [("ana.ppc", "10"), ("Bo", "8"), ("cy.zip", "10")],
        )

    def test_a_folder_with_the_name_of_a_known_file(self):
        files = {"ana.ppc": RIGHT, "submission_metadata.yml/a": "", f"{SHEET.name}/a.ppc": EIGHT}
        self.assertEqual(
            self.marks(files, "file", "points"), [("ana.ppc", "10"), (SHEET.name, "8")]
        )

    def test_the_student_comes_first_in_a_row(self):
        download = self.write("all.zip", zipped({"Ana_12_assignsubmission_file/a.ppc": RIGHT}))
        (row,) = self.table("--class", download)
        self.assertEqual(list(row.items())[:2], [("student", "Ana"), ("id", "12")])

    def test_a_class_of_one(self):
        self.assertEqual(self.marks({"ana/a.ppc": RIGHT}, "file", "points"), [("ana", "10")])

    def test_odd_names_in_a_zip_file(self):
        download = zipped({"ana\\a.ppc": RIGHT, "./bo//a.ppc": RIGHT, "../../cy.ppc": RIGHT})
        old = zipped({"JosX.ppc": RIGHT}).replace(b"JosX", "José".encode("cp437"))
        rows = self.table("--class", self.write("a", download), "--class", self.write("b", old))
        self.assertEqual(
            [(row["file"], row["points"]) for row in rows],
            [("ana", "10"), ("bo", "10"), ("cy.ppc", "10"), ("José.ppc", "10")],
        )

    def test_one_bad_entry_loses_only_its_own_marks(self):
        good = zipped({"a.ppc": RIGHT})
        bad = {
            "cut.zip": (good[:-30], "its end is missing"),
            "checksum.zip": (altered(good, 16, "<I", 1), "damaged"),
            "understated.zip": (altered(good, 24, "<I", 100), "damaged"),
            "locked.zip": (altered(good, 8, "<H", 1), "password"),
            "method.zip": (altered(good, 10, "<H", 9), "unusual method"),
            "huge.zip": (altered(good, 24, "<I", 1 << 31), "limit of 64 MB"),
            "sum.zip": (zipped({"a.ppc": RIGHT, **dict.fromkeys("bc", bytes(33 << 20))}), "64 MB"),
            "zips.zip": (nested(4), "zip files are nested deeper than the limit of 3"),
            "folders.zip": (zipped({"a/" * 5000 + "a.ppc": RIGHT}), "deeper than the limit of 16"),
            "many.zip": (zipped({f"{n}.ppc": "" for n in range(1001)}), "limit of 1000 files"),
            "two.zip": (zipped({"a.ppc": RIGHT, "b.ppc": EIGHT}), "answers (a.ppc, b.ppc)"),
            "junk.zip": (zipped(MAC_JUNK), "holds no file"),
            "scan.pdf": (PDF, "only scan.pdf"),
            "binary.ppc": (b"\1\2\3", "not a text file"),
        }
        files = {"right.zip": good, **{name: contents for name, (contents, _) in bad.items()}}
        rows = self.marks(files, "file", "status", "points", "beta", "max_points")
        self.assertEqual(
            sorted(rows),
            sorted([("right.zip", "marked", "10", "1", "10")]
                   + [(name, "unread", "", "", "10") for name in bad]),
        )
        for grade in answers("mark", SHEET, "--class", self.folder / "plain.zip"):
            if grade["file"] in bad:
                self.assertIn(bad[grade["file"]][1], grade["why"])
                self.assertEqual((grade["status"], grade["holds"]), ("unread", False))

    def test_a_link_is_not_followed(self):
        download = self.unpacked("class", {"ana/a.ppc": RIGHT, "bo/a.pdf": PDF})
        os.symlink("../ana/a.ppc", download / "bo/a.ppc")
        ana, bo = self.table("--class", download)
        self.assertEqual((ana["points"], bo["points"]), ("10", ""))
        self.assertIn("symbolic link", bo["why"])

    def test_the_summary(self):
        files = {"a.ppc": RIGHT, "b.ppc": EIGHT, "c.ppc": EIGHT, "d.pdf": PDF}
        download = self.unpacked("class", files)
        table = cli("mark", SHEET, "--class", download)
        summary = cli("mark", SHEET, "--class", download, "--csv").stderr
        self.assertEqual((table.returncode, table.stderr), (1, ""))
        self.assertTrue(table.stdout.endswith("\n\n" + summary))
        self.assertRegex(table.stdout, r"d\.pdf( +\?){6} +unread")
        self.assertIn("3 submissions are marked, with a mean of 8.67 points of 10.", summary)
        self.assertIn("1 submission could not be read", summary)
        self.assertRegex(summary, r"\nbeta +3/3 \(100%\) +0\ncapture +1/3 \(33%\) +0\n")

    def test_a_download_that_cannot_be_used(self):
        for arguments, why in [
            ([self.folder / "missing.zip"], "No such file"),
            ([SHEET], "not a zip file"),
            ([self.write("junk.zip", zipped(MAC_JUNK))], "holds no submission"),
            ([self.folder, "--gradescope"], "one submission"),
        ]:
            done = cli("mark", SHEET, "--class", *arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(why, done.stderr)

    @unittest.skipIf(SANITIZED, "the sanitizers bring libraries of their own")
    def test_the_other_commands_do_not_load_libzip(self):
        self.assertNotRegex(subprocess.check_output(["ldd", CLI], text=True), "libzip|libgio")
