#include "app/terms/term-pane.h"

#include "app/common/hotspots.h"
#include "app/common/menu-items.h"
#include "app/common/modifiers.h"
#include "app/common/scrolling.h"
#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "notation/print.h"
#include "render/motion/motion.h"
#include "screen/pane-paint.h"
#include "screen/tree-walk.h"

#include <glib/gi18n-lib.h>
#include <math.h>

struct _MpTermPane {
    GtkWidget parent;

    MpTwins *twins;
    MpPlayer *player;
    guint pane;
    bool concealed, is_pinned;
    MpPoint pinned_corner;
    char *remark; /* or NULL */
    GtkWidget *scrollbar, *sideways_scrollbar, *menu;
    GtkAdjustment *scroll, *sideways_scroll; /* only a tree can be wider than the pane */
    MpHotspots *hotspots;
    MpPoint pointer;
    double pending_zoom;

    MpTypeset *shown;
    guint32 serial; /* of the current term last shown */
    bool seeks_step;
    MpPoint earlier_scroll; /* of the term before it */
    MpMotion *motion;       /* of `moving`, while the terms stand where they did */
    const MpMove *moving;
};

G_DEFINE_FINAL_TYPE(MpTermPane, mp_term_pane, GTK_TYPE_WIDGET)

/* What a term takes with its margins, in pixels. A tree that scrolls keeps clear of the bars. */
static MpPoint extent_of(MpPlacedTerm term, MpPoint room)
{
    enum { BAR_THICKNESS = 22 };

    if (!term.typeset)
        return (MpPoint){0, 0};

    MpPoint extent = {term.typeset->width * term.size + MP_PANE_MARGIN,
                      term.typeset->height * term.size + 4};
    if (!term.typeset->options.tree)
        return extent;
    return (MpPoint){extent.x + (extent.y > room.y ? BAR_THICKNESS : 0),
                     extent.y + (extent.x > room.x ? BAR_THICKNESS : 0)};
}

/* Where a length starts: in the middle of the room if it fits, and else as it is scrolled. */
static double start_in(double room, double length, double scroll)
{
    return length <= room ? (room - length) / 2 : -MIN(scroll, length - room);
}

static MpPlacedTerm place(const MpTermPane *self, const MpTwinSetting *setting, MpPoint scroll)
{
    MpPlacedTerm term = {
        self->concealed ? NULL : setting->typesets[self->pane], {0, 0}, setting->sizes[self->pane]};
    MpPoint room = self->twins->room;
    MpPoint extent = extent_of(term, room);

    if (self->is_pinned) {
        term.corner = self->pinned_corner;
        return term;
    }
    term.corner.x = round(start_in(room.x, extent.x, scroll.x) + MP_PANE_MARGIN / 2);
    term.corner.y = round(start_in(room.y, extent.y, scroll.y) + 2);
    return term;
}

static MpPoint scroll_of(const MpTermPane *self)
{
    return (MpPoint){gtk_adjustment_get_value(self->sideways_scroll),
                     gtk_adjustment_get_value(self->scroll)};
}

/* Borrowed; without a typeset if there is nothing to show. */
static MpPlacedTerm placed_term(const MpTermPane *self)
{
    return place(self, &self->twins->now, scroll_of(self));
}

static void drop_motion(MpTermPane *self)
{
    MP_SWAP_IN(self->motion, NULL, mp_motion_free);
    self->moving = NULL;
}

static const MpMotion *motion_of(MpTermPane *self, const MpMove *move)
{
    if (move == self->moving)
        return self->motion;

    bool undoes = move->before == self->twins->current->outline;
    MpPlacedTerm now = placed_term(self);
    MpPlacedTerm other =
        place(self, mp_twins_set_other(self->twins, undoes ? move->after : move->before),
              self->earlier_scroll);
    drop_motion(self);
    self->moving = move;
    self->motion = mp_motion_new(move, undoes ? now : other, undoes ? other : now);
    return self->motion;
}

