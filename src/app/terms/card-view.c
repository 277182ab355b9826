#include "app/terms/card-view.h"

#include "app/common/prose-view.h"
#include "app/common/settings.h"
#include "app/common/theme.h"

#include <glib/gi18n-lib.h>

struct _MpCardView {
    AdwBin parent;
    GtkLabel *title;
    GtkScrolledWindow *scroller;
    MpProseView *view;
};

G_DEFINE_FINAL_TYPE(MpCardView, mp_card_view, ADW_TYPE_BIN)

static const char *title_for(const MpCurrentTerm *current)
{
    if (current->is_in_move)
        return _("Definition · being called");
    return current->picks->len ? _("Definition · called next") : _("Definition · called last");
}

/* Of a card that does not fit, the chosen case comes first. */
static void reveal_chosen(MpCardView *self)
{
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller),
                             mp_prose_view_find_highlight(self->view));
}

int mp_card_view_lack(MpCardView *self)
{
    int width = gtk_widget_get_width(GTK_WIDGET(self->scroller));
    int least_width = 0;
    int wanted = 0;

    gtk_widget_measure(GTK_WIDGET(self->view), GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL,
                       NULL, NULL);
    if (width > least_width)
        gtk_widget_measure(GTK_WIDGET(self->view), GTK_ORIENTATION_VERTICAL, width, &wanted, NULL,
                           NULL, NULL);
    return wanted - gtk_widget_get_height(GTK_WIDGET(self->scroller));
}

void mp_card_view_show(MpCardView *self, const MpCurrentTerm *current)
{
    g_autoptr(MpProse) blank = mp_prose_new(NULL);

    gtk_label_set_text(self->title, current->card ? title_for(current) : _("Definition"));
    mp_line_add(mp_prose_line(blank, MP_LINE_NOTE, 0),
                mp_piece_words("%s", _("When a definition is called, it shows here.")));
    mp_prose_view_show(self->view, current->card ? current->card : blank);
    reveal_chosen(self);
}

static void apply_zoom(MpCardView *self)
{
    mp_prose_view_set_zoom(self->view, g_settings_get_double(mp_settings(), "zoom"));
}

static void mp_card_view_class_init(MpCardViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_PROSE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "card-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MpCardView, title);
    gtk_widget_class_bind_template_child(widget_class, MpCardView, scroller);
    gtk_widget_class_bind_template_child(widget_class, MpCardView, view);
}

static void mp_card_view_init(MpCardView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));

    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(self->scroller);
    MP_LISTEN(self->view, scroll, "value-changed", gtk_widget_queue_draw);
    MP_LISTEN(self->view, scroll, "changed", gtk_widget_queue_draw);
    MP_LISTEN(self, scroll, "changed", reveal_chosen);
    MP_LISTEN(self, mp_settings(), "changed::zoom", apply_zoom);
    apply_zoom(self);
}
