#include "tutor/narrate-call.h"

#include "core/calls/call-order.h"
#include "core/engine/zipper.h"
#include "notation/excerpt.h"
#include "notation/print.h"
#include "notation/shown-names.h"
#include "tutor/narrator.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { EXCERPT_BUDGET = 60, MOST_ATTEMPTS = 12 };

static const MpOutlineOptions excerpting = {
    .budget = EXCERPT_BUDGET, .abbreviates = true, .by_calls = true};

static void tell_bindings(const MpNarrator *narrator, const MpBinder *written)
{
    const MpMatch *match = &narrator->explanation->match;
    MpLine *line = NULL;

    for (guint32 j = 1; j <= MIN(match->arity, MP_MOST_LISTED); j++) {
        if (written->role.kind && written->names && !mp_binder_name(written, j))
            continue; /* it was written _ */
        if (line)
            mp_line_add(line, mp_piece_signs(",   "));
        else
            line = mp_narrator_line(narrator, MP_LINE_FORMULA);
        mp_line_add(line, mp_narrator_symbol(narrator, j));
        mp_line_add(line, mp_piece_signs(" = "));
        mp_line_add(line, mp_narrator_part(narrator, match->bindings[j - 1].at));
    }
    if (line && match->arity > MP_MOST_LISTED)
        mp_line_add(line, mp_piece_signs(", …"));
}

static MpPiece verdict_heading(const MpAttempt *attempt)
{
    if (!attempt->case_number)
        return mp_piece_words(_("The match %s"), mp_verdict_word(attempt->verdict));
    if (attempt->verdict == MP_SUCCESS)
        return mp_piece_words(_("✓ Case %u matches"), attempt->case_number);
    return mp_piece_words(attempt->verdict == MP_FAIL ? _("✗ Case %u fails") : _("Case %u waits"),
                          attempt->case_number);
}

static MpPiece quoting_heading(MpVerdict verdict, const char *written)
{
    if (verdict == MP_WAIT)
        /* Translators: %s is an equation, or a branch of an `if`. */
        return mp_piece_words(_("Waiting: %s"), written);
    return mp_piece_words("%s %s", verdict == MP_SUCCESS ? "✓" : "✗", written);
}

/* A plain parameter is only bound; nobody thinks of it as a match. */
static void tell_attempt(const MpNarrator *narrator, const MpAttempt *attempt)
{
    const MpTerm *redex = narrator->explanation->redex;
    MpLineKind kind = attempt->verdict == MP_SUCCESS ? MP_LINE_GOOD : MP_LINE_HEADING;
    bool is_match = attempt->case_number || !mp_term_is_lambda(redex->function);
    g_autofree char *written = mp_written_as(attempt->binder);

    if (is_match && written) {
        mp_line_add(mp_narrator_line(narrator, kind), quoting_heading(attempt->verdict, written));
    } else if (is_match) {
        mp_line_add(mp_narrator_line(narrator, kind), verdict_heading(attempt));
        mp_tell_match(narrator);
    }
    if (attempt->verdict == MP_SUCCESS)
        tell_bindings(narrator, attempt->binder);
    if (attempt->verdict == MP_FAIL)
        mp_tell_cause(narrator);
}

/* The term is NULL once a step has met a limit. */
static void take(MpTerm **term, MpPlace at)
{
    mp_term_replace(term, *term ? mp_step(*term, at, NULL) : NULL);
}

/* Each match is shown as the call's own steps bring it about. */
static void tell_attempts(MpNarrator narrator, const MpLoadedTerm *loaded, const MpTerm *start,
                          const MpCall *call)
{
    g_autoptr(MpTerm) term = mp_term_ref(start);
    const GArray *steps = call->steps->len ? call->steps : call->withheld;
    guint untold = call->attempts->len - MIN(call->attempts->len, MOST_ATTEMPTS);
    guint taken = 0;

    if (untold)
        mp_narrator_say(&narrator, MP_LINE_NOTE, "…");
    for (guint i = untold; i < call->attempts->len; i++) {
        const MpAttempt *attempt = &g_array_index(call->attempts, MpAttempt, i);

        for (; taken < attempt->steps_before; taken++)
            take(&term, mp_places_get(steps, taken));

        g_autoptr(MpTerm) opened = term ? mp_term_ref(term) : NULL;
        if (attempt->opens_bar)
            take(&opened, attempt->at);

        g_autoptr(MpExplanation) match =
            opened ? mp_explain_match(loaded, opened, attempt->at + attempt->opens_bar) : NULL;
        narrator.explanation = match;
        if (match)
            tell_attempt(&narrator, attempt);
    }
}

