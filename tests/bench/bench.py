"""Measures a release build and prints Markdown tables. Run it as `./run bench [FILE…]`.

Each FILE is reduced as well as our own workload. MATCHPOINT_BENCH picks sections by name.
"""

import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import hostile
from desktop import start_desktop
from harness import BUILD, CHURCH, CLI, GROWING, ROOT, Y, answer, answers, environment

HERE = Path(__file__).parent
PEERS = HERE / "peers"
FOLDER = tempfile.TemporaryDirectory()
SCRATCH = Path(FOLDER.name)
SWAP = r"((\[x,y] ^pair ^x ^y. ^pair y x) (^pair (two (three two)) ^b))"
EQUATIONS = "%use equations\n"
FIVE_HUNDRED_NODES = CHURCH + "^list " + " ".join([SWAP] * 11)


def table(title, *headings):
    print(f"\n## {title}\n\n| {' | '.join(headings)} |\n|{'---|' * len(headings)}", flush=True)


def row(*cells):
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def save(text, name="input.ppc"):
    (SCRATCH / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return SCRATCH / name


def measure(*command, runs=3, cap=""):
    """Median seconds, peak megabytes, and the last run's status and output."""
    seconds = []
    for _ in range(runs):
        with open(SCRATCH / "output", "wb") as output:
            start = time.perf_counter()
            done = subprocess.run(
                [
                    "/usr/bin/time",
                    "-f",
                    "%M",
                    "-o",
                    SCRATCH / "peak",
                    *(["prlimit", f"--as={cap}"] if cap else []),
                    *command,
                ],
                stdout=output,
                stderr=output,
                env=environment(),
                check=False,
            )
            seconds.append(time.perf_counter() - start)
    with open(SCRATCH / "output", "rb") as output:
        return (
            statistics.median(seconds),
            int((SCRATCH / "peak").read_text().split()[-1]) / 1024,
            done.returncode,
            output.read(10000).decode(errors="replace"),
        )


def has_redex():
    return (
        shutil.which("racket")
        and subprocess.run(
            ["racket", "-l", "redex/reduction-semantics"], capture_output=True
        ).returncode
        == 0
    )


def exploring():
    table("Exploring", "workload", "terms", "edges", "Matchpoint", "Maude", "faster by", "Redex")
    ratios = []
    redex = has_redex()
    for name in ("cube", "patterns", "product"):
        stem = PEERS / "workloads" / name
        graph = answer("graph", f"{stem}.ppc")
        ours, our_peak, _, _ = measure(CLI, "graph", f"{stem}.ppc", runs=9)
        theirs, their_peak, _, said = measure(
            "maude", "-no-banner", "-batch", PEERS / "ppc.maude", f"{stem}.maude", runs=1
        )
        assert f"states: {graph['terms']} " in said, said
        third = measure("racket", PEERS / "ppc.rkt", f"{stem}.sexp", runs=1) if redex else None
        ratios.append(theirs / ours)
        row(
            name,
            f"{graph['terms']:,}",
            f"{graph['edges']:,}",
            f"{ours:.3f} s, {our_peak:.0f} MB",
            f"{theirs:.1f} s, {their_peak:.0f} MB",
            f"{ratios[-1]:.0f}×",
            f"{third[0]:.0f} s, {third[1]:.0f} MB" if third else "not installed",
        )
    row("geometric mean", "", "", "", "", f"{statistics.geometric_mean(ratios):.0f}×", "")


def starting():
    def milliseconds(*command):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        return 1000 * (time.perf_counter() - start)

    table("Starting", "command", "time", "beside")
    rounds = [(milliseconds(CLI, "reduce", "-e", "a"), milliseconds("true")) for _ in range(200)]
    ours, empty = map(statistics.median, zip(*rounds))
    row("`matchpoint-cli reduce -e a`", f"{ours:.1f} ms", f"`true` {empty:.1f} ms")


def reducing():
    table("Reducing", "file", "steps", "instructions, whole process", "time")
    for path in [HERE / "factorial.ppc", *map(Path, sys.argv[1:])]:
        counted = subprocess.run(
            ["valgrind", "--tool=callgrind", "--callgrind-out-file=/dev/null", CLI, "reduce", path],
            capture_output=True,
            text=True,
        ).stderr
        millions = int(re.search(r"Collected : (\d+)", counted)[1]) / 1e6
        row(
            path.name,
            f"{sum(run['steps'] for run in answers('reduce', path)):,}",
            f"{millions:,.0f} million",
            f"{measure(CLI, 'reduce', path)[0]:.3f} s",
        )


def window_environment():
    start_desktop()
    # What the app chooses without a graphics card. The empty window must get the same.
    cairo = {"GSK_RENDERER": "cairo", "GDK_DEBUG": "gl-disable"}
    renderer = {} if "GSK_RENDERER" in os.environ else cairo
    return environment(HOME=tempfile.mkdtemp(dir=SCRATCH), GTK_A11Y="none", **renderer)


def drive(*arguments, before=()):
    lines = subprocess.run(
        [*before, BUILD / "bench-window", *arguments],
        env=window_environment(),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
        timeout=120,
    ).stdout.splitlines()
    return {name: float(value) for name, value in (line.split("\t") for line in lines)}


def first_frame(*command):
    env = window_environment()
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=env) as process:
        assert process.stdout.readline().startswith(b"painted")
        return 1000 * (time.perf_counter() - start)


