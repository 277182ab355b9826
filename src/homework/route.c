/* A question is read like a regular expression over links. Each of its links stands for a run of
 * the answer's links that ends at the sheet's term:
 *
 *   t -> u            one link of that kind
 *   t ->* u           one or more
 *   t -> ... ->* u    one or more of the first kind, and then what the closing arrow allows
 *   t -> ... <- u     a join: any number forwards and then any number backwards, but not none
 *
 * An answer may pass one of the sheet's terms more than once, so it is followed a link at a time
 * while every stage that it could have come to is kept. */
#include "homework/route.h"

#include "base/work.h"
#include "claims/claims.h"
#include "core/calculus/equality.h"
#include "core/calls/recursion.h"

#include <glib/gi18n-lib.h>

/* How far an answer can be within one link of the question, as flags. */
enum {
    BEFORE = 1 << 0,
    INSIDE = 1 << 1,  /* it has taken links of the first arrow's kind, and may take more */
    CLOSING = 1 << 2, /* it has left a gap by a closing arrow that can be repeated */
};

typedef struct {
    MpClaimIn question;
    MpLink *asked; /* its links, with the gaps that comments stand for */
    MpEnumeration *free;
    MpTerm **ends;  /* of the question's links; NULL where it is open, or not yet needed */
    guint8 *stages; /* by link, and one more for the end */
} Route;

/* A link may say more than is asked, but not less. */
static bool allows(MpRelation asked, MpRelation given)
{
    bool same_way = asked.backwards == given.backwards &&
                    (!asked.redex || asked.redex == given.redex) &&
                    (!asked.form || asked.form == given.form);

    if (asked.kind == MP_LINK_CONVERTIBLE)
        return given.kind != MP_LINK_ETA;
    if (given.kind == MP_LINK_EQUAL && !asked.form)
        return asked.kind == MP_LINK_EQUAL || mp_relation_is_many(asked);
    return same_way && (asked.kind == given.kind ||
                        (asked.kind == MP_LINK_STEPS && given.kind == MP_LINK_STEP) ||
                        (asked.kind == MP_LINK_CALLS && given.kind == MP_LINK_CALL));
}

static MpTerm *build(const Route *route, MpProgram *program, const MpExpression *expression)
{
    g_autoptr(MpLoadedTerm) loaded = mp_program_load(program, expression, false);

    mp_work_add(mp_expression_size(expression));
    return mp_term_renumber(loaded->term, loaded->free, route->free);
}

static const MpLink *link_of(MpClaimIn in, guint index)
{
    return mp_claim_link(in.program, in.claim, index);
}

static bool is_same(const MpLink *asked, const MpTerm *a, const MpTerm *b)
{
    bool by_calls = mp_relation_is_by_calls(asked->arrow.relation) ||
                    mp_relation_is_by_calls(asked->after_gap.relation);

    return by_calls ? mp_equal_when_rolled(a, b) : mp_term_equal(a, b);
}

static bool is_end_of(Route *route, guint index, const MpTerm *term)
{
    const MpLink *asked = &route->asked[index];

    if (asked->right && !route->ends[index])
        route->ends[index] = build(route, route->question.program, asked->right);
    return !asked->right || is_same(asked, route->ends[index], term);
}

typedef struct {
    guint8 stages; /* that it leads to within the question's link */
    bool may_end;  /* it may be the last link for it */
} Fit;

/* How a link of the answer fits a link of the question, from any of those stages. */
static Fit fit(const MpLink *asked, guint8 stages, MpRelation given)
{
    bool is_own = (stages & (BEFORE | INSIDE)) && allows(asked->arrow.relation, given);
    bool repeats = mp_link_is_gap(asked) || mp_relation_is_many(asked->arrow.relation);
    Fit fit = {is_own && repeats ? INSIDE : 0, is_own};

    if (!mp_link_is_gap(asked) || !asked->right)
        return fit;

    MpRelation closing = asked->after_gap.relation;
    bool is_join = mp_link_is_join(asked);
    bool may_close = is_own || (stages & (INSIDE | CLOSING)) || (is_join && stages);
    bool closes = may_close && allows(closing, given);
    bool needs_no_link = is_join || closing.kind == MP_LINK_EQUAL || mp_relation_is_many(closing);

    if (closes && (is_join || mp_relation_is_many(closing)))
        fit.stages |= CLOSING;
    fit.may_end = closes || (is_own && needs_no_link);
    return fit;
}

/* Moves on by one link of the answer. False if no stage allows its kind. */
static bool advance(Route *route, MpRelation given, const MpTerm *term)
{
    guint count = route->question.claim->link_count;
    /* Renaming and unfolding are allowed anywhere, and lose no ground. */
    bool stays = given.kind == MP_LINK_EQUAL;
    bool allowed = stays;

    mp_work_add(count);
    if (!stays)
        route->stages[count] = 0;
    for (guint i = count; i-- > 0;) {
        Fit next = fit(&route->asked[i], route->stages[i], given);

        if (next.may_end && is_end_of(route, i, term))
            route->stages[i + 1] |= BEFORE;
        route->stages[i] = (guint8)(next.stages | (stays ? route->stages[i] : 0));
        allowed |= next.may_end || next.stages;
    }
    return allowed;
}

/* The furthest link of the question that the answer has come to, or MP_NONE. */
static guint furthest(const Route *route)
{
    for (guint i = route->question.claim->link_count + 1; i-- > 0;)
        if (route->stages[i])
            return i;
    return MP_NONE;
}

static char *arrow_text(MpClaimIn in, MpWrittenArrow arrow)
{
    return arrow.span.end ? mp_span_text(mp_program_text(in.program), arrow.span) : g_strdup("=b>");
}

