/* The words for things that the window and the command line both report. */
#pragma once

#include "core/engine/run.h"
#include "notation/loaded-term.h"

const char *mp_strategy_title(MpStrategy strategy);

/* As the edges of a graph show it. */
const char *mp_strategy_initials(MpStrategy strategy);

/* The name used in JSON. */
const char *mp_verdict_name(MpVerdict verdict);

/* "succeeds", "fails" or "waits". */
const char *mp_verdict_word(MpVerdict verdict);

/* Which of the size, depth, memory and work limits stopped the work, or NULL if none did. */
char *mp_limit_sentence(MpEnd end);

/* How a run ended. `last` is the term that it ended with, or NULL. */
char *mp_run_sentence(MpEnd end, MpCount count, const MpTerm *last);

/* How an exploration ended that left the graph with that many terms. */
char *mp_exploration_sentence(MpEnd end, guint32 terms, bool has_normal_form);

/* "7 terms · 8 steps" */
char *mp_graph_totals(guint32 terms, guint32 edges);

/* The first place where two terms of a loaded term differ, and how; or NULL if they are equal. */
char *mp_difference_sentence(const MpLoadedTerm *loaded, const MpTerm *expected,
                             const MpTerm *given, guint style);

/* A position, shortened in the middle if it is too long to read. */
char *mp_position_text(const MpTerm *term, MpPlace at);
