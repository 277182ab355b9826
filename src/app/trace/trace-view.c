#include "app/trace/trace-view.h"

#include "app/common/blocking.h"
#include "app/common/hotspots.h"
#include "app/common/modifiers.h"
#include "app/common/scrolling.h"
#include "app/common/theme.h"
#include "base/signals.h"
#include "render/drawing/font.h"
#include "screen/trace-model.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define TEXT_SIZE 17.0

struct _MpTraceView {
    GtkWidget parent;
    GtkWidget *scrollbar;
    GtkAdjustment *scroll; /* its value is the row at the top, with a fraction */
    MpHotspots *hotspots;
    MpTraceModel *model;
    MpSheetOptions options;
};

G_DEFINE_FINAL_TYPE(MpTraceView, mp_trace_view, GTK_TYPE_WIDGET)

static const MpSheet *sheet_of(const MpTraceView *self)
{
    return self->model ? mp_trace_model_get_sheet(self->model) : NULL;
}

static double height_of(MpTraceView *self)
{
    return gtk_widget_get_height(GTK_WIDGET(self));
}

/* The row, with its fraction, that lies that many pixels below another. */
static double row_after(const MpSheet *sheet, double row, double pixels)
{
    guint32 whole = (guint32)row;

    pixels += (row - whole) * mp_sheet_height(sheet, whole);
    while (pixels < 0 && whole)
        pixels += mp_sheet_height(sheet, --whole);
    while (pixels >= mp_sheet_height(sheet, whole))
        pixels -= mp_sheet_height(sheet, whole++);
    return whole + MAX(pixels, 0) / mp_sheet_height(sheet, whole);
}

/* Goes through the rows in view, starting from a row of MP_NONE. */
static bool next_row(MpTraceView *self, guint32 *row, MpRect *rect)
{
    const MpSheet *sheet = sheet_of(self);
    double top = gtk_adjustment_get_value(self->scroll);

    if (!sheet)
        return false;
    rect->y = *row == MP_NONE ? (floor(top) - top) * mp_sheet_height(sheet, (guint32)top)
                              : rect->y + rect->height;
    *row = *row == MP_NONE ? (guint32)top : *row + 1;
    *rect = (MpRect){0, rect->y, sheet->options.width, mp_sheet_height(sheet, *row)};
    return *row < sheet->total && rect->y < height_of(self);
}

static void mp_trace_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpTraceView *self = MP_TRACE_VIEW(widget);
    const MpSheet *sheet = sheet_of(self);
    cairo_t *cr = mp_begin_drawing(widget);
    MpRect rect = {0};

    for (guint32 row = MP_NONE; next_row(self, &row, &rect);)
        if (mp_sheet_has(sheet, row))
            sheet->kind->paint(cr, sheet, row, round(rect.y), mp_current_palette());
    if (sheet && !sheet->total) {
        double size = 0.85 * sheet->options.size;

        mp_set_colour(cr, mp_current_palette()->faint, 1);
        mp_text_show(cr, mp_text(MP_FACE_SANS, _(sheet->kind->when_empty)), size, 2 * size, size);
    }
    mp_end_drawing(widget, cr, snapshot);
    gtk_widget_snapshot_child(widget, self->scrollbar, snapshot);
}

static void add_hotspots(MpHotspots *hotspots, const MpSheet *sheet, guint32 row, MpRect rect)
{
    MpSheetRow shown = sheet->kind->row(sheet, row);
    MpRect handle = {shown.handle_start, rect.y, shown.handle_end - shown.handle_start,
                     rect.height};
    g_autofree char *label = sheet->kind->describe(sheet, row);

    /* The handle is at one end of the row. */
    rect.x = handle.x > 0 ? 0 : handle.width;
    rect.width -= handle.width;
    mp_hotspots_add(hotspots, rect, label, "win.seek", g_variant_new_uint32(shown.position));
    if (!shown.can_open)
        return;

    g_autofree char *opening = sheet->kind->describe_handle(sheet, row);
    g_autofree char *action = g_strconcat("win.", sheet->kind->toggle_action, NULL);
    mp_hotspots_add(hotspots, handle, opening, action, g_variant_new_uint32(row));
}

static void list_hotspots(GtkWidget *widget, MpHotspots *hotspots)
{
    MpTraceView *self = MP_TRACE_VIEW(widget);
    MpRect rect = {0};

    for (guint32 row = MP_NONE; next_row(self, &row, &rect);)
        if (mp_sheet_has(sheet_of(self), row))
            add_hotspots(hotspots, sheet_of(self), row, rect);
}

