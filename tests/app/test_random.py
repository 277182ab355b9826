"""Seeded random use of the real window. Any critical or sanitizer report fails it."""

import os
import random

import hostile
from desktop import WindowTest, active_title, xdotool
from harness import CHURCH, ELIM, GROWING, OMEGA, ROOT

TEXTS = [
    ELIM,
    OMEGA,
    GROWING,
    CHURCH + "three two",
    CHURCH + "three three three",
    "",
    "(",
    "a -> b",
    "(λx.xy) z",
    (ROOT / "data/homework/first-sheet.ppc").read_text(),
    hostile.wide(3000),
    hostile.numeral(5000) + r" (\x. x)",
    *(lesson.read_text() for lesson in sorted((ROOT / "data" / "lessons").iterdir())),
]
ACTIONS = [
    "back",
    "forward",
    "advance",
    "step",
    "run",
    "animate",
    "pause",
    "continue",
    "compare",
    "level-compare",
    "expand",
    "explore",
    "fit",
    "start-join",
    "names",
    "classic",
    "break-fail",
    "zoom-in",
    "zoom-out",
    "break-rename",
    "graph-indexed",
    "switch-level",
    "switch-panel",
    "level-step",
    "level-run",
    "level-explore",
    "level-animate",
    "enter",
    "step-into",
    "step-over",
    "step-out",
    "develop",
    "unfollow",
    "join-tiled",
    "breakpoint-here",
    "show-source",
    "enlarge",
    "replay",
    "replay-backwards",
    "next-term",
    "previous-term",
    "find-next",
    "go-to-definition",
    "mend",
    "fill-gap",
]
KEYS = [
    "1",
    "2",
    "3",
    "Left",
    "Right",
    "Up",
    "Down",
    "shift+Right",
    "Return",
    "space",
    "Home",
    "End",
    "Escape",
    "F6",
    "BackSpace",
    "e",
    "parenleft",
    "ctrl+z",
    "comma",
    "ctrl+h",
    "Page_Down",
]


class RandomTest(WindowTest):
    def use(self, app, dice):
        roll = dice.random()
        if roll < 0.1:
            app.set_text(dice.choice(TEXTS))
        elif roll < 0.45:
            app.act(dice.choice(ACTIONS))
        elif roll < 0.55:
            app.act(
                dice.choice(
                    [
                        "go-to",
                        "seek",
                        "shortest-path",
                        "select-node",
                        "expand-node",
                        "why-waiting",
                        "term",
                        "follow",
                        "close-tiles",
                        "go-to-corner",
                        "collapse-family",
                        "level-fire",
                        "toggle-line",
                    ]
                ),
                f"uint32 {dice.randrange(12)}",
            )
        elif roll < 0.58:
            app.act("practice", repr(dice.choice(["off", "off", "off", "named", "next"])))
        elif roll < 0.62:
            app.act("panel", repr(dice.choice(["graph", "close", "trace", "tiling"])))
        elif roll < 0.63:
            app.act("rules", repr(dice.choice(["ppc", "split-any", "never-wait", "non-linear"])))
        elif roll < 0.78:
            xdotool("key", dice.choice(KEYS))
        else:
            xdotool(
                "mousemove",
                dice.randrange(20, 1200),
                dice.randrange(170, 720),
                "click",
                "--delay",
                0,
                dice.choice([1, 1, 1, 4, 5]),
            )

    def export(self, app, subject, name):
        with app.while_busy():
            app.act("practice", "'off'")
            app.set_text(ELIM.replace("^a", "^fresh"))
        app.wait_for_description("Named term", "^fresh")
        app.act("export", repr(subject))
        app.wait_for_window("Export")
        app.click(app.find("Export…", "push button"))
        app.choose_file("Save Picture", self.folder / name)
        app.find(f"Exported {name}")
        app.wait_for_window("test.ppc")

    def test_random_use(self):
        for seed in map(int, os.environ.get("MATCHPOINT_SEEDS", "1 2").split()):
            with self.subTest(seed=seed):
                dice = random.Random(seed)
                app = self.start(ELIM)
                app.act("motion", "uint32 1100")  # as usual, so that much happens in mid-motion
                for name in (f"{seed}.svg", f"{seed}.pdf"):
                    with app.while_busy():
                        for _ in range(150):
                            self.use(app, dice)
                            # Some work is left to finish, and some is interrupted.
                            app.becomes_idle(dice.choice([0, 0, 0.02, 0.15]))
                    self.export(app, dice.choice(["term", "trace", "graph"]), name)

                # Closing while work runs.
                app.set_text(hostile.wide(10000))
                app.find("10000 redexes")
                app.act("explore")
                with app.while_busy():
                    app.press("ctrl+w")
                    app.find("Save Your Work?")
                    app.wait("the question", lambda: "test.ppc" not in active_title())
                    app.press("alt+d")
                app.wait_for_exit()
