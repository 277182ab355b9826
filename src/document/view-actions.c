#include "document/view-actions.h"

#include "base/signals.h"
#include "notation/print.h"

static GVariant *get_level(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_string(view.level->name);
}

static void set_level(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *name)
{
    const MpLevel *level = mp_level_named(g_variant_get_string(name, NULL));

    if (level)
        mp_view_set_level(view, level);
}

static GVariant *get_strategy(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_string(mp_strategy_name(view.strategy));
}

static void set_strategy(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *name)
{
    mp_strategy_parse(g_variant_get_string(name, NULL), &view->strategy);
}

static GVariant *get_order(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_string(mp_call_order_name(view.order));
}

static void set_order(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *name)
{
    mp_call_order_parse(g_variant_get_string(name, NULL), &view->order);
}

static GVariant *get_names(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_boolean(view.abbreviates);
}

static void set_names(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *on)
{
    view->abbreviates = g_variant_get_boolean(on);
}

static GVariant *get_classic(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_boolean(view.classic);
}

static void set_classic(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *on)
{
    view->classic = g_variant_get_boolean(on);
}

static void show_as_trees(MpView *view, guint trees, GVariant *on)
{
    view->trees = g_variant_get_boolean(on) ? view->trees | trees : view->trees & ~trees;
}

static GVariant *get_named_tree(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_boolean(mp_is_tree(view.trees, MP_PRINT_NAMED));
}

static void set_named_tree(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *on)
{
    show_as_trees(view, MP_NAMED_TREE, on);
}

static GVariant *get_indexed_tree(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_boolean(mp_is_tree(view.trees, MP_PRINT_INDEXED));
}

static void set_indexed_tree(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *on)
{
    show_as_trees(view, MP_INDEXED_TREE, on);
}

static GVariant *get_trees(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_boolean(view.trees != 0);
}

static void set_trees(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *on)
{
    show_as_trees(view, MP_BOTH_TREES, on);
}

static void break_on(MpView *view, MpBreak kind, bool on)
{
    if (on)
        view->breakpoints.kinds |= kind;
    else
        view->breakpoints.kinds &= ~(guint)kind;
}

static GVariant *get_break(MpView view, MpBreak kind)
{
    return g_variant_new_boolean((view.breakpoints.kinds & kind) != 0);
}

static void set_break(MpView *view, MpBreak kind, GVariant *on)
{
    break_on(view, kind, g_variant_get_boolean(on));
}

/* The empty name stands for no definition. */
static GVariant *get_break_name(MpView view, MpBreak kind)
{
    bool is_set = (view.breakpoints.kinds & kind) && view.breakpoints.definition;

    return g_variant_new_string(is_set ? view.breakpoints.definition : "");
}

static void set_break_name(MpView *view, MpBreak kind, GVariant *value)
{
    const char *name = g_variant_get_string(value, NULL);

    break_on(view, kind, *name != '\0');
    view->breakpoints.definition = *name ? mp_symbol(name) : NULL;
}

static void toggle_breakpoint(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *word)
{
    MpOrigin origin;

    if (mp_origin_parse(g_variant_get_string(word, NULL), &origin))
        mp_breakpoints_set(&view->breakpoints, origin,
                           !mp_breakpoints_has(view->breakpoints, origin));
}

static void switch_level(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *none G_GNUC_UNUSED)
{
    mp_view_set_level(view, view->level == &mp_by_steps ? &mp_by_calls : &mp_by_steps);
}

static void collapse_family(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *number)
{
    guint32 family = g_variant_get_uint32(number);

    if (family >= 1 && family <= MP_MOST_FAMILIES)
        view->collapsed_families ^= 1U << (family - 1);
}

static GVariant *get_every_term(MpView view, MpBreak kind G_GNUC_UNUSED)
{
    return g_variant_new_boolean(view.shows_every_term);
}

static void set_every_term(MpView *view, MpBreak kind G_GNUC_UNUSED, GVariant *on)
{
    view->shows_every_term = g_variant_get_boolean(on);
}

typedef struct {
    const char *name;
    const char *parameter;                       /* a GVariant type, or NULL */
    GVariant *(*get)(MpView view, MpBreak kind); /* the action's state; NULL if it has none */
    void (*set)(MpView *view, MpBreak kind, GVariant *value);
    MpBreak kind;     /* of breakpoint, for those two */
    bool needs_calls; /* so a broken rule disables it */
} Setting;

static const Setting settings[] = {
    {"level", "s", get_level, set_level, MP_BREAK_NONE, true},
    {"switch-level", NULL, NULL, switch_level, MP_BREAK_NONE, true},
    {"strategy", "s", get_strategy, set_strategy, MP_BREAK_NONE, false},
    {"call-order", "s", get_order, set_order, MP_BREAK_NONE, false},
    {"names", NULL, get_names, set_names, MP_BREAK_NONE, false},
    {"classic", NULL, get_classic, set_classic, MP_BREAK_NONE, false},
    {"named-tree", NULL, get_named_tree, set_named_tree, MP_BREAK_NONE, false},
    {"indexed-tree", NULL, get_indexed_tree, set_indexed_tree, MP_BREAK_NONE, false},
    {"trees", NULL, get_trees, set_trees, MP_BREAK_NONE, false},
    {"break-fail", NULL, get_break, set_break, MP_BREAK_FAIL, false},
    {"break-pattern", NULL, get_break, set_break, MP_BREAK_PATTERN, false},
    {"break-rename", NULL, get_break, set_break, MP_BREAK_RENAME, false},
    {"break-definition", "s", get_break_name, set_break_name, MP_BREAK_DEFINITION, false},
    {"breakpoint", "s", NULL, toggle_breakpoint, MP_BREAK_NONE, false},
    {"every-term", NULL, get_every_term, set_every_term, MP_BREAK_NONE, false},
    {"collapse-family", "u", NULL, collapse_family, MP_BREAK_NONE, false},
};

static void change(GSimpleAction *action, GVariant *value, MpStepper *stepper)
{
    const Setting *setting = g_object_get_data(G_OBJECT(action), "setting");
    MpView view = mp_stepper_get_view(stepper);

    setting->set(&view, setting->kind, value);
    mp_stepper_set_view(stepper, view);
}

static void follow_stepper(GSimpleAction *action, MpStepper *stepper)
{
    const Setting *setting = g_object_get_data(G_OBJECT(action), "setting");
    const MpCurrentTerm *current = mp_stepper_get_current_term(stepper);

    if (setting->get)
        g_simple_action_set_state(action,
                                  setting->get(mp_stepper_get_view(stepper), setting->kind));
    if (setting->needs_calls)
        g_simple_action_set_enabled(action, !current || !current->loaded->rules);
}

void mp_stepper_add_view_actions(MpStepper *stepper, GActionMap *map)
{
    for (const Setting *setting = settings; setting < settings + G_N_ELEMENTS(settings);
         setting++) {
        const GVariantType *type = setting->parameter ? G_VARIANT_TYPE(setting->parameter) : NULL;
        g_autoptr(GSimpleAction) action =
            setting->get ? g_simple_action_new_stateful(
                               setting->name, type, setting->get(MP_DEFAULT_VIEW, setting->kind))
                         : g_simple_action_new(setting->name, type);

        g_object_set_data(G_OBJECT(action), "setting", (gpointer)setting);
        g_signal_connect(action, setting->get ? "change-state" : "activate", G_CALLBACK(change),
                         stepper);
        MP_LISTEN(action, stepper, "state-changed", follow_stepper);
        follow_stepper(action, stepper);
        g_action_map_add_action(map, G_ACTION(action));
    }
}
