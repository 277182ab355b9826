#include "document/slide-keeper.h"

#include "document/deck/slide-line.h"

#include <glib/gi18n-lib.h>

typedef struct {
    MpDocument *document;
    MpOnShow shown;
    MpProgram *program;
    char *text;
    bool moves_rule;
    GError *error;
} Job;

static void write_line(gpointer data, const MpDebugger *debugger)
{
    Job *job = data;

    if (!debugger->history)
        return;
    job->program = mp_program_ref(mp_histories_program(debugger->histories));
    job->text = mp_text_with_slide(job->program, debugger->term_index, debugger->history,
                                   job->shown, &job->moves_rule, &job->error);
}

static void amend_source(gpointer data)
{
    const Job *job = data;
    MpSource *source = mp_document_get_source(job->document);
    const char *notice = _("The slide is kept, as a line in the source above its term.");

    if (job->moves_rule)
        notice = _("The slide is kept, and the rule is now broken for this slide only.");
    if (!job->text)
        notice = job->error ? job->error->message : _("There is no term to keep as a slide.");
    else if (!g_str_equal(mp_program_text(job->program), mp_source_get_text(source)))
        notice = _("The source has changed since these steps were taken.");
    else if (!g_str_equal(job->text, mp_source_get_text(source)))
        mp_source_amend(source, job->text);
    g_signal_emit_by_name(job->document, "notice", notice);
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_clear_pointer(&job->program, mp_program_unref);
    g_free(job->text);
    g_clear_error(&job->error);
}

void mp_document_keep_slide(MpDocument *document, MpExportSubject subject, MpNotation notation)
{
    static const MpDebuggerJobClass class = {write_line, amend_source, free_job};
    MpStepper *stepper = mp_document_get_stepper(document);
    Job job = {.document = document, .shown = {mp_stepper_get_view(stepper), subject, notation}};

    mp_stepper_stop(stepper);
    mp_stepper_consult(stepper, &class, g_memdup2(&job, sizeof job));
}
