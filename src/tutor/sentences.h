/* The words for things that the window and the command line both report. */
#pragma once

#include "core/calls/call-order.h"
#include "core/confluence/residuals.h"
#include "core/engine/run.h"
#include "notation/loaded-term.h"

const char *mp_strategy_title(MpStrategy strategy);

const char *mp_call_order_title(MpCallOrder order);

/* The name used in JSON. */
const char *mp_verdict_name(MpVerdict verdict);

/* "succeeds", "fails" or "waits". */
const char *mp_verdict_word(MpVerdict verdict);

/* Which of the limits on size, depth, a trace, memory and work stopped the work, or NULL if none
 * did. */
char *mp_limit_sentence(MpEnd end);

/* "upd" or "upd, case 2"; NULL if it was written in no definition and is no case. */
char *mp_origin_text(MpOrigin origin);

/* What stands beside a line of a derivation. */
char *mp_call_reason(const MpCall *call);
char *mp_step_reason(const MpTerm *redex);

/* "9 steps", "3 steps in 2 rounds" or "2 calls (17 steps)". */
char *mp_count_phrase(MpCount count);
char *mp_steps_phrase(guint64 steps);
char *mp_calls_phrase(guint64 calls);

/* "normal form", or "no call left" if it still has redexes in a `rec` that nothing calls. */
const char *mp_final_term_word(const MpTerm *term);

/* How a run ended. `last` is the term that it ended with, or NULL. */
char *mp_run_sentence(MpEnd end, MpCount count, const MpTerm *last);

/* The equation, the branch or the arm that an abstraction stands for; or NULL if there is none. */
char *mp_written_as(const MpBinder *binder);

/* Which call no equation matched, and how many more there were; or NULL if there was none. */
char *mp_unmatched_sentence(MpUnmatched unmatched);

/* How an exploration ended that left the graph with that many terms. */
char *mp_exploration_sentence(MpEnd end, guint32 terms, guint normal_forms);

/* That this is not PPC, and why; NULL if it is. */
const char *mp_rules_sentence(MpRules rules);
const char *mp_other_ends_sentence(MpRules rules);
const char *mp_no_calls_sentence(void);
const char *mp_no_tiling_sentence(void);

/* Why mp_tiling_new gave nothing for traces of these lengths. */
char *mp_tiling_refusal(guint left, guint right);

/* How a redex was created, or NULL. */
const char *mp_creation_sentence(MpCreation creation);

/* "7 terms · 8 steps" */
char *mp_graph_totals(guint32 terms, guint32 edges);

/* A position, shortened in the middle if it is too long to read. */
char *mp_position_text(const MpTerm *term, MpPlace at);
