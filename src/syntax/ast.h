/* What the phases of reading share. parser.c makes the tree, desugar.c takes the sugar out of it,
 * resolve.c ties its names to their meanings, and build.c turns it into terms. */
#pragma once

#include "syntax/program.h"

typedef enum {
    MP_AST_NAME,
    MP_AST_INDEX,
    MP_AST_APPLICATION,
    MP_AST_ABSTRACTION,

    /* Sugar, which only the parser and desugar.c see. */
    MP_AST_LET,   /* the binder, the value and the body */
    MP_AST_REC,   /* the abstraction that binds the name */
    MP_AST_CASES, /* the first case, and the rest */
    MP_AST_NUMERAL,

    /* The sugar of `%use equations`. */
    MP_AST_NIL,
    MP_AST_CONS,
    MP_AST_PAIR,
    MP_AST_IF,        /* the condition, and the branches */
    MP_AST_BRANCHES,  /* those of an `if` */
    MP_AST_MATCH,     /* of `case t of`: t, and the arms as cases */
    MP_AST_ARM,       /* or an equation: the pattern and the body; its binder lists nothing yet */
    MP_AST_FUNCTION,  /* the equations as cases, in its second child */
    MP_AST_ARGUMENTS, /* what the parameters of an equation are applied to */

    /* A closed term that is made only when it is needed. */
    MP_AST_CONSTANT,
    /* Likewise, the constructor S applied to Z as often as `primary` says. */
    MP_AST_NUMBER,

    /* Resolving leaves a name or an index as it is if it is free, else makes it one of these. */
    MP_AST_BOUND,
    MP_AST_DEFINED,
} MpAstKind;

/* How what is written can refer to an abstraction. */
typedef enum {
    MP_BINDS_NAMES,
    MP_BINDS_INDICES,
    MP_BINDS_RECURSION, /* by its name, in a term of either kind; no index counts it */
    MP_BINDS_UNSEEN,    /* not at all: desugar.c made it, and has tied its variables to it */
    MP_BINDS_NOTHING,   /* the same, for any but the λx of cases */
} MpBinderStyle;

typedef struct {
    guint32 size, depth;
} MpMeasure;

typedef struct MpAst MpAst;
typedef struct MpAbbreviation MpAbbreviation;

struct MpAst {
    guint8 kind;  /* MpAstKind */
    guint8 sort;  /* MpKind, of a name or an index */
    guint8 style; /* MpBinderStyle, of an abstraction */
    bool starred : 1;
    bool is_wildcard : 1; /* an index that was written _ */
    bool is_bare : 1;     /* an index with neither hat nor subscript */
    bool is_unused : 1;   /* an abstraction whose body lacks its first symbol */
    bool is_let : 1;      /* an abstraction that `let` stands for */
    bool is_case : 1;     /* it stands before a bar, so mp_as_case applies to its term */
    bool is_raised : 1;   /* a matchable that is written like a power, as in f^n */
    bool is_implied : 1;  /* a constructor that sugar stands for, which no binder captures */
    MpSpan span;          /* of its first token */
    guint32 end;          /* of its last one, if it is a case */
    union {
        MpSymbol symbol;
        guint32 primary;
        const MpAst *bound_by;
        MpAbbreviation *abbreviation;
        const MpBinder *binder; /* of a `let` too; of cases, for its origin, or NULL */
    };
    union {
        guint32 secondary;
        MpSymbol written_as; /* of a definition, which may be an alias of `abbreviation` */
        MpTerm *(*make)(guint32 primary); /* a constant */
        MpAst *child[2];                  /* the pattern of the λ shorthand is NULL */
    };
    union {
        guint32 level[2];  /* of an abstraction being built: by sort, the binders round it */
        MpMeasure measure; /* of a constant */
    };
};

static inline bool mp_ast_has_children(const MpAst *node)
{
    return node->kind == MP_AST_APPLICATION || node->kind == MP_AST_ABSTRACTION;
}

static inline bool mp_ast_is_unseen_binder(const MpAst *node)
{
    return node->kind == MP_AST_ABSTRACTION && node->style == MP_BINDS_UNSEEN;
}

/* Whether it binds something, if it stands in the pattern of an equation or an arm. */
static inline bool mp_ast_is_pattern_variable(const MpAst *node)
{
    return node->is_wildcard || (node->kind == MP_AST_NAME && node->sort == MP_VARIABLE &&
                                 !node->starred && !mp_is_capitalised(node->symbol));
}

