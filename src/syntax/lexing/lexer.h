/* Splits UTF-8 text into tokens. A lexer is a plain value: copy it to look ahead. */
#pragma once

#include "core/calculus/term.h"
#include "syntax/foreign/letters.h"
#include "syntax/text/relation.h"
#include "syntax/text/rewriting.h"

typedef enum {
    MP_TOKEN_END,
    MP_TOKEN_ERROR,
    MP_TOKEN_NAME,
    MP_TOKEN_INDEX,
    MP_TOKEN_WILDCARD,
    MP_TOKEN_LAMBDA,
    MP_TOKEN_INDEXED_LAMBDA, /* with its arity in `primary` */
    MP_TOKEN_LET,
    MP_TOKEN_LET_DEFINITION, /* what the parser makes of a `let` that has no `in` */
    MP_TOKEN_IN,
    MP_TOKEN_OPEN,
    MP_TOKEN_CLOSE,
    MP_TOKEN_OPEN_LIST,
    MP_TOKEN_CLOSE_LIST,
    MP_TOKEN_COMMA,
    MP_TOKEN_DOT,
    MP_TOKEN_BAR,
    MP_TOKEN_SEMICOLON,
    MP_TOKEN_DEFINES,
    MP_TOKEN_ARROW,         /* the plain one, which can also be a binder's dot */
    MP_TOKEN_RELATION,      /* any other arrow of a claim */
    MP_TOKEN_BINDING_ARROW, /* →_ before a binder list */
    MP_TOKEN_GAP,
    MP_TOKEN_HEADING,
    MP_TOKEN_ANSWER,    /* answer: */
    MP_TOKEN_DIRECTIVE, /* from a % that starts a line up to the end or a comment */

    /* Only in a program by equations. */
    MP_TOKEN_COLON,
    MP_TOKEN_IF,
    MP_TOKEN_THEN,
    MP_TOKEN_ELSE,
    MP_TOKEN_CASE,
    MP_TOKEN_OF,
} MpTokenKind;

typedef struct {
    MpTokenKind kind;
    MpSpan span;        /* in the text as it was written */
    guint32 offset;     /* in the text that the lexer reads */
    guint line, indent; /* of the line that it is on */
    bool starts_line;
    bool attached;              /* to the token before */
    bool starred;               /* a name followed by *, for an unrolled recursive definition */
    bool bare;                  /* a number with neither hat nor subscript */
    bool cornered;              /* a number in ⌜ ⌝, which is always a numeral */
    bool may_claim;             /* a plain =, which is a link where it cannot define */
    MpKind sort;                /* of a name or an index */
    MpRelation relation;        /* of an arrow */
    MpSymbol symbol;            /* of a name; the message of an error */
    const char *mend;           /* of an error, or NULL */
    guint32 primary, secondary; /* G_MAXUINT32 if too large */
} MpToken;

typedef struct {
    const char *text;
    const char *next;
    const MpRewriting *rewriting; /* that gave the text, or NULL */
    const MpLetters *letters;     /* NULL unless each letter is a name */
    bool numerals;                /* then digits stand together, except under a λ without a name */
    bool is_elsa, equations;
    bool borrowed; /* the text is not the program's, so its spans are empty */
    bool under_nameless;
    MpSpan false_arrow; /* the last ---> that stands where an arrow could, and starts a comment */
    guint last_line;    /* of the last token, or 0 */
    guint line, indent;
    bool at_line_start;
    MpTokenKind last_kind;
    bool names_alpha, names_beta; /* such a name has been read */
} MpLexer;

/* Reads the rewriting of the text, unless that is NULL. */
MpLexer mp_lexer(const char *text, const MpRewriting *rewriting);
MpToken mp_lexer_next(MpLexer *lexer);
