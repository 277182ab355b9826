/* The manual as the window reads it. */
#include "manual/markdown.h"
#include "manual/pages.h"

#include <stdbool.h>
#include <string.h>

static void assert_block(const GArray *blocks, guint index, MpBlockKind kind, const char *text)
{
    g_assert_cmpint(g_array_index(blocks, MpBlock, index).kind, ==, kind);
    g_assert_cmpstr(g_array_index(blocks, MpBlock, index).text, ==, text);
}

static void test_each_kind_of_block(void)
{
    g_autoptr(GArray) blocks = mp_markdown_read(
        "# Title\r\n\r\n![A picture](a.png)\n\n## Part\n\n**Run** `a <- *b*`,\n  *then* "
        "[see](limits.md#work)\n"
        "- one\n```\nx & y\n- z\n```\n| key | does |\n|---|---|\n| `a \\| b` | c |\n");

    g_assert_cmpuint(blocks->len, ==, 7);
    assert_block(blocks, 0, MP_BLOCK_TITLE, "Title");
    assert_block(blocks, 1, MP_BLOCK_PICTURE, "A picture");
    g_assert_cmpstr(g_array_index(blocks, MpBlock, 1).file, ==, "a.png");
    assert_block(blocks, 2, MP_BLOCK_HEADING, "Part");
    assert_block(blocks, 3, MP_BLOCK_PARAGRAPH,
                 "<b>Run</b> <tt>a &lt;- *b*</tt>, <i>then</i> <a href=\"limits.md#work\">see</a>");
    assert_block(blocks, 4, MP_BLOCK_PARAGRAPH, "• one");
    assert_block(blocks, 5, MP_BLOCK_CODE, "x &amp; y\n- z");

    const GPtrArray *rows = g_array_index(blocks, MpBlock, 6).rows;
    g_assert_cmpuint(rows->len, ==, 2);
    g_assert_cmpstrv(rows->pdata[1], ((const char *[]){"<tt>a | b</tt>", "c", NULL}));
}

static void test_links_find_their_pages(void)
{
    g_assert_cmpstr(mp_manual_page_of_link("reference/limits.md#work"), ==, "limits.md");
    g_assert_null(mp_manual_page_of_link("#work"));
    g_assert_null(mp_manual_page_of_link("../README.md"));
}

/* A bar that was not escaped would give a row too many cells. */
static void test_every_page_has_a_title_and_even_tables(void)
{
    for (const MpManualPage *page = mp_manual_pages; page->name; page++) {
        g_autofree char *text = mp_manual_text(page->name);
        g_autoptr(GArray) blocks = mp_markdown_read(text);

        g_test_message("%s", page->name);
        g_assert_cmpint(g_array_index(blocks, MpBlock, 0).kind, ==, MP_BLOCK_TITLE);
        g_assert_true(g_str_has_prefix(text, "# Syntax Card") ==
                      g_str_equal(page->name, MP_SYNTAX_CARD));
        for (guint i = 0; i < blocks->len; i++) {
            const GPtrArray *rows = g_array_index(blocks, MpBlock, i).rows;

            for (guint row = 1; rows && row < rows->len; row++)
                g_assert_cmpuint(g_strv_length(rows->pdata[row]), ==,
                                 g_strv_length(rows->pdata[0]));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/manual/each-kind-of-block", test_each_kind_of_block);
    g_test_add_func("/manual/links-find-their-pages", test_links_find_their_pages);
    g_test_add_func("/manual/every-page-has-a-title-and-even-tables",
                    test_every_page_has_a_title_and_even_tables);
    return g_test_run();
}
