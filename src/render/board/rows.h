/* Setting one line of a derivation as a row of the board: its arrow, its terms and its reason. */
#pragma once

#include "render/board/heading.h"

/* What all the rows of a slide have in common. Lengths are in the units of the board's room. */
typedef struct {
    double size, word_size; /* of terms and of reasons */
    bool stacks;            /* the notations, one over the other */
    bool has_reasons;       /* it keeps room for them */
    bool reasons_above;     /* on a line of their own, after the arrow */
    bool breaks;            /* a term may take several lines */
    double gap;             /* between rows */
    double arrow_x, term_x[2], term_width[2], reason_x, reason_width;
    guint lanes;       /* 1 if the rows go down; else how many stand side by side */
    double lane_width; /* from each of those to the next */
    bool is_lasting; /* it was chosen for all the lines, and not only for those near the live one */
    guint32 most_parts; /* in the lines that it was chosen for */
} MpBoardFit;

typedef struct {
    const MpBoardLine *line;
    MpPlacedTerm terms[2]; /* by column; it owns the typesets */
    MpPlacedFlow reason;
    double shift;                 /* to the right, into its lane */
    double top, bottom, baseline; /* the baseline is the arrow's */
    bool is_too_wide;             /* for the fit */
} MpBoardRow;

/* Keeps the terms that it has set without breaking them, as those serve every size. */
typedef struct {
    const MpBoardContent *content;
    MpTypeset **unbroken;
} MpRowSetter;

MpRowSetter mp_row_setter(const MpBoardContent *content);
void mp_row_setter_clear(MpRowSetter *setter);

/* Borrowed. An earlier line is quieter than the live one: it has no arrows, and one frame. */
const MpTypeset *mp_unbroken_term(MpRowSetter *setter, guint line, guint column, bool is_live);

/* Any outline, as the live line would have it in that column. */
MpTypeset *mp_live_term(const MpBoardContent *content, const MpBoardFit *fit,
                        const MpOutline *outline, guint column);

/* The one for the notations that show; borrowed, or NULL. */
MpProse *mp_board_reason(const MpBoardContent *content, const MpBoardLine *line);

/* With its top at 0. */
MpBoardRow mp_set_board_row(MpRowSetter *setter, const MpBoardFit *fit, guint line, bool is_live);
void mp_board_row_move(MpBoardRow *row, MpPoint by);
void mp_board_row_clear(MpBoardRow *row);

static inline MpRect mp_placed_term_rect(MpPlacedTerm term)
{
    return (MpRect){term.corner.x, term.corner.y, term.typeset->width * term.size,
                    term.typeset->height * term.size};
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpRowSetter, mp_row_setter_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpBoardRow, mp_board_row_clear)
