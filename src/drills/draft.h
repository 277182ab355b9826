/* A drill while it is being made, and putting it into words. */
#pragma once

#include "drills/dice.h"
#include "drills/drills.h"

struct MpDrill {
    char *name;
    MpDice dice;
    guint variant;        /* chooses among a kind's traps; it stays while drafts are thrown away */
    MpLoadedTerm *loaded; /* only for the names of the free symbols */

    const MpSlip *trap;
    char *exercise; /* with its dots */
    char *answer;
    MpProse *prose;
};

/* Takes over `named`, and gives its translation. */
MpTerm *mp_draft_translate(MpDrill *drill, MpNamed *named);

/* `style` is MP_PRINT_NAMED or MP_PRINT_INDEXED. */
char *mp_draft_text(const MpDrill *drill, const MpTerm *term, guint style);
MpPiece mp_draft_piece(const MpDrill *drill, const MpTerm *term, guint style);

/* Sets the exercise to `question NAME: OPERATION TERM`. */
void mp_draft_ask(MpDrill *drill, const char *operation, const MpTerm *term, guint style);

/* Sets it to `claim NAME: FROM -> ...`, or to a join if `to` is not NULL. */
void mp_draft_ask_steps(MpDrill *drill, const MpTerm *from, const MpTerm *to, guint style);

/* Sets the prose to a formula, in which {1} and {2} stand for the pieces, and the rest is
 * signs. It takes the pieces over. */
void mp_draft_show(MpDrill *drill, const char *instruction, const char *formula,
                   const MpPiece *pieces, guint count);

/* Adds to the prose which symbol each free index stands for. */
void mp_draft_show_legend(MpDrill *drill);
