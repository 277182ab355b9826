#include "base/json-write.h"
#include "document/storage/trace-file.h"

#include <glib/gi18n-lib.h>

const char *mp_breakpoint_name(guint bit)
{
    static const char *const names[] = {"fail", "pattern", "rename", "definition"};

    return bit < G_N_ELEMENTS(names) ? names[bit] : NULL;
}

/* Each member of the file starts a line, and so does each step. A file that breaks off is read up
 * to its last whole line. */

static void write_text(MpJsonWriter *json, const char *member, const char *text)
{
    if (!text)
        return;
    mp_json_new_line(json);
    mp_json_add_text(json, member, text);
}

static void write_count(MpJsonWriter *json, const char *member, guint32 count)
{
    mp_json_new_line(json);
    mp_json_add_integer(json, member, count);
}

static void begin_list(MpJsonWriter *json, const char *member)
{
    mp_json_new_line(json);
    mp_json_begin_list(json, member);
}

static void write_tuple(MpJsonWriter *json, const guint32 *numbers, guint count)
{
    mp_json_begin_list(json, NULL);
    for (guint i = 0; i < count; i++)
        mp_json_add_integer(json, NULL, numbers[i]);
    mp_json_end_list(json);
}

/* Adds to a long list of numbers, of which `written` counts those so far. */
static void write_number(MpJsonWriter *json, guint32 number, guint32 *written)
{
    enum { PER_LINE = 20 };

    if (*written && *written % PER_LINE == 0)
        mp_json_new_indented_line(json);
    mp_json_add_integer(json, NULL, number);
    ++*written;
}

static void write_view(MpJsonWriter *json, MpView view)
{
    char zoom[G_ASCII_DTOSTR_BUF_SIZE];

    mp_json_new_line(json);
    mp_json_begin_object(json, "view");
    mp_json_add_text(json, "strategy", mp_strategy_name(view.strategy));
    mp_json_add_flag(json, "names", view.abbreviates);
    mp_json_add_flag(json, "classic", view.classic);
    mp_json_add_encoded(json, "zoom", g_ascii_formatd(zoom, sizeof zoom, "%.6f", view.graph_zoom));
    mp_json_begin_list(json, "breakpoints");
    for (guint bit = 0; mp_breakpoint_name(bit); bit++)
        if (view.breakpoints.kinds & (1U << bit))
            mp_json_add_text(json, NULL, mp_breakpoint_name(bit));
    mp_json_end_list(json);
    mp_json_add_text(json, "definition", view.breakpoints.definition);
    mp_json_add_text(json, "level", view.level->name);
    mp_json_add_text(json, "order", mp_call_order_name(view.order));
    mp_json_add_text(json, "margin", view.breakpoints.margin);
    mp_json_end_object(json);
}

/* A node with every redex fired, and more than one, lists only the steps that found new nodes. */
static bool is_expanded(const MpNode *node)
{
    return node->fired == node->redexes && node->fired > 1;
}

static void write_graph(MpJsonWriter *json, const MpGraph *graph)
{
    guint32 written = 0;

    begin_list(json, "steps");
    for (MpEdgeId id = 0; id < graph->edge_count; id++) {
        const MpEdge *edge = &graph->edges[id];

        if (graph->nodes[edge->to].found_by == id || !is_expanded(&graph->nodes[edge->from])) {
            mp_json_new_indented_line(json);
            write_tuple(json, (guint32[]){edge->from, (guint32)edge->at, edge->to}, 3);
        }
    }
    mp_json_end_list(json);

    begin_list(json, "expanded");
    for (MpNodeId node = 0; node < graph->node_count; node++)
        if (is_expanded(&graph->nodes[node]))
            write_number(json, node, &written);
    mp_json_end_list(json);
}

static void write_trace(MpJsonWriter *json, const MpHistory *history)
{
    guint32 written = 0;

    begin_list(json, "trace");
    for (guint32 i = 0; i < history->trace->len; i++)
        write_number(json, mp_history_place(history, i), &written);
    mp_json_end_list(json);

    written = 0;
    begin_list(json, "same_round");
    for (guint32 i = 0; i < history->trace->len; i++)
        if (mp_history_stride(history, i)->continues)
            write_number(json, i, &written);
    mp_json_end_list(json);
}

