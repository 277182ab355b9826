#include "document/storage/json-text.h"
#include "document/storage/trace-file.h"

#include <glib/gi18n-lib.h>

const char *mp_breakpoint_name(guint bit)
{
    static const char *const names[] = {"fail", "pattern", "rename", "definition"};

    return bit < G_N_ELEMENTS(names) ? names[bit] : NULL;
}

static void write_text(GString *out, const char *member, const char *text)
{
    if (!text)
        return;
    g_string_append_printf(out, ",\n\"%s\": ", member);
    mp_json_append_string(out, text);
}

static void write_view(GString *out, MpView view)
{
    char zoom[G_ASCII_DTOSTR_BUF_SIZE];
    const char *separator = "";

    g_string_append_printf(out,
                           ",\n\"view\": {\"strategy\": \"%s\", \"names\": %s, \"classic\": %s, "
                           "\"zoom\": %s, \"breakpoints\": [",
                           mp_strategy_name(view.strategy), view.abbreviates ? "true" : "false",
                           view.classic ? "true" : "false",
                           g_ascii_formatd(zoom, sizeof zoom, "%.6f", view.graph_zoom));
    for (guint bit = 0; mp_breakpoint_name(bit); bit++)
        if (view.breakpoints.kinds & (1U << bit)) {
            g_string_append_printf(out, "%s\"%s\"", separator, mp_breakpoint_name(bit));
            separator = ", ";
        }
    g_string_append(out, "], \"definition\": ");
    mp_json_append_string(out, view.breakpoints.definition);
    g_string_append_printf(out, ", \"level\": \"%s\", \"order\": \"%s\", \"margin\": ",
                           mp_level_name(view.by_calls), mp_call_order_name(view.order));
    mp_json_append_string(out, view.breakpoints.margin);
    g_string_append_c(out, '}');
}

/* A node with every redex fired, and more than one, lists only the steps that found new nodes. */
static bool is_expanded(const MpNode *node)
{
    return node->fired == node->redexes && node->fired > 1;
}

static void write_number(GString *out, guint32 number, guint32 *written)
{
    enum { PER_LINE = 20 };
    const char *separator = *written % PER_LINE ? ", " : ",\n  ";

    g_string_append_printf(out, "%s%u", (*written)++ ? separator : "", number);
}

static void write_steps(GString *out, const MpHistory *history)
{
    const MpGraph *graph = history->graph;
    guint32 written = 0;

    g_string_append_printf(out, ",\n\"current\": %u,\n\"position\": %u,\n\"steps\": [",
                           mp_history_node(history), history->position);
    for (MpEdgeId id = 0; id < graph->edge_count; id++) {
        const MpEdge *edge = &graph->edges[id];

        if (graph->nodes[edge->to].found_by == id || !is_expanded(&graph->nodes[edge->from]))
            g_string_append_printf(out, "%s\n  [%u, %u, %u]", written++ ? "," : "", edge->from,
                                   (guint32)edge->at, edge->to);
    }

    written = 0;
    g_string_append(out, "],\n\"expanded\": [");
    for (MpNodeId node = 0; node < graph->node_count; node++)
        if (is_expanded(&graph->nodes[node]))
            write_number(out, node, &written);

    written = 0;
    g_string_append(out, "],\n\"trace\": [");
    for (guint32 i = 0; i < history->trace->len; i++)
        write_number(out, mp_history_place(history, i), &written);

    written = 0;
    g_string_append(out, "],\n\"same_round\": [");
    for (guint32 i = 0; i < history->trace->len; i++)
        if (mp_history_stride(history, i)->continues)
            write_number(out, i, &written);
    g_string_append_c(out, ']');
}

static void write_detour(GString *out, const MpGraph *steps, const GArray *edges)
{
    g_string_append_printf(out, "[%u", steps->edges[g_array_index(edges, MpEdgeId, 0)].from);
    for (guint i = 0; i < edges->len; i++)
        g_string_append_printf(out, ", %u",
                               (guint32)steps->edges[g_array_index(edges, MpEdgeId, i)].at);
    g_string_append_c(out, ']');
}

static void write_history(GString *out, const MpTermHistory *history)
{
    write_steps(out, history->steps);
    g_string_append(out, ",\n\"marks\": [");
    for (guint i = 0; i < history->marks->len; i++) {
        const MpTraceMark *mark = &g_array_index(history->marks, MpTraceMark, i);

        g_string_append_printf(out, "%s[%u, %u, %u, %u]", i ? ", " : "", mark->position, mark->node,
                               mark->at, mark->mark);
    }
    g_string_append_c(out, ']');
    if (!history->calls)
        return;
    g_string_append(out, ",\n\"calls\": [");
    for (MpEdgeId id = 0; id < history->calls->graph->edge_count; id++) {
        const MpEdge *edge = &history->calls->graph->edges[id];

        g_string_append_printf(out, "%s\n  [%u, ", id ? "," : "", edge->from);
        if (edge->at & MP_DETOUR)
            write_detour(out, history->steps->graph, history->detours->pdata[edge->at - MP_DETOUR]);
        else
            g_string_append_printf(out, "%u", (guint32)edge->at);
        g_string_append_printf(out, ", %u]", edge->to);
    }
    g_string_append_c(out, ']');
}

/* The history on show stands at the top level, and the others follow in a list. */
static void write_histories(GString *out, const MpHistories *histories, guint shown)
{
    guint index = shown;
    const MpTermHistory *history = mp_histories_next(histories, &index);
    guint written = 0;

    if (history && index == shown)
        write_history(out, history);
    else
        g_string_append(out, ",\n\"current\": 0,\n\"position\": 0,\n\"steps\": [],\n\"expanded\": "
                             "[],\n\"trace\": []");
    g_string_append(out, ",\n\"others\": [");
    for (index = 0; (history = mp_histories_next(histories, &index)); index++)
        if (index != shown) {
            g_string_append_printf(out, "%s\n{\"term\": %u", written++ ? "," : "", index + 1);
            write_history(out, history);
            g_string_append_c(out, '}');
        }
    g_string_append_c(out, ']');
}

GBytes *mp_trace_write(const MpTraceContents *contents, GError **error)
{
    g_autoptr(GString) out = g_string_new(NULL);

    g_string_printf(out, "{\n\"format\": \"%s\",\n\"version\": %d", MP_TRACE_FORMAT,
                    MP_TRACE_VERSION);
    write_text(out, "source", contents->source);
    write_text(out, "draft", contents->draft);
    write_text(out, "title", contents->title);
    write_text(out, "origin", contents->origin);
    write_text(out, "origin_checksum", contents->origin_checksum);
    g_string_append_printf(out, ",\n\"term\": %u", contents->term_index + 1);
    write_view(out, contents->view);
    if (contents->histories)
        write_histories(out, contents->histories, contents->term_index);
    g_string_append(out, "\n}\n");

    if (out->len <= MP_MAX_SOURCE)
        return g_string_free_to_bytes(g_steal_pointer(&out));
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                _("the exploration would pass the limit of %d MB for a file"), MP_MAX_SOURCE >> 20);
    return NULL;
}
