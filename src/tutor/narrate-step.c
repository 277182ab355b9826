/* What a step does with names and with indices, and whether the two agree. */
#include "notation/print.h"
#include "tutor/narrator.h"

#include <glib/gi18n-lib.h>

static void add_operand(MpLine *formula, MpPiece term)
{
    bool parenthesised = term.outline->count > 1;

    mp_line_add(formula, mp_piece_signs(parenthesised ? "(" : ""));
    mp_line_add(formula, term);
    mp_line_add(formula, mp_piece_signs(parenthesised ? ")" : ""));
}

static void tell_renamings(const MpNarrator *narrator)
{
    const GArray *renamings = narrator->explanation->renamings;

    for (guint i = 0; i < MIN(renamings->len, MP_MOST_JUDGEMENTS); i++) {
        const MpRenaming *renaming = &g_array_index(renamings, MpRenaming, i);

        MP_SAY(
            mp_narrator_line(narrator, MP_LINE_NOTE),
            _("The binder {1} is renamed {2}: it would capture the free {3} in the value of {4}."),
            mp_piece_symbol(MP_VARIABLE, renaming->from),
            mp_piece_symbol(MP_VARIABLE, renaming->to),
            mp_piece_symbol(renaming->sort, renaming->from),
            mp_piece_symbol(MP_VARIABLE, renaming->substituted));
    }
    if (renamings->len > MP_MOST_JUDGEMENTS)
        mp_narrator_say(narrator, MP_LINE_NOTE, "…");
}

static MpPiece indexed(const MpNarrator *narrator, const MpTerm *term, const guint32 binders[2])
{
    MpOutlineOptions options = narrator->options;

    options.nameless = true;
    options.outer_count[MP_VARIABLE] = binders[MP_VARIABLE];
    options.outer_count[MP_MATCHABLE] = binders[MP_MATCHABLE];
    return mp_piece_term(mp_outline_new(narrator->explanation->loaded, term, &options),
                         narrator->style | MP_PRINT_INDEXED);
}

static MpPiece level_one(const MpNarrator *narrator, guint32 secondary)
{
    g_autoptr(MpTerm) index = mp_index(MP_VARIABLE, 1, secondary);

    return indexed(narrator, index, (guint32[]){0, 0});
}

/* {x \ u, y \ v}, or with `raised`, the stage ↑u, {1₁ \ u, 1₂ \ v}. */
static void add_substitution(const MpNarrator *narrator, MpLine *formula, const MpStage *raised)
{
    const MpExplanation *explanation = narrator->explanation;
    MpPlace argument_at = mp_place_of_child(explanation->redex, 0, MP_SECOND);

    mp_line_add(formula, mp_piece_signs("{"));
    for (guint32 j = 1; j <= MIN(explanation->match.arity, MP_MOST_LISTED); j++) {
        MpPlace value_at = explanation->match.bindings[j - 1].at;

        mp_line_add(formula, mp_piece_signs(j > 1 ? ", " : ""));
        mp_line_add(formula, raised ? level_one(narrator, j) : mp_narrator_symbol(narrator, j));
        mp_line_add(formula, mp_piece_signs(" \\ "));
        mp_line_add(formula,
                    raised ? indexed(narrator, mp_term_at(raised->after, value_at - argument_at),
                                     raised->binders)
                           : mp_narrator_part(narrator, value_at));
    }
    mp_line_add(formula,
                mp_piece_signs(explanation->match.arity > MP_MOST_LISTED ? ", …} " : "} "));
}

void mp_tell_names(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    mp_narrator_say(narrator, MP_LINE_HEADING, _("What changes"));
    MpLine *formula = mp_narrator_line(narrator, MP_LINE_FORMULA);
    add_substitution(narrator, formula, NULL);
    add_operand(formula, mp_narrator_part(narrator, mp_place_of_child(explanation->redex->function,
                                                                      1, MP_SECOND)));
    mp_line_add(formula, mp_piece_signs("  =  "));
    mp_line_add(formula, mp_narrator_excerpt(narrator, explanation->translated, explanation->at,
                                             MP_PRINT_NAMED));
    tell_renamings(narrator);
}