def window():
    table("The window", "work", "measured", "beside")
    clicks = drive("clicks", save(FIVE_HUNDRED_NODES))
    row(
        f"click to finished frame, {clicks['nodes']:.0f} nodes in both panes, "
        f"{clicks['terms']:.0f} terms in the graph",
        f"{clicks['click']} ms",
        f"empty redraw {clicks['redraw']} ms",
    )
    row("frame of a step’s motion, the same term", f"{clicks['frame of motion']} ms", "")
    trees = drive("tree-clicks", save(FIVE_HUNDRED_NODES))
    row(
        f"click to finished frame, {trees['nodes']:.0f} nodes as two trees",
        f"{trees['click']} ms",
        f"redraw at rest {trees['redraw']} ms",
    )
    row("frame of a step’s motion, the same trees", f"{trees['frame of motion']} ms", "")

    graph = drive("graph", PEERS / "workloads" / "product.ppc")
    for name in [name for name in graph if name.startswith(("hover", "pan", "zoom"))]:
        row(
            f"{name}, {graph['drawn']:,.0f} terms drawn",
            f"{graph[name]} ms",
            f"empty redraw {graph['redraw']} ms",
        )

    row(
        f"finding the families of {graph['drawn']:,.0f} terms, off the UI thread",
        f"{graph['finding families']} ms",
        f"{graph['families']:.0f} shown",
    )

    for name, peak in drive("endless-graph", save(Y + "Y k")).items():
        row(f"peak memory on Y k, {name.removeprefix('megabytes ')}", f"{peak:.0f} MB", "")

    runs = {
        "factorial": drive("run", HERE / "factorial.ppc"),
        "growing": drive("run", save(GROWING)),
    }
    for name, results in [("product", graph), *runs.items()]:
        for stall in [stall for stall in results if stall.startswith("stall")]:
            row(f"longest {stall}, {name}", f"{results[stall]} ms", "")
    for name, run in runs.items():
        row(
            f"history of {run['steps']:,.0f} steps, {name}",
            f"{run['megabytes']:.0f} MB peak, whole process",
            f"{run['visit']} ms to visit a step",
        )

    pairs = [
        (
            first_frame(BUILD / "bench-window", "start", ROOT / "data/lessons/welcome.ppc"),
            first_frame(BUILD / "bench-empty"),
        )
        for _ in range(15)
    ]
    ours, empty = map(statistics.median, zip(*pairs))
    row(
        "start to first term", f"{ours:.0f} ms, {ours / empty:.2f}×", f"empty window {empty:.0f} ms"
    )


def calls():
    table("By calls", "work", "by calls", "beside")
    update = (ROOT / "data/lessons/14-path-update.ppc").read_text()
    count = (ROOT / "data/lessons/13-path-size.ppc").read_text()
    for name, text in [
        ("update", f"{update}upd ({hostile.balanced(12, '(^pt ^a)')})"),
        ("size", f"{count}size ({hostile.balanced(12, '^a')})"),
        ("factorial", (HERE / "factorial.ppc").read_text()),
        ("equations", (HERE / "equations.ppc").read_text()),
    ]:
        path = save(text)
        last = ["--term", str(len(answers("show", path)))]
        run = answer("reduce", path, *last, "--by", "calls")
        in_window = [
            statistics.median(drive("time", path, action)["run"] for _ in range(3))
            for action in ("level-run", "run")
        ]
        plain = [
            1000 * measure(CLI, "reduce", path, *last, "--by", level, runs=5)[0]
            for level in ("calls", "steps")
        ]
        for where, (ours, theirs) in [("`reduce`", plain), ("Run", in_window)]:
            row(
                f"{where}, {name}: {run['steps']:,} calls, {run['contractions']:,} steps",
                f"{ours:.0f} ms, {ours / theirs:.2f}×",
                f"by steps {theirs:.0f} ms",
            )

    clicks = drive("call-clicks", save(f"{update}upd ({hostile.balanced(6, '(^pt ^a)')})"))
    row(f"click to finished frame, {clicks['parts']:.0f} parts shown", f"{clicks['click']} ms", "")
    trace = drive("trace", save("rec up = \\n. ^s (up n)\nup ^z"))
    row(
        f"frame of a trace of {trace['lines']:,.0f} lines: wheel, far jump",
        f"{trace['scroll']} ms, {trace['jump']} ms",
        f"longest stall {trace['stall']} ms",
    )
    tree = drive("calls", save("rec up = \\n. ^s (up n)\nup ^z"))
    row(
        f"frame of a tree of {tree['lines']:,.0f} calls, all on the stack: wheel, far jump",
        f"{tree['scroll']} ms, {tree['jump']} ms",
        f"opens in {tree['opening']:.0f} ms; longest stall {tree['stall']} ms",
    )


