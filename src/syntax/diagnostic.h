/* Errors and warnings about a source text. */
#pragma once

#include "syntax/text/span.h"

#define MP_ERROR (mp_error_quark())
GQuark mp_error_quark(void);

typedef enum { MP_ERROR_INPUT, MP_ERROR_LIMIT, MP_ERROR_FAILED, MP_ERROR_CHANGED_ON_DISK } MpError;

typedef enum { MP_SEVERITY_WARNING, MP_SEVERITY_ERROR } MpSeverity;

typedef struct {
    MpSeverity severity;
    MpSpan span;
    char *message;
    char *mend;          /* or NULL */
    MpEdit edit;         /* carries the mend out, where there is only one way to */
    MpLocation location; /* set by mp_diagnostics_finish */
} MpDiagnostic;

typedef struct {
    GArray *list;    /* MpDiagnostic; only the first few of each severity are kept */
    guint counts[2]; /* by severity, kept or not */
    bool keeps_last;
} MpDiagnostics;

void mp_diagnostics_init(MpDiagnostics *diagnostics);
void mp_diagnostics_clear(MpDiagnostics *diagnostics);

void mp_diagnose(MpDiagnostics *diagnostics, MpSeverity severity, MpSpan span, const char *format,
                 ...) G_GNUC_PRINTF(4, 5);

/* Suggests a mend for the diagnostic just added. */
void mp_suggest(MpDiagnostics *diagnostics, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Gives the diagnostic just added the edit that mends it. */
void mp_offer_edit(MpDiagnostics *diagnostics, MpSpan span, const char *text);

/* Whether no more of that severity will be kept. */
bool mp_diagnostics_full(const MpDiagnostics *diagnostics, MpSeverity severity);

/* Puts them in the order of the text, and locates them in it. */
void mp_diagnostics_finish(MpDiagnostics *diagnostics, const char *text);

/* FILE:LINE:COLUMN: error: message, then the line, a caret and the mend; ends in a newline. */
char *mp_diagnostic_format(const MpDiagnostic *diagnostic, const char *file, const char *text);
