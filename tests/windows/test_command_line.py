"""The tests of tests/cli, given to the Windows program. Start it as `./run windows test`."""

import unittest

from harness import ROOT

# These need what only Unix has.
LEFT_OUT = {
}


def each_test(suite):
    for item in suite:
        yield from each_test(item) if isinstance(item, unittest.TestSuite) else [item]


def load_tests(loader, own_tests, pattern):
    for test in each_test(loader.discover(str(ROOT / "tests" / "cli"))):
        name = test.id().rpartition(".")[2]
        if name in LEFT_OUT:
            setattr(test, name, unittest.skip(LEFT_OUT[name])(getattr(test, name)))
        own_tests.addTest(test)
    return own_tests


if __name__ == "__main__":
    unittest.main()
