#include "homework/route.h"

#include "base/work.h"
#include "core/calculus/equality.h"
#include "core/calls/recursion.h"

#include <glib/gi18n-lib.h>

/* An answer may pass one of the sheet's terms more than once, so every place in the question that
 * it could have come to is kept. Each link of the question has these two. */
enum { BEFORE = 1 << 0, INSIDE = 1 << 1 };

typedef struct {
    MpClaimIn question;
    MpEnumeration *free;
    MpTerm **ends;  /* of the question's links; NULL where it is open, or not yet needed */
    guint8 *places; /* by link, and one more for the end */
} Route;

bool mp_relation_is_many(MpRelation relation)
{
    return relation.kind == MP_LINK_STEPS || relation.kind == MP_LINK_CALLS ||
           relation.kind == MP_LINK_CONVERTIBLE;
}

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
    return mp_relation_is_by_calls(asked->arrow.relation) ? mp_equal_when_rolled(a, b)
                                                          : mp_term_equal(a, b);
}

static bool is_end_of(Route *route, guint index, const MpTerm *term)
{
    const MpLink *asked = link_of(route->question, index);

    if (asked->right && !route->ends[index])
        route->ends[index] = build(route, route->question.program, asked->right);
    return !asked->right || is_same(asked, route->ends[index], term);
}

/* Whether the given link may be the last for this link of the question. */
static bool may_close(const MpLink *asked, guint8 places, MpRelation given)
{
    bool is_own = allows(asked->arrow.relation, given);

    if (!mp_link_is_gap(asked) || !asked->right)
        return is_own;

    MpRelation closing = asked->after_gap.relation;
    if (is_own)
        return closing.kind == MP_LINK_EQUAL || allows(closing, given);
    return (places & INSIDE) && allows(closing, given);
}

/* Moves on by one link of the answer. False if no place allows its kind. */
static bool advance(Route *route, MpRelation given, const MpTerm *term)
{
    guint count = route->question.claim->link_count;
    /* Renaming and unfolding are free. */
    bool stays = given.kind == MP_LINK_EQUAL;
    bool allowed = stays;

    mp_work_add(count);
    route->places[count] = stays ? route->places[count] : 0;
    for (guint i = count; i-- > 0;) {
        const MpLink *asked = link_of(route->question, i);
        guint8 places = route->places[i];
        bool closes = places && may_close(asked, places, given);
        bool goes_on = places && allows(asked->arrow.relation, given) &&
                       (mp_link_is_gap(asked) || mp_relation_is_many(asked->arrow.relation));

        if (closes && is_end_of(route, i, term))
            route->places[i + 1] |= BEFORE;
        route->places[i] = (guint8)((stays ? places : 0) | (goes_on ? INSIDE : 0));
        allowed |= closes || goes_on;
    }
    return allowed;
}

/* The furthest link of the question that the answer has come to, or MP_NONE. */
static guint furthest(const Route *route)
{
    for (guint i = route->question.claim->link_count + 1; i-- > 0;)
        if (route->places[i])
            return i;
    return MP_NONE;
}

static char *arrow_text(MpClaimIn in, guint index)
{
    return mp_span_text(mp_program_text(in.program), link_of(in, index)->arrow.span);
}

static char *follow(Route *route, MpClaimIn answer, const MpWatch *watch)
{
    MpClaimIn question = route->question;
    guint last = question.claim->link_count - 1;
    g_autoptr(MpTerm) asked_start = build(route, question.program, link_of(question, 0)->left);
    g_autoptr(MpTerm) start = build(route, answer.program, link_of(answer, 0)->left);
    guint reached = 0;

    if (!is_same(link_of(question, 0), asked_start, start))
        return g_strdup(_("It does not start with the sheet’s term."));
    for (guint i = 0;
         i < answer.claim->link_count && furthest(route) != MP_NONE && !mp_watch_cancelled(watch);
         i++) {
        const MpLink *link = link_of(answer, i);
        g_autoptr(MpTerm) term = build(route, answer.program, link->right);
        bool was_finished = furthest(route) > last;

        reached = MIN(furthest(route), last);
        if (!advance(route, link->arrow.relation, term)) {
            if (was_finished)
                return g_strdup_printf(_("Line %u goes on past the sheet’s last term."),
                                       link->line);

            g_autofree char *given = arrow_text(answer, i);
            g_autofree char *asked = arrow_text(question, reached);

            return g_strdup_printf(_("Line %u has %s where the sheet asks for %s."), link->line,
                                   given, asked);
        }
    }
    if (furthest(route) == last + 1)
        return NULL;

    const MpExpression *missed =
        link_of(question, furthest(route) == MP_NONE ? reached : furthest(route))->right;
    return missed ? g_strdup_printf(_("It does not arrive at the term on line %u of the sheet."),
                                    mp_expression_line(missed))
                  : g_strdup(_("It takes no step where the sheet has a gap."));
}

char *mp_route_departure(MpClaimIn question, MpClaimIn answer, const MpWatch *watch)
{
    guint count = question.claim->link_count;
    g_autoptr(MpEnumeration) free = mp_enumeration_new();
    g_autofree MpTerm **ends = g_new0(MpTerm *, count);
    g_autofree guint8 *places = g_new0(guint8, count + 1);
    Route route = {question, free, ends, places};

    places[0] = BEFORE;

    char *departure = follow(&route, answer, watch);
    for (guint i = 0; i < count; i++)
        mp_term_unref(ends[i]);
    return departure;
}
