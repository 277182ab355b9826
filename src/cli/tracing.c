#include "cli/tracing.h"

#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum {
    LINE_PARTS = 3000,
    TRACED_NODES = 20000000, /* printed in one trace, which would otherwise grow as a square */
};

static void print_traced(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                         const MpTerm *term, const GArray *picks, guint64 number)
{
    if (json) {
        mp_json_begin_object(json, NULL);
        mp_json_add_term(json, "term", loaded, term);
        mp_json_add_positions(json, "at", term, picks);
        mp_json_end_object(json);
        return;
    }
    mp_cli_print_term(cli, loaded, term, LINE_PARTS);
    mp_cli_print("→ %" G_GUINT64_FORMAT ": ", number);
    for (guint i = 0; i < picks->len; i++) {
        g_autofree char *position = mp_position_text(term, mp_places_get(picks, i));

        mp_cli_print("%s%s", i ? ", " : "", position);
    }
    mp_cli_print("\n");
}

static void note_cut_trace(guint64 printed)
{
    if (printed >= TRACED_NODES)
        g_printerr(_("The trace stops here, after %'d nodes of terms; the reduction goes on.\n"),
                   TRACED_NODES);
}

MpEnd mp_cli_trace_rounds(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                          MpRun *run, guint64 most)
{
    g_autoptr(GArray) picks = mp_places_new();
    MpEnd end = MP_GOES_ON;
    guint64 printed = 0;

    if (json)
        mp_json_begin_list(json, "trace");
    while (end == MP_GOES_ON && mp_run_count(run).moves < most && mp_run_next(run)->len &&
           printed < TRACED_NODES) {
        g_autoptr(MpTerm) term = mp_run_term(run);

        g_array_append_vals(g_array_set_size(picks, 0), mp_run_next(run)->data,
                            mp_run_next(run)->len);
        mp_places_reverse(picks);
        end = mp_run_advance(run);
        if (end == MP_GOES_ON || end == MP_END_CYCLE)
            print_traced(cli, json, loaded, term, picks, mp_run_count(run).moves);
        printed += term->size;
    }
    if (json)
        mp_json_end_list(json);
    note_cut_trace(printed);
    return end;
}

/* Each position is in the term that the steps before it have made. */
static void add_fires(MpJsonWriter *json, const MpTerm *start, const GArray *steps)
{
    g_autoptr(MpTerm) term = mp_term_ref(start);

    mp_json_begin_list(json, "fires");
    for (guint i = 0; i < steps->len; i++) {
        mp_json_add_position(json, NULL, term, mp_places_get(steps, i));
        mp_term_replace(&term, mp_step(term, mp_places_get(steps, i), NULL));
    }
    mp_json_end_list(json);
}

static void print_call(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                       const MpTerm *term, const GArray *steps, const char *reason, guint64 number)
{
    g_autofree char *text = mp_term_text_by_calls(
        loaded, term, cli->classic && !json ? MP_PRINT_CLASSIC : 0, json ? 0 : LINE_PARTS);

    if (!json) {
        g_autofree char *cost = mp_steps_phrase(steps->len);

        mp_cli_print("%s\n⇒ %" G_GUINT64_FORMAT ": %s (%s)\n", text, number, reason, cost);
        return;
    }

    mp_json_begin_object(json, NULL);
    mp_json_add_term(json, "term", loaded, term);
    mp_json_add_text(json, "text", text);
    mp_json_add_text(json, "reason", reason);
    mp_json_begin_list(json, "at");
    mp_json_add_position(json, NULL, term, mp_places_get(steps, steps->len - 1));
    mp_json_end_list(json);
    add_fires(json, term, steps);
    mp_json_end_object(json);
}

MpEnd mp_cli_trace_calls(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                         MpRun *run, guint64 most)
{
    MpEnd end = MP_GOES_ON;
    guint64 printed = 0;

    if (json)
        mp_json_begin_list(json, "trace");
    while (end == MP_GOES_ON && mp_run_count(run).moves < most && mp_call_run_next(run) &&
           printed < TRACED_NODES) {
        g_autoptr(MpTerm) term = mp_run_term(run);
        g_autoptr(GArray) steps = g_array_copy(mp_call_run_next(run)->steps);
        g_autofree char *reason = mp_call_reason(mp_call_run_next(run));

        end = mp_run_advance(run);
        if (end == MP_GOES_ON || end == MP_END_CYCLE)
            print_call(cli, json, loaded, term, steps, reason, mp_run_count(run).moves);
        printed += term->size;
    }
    if (json)
        mp_json_end_list(json);
    note_cut_trace(printed);
    return end;
}
