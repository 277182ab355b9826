#include "app/editor/margin.h"

#include "app/common/theme.h"
#include "render/drawing/shapes.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { WIDTH = 20 };

struct _MpMargin {
    GtkSourceGutterRenderer parent;
    GArray *places;
};

G_DEFINE_FINAL_TYPE(MpMargin, mp_margin, GTK_SOURCE_TYPE_GUTTER_RENDERER)

/* The places of one line. */
typedef struct {
    const MpMarginPlace *places;
    guint count;
    guint last_set; /* from 1, or 0 */
} Line;

static Line line_of(const MpMargin *self, guint number)
{
    Line line = {0};

    for (guint i = 0; i < self->places->len; i++) {
        const MpMarginPlace *place = &g_array_index(self->places, MpMarginPlace, i);

        if (place->line != number)
            continue;
        line.places = line.count++ ? line.places : place;
        line.last_set = place->is_set ? line.count : line.last_set;
    }
    return line;
}

void mp_toggle_breakpoint(GtkWidget *widget, MpOrigin origin)
{
    g_autofree char *word = mp_origin_word(origin);

    gtk_widget_activate_action(widget, "win.breakpoint", "s", word);
}

static gboolean mp_margin_query_activatable(GtkSourceGutterRenderer *renderer, GtkTextIter *iter,
                                            GdkRectangle *area G_GNUC_UNUSED)
{
    return line_of(MP_MARGIN(renderer), (guint)gtk_text_iter_get_line(iter)).count > 0;
}

/* Where a line has several places, each click moves the breakpoint on to the next. */
static void mp_margin_activate(GtkSourceGutterRenderer *renderer, GtkTextIter *iter,
                               GdkRectangle *area G_GNUC_UNUSED, guint button G_GNUC_UNUSED,
                               GdkModifierType state G_GNUC_UNUSED, int presses G_GNUC_UNUSED)
{
    Line line = line_of(MP_MARGIN(renderer), (guint)gtk_text_iter_get_line(iter));
    MpOrigin changed[2] = {0};

    if (line.last_set)
        changed[0] = line.places[line.last_set - 1].origin;
    if (line.last_set < line.count)
        changed[1] = line.places[line.last_set].origin;
    for (guint i = 0; i < 2; i++)
        if (changed[i].definition)
            mp_toggle_breakpoint(GTK_WIDGET(renderer), changed[i]);
}

/* A ring shows where a breakpoint can go, and a disc where one is. */
static void mp_margin_snapshot_line(GtkSourceGutterRenderer *renderer, GtkSnapshot *snapshot,
                                    GtkSourceGutterLines *lines, guint number)
{
    Line line = line_of(MP_MARGIN(renderer), number);
    int top = 0;
    int height = 0;

    if (!line.count)
        return;
    /* Its successor is not in the GtkSourceView of Debian 12. */
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    gtk_source_gutter_lines_get_line_yrange(
        lines, number, GTK_SOURCE_GUTTER_RENDERER_ALIGNMENT_MODE_FIRST, &top, &height);
    G_GNUC_END_IGNORE_DEPRECATIONS

    cairo_t *cr = gtk_snapshot_append_cairo(
        snapshot, &GRAPHENE_RECT_INIT(0, (float)top, WIDTH, (float)height));
    cairo_arc(cr, WIDTH / 2.0, top + height / 2.0, line.last_set ? 6 : 4, 0, 2 * G_PI);
    mp_set_colour(cr, line.last_set ? mp_current_palette()->bad : mp_current_palette()->rule, 1);
    if (line.last_set)
        cairo_fill(cr);
    else
        mp_stroke(cr, 1, MP_SOLID);
    cairo_destroy(cr);
}

void mp_margin_show(MpMargin *self, GArray *places)
{
    g_autoptr(GString) text = g_string_new(NULL);

    g_array_unref(self->places);
    self->places = g_array_ref(places);
    for (guint i = 0; i < places->len; i++) {
        const MpMarginPlace *place = &g_array_index(places, MpMarginPlace, i);
        g_autofree char *sentence =
            place->is_set ? mp_stop_sentence((MpStop){MP_BREAK_DEFINITION, place->origin}) : NULL;

        if (sentence)
            g_string_append_printf(text, "%s\n", sentence);
    }
    g_string_append(text, _("Click a ring to stop before that definition or case."));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), text->str);
    mp_set_accessible_description(GTK_WIDGET(self), text->str);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void mp_margin_finalize(GObject *object)
{
    g_array_unref(MP_MARGIN(object)->places);
    G_OBJECT_CLASS(mp_margin_parent_class)->finalize(object);
}

static void mp_margin_class_init(MpMarginClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_margin_finalize;
    GTK_SOURCE_GUTTER_RENDERER_CLASS(class)->query_activatable = mp_margin_query_activatable;
    GTK_SOURCE_GUTTER_RENDERER_CLASS(class)->activate = mp_margin_activate;
    GTK_SOURCE_GUTTER_RENDERER_CLASS(class)->snapshot_line = mp_margin_snapshot_line;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void mp_margin_init(MpMargin *self)
{
    self->places = g_array_new(false, false, sizeof(MpMarginPlace));
    gtk_widget_set_size_request(GTK_WIDGET(self), WIDTH, -1);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Breakpoints"), -1);
}
