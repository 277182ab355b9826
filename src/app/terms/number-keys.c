#include "app/terms/number-keys.h"

#include "app/common/theme.h"

enum { PAUSE_MS = 700 };

typedef struct {
    GActionGroup *actions;
    MpTwins *twins;
    guint32 number;
    guint timer;
} Typing;

static void forget(Typing *typing)
{
    g_clear_handle_id(&typing->timer, g_source_remove);
    typing->number = 0;
}

static void fire(gpointer data)
{
    Typing *typing = data;
    guint32 number = typing->number;

    forget(typing);
    g_action_group_activate_action(typing->actions, "level-fire", g_variant_new_uint32(number));
}

static void act_type_digit(MP_ACTION_PARAMETERS)
{
    Typing *typing = data;
    const MpCurrentTerm *current = typing->twins->current;
    guint32 number = 10 * typing->number + g_variant_get_uint32(parameter) % 10;

    forget(typing);
    if (!current || !number)
        return;
    if (10 * number <= current->outline->numbered) {
        guint32 part = mp_outline_numbered(current->outline, number);

        mp_twins_point(typing->twins, (MpHit){.part = part, .match = part}, 0);
        typing->timer = g_timeout_add_once(PAUSE_MS, fire, typing);
    }
    typing->number = number;
    if (!typing->timer)
        fire(typing);
}

static void free_typing(gpointer data, GClosure *closure G_GNUC_UNUSED)
{
    forget(data);
    g_free(data);
}

void mp_add_number_keys(GActionMap *map, MpTwins *twins)
{
    static const GActionEntry entry = {
        .name = "type-digit", .activate = act_type_digit, .parameter_type = "u"};
    Typing *typing =
        g_memdup2(&(Typing){.actions = G_ACTION_GROUP(map), .twins = twins}, sizeof *typing);

    g_action_map_add_action_entries(map, &entry, 1, typing);
    g_signal_connect_data(twins, "retypeset", G_CALLBACK(forget), typing, free_typing,
                          G_CONNECT_SWAPPED);
}
