#include "syntax/deck/way.h"

#include "syntax/deck/choices.h"

static bool parse_strategy(const char *name, MpStrategy *strategy)
{
    for (guint i = 0; i < MP_STRATEGY_COUNT; i++)
        if (g_ascii_strcasecmp(name, mp_strategy_initials(i)) == 0)
            name = mp_strategy_name(i);
    return mp_strategy_parse(name, strategy);
}

static char *refuse_strategy(const char *name, bool by_calls)
{
    g_autoptr(GString) names = g_string_new(NULL);

    if (by_calls) {
        for (guint i = 0; i < MP_CALL_ORDER_COUNT; i++)
            g_string_append_printf(names, "%s%s", i ? ", " : "", mp_call_order_name(i));
        return g_strdup_printf(_("with --by calls, %s cannot be “%s”; choose from: %s"),
                               "--strategy", name, names->str);
    }
    for (guint i = 0; i < MP_STRATEGY_COUNT; i++)
        g_string_append_printf(names, "%s, ", mp_strategy_name(i));
    g_string_append(names, mp_call_order_name(MP_ARGUMENTS_FIRST));
    return mp_refuse_choice("--strategy", name, names->str);
}

static bool find_order_for(MpStrategy strategy, MpCallOrder *order)
{
    for (guint i = 0; i < MP_CALL_ORDER_COUNT; i++)
        if (mp_call_order_strategy(i) == strategy) {
            *order = i;
            return true;
        }
    return false;
}

static const char *without_alias(const char *strategy, bool by_calls)
{
    if (g_str_equal(strategy, "call-by-value"))
        return mp_call_order_name(MP_ARGUMENTS_FIRST);
    if (g_str_equal(strategy, "normal"))
        return mp_strategy_name(by_calls ? MP_NORMALISING : MP_LEFTMOST_OUTERMOST);
    if (g_str_equal(strategy, "applicative"))
        return mp_strategy_name(MP_LEFTMOST_INNERMOST);
    return strategy;
}

/* By calls, a strategy stands for the order that corresponds to it. Without --by, a name that only
 * an order has implies --by calls. */
static char *read_strategy(const char *name, MpWay *way)
{
    if (parse_strategy(name, &way->strategy)) {
        if (find_order_for(way->strategy, &way->order))
            return NULL;
        way->has_level = true;
        return way->by_calls ? refuse_strategy(name, true) : NULL;
    }
    if (!mp_call_order_parse(name, &way->order))
        return refuse_strategy(name, way->by_calls);
    if (way->has_level && !way->by_calls)
        return g_strdup_printf(_("%s is an order of calls, and cannot go with --by steps"), name);
    way->has_level = way->by_calls = true;
    return NULL;
}

char *mp_way_parse(const char *level, const char *strategy, MpWay *way)
{
    *way = (MpWay){.has_level = level != NULL,
                   .by_calls = g_strcmp0(level, "calls") == 0,
                   .has_strategy = strategy != NULL};
    if (level && !way->by_calls && !g_str_equal(level, "steps"))
        return mp_refuse_choice("--by", level, "steps, calls");
    return strategy ? read_strategy(without_alias(strategy, way->by_calls), way) : NULL;
}
