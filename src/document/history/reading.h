/* A history as one level reads it, and moving through it at that level.
 *
 * A term has one trace, and that is always of real steps. A level divides it into lines. Where the
 * steps of one of its moves follow one another, they are one line. Any other steps, such as those
 * that a user clicked at another level, are plain, and plain steps in a row are one line too. So by
 * calls, with a call of three steps and a call of two:
 *
 *     steps   1 2 3 | 4 5 | 6 7 | 8
 *     lines   call  |plain| call| the first step of an unfinished call
 *
 * By steps, every step is a plain line of its own.
 *
 * The functions that move change the trace. Get the reading from mp_term_history_read before each
 * of them, as that brings it up to date. */
#pragma once

#include "document/history/level.h"

typedef struct {
    guint32 end;       /* a position in the trace of steps */
    MpPlace at;        /* of the move, or MP_NONE for plain steps */
    guint32 moves;     /* how many of the lines up to this one are moves */
    guint32 unmatched; /* and how many of those are calls that nothing matched */
} MpTraceLine;

/* In the level's graph, a line of plain steps is an edge too, called a detour. Its `at` is this bit
 * and its index in `detours`. */
#define MP_DETOUR (1U << 29)

struct MpReading {
    const MpLevel *level;
    MpHistory *steps; /* borrowed */
    MpHistory
        *moves;    /* the level's graph, with a stride for each line; by steps, that is `steps` */
    GArray *lines; /* MpTraceLine; by steps, NULL */
    MpUnmatched unmatched; /* in all the lines */
    GArray *unfinished;    /* the MpPlace of all the steps of a move in which the trace ends */
    GPtrArray *detours;    /* for each, a GArray of the MpEdgeId of its steps */
    guint32 unchanged; /* how many steps at the start of the trace are those that were last read */
};

MpReading *mp_reading_new(const MpLevel *level, MpHistory *steps);
void mp_reading_free(MpReading *reading);

/* The line with that index, from 0. Its `end` is 0 if there is none. */
MpTraceLine mp_reading_line(const MpReading *reading, guint32 index);
/* The position at which the first `count` lines end. */
guint32 mp_reading_end_of(const MpReading *reading, guint32 count);
/* How many lines end at or before a position. */
guint32 mp_reading_lines_before(const MpReading *reading, guint32 position);

/* The moves and steps that lead to the current term. */
MpCount mp_reading_count(const MpReading *reading);

/* Whether the current term lies strictly inside a line, or in an unfinished move. */
bool mp_reading_is_inside(const MpReading *reading);
/* The level at which the current term is shown and clicked: inside a line, that is by steps. */
const MpLevel *mp_reading_shown_level(const MpReading *reading);

/* The `at` of the detour for these steps from a node of the level's graph. It takes a reference. */
MpPlace mp_reading_add_detour(MpReading *reading, MpNodeId from, GArray *edges);
/* The node of the graph of steps in which a detour ends. */
MpNodeId mp_reading_detour_end(const MpReading *reading, MpPlace at);

/* Makes the move at `at` of the shown level, if there is one. Gives MP_GOES_ON, or the limit that
 * forbids it. */
MpEnd mp_reading_fire(MpReading *reading, MpPlace at);

/* Goes on to the end of the move that the current term is inside. False if it is in none. */
bool mp_reading_finish_move(MpReading *reading);

/* One real step into the move at `at`, or further into the one that the current term is inside. */
MpEnd mp_reading_step_into(MpReading *reading, MpPlace at);

/* To the end of the line, or else of the group of lines, that the current term is inside. */
bool mp_reading_can_step_out(const MpReading *reading);
void mp_reading_step_out(MpReading *reading);

/* By a line, or a whole group of them such as a round; inside a line, by a step. */
void mp_reading_back(MpReading *reading);
void mp_reading_forward(MpReading *reading);

/* Towards a position, and on to the first term between lines. */
void mp_reading_seek_line(MpReading *reading, guint32 position);

/* To a node of the level's graph: along the trace if it is on it, or by a shortest path. */
void mp_reading_go_to(MpReading *reading, MpNodeId node);