static char *term_text(MpClaimIn in, const MpExpression *term)
{
    return mp_span_quote(mp_program_text(in.program), mp_expression_span(term));
}

static MpDeparture at_wrong_start(MpClaimIn question)
{
    g_autofree char *term = term_text(question, link_of(question, 0)->left);

    return (MpDeparture){g_strdup_printf(_("It does not start with the sheet’s term, %s."), term),
                         false};
}

static MpDeparture at_wrong_arrow(const Route *route, MpWrittenArrow asked, MpClaimIn answer,
                                  const MpLink *link)
{
    g_autofree char *given_text = arrow_text(answer, link->arrow);
    g_autofree char *asked_text = arrow_text(route->question, asked);

    return (MpDeparture){g_strdup_printf(_("Line %u has %s where the sheet asks for %s."),
                                         link->line, given_text, asked_text),
                         false};
}

static MpDeparture at_wrong_end(const Route *route, guint reached)
{
    bool stops_short = furthest(route) != MP_NONE;
    const MpExpression *missed = route->asked[stops_short ? furthest(route) : reached].right;

    if (!missed)
        return (MpDeparture){g_strdup(_("It takes no step where the sheet has a gap.")), true};

    g_autofree char *term = term_text(route->question, missed);
    return (MpDeparture){
        g_strdup_printf(_("It does not arrive at the term on line %u of the sheet, %s."),
                        mp_expression_line(missed), term),
        stops_short};
}

static bool starts_alike(const Route *route, MpClaimIn answer)
{
    g_autoptr(MpTerm) asked = build(route, route->question.program, route->asked[0].left);
    g_autoptr(MpTerm) given = build(route, answer.program, link_of(answer, 0)->left);

    return is_same(&route->asked[0], asked, given);
}

static MpDeparture follow(Route *route, MpClaimIn answer, const MpWatch *watch)
{
    guint last = route->question.claim->link_count - 1;
    guint reached = 0;

    if (!starts_alike(route, answer))
        return at_wrong_start(route->question);
    if (link_of(answer, 0)->is_implied && !route->asked[0].is_implied)
        return (MpDeparture){g_strdup(_("It has only the sheet’s first term, and no link.")), true};
    for (guint i = 0;
         i < answer.claim->link_count && furthest(route) != MP_NONE && !mp_watch_cancelled(watch);
         i++) {
        const MpLink *link = link_of(answer, i);

        if (mp_link_is_gap(link))
            return (MpDeparture){0};

        /* Where the sheet is one open gap, there is no term to arrive at. */
        g_autoptr(MpTerm) term =
            route->asked[0].right ? build(route, answer.program, link->right) : NULL;

        mp_work_add(term ? 0 : mp_expression_size(link->right)); /* for checking the link */
        bool was_finished = furthest(route) > last;

        reached = MIN(furthest(route), last);

        const MpLink *asked = &route->asked[reached];
        MpWrittenArrow arrow = route->stages[reached] == CLOSING ? asked->after_gap : asked->arrow;
        if (advance(route, link->arrow.relation, term))
            continue;
        if (!was_finished)
            return at_wrong_arrow(route, arrow, answer, link);
        return (MpDeparture){
            g_strdup_printf(_("Line %u goes on past the sheet’s last term."), link->line), false};
    }
    return furthest(route) == last + 1 ? (MpDeparture){0} : at_wrong_end(route, reached);
}

/* A comment asks for single steps, which the link after it then closes. */
static MpLink as_asked(MpProgram *sheet, const MpLink *link)
{
    MpLink asked = *link;

    if (mp_link_is_comment_gap(sheet, link)) {
        asked.gap = link->arrow.span;
        asked.after_gap = link->arrow;
        if (link->arrow.relation.kind == MP_LINK_EQUAL)
            asked.arrow = (MpWrittenArrow){.relation.kind = MP_LINK_STEP};
        asked.arrow.relation.form = MP_ANY_FORM;
    }
    return asked;
}

/* Where either is a `question`, the two must ask the same thing of the same term. */
static MpDeparture compare_questions(const Route *route, MpClaimIn answer)
{
    const MpWrittenQuestion *asked = route->asked[0].question;
    const MpWrittenQuestion *given = link_of(answer, 0)->question;

    if (asked && given && asked->operation == given->operation && asked->depth == given->depth &&
        starts_alike(route, answer))
        return (MpDeparture){0};

    MpSpan task = {route->question.claim->span.start, mp_expression_span(route->asked[0].left).end};
    g_autofree char *text = mp_span_quote(mp_program_text(route->question.program), task);
    return (MpDeparture){g_strdup_printf(_("It does not ask what the sheet does, “%s”."), text),
                         false};
}

MpDeparture mp_route_departure(MpClaimIn question, MpClaimIn answer, const MpWatch *watch)
{
    guint count = question.claim->link_count;
    g_autoptr(MpEnumeration) free = mp_enumeration_new();
    g_autofree MpLink *asked = g_new0(MpLink, count);
    g_autofree MpTerm **ends = g_new0(MpTerm *, count);
    g_autofree guint8 *stages = g_new0(guint8, count + 1);
    Route route = {question, asked, free, ends, stages};

    stages[0] = BEFORE;
    for (guint i = 0; i < count; i++)
        asked[i] = as_asked(question.program, link_of(question, i));

    MpDeparture departure = asked[0].question || link_of(answer, 0)->question
                                ? compare_questions(&route, answer)
                                : follow(&route, answer, watch);
    for (guint i = 0; i < count; i++)
        mp_term_unref(ends[i]);
    return departure;
}
