#include "syntax/narrate.h"

#include "syntax/excerpt.h"
#include "syntax/print.h"
#include "syntax/words.h"

#include <glib/gi18n-lib.h>

enum { EXCERPT_BUDGET = 90, MOST_JUDGEMENTS = 24, MOST_LISTED = 6 };

#define SAY(line, sentence, ...)                                                                   \
    mp_line_say(line, sentence, (MpPiece[]){__VA_ARGS__},                                          \
                sizeof((MpPiece[]){__VA_ARGS__}) / sizeof(MpPiece))

typedef struct {
    const MpExplanation *explanation;
    MpProse *prose;
    MpOutlineOptions options;
    guint style;
} Narrator;

static MpLine *line(const Narrator *narrator, MpLineKind kind)
{
    return mp_prose_line(narrator->prose, kind, kind == MP_LINE_FORMULA || kind == MP_LINE_NOTE);
}

static void plain_line(const Narrator *narrator, MpLineKind kind, const char *sentence)
{
    mp_line_add(line(narrator, kind), mp_piece_words("%s", sentence));
}

static MpPiece excerpt_of(const Narrator *narrator, const MpTerm *term, MpPlace at, guint style)
{
    return mp_piece_term(mp_excerpt(narrator->explanation->problem, term, at, narrator->options),
                         narrator->style | style);
}

/* A part of the redex, with names. */
static MpPiece part(const Narrator *narrator, MpPlace in_redex)
{
    const MpExplanation *explanation = narrator->explanation;

    return excerpt_of(narrator, explanation->term, explanation->at + in_redex, MP_PRINT_NAMED);
}

static MpPiece bound_symbol(const Narrator *narrator, guint32 secondary)
{
    return mp_piece_symbol(
        MP_VARIABLE, mp_binder_name(narrator->explanation->redex->function->binder, secondary));
}

static void add_operand(MpLine *formula, MpPiece term)
{
    bool parenthesised = term.outline->count > 1;

    mp_line_add(formula, mp_piece_signs(parenthesised ? "(" : ""));
    mp_line_add(formula, term);
    mp_line_add(formula, mp_piece_signs(parenthesised ? ")" : ""));
}

static const char *rule_sentence(const MpJudgement *judgement)
{
    switch (judgement->rule) {
    case MP_RULE_BIND:
        return _("Rule 1: the binder lists {1}, so it takes the whole term.");
    case MP_RULE_SAME_CONSTRUCTOR:
        return _("Rule 2: the same constructor.");
    case MP_RULE_DECOMPOSE:
        return _("Rule 3: both are compound data, so their parts are matched.");
    case MP_RULE_FAIL:
        return _("Rule 4: both are matchable forms and no rule above fits: fail.");
    default:
        return _("Rule 5: one of them is not a matchable form: wait.");
    }
}

static void tell_judgement(const Narrator *narrator, const MpJudgement *judgement)
{
    const MpExplanation *explanation = narrator->explanation;
    const MpTerm *pattern = mp_term_at(explanation->redex, judgement->pattern_at);

    for (MpLineKind kind = MP_LINE_FORMULA; kind <= MP_LINE_NOTE; kind++) {
        MpLine *said = mp_prose_line(narrator->prose, kind, 1 + MIN(judgement->level, 6));

        said->about[0] = explanation->at + judgement->pattern_at;
        said->about[1] = explanation->at + judgement->argument_at;
        if (kind == MP_LINE_FORMULA)
            SAY(said, _("{1}  against  {2}"), part(narrator, judgement->pattern_at),
                part(narrator, judgement->argument_at));
        else if (judgement->rule == MP_RULE_BIND)
            SAY(said, rule_sentence(judgement), bound_symbol(narrator, pattern->secondary));
        else
            mp_line_say(said, rule_sentence(judgement), NULL, 0);
    }
}

static void tell_derivation(const Narrator *narrator)
{
    const MpMatch *match = &narrator->explanation->match;
    guint omitted = match->derivation->len - MIN(match->derivation->len, MOST_JUDGEMENTS);

    mp_line_add(line(narrator, MP_LINE_HEADING),
                mp_piece_words(_("The match %s"), mp_verdict_word(match->verdict)));
    for (guint i = 0; i < match->derivation->len - omitted; i++)
        tell_judgement(narrator, &g_array_index(match->derivation, MpJudgement, i));
    if (omitted)
        mp_line_add(line(narrator, MP_LINE_NOTE),
                    mp_piece_words(g_dngettext(GETTEXT_PACKAGE, "… and %'u more line.",
                                               "… and %'u more lines.", omitted),
                                   omitted));
}

