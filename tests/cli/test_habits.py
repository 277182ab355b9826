"""Terms as textbooks, LaTeX and other tools write them."""

import re
import unittest

from harness import OMEGA, ROOT, FolderTest, answer, answers, cli, rows


def verdicts(text, *options):
    return [ruling["holds"] for ruling in answers("check", "-e", text, *options)]


def shown(text, *options):
    return [term["term"]["named"] for term in answers("show", "-e", text, *options)]


class RowsTest(unittest.TestCase):
    # What each row's message must convey, in the words that we use.
    WORDS = {
        "pq is one name; write p q, or %use letters": "Write p q, or %use letters",
        "pq and qp are single names": "qp is free: the binder binds the single name pq",
        "KI is one name, made of the definitions K and I": "Write K I,",
        "write K u v; it does not advise a hat": "Write K u v,",
        "2 is a free index, not a numeral; %use numerals": "2 is a free index, not a numeral",
        "11 is one free index; write 1 1": "Write 1 1,",
        "line 1 is a claim, and defines nothing": "1:3: warning: this is a claim",
        r"Box is a bound variable here; the pattern is \[v] ^Box ^v": r"written \[v] ^Box ^v",
        "swpa is free; swap is defined": "swpa is a free variable, though swap is defined",
        "---> starts a comment, so this claim is not checked": "this arrow starts a comment",
        "a number cannot be a name; try c1, or %use numerals": "a number cannot be a name",
        "at the 1 on line 3, not that the let has no in": "3:3: error: a number cannot",
        "this is an η-step, which the calculus lacks": "η-step, which the calculus lacks",
        "the step is right, but an eval must end in a normal form": "must end in a normal form",
    }

    def test_rows(self):
        for row in rows("habits.jsonl"):
            with self.subTest(row["input"]):
                self.check_row(row, cli(row["command"], "-e", row["input"]))

    def check_row(self, row, done):
        if "reading it is right too" in row.get("error", ""):
            row = {"input": row["input"], "result": "^a"}
        message = row.get("warns") or row.get("error")
        if message:
            self.assertIn(self.WORDS.get(message, message), done.stderr)
            self.assertEqual(done.returncode, 2 if "error" in row else 0)
        else:
            self.assertEqual(done.stderr, "")
        if "result" in row:
            reduct = answer("reduce", "-e", row["input"])["term"]["named"]
            self.assertTrue(answer("equal", reduct, row["result"])["equal"])
        if "holds" in row:
            self.assertEqual(verdicts(row["input"]), row["holds"])
        if "why" in row:
            self.assertIn(self.WORDS.get(row["why"], "have a common reduct"), done.stdout)


