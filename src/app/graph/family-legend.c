#include "app/graph/family-legend.h"

#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "document/debugger/subgraph-families.h"
#include "render/drawing/direction.h"

#include <glib/gi18n-lib.h>

enum { WIDTH = 240 };

struct _MpFamilyLegend {
    AdwBin parent;
    GtkWidget *list, *meaning;
    GtkWidget *entries[MP_MOST_FAMILIES]; /* made as they are needed */
    MpSubgraph *subgraph;
    MpGraphState *state;
    bool gives_way; /* to a poster, which has a legend of its own */
};

G_DEFINE_FINAL_TYPE(MpFamilyLegend, mp_family_legend, ADW_TYPE_BIN)

static guint family_of(const MpFamilyLegend *self, const GtkWidget *entry)
{
    guint index = 0;

    while (self->entries[index] != entry)
        index++;
    return index + 1;
}

static void light(GtkEventController *controller, GParamSpec *property, gpointer legend)
{
    MpFamilyLegend *self = legend;
    guint family = family_of(self, gtk_event_controller_get_widget(controller));
    gboolean inside = false;

    g_object_get(controller, property->name, &inside, NULL);
    if (self->state && (inside || self->state->lit_family == family))
        mp_graph_state_light_family(self->state, inside ? family : 0);
}

static void collapse(GtkWidget *entry, gpointer legend)
{
    MpFamilyLegend *self = legend;

    mp_graph_state_light_family(self->state, 0);
    if (!self->subgraph->columns)
        gtk_widget_activate_action(entry, "win.collapse-family", "u", family_of(self, entry));
}

static GtkWidget *new_entry(MpFamilyLegend *self)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", true, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, NULL);
    GtkWidget *entry = g_object_new(GTK_TYPE_BUTTON, "child", label, "has-frame", false,
                                    "focus-on-click", false, NULL);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *focus = gtk_event_controller_focus_new();

    g_signal_connect(motion, "notify::contains-pointer", G_CALLBACK(light), self);
    g_signal_connect(focus, "notify::contains-focus", G_CALLBACK(light), self);
    g_signal_connect(entry, "clicked", G_CALLBACK(collapse), self);
    gtk_widget_add_controller(entry, motion);
    gtk_widget_add_controller(entry, focus);
    gtk_box_append(GTK_BOX(self->list), entry);
    return entry;
}

static char *describe(const MpSubgraph *subgraph, guint index, const char *others)
{
    const MpFamily *family = &subgraph->families[index];
    g_autoptr(GString) text = g_string_new(NULL);

    g_string_printf(text, "%c: %s. ", mp_family_letter(index + 1), family->name);
    g_string_append_printf(
        text, g_dngettext(GETTEXT_PACKAGE, "%'u edge", "%'u edges", family->edges), family->edges);
    if (*others)
        g_string_append_printf(g_string_append(text, ", "), _("independent of %s"), others);
    if (!subgraph->columns)
        g_string_append_printf(text, ".\n%s",
                               family->collapsed
                                   ? _("Click to bring this choice back.")
                                   : _("Click to see the graph without this choice."));
    return mp_isolate_names(text->str);
}

static void show_entry(MpFamilyLegend *self, guint index)
{
    const MpFamily *family = &self->subgraph->families[index];
    GtkWidget *entry = self->entries[index] =
        self->entries[index] ? self->entries[index] : new_entry(self);
    GtkLabel *label = GTK_LABEL(gtk_button_get_child(GTK_BUTTON(entry)));
    g_autofree char *others = mp_family_independence(family);
    g_autofree char *name = mp_isolate_names(family->name);
    g_autofree char *description = describe(self->subgraph, index, others);
    g_autoptr(GString) independent = g_string_new(*others ? "∥ " : "");

    g_string_replace(g_string_append(independent, others), " ", "\u00a0", 0); /* on one line */

    g_autofree char *markup = g_markup_printf_escaped(
        "<span color=\"#%06x\"><b>━ %c</b></span>  <span strikethrough=\"%s\">%s</span>  <span "
        "alpha=\"70%%\">%s</span>",
        mp_family_colour(mp_current_palette(), index + 1), mp_family_letter(index + 1),
        family->collapsed ? "true" : "false", name, independent->str);

    if (!g_str_equal(gtk_label_get_label(label), markup))
        gtk_label_set_markup(label, markup);
    gtk_widget_set_tooltip_text(entry, description);
    gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   description, -1);
}

static void update(MpFamilyLegend *self)
{
    self->gives_way = self->state && self->state->poster;

    guint count = self->subgraph && !self->gives_way ? self->subgraph->family_count : 0;
    g_autofree char *parts = count ? mp_independent_parts(self->subgraph) : NULL;
    g_autofree char *meaning =
        g_strjoin("\n", count ? mp_family_sentence(self->subgraph) : "", parts, NULL);

    for (guint i = 0; i < MP_MOST_FAMILIES; i++) {
        if (i < count)
            show_entry(self, i);
        if (self->entries[i])
            gtk_widget_set_visible(self->entries[i], i < count);
    }
    gtk_label_set_text(GTK_LABEL(self->meaning), meaning);
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
}

static void give_way_to_poster(MpFamilyLegend *self)
{
    if (self->gives_way != (self->state->poster != NULL))
        update(self);
}

void mp_family_legend_show(MpFamilyLegend *self, const MpSubgraph *subgraph, MpGraphState *state)
{
    if (self->state && self->state->lit_family &&
        (state != self->state || !subgraph || self->state->lit_family > subgraph->family_count))
        mp_graph_state_light_family(self->state, 0);
    if (self->state)
        g_signal_handlers_disconnect_by_data(self->state, self);
    g_set_object(&self->state, state);
    MP_LISTEN(self, state, "moved", give_way_to_poster);
    MP_SWAP_IN(self->subgraph, subgraph ? mp_subgraph_ref(subgraph) : NULL, mp_subgraph_unref);
    update(self);
}

static void mp_family_legend_dispose(GObject *object)
{
    MpFamilyLegend *self = MP_FAMILY_LEGEND(object);

    g_clear_object(&self->state);
    MP_SWAP_IN(self->subgraph, NULL, mp_subgraph_unref);
    G_OBJECT_CLASS(mp_family_legend_parent_class)->dispose(object);
}

static void mp_family_legend_class_init(MpFamilyLegendClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_family_legend_dispose;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "families");
}

static void mp_family_legend_init(MpFamilyLegend *self)
{
    self->list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    self->meaning =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", true, "max-width-chars", 1, NULL);
    gtk_box_append(GTK_BOX(self->list), self->meaning);
    adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->list,
                                                  "hscrollbar-policy", GTK_POLICY_NEVER,
                                                  "width-request", WIDTH, NULL));
    gtk_widget_set_visible(GTK_WIDGET(self), false);
    MP_LISTEN(self, adw_style_manager_get_default(), "notify::dark", update);
}
