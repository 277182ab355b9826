/* From the command line to the terms that a command acts on. */
#pragma once

#include "cli/cli.h"

typedef struct {
    guint uses; /* set before it is opened */
    MpInput *input;
    char *name;
    MpExit status; /* not MP_EXIT_DONE if only a part of it could be read */
} MpCliSource;

/* These print the errors and warnings, and return false after an error. */
bool mp_cli_open_input(MpCli *cli, MpCliSource *source);
bool mp_cli_open_file(const char *path, MpCliSource *source);
bool mp_cli_open_text(const char *text, const char *name, MpCliSource *source);
bool mp_cli_choose_rules(const char *name, const MpInput *input);
void mp_cli_source_clear(MpCliSource *source);

typedef struct {
    const MpLoadedTerm *loaded;
    const MpTerm *term;   /* the loaded term's, or where a saved exploration stands */
    MpTermHistory *saved; /* that exploration, or NULL */
} MpCliSubject;

typedef MpExit (*MpSubjectFunc)(MpCli *cli, MpCliSubject subject, gpointer data);

typedef enum { MP_CLI_LAST_ONLY = 1 << 0, MP_CLI_WITH_DEFINITIONS = 1 << 1 } MpCliFlags;

/* Calls `act` on each term of the source that --term lets through. */
MpExit mp_cli_each_term_of(MpCli *cli, const MpCliSource *source, guint flags, MpSubjectFunc act,
                           gpointer data);

/* The same for the command's INPUT. */
MpExit mp_cli_each_term(MpCli *cli, guint flags, MpSubjectFunc act, gpointer data);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCliSource, mp_cli_source_clear)
