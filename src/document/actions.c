#include "document/actions.h"

#include "document/storage/trace-file.h"
#include "syntax/notes.h"

#define FIELD(name) offsetof(MpCommand, name)

/* The numbers of an action's parameter go into these fields of its command. Where there is a
 * `level_name`, that works at the view's level, and the plain name takes real steps, for scripts.
 */
static const struct {
    const char *name, *level_name, *parameter;
    MpVerb verb;
    gsize fields[2];
} commands[] = {
    {"fire", NULL, "u", MP_DO_FIRE_NUMBER, {FIELD(number)}},
    {"level-fire", NULL, "u", MP_DO_FIRE_SHOWN, {FIELD(number)}},
    {"fire-at", NULL, "(uu)", MP_DO_FIRE_AT, {FIELD(at), FIELD(serial)}},
    {"toggle", NULL, "(uu)", MP_DO_TOGGLE, {FIELD(toggle_key), FIELD(serial)}},
    {"follow", NULL, "u", MP_DO_MARK_NUMBER, {FIELD(number)}},
    {"follow-at", NULL, "(uu)", MP_DO_MARK_AT, {FIELD(at), FIELD(serial)}},
    {"unfollow", NULL, NULL, MP_DO_UNMARK, {0}},
    {"develop", NULL, NULL, MP_DO_DEVELOP, {0}},
    {"tile", NULL, "(uu)", MP_DO_TILE, {FIELD(node), FIELD(other_node)}},
    {"close-tiles", NULL, "u", MP_DO_CLOSE_TILES, {FIELD(number)}},
    {"go-to-corner", NULL, "u", MP_DO_GO_TO_CORNER, {FIELD(node)}},
    {"join-tiled", NULL, NULL, MP_DO_JOIN_TILED, {0}},
    {"back", NULL, NULL, MP_DO_BACK, {0}},
    {"forward", NULL, NULL, MP_DO_FORWARD, {0}},
    {"advance", "level-advance", NULL, MP_DO_ADVANCE, {0}},
    {"seek", NULL, "u", MP_DO_SEEK, {FIELD(position)}},
    {"seek-line", NULL, "u", MP_DO_SEEK_LINE, {FIELD(position)}},
    {"go-to", NULL, "u", MP_DO_GO_TO, {FIELD(node)}},
    {"shortest-path", NULL, "u", MP_DO_SHORTEST_PATH, {FIELD(node)}},
    {"open-run", NULL, "(uu)", MP_DO_OPEN_RUN, {FIELD(first_edge), FIELD(edges)}},
    {"step", "level-step", NULL, MP_DO_STEP, {0}},
    {"step-into", NULL, NULL, MP_DO_STEP_INTO, {0}},
    {"step-into-at", NULL, "(uu)", MP_DO_STEP_INTO, {FIELD(at), FIELD(serial)}},
    {"step-over", NULL, NULL, MP_DO_STEP_OVER, {0}},
    {"step-over-at", NULL, "(uu)", MP_DO_STEP_OVER, {FIELD(at), FIELD(serial)}},
    {"step-out", NULL, NULL, MP_DO_STEP_OUT, {0}},
    {"run", "level-run", NULL, MP_DO_RUN, {0}},
    {"animate", "level-animate", NULL, MP_DO_PACE, {0}},
    {"continue", NULL, NULL, MP_DO_CONTINUE, {0}},
    {"compare", NULL, NULL, MP_DO_COMPARE, {0}},
    {"expand", "level-expand", NULL, MP_DO_EXPAND, {0}},
    {"expand-node", "level-expand-node", "u", MP_DO_EXPAND_NODE, {FIELD(node)}},
    {"explore", "level-explore", NULL, MP_DO_EXPLORE, {0}},
    {"join", NULL, "(uu)", MP_DO_JOIN, {FIELD(node), FIELD(other_node)}},
};

static void switch_to_steps(MpStepper *stepper)
{
    MpView view = mp_stepper_get_view(stepper);

    if (view.level != &mp_by_steps) {
        mp_view_set_level(&view, &mp_by_steps);
        mp_stepper_preset_view(stepper, view);
    }
}

static void activate_command(GSimpleAction *action, GVariant *parameter, gpointer stepper)
{
    const char *name = g_action_get_name(G_ACTION(action));
    gsize i = 0;

    while (!g_str_equal(commands[i].name, name) && g_strcmp0(commands[i].level_name, name) != 0)
        i++;

    MpCommand command = {.verb = commands[i].verb};
    guint32 *first = G_STRUCT_MEMBER_P(&command, commands[i].fields[0]);
    if (parameter && g_variant_is_container(parameter))
        g_variant_get(parameter, "(uu)", first, G_STRUCT_MEMBER_P(&command, commands[i].fields[1]));
    else if (parameter)
        *first = g_variant_get_uint32(parameter);

    /* The strategies that Compare follows, and the numbers of `fire`, are those of steps. */
    if ((commands[i].level_name && g_str_equal(commands[i].name, name)) ||
        command.verb == MP_DO_COMPARE || command.verb == MP_DO_FIRE_NUMBER)
        switch_to_steps(stepper);
    if (command.verb == MP_DO_PACE)
        mp_stepper_animate(stepper);
    else if (!parameter && (command.verb == MP_DO_STEP_INTO || command.verb == MP_DO_STEP_OVER))
        mp_stepper_do_on_chosen(stepper, command.verb);
    else
        mp_stepper_do(stepper, command);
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

    g_autofree char *text = mp_text_with_rules(mp_source_get_text(source), rules);
    mp_source_amend(source, text);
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
    else if (g_str_equal(name, "level") && mp_level_named(text))
        mp_view_set_level(&view, mp_level_named(text));
    else if (g_str_equal(name, "call-order"))
        mp_call_order_parse(text, &view.order);
    else if (g_str_equal(name, "names"))
        view.abbreviates = on;
    else if (g_str_equal(name, "classic"))
        view.classic = on;
    mp_stepper_set_view(stepper, view);
}

