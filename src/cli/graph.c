#include "cli/terms.h"
#include "core/engine/paths.h"
#include "document/history/running.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static char *level_name;
static gint64 max_terms = MP_DEFAULT_TERMS;

static MpExit explore(MpCli *cli, MpCliSubject subject, gpointer view)
{
    g_autoptr(MpTermHistory) history = mp_term_history_new(subject.loaded);
    MpHistory *level = mp_term_history_level(history, ((const MpView *)view)->by_calls);
    MpGraph *graph = level->graph;

    mp_cli_show_progress(cli, _("Terms:"));
    MpEnd end = mp_history_explore(level, (guint32)max_terms, &cli->watch);
    mp_cli_show_progress(cli, NULL);

    MpNodeId normal = mp_graph_normal_form(graph);
    const MpTerm *normal_form = normal == MP_NONE ? NULL : mp_graph_term(graph, normal);
    bool cyclic = mp_graph_is_cyclic(graph);
    g_autofree char *sentence =
        mp_exploration_sentence(end, graph->node_count, normal_form != NULL);

    if (cli->json) {
        mp_cli_print(
            "{\"terms\": %u, \"edges\": %u, \"complete\": %s, \"cyclic\": %s, \"normal_form\": ",
            graph->node_count, graph->edge_count, end == MP_END_DONE ? "true" : "false",
            cyclic ? "true" : "false");
        mp_cli_print_json_term(subject.loaded, normal_form);
        mp_cli_print(", \"why\": ");
        mp_cli_print_json_string(sentence);
        mp_cli_print("}\n");
    } else {
        g_autofree char *totals = mp_graph_totals(graph->node_count, graph->edge_count);

        mp_cli_print("%s%s%s\n%s\n", totals, cyclic ? " · " : "", cyclic ? _("has a cycle") : "",
                     sentence);
        if (normal_form)
            mp_cli_print_term(cli, subject.loaded, normal_form, 0);
    }
    return end == MP_END_DONE ? MP_EXIT_DONE : MP_EXIT_STOPPED;
}

static MpExit run(MpCli *cli)
{
    MpView view = MP_DEFAULT_VIEW;

    if (!mp_cli_parse_view(level_name, NULL, &view) ||
        !mp_cli_check_limit("--max-terms", max_terms, 1))
        return MP_EXIT_BAD_INPUT;
    return mp_cli_each_term(cli, 0, explore, &view);
}

static const GOptionEntry options[] = {
    {"by", 0, 0, G_OPTION_ARG_FILENAME, &level_name, MP_LEVEL_HELP, N_("NAME")},
    {"max-terms", 0, 0, G_OPTION_ARG_INT64, &max_terms, N_("Stop at N terms (200000)"), "N"},
    {0},
};

const MpCliCommand mp_graph_command = {
    "graph", N_("INPUT"), N_("Explore every reduction of a term"), options, true, run};