static void write_trackers(MpJsonWriter *json, const GArray *trackers)
{
    begin_list(json, "marks");
    for (guint i = 0; i < trackers->len; i++) {
        const MpTracker *tracker = &g_array_index(trackers, MpTracker, i);

        write_tuple(json,
                    (guint32[]){tracker->position, tracker->node, tracker->at, tracker->number}, 4);
    }
    mp_json_end_list(json);
}

/* A detour is the node that it starts from, and then the place of each of its steps. */
static void write_detour(MpJsonWriter *json, const MpGraph *steps, const GArray *edges)
{
    mp_json_begin_list(json, NULL);
    mp_json_add_integer(json, NULL, steps->edges[g_array_index(edges, MpEdgeId, 0)].from);
    for (guint i = 0; i < edges->len; i++)
        mp_json_add_integer(json, NULL, steps->edges[g_array_index(edges, MpEdgeId, i)].at);
    mp_json_end_list(json);
}

static void write_calls(MpJsonWriter *json, const MpReading *calls)
{
    begin_list(json, "calls");
    for (MpEdgeId id = 0; id < calls->moves->graph->edge_count; id++) {
        const MpEdge *edge = &calls->moves->graph->edges[id];

        mp_json_new_indented_line(json);
        mp_json_begin_list(json, NULL);
        mp_json_add_integer(json, NULL, edge->from);
        if (edge->at & MP_DETOUR)
            write_detour(json, calls->steps->graph, calls->detours->pdata[edge->at - MP_DETOUR]);
        else
            mp_json_add_integer(json, NULL, edge->at);
        mp_json_add_integer(json, NULL, edge->to);
        mp_json_end_list(json);
    }
    mp_json_end_list(json);
}

static void write_history(MpJsonWriter *json, const MpTermHistory *history)
{
    write_count(json, "current", mp_history_node(history->steps));
    write_count(json, "position", history->steps->position);
    write_graph(json, history->steps->graph);
    write_trace(json, history->steps);
    write_trackers(json, history->trackers);

    const MpReading *calls = mp_term_history_find_reading(history, &mp_by_calls);
    if (calls)
        write_calls(json, calls);
}

static void write_empty_history(MpJsonWriter *json)
{
    static const char *const lists[] = {"steps", "expanded", "trace"};

    write_count(json, "current", 0);
    write_count(json, "position", 0);
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++) {
        begin_list(json, lists[i]);
        mp_json_end_list(json);
    }
}

/* The history on show stands at the top level, and the others follow in a list. */
static void write_histories(MpJsonWriter *json, const MpHistories *histories, guint shown)
{
    guint index = shown;
    const MpTermHistory *history = mp_histories_next(histories, &index);

    if (history && index == shown)
        write_history(json, history);
    else
        write_empty_history(json);
    begin_list(json, "others");
    for (index = 0; (history = mp_histories_next(histories, &index)); index++)
        if (index != shown) {
            mp_json_new_line(json);
            mp_json_begin_object(json, NULL);
            mp_json_add_integer(json, "term", index + 1);
            write_history(json, history);
            mp_json_end_object(json);
        }
    mp_json_end_list(json);
}

GBytes *mp_trace_write(const MpTraceContents *contents, GError **error)
{
    g_autoptr(GString) out = g_string_new(NULL);
    MpJsonWriter *json = &(MpJsonWriter){.text = out};

    mp_json_begin_object(json, NULL);
    write_text(json, "format", MP_TRACE_FORMAT);
    write_count(json, "version", MP_TRACE_VERSION);
    write_text(json, "source", contents->source);
    write_text(json, "draft", contents->draft);
    write_text(json, "title", contents->title);
    write_text(json, "origin", contents->origin);
    write_text(json, "origin_checksum", contents->origin_checksum);
    write_count(json, "term", contents->term_index + 1);
    write_view(json, contents->view);
    if (contents->histories)
        write_histories(json, contents->histories, contents->term_index);
    mp_json_new_line(json);
    mp_json_end_object(json);
    g_string_append_c(out, '\n');

    if (out->len <= MP_MAX_SOURCE)
        return g_string_free_to_bytes(g_steal_pointer(&out));
    g_set_error(error, MP_ERROR, MP_ERROR_LIMIT,
                _("the exploration would pass the limit of %d MB for a file"), MP_MAX_SOURCE >> 20);
    return NULL;
}
