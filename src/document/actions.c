/* The document's actions. Menus, keys, clicks and tests all come through here. */
#include "document/document.h"
#include "document/trace-file.h"

static const struct {
    const char *name, *parameter;
    MpVerb verb;
} commands[] = {
    {"fire", "u", MP_DO_FIRE_NUMBER},
    {"fire-at", "(uu)", MP_DO_FIRE_AT},
    {"toggle", "(uu)", MP_DO_TOGGLE},
    {"back", NULL, MP_DO_BACK},
    {"forward", NULL, MP_DO_FORWARD},
    {"advance", NULL, MP_DO_ADVANCE},
    {"seek", "u", MP_DO_SEEK},
    {"go-to", "u", MP_DO_GO_TO},
    {"shortest-path", "u", MP_DO_SHORTEST_PATH},
    {"open-run", "(uu)", MP_DO_OPEN_RUN},
    {"step", NULL, MP_DO_STEP},
    {"run", NULL, MP_DO_RUN},
    {"continue", NULL, MP_DO_CONTINUE},
    {"compare", NULL, MP_DO_COMPARE},
    {"expand", NULL, MP_DO_EXPAND},
    {"expand-node", "u", MP_DO_EXPAND},
    {"explore", NULL, MP_DO_EXPLORE},
    {"join", "(uu)", MP_DO_JOIN},
};

static void activate_command(GSimpleAction *action, GVariant *parameter, gpointer document)
{
    MpCommand command = {.a = MP_NONE};

    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i].name, g_action_get_name(G_ACTION(action))))
            command.verb = commands[i].verb;
    if (parameter && g_variant_is_container(parameter))
        g_variant_get(parameter, "(uu)", &command.a, &command.b);
    else if (parameter)
        command.a = g_variant_get_uint32(parameter);
    mp_document_do(document, command);
}

static void animate(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    gpointer document)
{
    mp_document_animate(document);
}

static void pause_work(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                       gpointer document)
{
    mp_document_stop(document);
}

static void choose_term(GSimpleAction *action G_GNUC_UNUSED, GVariant *number, gpointer document)
{
    mp_document_choose_term(document, MAX(g_variant_get_uint32(number), 1) - 1);
}

static void edit(GSimpleAction *action G_GNUC_UNUSED, GVariant *text, gpointer document)
{
    mp_document_edit(document, g_variant_get_string(text, NULL));
    g_signal_emit_by_name(document, "text-replaced");
}

static guint breakpoint_of(const char *action)
{
    for (guint bit = 0; mp_breakpoint_name(bit); bit++)
        if (g_str_has_prefix(action, "break-") && g_str_has_suffix(action, mp_breakpoint_name(bit)))
            return 1U << bit;
    return MP_BREAK_NONE;
}

static void change_view(GSimpleAction *action, GVariant *value, gpointer document)
{
    const char *name = g_action_get_name(G_ACTION(action));
    const char *text = g_variant_is_of_type(value, G_VARIANT_TYPE_STRING)
                           ? g_variant_get_string(value, NULL)
                           : NULL;
    bool on = text ? *text != '\0' : g_variant_get_boolean(value);
    guint breakpoint = breakpoint_of(name);
    MpView view = mp_document_get_view(document);

    view.breakpoints.kinds = (view.breakpoints.kinds & ~breakpoint) | (on ? breakpoint : 0);
    if (breakpoint == MP_BREAK_DEFINITION)
        view.breakpoints.definition = on ? mp_symbol(text) : NULL;
    else if (g_str_equal(name, "strategy"))
        mp_strategy_parse(text, &view.strategy);
    else if (g_str_equal(name, "names"))
        view.abbreviates = on;
    else if (g_str_equal(name, "classic"))
        view.classic = on;
    mp_document_set_view(document, view);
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

static void update(MpDocument *document, GActionMap *map)
{
    const MpMoment *moment = mp_document_get_moment(document);
    bool working = mp_document_get_work(document, NULL) != MP_DO_REFRESH;
    bool reducible = moment && moment->term->redexes;

    update_states(map, mp_document_get_view(document));
    g_simple_action_set_enabled(find(map, "back"), moment && moment->position);
    g_simple_action_set_enabled(find(map, "forward"), moment && moment->position < moment->length);
    g_simple_action_set_enabled(find(map, "step"), reducible);
    g_simple_action_set_enabled(find(map, "run"), reducible);
    g_simple_action_set_enabled(find(map, "animate"), reducible);
    g_simple_action_set_enabled(find(map, "compare"), reducible);
    g_simple_action_set_enabled(find(map, "expand"), reducible);
    g_simple_action_set_enabled(find(map, "explore"), moment && !moment->complete);
    g_simple_action_set_enabled(find(map, "continue"),
                                moment && moment->report.can_continue && !working);
    g_simple_action_set_enabled(find(map, "pause"), working || mp_document_is_animating(document));
}

void mp_document_add_actions(MpDocument *self, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "animate", .activate = animate},
        {.name = "pause", .activate = pause_work},
        {.name = "term", .activate = choose_term, .parameter_type = "u"},
        {.name = "set-text", .activate = edit, .parameter_type = "s"},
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

    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        g_action_map_add_action_entries(map,
                                        &(GActionEntry){.name = commands[i].name,
                                                        .activate = activate_command,
                                                        .parameter_type = commands[i].parameter},
                                        1, self);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_object(self, "state-changed", G_CALLBACK(update), map, G_CONNECT_DEFAULT);
    update(self, map);
}
