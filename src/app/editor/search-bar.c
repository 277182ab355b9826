#include "app/editor/search-bar.h"

#include "app/common/theme.h"
#include "base/signals.h"

#include <glib/gi18n-lib.h>

struct _MpSearchBar {
    AdwBin parent;
    GtkEditable *sought, *replacement;
    GtkLabel *count;
    GtkWidget *replacing;
    GtkTextView *view;
    GtkTextBuffer *buffer;
    GtkSourceSearchContext *context;
};

G_DEFINE_FINAL_TYPE(MpSearchBar, mp_search_bar, ADW_TYPE_BIN)

static void show_count(MpSearchBar *self)
{
    int count = gtk_source_search_context_get_occurrences_count(self->context);
    GtkTextIter start, end;

    gtk_text_buffer_get_selection_bounds(self->buffer, &start, &end);

    int place = gtk_source_search_context_get_occurrence_position(self->context, &start, &end);
    g_autofree char *text =
        count ? g_strdup_printf(_("%d of %d"), MAX(place, 0), count) : g_strdup(_("Not found"));
    gtk_label_set_text(self->count, count >= 0 && *gtk_editable_get_text(self->sought) ? text : "");
}

static void select_match(MpSearchBar *self, const GtkTextIter *from, bool forwards)
{
    GtkTextIter start, end;

    if ((forwards ? gtk_source_search_context_forward
                  : gtk_source_search_context_backward)(self->context, from, &start, &end, NULL)) {
        gtk_text_buffer_select_range(self->buffer, &start, &end);
        gtk_text_view_scroll_to_mark(self->view, gtk_text_buffer_get_insert(self->buffer), 0.1,
                                     false, 0, 0);
    }
    show_count(self);
}

void mp_search_bar_find(MpSearchBar *self, bool forwards)
{
    GtkTextIter start, end;

    gtk_text_buffer_get_selection_bounds(self->buffer, &start, &end);
    select_match(self, forwards ? &end : &start, forwards);
}

static void find_next(MpSearchBar *self)
{
    mp_search_bar_find(self, true);
}

static void search(MpSearchBar *self)
{
    GtkTextIter start, end;

    gtk_source_search_settings_set_search_text(
        gtk_source_search_context_get_settings(self->context), gtk_editable_get_text(self->sought));
    gtk_text_buffer_get_selection_bounds(self->buffer, &start, &end);
    select_match(self, &start, true);
}

static void replace(MpSearchBar *self)
{
    GtkTextIter start, end;

    if (gtk_text_buffer_get_selection_bounds(self->buffer, &start, &end))
        gtk_source_search_context_replace(self->context, &start, &end,
                                          gtk_editable_get_text(self->replacement), -1, NULL);
    find_next(self);
}

static void replace_all(MpSearchBar *self)
{
    gtk_source_search_context_replace_all(self->context, gtk_editable_get_text(self->replacement),
                                          -1, NULL);
}

static void close_bar(MpSearchBar *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    gtk_widget_set_visible(GTK_WIDGET(self), false);
    gtk_source_search_context_set_highlight(self->context, false);
}

static void act_close(GtkWidget *bar, const char *action G_GNUC_UNUSED,
                      GVariant *parameter G_GNUC_UNUSED)
{
    close_bar(MP_SEARCH_BAR(bar));
}

void mp_search_bar_open(MpSearchBar *self, bool replaces)
{
    GtkTextIter start, end;

    if (gtk_text_buffer_get_selection_bounds(self->buffer, &start, &end) &&
        gtk_text_iter_get_line(&start) == gtk_text_iter_get_line(&end)) {
        g_autofree char *selected = gtk_text_iter_get_text(&start, &end);

        gtk_editable_set_text(self->sought, selected);
    }
    gtk_source_search_context_set_highlight(self->context, true);
    gtk_widget_set_visible(self->replacing, replaces);
    gtk_widget_set_visible(GTK_WIDGET(self), true);
    gtk_widget_grab_focus(GTK_WIDGET(self->sought));
    gtk_editable_select_region(self->sought, 0, -1);
}

static void mp_search_bar_dispose(GObject *object)
{
    g_clear_object(&MP_SEARCH_BAR(object)->context);
    G_OBJECT_CLASS(mp_search_bar_parent_class)->dispose(object);
}

static void mp_search_bar_class_init(MpSearchBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_search_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "search-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpSearchBar, sought);
    gtk_widget_class_bind_template_child(widget_class, MpSearchBar, replacement);
    gtk_widget_class_bind_template_child(widget_class, MpSearchBar, count);
    gtk_widget_class_bind_template_child(widget_class, MpSearchBar, replacing);
    gtk_widget_class_bind_template_callback(widget_class, search);
    gtk_widget_class_bind_template_callback(widget_class, find_next);
    gtk_widget_class_bind_template_callback(widget_class, replace);
    gtk_widget_class_bind_template_callback(widget_class, replace_all);
    gtk_widget_class_bind_template_callback(widget_class, close_bar);
    gtk_widget_class_install_action(widget_class, "search.close", NULL, act_close);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "search.close", NULL);
}

static void mp_search_bar_init(MpSearchBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

MpSearchBar *mp_search_bar_new(GtkSourceView *view)
{
    MpSearchBar *self = g_object_new(MP_TYPE_SEARCH_BAR, NULL);
    g_autoptr(GtkSourceSearchSettings) settings = g_object_new(
        GTK_SOURCE_TYPE_SEARCH_SETTINGS, "case-sensitive", true, "wrap-around", true, NULL);

    self->view = GTK_TEXT_VIEW(view);
    self->buffer = gtk_text_view_get_buffer(self->view);
    self->context = gtk_source_search_context_new(GTK_SOURCE_BUFFER(self->buffer), settings);
    MP_LISTEN(self, self->context, "notify::occurrences-count", show_count);
    return self;
}
