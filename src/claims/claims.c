#include "claims/claims.h"

#include "claims/answers.h"
#include "claims/arrows.h"
#include "claims/elsa-claims.h"
#include "claims/mistakes.h"
#include "core/calculus/equality.h"
#include "core/engine/search.h"
#include "slips/finding.h"
#include "syntax/lookup.h"
#include "syntax/numbering.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* In nodes, of a term beside a comment that stands for a gap. */
enum { LARGEST_COMMENTED = 5000 };

/* What is claimed of the term that a link ends in, beyond the link itself. */
static void check_form(const MpClaim *claim, MpRuling *ruling, MpForm form, const MpTerm *term)
{
    const char *lack = NULL;

    if (form == MP_ANY_FORM || !term->redexes || ruling->truth != MP_HOLDS)
        return;
    if (form == MP_NORMAL_FORM)
        lack = _("But it must end in a normal form, and this term can still be reduced.");
    else if (!claim->is_elsa)
        lack = _("But :w and :h are checked only in a file for Elsa.");
    else if (form == MP_WEAK_NORMAL_FORM && !mp_is_weak_normal_form(term))
        lack =
            _("But it must end in a weak normal form, and this term has a redex outside every λ.");
    else if (form == MP_HEAD_NORMAL_FORM && !mp_is_head_normal_form(term))
        lack = _("But it must end in a head normal form, and this term has a redex at its head.");
    else
        return;
    ruling->truth = form == MP_NORMAL_FORM || claim->is_elsa ? MP_DOES_NOT_HOLD : MP_NOT_SETTLED;
    mp_ruling_add(ruling, lack);
}

/* Elsa's verdict takes the place of ours if the file asks for that, and else gives a warning. */
static void consult_elsa(MpRuling *ruling, MpProgram *program, const MpLink *link, MpWatch *watch)
{
    bool decides = mp_program_uses(program) & MP_USE_ELSA;

    if (!decides && (ruling->truth != MP_HOLDS || mp_relation_is_many(link->arrow.relation)))
        return;

    MpElsaVerdict verdict = mp_elsa_verdict(program, link, watch);
    if (verdict.objection && !decides) {
        ruling->warning = verdict.objection;
    } else if (ruling->truth == MP_HOLDS ? verdict.objection != NULL : verdict.accepts) {
        g_free(ruling->why);
        ruling->truth = verdict.accepts ? MP_HOLDS : MP_DOES_NOT_HOLD;
        ruling->why = g_strdup(verdict.accepts ? _("One step.") : verdict.objection);
    }
}

typedef struct {
    const MpClaim *claim;
    MpRelation relation;
} Retry;

static bool holds_renumbered(MpLoadedTerm *left, const MpTerm *right, gpointer data)
{
    const Retry *retry = data;
    MpClaim claim = {.loaded = left,
                     .left = left->term,
                     .right = right,
                     .allowance = mp_claim_share(retry->claim, MP_SMALL_SHARE),
                     .watch = retry->claim->watch,
                     .pointing = MP_POINTING(false)};
    g_auto(MpRuling) ruling = mp_check_arrow(&claim, retry->relation);

    g_free(claim.stars);
    return ruling.truth == MP_HOLDS;
}

/* What would make a link hold that does not. */
static void add_advice(const MpClaim *claim, MpRuling *ruling, MpProgram *program,
                       const MpLink *link)
{
    MpRelation relation = link->arrow.relation;

    mp_ruling_add(ruling, claim->stars);
    if (ruling->truth != MP_DOES_NOT_HOLD || ruling->is_unfinished)
        return;

    g_autofree char *undefined =
        mp_guess_undefined(program, claim->loaded, claim->left, claim->right);
    if (!undefined && !claim->left->redexes && relation.kind != MP_LINK_EQUAL)
        undefined = mp_guess_undefined(program, claim->loaded, NULL, claim->left);
    mp_ruling_add(ruling, undefined);
    if (!claim->is_elsa || relation.kind != MP_LINK_ETA)
        mp_ruling_add(ruling, mp_guess_eta(claim->left, claim->right));

    g_autofree char *line =
        mp_missing_declaration(program, link, holds_renumbered, &(Retry){claim, relation});
    if (line) {
        g_autofree char *sentence = g_strdup_printf(
            _("Free indices have no names here. It would hold after the line: %s"), line);

        mp_ruling_add(ruling, sentence);
        ruling->mend = mp_edit_declaring(program, line);
    }
    if (relation.or_eta) {
        ruling->truth = MP_NOT_SETTLED;
        mp_ruling_add(ruling, _("The arrow also allows η-steps, which are not checked."));
    }
}

/* `last` is the term that `written` stands for, and has a redex. */
static void add_stopping_slip(MpClaim *claim, MpRuling *ruling, MpProgram *program,
                              const MpExpression *written, const MpTerm *last)
{
    ruling->slip = mp_slip_in_stopping(last);
    ruling->slip.side = MP_SECOND;

    g_autofree char *sentence = mp_slip_sentence(&claim->pointing, claim->loaded,
                                                 (const MpTerm *[]){last, last}, ruling->slip);
    mp_ruling_add(ruling, sentence);
    if (sentence && claim->pointing.quotes)
        ruling->underlined[MP_SECOND] = mp_locate_subterm(program, written, last, ruling->slip.at);
}

