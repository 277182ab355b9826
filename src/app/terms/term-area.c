#include "app/terms/term-area.h"

#include "app/common/dialogs.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "app/terms/card-view.h"
#include "app/terms/deck-actions.h"
#include "app/terms/number-keys.h"
#include "app/terms/practice-bar.h"
#include "app/terms/term-pane.h"
#include "base/signals.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

struct _MpTermArea {
    AdwBin parent;
    MpDeckBar *deck_bar;
    GtkWidget *beginning, *named_side, *indexed_side, *named_only, *indexed_only;
    GtkLabel *example, *warning, *named_title, *indexed_title, *constructors, *legend;
    GtkWidget *stage; /* holds the panes and the card, or the board */
    GtkOrientable *panes;
    MpCardView *card;
    MpTermPane *named_pane, *indexed_pane;
    MpBoardView *board;
    MpPracticeBar *practice_bar;
    MpSource *source;
    MpStepper *stepper;
    MpTwins *twins;
    MpPlayer *player;
    MpWithheld withheld; /* as the panes were last laid out */
    bool practising, is_stacked, has_room_for_card;
};

G_DEFINE_FINAL_TYPE(MpTermArea, mp_term_area, ADW_TYPE_BIN)

static void show_rules(MpTermArea *self, MpRules rules)
{
    const char *warning = rules ? mp_rules_sentence(rules) : "";

    if (g_str_equal(warning, gtk_label_get_text(self->warning)))
        return;
    gtk_label_set_text(self->warning, warning);
    gtk_label_set_text(self->named_title, rules ? _("Named · not PPC") : _("Named · PPC"));
    gtk_label_set_text(self->indexed_title,
                       rules ? _("Indexed · not PPC_dB") : _("Indexed · PPC_dB"));
}

static bool shows_board(const MpTermArea *self)
{
    return gtk_widget_get_visible(GTK_WIDGET(self->board));
}

/* Terms are short by calls, so the panes then stand over each other and leave the card a column. */
static void show_card(MpTermArea *self)
{
    const MpCurrentTerm *current = self->twins->current;
    bool shows = self->has_room_for_card && current && current->level->shows_calls &&
                 current->loaded->definitions->len;

    if (shows)
        mp_card_view_show(self->card, current);
    gtk_widget_set_visible(GTK_WIDGET(self->card), shows);
    gtk_orientable_set_orientation(self->panes, self->is_stacked || shows
                                                    ? GTK_ORIENTATION_VERTICAL
                                                    : GTK_ORIENTATION_HORIZONTAL);
}

static void show_parts(MpTermArea *self)
{
    const MpProgram *program = mp_source_get_program(self->source);
    /* A sheet with an error has no term to show either, but it is no place for a sample. */
    bool is_blank = !self->twins->current && program && !mp_program_named_claims(program)->len;
    bool drills = mp_practice_bar_get_concealed(self->practice_bar) == MP_PRACTICE_DRILLS;

    gtk_widget_set_visible(self->beginning, is_blank && !shows_board(self) && !drills);
    gtk_widget_set_visible(self->stage, (!is_blank || shows_board(self)) && !drills);
    gtk_widget_set_visible(GTK_WIDGET(self->panes), !shows_board(self));
    gtk_widget_set_visible(GTK_WIDGET(self->warning),
                           *gtk_label_get_text(self->warning) && !shows_board(self) && !drills);
}

static void show_families(MpTermArea *self)
{
    mp_twins_colour_families(self->twins, mp_stepper_get_subgraph(self->stepper));
}

static void show_term(MpTermArea *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    bool has_free = current && *current->legend;
    g_autofree char *names =
        has_free ? g_strdup_printf(_("Free symbols: %s"), current->free_names) : g_strdup("");
    g_autofree char *legend =
        has_free ? g_strdup_printf(_("Free indices: %s"), current->legend) : g_strdup("");

    mp_twins_show(self->twins, current, mp_stepper_get_view(self->stepper));
    show_rules(self, current ? current->loaded->rules : MP_RULES_PPC);
    show_parts(self);
    show_card(self);
    mp_label_set_formula(self->constructors, names);
    mp_label_set_formula(self->legend, legend);
}

