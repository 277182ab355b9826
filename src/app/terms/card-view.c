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
    MpPoint room;    /* that it was last fitted to */
    int full_height; /* that it would have without shrinking */
    guint fitting;
};

G_DEFINE_FINAL_TYPE(MpCardView, mp_card_view, ADW_TYPE_BIN)

static const char *title_for(const MpCurrentTerm *current)
{
    if (current->is_in_move)
        return _("Definition · being called");
    return current->picks->len ? _("Definition · called next") : _("Definition · called last");
}

static MpPoint room_of(MpCardView *self)
{
    GtkWidget *scroller = GTK_WIDGET(self->scroller);

    return (MpPoint){gtk_widget_get_width(scroller), gtk_widget_get_height(scroller)};
}

/* The height of the card at a share of the user's zoom, which it is left with. */
static int height_at(MpCardView *self, double scale)
{
    GtkWidget *view = GTK_WIDGET(self->view);
    int width = (int)room_of(self).x;
    int least_width = 0;
    int height = 0;

    mp_prose_view_set_zoom(self->view, scale * g_settings_get_double(mp_settings(), "zoom"));
    gtk_widget_measure(view, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
    if (width > least_width)
        gtk_widget_measure(view, GTK_ORIENTATION_VERTICAL, width, &height, NULL, NULL, NULL);
    return height;
}

/* A card shrinks a little to fit. If that is not enough, its chosen case is scrolled to the top. */
static void fit(MpCardView *self)
{
    static const double scales[] = {0.9, 0.8, 0.72};
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(self->scroller);
    int height = self->full_height = height_at(self, 1);

    self->room = room_of(self);
    for (gsize i = 0; i < G_N_ELEMENTS(scales) && height > self->room.y; i++)
        height = height_at(self, scales[i]);
    gtk_adjustment_set_upper(scroll, MAX(height, self->room.y));
    gtk_adjustment_set_value(scroll, mp_prose_view_find_highlight(self->view));
}

static void fit_again(gpointer card)
{
    MP_CARD_VIEW(card)->fitting = 0;
    fit(card);
}

/* This is told of a new size while that is being allocated, when nothing may be resized. */
static void follow_room(MpCardView *self)
{
    MpPoint room = room_of(self);

    if (!self->fitting && (room.x != self->room.x || room.y != self->room.y))
        self->fitting = g_idle_add_once(fit_again, self);
}

int mp_card_view_lack(MpCardView *self)
{
    if (self->fitting)
        fit(self);
    return self->full_height - (int)room_of(self).y;
}

void mp_card_view_show(MpCardView *self, const MpCurrentTerm *current)
{
    g_autoptr(MpProse) blank = mp_prose_new(NULL);

    gtk_label_set_text(self->title, current->card ? title_for(current) : _("Definition"));
    mp_line_add(mp_prose_line(blank, MP_LINE_NOTE, 0),
                mp_piece_words("%s", _("When a definition is called, it shows here.")));
    mp_prose_view_show(self->view, current->card ? current->card : blank);
    fit(self);
}

static void mp_card_view_dispose(GObject *object)
{
    G_OBJECT_CLASS(mp_card_view_parent_class)->dispose(object);
    g_clear_handle_id(&MP_CARD_VIEW(object)->fitting, g_source_remove);
}

static void mp_card_view_class_init(MpCardViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_card_view_dispose;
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
    MP_LISTEN(self, scroll, "changed", follow_room);
    MP_LISTEN(self, gtk_scrolled_window_get_hadjustment(self->scroller), "changed", follow_room);
    MP_LISTEN(self, mp_settings(), "changed::zoom", fit);
}
