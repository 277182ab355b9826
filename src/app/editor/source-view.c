#include "app/editor/source-view.h"

#include "app/common/theme.h"
#include "base/installation.h"
#include "claims/claims.h"
#include "homework/starts.h"

/* What is written after a line that holds links of a claim. */
typedef struct {
    guint line;
    MpTruth truth; /* for its colour */
    const char *sign;
    GString *reason;
} Verdict;

struct _MpSourceView {
    GtkSourceView parent;
    int height; /* as last allocated */

    GtkTextTag *underlines[2]; /* by severity */
    GtkTextTag *shown_term;
    GtkTextTag *meant, *blamed; /* what a link that holds speaks of, and one that does not */
    MpProgram *program;
    GArray *verdicts;
};

G_DEFINE_FINAL_TYPE(MpSourceView, mp_source_view, GTK_SOURCE_TYPE_VIEW)

static GtkTextBuffer *buffer_of(MpSourceView *self)
{
    return gtk_text_view_get_buffer(GTK_TEXT_VIEW(self));
}

/* An empty span, where something is missing, takes in the character before it. */
void mp_source_view_locate(MpSourceView *self, MpSpan span, GtkTextIter *start, GtkTextIter *end)
{
    const char *text = mp_program_text(self->program);

    gtk_text_buffer_get_iter_at_offset(buffer_of(self), start,
                                       (int)g_utf8_pointer_to_offset(text, text + span.start));
    *end = *start;
    gtk_text_iter_forward_chars(end,
                                (int)g_utf8_pointer_to_offset(text + span.start, text + span.end));
    if (span.start == span.end)
        gtk_text_iter_backward_char(start);
}

static void apply(MpSourceView *self, GtkTextTag *tag, MpSpan span)
{
    GtkTextIter start, end;

    mp_source_view_locate(self, span, &start, &end);
    gtk_text_buffer_apply_tag(buffer_of(self), tag, &start, &end);
}

/* A line with several links gets the sign and the reason of the first that does not hold. */
static void add_verdict(GArray *verdicts, guint line, const MpRuling *ruling)
{
    Verdict *last = verdicts->len ? &g_array_index(verdicts, Verdict, verdicts->len - 1) : NULL;

    if (!last || last->line != line) {
        g_array_append_vals(verdicts, &(Verdict){line, MP_HOLDS, NULL, g_string_new(NULL)}, 1);
        last = &g_array_index(verdicts, Verdict, verdicts->len - 1);
    }
    if (last->truth != MP_HOLDS)
        return;
    if (ruling->truth != MP_HOLDS)
        g_string_truncate(last->reason, 0);
    last->truth = ruling->is_unfinished ? MP_NOT_SETTLED : ruling->truth;
    last->sign = mp_ruling_sign(ruling);
    g_string_append_printf(last->reason, "%s ", ruling->why);
}

static char *verdict_text(const Verdict *verdict)
{
    return g_strchomp(g_strconcat(verdict->sign, " ", verdict->reason->str, NULL));
}

