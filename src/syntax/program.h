/* A .ppc text, read: its definitions, terms and claims, and what is wrong with it. */
#pragma once

#include "notation/loaded-term.h"
#include "syntax/diagnostic.h"
#include "syntax/text/operation.h"
#include "syntax/text/relation.h"

typedef struct MpProgram MpProgram;
typedef struct MpExpression MpExpression;

typedef struct {
    MpRelation relation;
    MpSpan span;
} MpWrittenArrow;

/* A name or an index that stands outside a term, as in `y, z` or `x := t`. */
typedef struct {
    MpSpan span;
    MpKind sort;
    MpSymbol name; /* NULL for an index */
    guint32 primary, secondary;
    const MpExpression *value; /* after its :=, or NULL */
} MpListedSymbol;

/* All of a question but its term. */
typedef struct {
    MpOperation operation;
    guint32 depth; /* of a shift */
    MpListedSymbol substituted;

    /* The answer, unless that is a gap. The operation decides which of these it fills. */
    const MpExpression *term;
    GArray *listed; /* MpListedSymbol */
    bool says_none;
    MpVerdict verdict; /* of a match */
    char *error;       /* if it cannot be read: why, as a sentence. It then fills none of them. */
    MpSpan error_span;
    guint second_answer_line; /* of a further `answer:`, which is an error; or 0 */
} MpWrittenQuestion;

/* One link of a claim. A gap is one link, from the term before it to the term after it. A question
 * is one link too: its term is on the left, and `answer:` is its arrow. */
typedef struct {
    MpWrittenArrow arrow;
    guint line;                       /* of that */
    const MpExpression *left, *right; /* `right` is NULL in a question, and after a last gap */
    MpSpan gap;                       /* of the dots; empty if it is no gap */
    MpWrittenArrow after_gap;
    MpSymbol claim;                    /* the name, or NULL */
    const MpWrittenQuestion *question; /* or NULL */
    guint8 notation; /* MpNotationFlags that the right side or the answer must have */
    bool by_hand;    /* as its claim is */
    bool flawed;     /* its statement has an error, so its terms cannot be built */
    bool ends_eval;
    bool is_implied; /* nobody wrote it: it stands for a named claim that is one term */
} MpLink;

static inline bool mp_link_is_gap(const MpLink *link)
{
    return link->gap.end > 0;
}

/* t -> ... <- u */
static inline bool mp_link_is_join(const MpLink *link)
{
    return mp_link_is_gap(link) && !link->arrow.relation.backwards &&
           link->after_gap.relation.backwards;
}

/* The term that the arrow starts from, and the one that it points to. */
static inline const MpExpression *mp_link_source(const MpLink *link)
{
    return link->arrow.relation.backwards ? link->right : link->left;
}

static inline const MpExpression *mp_link_target(const MpLink *link)
{
    return link->arrow.relation.backwards ? link->left : link->right;
}

/* A definition that one of its terms uses and that is still a gap, or NULL. */
MpSymbol mp_link_awaits(const MpLink *link);
/* In nodes, with definitions expanded. */
guint32 mp_link_largest_term(const MpLink *link);

/* A claim that starts with `claim`, `conf`, `eval` or `question`. It has at least one link. */
typedef struct {
    MpSymbol name;
    MpSpan span;
    guint line;
    guint first_link, link_count;
    guint32 points; /* in hundredths */
    bool evaluates;
    guint8 notation; /* MpNotationFlags of its answer */
    bool by_hand;    /* the window gives no help with it */
    bool flawed;     /* its terms cannot be built; only in a program that has errors */
} MpNamedClaim;

/* What `%use` can name, as flags. */
typedef enum {
    MP_USE_LETTERS = 1 << 0,
    MP_USE_NUMERALS = 1 << 1,
    MP_USE_PRELUDE = 1 << 2,
    MP_USE_INDICES_FROM_0 = 1 << 3,
    MP_USE_ELSA = 1 << 4,
    MP_USE_EQUATIONS = 1 << 5,
} MpUse;

#define MP_USE_NAMES "equations, letters, numerals, prelude, indices-from-0, elsa"

/* Adds the flags of a list of names. Gives NULL, or else what is wrong with `option`. */
char *mp_uses_parse(const char *option, const char *names, guint *uses);

