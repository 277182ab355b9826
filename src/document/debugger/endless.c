#include "document/debugger/endless.h"

#include "document/debugger/derived-graphs.h"

/* How far the copy is followed, if its work lasts. */
enum { PROBED_MOVES = 200000, PROBED_TERMS = 30000 };

enum { LINES_BY_HAND = 100, TERMS_BY_HAND = 200 };

/* In nodes. A beginning stops where its terms have outgrown this, and twice the first term. */
enum { LARGE_TERM = 5000 };

static bool has_outgrown(const MpTerm *term, const MpLoadedTerm *loaded)
{
    return term->size > LARGE_TERM && term->size / 2 > loaded->term->size;
}

static MpEnd probe_run(const MpTerm *term, MpView view)
{
    MpWatch watch = {.work_done = &mp_work_done, .work_until = mp_work_done + mp_allowance(0).work};
    g_autoptr(MpRun) run = view.level->start_run(term, view, 0, &watch);

    return mp_run_to_end(run, PROBED_MOVES);
}

bool mp_run_seems_endless(const MpTerm *term, MpView view)
{
    return probe_run(term, view) != MP_END_DONE;
}

static bool meets_ever_new_terms(const MpTerm *term, MpView view)
{
    MpEnd end = probe_run(term, view);

    return end != MP_END_DONE && end != MP_END_CYCLE;
}

/* One long path settles it far sooner than exploring does. An innermost run finds such a path also
 * in an argument that other strategies throw away. */
bool mp_graph_seems_endless(const MpLoadedTerm *loaded, MpView view)
{
    g_autoptr(MpTermHistory) copy = mp_term_history_new(loaded);
    MpView innermost = view;

    innermost.strategy = MP_LEFTMOST_INNERMOST;
    innermost.order = MP_ARGUMENTS_FIRST;
    return meets_ever_new_terms(loaded->term, view) ||
           meets_ever_new_terms(loaded->term, innermost) ||
           mp_reading_explore(mp_term_history_read(copy, view.level), PROBED_TERMS, NULL) !=
               MP_END_DONE;
}

MpOutcome mp_run_beginning(MpTermHistory *history, MpView view, guint64 skipped, guint64 most_moves,
                           MpWatch *watch)
{
    MpRunRequest one_move = {
        .view = view, .most_moves = 1, .most_steps = G_MAXUINT64, .resumes = true};
    const MpHistory *steps = history->steps;

    for (;;) {
        MpOutcome outcome = mp_term_history_run(history, one_move, watch);
        guint64 lines = mp_count_shown(outcome.count);
        bool is_enough = lines >= skipped + MP_ENDLESS_LINES ||
                         (lines > skipped && has_outgrown(steps->term, steps->loaded));

        if (outcome.end != MP_END_STEP_LIMIT || is_enough || --most_moves == 0)
            return outcome;
    }
}

/* It explores a term at a time, as the terms after a large one may be far larger. */
static guint32 count_first_terms(const MpLoadedTerm *loaded, const MpLevel *level)
{
    g_autoptr(MpTermHistory) copy = mp_term_history_new(loaded);
    MpReading *reading = mp_term_history_read(copy, level);
    MpGraph *graph = reading->moves->graph;

    for (guint32 count = 1; count < MP_ENDLESS_TERMS; count++) {
        mp_reading_explore(reading, count + 1, NULL);
        if (graph->node_count <= count || has_outgrown(mp_graph_term(graph, count), loaded))
            return count;
    }
    return MP_ENDLESS_TERMS;
}

MpSubgraph *mp_graph_beginning(const MpLoadedTerm *loaded, MpView view)
{
    g_autoptr(MpTermHistory) copy = mp_term_history_new(loaded);

    mp_reading_explore(mp_term_history_read(copy, view.level),
                       count_first_terms(loaded, view.level), NULL);
    return mp_subgraph_for_view(copy, view, false, MP_ENDLESS_TERMS);
}

static bool is_explored(const MpReading *reading)
{
    MpGraph *graph = reading->moves->graph;

    /* What is left to explore is most likely among the last terms found. */
    for (MpNodeId node = graph->node_count; node-- > 0;) {
        if (reading->level->count_moves)
            reading->level->count_moves(graph, node);
        if (graph->nodes[node].fired < graph->nodes[node].redexes)
            return false;
    }
    return true;
}

static bool has_outgrown_term(const MpSubgraph *subgraph)
{
    for (guint32 node = 0; node < subgraph->node_count; node++)
        if (has_outgrown(subgraph->nodes[node].term, subgraph->loaded))
            return true;
    return false;
}

void mp_export_content_cut_if_endless(MpExportContent *content, MpTermHistory *history, MpView view)
{
    const MpSubgraph *subgraph = content->subgraph;
    bool is_long =
        content->stretches->len > LINES_BY_HAND || has_outgrown(content->term, content->loaded);

    content->trace_is_endless = is_long && mp_run_seems_endless(content->term, view);
    if (!subgraph)
        return;

    bool is_large = subgraph->node_count > TERMS_BY_HAND ||
                    (content->trace_is_endless && has_outgrown_term(subgraph));
    content->graph_is_endless =
        is_large && !is_explored(mp_term_history_read(history, view.level)) &&
        (content->trace_is_endless || mp_graph_seems_endless(content->loaded, view));
    if (content->graph_is_endless) {
        mp_subgraph_unref(content->subgraph);
        content->subgraph = mp_graph_beginning(content->loaded, view);
    }
}
