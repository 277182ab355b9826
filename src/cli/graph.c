#include "base/work.h"
#include "cli/terms.h"
#include "core/confluence/families.h"
#include "core/engine/paths.h"
#include "document/history/running.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static char *level_name;
static gint64 max_terms = MP_DEFAULT_TERMS;
static gboolean finds_families;

/* MP_NONE if it takes more work than the exploration was allowed. */
static guint32 count_families(MpGraph *graph, bool by_calls)
{
    g_autofree const MpTerm **terms = g_new(const MpTerm *, graph->node_count);
    g_autofree MpFamilyEdge *edges = g_new(MpFamilyEdge, graph->edge_count + 1);
    guint64 work = mp_allowance((guint32)max_terms).work;
    guint64 start = mp_work_done;

    for (MpNodeId node = 0; node < graph->node_count; node++) {
        terms[node] = mp_graph_term(graph, node);
        if (mp_work_done - start > work / 2)
            return MP_NONE;
    }
    for (MpEdgeId id = 0; id < graph->edge_count; id++)
        edges[id] = (MpFamilyEdge){graph->edges[id].from, graph->edges[id].to, graph->edges[id].at};

    g_autoptr(MpFamilies) families = mp_families_new(
        (MpFamilyGraph){terms, edges, graph->node_count, graph->edge_count, by_calls}, work, NULL);
    return families ? mp_families_count(families) : MP_NONE;
}

static void add_normal_forms(MpJsonWriter *json, const MpLoadedTerm *loaded, MpGraph *graph,
                             const GArray *normal_forms)
{
    const MpNodeId *normal = (const MpNodeId *)(gpointer)normal_forms->data;

    mp_json_add_term(json, "normal_form", loaded,
                     normal_forms->len == 1 ? mp_graph_term(graph, normal[0]) : NULL);
    mp_json_begin_list(json, "normal_forms");
    for (guint i = 0; i < normal_forms->len; i++)
        mp_json_add_term(json, NULL, loaded, mp_graph_term(graph, normal[i]));
    mp_json_end_list(json);
}

static MpExit explore(MpCli *cli, MpCliSubject subject, gpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpTermHistory) history = mp_term_history_new(subject.loaded);
    MpReading *reading = mp_term_history_read(history, cli->level);
    MpGraph *graph = reading->moves->graph;

    mp_cli_show_progress(cli, _("Terms:"));
    MpEnd end = mp_reading_explore(reading, (guint32)max_terms, &cli->watch);
    mp_cli_show_progress(cli, NULL);

    g_autoptr(GArray) normal_forms = mp_graph_normal_forms(graph);
    bool cyclic = mp_graph_is_cyclic(graph);
    guint32 families = finds_families ? count_families(graph, cli->level->shows_calls) : 0;
    g_autofree char *sentence = mp_exploration_sentence(end, graph->node_count, normal_forms->len);

    if (cli->json) {
        MpJsonWriter *json = mp_cli_begin_json();

        mp_json_add_integer(json, "terms", graph->node_count);
        mp_json_add_integer(json, "edges", graph->edge_count);
        mp_json_add_flag(json, "complete", end == MP_END_DONE);
        mp_json_add_flag(json, "cyclic", cyclic);
        add_normal_forms(json, subject.loaded, graph, normal_forms);
        if (families == MP_NONE)
            mp_json_add_null(json, "families");
        else if (finds_families)
            mp_json_add_integer(json, "families", families);
        mp_json_add_text(json, "why", sentence);
        mp_json_end_object(json);
    } else {
        g_autofree char *totals = mp_graph_totals(graph->node_count, graph->edge_count);

        mp_cli_print("%s%s%s\n%s\n", totals, cyclic ? " · " : "", cyclic ? _("has a cycle") : "",
                     sentence);
        if (finds_families && families != MP_NONE)
            mp_cli_print(_("Families: %'u.\n"), families);
        for (guint i = 0; i < normal_forms->len; i++)
            mp_cli_print_term(cli, subject.loaded,
                              mp_graph_term(graph, g_array_index(normal_forms, MpNodeId, i)), 0);
    }
    if (families == MP_NONE)
        mp_cli_fail(_("finding the families would pass the limit on work; --max-terms raises it"));
    return end == MP_END_DONE && families != MP_NONE ? MP_EXIT_DONE : MP_EXIT_STOPPED;
}

static MpExit run(MpCli *cli)
{
    MpView view = MP_DEFAULT_VIEW;

    if (!mp_cli_parse_view(cli, level_name, NULL, &view) ||
        !mp_cli_check_limit("--max-terms", max_terms, 1))
        return MP_EXIT_BAD_INPUT;
    return mp_cli_each_term(cli, 0, explore, NULL);
}

static const GOptionEntry options[] = {
    {"by", 0, 0, G_OPTION_ARG_FILENAME, &level_name, MP_LEVEL_HELP, N_("NAME")},
    {"families", 0, 0, G_OPTION_ARG_NONE, &finds_families, N_("Count the families of redexes"),
     NULL},
    {"max-terms", 0, 0, G_OPTION_ARG_INT64, &max_terms, N_("Stop at N terms (200000)"), "N"},
    {0},
};

const MpCliCommand mp_graph_command = {
    "graph", N_("INPUT"), N_("Explore every reduction of a term"), options, true, run};
