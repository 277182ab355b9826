#include "document/actions.h"

#include "document/storage/trace-file.h"

#define FIELD(name) offsetof(MpCommand, name)

/* The numbers of an action's parameter go into these fields of its command. */
static const struct {
    const char *name, *parameter;
    MpVerb verb;
    gsize fields[2];
} commands[] = {
    {"fire", "u", MP_DO_FIRE_NUMBER, {FIELD(number)}},
    {"fire-at", "(uu)", MP_DO_FIRE_AT, {FIELD(at), FIELD(serial)}},
    {"toggle", "(uu)", MP_DO_TOGGLE, {FIELD(toggle_key), FIELD(serial)}},
    {"back", NULL, MP_DO_BACK, {0}},
    {"forward", NULL, MP_DO_FORWARD, {0}},
    {"advance", NULL, MP_DO_ADVANCE, {0}},
    {"seek", "u", MP_DO_SEEK, {FIELD(position)}},
    {"go-to", "u", MP_DO_GO_TO, {FIELD(node)}},
    {"shortest-path", "u", MP_DO_SHORTEST_PATH, {FIELD(node)}},
    {"open-run", "(uu)", MP_DO_OPEN_RUN, {FIELD(first_edge), FIELD(edges)}},
    {"step", NULL, MP_DO_STEP, {0}},
    {"run", NULL, MP_DO_RUN, {0}},
    {"continue", NULL, MP_DO_CONTINUE, {0}},
    {"compare", NULL, MP_DO_COMPARE, {0}},
    {"expand", NULL, MP_DO_EXPAND, {0}},
    {"expand-node", "u", MP_DO_EXPAND_NODE, {FIELD(node)}},
    {"explore", NULL, MP_DO_EXPLORE, {0}},
    {"join", "(uu)", MP_DO_JOIN, {FIELD(node), FIELD(other_node)}},
};

static void activate_command(GSimpleAction *action, GVariant *parameter, gpointer stepper)
{
    gsize i = 0;

    while (!g_str_equal(commands[i].name, g_action_get_name(G_ACTION(action))))
        i++;

    MpCommand command = {.verb = commands[i].verb};
    guint32 *first = G_STRUCT_MEMBER_P(&command, commands[i].fields[0]);
    if (parameter && g_variant_is_container(parameter))
        g_variant_get(parameter, "(uu)", first, G_STRUCT_MEMBER_P(&command, commands[i].fields[1]));
    else if (parameter)
        *first = g_variant_get_uint32(parameter);
    mp_stepper_do(stepper, command);
}

static void animate(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    gpointer stepper)
{
    mp_stepper_animate(stepper);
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

static guint breakpoint_of(const char *action)
{
    for (guint bit = 0; mp_breakpoint_name(bit); bit++)
        if (g_str_has_prefix(action, "break-") && g_str_has_suffix(action, mp_breakpoint_name(bit)))
            return 1U << bit;
    return MP_BREAK_NONE;
}

static void change_view(GSimpleAction *action, GVariant *value, gpointer stepper)
{
    const char *name = g_action_get_name(G_ACTION(action));
    const char *text = g_variant_is_of_type(value, G_VARIANT_TYPE_STRING)
                           ? g_variant_get_string(value, NULL)
                           : NULL;
    bool on = text ? *text != '\0' : g_variant_get_boolean(value);
    guint breakpoint = breakpoint_of(name);
    MpView view = mp_stepper_get_view(stepper);

    view.breakpoints.kinds = (view.breakpoints.kinds & ~breakpoint) | (on ? breakpoint : 0);
    if (breakpoint == MP_BREAK_DEFINITION)
        view.breakpoints.definition = on ? mp_symbol(text) : NULL;
    else if (g_str_equal(name, "strategy"))
        mp_strategy_parse(text, &view.strategy);
    else if (g_str_equal(name, "names"))
        view.abbreviates = on;
    else if (g_str_equal(name, "classic"))
        view.classic = on;
    mp_stepper_set_view(stepper, view);
}

static GSimpleAction *find(GActionMap *map, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(map, name));
}