static void look(MpTraceView *self)
{
    guint32 most_rows = (guint32)(height_of(self) / (1.5 * self->options.size)) + 2;
    bool shows = gtk_widget_get_mapped(GTK_WIDGET(self)) && self->options.width > 0;

    if (self->model)
        mp_trace_model_look_at(self->model, (guint32)gtk_adjustment_get_value(self->scroll),
                               shows ? most_rows : 0, self->options);
    mp_hotspots_invalidate(self->hotspots);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* At its end, the last row stands at the bottom. */
static void measure_scroll(MpTraceView *self)
{
    const MpSheet *sheet = sheet_of(self);
    double total = sheet ? sheet->total : 1;
    double page = sheet ? total - row_after(sheet, total, -height_of(self)) : 1;

    gtk_adjustment_configure(self->scroll, gtk_adjustment_get_value(self->scroll), 0, total, 1,
                             0.9 * page, page);
    gtk_widget_set_child_visible(self->scrollbar, page < total);
    look(self);
}

static void reveal_current(MpTraceView *self)
{
    const MpSheet *sheet = sheet_of(self);

    if (!sheet || !sheet->total)
        return;

    guint32 row = sheet->current;
    g_autofree char *description = sheet->kind->describe(sheet, row);
    double least = row_after(sheet, MIN(row + 2, sheet->total), -height_of(self));
    double most = MAX(row - MIN(row, 1), MIN(least, row));
    measure_scroll(self);
    gtk_adjustment_set_value(self->scroll,
                             MIN(MAX(gtk_adjustment_get_value(self->scroll), least), most));
    mp_set_accessible_description(GTK_WIDGET(self), description);
}

static void mp_trace_view_size_allocate(GtkWidget *widget, int width, int height,
                                        int baseline G_GNUC_UNUSED)
{
    MpTraceView *self = MP_TRACE_VIEW(widget);
    int bar_width = 0;

    self->options.width = width;
    measure_scroll(self);
    gtk_widget_measure(self->scrollbar, GTK_ORIENTATION_HORIZONTAL, -1, &bar_width, NULL, NULL,
                       NULL);
    gtk_widget_size_allocate(self->scrollbar,
                             &(GtkAllocation){width - bar_width, 0, bar_width, height}, -1);
    mp_hotspots_allocate(self->hotspots);
}

/* A row that is not on the sheet can do nothing. */
static MpSheetRow row_of(const MpSheet *sheet, guint32 row)
{
    return mp_sheet_has(sheet, row) ? sheet->kind->row(sheet, row) : (MpSheetRow){0};
}

static void set_open(MpTraceView *self, guint32 row, bool open)
{
    if (row_of(sheet_of(self), row).can_open)
        mp_trace_model_set_open(self->model, row, open);
}

static void toggle_row(MpTraceView *self, guint32 row)
{
    set_open(self, row, !row_of(sheet_of(self), row).is_open);
}

static void go_to_row(MpTraceView *self, guint32 row)
{
    if (mp_sheet_has(sheet_of(self), row))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.seek", "u",
                                   row_of(sheet_of(self), row).position);
}

static void click(MpTraceView *self, int presses G_GNUC_UNUSED, double x, double y)
{
    const MpSheet *sheet = sheet_of(self);
    guint32 row = sheet ? (guint32)row_after(sheet, gtk_adjustment_get_value(self->scroll), y) : 0;
    MpSheetRow shown = row_of(sheet, row);

    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (!sheet || gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(self))
        return;
    if (shown.is_heading || (shown.can_open && shown.handle_start <= x && x < shown.handle_end)) {
        toggle_row(self, row);
        return;
    }
    if (sheet->kind->opens_when_chosen)
        set_open(self, row, true);
    go_to_row(self, row);
}

/* The nearest row up or down from the current one that is no heading. */
static guint32 row_towards(const MpSheet *sheet, int way)
{
    guint32 row = sheet->current + (guint32)way;

    while (row_of(sheet, row).is_heading)
        row += (guint32)way;
    return row;
}

/* Closes the current row, or else the one that holds it. That stays open round the current term, so
 * the term moves to it. */
