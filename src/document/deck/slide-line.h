/* Writing a term's `%slide` line from what the window shows of it. */
#pragma once

#include "document/history/term-history.h"
#include "syntax/deck/slides.h"

/* What the window knows, and the history does not. */
typedef struct {
    MpView view;
    MpExportSubject subject; /* a trace, a graph, a tiling or the tree of calls */
    MpNotation notation;
} MpOnShow;

/* The program's text with that line for one of its starts, in place of any that it has. NULL, with
 * an error, if it cannot have one.
 *
 * The window breaks a rule for the whole file. If the file has other terms, the rule moves from its
 * `%rules` line to the slide, and `moves_rule` is set. */
char *mp_text_with_slide(const MpProgram *program, guint start, MpTermHistory *history,
                         MpOnShow shown, bool *moves_rule, GError **error);

/* The text with these rules in force for a start: in its `%slide` line if that names rules, and
 * else for the whole file. `program` is NULL unless it was read from `text`. */
char *mp_text_with_rules_for(const char *text, const MpProgram *program, guint start,
                             MpRules rules);
