#include "app/terms/board-view.h"

#include "app/common/hotspots.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "app/terms/board-drawing.h"
#include "app/terms/term-pane.h"
#include "base/signals.h"
#include "render/board/slide.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _MpBoardView {
    GtkWidget parent;

    MpStepper *stepper;
    MpTwins *twins;
    MpPlayer *player;
    MpTermPane *panes[2];
    GtkWidget *picture; /* or NULL */
    MpHotspots *hotspots;

    MpBoard *board; /* NULL until it has room */
    bool is_stale, enlarges_picture;
    MpBoardDrawing *drawing;
    guint32 visit_of_choice; /* of the slide on which the notation was last chosen */
};

G_DEFINE_FINAL_TYPE(MpBoardView, mp_board_view, GTK_TYPE_WIDGET)

/* A slide's own notation holds until the lecturer chooses another on that slide. */
static MpNotation notation_for(const MpBoardView *self, const MpShownSlide *slide)
{
    if (slide->has_notation && slide->view.visit != self->visit_of_choice)
        return slide->notation;
    if (!mp_shows_pane(0))
        return MP_NOTATION_INDEXED;
    return mp_shows_pane(1) ? MP_NOTATION_BOTH : MP_NOTATION_NAMED;
}

static MpBoardContent content_of(const MpBoardView *self)
{
    const MpShownSlide *slide = mp_stepper_get_slide(self->stepper);
    MpBoardContent content = {.has_picture = self->picture != NULL};

    if (slide)
        content = mp_board_content_of(slide, notation_for(self, slide), content.has_picture);
    if (self->picture && self->enlarges_picture) {
        content.lines = NULL;
        content.note = NULL;
        content.legend = NULL;
    }
    content.is_clickable = slide && slide->kind == MP_SLIDE_TERM;
    content.zoom = g_settings_get_double(mp_settings(), "zoom");
    return content;
}

/* The last row, if it shows the current term; else NULL. */
static const MpBoardRow *live_row(const MpBoardView *self)
{
    const MpBoardRow *row = self->board ? mp_board_live_row(self->board) : NULL;
    const MpCurrentTerm *current = self->twins->current;

    return row && current && row->line->outline == current->outline ? row : NULL;
}

/* The column in which a pane's notation stands, or MP_NONE. */
static guint column_of(MpNotation notation, guint pane)
{
    if (notation == MP_NOTATION_BOTH)
        return pane;
    return (notation == MP_NOTATION_INDEXED) == (pane == 1) ? 0 : MP_NONE;
}

static bool shows_pane(const MpBoardView *self, guint pane)
{
    return live_row(self) && column_of(self->board->content.notation, pane) != MP_NONE;
}

GtkWidget *mp_board_view_get_pane(MpBoardView *self, guint pane)
{
    if (!shows_pane(self, pane))
        pane = !pane;
    return shows_pane(self, pane) ? GTK_WIDGET(self->panes[pane]) : GTK_WIDGET(self);
}

static void invalidate(MpBoardView *self)
{
    self->is_stale = true;
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* A screen reader hears the heading as a slide opens, and then the reason of each line. */
static char *remark_of(const MpBoard *board, bool is_new_slide)
{
    const MpBoardRow *row = mp_board_live_row(board);
    MpProse *reason = row ? mp_board_reason(&board->content, row->line) : NULL;

    if (reason && !is_new_slide)
        return mp_board_row_text(board, row);
    return g_strchomp(g_strdup(board->heading_text));
}

/* The keys stay on the board when the pane that had them goes. */
static void show_panes(MpBoardView *self, const char *remark)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(widget));
    guint focused = focus == GTK_WIDGET(self->panes[1]);
    bool has_focus = !focus || focus == widget || focus == GTK_WIDGET(self->panes[focused]);
    g_autofree char *name = g_strjoin(". ", _("Board"), live_row(self) ? NULL : remark, NULL);

    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    for (guint pane = 0; pane < 2; pane++)
        if (shows_pane(self, pane)) {
            gtk_widget_set_child_visible(GTK_WIDGET(self->panes[pane]), true);
            mp_term_pane_set_remark(self->panes[pane], remark);
        }
    if (has_focus && focus != mp_board_view_get_pane(self, focused))
        gtk_widget_grab_focus(mp_board_view_get_pane(self, focused));
    for (guint pane = 0; pane < 2; pane++) {
        gtk_widget_set_child_visible(GTK_WIDGET(self->panes[pane]), shows_pane(self, pane));
        gtk_accessible_update_state(GTK_ACCESSIBLE(self->panes[pane]), GTK_ACCESSIBLE_STATE_HIDDEN,
                                    !shows_pane(self, pane), -1);
    }
}

