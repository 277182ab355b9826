"""Inputs that try to hang or crash the reader and the reducer."""

from harness import GROWING, Y

TWO = "two = \\f x. f (f x)\n"


def numeral(n):
    return "(\\f x. " + "f (" * (n - 1) + "f x" + ")" * (n - 1) + ")"


def wide(n):
    return "^c" + " ((\\x. x) ^a)" * n


def doubling(n, start="^a"):
    return f"d0 = {start}\n" + "".join(f"d{i + 1} = d{i} d{i}\n" for i in range(n)) + f"d{n}\n"


def shared(n, start="^a", last=r"(\z. ^ok) a{n}", around="{}"):
    """A term that doubles `n` times as a tree, and stays small when shared."""
    lets = "".join(f"; a{i + 1} = ^p a{i} a{i}" for i in range(n))
    return around.format(f"let a0 = {start}{lets} in {last.format(n=n)}")


def balanced(depth, leaf):
    text = leaf
    for _ in range(depth):
        text = f"^c({text})({text})"
    return text


# Name, command, input, exit status, and a part of what must be printed.
CASES = [
    (
        "numeral of 20,000 on the identity",
        "reduce",
        numeral(20000) + " (\\y. y)",
        0,
        "Normal form after 20001 steps",
    ),
    ("10,000 redexes as arguments", "reduce", wide(10000), 0, "Normal form after 10000 steps"),
    ("numeral of 100,000", "reduce", numeral(100000), 0, "Normal form after 0 steps"),
    ("three million (", "show", "(" * 3000000, 2, "nested deeper than the limit"),
    ("80 doubling definitions", "reduce", doubling(80), 2, "more than the limit of 6000000 nodes"),
    ("growing term, reduce", "reduce", GROWING, 3, "nesting limit"),
    ("growing term, graph", "graph", GROWING, 3, "nesting limit"),
    ("Y k, graph", "graph", Y + "Y k", 3, "limit on work"),
    ("Y k ->* k (Y k)", "check", Y + "Y k ->* k (Y k)", 3, "have a common reduct"),
    ("six twos", "reduce", TWO + "two two two two two two", 3, "limit"),
    ("26 doublings, dropped", "reduce", shared(26), 0, "Normal form after 28 steps"),
    (
        "200 open doublings, lifted and dropped",
        "reduce",
        shared(200, "v", r"(\x y. (\z w. y) x) a{n} v", r"\v. {}"),
        0,
        "Normal form after 204 steps",
    ),
    ("200 doublings, kept", "reduce", shared(200, last="a{n}"), 3, "limit of 6000000 nodes"),
    (
        "200 doublings, in a pattern",
        "reduce",
        shared(200, last=r"(\[] a{n}. ^ok) a{n}"),
        3,
        "limit of 6000000 nodes",
    ),
    (
        "200 doublings, carried round a loop",
        "reduce",
        shared(200, last=r"(\x y. x x y) (\x y. x x y) a{n}"),
        3,
        "limit of 6000000 nodes",
    ),
    ("index 2000000000_1", "show", "2000000000_1", 2, "the index is too large"),
    ("binary file", "show", bytes(range(256)) * 400, 2, "not a text file"),
]
