/* All that the window shows of the current term, worked out off the UI thread. Immutable. */
#pragma once

#include "document/board/lines.h"
#include "document/history/term-history.h"
#include "document/history/view.h"
#include "homework/starts.h"
#include "notation/move.h"
#include "tutor/narrate-call.h"

/* What a command has to say. */
typedef struct {
    MpEnd end;       /* of long work, else MP_GOES_ON */
    char *message;   /* or NULL */
    MpProse *detail; /* or NULL */
    bool can_continue;
    bool ran; /* the work counted steps, not terms */
} MpReport;

typedef struct {
    guint32 serial;   /* changes with the term */
    guint32 revision; /* changes with the graphs of the file, but not while presenting */
    guint term_index;
    bool has_steps; /* some term has steps that its text does not hold */
    MpLoadedTerm *loaded;
    MpTerm *term;
    MpOutline *outline;
    MpWithheld withheld;
    char *texts[2];       /* canonical ASCII, named and indexed */
    char *shown_texts[2]; /* the same of the outline, for a screen reader */
    char *legend, *free_names;
    GArray *picks;   /* MpPlace that the strategy fires, or the order calls, next */
    guint32 waiting; /* among what is shown */
    guint32 choices; /* the redexes of the term, or the calls that are shown */

    /* The step or call that led here, unless the term is huge. */
    MpTerm *previous; /* or NULL */
    MpPlace fired;
    bool fired_call;

    /* Either may be NULL. `arrival` is how the term on show became this one, by a move or by
     * undoing one; `move` is the one that leads here, to be played again. */
    MpMove *arrival, *move;

    MpBoardLines *board; /* while the view presents; else NULL */

    guint trackers; /* a bit for each redex that is followed */
    guint32 residuals[MP_MOST_TRACKERS];

    guint32 position, length; /* in steps */

    /* The outline is at this level too, unless the term lies inside a line (reading.h). */
    const MpLevel *level;
    bool can_step_out;
    guint32 line;                     /* how many lines end at or before the term */
    MpCount count;                    /* the moves and steps that lead to it */
    guint32 step_in_line, line_steps; /* 0 between lines */
    bool is_in_move;                  /* that line is a call, and not plain steps */
    char *entered;                    /* the reason of the call that the term is inside, or NULL */

    /* By calls, between lines: the place of the next call or MP_NONE, and where it was written. */
    MpPlace next_call;
    MpExplained next_written;
    MpProse *card; /* of the call that is next or under way, or else of the last one; or NULL */

    /* Of the graph at that level. */
    MpNodeId node;
    guint32 total_terms, total_edges;
    bool complete, has_normal_form;

    bool has_tiling;
    guint32 tiles, closed_tiles;
    MpReport report;
} MpCurrentTerm;

/* A term as the panes show it, with whatever else `options` asks for. */
MpOutline *mp_pane_outline(const MpLoadedTerm *loaded, const MpTerm *term, MpView view,
                           MpOutlineOptions options);

/* `toggles` are as in MpOutlineOptions. The caller fills in the first four fields, the moves and
 * the report. */
MpCurrentTerm *mp_current_term_new(MpTermHistory *history, MpView view, GHashTable *toggles);
/* Takes out what would give an answer away, before anybody else has seen it. */
void mp_current_term_withhold(MpCurrentTerm *current, MpWithheld withheld);
MpCurrentTerm *mp_current_term_ref(const MpCurrentTerm *current);
void mp_current_term_unref(MpCurrentTerm *current);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpCurrentTerm, mp_current_term_unref)
