/* What the commands of matchpoint-cli share. */
#pragma once

#include "base/json-write.h"
#include "document/storage/input.h"
#include "syntax/deck/slide-options.h"

/* Exit statuses. Of several, the highest counts. */
typedef enum { MP_EXIT_DONE, MP_EXIT_NO, MP_EXIT_BAD_INPUT, MP_EXIT_STOPPED } MpExit;

static inline MpExit mp_exit_worse(MpExit a, MpExit b)
{
    return MAX(a, b);
}

typedef struct {
    char *input;         /* a path or "-" */
    GPtrArray *operands; /* the texts of `equal`, or the files of `mark` */
    GPtrArray *positions[MP_POSITION_LISTS];
    GPtrArray *open_list; /* the one that further positions go to, or NULL */
    char *rules;          /* --rules */
    GStrv use_names;      /* --use */
    guint uses;           /* the MpUse that they name */
    char *expression;     /* -e */
    char *term;           /* --term */
    gboolean json, classic;
    bool takes_input;
    const MpLevel *level; /* or NULL, for a command without --by */
    MpWatch watch;
    const char *activity; /* what the progress line counts, or NULL */
} MpCli;

typedef struct {
    const char *name;
    const char *operands, *summary; /* untranslated */
    const GOptionEntry *options;
    bool takes_input;
    MpExit (*run)(MpCli *cli);
} MpCliCommand;

extern const MpCliCommand mp_show_command, mp_step_command, mp_reduce_command, mp_graph_command,
    mp_equal_command, mp_check_command, mp_export_command, mp_join_command, mp_mark_command,
    mp_drill_command;

/* Prints an error and gives MP_EXIT_BAD_INPUT. */
MpExit mp_cli_fail(const char *format, ...) G_GNUC_PRINTF(1, 2);
MpExit mp_cli_report(const GError *error);

/* Writes to standard output. */
void mp_cli_print(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Begins an object on standard output. It gets a line of its own, which mp_json_end_object ends. */
MpJsonWriter *mp_cli_begin_json(void);

/* {"named": …, "db": …}, or null if the term is NULL or too large to print. */
void mp_json_add_term(MpJsonWriter *json, const char *name, const MpLoadedTerm *loaded,
                      const MpTerm *term);

/* The position of a place in the term, such as "121". */
void mp_json_add_position(MpJsonWriter *json, const char *name, const MpTerm *term, MpPlace at);

/* A list of them, from a GArray of MpPlace. */
void mp_json_add_positions(MpJsonWriter *json, const char *name, const MpTerm *term,
                           const GArray *places);

/* Both notations, a line each; elided to `budget` parts unless that is 0. */
void mp_cli_print_term(const MpCli *cli, const MpLoadedTerm *loaded, const MpTerm *term,
                       guint32 budget);

/* Has a line like "Terms: 1,234" shown on a terminal while the watch counts; NULL ends it. */
void mp_cli_show_progress(MpCli *cli, const char *activity);
void mp_cli_draw_progress(MpCli *cli);

#define MP_MARK_SUMMARY N_("Mark submissions against a sheet of exercises")
#define MP_EXPORT_SUMMARY N_("Draw a term, a trace, a graph or a whole lecture")

/* Sets the level, strategy and order of `view` from the arguments of --by and --strategy, which may
 * be NULL; or prints an error. */
bool mp_cli_parse_view(MpCli *cli, const char *level, const char *strategy, MpView *view);

/* Whether a limit given as an option lies in `least`…G_MAXINT32; if not, prints an error. */
bool mp_cli_check_limit(const char *option, gint64 value, gint64 least);

/* The callback of --at, --follow, --left and --right. */
gboolean mp_cli_add_positions(const char *option, const char *value, gpointer data, GError **error);

/* Fills `cli` from a command's arguments, or prints an error. */
bool mp_cli_parse(MpCli *cli, const MpCliCommand *command, char **argv);
void mp_cli_clear(MpCli *cli);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCli, mp_cli_clear)
