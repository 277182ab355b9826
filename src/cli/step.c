#include "cli/explanation-json.h"
#include "cli/terms.h"
#include "core/engine/zipper.h"
#include "notation/print.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static gboolean explains;

/* Appends the explanation to `told`: as an element of a JSON array, or as text. */
static void explain(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                    GString *told)
{
    g_autoptr(MpExplanation) explanation = mp_explain(loaded, term, at);

    if (!explanation)
        return;

    g_autoptr(MpProse) prose = mp_narrate(explanation, true, cli->classic ? MP_PRINT_CLASSIC : 0);
    g_autofree char *text = mp_prose_text(prose);
    if (cli->json) {
        g_autofree char *json = mp_explanation_json(explanation, text);
        g_string_append_printf(told, "%s%s", told->len ? ", " : "", json);
    } else {
        g_string_append_printf(told, "%s\n%s\n", prose->title, text);
    }
}

static MpExit refuse(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                     const char *position)
{
    MpPlace at = mp_place_from_position(term, position);

    if (at == MP_NONE)
        return mp_cli_fail(_("the term has no position “%s”; a position is root or a string of 1 "
                             "and 2, and `show` lists the redexes"),
                           position);
    if (mp_term_at(term, at)->verdict != MP_WAIT)
        return mp_cli_fail(_("there is no redex at position %s; `show` lists the redexes"),
                           position);

    g_autoptr(MpExplanation) explanation = mp_explain(loaded, term, at);
    g_autofree char *why = explanation ? mp_wait_sentence(explanation) : g_strdup("");
    if (explains && !cli->json) {
        g_autoptr(GString) told = g_string_new(NULL);
        explain(cli, loaded, term, at, told);
        mp_cli_print("%s", told->str);
    }
    return mp_cli_fail(_("The match at position %s waits: %s"), position, why);
}

static void print_result(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                         const char *told)
{
    if (!cli->json) {
        mp_cli_print("%s", told);
        mp_cli_print_term(cli, loaded, term, 0);
        return;
    }
    mp_cli_print("{\"term\": ");
    mp_cli_print_json_term(loaded, term);
    if (explains)
        mp_cli_print(", \"explanations\": [%s]", told);
    mp_cli_print("}\n");
}

static MpExit step(MpCli *cli, MpCliSubject subject, gpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpTerm) term = mp_term_ref(subject.term);
    g_autoptr(GString) told = g_string_new(NULL);
    MpEnd end = MP_GOES_ON;

    for (guint i = 0; i < cli->operands->len && end == MP_GOES_ON; i++) {
        MpPlace at = mp_place_from_position(term, cli->operands->pdata[i]);

        if (at == MP_NONE || !mp_term_is_redex(mp_term_at(term, at)))
            return refuse(cli, subject.loaded, term, cli->operands->pdata[i]);
        if (explains)
            explain(cli, subject.loaded, term, at, told);

        MpTerm *reduct = mp_step(term, at, &end);
        if (reduct)
            mp_term_replace(&term, reduct);
    }
    print_result(cli, subject.loaded, term, told->str);

    g_autofree char *limit = mp_limit_sentence(end);
    if (limit)
        mp_cli_fail("%s", limit);
    return limit ? MP_EXIT_STOPPED : MP_EXIT_DONE;
}

static MpExit run(MpCli *cli)
{
    if (!cli->operands->len)
        return mp_cli_fail(_("say which redex to fire with --at POSITION; `show` lists them"));
    return mp_cli_each_term(cli, explains ? MP_CLI_WITH_DEFINITIONS : 0, step, NULL);
}

static const GOptionEntry options[] = {
    {"at", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, (gpointer)mp_cli_add_positions,
     N_("Fire the redex at each position in turn"), N_("POSITION…")},
    {"explain", 0, 0, G_OPTION_ARG_NONE, &explains, N_("Explain each step"), NULL},
    {0},
};

const MpCliCommand mp_step_command = {
    "step", N_("INPUT"), N_("Fire the redexes at given positions"), options, true, run};
