#include "claims/pointing.h"
#include "cli/terms.h"
#include "core/calculus/equality.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Keeps the subject as a loaded term whose enumeration the comparison may extend. */
static MpExit keep(MpCli *cli G_GNUC_UNUSED, MpCliSubject subject, gpointer loaded)
{
    *(MpLoadedTerm **)loaded =
        mp_loaded_term_new(mp_term_ref(subject.term), mp_enumeration_copy(subject.loaded->free));
    return MP_EXIT_DONE;
}

/* A term can end like a file's name, as \x.lc does; and on Windows a path has backslashes too. */
static bool is_path(const char *text)
{
    bool has_ending =
        g_str_has_suffix(text, ".ppc") || g_str_has_suffix(text, ".lc") || mp_is_trace_name(text);
    bool has_lambda = strchr(text, '\\') || strstr(text, "λ");

    return has_ending && (!has_lambda || g_file_test(text, G_FILE_TEST_EXISTS));
}

static MpExit read_side(MpCli *cli, guint side, MpLoadedTerm **loaded)
{
    const char *text = cli->operands->pdata[side];
    g_auto(MpCliSource) source = {.uses = cli->uses};

    if (!(is_path(text) ? mp_cli_open_file(text, &source)
                        : mp_cli_open_text(text, side ? "<text 2>" : "<text 1>", &source)))
        return MP_EXIT_BAD_INPUT;
    return mp_cli_each_term_of(cli, &source, MP_CLI_LAST_ONLY, keep, loaded);
}

static MpExit run(MpCli *cli)
{
    g_autoptr(MpLoadedTerm) left = NULL;
    g_autoptr(MpLoadedTerm) right = NULL;

    if (cli->operands->len != 2)
        return mp_cli_fail(_("`equal` needs two terms, each in quotes"));

    MpExit status = read_side(cli, 0, &left);
    status = mp_exit_worse(status, read_side(cli, 1, &right));
    if (!left || !right)
        return status;

    g_autoptr(MpTerm) renumbered = mp_term_renumber(right->term, right->free, left->free);
    bool equal = mp_term_equal(left->term, renumbered);
    if (cli->json) {
        MpJsonWriter *json = mp_cli_begin_json();

        mp_json_add_flag(json, "equal", equal);
        mp_json_end_object(json);
    } else if (equal) {
        mp_cli_print("%s\n", _("The terms are equal."));
    } else {
        MpPointing pointing = MP_POINTING(false);

        pointing.style = cli->classic ? MP_PRINT_CLASSIC : 0;

        g_autofree char *difference =
            mp_difference_sentence(&pointing, left, left->term, renumbered);
        mp_cli_print("%s %s\n", _("The terms are not equal."), difference);
    }
    return mp_exit_worse(status, equal ? MP_EXIT_DONE : MP_EXIT_NO);
}

const MpCliCommand mp_equal_command = {
    "equal", N_("TEXT TEXT"), N_("Tell whether two terms are equal"), NULL, false, run};
