/* Slips in an answer that is a term. */
#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "core/engine/zipper.h"
#include "slips/finding.h"
#include "slips/miscounts.h"
#include "slips/scopes.h"

static const MpFinding none = {0};

static bool is_too_large(const MpTerm *term)
{
    return term->size > MP_LARGEST_WITH_SLIPS;
}

/* Takes over `miscounts`. */
static MpFinding find_among(GArray *miscounts, const MpTerm *right, const MpTerm *given)
{
    MpFinding finding = mp_find_miscount(miscounts, right, given);

    g_array_unref(miscounts);
    return finding;
}

/* A question about the index at one place of a term. */
typedef struct {
    MpPlace at;
    const MpEnumeration *free;
    guint32 primary; /* of another index, which might stand there */
    MpSymbol name;   /* what is found: its name, and whether the other would have that too */
    bool shares_name;
} Probe;

static void probe_index(const MpScoped *found, gpointer data)
{
    Probe *probe = data;

    if (found->at != probe->at)
        return;
    probe->name = mp_scoped_name(found, probe->free);
    probe->shares_name =
        probe->primary && mp_scoped_could_name(found, probe->primary, probe->name, probe->free);
}

/* NULL unless an index stands there. */
static MpSymbol name_at(const MpTerm *term, MpPlace at, const MpEnumeration *free)
{
    Probe probe = {.at = at, .free = free};

    mp_each_index(term, probe_index, &probe);
    return probe.name;
}

/* The student chose the names, and gave one binder that of a symbol further out. */
static MpFinding capture_by_choice(const MpTerm *right, const MpWrongTerm *attempt)
{
    MpPlace at = mp_term_difference(right, attempt->term);
    const MpTerm *meant = at == MP_NONE ? NULL : mp_term_at(right, at);
    const MpTerm *written = meant ? mp_term_at(attempt->term, at) : NULL;

    if (!meant || !mp_term_is_index(meant) || meant->kind != written->kind ||
        meant->primary <= written->primary)
        return none;

    Probe probe = {.at = at, .free = attempt->free, .primary = meant->primary};
    mp_each_index(attempt->term, probe_index, &probe);
    return probe.shares_name ? (MpFinding){&mp_captured, MP_SECOND, at} : none;
}

MpFinding mp_slip_in_translation(const MpTerm *term, const MpWrongTerm *attempt)
{
    if (is_too_large(term) || term->size != attempt->term->size)
        return none;
    if (attempt->indexed)
        return find_among(mp_miscounts_of_translation(term, attempt->free), term, attempt->term);

    /* Whoever miscounts in reading indices gives a term that the same slip translates to them. */
    MpFinding capture = capture_by_choice(term, attempt);
    return capture.slip ? capture
                        : find_among(mp_miscounts_of_translation(attempt->term, attempt->free),
                                     attempt->term, term);
}

MpFinding mp_slip_in_shift(const MpTerm *term, MpKind sort, guint32 depth, bool raises,
                           const MpTerm *given)
{
    if (is_too_large(term))
        return none;

    g_autoptr(MpTerm) right = (raises ? mp_increment : mp_decrement)(term, sort, depth);
    return find_among(mp_miscounts_of_shift(term, sort, depth, raises), right, given);
}

/* Looks in the body for what stood at the first place where an answer differs. */
typedef struct {
    const MpSubstituting *substituting;
    const MpBinder *replaced; /* the names of the variables that get values */
    const MpTerm *right;
    const MpWrongTerm *attempt;
    MpPlace differs;
    MpPlace offset; /* from a place in the body to its place in the whole result */
    const MpSlip *slip;
} Tracing;

static bool was_left_alone(const Tracing *tracing, const MpScoped *found)
{
    const MpWrongTerm *attempt = tracing->attempt;
    const MpTerm *written = mp_term_at(attempt->term, tracing->differs);

    if (written->kind != MP_VARIABLE)
        return false;
    if (attempt->indexed)
        return written->primary == found->index->primary ||
               (tracing->substituting->is_step && written->primary + 1 == found->index->primary);
    return name_at(attempt->term, tracing->differs, attempt->free) ==
           mp_binder_name(tracing->replaced, found->index->secondary);
}

static bool was_given_a_value(const Tracing *tracing)
{
    const MpWrongTerm *attempt = tracing->attempt;
    const MpTerm *written = mp_term_at(attempt->term, tracing->differs);
    MpSymbol name = name_at(tracing->right, tracing->differs, attempt->free);
    guint32 secondary = name && !attempt->indexed ? mp_binder_find(tracing->replaced, name) : 0;
    const MpTerm *value = secondary ? tracing->substituting->bindings[secondary - 1].value : NULL;
    return value && written->kind == value->kind && written->size == value->size;
}

static void trace_index(const MpScoped *found, gpointer data)
{
    Tracing *tracing = data;
    const MpSubstituting *substituting = tracing->substituting;
    bool is_there = tracing->offset + found->at == tracing->differs;

    if (found->index->kind == MP_VARIABLE && mp_scoped_number(found) == substituting->level) {
        if (is_there && found->binders[MP_MATCHABLE] && was_left_alone(tracing, found))
            tracing->slip = &mp_skipped_pattern;
        tracing->offset += substituting->bindings[found->index->secondary - 1].value->size - 1;
    } else if (is_there && was_given_a_value(tracing)) {
        tracing->slip = &mp_replaced_namesake;
    }
}

