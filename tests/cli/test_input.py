"""Files as people save them, and what is said about their mistakes."""

import codecs
import re
import unicodedata
import unittest

from harness import answer, answers, cli

TEXT = "año = \\x. x\n-- ¿qué?\naño ^a\n  ^b\n"
DB = r"(\_1 ^1_1. 1_1) ^1_1 ^2_1"


def places(stderr, kind):
    return [tuple(map(int, found)) for found in re.findall(rf":(\d+):(\d+): {kind}: ", stderr)]


class EncodingTest(unittest.TestCase):
    def test_encodings_and_line_ends(self):
        for line_end in ("\n", "\r\n", "\r", "\u2028"):
            text = TEXT.replace("\n", line_end)
            for encoding, mark in [
                ("utf-8", b""),
                ("utf-8", codecs.BOM_UTF8),
                ("utf-16-le", b""),
                ("utf-16-le", codecs.BOM_UTF16_LE),
                ("utf-16-be", b""),
                ("utf-16-be", codecs.BOM_UTF16_BE),
                ("utf-32-le", codecs.BOM_UTF32_LE),
            ]:
                with self.subTest(line_end=line_end, encoding=encoding, mark=mark):
                    shown = answer("show", "-", stdin=mark + text.encode(encoding))
                    self.assertEqual(shown["term"]["db"], DB)

    def test_windows_1252_is_read_and_named(self):
        self.assertEqual(answer("show", "-", stdin=TEXT.encode("cp1252"))["term"]["db"], DB)
        self.assertIn("Windows-1252", cli("show", "-", stdin=TEXT.encode("cp1252")).stderr)

    def test_comments_in_gbk_and_shift_jis(self):
        for comment, encoding, name in [
            ("恒等函数，返回参数", "gbk", "GBK"),
            ("函数 notes", "gbk", "GBK"),
            ("恒等関数の表示", "shift_jis", "Shift JIS"),
            ("ソース表", "shift_jis", "Shift JIS"),
            ("。", "shift_jis", "Shift JIS"),
            ("élémentaire, créée, l’idée", "cp1252", "Windows-1252"),
        ]:
            with self.subTest(comment):
                text = f"-- {comment}\r\n(\\x. x) ^a # {comment}\r\n  ^b\r\n".encode(encoding)
                self.assertEqual(answer("show", "-", stdin=text)["term"]["db"], DB)
                self.assertIn(f"was read as {name}", cli("show", "-", stdin=text).stderr)
        self.assertEqual(cli("show", "-", stdin="一些函数 x".encode("gbk")).returncode, 2)

    def test_what_is_damaged_is_refused(self):
        for contents, why in [
            ("λx. x\na".encode() + b"\xf1o", ":2:2: error: this byte is not UTF"),
            (b"a\n b\0", ":2:3: error: this is not a text file"),
            (codecs.BOM_UTF16_LE + b"a\0\0\xd8b\0", "not valid UTF-16LE"),
            ("λx. x".encode("cp1252", "replace"), "If this was λ"),
            ("λx. x".encode().decode("cp1252").encode(), "another encoding"),
        ]:
            done = cli("show", "-", stdin=contents)
            self.assertEqual(done.returncode, 2)
            self.assertIn(why, done.stderr)

    def test_spellings(self):
        for typed, plain in [
            (unicodedata.normalize("NFD", "λaño. año ŷ"), r"\año. año ^y"),
            ("ĉons â x̂₁ ấ", "^cons ^a ^x1 ^á"),
            ("λ𝑓 ℎ. 𝑓 𝛼", r"\f h. f α"),
            ("x′ x″ x’ x´", "x' x'' x' x'"),
            ("ﬁx\u00a0a\u00adb", "fix ab"),
            ("λx –> x", r"\x. x"),
            ("² ¹0", "^2 ^10"),
            ("（ａ）", "a"),
        ]:
            with self.subTest(typed):
                self.assertEqual(answer("show", "-e", typed), answer("show", "-e", plain))


