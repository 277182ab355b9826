#include "cli/explanation-json.h"
#include "cli/positions.h"
#include "core/confluence/residuals.h"
#include "core/engine/zipper.h"
#include "notation/print.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static gboolean explains;

/* The explanation of a step, as text or as a JSON object; NULL if there is none. */
static char *explain(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at)
{
    g_autoptr(MpExplanation) explanation = mp_explain(loaded, term, at);

    if (!explanation)
        return NULL;

    g_autoptr(MpProse) prose = mp_narrate(explanation, true, cli->classic ? MP_PRINT_CLASSIC : 0);
    g_autofree char *text = mp_prose_text(prose);
    return cli->json ? mp_explanation_json(explanation, text)
                     : g_strdup_printf("%s\n%s\n", prose->title, text);
}

static MpExit refuse(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                     const char *position)
{
    const MpTerm *match = mp_term_at(term, mp_place_from_position(term, position));

    if (explains && !cli->json && match && match->verdict == MP_WAIT) {
        g_autofree char *told = explain(cli, loaded, term, mp_place_from_position(term, position));

        mp_cli_print("%s", told ? told : "");
    }
    return MP_EXIT_BAD_INPUT;
}

static void print_text(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                       const GPtrArray *explanations, const GPtrArray *followed)
{
    for (guint i = 0; i < explanations->len; i++)
        mp_cli_print("%s", (const char *)explanations->pdata[i]);
    mp_cli_print_term(cli, loaded, term, 0);
    for (guint i = 0; i < followed->len; i++) {
        const GArray *places = followed->pdata[i];

        mp_cli_print(_("Residuals of %s: "),
                     (const char *)cli->positions[MP_LIST_FOLLOW]->pdata[i]);
        for (guint j = 0; j < places->len; j++) {
            g_autofree char *position = mp_place_to_position(term, mp_places_get(places, j));

            mp_cli_print("%s%s", j ? ", " : "", position);
        }
        mp_cli_print("%s\n", places->len ? "" : _("none"));
    }
}

static void print_json(const MpLoadedTerm *loaded, const MpTerm *term,
                       const GPtrArray *explanations, const GPtrArray *followed)
{
    MpJsonWriter *json = mp_cli_begin_json();

    mp_json_add_term(json, "term", loaded, term);
    if (explains) {
        mp_json_begin_list(json, "explanations");
        for (guint i = 0; i < explanations->len; i++)
            mp_json_add_encoded(json, NULL, explanations->pdata[i]);
        mp_json_end_list(json);
    }
    if (followed->len) {
        mp_json_begin_list(json, "residuals");
        for (guint i = 0; i < followed->len; i++)
            mp_json_add_positions(json, NULL, term, followed->pdata[i]);
        mp_json_end_list(json);
    }
    mp_json_end_object(json);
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
    g_autoptr(GPtrArray) explanations = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) followed = start_following(cli, subject);
    MpEnd end = MP_GOES_ON;

    if (!followed)
        return MP_EXIT_BAD_INPUT;
    for (guint i = 0; i < positions->len && end == MP_GOES_ON; i++) {
        MpPlace at = mp_cli_redex_at(subject.loaded, term, positions->pdata[i]);

        if (at == MP_NONE)
            return refuse(cli, subject.loaded, term, positions->pdata[i]);

        char *explanation = explains ? explain(cli, subject.loaded, term, at) : NULL;
        if (explanation)
            g_ptr_array_add(explanations, explanation);

        MpTerm *reduct = mp_step(term, at, &end);
        if (reduct) {
            follow(followed, term, at);
            mp_term_replace(&term, reduct);
        }
    }
    if (cli->json)
        print_json(subject.loaded, term, explanations, followed);
    else
        print_text(cli, subject.loaded, term, explanations, followed);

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
