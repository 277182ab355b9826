#include "core/engine/explore.h"
#include "document/storage/json-read.h"
#include "document/storage/trace-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_COMPLAINTS = 5, MOST_TERMS = 5000000 };

typedef struct {
    MpHistory *history;
    GHashTable *nodes; /* the file's number for a node → its MpNodeId, plus one */
    GString *damage;
    guint complaints;
    guint other_term; /* from 1, while a history other than the one on show is read */

    /* Steps mostly follow one another, so the last reduct is kept open. */
    MpZipper zipper;
    MpNodeId zipper_node;
} Replay;

G_GNUC_PRINTF(2, 3) static void complain(Replay *replay, const char *format, ...)
{
    va_list arguments;

    if (replay->complaints++ >= MOST_COMPLAINTS)
        return;
    va_start(arguments, format);
    g_string_append(replay->damage, replay->damage->len ? "\n" : "");
    if (replay->other_term)
        g_string_append_printf(replay->damage, _("Term %u: "), replay->other_term);
    g_string_append_vprintf(replay->damage, format, arguments);
    va_end(arguments);
}

static MpNodeId node_numbered(const Replay *replay, guint32 number)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(replay->nodes, GUINT_TO_POINTER(number))) - 1;
}

/* Contracts a redex of `from` in the zipper. False if there is none at that place. */
static bool contract(Replay *replay, MpNodeId from, MpPlace at, bool *failed)
{
    MpZipper *zipper = &replay->zipper;

    if (replay->zipper_node != from) {
        mp_zipper_clear(zipper);
        mp_zipper_init(zipper, mp_graph_term(replay->history->graph, from));
    }
    replay->zipper_node = MP_NONE;
    if (at >= zipper->frames[zipper->height].size + zipper->focus->size)
        return false;
    mp_zipper_seek(zipper, at);
    *failed = zipper->focus->verdict == MP_FAIL;
    if (!mp_term_is_redex(zipper->focus) || mp_zipper_contract(zipper) != MP_GOES_ON)
        return false;
    mp_zipper_settle(zipper);
    return true;
}

static void replay_step(Replay *replay, JsonArray *step, guint number)
{
    MpGraph *graph = replay->history->graph;
    guint32 field[3] = {MP_NONE, MP_NONE, MP_NONE};
    bool failed = false;

    for (guint i = 0; i < 3 && mp_json_length(step) == 3; i++)
        field[i] = mp_json_count(json_array_get_element(step, i));

    MpNodeId from = node_numbered(replay, field[0]);
    MpNodeId claimed = node_numbered(replay, field[2]);
    if (field[0] == MP_NONE || field[1] == MP_NONE || field[2] == MP_NONE) {
        complain(replay, _("Step %u is left out: it is not three whole numbers."), number);
    } else if (from == MP_NONE) {
        complain(replay, _("Step %u is left out: no sound step leads to its term, node %u."),
                 number, field[0]);
    } else if (!contract(replay, from, field[1], &failed)) {
        complain(replay, _("Step %u is left out: node %u has no redex at place %u."), number,
                 field[0], field[1]);
    } else if (claimed != MP_NONE &&
               mp_graph_find(graph, &replay->zipper, graph->node_count) != claimed) {
        complain(replay, _("Step %u is left out: its reduct is not node %u, as the file claims."),
                 number, field[2]);
    } else {
        MpEdgeId edge = mp_graph_record(graph, from, field[1], failed, &replay->zipper);

        replay->zipper_node = graph->edges[edge].to;
        g_hash_table_insert(replay->nodes, GUINT_TO_POINTER(field[2]),
                            GUINT_TO_POINTER(replay->zipper_node + 1));
    }
}