static void scroll_to(MpTermPane *self, guint32 part)
{
    const MpTypeset *typeset = self->twins->now.typesets[self->pane];
    double size = self->twins->now.sizes[self->pane];
    guint32 first = mp_typeset_lines_of(typeset, part).first;
    const MpTextLine *line = mp_typeset_line(typeset, first);

    gtk_adjustment_clamp_page(self->scroll, line->top * size, line->bottom * size + 4);
    if (!typeset->options.tree || !typeset->settings[part].end)
        return;

    /* A node says little without what hangs from it, so it is kept away from the edges. */
    MpPoint node = mp_rect_centre(mp_typeset_extent(typeset, part, first));
    MpPoint room = self->twins->room;
    gtk_adjustment_clamp_page(self->sideways_scroll, node.x * size - 0.3 * room.x,
                              node.x * size + 0.3 * room.x);
    gtk_adjustment_clamp_page(self->scroll, line->top * size, line->top * size + 0.6 * room.y);
}

static void add_sentence(GString *text, const char *sentence)
{
    if (sentence)
        g_string_append_printf(text, ". %s", sentence);
}

/* A screen reader speaks a change in the name of the widget with the focus. */
static void announce(MpTermPane *self, guint32 part)
{
    const MpTypeset *typeset = placed_term(self).typeset;
    GString *name = g_string_new(self->pane ? _("Indexed term") : _("Named term"));

    if (part != MP_NONE && typeset) {
        g_autofree char *chosen = mp_twins_describe(self->twins, part, self->pane);
        g_autofree char *place =
            typeset->options.tree ? mp_describe_place_in_tree(typeset, part) : NULL;

        add_sentence(name, chosen);
        add_sentence(name, place);
    } else {
        add_sentence(name, mp_is_tree(self->twins->trees, self->pane) ? _("Syntax tree") : NULL);
        add_sentence(name, self->remark);
    }
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, name->str,
                                   -1);
    g_string_free(name, true);
}

static void list_hotspots(GtkWidget *widget, MpHotspots *hotspots)
{
    MpTermPane *self = MP_TERM_PANE(widget);
    MpPlacedTerm term = placed_term(self);
    MpRect view = {0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};
    bool has_room = true;

    for (guint i = 0; term.typeset && has_room && i < term.typeset->tags->len; i++) {
        const MpTag *tag = &g_array_index(term.typeset->tags, MpTag, i);
        const MpPart *part = &term.typeset->outline->parts[tag->part];
        MpRect rect = {term.corner.x + tag->rect.x * term.size,
                       term.corner.y + tag->rect.y * term.size, tag->rect.width * term.size,
                       tag->rect.height * term.size};

        if ((tag->kind != MP_TAG_REDEX && tag->kind != MP_TAG_WAIT) || !mp_rects_meet(rect, view))
            continue;

        g_autofree char *label = mp_twins_describe(self->twins, tag->part, self->pane);
        has_room = tag->kind == MP_TAG_WAIT
                       ? mp_hotspots_add(hotspots, rect, label, "win.why-waiting",
                                         g_variant_new_uint32(part->at))
                       : mp_hotspots_add(hotspots, rect, label, "win.level-fire",
                                         g_variant_new_uint32(part->number));
    }
}

static void configure_scrollbar(GtkWidget *bar, double extent, int page)
{
    GtkAdjustment *scroll = gtk_scrollbar_get_adjustment(GTK_SCROLLBAR(bar));

    gtk_adjustment_configure(scroll, gtk_adjustment_get_value(scroll), 0, MAX(extent, page), 40,
                             0.9 * page, page);
    gtk_widget_set_child_visible(bar, extent > page + 1);
}

/* Along the right edge and the lower one. They must not be scrolled after this. */
static void allocate_scrollbars(MpTermPane *self, int width, int height)
{
    int across = 0;
    int down = 0;

    gtk_widget_measure(self->scrollbar, GTK_ORIENTATION_HORIZONTAL, -1, &across, NULL, NULL, NULL);
    gtk_widget_measure(self->sideways_scrollbar, GTK_ORIENTATION_VERTICAL, -1, &down, NULL, NULL,
                       NULL);
    gtk_widget_size_allocate(self->scrollbar, &(GtkAllocation){width - across, 0, across, height},
                             -1);
    gtk_widget_size_allocate(self->sideways_scrollbar,
                             &(GtkAllocation){0, height - down, width, down}, -1);
}

