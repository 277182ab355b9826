/* A level is a way to look at a reduction: by single steps (step-level.c) or by calls
 * (call-level.c). What a user does at one go is a move, and every move is a list of real steps.
 *
 * Runs, joins, Back and Forward, the trace and the graph are each written once, over this
 * interface. Another level is one more file that fills it in, and one more name in level.c. */
#pragma once

#include "base/work.h"
#include "document/history/history.h"
#include "document/history/view.h"

typedef struct MpReading MpReading; /* reading.h */

struct MpLevel {
    const char *name; /* on the command line and in files */
    bool shows_calls; /* terms are shown without the workings of `rec` and of cases */

    /* Picking. The places of the moves that the view's strategy or order makes next. */
    GArray *(*pick)(const MpTerm *term, MpView view);
    /* A run of such moves. A level whose moves can be stepped over keeps it `within` a place. */
    MpRun *(*start_run)(const MpTerm *term, MpView view, MpPlace within, MpWatch *watch);
    /* The first breakpoint that the run's next move would meet. */
    MpStop (*stop_before)(MpRun *run, MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                          const MpWatch *watch);

    /* Firing. The places of the steps of the move at `at`; none if there is no such move. */
    GArray *(*plan)(const MpTerm *term, MpPlace at);
    /* Writes a step of a run into the trace: one of the two functions of recorder.h. */
    MpStepFunc record;

    /* Offering. About `most` MpOffer for a user to choose from. NULL if those are the redexes. */
    GArray *(*offer)(const MpTerm *term, MpView view, guint most);

    /* Expanding the level's graph. The ends are those of explore.h and search.h. */
    MpEnd (*expand)(MpGraph *graph, MpNodeId node, MpAllowance allowance, MpWatch *watch);
    MpEnd (*explore)(MpGraph *graph, MpAllowance allowance, MpWatch *watch);
    MpEnd (*search_join)(const MpTerm *const terms[2], MpAllowance allowance, MpWatch *watch,
                         GArray *const paths[2]);
    /* Sets a node's `redexes` to the number of its moves. NULL if every node has that already. */
    void (*count_moves)(MpGraph *graph, MpNodeId node);

    /* Reading the trace. `begin` makes the level's graph, and `read` brings the lines up to date.
     * Both are NULL if each step is a line. */
    void (*begin)(MpReading *reading);
    void (*read)(MpReading *reading);
    /* Makes the trace a shortest path to a node of the level's graph. */
    void (*take_shortest_path)(MpReading *reading, MpNodeId node);
    /* Adds and labels the paths that `search_join` found. Gives the node where they meet. */
    MpNodeId (*add_join)(MpReading *reading, const MpNodeId nodes[2], GArray *const paths[2]);

    /* Words. Why the move at `at` is what it is, as in "upd, case 2"; and "3 calls". */
    char *(*reason)(const MpTerm *term, MpPlace at);
    char *(*phrase)(guint64 moves);
    const char *arrow, *arrow_of_several;
    const char *counter, *run_from, *joined; /* untranslated */
};

/* NULL if no level has that name. */
const MpLevel *mp_level_named(const char *name);
