#include "document/board/brief.h"

#include "core/calls/cases.h"
#include "core/calls/recursion.h"
#include "core/engine/zipper.h"
#include "notation/excerpt.h"
#include "notation/move.h"
#include "notation/print.h"
#include "tutor/narrator.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { QUOTED_PARTS = 9, MOST_BINDINGS = 2, LARGEST_EXPLAINED = 5000 };

/* All that could be said of a line. */
typedef struct {
    char *name;           /* "upd, case 2" or "3 steps"; NULL for a step that has no name */
    MpExplanation *match; /* the one that fails, or that of a single step; or NULL */
    bool is_dropped;      /* what that match binds is used nowhere */
    MpSymbol old_name, new_name;
    bool name_returns;       /* it is the one that was written */
    guint32 raised, lowered; /* an index of each kind, as a part after the move; or MP_NONE */
    MpMove *move;
    MpOutlineOptions quoting;
    guint style;
} News;

/* The steps that `rec` and the bar stand for bind nothing that a reader wrote. */
static bool is_workings(const MpTerm *redex)
{
    return mp_term_is_rec(redex) || mp_term_is_cases(redex->function) ||
           (redex->argument->verdict && mp_term_is_rec(redex->argument) &&
            redex->function->binder == mp_rec_function(redex->argument)->binder);
}

/* Of a call, only the last match counts: the cases that fail before it are passed over. */
static MpExplanation *find_failure(const MpOutline *before, const GArray *steps, bool is_call)
{
    g_autoptr(MpTerm) term = mp_term_ref(before->term);

    for (guint i = 0; i < steps->len && term && term->size <= LARGEST_EXPLAINED; i++) {
        MpPlace at = mp_places_get(steps, i);

        if ((!is_call || i + 1 == steps->len) && mp_term_at(term, at)->verdict == MP_FAIL)
            return mp_explain_match(before->loaded, term, at);
        mp_term_replace(&term, mp_step(term, at, NULL));
    }
    return NULL;
}

static void note_renaming(News *news, const MpPart *old, const MpPart *new)
{
    for (guint32 j = 1; j <= MIN(old->names->arity, new->names->arity); j++) {
        MpSymbol from = mp_binder_name(old->names, j);
        MpSymbol to = mp_binder_name(new->names, j);

        if (from && to && from != to && (!news->old_name || news->name_returns)) {
            news->old_name = from;
            news->new_name = to;
            news->name_returns = to == mp_binder_name(new->term->binder, j);
        }
    }
}

static void compare_parts(News *news)
{
    const MpMove *move = news->move;

    for (guint32 part = 0; part < move->after->count; part++) {
        const MpPart *new = &move->after->parts[part];
        MpAncestor ancestor = move->ancestors[part];

        if (!ancestor.exact || move->before->parts[ancestor.part].kind != new->kind)
            continue;

        const MpPart *old = &move->before->parts[ancestor.part];
        if (new->kind == MP_PART_ABSTRACTION)
            note_renaming(news, old, new);
        else if (new->kind == MP_PART_INDEX &&new->primary > old->primary)
            news->raised = MIN(news->raised, part);
        else if (new->kind == MP_PART_INDEX &&new->primary < old->primary)
            news->lowered = MIN(news->lowered, part);
    }
}

static void note_single_step(News *news, const MpOutline *before, MpPlace at)
{
    const MpTerm *redex = mp_term_at(before->term, at);

    if (is_workings(redex) || before->term->size > LARGEST_EXPLAINED)
        return;
    g_free(news->name);
    news->name = mp_origin_text(redex->function->binder->origin);
    news->match = mp_explain_match(before->loaded, before->term, at);
    if (redex->verdict == MP_SUCCESS) {
        g_autoptr(GArray) copies = mp_contraction_copies(redex, 1);

        news->is_dropped = copies->len == 0;
    }
}

/* Starts a clause. */
static MpLine *clause(MpLine *line)
{
    if (line->pieces->len)
        /* Translators: it parts two clauses of a reason. */
        mp_line_add(line, mp_piece_words("%s", _("; ")));
    return line;
}

static MpPiece quote(const News *news, MpPlace in_redex)
{
    const MpExplanation *match = news->match;

    return mp_piece_term(
        mp_excerpt(match->loaded, match->term, match->at + in_redex, news->quoting), news->style);
}

static MpPiece symbol(const News *news, guint32 secondary)
{
    return mp_piece_symbol(MP_VARIABLE,
                           mp_binder_name(news->match->redex->function->binder, secondary));
}

static void say_cause_with_names(MpLine *line, const News *news)
{
    const MpExplanation *match = news->match;
    const MpJudgement *crux = &g_array_index(match->match.derivation, MpJudgement, match->crux);

    if (match->cause == MP_CAUSE_REPEATED)
        MP_SAY(line, _("no match, as {1} is bound twice"), symbol(news, match->match.repeated));
    else if (match->cause == MP_CAUSE_DOMAIN)
        MP_SAY(line, _("no match, as {1} gets no value"), symbol(news, match->match.missing));
    else if (match->cause == MP_CAUSE_UNDECIDED)
        MP_SAY(line, _("no match, as {1} does not wait for {2}"), quote(news, crux->pattern_at),
               quote(news, crux->argument_at));
    else if (match->cause != MP_CAUSE_ABSTRACTION)
        MP_SAY(line, _("no match, as {1} clashes with {2}"), quote(news, crux->pattern_at),
               quote(news, crux->argument_at));
    else if (mp_term_at(match->redex, crux->pattern_at)->kind == MP_ABSTRACTION)
        mp_line_say(line, _("no match, as the pattern has an abstraction"), NULL, 0);
    else
        MP_SAY(line, _("no match, as {1} meets an abstraction"), quote(news, crux->pattern_at));
}