static void mp_term_pane_size_allocate(GtkWidget *widget, int width, int height,
                                       int baseline G_GNUC_UNUSED)
{
    MpTermPane *self = MP_TERM_PANE(widget);
    const MpCurrentTerm *current = self->twins->current;

    /* Dividing the window can leave the two panes a pixel apart, which must not typeset twice. */
    bool near_enough =
        fabs(width - self->twins->room.x) <= 1 && fabs(height - self->twins->room.y) <= 1;
    if (!self->is_pinned)
        mp_twins_fit(self->twins, near_enough ? self->twins->room : (MpPoint){width, height});

    MpTypeset *typeset = placed_term(self).typeset;
    MpPoint extent =
        self->is_pinned ? (MpPoint){0, 0} : extent_of(placed_term(self), self->twins->room);
    configure_scrollbar(self->scrollbar, extent.y, height);
    configure_scrollbar(self->sideways_scrollbar, extent.x, width);
    if (typeset && self->seeks_step)
        scroll_to(self,
                  mp_outline_find(current->outline,
                                  current->picks->len ? mp_places_get(current->picks, 0) : 0));
    self->seeks_step = false;
    if (typeset != self->shown) {
        MP_SWAP_IN(self->shown, typeset ? mp_typeset_ref(typeset) : NULL, mp_typeset_unref);
        drop_motion(self);
        mp_hotspots_invalidate(self->hotspots);
    }

    allocate_scrollbars(self, width, height);
    mp_hotspots_allocate(self->hotspots);
    if (self->menu)
        gtk_popover_present(GTK_POPOVER(self->menu));
}

/* A tree is narrow at the top, which leaves a corner free. */
static void paint_edge_legend(cairo_t *cr, const MpTermPane *self)
{
    double size = 12 * self->twins->zoom;

    mp_rounded_rect(
        cr, (MpRect){0, 0, mp_edge_legend_width() * size + 2 * MP_PANE_MARGIN, 1.6 * size}, 0);
    mp_set_colour(cr, mp_current_palette()->paper, 0.85);
    cairo_fill(cr);
    mp_paint_edge_legend(cr, mp_current_palette(), MP_PANE_MARGIN, 1.1 * size, size);
}

static void mp_term_pane_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpTermPane *self = MP_TERM_PANE(widget);

    if (self->is_pinned)
        return;

    MpPlacedTerm term = placed_term(self);
    cairo_t *cr = mp_begin_drawing(widget);
    double time = 1;
    const MpMove *move = mp_player_get_move(self->player, &time);

    if (term.typeset && move)
        mp_motion_paint(cr, motion_of(self, move), mp_current_palette(), time);
    else if (term.typeset)
        mp_paint_pane(cr, self->twins, term, mp_current_palette());
    if (term.typeset && term.typeset->options.tree)
        paint_edge_legend(cr, self);
    if (self->concealed) {
        mp_set_colour(cr, mp_current_palette()->rule, 1);
        mp_text_show(cr, mp_text(MP_FACE_ROMAN, "?"), self->twins->room.x / 2 - 12,
                     self->twins->room.y / 2 + 18, 56);
    }
    mp_end_drawing(widget, cr, snapshot);
    gtk_widget_snapshot_child(widget, self->scrollbar, snapshot);
    gtk_widget_snapshot_child(widget, self->sideways_scrollbar, snapshot);
}

static void update(MpTermPane *self)
{
    const MpCurrentTerm *current = self->twins->current;
    GtkWidget *widget = GTK_WIDGET(self);

    drop_motion(self);
    announce(self, MP_NONE);
    if (current && current->serial != self->serial) {
        self->serial = current->serial;
        self->seeks_step = true;
        self->earlier_scroll = scroll_of(self);
    }
    mp_set_accessible_description(
        widget, current && !self->concealed ? current->shown_texts[self->pane] : "");
    gtk_widget_queue_allocate(widget);
    gtk_widget_queue_draw(widget);
}

static MpHit hit_at(const MpTermPane *self, double x, double y)
{
    MpPlacedTerm term = placed_term(self);

    if (!term.typeset)
        return MP_NO_HIT;
    return mp_typeset_hit(
        term.typeset, (MpPoint){(x - term.corner.x) / term.size, (y - term.corner.y) / term.size});
}

static void point(MpTermPane *self, double x, double y)
{
    /* GTK repeats the last motion after a layout; the step just taken should stay on show. */
    if (x == self->pointer.x && y == self->pointer.y)
        return;
    self->pointer = (MpPoint){x, y};

    MpHit hit = hit_at(self, x, y);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    hit.toggles || hit.match != MP_NONE ? "pointer" : NULL);
    mp_twins_point(self->twins, hit, self->pane);
}

static void leave(MpTermPane *self)
{
    mp_twins_point(self->twins, MP_NO_HIT, self->pane);
}

