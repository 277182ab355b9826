#include "document/debugger/current-term.h"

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

MpCurrentTerm *mp_current_term_new(const MpHistory *history, MpView view, GHashTable *toggles)
{
    MpCurrentTerm *current = g_atomic_rc_box_new(MpCurrentTerm);
    const MpGraph *graph = history->graph;
    MpOutlineOptions outlining = {.budget = SHOWN_PARTS,
                                  .abbreviates = view.abbreviates,
                                  .folds_above = MP_SMALL_TERM,
                                  .toggles = toggles};
    g_autoptr(MpOutline) whole = mp_outline_new(history->loaded, history->term,
                                                &(MpOutlineOptions){.budget = DESCRIBED_PARTS});

    *current = (MpCurrentTerm){
        .loaded = mp_loaded_term_ref(history->loaded),
        .term = mp_term_ref(history->term),
        .outline = mp_outline_new(history->loaded, history->term, &outlining),
        .texts = {mp_outline_text(whole, MP_PRINT_NAMED), mp_outline_text(whole, MP_PRINT_INDEXED)},
        .legend = mp_enumeration_legend(history->loaded->free, MOST_IN_LEGEND, true),
        .free_names = mp_enumeration_legend(history->loaded->free, MOST_IN_LEGEND, false),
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
    for (guint32 part = 0; part < current->outline->count; part++)
        current->waiting += current->outline->parts[part].term->verdict == MP_WAIT;
    mp_strategy_pick(view.strategy, history->term, 0, current->picks);
    g_array_set_size(current->picks, MIN(current->picks->len, MOST_PICKS));
    if (history->position && history->term->size <= LARGEST_FOLLOWED) {
        current->previous = mp_history_term_at(history, history->position - 1);
        current->fired = graph->edges[mp_history_stride(history, history->position - 1)->edge].at;
        current->copies =
            mp_contraction_copies(mp_term_at(current->previous, current->fired), MOST_COPIES);
    }
    return current;
}

MpCurrentTerm *mp_current_term_ref(const MpCurrentTerm *current)
{
    return g_atomic_rc_box_acquire((MpCurrentTerm *)current);
}

static void clear(gpointer data)
{
    MpCurrentTerm *current = data;

    mp_loaded_term_unref(current->loaded);
    mp_term_unref(current->term);
    mp_outline_unref(current->outline);
    g_free(current->texts[0]);
    g_free(current->texts[1]);
    g_free(current->legend);
    g_free(current->free_names);
    g_array_unref(current->picks);
    mp_term_unref(current->previous);
    g_clear_pointer(&current->copies, g_array_unref);
    g_free(current->report.message);
    g_clear_pointer(&current->report.detail, mp_prose_unref);
}

void mp_current_term_unref(MpCurrentTerm *current)
{
    g_atomic_rc_box_release_full(current, clear);
}
