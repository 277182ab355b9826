#include "cli/cli.h"
#include "document/storage/json-text.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* Long names and sharing can make a term of legal size far longer than this. */
#define LONGEST_TEXT ((guint64)256 << 20)

MpExit mp_cli_fail(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_printerr("matchpoint-cli: %s: %s\n", _("error"), valid);
    return MP_EXIT_BAD_INPUT;
}

MpExit mp_cli_report(const GError *error)
{
    if (!g_error_matches(error, MP_ERROR, MP_ERROR_INPUT))
        return mp_cli_fail("%s", error->message);
    g_printerr("%s\n", error->message);
    return MP_EXIT_BAD_INPUT;
}

/* main() looks at the stream's error flag once, at the end. */
static void write_out(const GString *text)
{
    (void)fwrite(text->str, 1, text->len, stdout);
}

void mp_cli_print(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)fputs(text, stdout);
}

void mp_cli_print_json_string(const char *text)
{
    g_autoptr(GString) out = g_string_new(NULL);

    mp_json_append_string(out, text);
    write_out(out);
}

static bool is_printable(const MpOutline *outline)
{
    guint64 length = 0;

    for (guint32 i = 0; i < outline->count && length <= LONGEST_TEXT; i++) {
        const MpPart *part = &outline->parts[i];

        if (part->kind == MP_PART_INDEX)
            length += strlen(part->name);
        for (guint32 j = 0; part->kind == MP_PART_ABSTRACTION && j < part->names->arity; j++)
            length += strlen(part->names->names[j]);
    }
    return !outline->elides && length <= LONGEST_TEXT;
}

void mp_cli_print_json_term(const MpLoadedTerm *loaded, const MpTerm *term)
{
    g_autoptr(MpOutline) outline = term ? mp_outline_new(loaded, term, NULL) : NULL;

    if (!outline || !is_printable(outline)) {
        mp_cli_print("null");
        return;
    }
    for (guint style = MP_PRINT_NAMED; style <= MP_PRINT_INDEXED; style++) {
        g_autofree char *text = mp_outline_text(outline, style);

        mp_cli_print(style == MP_PRINT_NAMED ? "{\"named\": " : ", \"db\": ");
        mp_cli_print_json_string(text);
    }
    mp_cli_print("}");
}

static MpOutline *printable_outline(const MpLoadedTerm *loaded, const MpTerm *term, guint32 budget,
                                    bool shows_numerals)
{
    enum { GLIMPSE = 200 };
    MpOutlineOptions options = {.budget = budget, .shows_numerals = shows_numerals};
    g_autoptr(MpOutline) wanted = mp_outline_new(loaded, term, &options);

    options.budget = GLIMPSE;
    return budget || is_printable(wanted) ? g_steal_pointer(&wanted)
                                          : mp_outline_new(loaded, term, &options);
}

void mp_cli_print_term(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                       guint32 budget)
{
    /* The line with indices spells numerals out. */
    g_autoptr(MpOutline) named = printable_outline(loaded, term, budget, true);
    g_autoptr(MpOutline) indexed =
        loaded->numerals ? printable_outline(loaded, term, budget, false) : mp_outline_ref(named);

    for (guint style = MP_PRINT_NAMED; style <= MP_PRINT_INDEXED; style++) {
        g_autoptr(GString) line = g_string_new("  ");

        mp_print(line, style ? indexed : named,
                 style | MP_PRINT_UNICODE | (cli->classic ? MP_PRINT_CLASSIC : 0), NULL);
        write_out(g_string_append_c(line, '\n'));
    }
}

static GMutex progress_lock;
static bool progress_drawn;

void mp_cli_show_progress(MpCli *cli, const char *activity)
{
    g_mutex_lock(&progress_lock);
    cli->activity = activity;
    mp_watch_report(&cli->watch, 0);
    if (progress_drawn)
        g_printerr("\r\033[K");
    progress_drawn = false;
    g_mutex_unlock(&progress_lock);
}

void mp_cli_draw_progress(MpCli *cli)
{
    g_mutex_lock(&progress_lock);
    if (cli->activity && isatty(STDERR_FILENO)) {
        g_printerr("\r%s %'d\033[K", cli->activity, mp_watch_progress(&cli->watch));
        progress_drawn = true;
    }
    g_mutex_unlock(&progress_lock);
}
