#include "app/editor/debug-signs.h"

#include "app/common/theme.h"
#include "app/editor/margin.h"
#include "syntax/origins.h"

/* Each change of a breakpoint goes over them all. */
enum { MOST_SIGNS = 3000 };

typedef struct {
    MpOrigin origin;
    int start, end; /* in characters */
} Extent;

struct MpDebugSigns {
    GtkTextView *view;
    MpMargin *margin;
    GtkTextTag *stop_tag, *explained_tag;
    GArray *extents;
    MpBreakpoints breakpoints;
    MpExplained explained;
};

static GtkTextBuffer *buffer_of(const MpDebugSigns *self)
{
    return gtk_text_view_get_buffer(self->view);
}

static void clear_tag(const MpDebugSigns *self, GtkTextTag *tag, MpColour colour)
{
    GdkRGBA wash = mp_rgba(colour, 0.2F);
    GtkTextIter start, end;

    /* GTK lays out again every line that it is asked to untag, so it is asked for no other. */
    gtk_text_buffer_get_start_iter(buffer_of(self), &start);
    while (gtk_text_iter_has_tag(&start, tag) || gtk_text_iter_forward_to_tag_toggle(&start, tag)) {
        end = start;
        gtk_text_iter_forward_to_tag_toggle(&end, tag);
        gtk_text_buffer_remove_tag(buffer_of(self), tag, &start, &end);
        start = end;
    }
    g_object_set(tag, "background-rgba", &wash, NULL);
}

/* Gives where it starts. `tag` may be NULL. */
static GtkTextIter apply_tag(const MpDebugSigns *self, GtkTextTag *tag, const Extent *extent)
{
    GtkTextIter start, end;

    gtk_text_buffer_get_iter_at_offset(buffer_of(self), &start, extent->start);
    gtk_text_buffer_get_iter_at_offset(buffer_of(self), &end, extent->end);
    if (tag)
        gtk_text_buffer_apply_tag(buffer_of(self), tag, &start, &end);
    return start;
}

static void show_breakpoints(MpDebugSigns *self)
{
    g_autoptr(GArray) places = g_array_new(false, false, sizeof(MpMarginPlace));

    clear_tag(self, self->stop_tag, mp_current_palette()->bad);
    for (guint i = 0; i < self->extents->len; i++) {
        const Extent *extent = &g_array_index(self->extents, Extent, i);
        bool is_set = mp_breakpoints_has(self->breakpoints, extent->origin);
        GtkTextIter start = apply_tag(self, is_set ? self->stop_tag : NULL, extent);
        MpMarginPlace place = {extent->origin, (guint)gtk_text_iter_get_line(&start), is_set};

        g_array_append_val(places, place);
    }
    mp_margin_show(self->margin, places);
}

static bool is_same(MpOrigin a, MpOrigin b)
{
    return a.definition == b.definition && a.part == b.part;
}

static void show_explained(MpDebugSigns *self, bool scrolls)
{
    const MpPalette *palette = mp_current_palette();

    clear_tag(self, self->explained_tag, self->explained.matches ? palette->good : palette->faint);
    for (guint i = 0; i < self->extents->len; i++) {
        const Extent *extent = &g_array_index(self->extents, Extent, i);

        if (!is_same(extent->origin, self->explained.origin))
            continue;

        GtkTextIter start = apply_tag(self, self->explained_tag, extent);
        if (scrolls)
            gtk_text_view_scroll_to_iter(self->view, &start, 0, false, 0, 0);
    }
}

void mp_debug_signs_set_program(MpDebugSigns *self, const MpProgram *program)
{
    g_autoptr(GArray) origins = program ? mp_program_origins(program) : NULL;
    const char *text = program ? mp_program_text(program) : NULL;
    const char *counted = text;
    int characters = 0;

    g_array_set_size(self->extents, 0);
    for (guint i = 0; origins && i < MIN(origins->len, MOST_SIGNS); i++) {
        MpWritten written = g_array_index(origins, MpWritten, i);

        characters += (int)g_utf8_pointer_to_offset(counted, text + written.span.start);
        counted = text + written.span.start;
        g_array_append_vals(
            self->extents,
            &(Extent){written.origin, characters,
                      characters + (int)g_utf8_pointer_to_offset(counted, text + written.span.end)},
            1);
    }
    show_breakpoints(self);
    show_explained(self, false);
}

void mp_debug_signs_set_breakpoints(MpDebugSigns *self, MpBreakpoints breakpoints)
{
    bool same = breakpoints.margin == self->breakpoints.margin &&
                breakpoints.definition == self->breakpoints.definition;

    self->breakpoints = breakpoints;
    if (!same)
        show_breakpoints(self);
}

/* The text stays still under someone who is typing. */
void mp_debug_signs_highlight(MpDebugSigns *self, MpExplained explained)
{
    if (is_same(explained.origin, self->explained.origin) &&
        explained.matches == self->explained.matches)
        return;
    self->explained = explained;
    show_explained(self, !gtk_widget_has_focus(GTK_WIDGET(self->view)));
}

void mp_debug_signs_toggle_at_cursor(MpDebugSigns *self)
{
    GtkTextBuffer *buffer = buffer_of(self);
    const Extent *chosen = NULL;
    GtkTextIter cursor;

    gtk_text_buffer_get_iter_at_mark(buffer, &cursor, gtk_text_buffer_get_insert(buffer));
    for (guint i = 0; i < self->extents->len; i++) {
        const Extent *extent = &g_array_index(self->extents, Extent, i);
        GtkTextIter start = apply_tag(self, NULL, extent);
        int offset = gtk_text_iter_get_offset(&cursor);

        if ((extent->start <= offset && offset <= extent->end) ||
            (!chosen && gtk_text_iter_get_line(&start) == gtk_text_iter_get_line(&cursor)))
            chosen = extent;
    }
    if (chosen)
        mp_toggle_breakpoint(GTK_WIDGET(self->view), chosen->origin);
}

static void free_signs(gpointer data)
{
    g_autofree MpDebugSigns *self = data;

    g_array_unref(self->extents);
}

MpDebugSigns *mp_debug_signs_new(GtkSourceView *view)
{
    MpDebugSigns *self = g_new0(MpDebugSigns, 1);

    self->view = GTK_TEXT_VIEW(view);
    self->margin = g_object_new(MP_TYPE_MARGIN, NULL);
    self->stop_tag = gtk_text_buffer_create_tag(buffer_of(self), NULL, NULL);
    self->explained_tag = gtk_text_buffer_create_tag(buffer_of(self), NULL, NULL);
    self->extents = g_array_new(false, false, sizeof(Extent));
    gtk_source_gutter_insert(gtk_source_view_get_gutter(view, GTK_TEXT_WINDOW_LEFT),
                             GTK_SOURCE_GUTTER_RENDERER(self->margin), 0);
    g_object_set_data_full(G_OBJECT(view), "debug-signs", self, free_signs);
    return self;
}