static void close_around_current(MpTraceView *self)
{
    const MpSheet *sheet = sheet_of(self);
    MpSheetRow current = row_of(sheet, sheet->current);
    guint32 row = sheet->current;

    while (!current.is_open && mp_sheet_has(sheet, row) &&
           row_of(sheet, row).depth >= current.depth)
        row--;
    set_open(self, row, false);
    if (row != sheet->current)
        go_to_row(self, row);
}

static gboolean press_key(MpTraceView *self, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers)
{
    const MpSheet *sheet = sheet_of(self);

    if (!sheet || (modifiers & mp_shortcut_modifiers()) || key < GDK_KEY_Left || key > GDK_KEY_Down)
        return false;
    if (key == GDK_KEY_Right)
        set_open(self, sheet->current, true);
    else if (key == GDK_KEY_Left)
        close_around_current(self);
    else if (mp_sheet_has(sheet, sheet->current))
        go_to_row(self, row_towards(sheet, key == GDK_KEY_Down ? 1 : -1));
    else
        gtk_widget_activate_action(GTK_WIDGET(self),
                                   key == GDK_KEY_Down ? "win.forward" : "win.back", NULL);
    return true;
}

static gboolean scroll(MpTraceView *self, double dx G_GNUC_UNUSED, double dy,
                       GtkEventControllerScroll *controller)
{
    double pixels = mp_scroll_pixels(dy, gtk_event_controller_scroll_get_unit(controller));

    if (sheet_of(self))
        gtk_adjustment_set_value(
            self->scroll,
            row_after(sheet_of(self), gtk_adjustment_get_value(self->scroll), pixels));
    return true;
}

static void act_toggle_row(MP_ACTION_PARAMETERS)
{
    toggle_row(data, g_variant_get_uint32(parameter));
}

static void block_if_outdated(MpTraceView *self)
{
    if (self->model)
        mp_block_actions(GTK_WIDGET(self), (const char *[]){"seek", NULL},
                         mp_trace_model_is_outdated(self->model));
}

void mp_trace_view_attach(MpTraceView *self, const MpSheetKind *kind, MpStepper *stepper,
                          GActionMap *map)
{
    const GActionEntry entry = {
        .name = kind->toggle_action, .activate = act_toggle_row, .parameter_type = "u"};

    self->model = mp_trace_model_new(stepper, kind);
    g_action_map_add_action_entries(map, &entry, 1, self);
    MP_LISTEN(self, self->model, "changed", gtk_widget_queue_allocate);
    MP_LISTEN(self, self->model, "changed", block_if_outdated);
    MP_LISTEN(self, stepper, "renumbered", block_if_outdated);
    MP_LISTEN(self, self->model, "moved", reveal_current);
}

void mp_trace_view_set_indexed(MpTraceView *self, bool indexed)
{
    self->options.style = indexed;
    look(self);
}

void mp_trace_view_set_zoom(MpTraceView *self, double zoom)
{
    self->options.size = TEXT_SIZE * zoom;
    look(self);
}

static void mp_trace_view_dispose(GObject *object)
{
    MpTraceView *self = MP_TRACE_VIEW(object);

    g_clear_object(&self->model);
    g_clear_pointer(&self->scrollbar, gtk_widget_unparent);
    g_clear_pointer(&self->hotspots, mp_hotspots_free);
    G_OBJECT_CLASS(mp_trace_view_parent_class)->dispose(object);
}

static void mp_trace_view_class_init(MpTraceViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_trace_view_dispose;
    widget_class->size_allocate = mp_trace_view_size_allocate;
    widget_class->snapshot = mp_trace_view_snapshot;
    gtk_widget_class_set_css_name(widget_class, "drawing");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "trace-view.ui");
    gtk_widget_class_bind_template_child(widget_class, MpTraceView, scrollbar);
    gtk_widget_class_bind_template_child(widget_class, MpTraceView, scroll);
    gtk_widget_class_bind_template_callback(widget_class, click);
    gtk_widget_class_bind_template_callback(widget_class, press_key);
    gtk_widget_class_bind_template_callback(widget_class, scroll);
    gtk_widget_class_bind_template_callback(widget_class, look);
}

static void mp_trace_view_init(MpTraceView *self)
{
    self->options.size = TEXT_SIZE;
    self->hotspots = mp_hotspots_new(GTK_WIDGET(self), list_hotspots);
    gtk_widget_init_template(GTK_WIDGET(self));
    mp_follow_theme(GTK_WIDGET(self));
}