/* Reads valid UTF-8. It never fails: errors are among the diagnostics. Needs a deep stack. */
MpProgram *mp_program_read(const char *text);
/* As if it had those `%use` lines too. */
MpProgram *mp_program_read_using(const char *text, guint uses);
/* With the directives, declarations and definitions of a sheet, which has no errors. Of the text's
 * own, only the definitions of other names count, and those that the sheet leaves to it. */
MpProgram *mp_program_read_answers(const char *text, const MpProgram *sheet);
MpProgram *mp_program_ref(MpProgram *program);
void mp_program_unref(MpProgram *program);

/* These results are all borrowed. */
const char *mp_program_text(const MpProgram *program);
const MpDiagnostics *mp_program_diagnostics(const MpProgram *program);
bool mp_program_has_errors(const MpProgram *program);
bool mp_program_has_recursion(const MpProgram *program);
bool mp_program_makes_calls(const MpProgram *program); /* it has recursion or cases */
guint mp_program_term_count(const MpProgram *program);
const MpExpression *mp_program_term(const MpProgram *program, guint index);
const GArray *mp_program_links(const MpProgram *program);
const GArray *mp_program_named_claims(const MpProgram *program);
guint mp_program_uses(const MpProgram *program);
bool mp_program_is_elsa(const MpProgram *program);
bool mp_program_answers_sheet(const MpProgram *program);

/* Of a text that writes definitions which its sheet leaves open: that sheet, read with the text's
 * definitions in their place. Else NULL. Only one thread at a time may build terms of the two. */
MpProgram *mp_program_completed_sheet(const MpProgram *answers);
/* What that text wrote for such a definition, or NULL. */
const MpExpression *mp_program_written_definition(const MpProgram *answers, MpSymbol name);
/* The dots of the definition `name = ...`; empty if there is none. */
MpSpan mp_program_definition_gap(const MpProgram *program, MpSymbol name);

/* The last claim of that name, or NULL. */
const MpNamedClaim *mp_program_find_claim(const MpProgram *program, MpSymbol name);
const MpLink *mp_claim_link(const MpProgram *program, const MpNamedClaim *claim, guint index);

MpRules mp_program_rules(const MpProgram *program);
/* In place of what its text says, before any term is built. */
void mp_program_set_rules(MpProgram *program, MpRules rules);
/* Those of the program, unless the term has a `%slide` line that names others. */
MpRules mp_expression_rules(const MpProgram *program, const MpExpression *expression);

/* The last definition of that name, or NULL. */
const MpExpression *mp_program_definition(const MpProgram *program, const char *name);

/* Why there is nothing to reduce, or NULL if there is a term. */
const char *mp_program_lack_of_terms(const MpProgram *program);

MpSpan mp_expression_span(const MpExpression *expression);
guint mp_expression_line(const MpExpression *expression);
/* In nodes, with definitions expanded. */
guint32 mp_expression_size(const MpExpression *expression);
/* Whether it has cases or a `rec`. */
bool mp_expression_makes_calls(const MpExpression *expression);
bool mp_expression_is_indexed(const MpExpression *expression);

/* The MpNotationFlags that it is written in. A student's own definitions always count, and with
 * `throughout` so do those of the sheet and the prelude. */
guint mp_expression_notations(const MpExpression *expression, bool throughout);
/* Whether it has only what the λ-calculus has: no pattern, no hat and no secondary index. */
bool mp_expression_is_classic(const MpExpression *expression);

/* Whether it has no error and is within the limits. The terms and claims of a program without
 * errors are. */
bool mp_expression_fits(const MpExpression *expression);

/* The names that `free` declares, as a new enumeration for mp_program_build to extend. */
MpEnumeration *mp_program_enumeration(const MpProgram *program);

/* The term, with definitions and sugar expanded. It must be free of errors. */
MpTerm *mp_program_build(MpProgram *program, const MpExpression *expression, MpEnumeration *free);

/* The same, but each definition stays a free variable of its name. It must not make calls. */
MpTerm *mp_program_build_as_written(MpProgram *program, const MpExpression *expression,
                                    MpEnumeration *free);

/* The term with its own enumeration and, if asked for, the definitions that could show in it. */
MpLoadedTerm *mp_program_load(MpProgram *program, const MpExpression *expression,
                              bool with_definitions);

/* The same as a line of a claim, to be shown as it was written. It extends `free`, which the lines
 * share, and knows only the definitions that it names. */
MpLoadedTerm *mp_program_load_line(MpProgram *program, const MpExpression *expression,
                                   MpEnumeration *free);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpProgram, mp_program_unref)
