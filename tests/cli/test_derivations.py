"""Derivations as textbooks, course notes and their readers write them."""

from harness import FolderTest, answer, answers, cli

REDEX = r"(\lambda p. p)\,k"
TWICE = r"(\lambda p. p)\,((\lambda q. q)\,k)"


class ReadingTest(FolderTest):
    def assert_verdicts(self, text, expected, *options, warning=None):
        """The verdicts of its links, with that warning or else with none."""
        with self.subTest(text):
            done = cli("check", "-e", text, *options)
            if warning:
                self.assertRegex(done.stderr, f"warning: .*{warning}")
            else:
                self.assertEqual(done.stderr, "")
            rulings = answers("check", "-e", text, *options)
            self.assertEqual([ruling["holds"] for ruling in rulings], expected)

    def assert_reduces(self, text, expected, *options, warning=None):
        with self.subTest(text):
            done = cli("reduce", "-e", text, *options)
            if warning:
                self.assertRegex(done.stderr, f"warning: .*{warning}")
            else:
                self.assertEqual(done.stderr, "")
            self.assertEqual(answer("reduce", "-e", text, *options)["term"]["named"], expected)

    def assert_refused(self, text, message, *options):
        with self.subTest(text):
            done = cli("check", "-e", text, *options)
            self.assertEqual(done.returncode, 2)
            self.assertIn(message, done.stderr)


class ArrowTest(ReadingTest):
    def assert_arrows(self, arrows, none, one, two):
        """What each says of no step, one step and two."""
        for arrow in arrows:
            text = "\n".join(f"${term} {arrow} k$" for term in ["k", REDEX, TWICE])
            self.assert_verdicts("free k\n" + text, [none, one, two])

    def test_one_step(self):
        arrows = r"""\rightarrow_{\beta} \to_{β} \to_\beta \longrightarrow_{\!\beta} \to_{1\beta}
            \to_{\mathrm{\beta}} \to_\mathrm{\beta} \to_{\text{β}} \to^{\beta} \xrightarrow{\beta}
            \xrightarrow[\beta]{} \xrightarrow{} \xrightarrow{\text{substitute}} \to_{1}
            \xrightarrow{[p:=k]} \overset{\beta}{\to} \stackrel{\beta}{\longrightarrow} \leadsto
            \underset{\beta}\to \rightsquigarrow_{\beta} \longmapsto \triangleright_{1\beta}
            \Rightarrow_{\beta} \implies \hookrightarrow ->_{β} →_{\beta} ->_b ->_beta -β-> ⇝ ⟼
            ▷₁β →1β \mathrel{\to_{\beta}} \xmapsto{\beta}"""
        self.assert_arrows(arrows.split(), False, True, False)
        self.assert_verdicts("(λp. p) k ~> k", [True])

    def test_any_number_of_steps(self):
        arrows = r"""\twoheadrightarrow_{\beta} \to^{*}_{\beta} \to_{\beta}^{*} \to_{\beta}^\ast
            \xrightarrow{*} \xrightarrow{\beta^*} \xrightarrow[\beta]{*} \overset{*}{\to}_{\beta}
            \stackrel{*}{\to_\beta} \xtwoheadrightarrow{\beta} \triangleright_{\beta} \rhd ▷β
            \Rightarrow^{*}_{\beta} ->>_{β} \to_{\beta*}"""
        self.assert_arrows(arrows.split(), True, True, True)

    def test_equalities(self):
        converts = r"=_{\beta} \equiv_{\beta} \overset{\beta}{=} \xlongequal{\beta} =_{β}"
        self.assert_arrows(converts.split(), True, True, True)
        equal = r"=_{\alpha} \equiv_{\alpha} \stackrel{\alpha}{=} \to_{\alpha} \xrightarrow{\delta}"
        self.assert_arrows(equal.split(), True, False, False)

    def test_a_step_that_may_be_eta_is_not_refuted(self):
        self.assert_arrows([r"\to_{\beta\eta}"], None, True, None)

    def test_other_scripts_keep_their_meaning(self):
        self.assert_reduces(r"(\hat c\,\hat b \to_{b} b)\;(\hat c\,k)", "k")
        self.assert_verdicts(r"$(\lambda p. p)\,\hat{k} \to ^k$", [True])

    def test_an_open_label_is_an_error(self):
        self.assertEqual(cli("check", "-e", "$a \\xrightarrow[b c$\n\nx -> y").returncode, 2)

    def test_a_label_that_is_read_as_a_variable(self):
        for arrow, name in [("->b", "b"), ("->beta", "beta"), ("→v", "v"), ("-> β", "β")]:
            text = rf"(\p. p) k {arrow} k"
            self.assert_verdicts(text, [False], warning=f"{name} is read as a variable")
        self.assert_verdicts(r"(\p. p) (b k) ->b k", [True])

    def test_punctuation(self):
        for ending in [".$$", ",$$", ";$$", r"\,.$$", r"\text{.}$$", "$$.", "$$,"]:
            self.assert_verdicts(rf"$${REDEX} \to k{ending}" + "\nf a == b", [True, False])
        rows = rf"\begin{{align}} {TWICE} &\to {REDEX}, \\ &\to k. \end{{align}}"
        self.assert_verdicts(rows, [True, True])
        self.assert_reduces("$I = \\lambda x. x, \\quad K = \\lambda x\\,y. x.$\nK I a b.", "b")
        self.assert_refused("x. x -> y", "“.” is not expected")


