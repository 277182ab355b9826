#include "cli/terms.h"

#include "document/storage/read-input.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static void print_diagnostic(const MpCliSource *source, const MpDiagnostic *diagnostic)
{
    g_autofree char *text =
        mp_diagnostic_format(diagnostic, source->name, mp_program_text(source->input->program));

    g_printerr("%s", text);
}

static bool add_uses(MpInput *input, guint uses)
{
    if (!(uses & ~mp_program_uses(input->program)))
        return true;
    if (input->is_trace) {
        mp_cli_fail(_("a saved exploration is read as it was saved, so --use does not apply"));
        return false;
    }

    g_autoptr(MpProgram) plain = input->program;
    input->program = mp_program_read_using(mp_program_text(plain), uses);
    return true;
}

static bool accept(MpCliSource *source, const GError *error)
{
    if (!source->input) {
        mp_cli_report(error);
        return false;
    }
    if (!add_uses(source->input, source->uses))
        return false;

    const MpInput *input = source->input;
    const MpDiagnostics *diagnostics = mp_program_diagnostics(input->program);
    if (mp_encoding_guessed(input->encoding)) {
        g_autofree char *guess = g_strdup_printf(_("the text is not UTF-8, and was read as %s"),
                                                 mp_encoding_guessed(input->encoding));

        g_printerr("%s:1:1: %s: %s\n", source->name, _("warning"), guess);
    }
    for (guint i = 0; i < diagnostics->list->len; i++)
        print_diagnostic(source, &g_array_index(diagnostics->list, MpDiagnostic, i));
    if (input->damage) {
        g_printerr("%s: %s: %s\n", source->name, _("error"), input->damage);
        source->status = MP_EXIT_BAD_INPUT;
    }
    return !mp_program_has_errors(input->program);
}

bool mp_cli_open_file(const char *path, MpCliSource *source)
{
    g_autoptr(GError) error = NULL;

    source->name = g_str_equal(path, "-") ? g_strdup("<stdin>") : g_filename_display_name(path);
    source->input = mp_input_from_file(path, &error);
    if (!source->input && !g_file_test(path, G_FILE_TEST_EXISTS) &&
        (strpbrk(path, "\\^(") || strstr(path, "λ"))) {
        mp_cli_fail(_("there is no file “%s”; to give a term, write -e before it"), source->name);
        return false;
    }
    return accept(source, error);
}

bool mp_cli_open_text(const char *text, const char *name, MpCliSource *source)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

    source->name = g_strdup(name);
    source->input = mp_input_from_bytes(bytes, name, &error);
    return accept(source, error);
}

bool mp_cli_choose_rules(const char *name, const MpInput *input)
{
    MpRules rules = MP_RULES_PPC;

    if (!mp_rules_parse(name, &rules)) {
        mp_cli_fail(_("%s cannot be “%s”; choose from: %s"), "--rules", name, MP_RULES_NAMES);
        return false;
    }
    if (input->history && rules != mp_program_rules(input->program)) {
        mp_cli_fail(
            _("the saved steps were taken under other rules, so --rules cannot change them"));
        return false;
    }
    mp_program_set_rules(input->program, rules);
    return true;
}

bool mp_cli_open_input(MpCli *cli, MpCliSource *source)
{
    source->uses = cli->uses;

    bool opened = cli->expression ? mp_cli_open_text(cli->expression, "<text>", source)
                                  : mp_cli_open_file(cli->input, source);
    if (!opened || (cli->rules && !mp_cli_choose_rules(cli->rules, source->input)))
        return false;

    MpRules rules = mp_program_rules(source->input->program);
    if (rules && cli->level && cli->level != &mp_by_steps) {
        mp_cli_fail("%s", mp_no_calls_sentence());
        return false;
    }
    if (rules && !cli->json)
        mp_cli_print("%s\n", mp_rules_sentence(rules));
    return true;
}

void mp_cli_source_clear(MpCliSource *source)
{
    g_clear_pointer(&source->input, mp_input_free);
    g_clear_pointer(&source->name, g_free);
}

static const MpExpression *pick(MpProgram *program, const char *choice)
{
    guint64 number = 0;
    guint count = mp_program_term_count(program);

    if (g_ascii_isdigit(*choice) || *choice == '-') {
        if (count && g_ascii_string_to_unsigned(choice, 10, 1, count, &number, NULL))
            return mp_program_term(program, (guint)number - 1);
        mp_cli_fail(g_dngettext(GETTEXT_PACKAGE, "there is no term %s: the input has %u term",
                                "there is no term %s: the input has %u terms", count),
                    choice, count);
        return NULL;
    }

    const MpExpression *definition = mp_program_definition(program, choice);
    if (!definition)
        mp_cli_fail(_("the input does not define %s"), choice);
    else if (!mp_expression_fits(definition))
        mp_cli_fail(_("with its definitions expanded, %s passes the limit of %'d nodes or the "
                      "nesting limit of %'u"),
                    choice, MP_MAX_SIZE, mp_nesting_limit());
    else
        return definition;
    return NULL;
}

static MpExit act_on(MpCli *cli, MpProgram *program, const MpExpression *expression, guint flags,
                     MpSubjectFunc act, gpointer data)
{
    g_autoptr(MpLoadedTerm) loaded =
        mp_program_load(program, expression, flags & MP_CLI_WITH_DEFINITIONS);

    /* A `%slide` line can break a rule for one term. */
    if (loaded->rules && cli->level && cli->level != &mp_by_steps)
        return mp_cli_fail("%s", mp_no_calls_sentence());
    if (loaded->rules && loaded->rules != mp_program_rules(program) && !cli->json)
        mp_cli_print("%s\n", mp_rules_sentence(loaded->rules));
    return act(cli, (MpCliSubject){loaded, loaded->term, NULL}, data);
}

MpExit mp_cli_each_term_of(MpCli *cli, const MpCliSource *source, guint flags, MpSubjectFunc act,
                           gpointer data)
{
    MpProgram *program = source->input->program;
    MpTermHistory *saved = source->input->history;
    guint count = mp_program_term_count(program);
    MpExit status = source->status;

    if (cli->term) {
        const MpExpression *expression = pick(program, cli->term);
        return mp_exit_worse(status, expression ? act_on(cli, program, expression, flags, act, data)
                                                : MP_EXIT_BAD_INPUT);
    }
    if (saved)
        return mp_exit_worse(
            status,
            act(cli, (MpCliSubject){saved->steps->loaded, saved->steps->term, saved}, data));
    if (!count) {
        print_diagnostic(source,
                         &(MpDiagnostic){.severity = MP_SEVERITY_ERROR,
                                         .location = {1, 1},
                                         .message = (char *)mp_program_lack_of_terms(program)});
        return MP_EXIT_BAD_INPUT;
    }

    guint first = flags & MP_CLI_LAST_ONLY ? count - 1 : 0;
    for (guint i = first; i < count; i++) {
        if (i > first && !cli->json)
            mp_cli_print("\n");
        status = mp_exit_worse(status,
                               act_on(cli, program, mp_program_term(program, i), flags, act, data));
    }
    return status;
}

MpExit mp_cli_each_term(MpCli *cli, guint flags, MpSubjectFunc act, gpointer data)
{
    g_auto(MpCliSource) source = {0};

    return mp_cli_open_input(cli, &source) ? mp_cli_each_term_of(cli, &source, flags, act, data)
                                           : MP_EXIT_BAD_INPUT;
}
