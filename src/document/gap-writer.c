#include "document/gap-writer.h"

#include "homework/filling.h"

#include <glib/gi18n-lib.h>

typedef struct {
    MpDocument *document;
    MpProgram *program;
    MpEdit edit;
    GError *error;
} Job;

/* The terms after the first, up to the current one; one too many if the trace is too long. */
static GPtrArray *clicked_terms(const MpReading *reading)
{
    GPtrArray *terms = g_ptr_array_new_with_free_func((GDestroyNotify)mp_term_unref);
    guint32 count = reading->moves->position;

    for (guint32 line = 1; line <= MIN(count, MP_MOST_FILLED + 1); line++)
        g_ptr_array_add(terms,
                        mp_history_term_at(reading->steps, mp_reading_end_of(reading, line)));
    return terms;
}

static void write_steps(gpointer data, const MpDebugger *debugger)
{
    Job *job = data;

    if (!debugger->history)
        return;
    job->program = mp_program_ref(mp_histories_program(debugger->histories));

    const MpLink *gap = mp_start_gap(job->program, debugger->term_index);
    if (!gap) {
        g_set_error_literal(&job->error, MP_ERROR, MP_ERROR_FAILED,
                            _("The term on show has no gap to write into."));
        return;
    }

    if (!mp_gap_takes_clicks(gap)) /* the bar says what to do instead */
        return;

    const MpLevel *level = mp_gap_is_by_calls(gap) ? &mp_by_calls : &mp_by_steps;
    g_autoptr(GPtrArray) terms = clicked_terms(mp_term_history_read(debugger->history, level));
    job->edit =
        mp_fill_gap(job->program, gap, debugger->history->steps->loaded, terms, &job->error);
}

static void amend_source(gpointer data)
{
    const Job *job = data;

    if (job->error)
        g_signal_emit_by_name(job->document, "notice", job->error->message);
    else if (job->edit.text &&
             !mp_source_apply(mp_document_get_source(job->document), job->program, &job->edit))
        g_signal_emit_by_name(job->document, "notice",
                              _("The source has changed since these steps were taken."));
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_clear_pointer(&job->program, mp_program_unref);
    g_free(job->edit.text);
    g_clear_error(&job->error);
}

void mp_document_fill_gap(MpDocument *document)
{
    static const MpDebuggerJobClass class = {write_steps, amend_source, free_job};
    MpStepper *stepper = mp_document_get_stepper(document);

    mp_stepper_stop(stepper);
    mp_stepper_consult(stepper, &class, g_memdup2(&(Job){.document = document}, sizeof(Job)));
}
