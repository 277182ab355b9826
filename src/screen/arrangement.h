/* Which parts of the window show, and where, for the task at hand and the room that there is. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* As the setting `arrangement` numbers them. */
typedef enum { MP_WRITING, MP_STEPPING, MP_EXPLORING } MpTask;

typedef struct {
    MpTask task;
    bool presenting, presents_graph, practising;
    bool withholds; /* the graph and the trace, which would answer the exercise on show */
    bool has_selected_edge;
    int width, height;
    guint terms_met;  /* by the graph */
    bool explains;    /* the inspector has a step or a call to tell of */
    int terms_height; /* that the term area wants */
} MpSituation;

typedef struct {
    bool shows_editor, editor_on_top;
    bool shows_board;   /* in place of the notes and the panes */
    bool shows_history; /* on the board, as its picture */
    bool shows_inspector, inspector_is_tab;
    bool shows_legend, shows_sheet;
    bool stacks_terms, shows_card;
    int note_lines; /* 0 hides the notes */
    int term_height;
    bool term_height_is_fixed; /* else the user's own choice comes first */
} MpArrangement;

MpArrangement mp_arrange(MpSituation situation);