void mp_source_view_annotate(MpSourceView *self, MpProgram *program, guint term_index,
                             const GArray *rulings)
{
    g_autoptr(GString) spoken = g_string_new(NULL);
    GtkTextIter start, end;

    gtk_text_buffer_get_bounds(buffer_of(self), &start, &end);
    gtk_text_buffer_remove_tag(buffer_of(self), self->underlines[0], &start, &end);
    gtk_text_buffer_remove_tag(buffer_of(self), self->underlines[1], &start, &end);
    gtk_text_buffer_remove_tag(buffer_of(self), self->shown_term, &start, &end);
    gtk_text_buffer_remove_tag(buffer_of(self), self->meant, &start, &end);
    gtk_text_buffer_remove_tag(buffer_of(self), self->blamed, &start, &end);
    g_array_set_size(self->verdicts, 0);
    g_clear_pointer(&self->program, mp_program_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (!program)
        return;

    self->program = mp_program_ref(program);
    for (guint i = 0; i < mp_program_diagnostics(program)->list->len; i++) {
        const MpDiagnostic *diagnostic =
            &g_array_index(mp_program_diagnostics(program)->list, MpDiagnostic, i);
        apply(self, self->underlines[diagnostic->severity], diagnostic->span);
    }
    if (mp_start_count(program) > 1 && !mp_program_has_errors(program))
        apply(self, self->shown_term, mp_expression_span(mp_start_term(program, term_index)));
    for (guint i = 0; rulings && i < rulings->len; i++) {
        const MpRuling *ruling = &g_array_index(rulings, MpRuling, i);
        const MpLink *link = &g_array_index(mp_program_links(program), MpLink, i);

        if (!mp_link_is_gap(link) && !link->flawed) /* the dots, or the error, say it all */
            add_verdict(self->verdicts, link->line, ruling);
        for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
            if (ruling->underlined[side].end)
                apply(self,
                      ruling->truth == MP_DOES_NOT_HOLD && !ruling->is_unfinished ? self->blamed
                                                                                  : self->meant,
                      ruling->underlined[side]);
    }
    for (guint i = 0; i < self->verdicts->len; i++) {
        g_autofree char *text = verdict_text(&g_array_index(self->verdicts, Verdict, i));
        g_string_append_printf(spoken, "%u: %s\n", g_array_index(self->verdicts, Verdict, i).line,
                               text);
    }
    mp_set_accessible_description(GTK_WIDGET(self), spoken->str);
}

void mp_source_view_amend(MpSourceView *self, const char *text)
{
    GtkTextBuffer *buffer = buffer_of(self);
    const char *end = text + strlen(text);
    GtkTextIter from, to;

    gtk_text_buffer_get_bounds(buffer, &from, &to);
    for (; *text && gtk_text_iter_get_char(&from) == g_utf8_get_char(text);
         text = g_utf8_next_char(text))
        gtk_text_iter_forward_char(&from);
    for (GtkTextIter last = to; end > text && !gtk_text_iter_equal(&from, &to); to = last) {
        gtk_text_iter_backward_char(&last);
        if (gtk_text_iter_get_char(&last) != g_utf8_get_char(g_utf8_prev_char(end)))
            break;
        end = g_utf8_prev_char(end);
    }
    gtk_text_buffer_begin_user_action(buffer);
    gtk_text_buffer_delete(buffer, &from, &to);
    gtk_text_buffer_insert(buffer, &from, text, (int)(end - text));
    gtk_text_buffer_end_user_action(buffer);
}

static void paint_verdict(MpSourceView *self, GtkSnapshot *snapshot, const Verdict *verdict,
                          const GdkRectangle *visible)
{
    const MpPalette *palette = mp_current_palette();
    GdkRGBA colour = mp_rgba((MpColour[]){[MP_HOLDS] = palette->good,
                                          [MP_DOES_NOT_HOLD] = palette->bad,
                                          [MP_NOT_SETTLED] = palette->faint}[verdict->truth],
                             1);
    GdkRectangle place;
    GtkTextIter end;

    gtk_text_buffer_get_iter_at_line(buffer_of(self), &end, (int)verdict->line - 1);
    gtk_text_iter_forward_to_line_end(&end);
    gtk_text_view_get_iter_location(GTK_TEXT_VIEW(self), &end, &place);

    int x = MIN(place.x + 2 * place.height, visible->width - place.height);
    bool has_room = visible->width - x > 6 * place.height;
    g_autofree char *text = has_room ? verdict_text(verdict) : g_strdup(verdict->sign);
    g_autoptr(PangoLayout) layout =
        gtk_widget_create_pango_layout(gtk_widget_get_parent(GTK_WIDGET(self)), text);
    pango_layout_set_width(layout, (visible->width - x) * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT((float)x, (float)place.y));
    gtk_snapshot_append_layout(snapshot, layout, &colour);
    gtk_snapshot_restore(snapshot);
}

static guint line_at(GtkTextView *view, int y)
{
    GtkTextIter iter;

    gtk_text_view_get_line_at_y(view, &iter, y, NULL);
    return (guint)gtk_text_iter_get_line(&iter) + 1;
}

static void mp_source_view_snapshot_layer(GtkTextView *view, GtkTextViewLayer layer,
                                          GtkSnapshot *snapshot)
{
    MpSourceView *self = MP_SOURCE_VIEW(view);
    GdkRectangle visible;

    GTK_TEXT_VIEW_CLASS(mp_source_view_parent_class)->snapshot_layer(view, layer, snapshot);
    gtk_text_view_get_visible_rect(view, &visible);
    for (guint i = 0; layer == GTK_TEXT_VIEW_LAYER_ABOVE_TEXT && i < self->verdicts->len; i++) {
        const Verdict *verdict = &g_array_index(self->verdicts, Verdict, i);

        if (verdict->line >= line_at(view, visible.y) &&
            verdict->line <= line_at(view, visible.y + visible.height))
            paint_verdict(self, snapshot, verdict, &visible);
    }
}

/* All that is to be said of the line under the pointer. */
static gboolean query_tooltip(MpSourceView *self, int x, int y, gboolean keyboard G_GNUC_UNUSED,
                              GtkTooltip *tooltip)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const GArray *diagnostics = self->program ? mp_program_diagnostics(self->program)->list : NULL;

    gtk_text_view_window_to_buffer_coords(GTK_TEXT_VIEW(self), GTK_TEXT_WINDOW_WIDGET, x, y, &x,
                                          &y);
    guint line = line_at(GTK_TEXT_VIEW(self), y);
    for (guint i = 0; diagnostics && i < diagnostics->len; i++) {
        const MpDiagnostic *diagnostic = &g_array_index(diagnostics, MpDiagnostic, i);
        GtkTextIter start, end;

        mp_source_view_locate(self, diagnostic->span, &start, &end);
        if ((guint)gtk_text_iter_get_line(&start) + 1 == line)
            g_string_append_printf(text, "%s. %s\n", diagnostic->message,
                                   diagnostic->mend ? diagnostic->mend : "");
    }
    for (guint i = 0; i < self->verdicts->len; i++)
        if (g_array_index(self->verdicts, Verdict, i).line == line)
            g_string_append(text, g_array_index(self->verdicts, Verdict, i).reason->str);
    gtk_tooltip_set_text(tooltip, g_strchomp(text->str));
    return *text->str;
}