def board():
    table("The board", "work", "measured", "beside")
    clicks = drive("board-clicks", save(FIVE_HUNDRED_NODES))
    row(
        f"click to finished frame, {clicks['nodes']:.0f} nodes in both notations, "
        f"{clicks['width']:.0f}×{clicks['height']:.0f}",
        f"{clicks['click']} ms",
        f"frame of its motion {clicks['frame of motion']} ms",
    )
    # A counter of 17 bits goes through more than 100,000 terms without growing.
    counter = (
        r"rec go = \[n,k] ^inc (^o ^n) ^k. go (^back (^i n) k)"
        r" | \[n,k] ^inc (^i ^n) ^k. go (^inc n (^s k))"
        r" | \[n,k] ^back ^n (^s ^k). go (^back (^o n) k)"
        r" | \[n] ^back ^n ^z. go (^inc n ^z)"
        f"\ngo (^inc {'(^o ' * 17}^end{')' * 17} ^z)"
    )
    lines = drive("long-board", save(counter))
    for work in ("press", "frame"):
        row(
            f"{'Forward or Back' if work == 'press' else 'frame of a step’s motion'}, "
            f"{lines['lines']:,.0f} lines of about {lines['nodes, long']:.0f} nodes",
            f"{lines[f'{work}, long']} ms",
            f"{lines[f'{work}, short']} ms with {lines['few lines']:.0f} lines "
            f"of about {lines['nodes, short']:.0f}",
        )