static void note_chosen(MpTermArea *self)
{
    guint32 match = self->twins->hit.match;

    mp_stepper_choose(self->stepper,
                      match == MP_NONE ? MP_NONE : self->twins->current->outline->parts[match].at);
}

static void try_example(MpTermArea *self)
{
    g_autofree char *line = g_strconcat("\n", gtk_label_get_text(self->example), "\n", NULL);

    gtk_widget_activate_action(GTK_WIDGET(self), "win.insert", "s",
                               line + !*mp_source_get_text(self->source));
}

static void conceal(MpTermArea *self)
{
    MpPractice concealed = mp_practice_bar_get_concealed(self->practice_bar);

    mp_term_pane_set_concealed(self->named_pane, concealed == MP_PRACTICE_NAMED);
    mp_term_pane_set_concealed(self->indexed_pane, concealed == MP_PRACTICE_INDEXED);
}

/* Practice asks for one notation from the other, so it has both panes. */
static void show_panes(MpTermArea *self)
{
    bool has_one = self->withheld.steps && !self->practising;
    bool named = has_one ? !self->withheld.indexed : self->practising || mp_shows_pane(0);
    bool indexed = has_one ? self->withheld.indexed : self->practising || mp_shows_pane(1);
    bool had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self->panes)) != NULL;

    gtk_widget_set_visible(self->named_side, named);
    gtk_widget_set_visible(self->indexed_side, indexed);
    gtk_widget_set_visible(self->named_only, !indexed);
    gtk_widget_set_visible(self->indexed_only, !named);
    gtk_widget_set_sensitive(self->named_only, !has_one);
    gtk_widget_set_sensitive(self->indexed_only, !has_one);
    if (had_focus)
        gtk_widget_grab_focus(mp_term_area_get_pane(self, 0));
}

static void follow_withholding(MpTermArea *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    MpWithheld before = self->withheld;

    self->withheld = current ? current->withheld : (MpWithheld){0};
    if (self->withheld.steps != before.steps ||
        (before.steps && self->withheld.indexed != before.indexed))
        show_panes(self);
}

static void change_practice(MP_ACTION_PARAMETERS)
{
    static const char *const names[] = {[MP_PRACTICE_OFF] = "off",
                                        [MP_PRACTICE_NAMED] = "named",
                                        [MP_PRACTICE_INDEXED] = "indexed",
                                        [MP_PRACTICE_NEXT] = "next",
                                        [MP_PRACTICE_DRILLS] = "drills"};
    MpTermArea *self = data;

    for (MpPractice practice = 0; practice < G_N_ELEMENTS(names); practice++)
        if (g_str_equal(names[practice], g_variant_get_string(parameter, NULL))) {
            self->practising = practice != MP_PRACTICE_OFF;
            mp_stepper_put_away(self->stepper, practice == MP_PRACTICE_DRILLS);
            show_panes(self);
            g_simple_action_set_state(action, parameter);
            mp_practice_bar_start(self->practice_bar, practice);
            show_parts(self);
            mp_term_area_focus(self);
        }
}

static void act_copy_term(MP_ACTION_PARAMETERS)
{
    MpTermArea *self = data;
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);

    if (!current || self->practising)
        return;
    gdk_clipboard_set_text(
        gtk_widget_get_clipboard(data),
        current->texts[mp_term_pane_is_indexed(gtk_root_get_focus(gtk_widget_get_root(data)))]);
    mp_show_notice(self, _("Copied."));
}

void mp_term_area_attach(MpTermArea *self, MpDocument *document, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "practice",
         .parameter_type = "s",
         .state = "'off'",
         .change_state = change_practice},
        {.name = "copy-term", .activate = act_copy_term},
    };

    self->stepper = mp_document_get_stepper(document);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    mp_add_number_keys(map, self->twins);
    mp_practice_bar_attach(self->practice_bar, self->stepper);
    MP_LISTEN(self, self->stepper, "moved", follow_withholding);
    MP_LISTEN(self, self->stepper, "moved", show_term);
    mp_player_attach(self->player, self->stepper, map);
    MP_LISTEN(self, self->stepper, "subgraph-changed", show_families);
    MP_LISTEN(self, self->twins, "pointed", note_chosen);
    MP_LISTEN(self, mp_settings(), "changed::notation", show_panes);
    show_panes(self);
    self->source = mp_document_get_source(document);
    mp_board_view_attach(self->board, document, self->twins, self->player);
    mp_deck_bar_attach(self->deck_bar, document);
    mp_add_deck_actions(map, document);
}