static bool can_go_on(const MpTerm *blocker)
{
    g_auto(MpCallPicker) picker;

    mp_call_picker_init(&picker, MP_OUTERMOST_FIRST);
    return mp_call_picker_search(&picker, blocker, (MpGoal){0, MP_FOR_MATCH, false});
}

static void tell_wait(const MpNarrator *narrator, const MpLoadedTerm *loaded, const MpTerm *term,
                      const MpCall *call)
{
    g_autoptr(MpTerm) shown = mp_term_as_shown(loaded, term);

    for (guint i = 0; i < MIN(call->blockers->len, MP_MOST_LISTED); i++) {
        MpCursor blocker = g_array_index(call->blockers, MpCursor, i);
        MpLine *line = mp_narrator_line(narrator, MP_LINE_NOTE);

        line->about[1] = blocker.at;
        MP_SAY(line,
               can_go_on(blocker.term)
                   ? _("It waits for {1}, which is worked out first, where it stands.")
                   : _("It waits for {1}, which only a substitution could decide."),
               mp_piece_term(mp_excerpt(loaded, shown, blocker.at, excerpting), narrator->style));
    }
    if (!call->blockers->len)
        mp_narrator_say(narrator, MP_LINE_NOTE,
                        _("It waits for its pattern, which only a substitution could decide."));
}

MpExplained mp_call_written(const MpCall *call)
{
    MpExplained explained = {{call->origin.definition, MP_ORIGIN_START}, !mp_call_fails(call)};
    const MpAttempt *last = mp_call_last_attempt(call);

    if (last && last->binder->role.within.definition)
        return (MpExplained){last->binder->role.within,
                             explained.matches && last->verdict != MP_WAIT};
    if (!explained.matches)
        return explained;
    for (guint i = 0; i < call->attempts->len; i++) {
        const MpAttempt *attempt = &g_array_index(call->attempts, MpAttempt, i);

        if (attempt->case_number)
            explained.origin.part = attempt->case_number;
        explained.matches = attempt->verdict != MP_WAIT;
    }
    return explained;
}

static void tell_ending(const MpNarrator *narrator, const MpCall *call, bool is_rolled)
{
    const MpAttempt *last = mp_call_last_attempt(call);
    g_autofree char *steps = mp_steps_phrase(call->steps->len);

    if (!last)
        mp_narrator_say(narrator, MP_LINE_NOTE, _("The name is replaced by its definition."));
    else if (last->verdict == MP_WAIT)
        mp_narrator_say(narrator, MP_LINE_NOTE,
                        _("Its pattern must be worked out first, so the call ends here."));
    else if (mp_call_fails(call))
        mp_narrator_say(narrator, MP_LINE_NOTE,
                        _("Nothing matches, so the call gives the identity."));
    if (!is_rolled)
        mp_line_add(mp_prose_line(narrator->prose, MP_LINE_NOTE, 0),
                    mp_piece_words(_("This call is %s."), steps));
}

MpProse *mp_narrate_call(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, bool is_rolled,
                         guint style, MpExplained *explained)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    mp_call_plan(&call, mp_term_at(term, at), at);

    bool waits = call.state == MP_CALL_WAITS;
    MpNarrator narrator = {
        NULL,
        mp_prose_new(waits ? g_strdup(call.origin.definition ? call.origin.definition : _("match"))
                           : mp_call_reason(&call)),
        excerpting, style};
    *explained = mp_call_written(&call);
    tell_attempts(narrator, loaded, term, &call);
    if (waits)
        tell_wait(&narrator, loaded, term, &call);
    else
        tell_ending(&narrator, &call, is_rolled);
    return narrator.prose;
}

char *mp_call_wait_sentence(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at)
{
    g_autoptr(MpProse) prose = mp_prose_new(NULL);
    g_auto(MpCall) call;

    mp_call_init(&call);
    mp_call_plan(&call, mp_term_at(term, at), at);
    tell_wait(&(MpNarrator){.prose = prose}, loaded, term, &call);
    return mp_prose_sentence(prose);
}