static void follow_theme(MpSourceView *self)
{
    const MpPalette *palette = mp_current_palette();
    const char *scheme =
        adw_style_manager_get_dark(adw_style_manager_get_default()) ? "Adwaita-dark" : "Adwaita";
    GdkRGBA colours[] = {mp_rgba(palette->redex, 1), mp_rgba(palette->bad, 1),
                         mp_rgba(palette->accent, 0.12F)};

    gtk_source_buffer_set_style_scheme(GTK_SOURCE_BUFFER(buffer_of(self)),
                                       gtk_source_style_scheme_manager_get_scheme(
                                           gtk_source_style_scheme_manager_get_default(), scheme));
    g_object_set(self->underlines[MP_SEVERITY_WARNING], "underline", PANGO_UNDERLINE_ERROR,
                 "underline-rgba", &colours[0], NULL);
    g_object_set(self->underlines[MP_SEVERITY_ERROR], "underline", PANGO_UNDERLINE_ERROR,
                 "underline-rgba", &colours[1], NULL);
    g_object_set(self->blamed, "foreground-rgba", &colours[1], "underline-rgba", &colours[1], NULL);
    g_object_set(self->shown_term, "background-rgba", &colours[2], NULL);
}

static void clear_verdict(gpointer data)
{
    g_string_free(((Verdict *)data)->reason, true);
}

static gboolean start_highlighting(gpointer buffer)
{
    GtkSourceLanguageManager *languages = gtk_source_language_manager_get_default();

    gtk_source_buffer_set_language(buffer,
                                   gtk_source_language_manager_get_language(languages, "ppc"));
    return G_SOURCE_REMOVE;
}