/* `right` is the whole term in which the substitution was made. */
static MpFinding slip_in_substituting(const MpSubstituting *substituting, const MpBinder *replaced,
                                      const MpTerm *right, const MpWrongTerm *attempt)
{
    if (is_too_large(right) || is_too_large(attempt->term))
        return none;

    MpFinding finding = find_among(attempt->indexed ? mp_miscounts_of_substitution(substituting)
                                                    : mp_miscounts_of_capture(right, attempt->free),
                                   right, attempt->term);
    if (!finding.slip && !attempt->indexed)
        finding = capture_by_choice(right, attempt);
    if (finding.slip)
        return finding;

    Tracing tracing = {
        substituting,     replaced, right, attempt, mp_term_difference(right, attempt->term),
        substituting->at, NULL};
    mp_each_index(substituting->body, trace_index, &tracing);
    return (MpFinding){tracing.slip, MP_SECOND, tracing.differs};
}

MpFinding mp_slip_in_substitution(const MpTerm *term, guint32 number, const MpTerm *value,
                                  const MpWrongTerm *attempt)
{
    if (is_too_large(term) || is_too_large(value))
        return none;

    MpBinding binding = {.value = value};
    MpSymbol name = mp_enumeration_name(attempt->free, number);
    g_autoptr(MpTerm) right = mp_substitute(term, number, &binding);
    return slip_in_substituting(&(MpSubstituting){term, number, &binding, false, 0},
                                mp_binder(1, &name), right, attempt);
}

/* Whether `given` could be `term` with that in place of the subterm at the cursor. */
static bool stands_for(const MpTerm *given, const MpTerm *term, MpCursor cursor,
                       const MpTerm *contractum)
{
    return contractum && given->size + cursor.term->size == term->size + contractum->size &&
           mp_term_equal(mp_term_at(given, cursor.at), contractum);
}

/* What one would get who took the match to succeed with the values that it has found so far. */
static MpTerm *contract_regardless(const MpTerm *applied)
{
    MpTerm function = *applied->function;
    g_autoptr(MpTerm) stand_in = mp_identity();
    MpMatch match;

    function.binder = mp_binder_with_rules(function.binder, MP_RULES_SPLIT_ANY);
    mp_match(&match, &function, applied->argument, NULL);
    for (guint32 j = 0; j < match.arity; j++)
        if (!match.bindings[j].value)
            match.bindings[j].value = stand_in;

    MpTerm *contractum = mp_instantiate(function.body, match.bindings);
    mp_match_clear(&match);
    return contractum;
}

static MpFinding slip_in_contraction(const MpTerm *term, MpCursor cursor,
                                     const MpWrongTerm *attempt)
{
    const MpTerm *redex = cursor.term;
    g_autoptr(MpTerm) right = mp_step(term, cursor.at, NULL);
    MpMatch match;

    if (!right)
        return none;
    mp_match(&match, redex->function, redex->argument, NULL);

    MpFinding finding = slip_in_substituting(
        &(MpSubstituting){redex->function->body, 1, match.bindings, true, cursor.at},
        redex->function->binder, right, attempt);
    mp_match_clear(&match);
    return finding;
}

/* The match does not succeed, and the answer acts on another verdict than it has. */
static MpFinding slip_in_verdict(const MpTerm *term, MpCursor cursor, const MpTerm *given)
{
    g_autoptr(MpTerm) failed = mp_identity();
    g_autoptr(MpTerm) succeeded = contract_regardless(cursor.term);
    MpFinding finding = none;

    if (stands_for(given, term, cursor, failed))
        finding = mp_slip_in_match(cursor.term, MP_FAIL);
    else if (stands_for(given, term, cursor, succeeded))
        finding = mp_slip_in_match(cursor.term, MP_SUCCESS);
    finding.at += cursor.at;
    return finding;
}

/* These two are told by the first difference alone; the others account for the whole answer. */
static bool is_partial(MpFinding finding)
{
    return finding.slip == &mp_skipped_pattern || finding.slip == &mp_replaced_namesake;
}

static MpFinding likelier(MpFinding outer, MpFinding inner)
{
    if (!outer.slip || !inner.slip)
        return inner.slip ? inner : outer;
    return is_partial(inner) && (!is_partial(outer) || outer.at > inner.at) ? outer : inner;
}

/* The step was taken at one of the matches round the first change. */
MpFinding mp_slip_in_step(const MpTerm *term, const MpWrongTerm *attempt)
{
    enum { MOST_MATCHES = 50 };
    MpPlace changed = is_too_large(term) ? MP_NONE : mp_term_difference(term, attempt->term);
    MpFinding found = none;
    guint tried = 0;

    for (MpCursor cursor = {.term = term}; changed != MP_NONE && tried < MOST_MATCHES;
         cursor = mp_cursor_towards(cursor, changed)) {
        if (cursor.term->verdict != MP_NO_MATCH) {
            MpFinding finding = cursor.term->verdict == MP_SUCCESS
                                    ? slip_in_contraction(term, cursor, attempt)
                                    : slip_in_verdict(term, cursor, attempt->term);

            found = likelier(found, finding);
            tried++;
        }
        if (cursor.at == changed)
            break;
    }
    return found;
}
