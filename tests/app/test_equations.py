"""A program by equations, in the real window."""

from desktop import WindowTest
from harness import answer

HEAD = "%use equations\nhead (x : _) = x\nswap (a, b) = (b, a)\n"


class EquationsTest(WindowTest):
    def test_the_panes_show_what_the_command_line_does(self):
        source = HEAD + "swap (head [], if head [True] then 2 else 0)"
        run = answer("reduce", "-e", source, "--by", "calls", "--trace")
        app = self.start(source)
        for line in run["trace"]:
            app.wait_for_term(line["text"])
            app.click(app.find("Step", "push button"))
        app.wait_for_term("(2, \\x. x)")
        app.find("nothing matched call 4")

        app.act("back")
        app.click(app.find("Run", "push button"))
        app.find("Call 4 gave the identity, as no equation of head matches.")

    def test_a_click_and_the_switch_show_the_plain_term(self):
        app = self.start(HEAD + "2")
        app.wait_for_term("2")
        app.click(app.find("Named term"))
        app.wait_for_term("S 1")
        app.act("names")
        app.wait_for_term("^S (^S ^Z)")
