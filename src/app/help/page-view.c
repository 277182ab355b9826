#include "app/help/page-view.h"

#include "base/installation.h"
#include "manual/markdown.h"

#include <stdbool.h>

typedef struct {
    GCallback follow;
    gpointer data;
} Links;

static GtkWidget *new_label(const Links *links, const char *markup, const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "use-markup", true, "label", markup, "wrap",
                                    true, "xalign", 0.0, "yalign", 0.0, NULL);

    if (style)
        gtk_widget_add_css_class(label, style);
    g_signal_connect_swapped(label, "activate-link", links->follow, links->data);
    return label;
}

static GtkWidget *new_code(const char *markup)
{
    return g_object_new(GTK_TYPE_LABEL, "use-markup", true, "label", markup, "selectable", true,
                        "can-focus", false, "wrap", true, "xalign", 0.0, "css-classes",
                        (const char *[]){"monospace", "code", NULL}, NULL);
}

static GtkWidget *new_table(const Links *links, const GPtrArray *rows)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 18, "row-spacing", 8, NULL);

    for (int row = 0; row < (int)rows->len; row++) {
        GStrv cells = rows->pdata[row];

        for (int column = 0; cells[column]; column++)
            gtk_grid_attach(grid, new_label(links, cells[column], row ? NULL : "heading"), column,
                            row, 1, 1);
    }
    return GTK_WIDGET(grid);
}

/* The screenshots of the manual are not built in, as the reader has the window itself. */
static GtkWidget *new_picture(const MpBlock *block)
{
    g_autofree char *path = g_strconcat(MP_RESOURCES "manual/", block->file, NULL);
    bool is_built_in = g_resources_get_info(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL, NULL, NULL);
    GtkWidget *picture =
        g_object_new(GTK_TYPE_PICTURE, "alternative-text", block->text, "can-shrink", false,
                     "halign", GTK_ALIGN_START, "visible", is_built_in, NULL);

    if (is_built_in)
        gtk_picture_set_resource(GTK_PICTURE(picture), path);
    return picture;
}

static GtkWidget *new_block(const Links *links, const MpBlock *block)
{
    switch (block->kind) {
    case MP_BLOCK_TITLE:
        return new_label(links, block->text, "title-1");
    case MP_BLOCK_HEADING:
        return new_label(links, block->text, "title-3");
    case MP_BLOCK_CODE:
        return new_code(block->text);
    case MP_BLOCK_TABLE:
        return new_table(links, block->rows);
    case MP_BLOCK_PICTURE:
        return new_picture(block);
    default:
        return new_label(links, block->text, NULL);
    }
}

GtkWidget *mp_page_view_new(const char *markdown, GCallback follow, gpointer data)
{
    g_autoptr(GArray) blocks = mp_markdown_read(markdown);
    GtkWidget *page = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);

    for (guint i = 0; i < blocks->len; i++)
        gtk_box_append(GTK_BOX(page),
                       new_block(&(Links){follow, data}, &g_array_index(blocks, MpBlock, i)));
    gtk_widget_set_css_classes(page, (const char *[]){"page", "zoomed", NULL});
    return page;
}