class TextbookTest(unittest.TestCase):
    def test_what_meant_something_keeps_its_meaning(self):
        for text, terms in [
            ("claim eval conf", ["claim eval conf"]),
            ("eval = ^a; eval x", ["^a x"]),
            ("eval := ^a; eval", ["^a"]),
            (r"\lambda x. lambda x", [r"\[lambda] ^lambda. \[x] ^x. lambda x"]),
            (r"\to hat. hat to", [r"\[to] ^to. \[hat] ^hat. hat to"]),
            ("\\to\n  x. to", [r"\[to] ^to. \[x] ^x. to"]),
            (r"\[x] lambda y. x", [r"\[x] lambda y. x"]),
            (r"\(1 1)", [r"\[x] ^x. x x"]),
            (r"\β →β β", [r"\[β] ^β. β β"]),
            ("β = ^a\nf =β x\nf", ["^a x"]),
            ("a -- \\lambda x.\\, $x$ {- \nb", ["a", "b"]),
            ("let a = ^b\nlet c = a in c", [r"(\[c] ^c. c) ^b"]),
        ]:
            with self.subTest(text):
                self.assertEqual(shown(text), terms)
        self.assertEqual(verdicts("(λp.p) (β y) →β y"), [True])

    def test_ordinary_names_are_not_warned_of(self):
        for text in [
            r"\n. nil",
            r"\f x. foo",
            r"\a. add a a",
            r"\n. eq n m",
            "num1 = ^a; num2",
            "arg = ^a; args",
            "%use prelude\nK = ^a; K M N",
            r"\True False. True",
            "id = λ1; id 2",
            "λ 12_1",
            "x\n\n-----> a heading\ny",
            "a = ^x\n; b = a\n; b",
        ]:
            self.assertEqual(cli("show", "-e", text).stderr, "", text)

    def test_patterns(self):
        for text, result in [
            (r"(\[] ^c _ _. ^a) (^c x y)", "^a"),
            (r"(\[_,t] ^c _ ^t. t) (^c x y)", "y"),
            (r"(\_1 ^2 _ ^1. 1) (^1 2 3)", "x3"),
            (r"(\[x] ((\[] _. ^k) ^a) ^x _. x) (^k a b)", "a"),
            (r"(^c ^x \to_{x} x)\;(\hat c\,a)", "a"),
        ]:
            self.assertEqual(answer("reduce", "-e", text)["term"]["named"], result, text)

    def test_arrows(self):
        redex = r"(\x. x) ((\y. y) a)"
        for arrow in ["→*β", "→β*", "↠β", "->^*", "→ᵦ*", "=β", "=_β", "≡β", "=*>", "=~>", "=p*>"]:
            self.assertEqual(verdicts(f"{redex} {arrow} a\n{redex} {arrow} b"), [True, False])
        chain = rf"a =β {redex} →α (\z. z) ((\y. y) a) →β a"
        self.assertEqual(verdicts(chain), [True, True, False])
        self.assertEqual(verdicts(rf"{OMEGA} =β a"), [False])

    def test_named_claims_and_gaps(self):
        text = "conf 1.a (2 points):\n(\\x. x) a\n-> ... -> a\neval b: a -> ...\neval c: (\\x. x) a"
        self.assertEqual(
            [(r["name"], r["line"], r["holds"]) for r in answers("check", "-e", text)],
            [("1.a", 3, False), ("b", 4, False), ("c", 5, False)],
        )
        for text, why in [
            ("claim a (two points): x == x", "parentheses"),
            ("... -> a", "A gap stands"),
            ("a -> ... -> ... -> b", "A gap stands"),
            ("%use words\nx", "%use cannot be “words”"),
            ("%use\nx", "%use cannot be"),
            ("%use numerals\n99999999999", "limit"),
            ("f $ x", "$"),
            ("\\lambda x.\\,x \\label{a\na -> b", "this LaTeX command"),
            (r"\lambda x.\,\frac{x}{x}", "1:13: error: this LaTeX command"),
        ]:
            done = cli("check", "-e", text)
            self.assertEqual(done.returncode, 2, text)
            self.assertIn(why, done.stderr)

    def test_uses(self):
        self.assertEqual(shown("xy'z₁", "--use", "letters"), ["x y' z1"])
        longest_first = "free nil\nab = ^c\nabc = ^d\nabcab^nil\n%use letters"
        self.assertEqual(shown(longest_first), ["^d ^c ^nil"])
        both = ["--use=letters", "--use=indices-from-0"]
        self.assertTrue(answer("equal", "λxy.yx", "λλ01", *both)["equal"])
        self.assertIn("  12\n", cli("reduce", "-e", "mul 3 4", "--use", "numerals,prelude").stdout)
        self.assertIn(
            "λ0 1\nFree indices: 0 = a",
            cli("show", "-e", r"\x. x a", "--classic", "--use", "indices-from-0").stdout,
        )
        self.assertIn("--use cannot be", cli("show", "-e", "x", "--use", "x").stderr)

    def test_the_prelude(self):
        claims = """S K K a ->* a; B f g a ->* f (g a); C f a b ->* f b a; W f a ->* f a a
Y f =β f (Y f); Ω -> Omega; if (and true (not false)) a b ->* a; or false false ->* false
fst (pair a b) ->* a; snd (pair a b) ->* b; succ 2 ->* 3; pred 3 ->* 2; pred 0 ->* 0
plus 2 3 ->* 5; sub 5 2 ->* 3; mul 2 3 ->* 6; pow 2 3 ->* 8; iszero 0 ->* true
iszero 1 ->* false"""
        self.assertEqual(verdicts(claims, "--use", "prelude,numerals"), [True] * 19)

    def test_strategies_by_their_textbook_names(self):
        for strategy, status in [("normal", "normal"), ("applicative", "cycle")]:
            run = answer("reduce", "-e", rf"(\x. a) ({OMEGA})", "--strategy", strategy)
            self.assertEqual(run["status"], status)


