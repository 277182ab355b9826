#include "app/header.h"

#include "app/common/fitter.h"
#include "app/common/menu-items.h"
#include "app/common/theme.h"
#include "app/files/recent.h"
#include "base/signals.h"
#include "document/files/lessons.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { MOST_DEFINITIONS = 40 };

struct _MpHeader {
    AdwBin parent;
    AdwWindowTitle *title;
    GtkWidget *pause_button, *run_button, *levels, *level_offer;
    GtkMenuButton *strategy_button, *main_button;
    GtkLabel *strategy_label;
    MpStepper *stepper;
    GtkBuilder *menus; /* NULL until one is opened */
};

G_DEFINE_FINAL_TYPE(MpHeader, mp_header, ADW_TYPE_BIN)

/* Some lessons are in groups, so that the menu fits a low screen. */
static void list_lessons(GMenu *menu)
{
    g_autoptr(GMenu) programs = g_menu_new();
    g_autoptr(GMenu) confluence = g_menu_new();
    GMenu *menus[] = {[MP_LESSON_ON_BASICS] = menu,
                      [MP_LESSON_ON_PROGRAMS] = programs,
                      [MP_LESSON_ON_CONFLUENCE] = confluence};

    for (guint number = 1; mp_lesson_name(number); number++) {
        g_autofree char *title = mp_lesson_title(number);
        g_autofree char *label = g_strdup_printf("%u. %s", number, title);

        mp_menu_append_text(menus[mp_lesson_topic(number)], label, "win.open-example",
                            mp_lesson_name(number));
    }
    g_menu_append_submenu(menu, _("Programs to Debug"), G_MENU_MODEL(programs));
    g_menu_append_submenu(menu, _("Families and Broken Rules"), G_MENU_MODEL(confluence));
    mp_menu_append_text(menu, _("A whole lecture"), "win.open-example", MP_LECTURE);
    mp_menu_append_text(menu, _("A first sheet"), "win.open-example", MP_FIRST_SHEET);
    mp_menu_append_text(menu, _("A second sheet"), "win.open-example", MP_SECOND_SHEET);
}

static void list_definitions(MpHeader *self, GMenu *menu)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    const GArray *definitions = current ? current->loaded->definitions : NULL;

    g_menu_remove_all(menu);
    mp_menu_append_text(menu, _("None"), "win.break-definition", "");
    for (guint i = 0; definitions && i < MIN(definitions->len, MOST_DEFINITIONS); i++) {
        const MpDefinition *definition = &g_array_index(definitions, MpDefinition, i);

        if (!definition->unrolled)
            mp_menu_append_text(menu, definition->name, "win.break-definition", definition->name);
    }
}

/* Plain keys are for the term, so the header hands the focus back there, also from the editor. */
static void focus_term(GtkWidget *header)
{
    gtk_widget_activate_action(header, "win.focus-term", NULL);
}

/* After a choice in a submenu, GTK leaves the focus in the closed menu, where keys are lost. */
static gboolean rescue_focus(GtkWidget *window, GdkFrameClock *clock G_GNUC_UNUSED,
                             gpointer data G_GNUC_UNUSED)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

    if (!focus || !gtk_widget_get_mapped(focus))
        focus_term(window);
    return G_SOURCE_REMOVE;
}

static void note_menu_closed(GtkWidget *header)
{
    if (gtk_widget_get_root(header))
        gtk_widget_add_tick_callback(GTK_WIDGET(gtk_widget_get_root(header)), rescue_focus, NULL,
                                     NULL);
}

static GMenu *menu_named(MpHeader *self, const char *name)
{
    return G_MENU(gtk_builder_get_object(self->menus, name));
}

static GMenuModel *strategy_menu(MpHeader *self)
{
    return G_MENU_MODEL(menu_named(self, mp_stepper_get_view(self->stepper).level->shows_calls
                                             ? "call_orders"
                                             : "strategy_button"));
}