static void add_operation(const MpNarrator *narrator, MpLine *formula, const MpStage *stage)
{
    guint32 binders[2] = {stage->binders[MP_VARIABLE], stage->binders[MP_MATCHABLE]};
    MpKind sort = stage->kind == MP_STAGE_RAISE_MATCHABLES ? MP_MATCHABLE : MP_VARIABLE;
    guint32 times = MAX(stage->times, 1);

    if (stage->kind == MP_STAGE_SUBSTITUTE) {
        add_substitution(narrator, formula,
                         &g_array_index(narrator->explanation->stages, MpStage, 0));
    } else if (stage->kind == MP_STAGE_LOWER) {
        mp_line_add(formula, mp_piece_signs("↓"));
        binders[sort]++;
    } else {
        for (guint32 i = 0; i < MIN(times, MP_MOST_LISTED); i++)
            mp_line_add(formula, mp_piece_signs(sort == MP_VARIABLE ? "↑" : "⇑"));
        mp_line_add(formula, mp_piece_signs(times > MP_MOST_LISTED ? "…" : ""));
        binders[sort] -= times;
    }
    add_operand(formula, indexed(narrator, stage->before, binders));
}

static const char *stage_sentence(const MpStage *stage)
{
    switch (stage->kind) {
    case MP_STAGE_RAISE_ARGUMENT:
        return _("The argument moves under the binder, so its free variables go up by one.");
    case MP_STAGE_RAISE_VARIABLES:
        return _("The value of {1} enters an inner body: its free variables go up, once for "
                 "each body.");
    case MP_STAGE_RAISE_MATCHABLES:
        return _("The value of {1} enters an inner pattern: its free matchables go up, "
                 "once for each pattern.");
    case MP_STAGE_SUBSTITUTE:
        return stage->changed->len ? _("The values take the places of the binder’s variables.")
                                   : _("The body does not use the binder’s variables.");
    default:
        return _("The binder is gone, so the free variables go down by one.");
    }
}

static bool is_idle_shift(const MpStage *stage)
{
    return stage->kind != MP_STAGE_SUBSTITUTE && !stage->changed->len;
}

static void tell_idle_shifts(const MpNarrator *narrator)
{
    const GArray *stages = narrator->explanation->stages;
    guint idle = 0;

    for (guint i = 0; i < stages->len; i++)
        idle += is_idle_shift(&g_array_index(stages, MpStage, i));
    if (idle)
        mp_narrator_say(narrator, MP_LINE_NOTE,
                        idle + 1 == stages->len
                            ? _("The shifts find no free index to move.")
                            : _("The other shifts find no free index to move."));
}

void mp_tell_indices(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    MpLine *heading = mp_narrator_line(narrator, MP_LINE_HEADING);

    mp_line_add(heading, mp_piece_words("%s    ", _("With indices")));
    for (const char *const *sign = (const char *[]){"↓({", "p", " \\ ↑", "u", "} ", "s", ")", NULL};
         *sign; sign++)
        mp_line_add(heading, g_ascii_isalpha(**sign) ? mp_piece_symbol(MP_VARIABLE, *sign)
                                                     : mp_piece_signs(*sign));
    for (guint i = 0; i < explanation->stages->len; i++) {
        const MpStage *stage = &g_array_index(explanation->stages, MpStage, i);

        if (is_idle_shift(stage))
            continue;
        if (stage->kind == MP_STAGE_SUBSTITUTE && explanation->omits_stages)
            mp_narrator_say(narrator, MP_LINE_NOTE,
                            _("Further copies are raised in the same way."));

        MpLine *formula = mp_narrator_line(narrator, MP_LINE_FORMULA);
        MpPiece result = indexed(narrator, stage->after, stage->binders);
        result.highlights = g_array_ref(stage->changed);
        add_operation(narrator, formula, stage);
        mp_line_add(formula, mp_piece_signs("  =  "));
        mp_line_add(formula, result);
        MP_SAY(mp_narrator_line(narrator, MP_LINE_NOTE), stage_sentence(stage),
               level_one(narrator, MAX(stage->secondary, 1)));
    }
    tell_idle_shifts(narrator);
}

/* The square of section 5: the named reducer's result, translated, is the indexed reducer's. */
void mp_tell_agreement(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    if (explanation->agree) {
        if (!explanation->without_names && !explanation->without_indices)
            mp_line_add(mp_prose_line(narrator->prose, MP_LINE_NOTE, 0),
                        mp_piece_words("%s", _("✓ Both calculi agree")));
        return;
    }
    mp_narrator_say(narrator, MP_LINE_BAD,
                    _("✗ The two calculi disagree. This is a bug in Matchpoint."));
    if (!explanation->translated)
        return;

    MpLine *formula = mp_narrator_line(narrator, MP_LINE_FORMULA);
    mp_line_add(formula, mp_piece_signs("⟦"));
    mp_line_add(formula, mp_narrator_excerpt(narrator, explanation->translated, 0, MP_PRINT_NAMED));
    mp_line_add(formula, mp_piece_signs("⟧  ≠  "));
    mp_line_add(formula, mp_narrator_excerpt(narrator, explanation->reduct, 0, MP_PRINT_INDEXED));
}