class ReasonTest(ReadingTest):
    def test_in_latex(self):
        reasons = r"""\quad \text{(substitute)}|\qquad\text{by substitution}|\quad (\beta)
            |\qquad\mathrm{(subst)}
            |\quad\text{beta}|\quad (\text{by def.\ of } I)|& \text{(k for p)}|\quad [p := k]
            |\;\;\;\mbox{as $p \to k$}|\text{ (substitute)}|\quad\text{by } \beta\text{-reduction}
            |\hspace{2em}\textit{why not}|\tag{1}|\quad\{\text{rule}\}|, \quad \text{by (1)}.
            |\quad {\color{gray}\text{step}}|\quad\text{(k)}|\quad\because\text{it is}"""
        for reason in reasons.split("|"):
            self.assert_verdicts(rf"${REDEX} \to k {reason.strip()}$", [True])
            self.assert_verdicts(rf"${TWICE} \to k {reason.strip()}$", [False])
        self.assert_verdicts(rf"${REDEX} \to k$ (by $\beta$)", [True])
        self.assert_verdicts(rf"$\underbrace{{{REDEX}}}_{{\text{{redex}}}} \to k$", [True])

    def test_a_reason_hides_no_link(self):
        text = rf"${TWICE} \to {REDEX} \quad\text{{(outer)}}\quad \to j$"
        self.assert_verdicts(text, [True, False])
        rows = rf"""\begin{{align*}} {TWICE} & \quad\text{{(given)}} \\
            &\to {REDEX} \quad \text{{the outer one}} \\ &\to j & \text{{wrong}} \end{{align*}}"""
        self.assert_verdicts(rows, [True, False])

    def test_an_argument_in_text_stays_one(self):
        self.assert_verdicts(r"$(\lambda p. p)\,f\;\text{nil} \to f \quad \text{nil}$", [True])
        known = r"$I\,f\;\text{true} \to f \quad \text{true}$"
        self.assert_verdicts(known, [True], "--use=prelude")
        self.assert_verdicts(rf"${REDEX} \to k\;\text{{j}}$", [False])
        self.assert_reduces(r"$\text{foo} \quad \text{bar}$", "foo bar")
        self.assert_reduces(r"$\lambda x \to x \quad \text{bar}$", r"\[x] ^x. x bar")
        self.assert_verdicts(rf"${REDEX} \to k$; first second == x", [True, False])

    def test_in_plain_text(self):
        for reason in ["[beta]", " [p := k]", "{by β}", "(β-reduction)", "(def. of I)", " (k/p)"]:
            self.assert_verdicts(f"(λp. p) ((λp. p) k)\n-> (λp. p) k {reason}\n-> k", [True, True])
        self.assert_verdicts("(λp. p) k\n= { substitute }\n  k", [True])
        self.assert_refused("(λp. p) k -> p[p := k]", "“[” is not expected")
        self.assert_refused("(λp. p) f (g k) -> f  [g k]", "Terms are grouped with ( )")

    def test_what_could_be_an_argument_is_warned_of(self):
        for reason in ["(substitute)", "(β)", "by beta", "(by definition of k)", "   first step"]:
            self.assert_verdicts(f"(λp. p) k -> k {reason}", [False], warning="as an argument")
        self.assert_verdicts("I = λp. p\nI k -> k    (I)", [False], warning="as an argument")
        self.assert_verdicts(r"(λp. p) k (beta) -> k    (beta)", [True])
        self.assert_verdicts(r"(λp. p) k -> k j", [False])


