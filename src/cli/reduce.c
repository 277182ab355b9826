#include "cli/terms.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum {
    GLIMPSE = 300,           /* parts shown of a term that is not the answer */
    TRACED_NODES = 20000000, /* printed in one trace, which would otherwise grow as a square */
};

static char *strategy_name;
static gint64 max_steps = MP_DEFAULT_STEPS;
static gboolean traces;

static void print_picks(const MpCli *cli, const MpTerm *term, const GArray *picks)
{
    for (guint i = 0; i < picks->len; i++) {
        g_autofree char *position =
            (cli->json ? mp_place_to_position : mp_position_text)(term, mp_places_get(picks, i));
        mp_cli_print(cli->json ? "%s\"%s\"" : "%s%s", i ? ", " : "", position);
    }
}

static void print_traced(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                         const GArray *picks, guint64 number)
{
    if (cli->json) {
        mp_cli_print("%s{\"term\": ", number > 1 ? ", " : "");
        mp_cli_print_json_term(loaded, term);
        mp_cli_print(", \"at\": [");
        print_picks(cli, term, picks);
        mp_cli_print("]}");
    } else {
        mp_cli_print_term(cli, loaded, term, 10 * GLIMPSE);
        mp_cli_print("→ %" G_GUINT64_FORMAT ": ", number);
        print_picks(cli, term, picks);
        mp_cli_print("\n");
    }
}

/* Takes and prints steps while the trace has room. */
static MpEnd trace(const MpCli *cli, const MpLoadedTerm *loaded, MpRun *run)
{
    g_autoptr(GArray) picks = mp_places_new();
    MpEnd end = MP_GOES_ON;
    guint64 printed = 0;

    while (end == MP_GOES_ON && mp_run_count(run).rounds < (guint64)max_steps &&
           mp_run_picks(run)->len && printed < TRACED_NODES) {
        g_autoptr(MpTerm) term = mp_run_term(run);

        g_array_append_vals(g_array_set_size(picks, 0), mp_run_picks(run)->data,
                            mp_run_picks(run)->len);
        end = mp_run_round(run);
        if (end == MP_GOES_ON || end == MP_END_CYCLE)
            print_traced(cli, loaded, term, picks, mp_run_count(run).rounds);
        printed += term->size;
    }
    if (printed >= TRACED_NODES)
        g_printerr(_("The trace stops here, after %'d nodes of terms; the reduction goes on.\n"),
                   TRACED_NODES);
    return end;
}

static const char *status_name(MpEnd end)
{
    if (end == MP_END_DONE)
        return "normal";
    return end == MP_END_CYCLE ? "cycle" : "limit";
}

static MpExit reduce(MpCli *cli, MpCliSubject subject, gpointer strategy)
{
    g_autoptr(MpRun) run = mp_run_new(subject.term, *(const MpStrategy *)strategy, &cli->watch);

    mp_cli_print("%s", traces && cli->json ? "{\"trace\": [" : "");
    MpEnd end = traces ? trace(cli, subject.loaded, run) : MP_GOES_ON;
    mp_cli_show_progress(cli, _("Steps:"));
    end = end == MP_GOES_ON ? mp_run_to_end(run, (guint64)max_steps) : end;
    mp_cli_show_progress(cli, NULL);

    g_autoptr(MpTerm) term = mp_run_term(run);
    g_autofree char *sentence = mp_run_sentence(end, mp_run_count(run), term);
    if (cli->json) {
        mp_cli_print("%s\"status\": \"%s\", \"steps\": %" G_GUINT64_FORMAT ", \"term\": ",
                     traces ? "], " : "{", status_name(end), mp_run_count(run).rounds);
        mp_cli_print_json_term(subject.loaded, term);
        mp_cli_print(", \"contractions\": %" G_GUINT64_FORMAT ", \"why\": ",
                     mp_run_count(run).steps);
        mp_cli_print_json_string(sentence);
        mp_cli_print("}\n");
    } else {
        mp_cli_print_term(cli, subject.loaded, term, end == MP_END_DONE ? 0 : GLIMPSE);
        mp_cli_print("%s\n", sentence);
    }
    return end == MP_END_DONE ? MP_EXIT_DONE : MP_EXIT_STOPPED;
}

static MpExit run(MpCli *cli)
{
    MpStrategy strategy = MP_NORMALISING;

    if (!mp_cli_parse_strategy(strategy_name, &strategy) ||
        !mp_cli_check_limit("--max-steps", max_steps, 0))
        return MP_EXIT_BAD_INPUT;
    return mp_cli_each_term(cli, 0, reduce, &strategy);
}

static const GOptionEntry options[] = {
    {"strategy", 0, 0, G_OPTION_ARG_FILENAME, &strategy_name, MP_STRATEGY_HELP, N_("NAME")},
    {"max-steps", 0, 0, G_OPTION_ARG_INT64, &max_steps,
     N_("Stop after N rounds of the strategy (1000000)"), "N"},
    {"trace", 0, 0, G_OPTION_ARG_NONE, &traces, N_("Print every round"), NULL},
    {0},
};

const MpCliCommand mp_reduce_command = {
    "reduce", N_("INPUT"), N_("Follow a strategy to the normal form"), options, true, run};
