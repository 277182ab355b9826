/* A slide as it stands after some press: all that a board draws of it, in the window and in an
 * exported lecture. Immutable once it is given out. */
#pragma once

#include "document/board/lines.h"
#include "document/history/view.h"
#include "syntax/deck/slides.h"

typedef struct {
    guint index, count; /* in the deck, from 0 */
    MpSlideKind kind;
    MpExportSubject subject; /* what is shown of a term; else 0 */
    MpView view;             /* under which it is shown */
    bool has_notation;       /* else the viewer chooses */
    MpNotation notation;

    /* Any of these may be NULL. */
    MpProse *title, *note;
    MpProse *aside; /* an explanation, or the tree of calls */
    char *counter;  /* "2 of 7" */
    char *warning;  /* of a broken rule, or that the slide is not as it was prepared */
    char *legend;   /* of the free indices; empty while there are none */
    MpBoardLines *lines;

    bool is_picture_alone; /* its graph or tiling needs no derivation beside it */
    bool is_finished;      /* the next press leaves it */
    bool has_lost_plan;    /* its `%slide` line asks for what the term does not have */
    int leaves_deck;       /* a press went past the last slide, 1, or the first, −1 */
} MpShownSlide;

/* With nothing on it. */
MpShownSlide *mp_shown_slide_new(void);
MpShownSlide *mp_shown_slide_ref(const MpShownSlide *slide);
void mp_shown_slide_unref(MpShownSlide *slide);

/* Gives the view the level, the strategy and the trees of the slide with that index. In a file with
 * no `%slide` line, the last two stay the viewer's. */
void mp_view_suit_slide(MpView *view, const MpProgram *program, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpShownSlide, mp_shown_slide_unref)