class LatexTest(FolderTest):
    def test_pastes(self):
        for latex, plain in [
            (
                r"\textcolor[HTML]{0069A8}{\lambda_{[x]}}\,\widehat{x}\;\widehat{\mathit{nil}}.\,"
                r"\underline{(\mathrm{upd}\;x_{1}{}')}\;{\mid}\;\lambda y.\allowbreak y",
                r"\[x] ^x ^nil. upd x1' | \y. y",
            ),
            (r"\lambda_{2}\,\widehat{1}_{2}\;\hat 1_1.\,1_{1}", r"\_2 ^1_2 ^1_1. 1_1"),
            (r"\lambda\alpha\beta.\beta\alpha_1", r"\α β. β α1"),
            (r"\lambda.\lambda.2", r"\\2"),
            ("\\[\n \\left(\\lambda x.x\\right) % why\n\\mathsf{a}b\n\\]", r"(\x. x) a b"),
            (r"\text{\itshape a\~{n}o\_b}\;\tikz[remember picture]\coordinate(m1);y", "año_b y"),
            ("$\\begin{array}[t]{@{}l@{}}\nf\\\\\n\\hspace*{1.5em}a\\end{array}$", "f a"),
            ("I = \\x. x\n$I\\;{}^{\\bullet}a$", r"(\x. x) a"),
        ]:
            with self.subTest(latex):
                self.assertEqual(shown(latex), shown(plain))

    def test_a_derivation_keeps_its_lines(self):
        text = r"""\begin{align*}
I &= \lambda x.\,x \\
I\,(I\,a) &\to_\beta I\,a && \text{the outer one} \\
  &\to^{*} a \\
  &\Rightarrow b
\end{align*}"""
        self.assertEqual(
            [(r["line"], r["holds"]) for r in answers("check", "-e", text)],
            [(3, True), (4, True), (5, False)],
        )

    def test_stacked_notations_and_small_print(self):
        text = r"""\noindent{\fontsize{8}{9.5}\selectfont\setlength\jot{2pt}\begin{tabular}{@{}l@{}}
$\begin{aligned}
 & (\lambda x.\,x)\;a \\
 & (\lambda_{1}\,\widehat{1}_{1}.\,1_{1})\;1_{1} \\[0.2em]
\to{} & a &\quad& \text{\scriptsize the reason} \\
 & 1_{1}
\end{aligned}$\\
\scalebox{0.8}{Free indices: 1 = a}
\end{tabular}}"""
        self.assertEqual(verdicts(text), [True])

    def test_our_own_export(self):
        lesson = ROOT / "data/lessons/welcome.ppc"
        for options in [[], ["--no-arrows"], ["--notation", "db"]]:
            cli("export", lesson, "-o", self.folder / "trace.tex", *options)
            rulings = answers("check", self.folder / "trace.tex")
            self.assertEqual([ruling["holds"] for ruling in rulings], [True] * 4)

    def test_our_own_export_with_numerals(self):
        path = self.folder / "trace.tex"
        cli("export", "-e", "K 2 a", "--use", "numerals,prelude", "--no-arrows", "-o", path)
        self.assertIn(r"\lceil 2\rceil", path.read_text())
        rulings = answers("check", path, "--use", "numerals,prelude")
        self.assertEqual([ruling["holds"] for ruling in rulings], [True] * 2)


class ElsaTest(FolderTest):
    FILE = r"""{- Booleans,
   as functions -}
let YES = \a b -> a   --> a comment
   let NO = \in free -> free
let FLIP = \p# ->
p#
NO YES

eval flip_yes
  : FLIP YES
  =d> (\p# -> p# NO YES) YES  {- unfolded -}
  =b> YES NO
YES
  =n*:s> NO

conf back : NO <b= (\x -> x) NO <*= YES
eval last : NO
"""

    def test_a_file(self):
        done = cli("check", self.write("bool.lc", self.FILE))
        self.assertEqual(done.stderr, "")
        self.assertEqual(
            re.findall(r":(\d+): (.) (\w+)", done.stdout),
            [("11", "✓", "flip_yes"), ("12", "✓", "flip_yes"), ("14", "✓", "flip_yes")]
            + [("16", "✓", "back"), ("16", "✗", "back"), ("17", "✓", "last")],
        )

    def test_a_term_can_be_added_for_stepping(self):
        self.assertEqual(answer("reduce", "-e", self.FILE + "\nFLIP NO u v")["term"]["named"], "u")

    def test_what_each_arrow_asks(self):
        term = r"(\x -> b) ((\y -> y) a)"
        for link, holds, why in [
            ("=n> b", True, "One step"),
            ("=p> b", False, "leftmost-innermost takes the redex at position 2"),
            (r"=p> (\x -> b) a", True, "One step"),
            (r"=n*> (\x -> b) a", False, "never gives"),
            (r"=~> (\x -> b) a", False, "must end in a normal form"),
            (r"=b:s> (\x -> b) a", False, "must end in a normal form"),
            (r"=b:w> (\x -> b) a", False, "weak normal form"),
            (r"=b:h> (\x -> b) a", False, "head normal form"),
            ("=e> b", False, "No single η-step"),
        ]:
            ruling = answer("check", "-e", f"conf c : {term} {link}")
            self.assertEqual(ruling["holds"], holds, link)
            self.assertIn(why, ruling["why"])
