#include "document/history/call-lines.h"

#include "core/calls/call-graph.h"
#include "core/calls/recursion.h"
#include "core/calls/rolled-pair.h"
#include "document/history/recorder.h"

/* Only the edges after the last detour are replayed, as the graph of steps knows the term there. */
static MpTerm *replay(const MpTerm *term, const MpPlace *edges, gsize count, gpointer data)
{
    const MpReading *reading = data;
    gsize first = count;

    while (first && !(edges[first - 1] & MP_DETOUR))
        first--;
    if (!first)
        return mp_replay_calls(term, edges, count, NULL);

    g_autoptr(MpTerm) rolled = mp_roll(
        mp_graph_term(reading->steps->graph, mp_reading_detour_end(reading, edges[first - 1])));
    return mp_replay_calls(rolled, edges + first, count - first, NULL);
}

void mp_call_lines_begin(MpReading *reading)
{
    const MpLoadedTerm *loaded = reading->steps->loaded;

    reading->moves = mp_history_new_for_graph(loaded, mp_call_graph_new(loaded->term));
    reading->moves->graph->replay = replay;
    reading->moves->graph->replay_data = reading;
}

typedef struct {
    MpReading *reading;
    MpRecorder recorder;
    MpRolledPair pair;
    guint32 position; /* of the pair; the steps since the last line are plain */
} Reader;

/* `failed` is the binder whose match ends the call by failing, or NULL. */
static void end_line(Reader *reader, MpPlace real_at, MpPlace edge_at, const MpBinder *failed)
{
    GArray *lines = reader->reading->lines;
    MpUnmatched *unmatched = &reader->reading->unmatched;
    MpTraceLine last =
        lines->len ? g_array_index(lines, MpTraceLine, lines->len - 1) : (MpTraceLine){0};

    unmatched->count = last.unmatched;
    if (failed)
        mp_note_unmatched(unmatched, last.moves + 1, failed);

    MpTraceLine line = {reader->position, real_at, last.moves + (real_at != MP_NONE),
                        (guint32)unmatched->count};
    g_array_append_val(lines, line);
    mp_record_alone(&reader->pair.rolled, edge_at, failed != NULL, &reader->recorder);
}

static void end_plain_steps(Reader *reader)
{
    MpReading *reading = reader->reading;
    guint32 start = mp_reading_end_of(reading, reading->lines->len);

    if (start == reader->position)
        return;

    g_autoptr(GArray) edges = g_array_new(false, false, sizeof(MpEdgeId));
    for (guint32 position = start; position < reader->position; position++)
        g_array_append_val(edges, mp_history_stride(reading->steps, position)->edge);
    end_line(reader, MP_NONE, mp_reading_add_detour(reading, reader->recorder.node, edges), NULL);
}

/* How many steps of the call that the next step would begin are those of the trace. */
static guint32 match_call(Reader *reader)
{
    const MpHistory *steps = reader->reading->steps;
    const GArray *planned = reader->pair.call.steps;
    guint32 matched = 0;

    if (!mp_rolled_pair_seek(&reader->pair, &reader->pair.real,
                             mp_history_place(steps, reader->position)) ||
        mp_term_is_rec(reader->pair.real.focus) != mp_term_is_rec(reader->pair.rolled.focus))
        return 0;
    mp_rolled_pair_plan_call(&reader->pair);
    while (matched < planned->len && reader->position + matched < steps->trace->len &&
           mp_places_get(planned, matched) == mp_history_place(steps, reader->position + matched))
        matched++;
    return matched;
}

static void read_call(Reader *reader)
{
    MpRolledPair *pair = &reader->pair;
    MpPlace at = mp_call_place(&pair->call);
    const MpBinder *failed =
        mp_call_fails(&pair->call) ? mp_call_last_attempt(&pair->call)->binder : NULL;

    reader->position += pair->call.steps->len;
    mp_rolled_pair_seek(pair, &pair->real, at);
    MpPlace rolled_at = mp_zipper_place(&pair->rolled);
    mp_rolled_pair_call(pair, NULL, NULL);
    end_line(reader, at, rolled_at, failed);
}

static void read_lines(MpReading *reading, guint32 start)
{
    const MpHistory *steps = reading->steps;
    g_autoptr(MpTerm) term = mp_history_term_at(steps, start);
    Reader reader = {
        .reading = reading, .recorder = mp_recorder(reading->moves), .position = start};

    mp_rolled_pair_init(&reader.pair, term);
    while (reader.position < steps->trace->len && !reading->unfinished->len) {
        guint32 matched = match_call(&reader);
        const GArray *planned = reader.pair.call.steps;

        if (matched && matched == planned->len) {
            end_plain_steps(&reader);
            read_call(&reader);
        } else if (matched && reader.position + matched == steps->trace->len) {
            g_array_append_vals(reading->unfinished, planned->data, planned->len);
        } else {
            mp_rolled_pair_step(&reader.pair, mp_history_place(steps, reader.position++));
        }
    }
    end_plain_steps(&reader);
    mp_recorder_finish(&reader.recorder, mp_zipper_term(&reader.pair.rolled));
    mp_rolled_pair_clear(&reader.pair);
}

/* Keeps the lines of the steps that are unchanged, and reads the rest. */
void mp_call_lines_read(MpReading *reading)
{
    const MpHistory *steps = reading->steps;
    guint32 kept = mp_reading_lines_before(reading, reading->unchanged);

    g_array_set_size(reading->unfinished, 0);
    if (kept < reading->lines->len || mp_reading_end_of(reading, kept) < steps->trace->len) {
        /* A last line of plain steps is read again, since the new steps may lengthen it. */
        if (kept && mp_reading_line(reading, kept - 1).at == MP_NONE)
            kept--;
        g_array_set_size(reading->lines, kept);
        mp_history_cut(reading->moves, kept);
        read_lines(reading, mp_reading_end_of(reading, kept));
    }

    guint32 lines = mp_reading_lines_before(reading, steps->position);
    if (reading->moves->position != lines)
        mp_history_seek(reading->moves, lines);
}