/* What a narrow header has no room for. */
static void list_overflow(MpHeader *self, GMenu *menu)
{
    g_menu_remove_all(menu);
    if (!gtk_widget_get_visible(self->levels)) {
        g_menu_append(menu, _("Calls"), "win.level::calls");
        g_menu_append(menu, _("Steps"), "win.level::steps");
    }
    if (!gtk_widget_get_visible(GTK_WIDGET(self->strategy_button)))
        g_menu_append_submenu(menu, _("Strategy"), strategy_menu(self));
}

/* Menus are many widgets, so each is made when it is first opened and the window starts sooner. */
static void prepare_menu(GtkMenuButton *button, gpointer header)
{
    MpHeader *self = header;
    const char *name = gtk_buildable_get_buildable_id(GTK_BUILDABLE(button));

    if (!self->menus) {
        self->menus = gtk_builder_new_from_resource(MP_RESOURCES "menus.ui");
        list_lessons(menu_named(self, "examples_button"));
    }
    if (g_str_equal(name, "open_button"))
        mp_recent_fill_menu(menu_named(self, "recent"));
    if (g_str_equal(name, "run_menu_button")) {
        list_definitions(self, menu_named(self, "definitions"));
        list_overflow(self, menu_named(self, "overflow"));
    }
    gtk_menu_button_set_menu_model(button, button == self->strategy_button
                                               ? strategy_menu(self)
                                               : G_MENU_MODEL(menu_named(self, name)));
    mp_name_menu_items(GTK_WIDGET(gtk_menu_button_get_popover(button)));
    MP_LISTEN(self, gtk_menu_button_get_popover(button), "closed", note_menu_closed);
}

static void prepare_buttons(MpHeader *self, GtkWidget *parent)
{
    if (GTK_IS_MENU_BUTTON(parent))
        gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(parent), prepare_menu, self, NULL);
    else
        for (GtkWidget *child = gtk_widget_get_first_child(parent); child;
             child = gtk_widget_get_next_sibling(child))
            prepare_buttons(self, child);
}

static void show_state(MpHeader *self)
{
    MpView view = mp_stepper_get_view(self->stepper);
    const char *strategy = view.level->shows_calls ? mp_call_order_title(view.order)
                                                   : mp_strategy_title(view.strategy);
    bool running = mp_stepper_is_animating(self->stepper);

    if (!g_str_equal(gtk_label_get_text(self->strategy_label), strategy))
        gtk_label_set_text(self->strategy_label, strategy);
    gtk_menu_button_set_primary(self->main_button, !view.level->shows_calls); /* F10 is Step Over */
    gtk_widget_set_visible(self->level_offer,
                           view.level->shows_calls || mp_stepper_has_calls(self->stepper));
    gtk_widget_set_visible(self->pause_button, running);
    gtk_widget_set_visible(self->run_button, !running);
}

void mp_header_attach(MpHeader *self, MpStepper *stepper)
{
    self->stepper = stepper;
    MP_LISTEN(self, stepper, "state-changed", show_state);
}

void mp_header_set_title(MpHeader *self, const char *title)
{
    adw_window_title_set_title(self->title, title);
}

static void mp_header_dispose(GObject *object)
{
    G_OBJECT_CLASS(mp_header_parent_class)->dispose(object);
    g_clear_object(&MP_HEADER(object)->menus);
}

static void mp_header_class_init(MpHeaderClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_header_dispose;
    g_type_ensure(MP_TYPE_FITTER);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "header.ui");
    gtk_widget_class_bind_template_child(widget_class, MpHeader, title);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, pause_button);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, run_button);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, strategy_button);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, levels);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, level_offer);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, main_button);
    gtk_widget_class_bind_template_child(widget_class, MpHeader, strategy_label);
}

static void mp_header_init(MpHeader *self)
{
    GtkEventController *presses = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_event_controller_set_propagation_phase(presses, GTK_PHASE_CAPTURE);
    gtk_event_controller_set_propagation_limit(presses, GTK_LIMIT_SAME_NATIVE);
    g_signal_connect_swapped(presses, "pressed", G_CALLBACK(focus_term), self);
    gtk_widget_add_controller(GTK_WIDGET(self), presses);
    prepare_buttons(self, GTK_WIDGET(self));
}