static void activate(MpTermPane *self, MpHit hit)
{
    const MpCurrentTerm *current = self->twins->current;
    GtkWidget *widget = GTK_WIDGET(self);
    const MpPart *match = hit.match == MP_NONE ? NULL : &current->outline->parts[hit.match];

    if (hit.toggles)
        gtk_widget_activate_action(
            widget, "win.toggle", "(uu)",
            GPOINTER_TO_UINT(mp_toggle_key(hit.toggle, current->outline->parts[hit.part].at)),
            current->serial);
    else if (match && match->verdict == MP_WAIT)
        gtk_widget_activate_action(widget, "win.why-waiting", "u", match->at);
    else if (match)
        gtk_widget_activate_action(widget, "win.fire-at", "(uu)", match->at, current->serial);
}

static void follow(MpTermPane *self, MpHit hit)
{
    const MpCurrentTerm *current = self->twins->current;

    if (hit.match != MP_NONE && !current->outline->by_calls)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.follow-at", "(uu)",
                                   current->outline->parts[hit.match].at, current->serial);
}

static void click(MpTermPane *self, int presses G_GNUC_UNUSED, double x, double y,
                  GtkEventController *gesture)
{
    bool follows = gtk_event_controller_get_current_event_state(gesture) & mp_primary_modifier();

    gtk_widget_grab_focus(GTK_WIDGET(self));
    mp_player_stop(self->player);
    if (gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) == GTK_WIDGET(self))
        (follows ? follow : activate)(self, hit_at(self, x, y));
}

static void add_item(GMenu *menu, const char *label, const char *action, MpPlace at, guint32 serial)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target(item, action, "(uu)", at, serial);
    g_menu_append_item(menu, item);
}

static void show_menu(MpTermPane *self, int presses G_GNUC_UNUSED, double x, double y)
{
    const MpCurrentTerm *current = self->twins->current;
    MpHit hit = hit_at(self, x, y);
    g_autoptr(GMenu) menu = g_menu_new();

    if (hit.match == MP_NONE)
        return;

    const MpPart *part = &current->outline->parts[hit.match];
    if (!current->outline->by_calls && part->number)
        add_item(menu, part->trackers ? _("Stop Following") : _("Follow This Redex"),
                 "win.follow-at", part->at, current->serial);
    if (current->outline->by_calls && part->number)
        add_item(menu, _("Step Into"), "win.fire-at", part->at, current->serial);
    if (current->outline->by_calls)
        add_item(menu, _("Step Over"), "win.step-over-at", part->at, current->serial);
    if (current->outline->by_calls && part->number)
        add_item(menu, _("Real Steps"), "win.step-into-at", part->at, current->serial);
    if (g_menu_model_get_n_items(G_MENU_MODEL(menu)))
        mp_pop_up_menu(&self->menu, GTK_WIDGET(self), menu, x, y);
}

/* In a tree, Shift with Up and Down follows the edges. */
static void move_pointer(MpTermPane *self, guint key, bool shift)
{
    const MpTypeset *typeset = self->twins->now.typesets[self->pane];
    bool is_upright = key == GDK_KEY_Up || key == GDK_KEY_Down;

    mp_player_stop(self->player);
    if (typeset && typeset->options.tree && shift && is_upright)
        mp_twins_point(self->twins, mp_tree_step(typeset, self->twins->hit.part, key == GDK_KEY_Up),
                       self->pane);
    else
        mp_twins_move(self->twins, self->pane, key == GDK_KEY_Right || key == GDK_KEY_Down, shift);
    if (self->twins->hit.part != MP_NONE && typeset)
        scroll_to(self, self->twins->hit.part);
    announce(self, self->twins->hit.part);
}

static gboolean press_key(MpTermPane *self, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers)
{
    if (modifiers & mp_shortcut_modifiers())
        return false;
    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_Right:
    case GDK_KEY_Down:
        move_pointer(self, key, modifiers & GDK_SHIFT_MASK);
        return true;
    case GDK_KEY_m:
        follow(self, self->twins->hit);
        return true;
    case GDK_KEY_T:
        return gtk_widget_activate_action(GTK_WIDGET(self),
                                          self->pane ? "win.indexed-tree" : "win.named-tree", NULL);
    case GDK_KEY_d:
        return gtk_widget_activate_action(GTK_WIDGET(self), "win.develop", NULL);
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_space:
        if (self->twins->hit.part == MP_NONE)
            gtk_widget_activate_action(GTK_WIDGET(self), "win.level-step", NULL);
        else
            activate(self, self->twins->hit);
        return true;
    default:
        return false;
    }
}