static void toggle_breakpoint(GSimpleAction *action G_GNUC_UNUSED, GVariant *word, gpointer stepper)
{
    MpView view = mp_stepper_get_view(stepper);
    MpOrigin origin;

    if (!mp_origin_parse(g_variant_get_string(word, NULL), &origin))
        return;
    mp_breakpoints_set(&view.breakpoints, origin, !mp_breakpoints_has(view.breakpoints, origin));
    mp_stepper_set_view(stepper, view);
}

static void switch_level(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                         gpointer stepper)
{
    MpView view = mp_stepper_get_view(stepper);

    mp_view_set_level(&view, view.level == &mp_by_steps ? &mp_by_calls : &mp_by_steps);
    mp_stepper_set_view(stepper, view);
}

static void collapse_family(GSimpleAction *action G_GNUC_UNUSED, GVariant *family, gpointer stepper)
{
    MpView view = mp_stepper_get_view(stepper);
    guint32 bit = g_variant_get_uint32(family) - 1;

    view.collapsed_families ^= bit < MP_MOST_FAMILIES ? 1U << bit : 0;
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
    g_simple_action_set_state(find(map, "level"),
                              g_variant_new_string(view.level->name));
    g_simple_action_set_state(find(map, "call-order"),
                              g_variant_new_string(mp_call_order_name(view.order)));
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

static void enable(GActionMap *map, const char *const *names, bool enabled)
{
    for (; *names; names++)
        g_simple_action_set_enabled(find(map, *names), enabled);
}

#define ENABLE(map, enabled, ...) enable(map, (const char *[]){__VA_ARGS__, NULL}, enabled)

static bool has_residuals(const MpCurrentTerm *current)
{
    for (guint mark = 0; mark < MP_MOST_MARKS; mark++)
        if (current->residuals[mark])
            return true;
    return false;
}

static void update(MpStepper *stepper, GActionMap *map)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(stepper);
    bool working = mp_stepper_get_work(stepper, NULL) != MP_DO_REFRESH;
    bool can_step = current && current->picks->len;
    MpRules rules = current ? current->loaded->rules : MP_RULES_PPC;

    update_states(map, mp_stepper_get_view(stepper));
    g_simple_action_set_state(find(map, "rules"), g_variant_new_string(mp_rules_name(rules)));
    ENABLE(map, !rules, "level", "switch-level");
    ENABLE(map, current && current->closed_tiles < current->tiles, "close-tiles");
    ENABLE(map, current && current->has_tiling && current->level == &mp_by_steps, "join-tiled");
    ENABLE(map, current && has_residuals(current), "develop");
    ENABLE(map, current && (current->position || mp_stepper_get_view(stepper).presents), "back");
    ENABLE(map, current && current->position < current->length, "forward");
    ENABLE(map, current && current->term->redexes, "step", "run", "animate", "compare", "expand");
    ENABLE(map, can_step, "level-step", "level-run", "level-animate", "level-expand");
    ENABLE(map, can_step && current->level->shows_calls, "step-into", "step-over");
    ENABLE(map, current && current->can_step_out, "step-out");
    ENABLE(map, current && (!current->complete || current->level->shows_calls), "explore");
    ENABLE(map, current && !current->complete, "level-explore");
    ENABLE(map, current && current->report.can_continue && !working, "continue");
    ENABLE(map, working || mp_stepper_is_animating(stepper), "pause");
}

void mp_document_add_actions(MpDocument *document, GActionMap *map)
{
    static const GActionEntry source_entries[] = {
        {.name = "term", .activate = choose_term, .parameter_type = "u"},
        {.name = "rules", .parameter_type = "s", .state = "'ppc'", .change_state = change_rules},
        {.name = "set-text", .activate = edit, .parameter_type = "s"},
    };
    static const GActionEntry entries[] = {
        {.name = "pause", .activate = pause_work},
        {.name = "breakpoint", .activate = toggle_breakpoint, .parameter_type = "s"},
        {.name = "collapse-family", .activate = collapse_family, .parameter_type = "u"},
        {.name = "switch-level", .activate = switch_level},
        {.name = "level", .parameter_type = "s", .state = "''", .change_state = change_view},
        {.name = "call-order", .parameter_type = "s", .state = "''", .change_state = change_view},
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
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        GActionEntry twins[] = {
            {.name = commands[i].name,
             .activate = activate_command,
             .parameter_type = commands[i].parameter},
            {.name = commands[i].level_name,
             .activate = activate_command,
             .parameter_type = commands[i].parameter},
        };

        g_action_map_add_action_entries(map, twins, commands[i].level_name ? 2 : 1, stepper);
    }
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), stepper);
    g_signal_connect_object(stepper, "state-changed", G_CALLBACK(update), map, G_CONNECT_DEFAULT);
    update(stepper, map);
}