static void replay_expansions(Replay *replay, JsonArray *numbers)
{
    g_autoptr(GArray) nodes = g_array_new(false, false, sizeof(MpNodeId));

    for (guint i = 0; i < mp_json_length(numbers); i++) {
        MpNodeId node = node_numbered(replay, mp_json_count(json_array_get_element(numbers, i)));

        if (node != MP_NONE)
            g_array_append_val(nodes, node);
        else
            complain(replay,
                     _("Entry %u of the expanded nodes is left out: there is no such node."),
                     i + 1);
    }
    if (nodes->len &&
        mp_expand(replay->history->graph, (MpNodeId *)(gpointer)nodes->data, nodes->len,
                  (MpAllowance){MOST_TERMS, G_MAXINT64}, NULL) != MP_END_DONE)
        complain(replay, _("Not all the expanded nodes could be expanded within the limits."));
}

static void replay_trace(Replay *replay, JsonObject *file)
{
    MpHistory *history = replay->history;
    JsonArray *places = mp_json_array(mp_json_member(file, "trace"));
    JsonArray *same_round = mp_json_array(mp_json_member(file, "same_round"));
    MpNodeId current = node_numbered(replay, mp_json_count(mp_json_member(file, "current")));

    for (guint i = 0; i < mp_json_length(places); i++) {
        MpEdgeId edge = mp_graph_find_edge(history->graph, mp_history_node(history),
                                           mp_json_count(json_array_get_element(places, i)));

        if (edge == MP_NONE) {
            complain(replay,
                     _("The trace stops before its step %u, which is not among the sound steps."),
                     i + 1);
            break;
        }
        mp_history_advance(history, edge, false);
    }
    for (guint i = 0; i < mp_json_length(same_round); i++) {
        guint32 index = mp_json_count(json_array_get_element(same_round, i));

        if (index && index < history->trace->len)
            mp_history_stride(history, index)->continues = true;
    }
    mp_history_seek(history, mp_json_count(mp_json_member(file, "position")));
    if (current != MP_NONE)
        mp_history_go_to(history, current);
}

static void replay_history(Replay *replay, JsonObject *file, MpHistory *history)
{
    g_autoptr(GHashTable) nodes = g_hash_table_new(NULL, NULL);
    JsonArray *steps = mp_json_array(mp_json_member(file, "steps"));

    replay->history = history;
    replay->zipper_node = 0;
    replay->nodes = nodes;
    g_hash_table_insert(nodes, GUINT_TO_POINTER(0), GUINT_TO_POINTER(1));
    mp_zipper_init(&replay->zipper, history->loaded->term);
    if (!steps && mp_json_member(file, "steps"))
        complain(replay, _("The steps are left out: they are not a list."));
    for (guint i = 0; i < mp_json_length(steps); i++)
        replay_step(replay, mp_json_array(json_array_get_element(steps, i)), i + 1);
    mp_zipper_clear(&replay->zipper);
    replay_expansions(replay, mp_json_array(mp_json_member(file, "expanded")));
    replay_trace(replay, file);
}

static void replay_all(Replay *replay, JsonObject *file, MpInput *input)
{
    JsonArray *others = mp_json_array(mp_json_member(file, "others"));

    input->histories = mp_histories_new(input->program);
    input->history = mp_histories_open(input->histories, input->term_index);
    replay_history(replay, file, input->history);
    for (guint i = 0; i < mp_json_length(others); i++) {
        JsonObject *other = mp_json_object(json_array_get_element(others, i));
        guint32 index = mp_json_count(mp_json_member(other, "term")) - 1;
        MpHistory *history =
            index < mp_program_term_count(input->program) && index != input->term_index
                ? mp_histories_open(input->histories, index)
                : NULL;

        if (history && !history->graph->edge_count) {
            replay->other_term = index + 1;
            replay_history(replay, other, history);
            replay->other_term = 0;
        } else {
            complain(replay,
                     _("Entry %u of the other histories is left out: it names no further term."),
                     i + 1);
        }
    }
}