static bool has_waiting_part(const GArray *derivation)
{
    for (guint i = 0; i < derivation->len; i++)
        if (g_array_index(derivation, MpJudgement, i).rule == MP_RULE_WAIT)
            return true;
    return false;
}

static void tell_failure(const Narrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;
    const MpJudgement *where =
        &g_array_index(explanation->match.derivation, MpJudgement, explanation->crux);
    bool pattern_is_abstraction =
        mp_term_at(explanation->redex, where->pattern_at)->kind == MP_ABSTRACTION;

    plain_line(narrator, MP_LINE_HEADING, _("Why it fails"));
    MpLine *cause = line(narrator, MP_LINE_NOTE);
    switch (explanation->cause) {
    case MP_CAUSE_CLASH:
        SAY(cause, _("The constructors {1} and {2} clash."), part(narrator, where->pattern_at),
            part(narrator, where->argument_at));
        break;
    case MP_CAUSE_SHAPE:
        SAY(cause, _("{1} and {2} clash: one is a constructor, the other a compound."),
            part(narrator, where->pattern_at), part(narrator, where->argument_at));
        break;
    case MP_CAUSE_ABSTRACTION:
        if (pattern_is_abstraction)
            SAY(cause,
                _("{1} is an abstraction, which as a pattern matches nothing, not even itself."),
                part(narrator, where->pattern_at));
        else
            SAY(cause, _("{1} is an abstraction, which only a bound matchable can take."),
                part(narrator, where->argument_at));
        break;
    case MP_CAUSE_REPEATED:
        SAY(cause, _("{1} is bound twice, and the union of two matches must be disjoint."),
            bound_symbol(narrator, explanation->match.repeated));
        break;
    default:
        SAY(cause, _("The domain check: the binder lists {1}, but the match gives it no value."),
            bound_symbol(narrator, explanation->match.missing));
    }
    if (has_waiting_part(explanation->match.derivation))
        plain_line(narrator, MP_LINE_NOTE, _("Another part waits, but a failure beats a wait."));

    g_autoptr(MpTerm) identity = mp_identity();
    SAY(line(narrator, MP_LINE_NOTE), _("A failed match gives the identity, {1}."),
        mp_piece_term(mp_outline_new(explanation->problem, identity, NULL), narrator->style));
}

static void tell_obstacle(const Narrator *narrator, guint index)
{
    const MpObstacle *obstacle =
        &g_array_index(narrator->explanation->obstacles, MpObstacle, index);
    MpLine *said = line(narrator, MP_LINE_NOTE);

    said->about[!obstacle->in_pattern] = obstacle->at;
    SAY(said,
        obstacle->in_pattern ? _("{1}, in the pattern, is not yet a matchable form.")
                             : _("{1}, in the argument, is not yet a matchable form."),
        part(narrator, obstacle->at - narrator->explanation->at));
}

static void tell_unblockers(const Narrator *narrator)
{
    const GArray *unblockers = narrator->explanation->unblockers;
    g_autoptr(GString) numbers = g_string_new(NULL);

    for (guint i = 0; i < MIN(unblockers->len, MOST_LISTED); i++)
        g_string_append_printf(
            numbers, "%s%u", i ? ", " : "",
            mp_cursor_at(narrator->explanation->term, mp_places_get(unblockers, i)).redexes_before +
                1);
    g_string_append(numbers, unblockers->len > MOST_LISTED ? ", …" : "");
    if (unblockers->len)
        mp_line_add(line(narrator, MP_LINE_NOTE),
                    mp_piece_words(g_dngettext(GETTEXT_PACKAGE, "Redex %s could unblock it.",
                                               "Redexes %s could unblock it.", unblockers->len),
                                   numbers->str));
    else
        plain_line(narrator, MP_LINE_NOTE,
                   _("No redex in it can unblock it: only a substitution for a variable could."));
}

static void tell_wait(const Narrator *narrator)
{
    plain_line(narrator, MP_LINE_HEADING, _("Why it waits"));
    for (guint i = 0; i < MIN(narrator->explanation->obstacles->len, MOST_LISTED); i++)
        tell_obstacle(narrator, i);
    tell_unblockers(narrator);
}

static void tell_renamings(const Narrator *narrator)
{
    const GArray *renamings = narrator->explanation->renamings;

    if (!renamings->len)
        plain_line(narrator, MP_LINE_NOTE, _("No binder needs renaming."));
    for (guint i = 0; i < MIN(renamings->len, MOST_JUDGEMENTS); i++) {
        const MpRenaming *renaming = &g_array_index(renamings, MpRenaming, i);

        SAY(line(narrator, MP_LINE_NOTE),
            _("The binder {1} is renamed {2}: it would capture the free {3} in the value of {4}."),
            mp_piece_symbol(MP_VARIABLE, renaming->from),
            mp_piece_symbol(MP_VARIABLE, renaming->to),
            mp_piece_symbol(renaming->sort, renaming->from),
            mp_piece_symbol(MP_VARIABLE, renaming->substituted));
    }
    if (renamings->len > MOST_JUDGEMENTS)
        plain_line(narrator, MP_LINE_NOTE, "…");
}