class EqualsSignTest(ReadingTest):
    def test_a_derivation(self):
        self.assert_verdicts("(λp. λq. q) m n\n= (λq. q) n\n= n", [True, True])
        self.assert_verdicts("(λp. λq. q) m n =\n  (λq. q) n = m", [True, False])
        self.assert_verdicts("K m n = m\nΩ = ω ω = Ω", [True] * 3, "--use=prelude")
        self.assert_verdicts("2 = succ 1\nplus 1 1 = 3", [True, False], "--use=prelude,numerals")
        self.assert_verdicts("(λx.x)ab\n= ab\nSKKx y = xy", [True] * 2, "--use=letters,prelude")
        rows = rf"\begin{{align}} {TWICE} &= {REDEX} \\ &= k \end{{align}}"
        self.assert_verdicts(rows, [True] * 2)
        self.assert_verdicts("claim c: f x = f x", [True])

    def test_a_definition_with_parameters(self):
        for text in [
            "flip g u v = g v u\nflip h m n",
            "g = ^a\nflip g u v := g v u\nflip h m n",
            "let flip g u v = g v u\nflip h m n",
            "let flip g u v = g v u; first a _ = a in first (flip h m n) h",
            "rec flip g u v =\n  g v u\nflip h m n",
            "%use letters\nflip g u v = gvu\nflip hmn",
            "$\\mathit{flip}\\,g\\,u\\,v \\overset{\\text{def}}{=} g\\,v\\,u$\nflip h m n",
        ]:
            self.assert_reduces(text, "h n m")
        self.assert_verdicts("flip g u v = g v u\nflip a b c = a c b", [True])
        self.assertIn("rec loop", cli("show", "-e", "loop x = loop x\nloop").stderr)

    def test_what_defined_still_does(self):
        self.assert_reduces("f\n= ^a\nf", "^a")
        self.assert_reduces("f = ^a\nf = ^b\nf", "^b", warning="defined twice")
        self.assert_reduces("rec = ^a\nlet a = rec\n  b = a in b", "^a")
        self.assert_refused("f a\n  g = ^b", "“=” is not expected")

    def test_an_equation_with_patterns_defines_nothing(self):
        for text in ["size ^nil = ^zero", "same x x = x"]:
            self.assert_verdicts(text, [False], warning="does not define")


