#include "document/history/current-term.h"

#include "core/calculus/step.h"
#include "core/engine/paths.h"
#include "notation/print.h"

/* These bound all that the UI thread does with a term. */
enum {
    SHOWN_PARTS = 1500,
    DESCRIBED_PARTS = 50000,
    MOST_PICKS = 300,
    MOST_COPIES = 64,
    MOST_IN_LEGEND = 12
};

/* Past this, going over the last step again would delay every click. */
enum { LARGEST_FOLLOWED = 200000 };

MpMoment *mp_moment_new(const MpHistory *history, MpView view, GHashTable *toggles)
{
    MpMoment *moment = g_atomic_rc_box_new(MpMoment);
    const MpGraph *graph = history->graph;
    MpOutlineOptions outlining = {.budget = SHOWN_PARTS,
                                  .abbreviates = view.abbreviates,
                                  .folds_above = MP_SMALL_TERM,
                                  .toggles = toggles};
    g_autoptr(MpOutline) whole = mp_outline_new(history->problem, history->term,
                                                &(MpOutlineOptions){.budget = DESCRIBED_PARTS});

    *moment = (MpMoment){
        .problem = mp_problem_ref(history->problem),
        .term = mp_term_ref(history->term),
        .outline = mp_outline_new(history->problem, history->term, &outlining),
        .texts = {mp_outline_text(whole, MP_PRINT_NAMED), mp_outline_text(whole, MP_PRINT_INDEXED)},
        .legend = mp_enumeration_legend(history->problem->free, MOST_IN_LEGEND, true),
        .free_names = mp_enumeration_legend(history->problem->free, MOST_IN_LEGEND, false),
        .picks = mp_places_new(),

        .fired = MP_NONE,
        .position = history->position,
        .length = history->trace->len,
        .node = mp_history_node(history),
        .total_terms = graph->node_count,
        .total_edges = graph->edge_count,
        .complete = mp_graph_is_complete(graph),
        .has_normal_form = mp_graph_normal_form(graph) != MP_NONE,
    };
    for (guint32 part = 0; part < moment->outline->count; part++)
        moment->waiting += moment->outline->parts[part].term->verdict == MP_WAIT;
    mp_strategy_pick(view.strategy, history->term, 0, moment->picks);
    g_array_set_size(moment->picks, MIN(moment->picks->len, MOST_PICKS));
    if (history->position && history->term->size <= LARGEST_FOLLOWED) {
        moment->previous = mp_history_term_at(history, history->position - 1);
        moment->fired = graph->edges[mp_history_stride(history, history->position - 1)->edge].at;
        moment->copies =
            mp_contraction_copies(mp_term_at(moment->previous, moment->fired), MOST_COPIES);
    }
    return moment;
}

MpMoment *mp_moment_ref(const MpMoment *moment)
{
    return g_atomic_rc_box_acquire((MpMoment *)moment);
}

static void clear(gpointer data)
{
    MpMoment *moment = data;

    mp_problem_unref(moment->problem);
    mp_term_unref(moment->term);
    mp_outline_unref(moment->outline);
    g_free(moment->texts[0]);
    g_free(moment->texts[1]);
    g_free(moment->legend);
    g_free(moment->free_names);
    g_array_unref(moment->picks);
    mp_term_unref(moment->previous);
    g_clear_pointer(&moment->copies, g_array_unref);
    g_free(moment->report.message);
    g_clear_pointer(&moment->report.detail, mp_prose_unref);
}

void mp_moment_unref(MpMoment *moment)
{
    g_atomic_rc_box_release_full(moment, clear);
}