static void read_view(JsonObject *object, MpView *view)
{
    JsonArray *breakpoints = mp_json_array(mp_json_member(object, "breakpoints"));
    const char *definition = mp_json_text(mp_json_member(object, "definition"));
    double zoom = mp_json_real(mp_json_member(object, "zoom"), 0);

    mp_strategy_parse(mp_json_text(mp_json_member(object, "strategy")), &view->strategy);
    view->abbreviates = mp_json_flag(mp_json_member(object, "names"), view->abbreviates);
    view->classic = mp_json_flag(mp_json_member(object, "classic"), view->classic);
    view->graph_zoom = zoom > 0 && zoom < 100 ? zoom : 0;
    view->breakpoints.definition = definition ? mp_symbol(definition) : NULL;
    for (guint i = 0; i < mp_json_length(breakpoints); i++)
        for (guint bit = 0; mp_breakpoint_name(bit); bit++)
            if (g_strcmp0(mp_json_text(json_array_get_element(breakpoints, i)),
                          mp_breakpoint_name(bit)) == 0)
                view->breakpoints.kinds |= 1U << bit;
}

static bool check_header(JsonObject *file, GError **error)
{
    guint32 version = mp_json_count(mp_json_member(file, "version"));

    if (g_strcmp0(mp_json_text(mp_json_member(file, "format")), MP_TRACE_FORMAT) != 0)
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("this is not a saved exploration, or its beginning is damaged"));
    else if (version == MP_NONE || version == 0)
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("the exploration does not say which version of the format it has"));
    else if (version > MP_TRACE_VERSION)
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("the exploration has format version %u, and this Matchpoint reads up to "
                      "version %d; it needs a newer Matchpoint"),
                    version, MP_TRACE_VERSION);
    else if (!mp_json_text(mp_json_member(file, "source")))
        g_set_error(error, MP_ERROR, MP_ERROR_INPUT,
                    _("the exploration’s source text is missing or damaged"));
    else
        return true;
    return false;
}

bool mp_trace_read(const char *text, MpInput *input, GError **error)
{
    guint damaged_line = 0;
    g_autoptr(JsonObject) file = mp_json_read_object(text, &damaged_line);

    if (!check_header(file, error))
        return false;

    Replay replay = {.damage = g_string_new(NULL)};
    input->program = mp_program_read(mp_json_text(mp_json_member(file, "source")));
    input->draft = g_strdup(mp_json_text(mp_json_member(file, "draft")));
    input->origin = g_strdup(mp_json_text(mp_json_member(file, "origin")));
    input->origin_checksum = g_strdup(mp_json_text(mp_json_member(file, "origin_checksum")));
    input->term_index = mp_json_count(mp_json_member(file, "term")) - 1;
    read_view(mp_json_object(mp_json_member(file, "view")), &input->view);

    if (damaged_line)
        complain(&replay, _("The file is damaged at line %u; only what stands before it was read."),
                 damaged_line);
    if (!mp_program_has_errors(input->program) &&
        input->term_index < mp_program_term_count(input->program))
        replay_all(&replay, file, input);
    else if (mp_json_length(mp_json_array(mp_json_member(file, "steps"))) ||
             mp_json_length(mp_json_array(mp_json_member(file, "others"))))
        complain(&replay, _("All the steps are left out: the source does not give their term."));
    if (replay.complaints > MOST_COMPLAINTS)
        g_string_append_printf(replay.damage, "\n… (+%u)", replay.complaints - MOST_COMPLAINTS);
    input->damage = g_string_free(replay.damage, !replay.complaints);
    return true;
}

/* The writer gives each such member a line, and a string holds no line end. */
char *mp_trace_peek(const char *text, const char *member)
{
    g_autofree char *opening = g_strdup_printf("\n\"%s\": \"", member);
    const char *start = strstr(text, opening);
    g_autofree char *line = start ? g_strndup(start + 1, strcspn(start + 1, "\n")) : NULL;

    if (!line)
        return NULL;

    g_autofree char *alone = g_strdup_printf("{%s \"\": 0}", line);
    g_autoptr(JsonObject) object = mp_json_read_object(alone, &(guint){0});
    return g_strdup(mp_json_text(mp_json_member(object, member)));
}