class SlipTest(ReadingTest):
    def test_letters_that_run_together(self):
        self.assert_reduces("(λq.q m)mn", "mn m", warning="mn is one name")
        self.assert_reduces("(λx.x)ab", "ab", warning="ab is one name")
        self.assert_reduces("(λq. q a) abc", "abc a", warning="abc is one name")
        self.assert_reduces("(λx.x)xs", "xs")
        self.assert_reduces("(λx.x)foo", "foo")
        self.assert_reduces("free mn\n(λq.q m)mn", "mn m")

    def test_powers(self):
        power = "is a constructor, not a power"
        self.assert_reduces("(λs z. s^k z) g m", "g ^k m", warning=power)
        self.assert_reduces("(f g)^n x", "f g ^n x", warning=power)
        self.assert_reduces(r"$(\lambda f. f^{n}\,x)\,g$", "g ^n x", warning=power)
        self.assert_reduces("fⁿ x", "fⁿ x", warning="not a power")
        self.assert_refused("λf x. f^2 x", "no powers")
        self.assert_refused("λf x. f² x", "no powers")
        self.assert_reduces("(λx.x)^n", "^n")
        self.assert_reduces("f^n (^c ^n)", "f ^n (^c ^n)")

    def test_numbered_letters(self):
        self.assert_reduces("(λp1p2.p2p1)mn", "n m", "--use=letters")
        self.assert_reduces("(λ[x1,x2]^c^x1^x2.x2x1)(^cmn)", "n m", "--use=letters")

    def test_a_word_in_capitals_that_nothing_defines(self):
        self.assert_reduces("GO = λn. HELPER n\nGO m", "HELPER m", warning="HELPER is not defined")

    def test_binders_named_like_latex_commands(self):
        for name in ["end", "begin", "left", "text", "to", "pi", "small"]:
            self.assert_reduces(rf"(\{name} \x. {name}) a b", "a")
        self.assert_reduces(r"(\end \x. x) a b", "b")
        self.assert_verdicts(r"(\y. y) (\x. x) \to \x. x", [True])

    def test_text_above_a_document(self):
        document = "\\begin{document}\n$(\\lambda x. x)\\;\\hat a \\to \\hat a$\n\\end{document}"
        preamble = "\\documentclass[\n a4paper]{article} % a\n\\newcommand{\\f}{\n x.y}\n\\relax\n"
        self.assert_verdicts(preamble + document, [True])
        for line in [r"(\x. x) ^a -> ^b", r"\xs. xs", r"\lambda x. x", "I = λx. x", "%use letters"]:
            self.assert_verdicts(f"{preamble}{line}\n{document}", [True], warning="is not read")

    def test_terminal_colour_codes(self):
        for escape in ["\x1b", "^[", "\\033", "\\e", "␛", ""]:
            self.assert_refused(f"{escape}[1;31m^a{escape}[0m", "terminal colour codes")

    def test_broken_headings(self):
        for heading in [
            "claim (2 points)",
            "claim (2 points):",
            "claim a (2 points)",
            "eval a (by hand)",
            "claim:",
            "claim two words:",
            "Claim a:",
            "claim a [2 points]:",
        ]:
            self.assert_refused(f"{heading}\n  (\\x. x) a -> a", "claim twice (2 points):")
        self.assert_verdicts("claim a\n  (\\x. x) a -> a", [False], warning="starts no heading")
        self.assert_verdicts("eval ((\\x. x) a) -> eval a", [True])