static void update_states(GActionMap *map, MpView view)
{
    bool stops = (view.breakpoints.kinds & MP_BREAK_DEFINITION) && view.breakpoints.definition;

    g_simple_action_set_state(find(map, "strategy"),
                              g_variant_new_string(mp_strategy_name(view.strategy)));
    g_simple_action_set_state(find(map, "names"), g_variant_new_boolean(view.abbreviates));
    g_simple_action_set_state(find(map, "classic"), g_variant_new_boolean(view.classic));
    g_simple_action_set_state(find(map, "break-fail"),
                              g_variant_new_boolean((view.breakpoints.kinds & MP_BREAK_FAIL) != 0));
    g_simple_action_set_state(
        find(map, "break-pattern"),
        g_variant_new_boolean((view.breakpoints.kinds & MP_BREAK_PATTERN) != 0));
    g_simple_action_set_state(
        find(map, "break-rename"),
        g_variant_new_boolean((view.breakpoints.kinds & MP_BREAK_RENAME) != 0));
    g_simple_action_set_state(find(map, "break-definition"),
                              g_variant_new_string(stops ? view.breakpoints.definition : ""));
}

static void update(MpStepper *stepper, GActionMap *map)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(stepper);
    bool working = mp_stepper_get_work(stepper, NULL) != MP_DO_REFRESH;
    bool reducible = current && current->term->redexes;

    update_states(map, mp_stepper_get_view(stepper));
    g_simple_action_set_enabled(find(map, "back"), current && current->position);
    g_simple_action_set_enabled(find(map, "forward"),
                                current && current->position < current->length);
    g_simple_action_set_enabled(find(map, "step"), reducible);
    g_simple_action_set_enabled(find(map, "run"), reducible);
    g_simple_action_set_enabled(find(map, "animate"), reducible);
    g_simple_action_set_enabled(find(map, "compare"), reducible);
    g_simple_action_set_enabled(find(map, "expand"), reducible);
    g_simple_action_set_enabled(find(map, "explore"), current && !current->complete);
    g_simple_action_set_enabled(find(map, "continue"),
                                current && current->report.can_continue && !working);
    g_simple_action_set_enabled(find(map, "pause"), working || mp_stepper_is_animating(stepper));
}

void mp_document_add_actions(MpDocument *document, GActionMap *map)
{
    static const GActionEntry source_entries[] = {
        {.name = "term", .activate = choose_term, .parameter_type = "u"},
        {.name = "set-text", .activate = edit, .parameter_type = "s"},
    };
    static const GActionEntry entries[] = {
        {.name = "animate", .activate = animate},
        {.name = "pause", .activate = pause_work},

        {.name = "strategy", .parameter_type = "s", .state = "''", .change_state = change_view},
        {.name = "names", .state = "true", .change_state = change_view},
        {.name = "classic", .state = "false", .change_state = change_view},
        {.name = "break-fail", .state = "false", .change_state = change_view},
        {.name = "break-pattern", .state = "false", .change_state = change_view},
        {.name = "break-rename", .state = "false", .change_state = change_view},
        {.name = "break-definition",
         .parameter_type = "s",
         .state = "''",
         .change_state = change_view},
    };
    MpStepper *stepper = mp_document_get_stepper(document);

    g_action_map_add_action_entries(map, source_entries, G_N_ELEMENTS(source_entries),
                                    mp_document_get_source(document));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        g_action_map_add_action_entries(map,
                                        &(GActionEntry){.name = commands[i].name,
                                                        .activate = activate_command,
                                                        .parameter_type = commands[i].parameter},
                                        1, stepper);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), stepper);
    g_signal_connect_object(stepper, "state-changed", G_CALLBACK(update), map, G_CONNECT_DEFAULT);
    update(stepper, map);
}