static void mp_source_view_constructed(GObject *object)
{
    MpSourceView *self = MP_SOURCE_VIEW(object);

    G_OBJECT_CLASS(mp_source_view_parent_class)->constructed(object);
    self->shown_term = gtk_text_buffer_create_tag(buffer_of(self), NULL, NULL);
    self->meant =
        gtk_text_buffer_create_tag(buffer_of(self), NULL, "underline", PANGO_UNDERLINE_LOW, NULL);
    self->blamed =
        gtk_text_buffer_create_tag(buffer_of(self), NULL, "underline", PANGO_UNDERLINE_DOUBLE,
                                   "weight", PANGO_WEIGHT_BOLD, NULL);
    for (guint i = 0; i < 2; i++)
        self->underlines[i] = gtk_text_buffer_create_tag(buffer_of(self), NULL, NULL);
    /* Loading a language reads every definition on the system, so the first term goes first. */
    g_timeout_add_full(G_PRIORITY_LOW, 150, start_highlighting, g_object_ref(buffer_of(self)),
                       g_object_unref);
    g_signal_connect_object(adw_style_manager_get_default(), "notify", G_CALLBACK(follow_theme),
                            self, G_CONNECT_SWAPPED);
    follow_theme(self);
}

/* GTK 4.8 ends a scroll twice, with a critical, if a text view is hidden in the middle of it. */
static void mp_source_view_unmap(GtkWidget *widget)
{
    GtkAdjustment *axes[] = {gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(widget)),
                             gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(widget))};

    for (gsize i = 0; i < G_N_ELEMENTS(axes); i++)
        gtk_adjustment_set_value(axes[i], gtk_adjustment_get_value(axes[i]));
    GTK_WIDGET_CLASS(mp_source_view_parent_class)->unmap(widget);
}

static void mp_source_view_finalize(GObject *object)
{
    MpSourceView *self = MP_SOURCE_VIEW(object);

    g_clear_pointer(&self->program, mp_program_unref);
    g_array_unref(self->verdicts);
    G_OBJECT_CLASS(mp_source_view_parent_class)->finalize(object);
}

/* It jumps: a glide can be dropped, and while one lasts the adjustment misses a new height. */
static gboolean keep_cursor_in_sight(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                                     gpointer data G_GNUC_UNUSED)
{
    GtkAdjustment *scrolling = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(widget));
    int height = gtk_widget_get_height(widget);
    GdkRectangle cursor, visible;

    gtk_text_view_get_cursor_locations(GTK_TEXT_VIEW(widget), NULL, &cursor, NULL);
    gtk_text_view_get_visible_rect(GTK_TEXT_VIEW(widget), &visible);

    int margin = gtk_text_view_get_bottom_margin(GTK_TEXT_VIEW(widget));
    int below = MAX(0, cursor.y + cursor.height + margin - visible.y - height);
    int above = MAX(0, visible.y - cursor.y);
    gtk_adjustment_set_page_size(scrolling, height);
    gtk_adjustment_set_value(scrolling, gtk_adjustment_get_value(scrolling) + below - above);
    return G_SOURCE_REMOVE;
}

/* A message or the search bar may have taken some of the room. */
static void mp_source_view_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MpSourceView *self = MP_SOURCE_VIEW(widget);

    GTK_WIDGET_CLASS(mp_source_view_parent_class)->size_allocate(widget, width, height, baseline);
    if (height == self->height)
        return;
    if (self->height)
        gtk_widget_add_tick_callback(widget, keep_cursor_in_sight, NULL, NULL);
    else
        gtk_text_view_scroll_mark_onscreen(GTK_TEXT_VIEW(self),
                                           gtk_text_buffer_get_insert(buffer_of(self)));
    self->height = height;
}

static void mp_source_view_class_init(MpSourceViewClass *class)
{
    GTK_WIDGET_CLASS(class)->size_allocate = mp_source_view_size_allocate;
    G_OBJECT_CLASS(class)->constructed = mp_source_view_constructed;
    G_OBJECT_CLASS(class)->finalize = mp_source_view_finalize;
    GTK_WIDGET_CLASS(class)->unmap = mp_source_view_unmap;
    GTK_TEXT_VIEW_CLASS(class)->snapshot_layer = mp_source_view_snapshot_layer;
    gtk_source_init();
    mp_use_bundled_translations("gtksourceview-5");
    gtk_source_language_manager_append_search_path(gtk_source_language_manager_get_default(),
                                                   "resource://" MP_RESOURCES "highlighting/");
}

static void mp_source_view_init(MpSourceView *self)
{
    self->verdicts = g_array_new(false, false, sizeof(Verdict));
    g_array_set_clear_func(self->verdicts, clear_verdict);
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), true);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(query_tooltip), NULL);
}
