#include "manual/markdown.h"

#include <stdbool.h>
#include <string.h>

static gboolean replace_span(const GMatchInfo *match, GString *out, gpointer data G_GNUC_UNUSED)
{
    g_autofree char *code = g_match_info_fetch_named(match, "code");
    g_autofree char *bold = g_match_info_fetch_named(match, "bold");
    g_autofree char *italic = g_match_info_fetch_named(match, "italic");
    g_autofree char *label = g_match_info_fetch_named(match, "label");
    g_autofree char *target = g_match_info_fetch_named(match, "target");

    if (code && *code)
        g_string_append_printf(out, "<tt>%s</tt>", code);
    else if (bold && *bold)
        g_string_append_printf(out, "<b>%s</b>", bold);
    else if (italic && *italic)
        g_string_append_printf(out, "<i>%s</i>", italic);
    else
        g_string_append_printf(out, "<a href=\"%s\">%s</a>", target, label);
    return false;
}

static char *markup_of(const char *text)
{
    static GRegex *spans;

    if (!spans)
        spans = g_regex_new("`(?<code>[^`]+)`"
                            "|\\*\\*(?<bold>[^*]+)\\*\\*"
                            "|\\*(?<italic>[^*` ][^*`]*)\\*"
                            "|\\[(?<label>[^]]+)\\]\\((?<target>[^) ]+)\\)",
                            0, 0, NULL);

    g_autofree char *escaped = g_markup_escape_text(text, -1);
    return g_regex_replace_eval(spans, escaped, -1, 0, 0, replace_span, NULL, NULL);
}

/* Each of these takes the first line of a block, and returns the line after it. */

static char **read_code(char **line, MpBlock *block)
{
    g_autoptr(GString) code = g_string_new(NULL);

    for (line++; *line && !g_str_has_prefix(*line, "```"); line++)
        g_string_append_printf(code, "%s%s", code->len ? "\n" : "", *line);
    *block = (MpBlock){.kind = MP_BLOCK_CODE, .text = g_markup_escape_text(code->str, -1)};
    return *line ? line + 1 : line;
}

/* A bar ends each cell, unless a backslash stands before it. */
static GStrv read_row(const char *line)
{
    g_auto(GStrv) cells = g_regex_split_simple("(?<!\\\\)\\|", line + 1, 0, 0);
    g_autoptr(GStrvBuilder) row = g_strv_builder_new();

    for (guint column = 0; cells[column] && cells[column + 1]; column++) {
        g_autoptr(GString) cell = g_string_new(g_strstrip(cells[column]));

        g_string_replace(cell, "\\|", "|", 0);

        g_autofree char *markup = markup_of(cell->str);
        g_strv_builder_add(row, markup);
    }
    return g_strv_builder_end(row);
}

static char **read_table(char **line, MpBlock *block)
{
    char **rule = line + 1; /* the dashes under the headings */

    *block = (MpBlock){.kind = MP_BLOCK_TABLE,
                       .rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev)};
    for (; *line && **line == '|'; line++)
        if (line != rule)
            g_ptr_array_add(block->rows, read_row(*line));
    return line;
}

static char **read_picture(char **line, MpBlock *block)
{
    g_auto(GStrv) parts = g_strsplit(*line + strlen("!["), "](", 2);

    *block = (MpBlock){.kind = MP_BLOCK_PICTURE,
                       .text = g_strdup(parts[0]),
                       .file = parts[0] && parts[1] ? g_strndup(parts[1], strcspn(parts[1], ")"))
                                                    : g_strdup("")};
    return line + 1;
}

static bool goes_on_with_paragraph(const char *line)
{
    return line && *line && !g_regex_match_simple("^(- |\\d+\\. |```)", line, 0, 0);
}

static char **read_paragraph(char **line, MpBlock *block)
{
    g_autoptr(GString) text = g_string_new(*line);
    gsize hashes = strspn(*line, "#");

    if (g_str_has_prefix(*line, "- "))
        g_string_prepend(g_string_erase(text, 0, 1), "•");
    for (line++; goes_on_with_paragraph(*line); line++)
        g_string_append_printf(text, " %s", g_strchug(*line));
    *block =
        (MpBlock){.kind = MP_BLOCK_PARAGRAPH, .text = markup_of(g_strchug(text->str + hashes))};
    if (hashes)
        block->kind = hashes == 1 ? MP_BLOCK_TITLE : MP_BLOCK_HEADING;
    return line;
}

static void clear_block(gpointer data)
{
    MpBlock *block = data;

    g_free(block->text);
    g_free(block->file);
    g_clear_pointer(&block->rows, g_ptr_array_unref);
}

GArray *mp_markdown_read(const char *text)
{
    GArray *blocks = g_array_new(false, false, sizeof(MpBlock));
    /* Git may have given the files Windows's line ends. */
    g_auto(GStrv) lines = g_regex_split_simple("\\r?\\n", text, 0, 0);

    g_array_set_clear_func(blocks, clear_block);
    for (char **line = lines; *line;) {
        MpBlock block;

        if (!**line) {
            line++;
            continue;
        }
        if (g_str_has_prefix(*line, "```"))
            line = read_code(line, &block);
        else if (g_str_has_prefix(*line, "!["))
            line = read_picture(line, &block);
        else if (**line == '|')
            line = read_table(line, &block);
        else
            line = read_paragraph(line, &block);
        g_array_append_val(blocks, block);
    }
    return blocks;
}
