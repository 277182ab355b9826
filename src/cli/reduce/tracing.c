#include "cli/reduce/tracing.h"

#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum {
    LINE_PARTS = 3000,
    TRACED_NODES = 20000000, /* printed in one trace, which would otherwise grow as a square */
};

/* A round is listed from left to right, which is the reverse of its firing order. */
static void print_round(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                        const MpTerm *term, GArray *picks, guint64 number)
{
    mp_places_reverse(picks);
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
                       const MpTerm *term, const GArray *steps, guint64 number)
{
    g_autofree char *reason = cli->level->reason(term, mp_places_get(steps, steps->len - 1));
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

MpEnd mp_cli_trace(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded, MpRun *run,
                   guint64 most)
{
    MpEnd end = MP_GOES_ON;
    guint64 printed = 0;

    if (json)
        mp_json_begin_list(json, "trace");
    while (end == MP_GOES_ON && mp_run_count(run).moves < most && mp_run_next(run)->len &&
           printed < TRACED_NODES) {
        g_autoptr(MpTerm) term = mp_run_term(run);
        g_autoptr(GArray) steps = g_array_copy((GArray *)mp_run_next(run));

        end = mp_run_advance(run);
        if (end != MP_GOES_ON && end != MP_END_CYCLE)
            break;
        if (cli->level->shows_calls)
            print_call(cli, json, loaded, term, steps, mp_run_count(run).moves);
        else
            print_round(cli, json, loaded, term, steps, mp_run_count(run).moves);
        printed += term->size;
    }
    if (json)
        mp_json_end_list(json);
    if (printed >= TRACED_NODES)
        g_printerr(_("The trace stops here, after %'d nodes of terms; the reduction goes on.\n"),
                   TRACED_NODES);
    return end;
}