/* A term as written, with what resolving found out. Sizes count definitions expanded. */
struct MpExpression {
    MpAst *root; /* NULL after an error */
    MpSpan span;
    guint line;
    guint visible_definitions;
    gsize first_node; /* the number of the first that was made for it */
    guint32 size, depth;
    bool has_free_names, has_free_indices;
    bool indexed, is_definition;
    bool has_equations;   /* it is written in that notation, which the prelude is not */
    bool makes_calls;     /* it has cases or a `rec` */
    bool spells_indices;  /* it has a binder without names, or an index that is not bare */
    bool spells_patterns; /* it has a pattern, a hat or a secondary index */
    guint8 notations, notations_throughout; /* see mp_expression_notations */
    MpSymbol awaits;                        /* a definition that it uses and that is still a gap */
    bool flawed;                            /* it has an error, or uses a definition that has */
    bool has_own_rules;                     /* from its `%slide` line */
    MpRules rules;
};

struct MpAbbreviation {
    MpSymbol name;
    MpSpan name_span;
    bool recursive;
    bool is_group;    /* nobody wrote it: it holds functions that call each other */
    bool is_ready;    /* it needs no resolving: it is a gap, or what a student wrote for one */
    bool overruled;   /* by the sheet that the text answers */
    bool is_students; /* it stands in a text that answers a sheet */
    bool is_gap;      /* `name = ...`; until it is written, it stands for a free variable */
    GArray *cases;    /* MpSpan, in the order written; or NULL */
    MpExpression expression;

    /* The last expansion. A closed one serves everywhere, an open one at the same depth of a term.
     */
    MpTerm *built;
    MpRules built_by;
    guint built_for, visited_for;
    guint32 built_under[2];
    bool built_missing; /* it has a free symbol for which there was no number */
};

struct MpProgram {
    char *text;
    MpDiagnostics diagnostics;
    MpEnumeration *declared;
    guint32 end_of_declarations; /* in the text, of the last `free` statement; or 0 */
    GPtrArray *abbreviations;    /* MpAbbreviation */
    guint borrowed;   /* how many of those, the first, come from the prelude or from a sheet */
    GPtrArray *terms; /* MpExpression */
    bool has_recursion, has_cases;
    MpRules rules;
    guint uses; /* MpUse */
    bool by_hand;
    guint32 warned_up_to; /* of comments; looking ahead meets them twice */
    bool is_elsa;
    bool answers_sheet;
    GArray *links;        /* MpLink */
    GArray *named;        /* MpNamedClaim */
    GPtrArray *claimed;   /* MpExpression, the ends of the links */
    GPtrArray *questions; /* MpWrittenQuestion */

    /* Of a text that answers a sheet with definitions to write. */
    GHashTable *written;    /* MpSymbol → its MpAbbreviation for one of those */
    GPtrArray *completions; /* MpProgram: the sheet, read with those so far; the last has all */
    GArray *slides;         /* MpSlide */
    bool has_prepared_slides, has_later_notes;

    GPtrArray *blocks; /* of MpAst */
    gsize node_count;
    guint binder_count;
    guint32 widest_binder, most_symbols; /* that a binder has, and may have */
    GMutex building;                     /* building writes in the tree */
};

/* A program with that text, of which nothing is read yet. `sheet` may be NULL. */
MpProgram *mp_program_new(const char *text, guint uses, const MpProgram *sheet);

/* Whether the name is free in it. A large or flawed expression is not searched: then the first is
 * false, and the second true. */
bool mp_expression_has_free(const MpExpression *expression, MpSymbol name);
bool mp_expression_may_have_free(const MpExpression *expression, MpSymbol name);

/* A zeroed node that lives as long as the program. */
MpAst *mp_ast_new(MpProgram *program, MpAstKind kind, MpSpan span);

/* One with two children; NULL if either is, as after an error. */
MpAst *mp_ast_pair(MpProgram *program, MpAstKind kind, MpSpan span, MpAst *first, MpAst *second);

/* The MpAst of a list that is not empty, with bars between them. */
MpAst *mp_ast_cases(MpProgram *program, const GPtrArray *arms);

/* The nodes in the order in which they were made, up to `node_count`. */
MpAst *mp_ast_numbered(const MpProgram *program, gsize number);