class ElsaTest(ReadingTest):
    LETS = "let id = \\x -> x\nlet same = id\nlet two = \\f x -> f (f x)\n"

    def test_what_only_elsa_has(self):
        for link, holds in [
            (r"\u -> g u =e> g", True),
            (r"f (\a u -> a u) =e> f (\a -> a)", True),
            (r"g <e= \u -> g u", True),
            (r"\u -> u u =e> u", False),
            (r"f (\u -> g u) =e> h g", False),
            (r"\u v -> g u v =e> g", False),
            (r"(\y -> y) (\u -> id u) =b:w> \u -> id u", True),
            (r"(\y -> y) (\u -> id u) =b:h> \u -> id u", False),
            (r"(\y -> y) (g (id u)) =b:w> g (id u)", False),
            (r"(\y -> y) (g (id u)) =b:h> g (id u)", True),
        ]:
            for options in [], ["--use=elsa"]:
                self.assert_verdicts(f"{self.LETS}conf c : {link}", [holds], *options)
        self.assert_verdicts(r"λu. g u =e> g", [None])

    def test_where_elsa_is_stricter(self):
        for link, warning in [
            (r"id =a> \y -> y", "wants =d>"),
            (r"same =a> id", "wants =d>"),
            (r"id y =b> y", "wants =d>"),
            (r"(\y -> y) id =b> \x -> x", "wants =d>"),
            (r"id =d> \y -> y", "wants =a>"),
            (r"(\y z -> y) a =b> \w -> a", "wants =a>"),
            (r"(\y z -> y) z =b> \w -> z", "wants =a>"),
            (r"\a u -> a u =e> \b -> b", "wants =a>"),
            (r"(\w -> w w) two =*> \f x -> f (f (f (f x)))", None),
            (r"id =n*> id", None),
        ]:
            text = f"{self.LETS}conf c : {link}"
            self.assert_verdicts(text, [True], warning=warning)
            self.assert_verdicts(text, [False], "--use=elsa")
            self.assert_verdicts("%use elsa\n" + text, [False])

    def test_where_both_agree(self):
        for link in [
            r"same =d> id",
            r"(\y -> y) id =b> id",
            r"(\y -> y) id =b:s> \z -> z",
            r"\y -> id =a> \z -> id",
            r"two id =*> id",
            r"two id =p*> id",
            r"two two =~> \f x -> f (f (f (f x)))",
        ]:
            for options in [], ["--use=elsa"]:
                self.assert_verdicts(f"{self.LETS}conf c : {link}", [True], *options)

    def test_where_elsa_is_laxer(self):
        for claim in [r"conf c : id ((\y -> b) a) =n> id b", r"eval c : (\y z -> y) z"]:
            self.assert_verdicts(self.LETS + claim, [False])
            self.assert_verdicts(self.LETS + claim, [True], "--use=elsa")

    def test_what_elsa_refuses_to_read(self):
        claim = "\neval go_m : GO m =~> m"
        self.assert_verdicts(
            "let GO = \\n -> HELPER n" + claim, [False], warning="HELPER is not defined"
        )
        self.assert_verdicts("let GO = \\n -> aid n" + claim, [False], warning="aid is not defined")
        self.assert_refused("let GO = \\n -> aid n" + claim, "aid is not defined", "--use=elsa")
        self.assert_refused(self.LETS + "let id = two", "defined twice", "--use=elsa")
        self.assert_refused("eval a : x\neval a : y", "is called a too", "--use=elsa")

    def test_any_space_parts_the_words_of_elsa(self):
        text = "let id = \\x -> x\neval a : id (id u)\n\n  =*> id u =~> u\nconf b : u =a> u"
        for space in "\u00a0\u2009\u3000":
            self.assert_verdicts(text.replace(" ", space), [True, True, True])

    def test_claims_see_later_definitions(self):
        claim = "eval a : id y =d> (\\x -> x) y =b> y\n"
        self.assert_verdicts(claim + self.LETS, [True, True])
        self.assert_reduces(claim + self.LETS + "\nsame z", "z")
        redefined = self.LETS + claim + "let id = two"
        self.assert_verdicts(redefined, [True, True], warning="defined twice")
        sheet = self.write("sheet.lc", "eval a : id y =d> ... =b> y\n" + self.LETS)
        for text in claim, claim + "let id = \\x -> y":
            self.assertTrue(answer("mark", sheet, self.write("answer.lc", text))["holds"])

    def test_a_renamed_keyword_meets_no_other_name(self):
        self.assert_verdicts(r"eval a : (\in in_ in__ -> in) a b c =*> a", [True])
        self.assert_verdicts(r"eval a : (\free_ free -> free_) a b =*> a", [True])


class RulingTest(ReadingTest):
    def test_the_declaration_that_a_translation_lacks(self):
        for claim, line in [
            (r"\x. y == \_1 ^1_1. 2_1", "free y"),
            (r"2 1 == f a", "free a, f"),
            ("free c\n(\\x. x) (^c y) -> ^1 2", "free y"),
        ]:
            ruling = answer("check", "-e", claim)
            self.assertFalse(ruling["holds"])
            self.assertTrue(ruling["why"].endswith(f"would hold after the line: {line}"), ruling)
            self.assert_verdicts(f"{claim}\n{line}", [True])
        self.assertNotIn("would hold", answer("check", "-e", r"\x. y == \_1 ^1_1. 1_1")["why"])

    def test_every_command_honours_classic(self):
        wrong = "(λp. λq. p) m -> λq. q"
        sheet = self.write("sheet.ppc", "claim a: (λp. λq. p) m -> ...")
        for arguments in [
            ["check", "-e", wrong],
            ["check", "-e", wrong.replace("->", "=>")],
            ["check", "-e", "(λp. λq. p) m =β λq. m"],
            ["check", "-e", "f (λq. m) == f m"],
            ["mark", sheet, self.write("answer.ppc", f"claim a: {wrong}")],
            ["step", "-e", "(λp. λq. p) m", "--at", "root"],
            ["equal", "f (λq. m)", "f m"],
            ["reduce", "-e", "(λp. λq. p) m", "--trace", "--by", "calls"],
            ["graph", "-e", "(λp. λq. p) m"],
            ["reduce", "-e", "(λp. λq. p) m", "--trace"],
        ]:
            with self.subTest(arguments):
                output = cli(*arguments, "--classic").stdout
                self.assertRegex(output, r"[λ\\]q\. m")
                self.assertNotIn("[q]", output)