MpTwins *mp_term_area_get_twins(MpTermArea *self)
{
    return self->twins;
}

MpDeckBar *mp_term_area_get_deck_bar(MpTermArea *self)
{
    return self->deck_bar;
}

GtkWidget *mp_term_area_get_pane(MpTermArea *self, guint pane)
{
    bool indexed = pane ? gtk_widget_get_visible(self->indexed_side)
                        : !gtk_widget_get_visible(self->named_side);

    if (shows_board(self))
        return mp_board_view_get_pane(self->board, pane);
    return GTK_WIDGET(indexed ? self->indexed_pane : self->named_pane);
}

int mp_term_area_wanted_height(MpTermArea *self)
{
    bool stacked = gtk_orientable_get_orientation(self->panes) == GTK_ORIENTATION_VERTICAL &&
                   mp_term_area_get_pane(self, 0) != mp_term_area_get_pane(self, 1);
    double lack = mp_twins_wanted_height(self->twins) - self->twins->room.y;
    int for_panes = (int)lack * (stacked ? 2 : 1);
    int for_card =
        gtk_widget_get_visible(GTK_WIDGET(self->card)) ? mp_card_view_lack(self->card) : for_panes;

    return gtk_widget_get_height(GTK_WIDGET(self)) + MAX(for_panes, for_card);
}

void mp_term_area_show_board(MpTermArea *self, bool shows)
{
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    bool had_focus = MP_IS_TERM_PANE(focus) || MP_IS_BOARD_VIEW(focus);

    if (shows == shows_board(self))
        return;
    gtk_widget_set_visible(GTK_WIDGET(self->board), shows);
    show_parts(self);
    if (had_focus)
        mp_term_area_focus(self);
}

MpBoardView *mp_term_area_get_board(MpTermArea *self)
{
    return self->board;
}

void mp_term_area_arrange(MpTermArea *self, bool is_stacked, bool has_room_for_card)
{
    if (is_stacked == self->is_stacked && has_room_for_card == self->has_room_for_card)
        return;
    self->is_stacked = is_stacked;
    self->has_room_for_card = has_room_for_card;
    show_card(self);
}

bool mp_term_area_is_practising(MpTermArea *self)
{
    return self->practising;
}

void mp_term_area_focus(MpTermArea *self)
{
    if (self->practising)
        mp_practice_bar_focus(self->practice_bar);
    else
        gtk_widget_grab_focus(mp_term_area_get_pane(self, 0));
}

static void mp_term_area_dispose(GObject *object)
{
    G_OBJECT_CLASS(mp_term_area_parent_class)->dispose(object);
    g_clear_object(&MP_TERM_AREA(object)->player);
    g_clear_object(&MP_TERM_AREA(object)->twins);
}

static void mp_term_area_class_init(MpTermAreaClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_term_area_dispose;
    g_type_ensure(MP_TYPE_BOARD_VIEW);
    g_type_ensure(MP_TYPE_CARD_VIEW);
    g_type_ensure(MP_TYPE_DECK_BAR);
    g_type_ensure(MP_TYPE_TERM_PANE);
    g_type_ensure(MP_TYPE_PRACTICE_BAR);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "term-area.ui");
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, deck_bar);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, beginning);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, example);
    gtk_widget_class_bind_template_callback(widget_class, try_example);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, warning);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, named_title);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, indexed_title);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, constructors);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, legend);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, stage);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, panes);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, card);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, named_side);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, indexed_side);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, named_only);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, indexed_only);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, named_pane);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, indexed_pane);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, board);
    gtk_widget_class_bind_template_child(widget_class, MpTermArea, practice_bar);
}

static void mp_term_area_init(MpTermArea *self)
{
    self->twins = g_object_new(MP_TYPE_TWINS, NULL);
    self->player = mp_player_new(GTK_WIDGET(self));
    gtk_widget_init_template(GTK_WIDGET(self));
    mp_term_pane_attach(self->named_pane, self->twins, self->player, 0);
    mp_term_pane_attach(self->indexed_pane, self->twins, self->player, 1);
    MP_LISTEN(self, self->practice_bar, "concealment-changed", conceal);
}
