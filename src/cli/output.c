#include "cli/cli.h"
#include "notation/print.h"
#include "system/system.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>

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
    mp_system_print(stdout, text->str, text->len);
}

void mp_cli_print(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    mp_system_print(stdout, text, strlen(text));
}

MpJsonWriter *mp_cli_begin_json(void)
{
    static MpJsonWriter output;

    if (!output.text)
        output = (MpJsonWriter){.text = g_string_new(NULL), .stream = stdout};
    mp_json_begin_object(&output, NULL);
    return &output;
}

void mp_json_add_position(MpJsonWriter *json, const char *name, const MpTerm *term, MpPlace at)
{
    g_autofree char *position = mp_place_to_position(term, at);

    mp_json_add_text(json, name, position);
}

void mp_json_add_positions(MpJsonWriter *json, const char *name, const MpTerm *term,
                           const GArray *places)
{
    mp_json_begin_list(json, name);
    for (guint i = 0; i < places->len; i++)
        mp_json_add_position(json, NULL, term, mp_places_get(places, i));
    mp_json_end_list(json);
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

static void add_printed(MpJsonWriter *json, const char *name, const MpOutline *outline, guint style)
{
    g_autofree char *text = mp_outline_text(outline, style);

    mp_json_add_text(json, name, text);
}

void mp_json_add_term(MpJsonWriter *json, const char *name, const MpLoadedTerm *loaded,
                      const MpTerm *term)
{
    g_autoptr(MpOutline) outline = term ? mp_outline_new(loaded, term, NULL) : NULL;

    if (!outline || !is_printable(outline)) {
        mp_json_add_null(json, name);
        return;
    }
    mp_json_begin_object(json, name);
    add_printed(json, "named", outline, MP_PRINT_NAMED);
    add_printed(json, "db", outline, MP_PRINT_INDEXED);
    mp_json_end_object(json);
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
    /* The line with indices spells numerals and equations out. */
    g_autoptr(MpOutline) named = printable_outline(loaded, term, budget, true);
    g_autoptr(MpOutline) indexed = loaded->numerals || loaded->equations
                                       ? printable_outline(loaded, term, budget, false)
                                       : mp_outline_ref(named);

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
    if (cli->activity && mp_system_has_terminal()) {
        g_printerr("\r%s %'d\033[K", cli->activity, mp_watch_progress(&cli->watch));
        progress_drawn = true;
    }
    g_mutex_unlock(&progress_lock);
}
