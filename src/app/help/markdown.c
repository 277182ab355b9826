#include "app/help/markdown.h"

#include <stdbool.h>
#include <string.h>

typedef struct {
    GtkBox *box;
    GCallback follow;
    gpointer data;
} Page;

static gboolean replace_span(const GMatchInfo *match, GString *out, gpointer data G_GNUC_UNUSED)
{
    g_auto(GStrv) groups = g_match_info_fetch_all(match);
    guint count = g_strv_length(groups);

    if (count == 2)
        g_string_append_printf(out, "<tt>%s</tt>", groups[1]);
    else if (count == 3)
        g_string_append_printf(out, "<b>%s</b>", groups[2]);
    else if (count == 4)
        g_string_append_printf(out, "<i>%s</i>", groups[3]);
    else
        g_string_append_printf(out, "<a href=\"%s\">%s</a>", groups[5], groups[4]);
    return false;
}

static GtkWidget *new_label(const Page *page, const char *text, const char *style)
{
    static GRegex *spans;

    if (!spans)
        spans = g_regex_new(
            "`([^`]+)`|\\*\\*([^*]+)\\*\\*|\\*([^*` ][^*`]*)\\*|\\[([^]]+)\\]\\(([^) ]+)\\)", 0, 0,
            NULL);

    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_autofree char *markup =
        g_regex_replace_eval(spans, escaped, -1, 0, 0, replace_span, NULL, NULL);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "use-markup", true, "label", markup, "wrap",
                                    true, "xalign", 0.0, "yalign", 0.0, NULL);
    if (style)
        gtk_widget_add_css_class(label, style);
    g_signal_connect_swapped(label, "activate-link", page->follow, page->data);
    return label;
}

/* Each of these takes the first line of a block, and returns the line after it. */

static char **add_code(const Page *page, char **line)
{
    g_autoptr(GString) code = g_string_new(NULL);

    for (line++; *line && !g_str_has_prefix(*line, "```"); line++)
        g_string_append_printf(code, "%s%s", code->len ? "\n" : "", *line);
    gtk_box_append(page->box,
                   g_object_new(GTK_TYPE_LABEL, "label", code->str, "selectable", true, "can-focus",
                                false, "wrap", true, "xalign", 0.0, "css-classes",
                                (const char *[]){"monospace", "code", NULL}, NULL));
    return *line ? line + 1 : line;
}

static char **add_table(const Page *page, char **line)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 18, "row-spacing", 8, NULL);

    for (int row = 0; *line && **line == '|'; line++, row++) {
        g_auto(GStrv) cells = g_regex_split_simple("(?<!\\\\)\\|", *line + 1, 0, 0);

        for (int column = 0; row != 1 && cells[column] && cells[column + 1]; column++) {
            g_autoptr(GString) cell = g_string_new(g_strstrip(cells[column]));

            g_string_replace(cell, "\\|", "|", 0);
            gtk_grid_attach(grid, new_label(page, cell->str, row ? NULL : "heading"), column, row,
                            1, 1);
        }
    }
    gtk_box_append(page->box, GTK_WIDGET(grid));
    return line;
}

static char **add_paragraph(const Page *page, char **line)
{
    g_autoptr(GString) text = g_string_new(*line);
    gsize level = strspn(*line, "#");

    if (g_str_has_prefix(*line, "- "))
        g_string_prepend(g_string_erase(text, 0, 1), "•");
    for (line++; *line && **line && !g_regex_match_simple("^(- |\\d+\\. |```)", *line, 0, 0);
         line++)
        g_string_append_printf(text, " %s", g_strchug(*line));
    gtk_box_append(page->box,
                   new_label(page, g_strchug(text->str + level),
                             (const char *[]){NULL, "title-1", "title-3"}[MIN(level, 2)]));
    return line;
}

GtkWidget *mp_markdown_widget(const char *text, GCallback follow, gpointer data)
{
    Page page = {GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 12)), follow, data};
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    for (char **line = lines; *line;)
        if (!**line || g_str_has_prefix(*line, "!["))
            line++;
        else if (g_str_has_prefix(*line, "```"))
            line = add_code(&page, line);
        else
            line = **line == '|' ? add_table(&page, line) : add_paragraph(&page, line);
    gtk_widget_set_css_classes(GTK_WIDGET(page.box), (const char *[]){"page", "zoomed", NULL});
    return GTK_WIDGET(page.box);
}