static void scroll_by(GtkAdjustment *adjustment, double pixels)
{
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) + pixels);
}

static gboolean scroll(MpTermPane *self, double dx, double dy, GtkEventControllerScroll *controller)
{
    GdkScrollUnit unit = gtk_event_controller_scroll_get_unit(controller);
    GdkModifierType modifiers =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    bool zooms = modifiers & mp_primary_modifier();
    bool goes_sideways =
        (modifiers & GDK_SHIFT_MASK) || !gtk_widget_get_child_visible(self->scrollbar);
    int notches = zooms ? mp_scroll_notches(&self->pending_zoom, dy, unit) : 0;

    for (int i = 0; i < ABS(notches); i++)
        gtk_widget_activate_action(GTK_WIDGET(self), notches < 0 ? "win.zoom-in" : "win.zoom-out",
                                   NULL);
    if (!zooms) {
        scroll_by(self->sideways_scroll, mp_scroll_pixels(dx, unit));
        scroll_by(goes_sideways ? self->sideways_scroll : self->scroll, mp_scroll_pixels(dy, unit));
    }
    return true;
}

static void scrolled(MpTermPane *self)
{
    drop_motion(self);
    mp_hotspots_invalidate(self->hotspots);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mp_term_pane_attach(MpTermPane *self, MpTwins *twins, MpPlayer *player, guint pane)
{
    self->twins = g_object_ref(twins);
    self->player = g_object_ref(player);
    self->pane = pane;
    MP_LISTEN(self, player, "ticked", gtk_widget_queue_draw);
    g_signal_connect_object(twins, "changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(twins, "retypeset", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
}

bool mp_term_pane_is_indexed(GtkWidget *widget)
{
    return MP_IS_TERM_PANE(widget) && MP_TERM_PANE(widget)->pane == 1;
}

void mp_term_pane_pin(MpTermPane *self, MpPoint corner)
{
    self->is_pinned = true;
    self->pinned_corner = corner;
}

void mp_term_pane_set_remark(MpTermPane *self, const char *remark)
{
    g_free(self->remark);
    self->remark = *remark ? g_strdup(remark) : NULL;
    announce(self, MP_NONE);
}

void mp_term_pane_set_concealed(MpTermPane *self, bool concealed)
{
    self->concealed = concealed;
    update(self);
}

static void mp_term_pane_dispose(GObject *object)
{
    MpTermPane *self = MP_TERM_PANE(object);

    drop_motion(self);
    g_clear_pointer(&self->remark, g_free);
    g_clear_object(&self->player);
    g_clear_pointer(&self->scrollbar, gtk_widget_unparent);
    g_clear_pointer(&self->sideways_scrollbar, gtk_widget_unparent);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_clear_pointer(&self->hotspots, mp_hotspots_free);
    g_clear_pointer(&self->shown, mp_typeset_unref);
    g_clear_object(&self->twins);
    G_OBJECT_CLASS(mp_term_pane_parent_class)->dispose(object);
}

static void mp_term_pane_class_init(MpTermPaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_term_pane_dispose;
    widget_class->size_allocate = mp_term_pane_size_allocate;
    widget_class->snapshot = mp_term_pane_snapshot;
    gtk_widget_class_set_css_name(widget_class, "drawing");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "term-pane.ui");
    gtk_widget_class_bind_template_child(widget_class, MpTermPane, scrollbar);
    gtk_widget_class_bind_template_child(widget_class, MpTermPane, scroll);
    gtk_widget_class_bind_template_child(widget_class, MpTermPane, sideways_scrollbar);
    gtk_widget_class_bind_template_child(widget_class, MpTermPane, sideways_scroll);
    gtk_widget_class_bind_template_callback(widget_class, point);
    gtk_widget_class_bind_template_callback(widget_class, leave);
    gtk_widget_class_bind_template_callback(widget_class, click);
    gtk_widget_class_bind_template_callback(widget_class, show_menu);
    gtk_widget_class_bind_template_callback(widget_class, press_key);
    gtk_widget_class_bind_template_callback(widget_class, scroll);
    gtk_widget_class_bind_template_callback(widget_class, scrolled);
}

static void mp_term_pane_init(MpTermPane *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    self->hotspots = mp_hotspots_new(widget, list_hotspots);
    gtk_widget_init_template(widget);
    mp_follow_theme(widget);
}