static MpTerm *build_renumbered(MpProgram *program, const MpExpression *written,
                                MpEnumeration *free)
{
    g_autoptr(MpEnumeration) own = mp_program_enumeration(program);
    g_autoptr(MpTerm) term = mp_program_build(program, written, own);

    mp_work_add(mp_enumeration_length(own));
    return mp_term_renumber(term, own, free);
}

static MpRuling check_terms(MpProgram *program, const MpLink *link, guint32 max_terms, guint style,
                            MpWatch *watch)
{
    MpRelation relation = link->arrow.relation;
    const MpExpression *from = mp_link_source(link);
    const MpExpression *to = mp_link_target(link);
    /* Each side numbers its own free symbols; they are then compared by name. */
    g_autoptr(MpLoadedTerm) left = mp_program_load(
        program, from, relation.kind == MP_LINK_CALL || mp_program_has_recursion(program));
    g_autoptr(MpTerm) right = build_renumbered(program, to, left->free);
    MpClaim claim = {.loaded = left,
                     .left = left->term,
                     .right = right,
                     .allowance = mp_allowance(max_terms),
                     .watch = watch,
                     .pointing = mp_pointing_for(program, from, to, style),
                     .is_named = link->claim != NULL,
                     .is_test = style & MP_RULING_ON_TEST,
                     .is_elsa = mp_program_is_elsa(program)};

    MpRuling ruling = mp_check_arrow(&claim, relation);
    if (claim.pointing.slip.slip)
        ruling.slip = claim.pointing.slip;
    if (style & MP_RULING_UNDERLINES) {
        ruling.underlined[relation.backwards] =
            mp_locate_subterm(program, from, left->term, claim.pointing.places[MP_FIRST]);
        ruling.underlined[!relation.backwards] =
            mp_locate_subterm(program, to, right, claim.pointing.places[MP_SECOND]);
    }
    if (ruling.truth != MP_HOLDS)
        add_advice(&claim, &ruling, program, link);
    g_free(claim.stars);
    if (claim.is_elsa)
        consult_elsa(&ruling, program, link, watch);
    check_form(&claim, &ruling, relation.form, right);

    const MpTerm *last = relation.backwards ? claim.left : right;
    if (link->ends_eval && ruling.truth == MP_HOLDS &&
        !((mp_program_uses(program) & MP_USE_ELSA) && mp_elsa_finds_no_step(last, left->free))) {
        check_form(&claim, &ruling, MP_NORMAL_FORM, last);
        ruling.is_unfinished = ruling.truth != MP_HOLDS;
        if (ruling.is_unfinished && (style & MP_RULING_UNDERLINES)) {
            mp_ruling_clear(&ruling);
            ruling =
                mp_ruled_unfinished(_("This is right so far, but it must end in a normal form."));
        }
        if (ruling.is_unfinished)
            add_stopping_slip(&claim, &ruling, program, link->right, last);
    }
    return ruling;
}

MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, guint style,
                       MpWatch *watch)
{
    MpSymbol awaited = mp_link_awaits(link);

    if (mp_link_is_gap(link))
        return mp_ruled_unfinished(mp_unfilled_gap_sentence());
    if (awaited) {
        g_autofree char *why = mp_unwritten_sentence(awaited);

        return mp_ruled_unfinished(why);
    }
    if (link->question)
        return mp_check_answer((MpQuestionIn){program, link}, (MpQuestionIn){program, link}, style);
    if (link->notation && (mp_expression_notations(link->right, false) & ~(guint)link->notation)) {
        MpRuling ruling =
            mp_ruled(MP_DOES_NOT_HOLD, mp_notation_sentence(link->notation == MP_WITH_INDICES));

        ruling.underlined[MP_SECOND] = mp_expression_span(link->right);
        return ruling;
    }
    return check_terms(program, link, max_terms, style | (link->by_hand ? MP_RULING_WITHHOLDS : 0),
                       watch);
}

bool mp_link_is_comment_gap(MpProgram *program, const MpLink *link)
{
    MpRelation relation = link->arrow.relation;

    if (!relation.elsa_sign || !mp_program_is_elsa(program) || mp_link_is_gap(link) ||
        (relation.kind != MP_LINK_STEP && relation.kind != MP_LINK_EQUAL) ||
        mp_link_largest_term(link) > LARGEST_COMMENTED || mp_link_awaits(link))
        return false;

    /* Only blanks and comments can stand between a term and its arrow. */
    MpSpan between = {mp_expression_span(link->left).end, link->arrow.span.start};
    g_autofree char *blanks = mp_span_text(mp_program_text(program), between);
    if (!strstr(blanks, "--") && !strstr(blanks, "{-"))
        return false;

    g_autoptr(MpEnumeration) free = mp_program_enumeration(program);
    g_autoptr(MpTerm) from = mp_program_build(program, mp_link_source(link), free);
    g_autoptr(MpTerm) to = mp_program_build(program, mp_link_target(link), free);
    return relation.kind == MP_LINK_EQUAL ? !mp_term_equal(from, to)
                                          : mp_find_step(from, to, NULL) == MP_NONE;
}
