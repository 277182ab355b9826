/* Why a match succeeds, fails or waits. */
#include "tutor/narrator.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static const char *rule_sentence(const MpJudgement *judgement, const MpTerm *redex)
{
    if (judgement->rule == MP_RULE_DECOMPOSE && !mp_term_at(redex, judgement->argument_at)->data)
        return _("Rule 3, broken: the argument is not data, but it is split all the same.");
    if (judgement->rule == MP_RULE_WAIT && judgement->verdict == MP_FAIL)
        return _("Rule 5, broken: one of them is not a matchable form: fail.");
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

static void add_raised(MpLine *formula, MpPiece piece)
{
    piece.raised = true;
    mp_line_add(formula, piece);
}

/* The paper's ⦃p \θ u⦄, with the binder's symbols for θ. */
static void add_match(const MpNarrator *narrator, MpLine *formula, const MpJudgement *judgement)
{
    guint32 arity = narrator->explanation->match.arity;

    mp_line_add(formula, mp_piece_signs("⦃"));
    mp_line_add(formula, mp_narrator_part(narrator, judgement->pattern_at));
    mp_line_add(formula, mp_piece_signs(" \\"));
    add_raised(formula, mp_piece_signs("["));
    for (guint32 j = 1; j <= MIN(arity, MP_MOST_LISTED); j++) {
        add_raised(formula, mp_piece_signs(j > 1 ? "," : ""));
        add_raised(formula, mp_narrator_symbol(narrator, j));
    }
    add_raised(formula, mp_piece_signs(arity > MP_MOST_LISTED ? ",…]" : "]"));
    mp_line_add(formula, mp_piece_signs(" "));
    mp_line_add(formula, mp_narrator_part(narrator, judgement->argument_at));
    mp_line_add(formula, mp_piece_signs("⦄"));
}

/* A success is the union of all that is bound at or below the judgement. */
static void add_outcome(const MpNarrator *narrator, MpLine *formula, guint index)
{
    const GArray *derivation = narrator->explanation->match.derivation;
    const MpJudgement *judgement = &g_array_index(derivation, MpJudgement, index);
    guint listed = 0;

    if (judgement->verdict != MP_SUCCESS) {
        mp_line_add(formula, mp_piece_signs(judgement->verdict == MP_FAIL ? "fail" : "wait"));
        return;
    }
    mp_line_add(formula, mp_piece_signs("{"));
    for (guint i = index; i < derivation->len && listed <= MP_MOST_LISTED; i++) {
        const MpJudgement *part = &g_array_index(derivation, MpJudgement, i);
        const MpTerm *pattern = mp_term_at(narrator->explanation->redex, part->pattern_at);

        if (i > index && part->level <= judgement->level)
            break;
        if (part->rule != MP_RULE_BIND || listed++ == MP_MOST_LISTED)
            continue;
        mp_line_add(formula, mp_piece_signs(listed > 1 ? ", " : ""));
        mp_line_add(formula, mp_narrator_symbol(narrator, pattern->secondary));
        mp_line_add(formula, mp_piece_signs(" \\ "));
        mp_line_add(formula, mp_narrator_part(narrator, part->argument_at));
    }
    mp_line_add(formula, mp_piece_signs(listed > MP_MOST_LISTED ? ", …}" : "}"));
}

static MpLine *line_about(const MpNarrator *narrator, MpLineKind kind, const MpJudgement *judgement)
{
    MpLine *line = mp_prose_line(narrator->prose, kind, 1 + MIN(judgement->level, 6));

    line->about[0] = narrator->explanation->at + judgement->pattern_at;
    line->about[1] = narrator->explanation->at + judgement->argument_at;
    return line;
}

void mp_tell_match(const MpNarrator *narrator)
{
    const GArray *derivation = narrator->explanation->match.derivation;

    add_match(narrator, mp_narrator_line(narrator, MP_LINE_FORMULA),
              &g_array_index(derivation, MpJudgement, 0));
}

static void tell_judgement(const MpNarrator *narrator, guint index)
{
    const MpExplanation *explanation = narrator->explanation;
    const MpJudgement *judgement =
        &g_array_index(explanation->match.derivation, MpJudgement, index);
    const MpTerm *pattern = mp_term_at(explanation->redex, judgement->pattern_at);
    const char *sentence = rule_sentence(judgement, explanation->redex);
    MpLine *formula = line_about(narrator, MP_LINE_FORMULA, judgement);

    add_match(narrator, formula, judgement);
    mp_line_add(formula, mp_piece_signs("  =  "));
    add_outcome(narrator, formula, index);

    MpLine *rule = line_about(narrator, MP_LINE_NOTE, judgement);
    if (judgement->rule == MP_RULE_BIND)
        MP_SAY(rule, sentence, mp_narrator_symbol(narrator, pattern->secondary));
    else
        mp_line_say(rule, sentence, NULL, 0);
}

void mp_tell_verdict(const MpNarrator *narrator)
{
    mp_line_add(
        mp_narrator_line(narrator, MP_LINE_HEADING),
        mp_piece_words(_("The match %s"), mp_verdict_word(narrator->explanation->match.verdict)));
}

void mp_tell_derivation(const MpNarrator *narrator)
{
    const GArray *derivation = narrator->explanation->match.derivation;
    guint omitted = derivation->len - MIN(derivation->len, MP_MOST_JUDGEMENTS);

    for (guint i = 0; i < derivation->len - omitted; i++)
        tell_judgement(narrator, i);
    if (omitted)
        mp_line_add(mp_narrator_line(narrator, MP_LINE_NOTE),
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

void mp_tell_cause(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;
    const MpJudgement *where =
        &g_array_index(explanation->match.derivation, MpJudgement, explanation->crux);
    bool pattern_is_abstraction =
        mp_term_at(explanation->redex, where->pattern_at)->kind == MP_ABSTRACTION;

    MpLine *cause = mp_narrator_line(narrator, MP_LINE_NOTE);
    switch (explanation->cause) {
    case MP_CAUSE_CLASH:
        MP_SAY(cause, _("The constructors {1} and {2} clash."),
               mp_narrator_part(narrator, where->pattern_at),
               mp_narrator_part(narrator, where->argument_at));
        break;
    case MP_CAUSE_SHAPE:
        MP_SAY(cause, _("{1} and {2} clash: one is a constructor, the other a compound."),
               mp_narrator_part(narrator, where->pattern_at),
               mp_narrator_part(narrator, where->argument_at));
        break;
    case MP_CAUSE_ABSTRACTION:
        if (pattern_is_abstraction)
            MP_SAY(cause,
                   _("{1} is an abstraction, which as a pattern matches nothing, not even itself."),
                   mp_narrator_part(narrator, where->pattern_at));
        else
            MP_SAY(cause, _("{1} is an abstraction, which only a bound matchable can take."),
                   mp_narrator_part(narrator, where->argument_at));
        break;
    case MP_CAUSE_UNDECIDED:
        MP_SAY(cause, _("{1} against {2} cannot be decided yet, and this rule does not wait."),
               mp_narrator_part(narrator, where->pattern_at),
               mp_narrator_part(narrator, where->argument_at));
        break;
    case MP_CAUSE_REPEATED:
        MP_SAY(cause,
               explanation->match.rules == MP_RULES_NON_LINEAR
                   ? _("{1} is bound twice, to terms that are not equal now.")
                   : _("{1} is bound twice, and the union of two matches must be disjoint."),
               mp_narrator_symbol(narrator, explanation->match.repeated));
        break;
    default:
        MP_SAY(cause, _("The domain check: the binder lists {1}, but the match gives it no value."),
               mp_narrator_symbol(narrator, explanation->match.missing));
    }
}

void mp_tell_failure(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;

    mp_tell_cause(narrator);
    if (explanation->cause != MP_CAUSE_UNDECIDED && has_waiting_part(explanation->match.derivation))
        mp_narrator_say(narrator, MP_LINE_NOTE,
                        _("Another part waits, but a failure beats a wait."));

    g_autoptr(MpTerm) identity = mp_identity();
    MP_SAY(mp_narrator_line(narrator, MP_LINE_NOTE), _("A failed match gives the identity, {1}."),
           mp_piece_term(mp_outline_new(explanation->loaded, identity, NULL), narrator->style));
}

void mp_tell_obstacle(const MpNarrator *narrator, guint index)
{
    const MpObstacle *obstacle =
        &g_array_index(narrator->explanation->obstacles, MpObstacle, index);
    MpLine *said = mp_narrator_line(narrator, MP_LINE_NOTE);

    said->about[!obstacle->in_pattern] = obstacle->at;
    MP_SAY(said,
           obstacle->in_pattern ? _("{1}, in the pattern, is not yet a matchable form.")
                                : _("{1}, in the argument, is not yet a matchable form."),
           mp_narrator_part(narrator, obstacle->at - narrator->explanation->at));
}

void mp_tell_unblockers(const MpNarrator *narrator)
{
    const MpExplanation *explanation = narrator->explanation;
    const GArray *unblockers = explanation->unblockers;
    g_autoptr(GString) numbers = g_string_new(NULL);
    guint listed = 0;

    for (guint i = 0; i < MIN(unblockers->len, MP_MOST_LISTED); i++) {
        guint32 number =
            mp_redex_number(explanation->shown, explanation->term, mp_places_get(unblockers, i));

        if (number)
            g_string_append_printf(numbers, "%s%u", listed++ ? ", " : "", number);
    }
    g_string_append(numbers, unblockers->len > listed ? ", …" : "");
    if (listed)
        mp_line_add(mp_narrator_line(narrator, MP_LINE_NOTE),
                    mp_piece_words(g_dngettext(GETTEXT_PACKAGE, "Redex %s could unblock it.",
                                               "Redexes %s could unblock it.", unblockers->len),
                                   numbers->str));
    else
        mp_narrator_say(
            narrator, MP_LINE_NOTE,
            unblockers->len
                ? _("A redex that is folded away in it could unblock it.")
                : _("No redex in it can unblock it: only a substitution for a variable could."));
}

void mp_tell_wait(const MpNarrator *narrator)
{
    for (guint i = 0; i < MIN(narrator->explanation->obstacles->len, MP_MOST_LISTED); i++)
        mp_tell_obstacle(narrator, i);
    mp_tell_unblockers(narrator);
}
