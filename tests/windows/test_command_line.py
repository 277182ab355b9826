"""The tests of tests/cli, given to the Windows program. Start it as `./run windows test`."""

import unittest

from harness import ROOT

# These need what only Unix has.
LEFT_OUT = {
    "test_a_failed_write_to_standard_output": "needs /dev/full",
    "test_progress_shows_only_on_a_terminal": "reads a Unix terminal's bytes",
    "test_a_graph_is_drawn_without_graphviz": "replaces the helper by a shell script",
    "test_a_failed_write_leaves_the_old_file": "needs a limit on file sizes",
    "test_a_failed_write_in_place_leaves_the_old_file": "needs a limit on file sizes",
    "test_a_write_keeps_links_and_modes": "needs Unix's links and modes",
    "test_a_write_changes_only_the_contents": "needs Unix's links and attributes",
    "test_csv_keeps_text_as_text": "needs file names that Windows forbids",
    "test_a_shared_folder": "needs Unix's users",
    "test_output_is_utf8_in_any_locale": "has Wine itself misread the arguments",
    "test_a_bad_submission_loses_only_its_own_marks": "needs a named pipe",
    "test_an_autograder_with_little_address_space": "limits the address space, where Wine needs it",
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