static MpPiece indexed(const Narrator *narrator, const MpTerm *term, const guint32 binders[2])
{
    MpOutlineOptions options = narrator->options;

    options.nameless = true;
    options.outer_count[MP_VARIABLE] = binders[MP_VARIABLE];
    options.outer_count[MP_MATCHABLE] = binders[MP_MATCHABLE];
    return mp_piece_term(mp_outline_new(narrator->explanation->problem, term, &options),
                         narrator->style | MP_PRINT_INDEXED);
}

static MpPiece level_one(const Narrator *narrator, guint32 secondary)
{
    g_autoptr(MpTerm) index = mp_index(MP_VARIABLE, 1, secondary);

    return indexed(narrator, index, (guint32[]){0, 0});
}

/* {x \ u, y \ v}, or with `raised`, the stage ↑u, {1₁ \ u, 1₂ \ v}. */
static void add_substitution(const Narrator *narrator, MpLine *formula, const MpStage *raised)
{
    const MpExplanation *explanation = narrator->explanation;
    MpPlace argument_at = mp_place_of_child(explanation->redex, 0, MP_SECOND);

    mp_line_add(formula, mp_piece_signs("{"));
    for (guint32 j = 1; j <= MIN(explanation->match.arity, MOST_LISTED); j++) {
        MpPlace value_at = explanation->match.bindings[j - 1].at;

        mp_line_add(formula, mp_piece_signs(j > 1 ? ", " : ""));
        mp_line_add(formula, raised ? level_one(narrator, j) : bound_symbol(narrator, j));
        mp_line_add(formula, mp_piece_signs(" \\ "));
        mp_line_add(formula,
                    raised ? indexed(narrator, mp_term_at(raised->after, value_at - argument_at),
                                     raised->binders)
                           : part(narrator, value_at));
    }
    mp_line_add(formula, mp_piece_signs(explanation->match.arity > MOST_LISTED ? ", …} " : "} "));
}

static void tell_names(const Narrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    plain_line(narrator, MP_LINE_HEADING, _("With names"));
    MpLine *formula = line(narrator, MP_LINE_FORMULA);
    add_substitution(narrator, formula, NULL);
    add_operand(formula,
                part(narrator, mp_place_of_child(explanation->redex->function, 1, MP_SECOND)));
    mp_line_add(formula, mp_piece_signs("  =  "));
    mp_line_add(formula,
                excerpt_of(narrator, explanation->translated, explanation->at, MP_PRINT_NAMED));
    tell_renamings(narrator);
}

static void add_operation(const Narrator *narrator, MpLine *formula, const MpStage *stage)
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
        for (guint32 i = 0; i < MIN(times, MOST_LISTED); i++)
            mp_line_add(formula, mp_piece_signs(sort == MP_VARIABLE ? "↑" : "⇑"));
        mp_line_add(formula, mp_piece_signs(times > MOST_LISTED ? "…" : ""));
        binders[sort] -= times;
    }
    add_operand(formula, indexed(narrator, stage->before, binders));
}

static const char *stage_sentence(const MpStage *stage)
{
    bool moves = stage->changed->len > 0;

    switch (stage->kind) {
    case MP_STAGE_RAISE_ARGUMENT:
        return moves ? _("The argument moves under the binder, so its free variables go up by one.")
                     : _("The argument has no free variable to go up.");
    case MP_STAGE_RAISE_VARIABLES:
        return moves
                   ? _("The value of {1} enters an inner body: its free variables go up, once for "
                       "each body.")
                   : _("The value of {1} enters an inner body, but has no free variable to go up.");
    case MP_STAGE_RAISE_MATCHABLES:
        return moves ? _("The value of {1} enters an inner pattern: its free matchables go up, "
                         "once for each pattern.")
                     : _("The value of {1} enters an inner pattern, but has no free matchable to "
                         "go up.");
    case MP_STAGE_SUBSTITUTE:
        return moves ? _("The values take the places of the binder’s variables.")
                     : _("The body does not use the binder’s variables.");
    default:
        return moves ? _("The binder is gone, so the free variables go down by one.")
                     : _("The binder is gone; no free variable is left to go down.");
    }
}

