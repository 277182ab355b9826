/* Pictures of terms that never reach a normal form, such as Y k.
 *
 * Such a picture would grow until some limit, long after anyone could use it. So only its beginning
 * is drawn, unless the user says where to stop. Whether a term ends cannot be decided: it is taken
 * to be endless if about a second's work, on a copy, finds no end. That work is counted and not
 * timed, so the picture is the same on any machine. */
#pragma once

#include "document/debugger/export-content.h"
#include "document/history/running.h"

/* The most that is drawn: lines after the first of a trace, and terms of a graph. */
enum { MP_ENDLESS_LINES = 20, MP_ENDLESS_TERMS = 20 };

bool mp_run_seems_endless(const MpTerm *term, MpView view);
bool mp_graph_seems_endless(const MpLoadedTerm *loaded, MpView view);

/* Runs as far as a picture needs that leaves out `skipped` lines, or for `most_moves`. */
MpOutcome mp_run_beginning(MpTermHistory *history, MpView view, guint64 skipped, guint64 most_moves,
                           MpWatch *watch);

/* The terms nearest to the start, explored afresh. */
MpSubgraph *mp_graph_beginning(const MpLoadedTerm *loaded, MpView view);

/* For new content, not yet shared, from a history that a user made. A trace or a graph of a size
 * that can be made by hand is left whole, since its user chose where it stops. */
void mp_export_content_cut_if_endless(MpExportContent *content, MpTermHistory *history,
                                      MpView view);
