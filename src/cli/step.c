#include "cli/explanation-json.h"
#include "cli/positions.h"
#include "core/confluence/residuals.h"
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
    const MpTerm *match = mp_term_at(term, mp_place_from_position(term, position));

    if (explains && !cli->json && match && match->verdict == MP_WAIT) {
        g_autoptr(GString) told = g_string_new(NULL);
        explain(cli, loaded, term, mp_place_from_position(term, position), told);
        mp_cli_print("%s", told->str);
    }
    return MP_EXIT_BAD_INPUT;
}

static void print_residuals(const MpCli *cli, const MpTerm *term, const GPtrArray *followed)
{
    for (guint i = 0; i < followed->len; i++) {
        const GArray *places = followed->pdata[i];

        if (cli->json)
            mp_cli_print("%s[", i ? ", " : ", \"residuals\": [");
        else
            mp_cli_print(_("Residuals of %s: "),
                         (const char *)cli->positions[MP_LIST_FOLLOW]->pdata[i]);
        for (guint j = 0; j < places->len; j++) {
            g_autofree char *position = mp_place_to_position(term, mp_places_get(places, j));

            mp_cli_print(cli->json ? "%s\"%s\"" : "%s%s", j ? ", " : "", position);
        }
        if (cli->json)
            mp_cli_print("%s", i + 1 == followed->len ? "]]" : "]");
        else
            mp_cli_print("%s\n", places->len ? "" : _("none"));
    }
}

static void print_result(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                         const char *told, const GPtrArray *followed)
{
    if (!cli->json) {
        mp_cli_print("%s", told);
        mp_cli_print_term(cli, loaded, term, 0);
        print_residuals(cli, term, followed);
        return;
    }
    mp_cli_print("{\"term\": ");
    mp_cli_print_json_term(loaded, term);
    if (explains)
        mp_cli_print(", \"explanations\": [%s]", told);
    print_residuals(cli, term, followed);
    mp_cli_print("}\n");
}

/* A GArray of MpPlace for each position of --follow; NULL if one is no redex. */
static GPtrArray *start_following(const MpCli *cli, MpCliSubject subject)
{
    const GPtrArray *positions = cli->positions[MP_LIST_FOLLOW];
    g_autoptr(GPtrArray) followed = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);

    for (guint i = 0; i < positions->len; i++) {
        MpPlace at = mp_cli_redex_at(subject.loaded, subject.term, positions->pdata[i]);

        if (at == MP_NONE)
            return NULL;
        g_ptr_array_add(followed, mp_places_new());
        mp_places_add(followed->pdata[i], at);
    }
    return g_steal_pointer(&followed);
}

static void follow(GPtrArray *followed, const MpTerm *term, MpPlace at)
{
    g_auto(MpStepMap) map = {0};

    if (followed->len)
        mp_step_map_init(&map, mp_term_at(term, at), at);
    for (guint i = 0; i < followed->len; i++)
        mp_follow_places(&map, followed->pdata[i]);
}

static MpExit step(MpCli *cli, MpCliSubject subject, gpointer data G_GNUC_UNUSED)
{
    const GPtrArray *positions = cli->positions[MP_LIST_AT];
    g_autoptr(MpTerm) term = mp_term_ref(subject.term);
    g_autoptr(GString) told = g_string_new(NULL);
    g_autoptr(GPtrArray) followed = start_following(cli, subject);
    MpEnd end = MP_GOES_ON;

    if (!followed)
        return MP_EXIT_BAD_INPUT;
    for (guint i = 0; i < positions->len && end == MP_GOES_ON; i++) {
        MpPlace at = mp_cli_redex_at(subject.loaded, term, positions->pdata[i]);

        if (at == MP_NONE)
            return refuse(cli, subject.loaded, term, positions->pdata[i]);
        if (explains)
            explain(cli, subject.loaded, term, at, told);

        MpTerm *reduct = mp_step(term, at, &end);
        if (reduct) {
            follow(followed, term, at);
            mp_term_replace(&term, reduct);
        }
    }
    print_result(cli, subject.loaded, term, told->str, followed);

    g_autofree char *limit = mp_limit_sentence(end);
    if (limit)
        mp_cli_fail("%s", limit);
    return limit ? MP_EXIT_STOPPED : MP_EXIT_DONE;
}

static MpExit run(MpCli *cli)
{
    if (!cli->positions[MP_LIST_AT]->len)
        return mp_cli_fail(_("say which redex to fire with --at POSITION; `show` lists them"));
    return mp_cli_each_term(cli, explains ? MP_CLI_WITH_DEFINITIONS : 0, step, NULL);
}

static const GOptionEntry options[] = {
    {"at", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, (gpointer)mp_cli_add_positions,
     N_("Fire the redex at each position in turn"), N_("POSITION…")},
    {"follow", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, (gpointer)mp_cli_add_positions,
     N_("Tell where the residuals of these redexes are"), N_("POSITION…")},
    {"explain", 0, 0, G_OPTION_ARG_NONE, &explains, N_("Explain each step"), NULL},
    {0},
};

const MpCliCommand mp_step_command = {
    "step", N_("INPUT"), N_("Fire the redexes at given positions"), options, true, run};