static void tell_indices(const Narrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    MpLine *heading = line(narrator, MP_LINE_HEADING);

    mp_line_add(heading, mp_piece_words("%s    ", _("With indices")));
    for (const char *const *sign = (const char *[]){"↓({", "p", " \\ ↑", "u", "} ", "s", ")", NULL};
         *sign; sign++)
        mp_line_add(heading, g_ascii_isalpha(**sign) ? mp_piece_symbol(MP_VARIABLE, *sign)
                                                     : mp_piece_signs(*sign));
    for (guint i = 0; i < explanation->stages->len; i++) {
        const MpStage *stage = &g_array_index(explanation->stages, MpStage, i);

        if (stage->kind == MP_STAGE_SUBSTITUTE && explanation->omits_stages)
            plain_line(narrator, MP_LINE_NOTE, _("Further copies are raised in the same way."));

        MpLine *formula = line(narrator, MP_LINE_FORMULA);
        MpPiece result = indexed(narrator, stage->after, stage->binders);
        result.marks = g_array_ref(stage->changed);
        add_operation(narrator, formula, stage);
        mp_line_add(formula, mp_piece_signs("  =  "));
        mp_line_add(formula, result);
        SAY(line(narrator, MP_LINE_NOTE), stage_sentence(stage),
            level_one(narrator, MAX(stage->secondary, 1)));
    }
}

/* The square of section 5. */
static void tell_agreement(const Narrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;
    MpPlace at = explanation->agree ? explanation->at : 0;

    if (explanation->agree)
        plain_line(narrator, MP_LINE_GOOD, _("✓ Both calculi agree"));
    else
        plain_line(narrator, MP_LINE_BAD,
                   _("✗ The two calculi disagree. This is a bug in Matchpoint."));
    if (!explanation->translated)
        return;

    MpLine *formula = line(narrator, MP_LINE_FORMULA);
    mp_line_add(formula, mp_piece_signs("⟦"));
    mp_line_add(formula, excerpt_of(narrator, explanation->translated, at, MP_PRINT_NAMED));
    mp_line_add(formula, mp_piece_signs(explanation->agree ? "⟧  =  " : "⟧  ≠  "));
    mp_line_add(formula, excerpt_of(narrator, explanation->reduct, at, MP_PRINT_INDEXED));
    plain_line(
        narrator, MP_LINE_NOTE,
        _("The named reducer’s result, translated, is compared with the indexed reducer’s."));
}

static Narrator start(const MpExplanation *explanation, bool abbreviates, guint style)
{
    MpCursor cursor = mp_cursor_at(explanation->term, explanation->at);
    g_autofree char *subject = explanation->match.verdict == MP_WAIT
                                   ? g_strdup(_("Waiting match"))
                                   : g_strdup_printf(_("Redex %u"), cursor.redexes_before + 1);
    char *title = cursor.binders[MP_MATCHABLE] ? g_strdup_printf(_("%s · in a pattern"), subject)
                                               : g_steal_pointer(&subject);
    MpOutlineOptions options = {.budget = EXCERPT_BUDGET,
                                .abbreviates = abbreviates,
                                .folds_above =
                                    explanation->term->size > MP_SMALL_TERM ? 0 : MP_NONE};

    g_autoptr(MpOutline) whole =
        style & MP_PRINT_CLASSIC
            ? mp_outline_new(explanation->problem, explanation->term,
                             &(MpOutlineOptions){.budget = 5000, .nameless = true})
            : NULL;

    /* A part can be pure λ-calculus when the whole is not, and then notations would mix. */
    return (Narrator){explanation, mp_prose_new(title), options,
                      whole && whole->pure_lambda ? style : 0};
}

MpProse *mp_narrate(const MpExplanation *explanation, bool abbreviates, guint style)
{
    Narrator narrator = start(explanation, abbreviates, style);
    g_autofree char *limit = mp_limit_sentence(explanation->refusal);

    tell_derivation(&narrator);
    if (explanation->match.verdict == MP_WAIT)
        tell_wait(&narrator);
    if (explanation->match.verdict == MP_FAIL)
        tell_failure(&narrator);
    if (explanation->stages->len && explanation->agree)
        tell_names(&narrator);
    if (explanation->stages->len)
        tell_indices(&narrator);
    if (explanation->reduct)
        tell_agreement(&narrator);
    if (limit)
        plain_line(&narrator, MP_LINE_BAD, limit);
    return narrator.prose;
}

char *mp_wait_sentence(const MpExplanation *explanation)
{
    Narrator narrator = start(explanation, true, 0);
    g_autoptr(MpProse) prose = narrator.prose;

    narrator.options.budget = 24;
    tell_obstacle(&narrator, 0);
    tell_unblockers(&narrator);
    for (guint i = 0; i < prose->lines->len; i++)
        g_array_index(prose->lines, MpLine, i).indent = 0;
    return g_strchomp(g_strdelimit(mp_prose_text(prose), "\n", ' '));
}
