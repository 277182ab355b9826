#include "cli/cli.h"

#include <glib/gi18n-lib.h>
#include <string.h>

gboolean mp_cli_add_positions(const char *option, const char *value, gpointer data,
                              GError **error G_GNUC_UNUSED)
{
    MpCli *cli = data;

    cli->open_list = mp_positions_of_option(cli->positions, option);
    mp_positions_add(cli->open_list, value);
    return true;
}

static bool looks_like_position(const char *text)
{
    return g_str_equal(text, "root") || !text[strspn(text, "12")];
}

/* `--at 1 21 root` gives three positions, wherever INPUT stands. */
static gboolean add_operand(const char *option G_GNUC_UNUSED, const char *value, gpointer data,
                            GError **error)
{
    MpCli *cli = data;
    bool has_input = cli->input || cli->expression;

    if (!cli->takes_input)
        g_ptr_array_add(cli->operands, g_strdup(value));
    else if (cli->open_list && (has_input || looks_like_position(value)))
        mp_positions_add(cli->open_list, value);
    else if (!has_input)
        cli->input = g_strdup(value);
    else {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                    _("there can be only one input, and “%s” is a second"), value);
        return false;
    }
    return true;
}

static bool parse_uses(MpCli *cli)
{
    for (GStrv names = cli->use_names; names && *names; names++) {
        g_autofree char *error = mp_uses_parse("--use", *names, &cli->uses);

        if (error) {
            mp_cli_fail("%s", error);
            return false;
        }
    }
    return true;
}

bool mp_cli_parse(MpCli *cli, const MpCliCommand *command, char **argv)
{
    /* As file names, the values keep their bytes whatever the locale says. */
    const GOptionEntry input_options[] = {
        {"expression", 'e', 0, G_OPTION_ARG_FILENAME, &cli->expression,
         N_("Read TEXT in place of a file"), N_("TEXT")},
        {"term", 0, 0, G_OPTION_ARG_FILENAME, &cli->term,
         N_("Act only on term N, from 1, or on the definition NAME"), N_("N|NAME")},
        {"rules", 0, 0, G_OPTION_ARG_FILENAME, &cli->rules,
         N_("Break a rule: split-any, never-wait or non-linear; or ppc for none"), N_("NAME")},
        {0},
    };
    const GOptionEntry common_options[] = {
        {"classic", 0, 0, G_OPTION_ARG_NONE, &cli->classic,
         N_("Show pure λ-terms in classic notation"), NULL},
        {"use", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &cli->use_names,
         N_("Read as if the input named these: equations, letters, numerals, prelude, "
            "indices-from-0 or elsa"),
         N_("NAME")},
        {"json", 0, 0, G_OPTION_ARG_NONE, &cli->json, N_("Print one JSON object a line"), NULL},
        {G_OPTION_REMAINING, 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK,
         (gpointer)add_operand, NULL, command->operands},
        {0},
    };
    g_autofree char *program = g_strconcat("matchpoint-cli ", command->name, NULL);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    GOptionGroup *group = g_option_group_new("main", "", "", cli, NULL);
    g_auto(GStrv) arguments = g_strdupv(argv);
    g_autoptr(GError) error = NULL;

    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        cli->positions[list] = g_ptr_array_new_with_free_func(g_free);
    cli->takes_input = command->takes_input;
    g_set_prgname(program);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    if (command->takes_input)
        g_option_group_add_entries(group, input_options);
    if (command->options)
        g_option_group_add_entries(group, command->options);
    g_option_group_add_entries(group, common_options);
    g_option_context_set_main_group(context, group);
    g_option_context_set_summary(context, _(command->summary));

    if (!g_option_context_parse_strv(context, &arguments, &error))
        mp_cli_fail("%s", error->message);
    else if (command->takes_input && !cli->input == !cli->expression)
        mp_cli_fail(_("give one input: a file, - or -e TEXT"));
    else
        return parse_uses(cli);
    return false;
}

void mp_cli_clear(MpCli *cli)
{
    g_ptr_array_unref(cli->operands);
    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        g_clear_pointer(&cli->positions[list], g_ptr_array_unref);
    g_strfreev(cli->use_names);
    g_free(cli->rules);
    g_free(cli->input);
    g_free(cli->expression);
    g_free(cli->term);
}

bool mp_cli_parse_view(MpCli *cli, const char *level, const char *strategy, MpView *view)
{
    MpWay way;
    g_autofree char *error = mp_way_parse(level, strategy, &way);

    if (error) {
        mp_cli_fail("%s", error);
        return false;
    }
    cli->level = view->level = way.by_calls ? &mp_by_calls : &mp_by_steps;
    view->strategy = way.strategy;
    view->order = way.order;
    return true;
}

bool mp_cli_check_limit(const char *option, gint64 value, gint64 least)
{
    if (value >= least && value <= G_MAXINT32)
        return true;
    mp_cli_fail(_("%s must be from %d to %d"), option, (int)least, G_MAXINT32);
    return false;
}
