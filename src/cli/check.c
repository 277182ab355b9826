#include "claims/claims.h"
#include "cli/terms.h"

#include <glib/gi18n-lib.h>

static gint64 max_terms = MP_DEFAULT_TERMS;

static void warn(const MpCliSource *source, const MpLink *link, const char *warning)
{
    enum { MOST_WARNINGS = 25 };
    static guint count;

    if (count++ >= MOST_WARNINGS)
        return;

    const char *text = mp_program_text(source->input->program);
    MpDiagnostic diagnostic = {.severity = MP_SEVERITY_WARNING,
                               .span = link->arrow.span,
                               .message = (char *)warning,
                               .mend = (char *)_("For Elsa’s own verdicts, give --use elsa."),
                               .location = mp_locate(text, link->arrow.span.start)};
    g_autofree char *formatted = mp_diagnostic_format(&diagnostic, source->name, text);

    g_printerr("%s", formatted);
}

static MpExit check_link(MpCli *cli, const MpCliSource *source, const MpLink *link)
{
    static const struct {
        const char *json;
        MpExit status;
    } truths[] = {
        [MP_HOLDS] = {"true", MP_EXIT_DONE},
        [MP_DOES_NOT_HOLD] = {"false", MP_EXIT_NO},
        [MP_NOT_SETTLED] = {"null", MP_EXIT_STOPPED},
    };

    mp_cli_show_progress(cli, _("Terms:"));
    g_auto(MpRuling) ruling = mp_check_link(source->input->program, link, (guint32)max_terms,
                                            cli->classic ? MP_RULING_CLASSIC : 0, &cli->watch);
    mp_cli_show_progress(cli, NULL);
    if (ruling.warning)
        warn(source, link, ruling.warning);

    if (cli->json) {
        MpJsonWriter *json = mp_cli_begin_json();

        mp_json_add_integer(json, "line", link->line);
        mp_json_add_encoded(json, "holds", truths[ruling.truth].json);
        mp_json_add_text(json, "why", ruling.why);
        if (link->claim)
            mp_json_add_text(json, "name", link->claim);
        if (ruling.slip.slip)
            mp_json_add_text(json, "slip", ruling.slip.slip->name);
        mp_json_end_object(json);
    } else {
        mp_cli_print("%s:%u: %s %s%s%s\n", source->name, link->line, mp_truth_sign(ruling.truth),
                     link->claim ? link->claim : "", link->claim ? ": " : "", ruling.why);
    }
    return truths[ruling.truth].status;
}

static MpExit run(MpCli *cli)
{
    g_auto(MpCliSource) source = {0};

    if (cli->term)
        return mp_cli_fail(_("`check` acts on claims, so --term does not apply"));
    if (!mp_cli_check_limit("--max-terms", max_terms, 1) || !mp_cli_open_input(cli, &source))
        return MP_EXIT_BAD_INPUT;

    const GArray *links = mp_program_links(source.input->program);
    MpExit status = source.status;
    if (!links->len && !source.input->is_trace)
        return mp_cli_fail(_("there is no claim to check; join terms with ->, ->*, => or =="));
    for (guint i = 0; i < links->len; i++)
        status = mp_exit_worse(status, check_link(cli, &source, &g_array_index(links, MpLink, i)));
    if (source.input->history && !source.input->damage && !cli->json)
        mp_cli_print("%s: ✓ %s\n", source.name, _("Every saved step is a true step."));
    return status;
}

static const GOptionEntry options[] = {
    {"max-terms", 0, 0, G_OPTION_ARG_INT64, &max_terms,
     N_("Search at most N terms for each link (200000)"), "N"},
    {0},
};

const MpCliCommand mp_check_command = {
    "check", N_("INPUT"), N_("Verify the claims in a file, link by link"), options, true, run};
