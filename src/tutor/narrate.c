#include "tutor/narrate.h"

#include "core/engine/zipper.h"
#include "notation/print.h"
#include "tutor/narrate-call.h"
#include "tutor/narrator.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { EXCERPT_BUDGET = 90 };

static char *name_subject(const MpExplanation *explanation)
{
    guint32 number = mp_redex_number(explanation->shown, explanation->term, explanation->at);

    if (explanation->match.verdict == MP_WAIT)
        return g_strdup(_("Waiting match"));
    return number ? g_strdup_printf(_("Redex %u"), number) : g_strdup(_("Hidden redex"));
}

static MpNarrator start(const MpExplanation *explanation, bool abbreviates, guint style)
{
    MpCursor cursor = mp_cursor_at(explanation->term, explanation->at);
    g_autofree char *subject = name_subject(explanation);
    char *title = cursor.binders[MP_MATCHABLE] ? g_strdup_printf(_("%s · in a pattern"), subject)
                                               : g_steal_pointer(&subject);
    MpOutlineOptions options = {.budget = EXCERPT_BUDGET,
                                .abbreviates = abbreviates,
                                .folds_above =
                                    explanation->term->size > MP_SMALL_TERM ? 0 : MP_NONE};

    g_autoptr(MpOutline) whole =
        style & MP_PRINT_CLASSIC
            ? mp_outline_new(explanation->loaded, explanation->term,
                             &(MpOutlineOptions){.budget = 5000, .nameless = true})
            : NULL;

    /* A part can be pure λ-calculus when the whole is not, and then notations would mix. */
    return (MpNarrator){explanation, mp_prose_new(title), options,
                        whole && whole->pure_lambda ? style : 0};
}

/* The same match is explained again, with the paper's rules in its binder. */
static void tell_real_rules(MpNarrator narrator)
{
    const MpExplanation *broken = narrator.explanation;
    const MpTerm *function = broken->redex->function;
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, broken->term);
    mp_zipper_seek(&zipper, broken->at + 1);
    mp_term_replace(&zipper.focus,
                    mp_abstraction(mp_binder_with_rules(function->binder, MP_RULES_PPC),
                                   mp_term_ref(function->pattern), mp_term_ref(function->body)));

    g_autoptr(MpTerm) term = mp_zipper_term(&zipper);
    g_autoptr(MpExplanation) real = mp_explain_match(broken->loaded, term, broken->at);
    real->shown = broken->shown;
    narrator.explanation = real;
    mp_line_add(mp_narrator_line(&narrator, MP_LINE_BAD),
                mp_piece_words(_("Not PPC: by the real rules, this match %s"),
                               mp_verdict_word(real->match.verdict)));
    if (real->match.verdict == MP_WAIT)
        mp_tell_obstacle(&narrator, 0);
    if (real->match.verdict == MP_FAIL)
        mp_tell_cause(&narrator);
}

static void tell_success(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    if (explanation->stages->len && explanation->agree && !explanation->without_names)
        mp_tell_names(narrator);
    if (explanation->stages->len && !explanation->without_indices)
        mp_tell_indices(narrator);
    mp_tell_verdict(narrator);
}

static void tell_no_success(const MpNarrator *narrator)
{
    mp_tell_verdict(narrator);
    (narrator->explanation->match.verdict == MP_WAIT ? mp_tell_wait : mp_tell_failure)(narrator);
    mp_narrator_say(narrator, MP_LINE_HEADING, _("Rule by rule"));
}

/* What the step changes, or what keeps it from that, comes before the rules that were used. */
MpProse *mp_narrate(const MpExplanation *explanation, bool abbreviates, guint style)
{
    MpNarrator narrator = start(explanation, abbreviates, style);
    g_autofree char *limit = mp_limit_sentence(explanation->refusal);

    if (explanation->match.rules &&
        mp_real_verdict(explanation->redex) != explanation->match.verdict)
        tell_real_rules(narrator);
    (explanation->match.verdict == MP_SUCCESS ? tell_success : tell_no_success)(&narrator);
    mp_tell_derivation(&narrator);
    if (explanation->reduct)
        mp_tell_agreement(&narrator);
    if (limit)
        mp_narrator_say(&narrator, MP_LINE_BAD, limit);
    return narrator.prose;
}

char *mp_wait_sentence(const MpExplanation *explanation)
{
    MpNarrator narrator = start(explanation, true, 0);
    g_autoptr(MpProse) prose = narrator.prose;

    narrator.options.budget = 24;
    mp_tell_obstacle(&narrator, 0);
    mp_tell_unblockers(&narrator);
    return mp_prose_sentence(prose);
}

MpProse *mp_narrate_move(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                         MpMoveKind kind, const MpOutline *shown, bool abbreviates, guint style)
{
    if (kind != MP_MOVE_STEP)
        return mp_narrate_call(loaded, term, at, kind == MP_MOVE_ROLLED_CALL, style,
                               &(MpExplained){0});

    g_autoptr(MpExplanation) explanation = mp_explain(loaded, term, at);
    if (!explanation)
        return NULL;

    explanation->shown = shown;

    MpProse *prose = mp_narrate(explanation, abbreviates, style);
    if (mp_term_is_redex(explanation->redex)) {
        g_free(prose->title);
        prose->title = mp_step_reason(explanation->redex);
    }
    return prose;
}