/* A constructor has one index in the pattern and another in the argument, so none is quoted. */
static const char *cause_without_names(MpCause cause)
{
    switch (cause) {
    case MP_CAUSE_REPEATED:
        return _("no match, as an index is bound twice");
    case MP_CAUSE_DOMAIN:
        return _("no match, as an index gets no value");
    case MP_CAUSE_UNDECIDED:
        return _("no match, as this rule does not wait");
    case MP_CAUSE_ABSTRACTION:
        return _("no match, as an abstraction is not data");
    case MP_CAUSE_SHAPE:
        return _("no match, as a constructor meets a compound");
    default:
        return _("no match, as two constructors differ");
    }
}

static void say_bindings(MpLine *line, const News *news)
{
    const MpMatch *match = &news->match->match;

    if (!match->arity)
        mp_line_say(line, _("it matches, and binds nothing"), NULL, 0);
    for (guint32 j = 1; j <= MIN(match->arity, MOST_BINDINGS); j++) {
        if (j > 1)
            mp_line_add(line, mp_piece_words(", "));
        MP_SAY(line,
               news->is_dropped && match->arity == 1 ? _("{1} takes {2}, and drops it")
                                                     : _("{1} takes {2}"),
               symbol(news, j), quote(news, match->bindings[j - 1].at));
    }
    if (match->arity > MOST_BINDINGS)
        mp_line_add(line, mp_piece_words(", …"));
}

static MpPiece number_of(const News *news, const MpOutline *outline, guint32 index)
{
    const MpPart *part = &outline->parts[index];
    bool classic = news->style && outline->pure_lambda;

    return (MpPiece){.kind = MP_PIECE_SIGNS,
                     .text = g_strdup_printf("%u", mp_outline_primary(outline, part, classic)),
                     .sort = part->term->kind};
}

static void say_shift(MpLine *line, const News *news, guint32 part)
{
    const MpMove *move = news->move;

    MP_SAY(line,
           move->after->parts[part].binder == MP_NONE ? _("the free {1} becomes {2}")
                                                      : _("{1} becomes {2}"),
           number_of(news, move->before, move->ancestors[part].part),
           number_of(news, move->after, part));
}

/* What the match does: it fails, or it binds. */
static void say_match(MpLine *line, const News *news, bool names)
{
    bool fails = news->match->match.verdict == MP_FAIL;

    if (!fails && (!names || news->old_name))
        return;
    if (line->pieces->len)
        /* Translators: it follows the name of a definition, as in “f: x takes y”. */
        mp_line_add(line, mp_piece_words("%s", _(": ")));
    if (!fails) {
        say_bindings(line, news);
        return;
    }
    if (names)
        say_cause_with_names(line, news);
    else
        mp_line_say(line, cause_without_names(news->match->cause), NULL, 0);
    mp_line_say(clause(line), _("that gives the identity"), NULL, 0);
}

/* Most steps lower some index, so that is news only where there are no names to speak of. */
static MpProse *say(const News *news, const char *plain, bool names, bool indices)
{
    MpProse *prose = mp_prose_new(NULL);
    MpLine *line = mp_prose_line(prose, MP_LINE_NOTE, 0);
    guint32 shifted = news->raised == MP_NONE && !names ? news->lowered : news->raised;

    if (news->name)
        mp_line_add(line, mp_piece_words("%s", news->name));
    if (news->match)
        say_match(line, news, names);
    if (names && news->old_name)
        MP_SAY(clause(line),
               news->name_returns ? _("{1} can be {2} again") : _("{1} is renamed {2}"),
               mp_piece_symbol(MP_VARIABLE, news->old_name),
               mp_piece_symbol(MP_VARIABLE, news->new_name));
    if (indices && shifted != MP_NONE)
        say_shift(clause(line), news, shifted);
    if (!line->pieces->len)
        mp_line_add(line, mp_piece_words("%s", plain));
    return prose;
}

MpBrief mp_brief(const MpOutline *before, const MpOutline *after, const MpStretch *stretch,
                 const GArray *steps, bool classic)
{
    g_autofree char *plain = mp_stretch_reason(stretch, before->term);
    bool is_call = mp_stretch_is_calls(stretch);
    News news = {
        .name = g_strdup(plain),
        .raised = MP_NONE,
        .lowered = MP_NONE,
        .move = steps ? mp_move_new(before, after, steps, MP_NONE) : NULL,
        .quoting = {.budget = QUOTED_PARTS, .abbreviates = true, .by_calls = before->by_calls},
        .style = classic && before->pure_lambda ? MP_PRINT_CLASSIC : 0,
    };

    if (steps && steps->len == 1)
        note_single_step(&news, before, mp_places_get(steps, 0));
    else if (steps && (stretch->is_single || !is_call))
        news.match = find_failure(before, steps, is_call);
    if (news.match && is_call && steps->len > 1) {
        g_free(news.name);
        news.name = g_strdup(news.match->redex->function->binder->origin.definition);
    }
    if (news.move)
        compare_parts(&news);

    MpBrief brief = {say(&news, plain, true, true),
                     {say(&news, plain, true, false), say(&news, plain, false, true)}};
    g_free(news.name);
    g_clear_pointer(&news.match, mp_explanation_free);
    g_clear_pointer(&news.move, mp_move_unref);
    return brief;
}