class LayoutTest(unittest.TestCase):
    def test_where_statements_end(self):
        for text, terms in [
            ("a\nb", ["a", "b"]),
            ("a\n b\n c\nd", ["a b c", "d"]),
            ("(a\nb) c\nd", ["a b c", "d"]),
            ("k =\na\nk", ["a"]),
            ("\\x.\nx\nb", [r"\[x] ^x. x", "b"]),
            ("a # b\n\n\n c", ["a c"]),
            ("let a = b\nc = a\nin c", [r"(\[a] ^a. (\[c] ^c. c) a) b"]),
            ("\\rec free. rec free", [r"\[rec] ^rec. \[free] ^free. rec free"]),
        ]:
            with self.subTest(text):
                self.assertEqual([s["term"]["named"] for s in answers("show", "-e", text)], terms)

    def test_sugar(self):
        for sugared, plain in [
            ("rec f = ^c f; f", r"(\g. (\x. g (x x)) (\x. g (x x))) (\f. ^c f)"),
            ("rec f = ^c f; g = f*; g", r"(\x. (\f. ^c f) (x x)) (\x. (\f. ^c f) (x x))"),
            (r"\[] x. z | r", r"\u. (\[] x. \v. z) u (r u)"),
            (r"a = \[] ^a. y; a | r", r"\[] ^a. y | r"),
            (r"\ (\_0 ^2. 2 | 1)", r"\y. (\[] ^x1. y | y)"),
            (r"i = \x. x; \ i 1", r"\y. (\x. x) y"),
        ]:
            self.assertTrue(answer("equal", sugared, plain)["equal"], sugared)


class DiagnosticTest(unittest.TestCase):
    def test_form(self):
        self.assertEqual(
            cli("show", "-e", "λα. (α ŷ").stderr,
            "<text>:1:5: error: the ( at column 5 is never closed\n"
            "  λα. (α ŷ\n      ^\n  Add the missing ).\n",
        )

    def test_an_arrow_in_a_bracket(self):
        for text, message in [
            (r"(\z. ^g z ^b -> ^g ^b", "the ( at column 1 is never closed"),
            (r"(\z. z) ((\y. y) a ->* (\y. y) a", "the ( at column 9 is never closed"),
            (r"f (a -> (b))", "“->” is not expected here"),
        ]:
            self.assertIn(message, cli("check", "-e", text).stderr)

    def test_several_errors(self):
        done = cli("show", "-e", "a = (x\nb = \\x x\nc = \\[y,y] ^y. y\nb c )\n\\ 0\nb")
        self.assertEqual(places(done.stderr, "error"), [(1, 5), (2, 9), (3, 9), (4, 5), (5, 3)])
        self.assertEqual((done.returncode, done.stdout), (2, ""))

    def test_a_huge_line_shows_only_the_surroundings(self):
        done = cli("show", "-", stdin=b"a " * 50000 + b"$" + b" b" * 50000)
        self.assertEqual(places(done.stderr, "error"), [(1, 100001)])
        self.assertLess(len(done.stderr), 400)
        excerpt, caret = done.stderr.splitlines()[1:3]
        self.assertEqual(excerpt[caret.index("^")], "$")

    def test_errors(self):
        for text, why in [
            ("x\u200by", "zero-width space"),
            ("^ŷ", "two hats"),
            (r"\[^x] ^x. x", "without hats"),
            (r"\[x]. x", "pattern is missing"),
            ("f (let a = b)", "has no “in”"),
            ("f = g = x", "Write a definition as"),
            ("a free", "keyword"),
            ("f = a; f*", "can take a *"),
            (r"\[x] ^c ^x. _", "nothing refers to"),
            ("^a = b", "matchable cannot be defined"),
            ("a — note", "two hyphens"),
            (r"\_2000000000 ^1. 1", "at most"),
            ("2x", "neither an index"),
        ]:
            done = cli("show", "-e", text)
            self.assertEqual(done.returncode, 2, text)
            self.assertIn(why, done.stderr)

    def test_warnings(self):
        for text, place, why in [
            ("a = ^x\na = ^y\na", (2, 1), "defined twice"),
            ("b\nb = ^x", (1, 1), "only further down"),
            ("f = \\x. f x\nf", (1, 9), "rec f"),
            ("^cons ^a Nil", (1, 10), "^Nil"),
            (r"\xy. x", (1, 6), "single name xy"),
            (r"\a. aa", (1, 5), "not an application"),
            (r"\[x,y] ^x. x", (1, 1), "never bind y"),
            (r"\x. x | \[] ^a. ^b", (1, 9), "never be reached"),
            (r"\[x] ^c ^x. x | \[] ^d. ^d | \[] ^c ^a. ^b", (1, 30), "never be reached"),
            ("^pair x̂ŷ", (1, 7), "circumflex inside"),
        ]:
            with self.subTest(text):
                done = cli("show", "-e", text)
                self.assertEqual((done.returncode, places(done.stderr, "warning")), (0, [place]))
                self.assertIn(why, done.stderr)

    def test_no_false_warnings(self):
        for text in [
            "M N",
            r"\x. f x",
            "free Nil; Nil",
            r"\[x] ^c ^x ^x. x | \[] ^c ^a ^b. ^b",
            r"\fenêtre. fenêtre",
            r"\x1. x",
        ]:
            self.assertEqual(cli("show", "-e", text).stderr, "")
