/* The endless series of drills that a seed gives. kinds.c makes each one. */
#include "drills/drills.h"

#include "drills/draft.h"

const MpDrillKind *mp_drill_kind_named(const char *name)
{
    for (guint i = 0; i < MP_DRILL_KIND_COUNT; i++)
        if (g_str_equal(name, mp_drill_kinds[i].name))
            return &mp_drill_kinds[i];
    return NULL;
}

const char *mp_drill_declarations(void)
{
    return "free " MP_DICE_SYMBOLS "\n";
}

static MpLoadedTerm *load_symbols(void)
{
    g_auto(GStrv) names = g_strsplit(MP_DICE_SYMBOLS, ", ", -1);
    MpEnumeration *free = mp_enumeration_new();

    for (GStrv name = names; *name; name++)
        mp_enumeration_add(free, mp_symbol(*name));
    return mp_loaded_term_new(mp_identity(), free);
}

static MpDice dice_for(const char *seed, const char *purpose, guint number)
{
    g_autofree char *own_seed = g_strdup_printf("%s %u %s", purpose, number, seed);

    return mp_dice_new(own_seed);
}

/* The kinds come in rounds, and each round is shuffled. */
static const MpDrillKind *kind_at(const char *seed, guint position, const MpDrillKind *const *kinds,
                                  guint count)
{
    MpDice dice = dice_for(seed, "round", position / count);
    g_autoptr(GPtrArray) left = g_ptr_array_new();
    const MpDrillKind *kind = NULL;

    for (guint i = 0; i < count; i++)
        g_ptr_array_add(left, (gpointer)kinds[i]);
    for (guint i = 0; i <= position % count; i++)
        kind = g_ptr_array_steal_index(left, mp_dice_roll(&dice, left->len));
    return kind;
}

MpDrill *mp_drill_new(const char *seed, guint number, const MpDrillKind *const *kinds, guint count)
{
    const MpDrillKind *kind = kind_at(seed, number - 1, kinds, count);
    MpDrill *drill = g_atomic_rc_box_new0(MpDrill);

    drill->name = g_strdup_printf("drill%u", number);
    drill->dice = dice_for(seed, "drill", number);
    drill->variant = mp_dice_roll(&drill->dice, G_MAXINT);
    drill->loaded = load_symbols();

    bool is_made = false;
    while (!is_made)
        is_made = kind->draft(drill);
    return drill;
}

static void clear(gpointer data)
{
    MpDrill *drill = data;

    mp_loaded_term_unref(drill->loaded);
    mp_prose_unref(drill->prose);
    g_free(drill->name);
    g_free(drill->exercise);
    g_free(drill->answer);
}

MpDrill *mp_drill_ref(MpDrill *drill)
{
    return g_atomic_rc_box_acquire(drill);
}

void mp_drill_unref(MpDrill *drill)
{
    g_atomic_rc_box_release_full(drill, clear);
}

char *mp_drill_text(const MpDrill *drill, bool solved)
{
    GString *text = g_string_new(drill->exercise);

    if (solved)
        g_string_replace(text, "...", drill->answer, 1);
    return g_string_free(text, false);
}

const char *mp_drill_answer(const MpDrill *drill)
{
    return drill->answer;
}

const MpSlip *mp_drill_trap(const MpDrill *drill)
{
    return drill->trap;
}

MpProse *mp_drill_prose(const MpDrill *drill, MpPlace highlight)
{
    MpProse *prose = mp_prose_new(g_strdup(drill->prose->title));

    for (guint i = 0; i < drill->prose->lines->len; i++) {
        const MpLine *line = &g_array_index(drill->prose->lines, MpLine, i);
        MpLine *copy = mp_prose_line(prose, line->kind, line->indent);

        for (guint j = 0; j < line->pieces->len; j++) {
            MpPiece piece = mp_piece_copy(g_array_index(line->pieces, MpPiece, j));

            if (piece.outline && highlight < piece.outline->term->size) {
                piece.highlights = mp_places_new();
                mp_places_add(piece.highlights, highlight);
                highlight = MP_NONE;
            }
            mp_line_add(copy, piece);
        }
    }
    return prose;
}
