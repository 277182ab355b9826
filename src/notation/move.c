#include "notation/move.h"

#include "core/calculus/match.h"
#include "core/engine/zipper.h"

enum { LARGEST_FOLLOWED = 20000, MOST_COPIES = 400 };

static void clear_map(gpointer map)
{
    mp_step_map_clear(map);
}

/* An MpStepMap for each step, or NULL if one is too large. */
static GArray *map_steps(const MpTerm *start, const GArray *steps)
{
    g_autoptr(GArray) maps = g_array_new(false, false, sizeof(MpStepMap));
    g_autoptr(MpTerm) term = mp_term_ref(start);
    guint copies = 0;

    g_array_set_clear_func(maps, clear_map);
    for (guint i = 0; i < steps->len; i++) {
        MpPlace at = mp_places_get(steps, i);
        MpStepMap map;

        if (!term || term->size > LARGEST_FOLLOWED)
            return NULL;
        mp_step_map_init(&map, mp_term_at(term, at), at);
        g_array_append_val(maps, map);
        copies += map.copies->len;
        if (copies > MOST_COPIES)
            return NULL;
        if (i + 1 < steps->len)
            mp_term_replace(&term, mp_step(term, at, NULL));
    }
    return g_steal_pointer(&maps);
}

static MpAncestor trace_back(const MpOutline *before, const GArray *maps, MpPlace at)
{
    for (guint i = maps->len; i > 0 && at != MP_NONE; i--)
        at = mp_ancestor_of(&g_array_index(maps, MpStepMap, i - 1), at);
    if (at == MP_NONE)
        return (MpAncestor){MP_NONE, false};

    guint32 part = mp_outline_find(before, at);
    return (MpAncestor){part, before->parts[part].at == at};
}

static void add_passage(MpMove *move, MpPassage passage)
{
    g_array_append_val(move->passages, passage);
}

static void list_copies(MpMove *move, const MpStepMap *map)
{
    const MpTerm *redex = move->before->parts[move->redex].term;
    g_autofree bool *copied = g_new0(bool, redex->function->binder->arity + 1);
    guint32 growth = 0;
    MpMatch match;

    for (guint i = 0; i < map->copies->len; i++) {
        MpCopy copy = g_array_index(map->copies, MpCopy, i);
        guint32 to = mp_outline_part_at(move->after, map->at + copy.to);

        if (to != MP_NONE)
            add_passage(move, (MpPassage){mp_outline_find(move->before, map->at + copy.from), to,
                                          mp_outline_part_at(move->before, map->at + map->body_at +
                                                                               copy.to - growth)});
        copied[copy.secondary] = true;
        growth += copy.size - 1;
    }
    mp_match(&match, redex->function, redex->argument, NULL);
    for (guint32 j = 1; match.verdict == MP_SUCCESS && j <= match.arity; j++) {
        guint32 from = copied[j]
                           ? MP_NONE
                           : mp_outline_part_at(move->before, map->at + match.bindings[j - 1].at);

        if (from != MP_NONE)
            add_passage(move, (MpPassage){from, MP_NONE, MP_NONE});
    }
    mp_match_clear(&match);
}

/* A call's pieces are the largest parts of its result that come from its arguments. */
static void list_arguments_used(MpMove *move)
{
    const MpPart *before = move->before->parts;

    for (guint32 part = 0; part < move->after->count;) {
        guint32 from = move->ancestors[part].part;
        bool passes = from >= before[move->head].end && from < before[move->redex].end;

        if (passes)
            add_passage(move, (MpPassage){from, part, MP_NONE});
        part = passes ? move->after->parts[part].end : part + 1;
    }
}

static void find_redex(MpMove *move, const GArray *maps, MpPlace call)
{
    const MpStepMap *last = &g_array_index(maps, MpStepMap, maps->len - 1);
    MpPlace at = maps->len == 1 ? last->at : call;
    guint32 redex = at == MP_NONE ? MP_NONE : mp_outline_part_at(move->before, at);

    if (redex == MP_NONE || move->before->parts[redex].kind != MP_PART_APPLICATION)
        return;
    move->redex = redex;
    move->head = redex + 1;
    move->is_step = maps->len == 1;
    move->fails = last->body_at == last->argument_at;
    while (!move->is_step && move->before->parts[move->head].kind == MP_PART_APPLICATION)
        move->head++;
    if (move->is_step)
        list_copies(move, last);
    else
        list_arguments_used(move);
}

MpMove *mp_move_new(const MpOutline *before, const MpOutline *after, const GArray *steps,
                    MpPlace call)
{
    g_autoptr(GArray) maps =
        steps->len && steps->len <= MP_LONGEST_MOVE ? map_steps(before->term, steps) : NULL;

    if (!maps)
        return NULL;

    MpMove *move = g_atomic_rc_box_new(MpMove);
    *move = (MpMove){.before = mp_outline_ref(before),
                     .after = mp_outline_ref(after),
                     .ancestors = g_new0(MpAncestor, after->count),
                     .passages = g_array_new(false, false, sizeof(MpPassage)),
                     .redex = MP_NONE,
                     .head = MP_NONE};
    for (guint32 part = 0; part < after->count; part++)
        move->ancestors[part] = trace_back(before, maps, after->parts[part].at);
    find_redex(move, maps, call);
    return move;
}

MpMove *mp_move_ref(const MpMove *move)
{
    return g_atomic_rc_box_acquire((MpMove *)move);
}

static void clear(gpointer data)
{
    MpMove *move = data;

    mp_outline_unref(move->before);
    mp_outline_unref(move->after);
    g_free(move->ancestors);
    g_array_unref(move->passages);
}

void mp_move_unref(MpMove *move)
{
    g_atomic_rc_box_release_full(move, clear);
}
