"""Writing over a file on a share like those of GVfs, which network-share.c imitates."""

import os
import resource

from harness import BUILD, ELIM, FolderTest, cli, environment


class ShareTest(FolderTest):
    def setUp(self):
        super().setUp()
        (self.folder / "share").mkdir()
        self.file = self.write("share/work.svg", "old")

    def export(self, refused, **options):
        env = environment(
            LD_PRELOAD=str(BUILD / "tests" / "libnetwork-share.so"),
            ASAN_OPTIONS="verify_asan_link_order=0",
            SHARE_REFUSES=refused,
        )
        done = cli("export", "-e", ELIM, "-o", self.file, env=env, **options)
        self.assertEqual(os.listdir(self.file.parent), ["work.svg"])
        return done

    def test_a_file_is_saved_over(self):
        for refused in ("nothing", "rename", "create"):
            with self.subTest(refused):
                self.file.write_text("old" * 100000)
                before = self.file.stat().st_ino
                self.assertEqual(self.export(refused).stderr, "")
                self.assertTrue(self.file.read_text().endswith("</svg>\n"))
                # Where the share allows it, a finished file is renamed into place.
                self.assertEqual(self.file.stat().st_ino != before, refused == "nothing")

    def test_a_failed_write_leaves_the_old_file(self):
        done = self.export(
            "create", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
        )
        self.assertIn("File too large", done.stderr)
        self.assertEqual(self.file.read_text(), "old")
