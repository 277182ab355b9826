/* Sentences with terms in them, for the terminal to print and the window to typeset. */
#pragma once

#include "notation/outline.h"

typedef enum { MP_PIECE_WORDS, MP_PIECE_SIGNS, MP_PIECE_SYMBOL, MP_PIECE_TERM } MpPieceKind;

typedef struct {
    MpPieceKind kind;
    char *text; /* of words, signs or a symbol */
    MpKind sort;
    bool raised; /* signs or a symbol, set as a superscript */
    bool leads;  /* no row ends with it: it goes with the term that follows */
    MpOutline *outline;
    guint style;        /* MpPrint flags */
    bool has_arrows;    /* the term has its binders' colours and arrows */
    GArray *highlights; /* MpPlace in the term, to stand out; or NULL */
} MpPiece;

typedef enum {
    MP_LINE_HEADING,
    MP_LINE_FORMULA,
    MP_LINE_NOTE,
    MP_LINE_GOOD,
    MP_LINE_BAD
} MpLineKind;

typedef struct {
    MpLineKind kind;
    guint indent;
    guint key;        /* 1 + the number of the colour that it stands for in a picture, or 0 */
    GArray *pieces;   /* MpPiece */
    MpPlace about[2]; /* the parts of pattern and argument that it speaks of, or MP_NONE */
    bool is_item;     /* of a list: its first piece is the bullet, and hangs in the margin */
} MpLine;

/* Immutable once written. */
typedef struct {
    char *title;
    GArray *lines;   /* MpLine */
    bool is_tree;    /* each line is a node, and its indent is its depth */
    bool is_spaced;  /* each line is a paragraph, set apart from the last */
    bool is_centred; /* each row, under the widest */
} MpProse;

/* Takes over the title. */
MpProse *mp_prose_new(char *title);
MpProse *mp_prose_ref(MpProse *prose);
void mp_prose_unref(MpProse *prose);

/* Starts a line; the result is valid until the next one. */
MpLine *mp_prose_line(MpProse *prose, MpLineKind kind, guint indent);

/* Puts a line of one piece, which it takes over, before all else. */
void mp_prose_prepend(MpProse *prose, MpLineKind kind, MpPiece piece);

/* Takes over the piece. */
void mp_line_add(MpLine *line, MpPiece piece);

/* Appends a translated sentence in which {1}, {2}… stand for the pieces, which it takes over. */
void mp_line_say(MpLine *line, const char *sentence, const MpPiece *pieces, guint count);

MpPiece mp_piece_copy(MpPiece piece);
MpPiece mp_piece_words(const char *format, ...) G_GNUC_PRINTF(1, 2);
MpPiece mp_piece_signs(const char *signs);
MpPiece mp_piece_symbol(MpKind sort, MpSymbol symbol);

/* Takes over the outline. */
MpPiece mp_piece_term(MpOutline *outline, guint style);

/* Plain Unicode text, a line each, without the title. A highlight stands in ⟨ ⟩. */
char *mp_prose_text(const MpProse *prose);

/* The same on one line. */
char *mp_prose_sentence(const MpProse *prose);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpProse, mp_prose_unref)