def growth():
    table("Growth", "work", "n", "at n", "at 10 n")

    def pairs(n):
        return "^c" + f" ({hostile.balanced(6, 'a')})" * (n // 253)

    def chain(n):
        return hostile.numeral(n) + r" (\y. y)"

    def letters(n):
        return f"[{', '.join('A' * n)}]"

    out = ["-o", SCRATCH / "out.svg"]
    for name, n, text, command in [
        ("read and print, nodes", 500000, pairs, ["show", "--json"]),
        ("read and print, nested binders", 10000, lambda n: "\\x. " * n + "x", ["show"]),
        (
            "read, definitions",
            10000,
            lambda n: "".join(f"d{i + 1} = \\x. d{i}\n" for i in range(n)) + f"d{n}",
            ["show"],
        ),
        ("read and print, a number", 10000, lambda n: f"{EQUATIONS}{n}", ["show"]),
        ("read and print, a list", 10000, lambda n: EQUATIONS + letters(n), ["show"]),
        (
            "the length of a list, by calls",
            10000,
            lambda n: f"{EQUATIONS}len [] = 0\nlen (_ : xs) = S (len xs)\nlen {letters(n)}",
            ["reduce", "--by", "calls"],
        ),
        ("reduce, nested redexes", 10000, chain, ["reduce"]),
        (
            "the same, leftmost-innermost",
            10000,
            chain,
            ["reduce", "--strategy", "leftmost-innermost"],
        ),
        ("reduce, redexes side by side", 10000, hostile.wide, ["reduce"]),
        (
            "the same, full development",
            10000,
            hostile.wide,
            ["reduce", "--strategy", "full-development"],
        ),
        (
            "explain a step, nodes",
            100000,
            lambda n: f"(\\x. x y) ({pairs(n)})",
            ["step", "--at", "root", "--explain"],
        ),
        (
            "graph, terms",
            20000,
            lambda n: CHURCH + "three three three",
            ["graph", "--max-terms", "{n}"],
        ),
        ("check, links", 2000, lambda n: "(\\x. x) ^a -> ^a\n" * n, ["check"]),
        ("export a term, nodes", 2500, pairs, ["export", "--what", "term", *out]),
        (
            "export a lecture, slides",
            50,
            lambda n: "--| On $\\x. x$\n%slide --at 2 root\n(\\x. ^p x x) ((\\y. y) ^a)\n" * n,
            ["export", "--what", "lecture", "--slides", "-o", out[1].with_suffix(".pdf")],
        ),
        (
            "export a graph, terms",
            480,
            lambda n: CHURCH + "three three",
            ["export", "--what", "graph", "--max-terms", "{n}", *out],
        ),
    ]:
        results = [
            measure(
                CLI,
                command[0],
                save(text(size)),
                *(str(word).format(n=size) for word in command[1:]),
            )
            for size in (n, 10 * n)
        ]
        assert all("error:" not in output for _, _, _, output in results), results
        row(name, f"{n:,}", *(f"{seconds:.2f} s, {peak:.0f} MB" for seconds, peak, _, _ in results))


def marking():
    table("Marking 300 submissions of 10 exercises", "class", "links", "misses", "time")
    starts = [f"{name} {m} {n}" for name in ("plus", "mul") for m, n in zip("12321", "22133")]
    habits = "%use numerals, prelude\n"
    sheet = save(
        habits + "".join(f"eval e{i}: {start} -> ...\n" for i, start in enumerate(starts)),
        "sheet.ppc",
    )
    runs = answers("reduce", "-e", habits + "\n".join(starts), "--strategy", "normal", "--trace")
    solutions = [[line["term"]["named"] for line in [*run["trace"], run]] for run in runs]

    def slip(terms, chance):
        """Leaves a term out, spoils one, or stops early."""
        at = chance.randrange(1, len(terms) - 1)
        spoilt = [f"({terms[at]}) a"]
        return terms[:at] + chance.choice([terms[at + 1:], spoilt + terms[at + 1:], []])

    for name, wrong in [("all right", 0), ("a third wrong", 1 / 3), ("all wrong", 1)]:
        chance = random.Random(1)
        work = [
            [slip(terms, chance) if chance.random() < wrong else terms for terms in solutions]
            for _ in range(300)
        ]
        files = [
            save(
                "".join(f"eval e{i}: {' -> '.join(terms)}\n" for i, terms in enumerate(chains)),
                f"student-{number}.ppc",
            )
            for number, chains in enumerate(work)
        ]
        misses = sum(not grade["holds"] for grade in answers("mark", sheet, *files))
        seconds, peak, _, _ = measure(CLI, "mark", sheet, *files, "--csv")
        links = sum(len(terms) - 1 for chains in work for terms in chains)
        row(name, f"{links:,}", f"{misses:,}", f"{seconds:.2f} s, {peak:.0f} MB")

    download = save("", "download.zip")
    with zipfile.ZipFile(download, "w", zipfile.ZIP_DEFLATED) as archive:
        for number, file in enumerate(files):
            archive.write(file, f"Student_{number}_assignsubmission_file/sheet.ppc")
    seconds, peak, _, _ = measure(CLI, "mark", sheet, "--class", download, "--csv")
    row("all wrong, in a zip file", f"{links:,}", f"{misses:,}", f"{seconds:.2f} s, {peak:.0f} MB")

    questions = [f"claim e{i}: {GROWING} ->* " for i in range(10)]
    sheet = save("".join(f"{question}...\n" for question in questions), "sheet.ppc")
    endless = save("".join(f"{question}a\n" for question in questions), "endless.ppc")
    seconds, peak, _, _ = measure(CLI, "mark", sheet, endless)
    row("one submission of endless searches", 10, 10, f"{seconds:.2f} s, {peak:.0f} MB")


def hostile_inputs():
    table(
        "Hostile input, under a 2 GiB cap",
        "input",
        "exit status",
        "command line",
        "window: longest stall",
    )
    for name, command, text, _, _ in hostile.CASES:
        seconds, peak, status, _ = measure(CLI, command, save(text), "--json", runs=1, cap=2 << 30)
        shown = drive(
            "open",
            ROOT / "data/lessons/welcome.ppc",
            save(text),
            before=["prlimit", f"--as={2 << 30}"],
        )
        row(
            name,
            status,
            f"{seconds:.2f} s, {peak:.0f} MB",
            f"{shown['stall']:.0f} ms, {shown['megabytes']:.0f} MB",
        )


if __name__ == "__main__":
    sections = (
        exploring, starting, reducing, window, calls, board, growth, marking, hostile_inputs
    )
    for section in sections:
        if section.__name__ in os.environ.get("MATCHPOINT_BENCH", section.__name__):
            section()
