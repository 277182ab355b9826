/* The lines of a derivation that a board shows or has to keep room for: a few up to the live one,
 * and a few that the next presses will bring. Immutable once they are given out. */
#pragma once

#include "document/board/brief.h"

/* Of the link that leads to a line of a claim. While it is withheld, its sign and the line's reason
 * have their room but do not show. */
typedef enum {
    MP_UNJUDGED,
    MP_JUDGEMENT_WITHHELD,
    MP_JUDGED_RIGHT,
    MP_JUDGED_WRONG
} MpLineJudgement;

/* It owns its outline, its prose and its array. */
typedef struct {
    MpOutline *outline;
    const char *arrow; /* that leads to it, static or interned; NULL in the first of a derivation */
    MpProse *reason;   /* or NULL */
    MpProse *reason_alone[2]; /* where only names, or only indices, show; or NULL for `reason` */
    MpProse *card; /* the called definition, which stands beside it while it is live; or NULL */
    MpLineJudgement judgement;
    MpPlace fired;     /* by the next line; or MP_NONE */
    GArray *fired_too; /* the other MpPlace of that round; or NULL */
    guint32 position;  /* in the trace, for a click to go back to; or MP_NONE */
} MpBoardLine;

typedef struct {
    GArray *lines; /* MpBoardLine */
    guint live;    /* the last line that shows. Those after it only have a say in the size. */
    bool is_claim; /* then a reason is a whole objection, which comes without warning */
} MpBoardLines;

/* With no lines yet. */
MpBoardLines *mp_board_lines_new(void);
MpBoardLines *mp_board_lines_ref(const MpBoardLines *lines);
void mp_board_lines_unref(MpBoardLines *lines);

static inline MpBoardLine *mp_board_line(const MpBoardLines *lines, guint index)
{
    return &g_array_index(lines->lines, MpBoardLine, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpBoardLines, mp_board_lines_unref)
