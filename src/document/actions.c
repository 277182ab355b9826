#include "document/actions.h"

#include "base/signals.h"
#include "document/deck/slide-line.h"
#include "document/view-actions.h"

static void activate_verb(GSimpleAction *action, GVariant *numbers, MpStepper *stepper)
{
    MpCommand command = {.verb = g_object_get_data(G_OBJECT(action), "verb")};

    if (numbers && g_variant_is_container(numbers))
        g_variant_get(numbers, "(uu)", &command.first, &command.second);
    else if (numbers)
        command.first = g_variant_get_uint32(numbers);
    mp_stepper_do(stepper, command);
}

static void enable_verb(GSimpleAction *action, MpStepper *stepper)
{
    g_simple_action_set_enabled(
        action, mp_stepper_can_do(stepper, g_object_get_data(G_OBJECT(action), "verb")));
}

static void add_verb(GActionMap *map, const MpVerb *verb, MpStepper *stepper)
{
    g_autoptr(GSimpleAction) action =
        g_simple_action_new(verb->name, verb->parameter ? G_VARIANT_TYPE(verb->parameter) : NULL);

    g_object_set_data(G_OBJECT(action), "verb", (gpointer)verb);
    g_signal_connect(action, "activate", G_CALLBACK(activate_verb), stepper);
    MP_LISTEN(action, stepper, "state-changed", enable_verb);
    enable_verb(action, stepper);
    g_action_map_add_action(map, G_ACTION(action));
}

static void pause_work(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                       gpointer stepper)
{
    mp_stepper_stop(stepper);
}

static void choose_term(GSimpleAction *action G_GNUC_UNUSED, GVariant *number, gpointer source)
{
    mp_source_choose_term(source, MAX(g_variant_get_uint32(number), 1) - 1);
}

static void edit(GSimpleAction *action G_GNUC_UNUSED, GVariant *text, gpointer source)
{
    mp_source_edit(source, g_variant_get_string(text, NULL));
    g_signal_emit_by_name(source, "replaced");
}

/* The text is what says which rules hold, so that a saved file says so too. */
static void change_rules(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer source)
{
    MpRules rules = MP_RULES_PPC;

    if (!mp_rules_parse(g_variant_get_string(name, NULL), &rules))
        return;

    const MpProgram *program = mp_source_get_program(source);
    const char *text = mp_source_get_text(source);
    bool is_read = program && g_str_equal(mp_program_text(program), text);
    g_autofree char *amended = mp_text_with_rules_for(text, is_read ? program : NULL,
                                                      mp_source_get_term_index(source), rules);

    mp_source_amend(source, amended);
}

static void follow_stepper(GActionMap *map, MpStepper *stepper)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(stepper);
    MpRules rules = current ? current->loaded->rules : MP_RULES_PPC;

    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(map, "rules")),
                              g_variant_new_string(mp_rules_name(rules)));
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(map, "pause")),
                                mp_stepper_get_work(stepper, NULL) ||
                                    mp_stepper_is_animating(stepper));
}

void mp_document_add_actions(MpDocument *document, GActionMap *map)
{
    static const GActionEntry source_entries[] = {
        {.name = "term", .activate = choose_term, .parameter_type = "u"},
        {.name = "rules", .parameter_type = "s", .state = "'ppc'", .change_state = change_rules},
        {.name = "set-text", .activate = edit, .parameter_type = "s"},
    };
    static const GActionEntry pause_entry = {.name = "pause", .activate = pause_work};
    MpStepper *stepper = mp_document_get_stepper(document);

    g_action_map_add_action_entries(map, source_entries, G_N_ELEMENTS(source_entries),
                                    mp_document_get_source(document));
    g_action_map_add_action_entries(map, &pause_entry, 1, stepper);
    for (guint i = 0; mp_verb_nth(i); i++)
        add_verb(map, mp_verb_nth(i), stepper);
    mp_stepper_add_view_actions(stepper, map);
    MP_LISTEN(map, stepper, "state-changed", follow_stepper);
    follow_stepper(map, stepper);
}