static void lay_out(MpBoardView *self, MpPoint room)
{
    MpBoardContent content = content_of(self);
    g_autoptr(MpBoard) previous = self->board;

    content.steady_height =
        gtk_widget_get_height(GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))));

    MpBoard *board = self->board = mp_board_new(&content, room, previous);
    bool is_new_slide = !previous || !g_str_equal(previous->heading_text, board->heading_text);
    g_autofree char *remark = remark_of(board, is_new_slide);
    g_autofree char *text = mp_board_text(board);

    self->is_stale = false;
    mp_board_drawing_show(self->drawing, board);
    show_panes(self, remark);
    mp_set_accessible_description(GTK_WIDGET(self), text);
    mp_hotspots_invalidate(self->hotspots);
}

static void allocate_child(GtkWidget *child, MpRect rect)
{
    int width = 0;
    int height = 0;

    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
    width = MAX(width, (int)ceil(rect.width));
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width, &height, NULL, NULL, NULL);
    gtk_widget_size_allocate(child,
                             &(GtkAllocation){(int)floor(rect.x), (int)floor(rect.y), width,
                                              MAX(height, (int)ceil(rect.height))},
                             -1);
}

static void allocate_panes(MpBoardView *self)
{
    MpPlacedTerm terms[2] = {{0}, {0}};

    for (guint pane = 0; pane < 2; pane++)
        if (shows_pane(self, pane))
            terms[pane] = live_row(self)->terms[column_of(self->board->content.notation, pane)];
    mp_twins_adopt(self->twins, terms);
    for (guint pane = 0; pane < 2; pane++) {
        if (!terms[pane].typeset)
            continue;

        MpRect rect = mp_rect_grow(mp_placed_term_rect(terms[pane]), 0.05 * terms[pane].size);
        mp_term_pane_pin(self->panes[pane], (MpPoint){terms[pane].corner.x - floor(rect.x),
                                                      terms[pane].corner.y - floor(rect.y)});
        allocate_child(GTK_WIDGET(self->panes[pane]), rect);
    }
}

static void mp_board_view_size_allocate(GtkWidget *widget, int width, int height,
                                        int baseline G_GNUC_UNUSED)
{
    MpBoardView *self = MP_BOARD_VIEW(widget);

    if (self->is_stale || !self->board || self->board->room.x != width ||
        self->board->room.y != height)
        lay_out(self, (MpPoint){width, height});
    allocate_panes(self);
    if (self->picture)
        allocate_child(self->picture, self->board->picture);
    mp_hotspots_allocate(self->hotspots);
}

static void mp_board_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpBoardView *self = MP_BOARD_VIEW(widget);
    double time = 1;
    const MpMove *move = live_row(self) ? mp_player_get_move(self->player, &time) : NULL;

    mp_board_drawing_append(self->drawing, snapshot, live_row(self) ? self->twins : NULL, move,
                            time);
    if (self->picture)
        gtk_widget_snapshot_child(widget, self->picture, snapshot);
}

/* The position in the trace of the earlier line at a point, or MP_NONE. */
static guint32 position_at(const MpBoardView *self, double x, double y)
{
    for (guint i = 0; self->board && i + 1 < self->board->rows->len; i++)
        if (mp_rect_holds(mp_board_row_rect(self->board, mp_board_row(self->board, i)),
                          (MpPoint){x, y}))
            return mp_board_row(self->board, i)->line->position;
    return MP_NONE;
}

static void point(MpBoardView *self, double x, double y)
{
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    position_at(self, x, y) == MP_NONE ? NULL : "pointer");
}

static void click(MpBoardView *self, int presses G_GNUC_UNUSED, double x, double y)
{
    GtkWidget *widget = GTK_WIDGET(self);

    if (gtk_widget_pick(widget, x, y, GTK_PICK_DEFAULT) != widget)
        return;
    gtk_widget_grab_focus(mp_board_view_get_pane(self, 0));
    if (position_at(self, x, y) != MP_NONE)
        gtk_widget_activate_action(widget, "win.seek", "u", position_at(self, x, y));
}

static void list_hotspots(GtkWidget *widget, MpHotspots *hotspots)
{
    const MpBoard *board = MP_BOARD_VIEW(widget)->board;

    for (guint i = 0; board && i + 1 < board->rows->len; i++) {
        const MpBoardRow *row = mp_board_row(board, i);
        g_autofree char *text = mp_board_row_text(board, row);
        g_autofree char *label = g_strdup_printf(_("Go back to %s"), text);

        if (row->line->position != MP_NONE &&
            !mp_hotspots_add(hotspots, mp_board_row_rect(board, row), label, "win.seek",
                             g_variant_new_uint32(row->line->position)))
            return;
    }
}

void mp_board_view_set_picture(MpBoardView *self, GtkWidget *picture)
{
    if (picture == self->picture)
        return;
    g_clear_pointer(&self->picture, gtk_widget_unparent);
    self->picture = picture;
    if (picture)
        gtk_widget_set_parent(picture, GTK_WIDGET(self));
    invalidate(self);
}

void mp_board_view_enlarge_picture(MpBoardView *self, bool enlarges)
{
    if (enlarges != self->enlarges_picture)
        invalidate(self);
    self->enlarges_picture = enlarges;
}

static void choose_notation(MpBoardView *self)
{
    self->visit_of_choice = mp_stepper_get_view(self->stepper).visit;
    invalidate(self);
}

void mp_board_view_attach(MpBoardView *self, MpDocument *document, MpTwins *twins, MpPlayer *player)
{
    self->stepper = mp_document_get_stepper(document);
    self->twins = g_object_ref(twins);
    self->player = g_object_ref(player);
    for (guint pane = 0; pane < 2; pane++)
        mp_term_pane_attach(self->panes[pane], twins, player, pane);
    MP_LISTEN(self, twins, "retypeset", invalidate);
    MP_LISTEN(self, twins, "changed", gtk_widget_queue_draw);
    MP_LISTEN(self, player, "ticked", gtk_widget_queue_draw);
    MP_LISTEN(self, mp_settings(), "changed::notation", choose_notation);
    MP_LISTEN(self, mp_settings(), "changed::zoom", invalidate);
}

static void mp_board_view_dispose(GObject *object)
{
    MpBoardView *self = MP_BOARD_VIEW(object);

    g_clear_pointer(&self->drawing, mp_board_drawing_free);
    g_clear_pointer(&self->hotspots, mp_hotspots_free);
    g_clear_pointer(&self->board, mp_board_free);
    while (gtk_widget_get_first_child(GTK_WIDGET(self)))
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(self)));
    g_clear_object(&self->player);
    g_clear_object(&self->twins);
    G_OBJECT_CLASS(mp_board_view_parent_class)->dispose(object);
}

static void mp_board_view_class_init(MpBoardViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_board_view_dispose;
    widget_class->size_allocate = mp_board_view_size_allocate;
    widget_class->snapshot = mp_board_view_snapshot;
    gtk_widget_class_set_css_name(widget_class, "board");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void mp_board_view_init(MpBoardView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkGesture *clicks = gtk_gesture_click_new();

    for (guint pane = 0; pane < 2; pane++) {
        self->panes[pane] = g_object_new(MP_TYPE_TERM_PANE, NULL);
        gtk_widget_set_parent(GTK_WIDGET(self->panes[pane]), widget);
        mp_term_pane_pin(self->panes[pane], (MpPoint){0, 0});
    }
    self->drawing = mp_board_drawing_new(widget);
    self->hotspots = mp_hotspots_new(widget, list_hotspots);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(point), self);
    g_signal_connect_swapped(clicks, "pressed", G_CALLBACK(click), self);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(clicks));
    gtk_widget_set_focusable(widget, true);
    gtk_widget_set_overflow(widget, GTK_OVERFLOW_HIDDEN);
    mp_follow_theme(widget);
}
