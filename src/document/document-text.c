/* The source of a document: reading it as it is typed, and ruling on its claims. */
#include "document/document-private.h"

enum { TYPING_PAUSE_MS = 120, MOST_RULINGS = 500 };

typedef struct {
    char *text;
    MpProgram *program;
    GArray *rulings;
} TextJob;

static void free_job(gpointer data)
{
    g_autofree TextJob *job = data;

    g_clear_pointer(&job->text, g_ref_string_release);
    g_clear_pointer(&job->program, mp_program_unref);
    g_clear_pointer(&job->rulings, g_array_unref);
}

static void clear_ruling(gpointer data)
{
    g_free(((MpRuling *)data)->why);
}

static void rule(gpointer data, MpWatch *watch)
{
    TextJob *job = data;
    const GArray *links = mp_program_links(job->program);

    job->rulings = g_array_new(false, false, sizeof(MpRuling));
    g_array_set_clear_func(job->rulings, clear_ruling);
    for (guint i = 0; i < MIN(links->len, MOST_RULINGS) && !mp_watch_cancelled(watch); i++) {
        MpRuling ruling =
            mp_check_link(job->program, &g_array_index(links, MpLink, i), MP_DEFAULT_TERMS, watch);
        g_array_append_val(job->rulings, ruling);
    }
}

static void take_rulings(gpointer data, gpointer document)
{
    TextJob *job = data;
    MpDocument *self = document;

    MP_SWAP_IN(self->rulings, g_steal_pointer(&job->rulings), g_array_unref);
    mp_document_emit(self, "ruled");
}

void mp_document_take_program(MpDocument *self, MpProgram *program, MpLoad kind, MpHistory *history)
{
    static const MpJobClass class = {rule, take_rulings, free_job};

    MP_SWAP_IN(self->program, mp_program_ref(program), mp_program_unref);
    MP_SWAP_IN(self->rulings, NULL, g_array_unref);
    mp_document_load(self, kind, history);
    mp_lane_drop_all(self->ruling_lane);
    if (!mp_program_has_errors(program) && mp_program_links(program)->len)
        mp_lane_push(self->ruling_lane, &class,
                     g_memdup2(&(TextJob){.program = mp_program_ref(program)}, sizeof(TextJob)));
    mp_document_emit(self, "read");
}

static void read_text(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    TextJob *job = data;

    job->program = mp_program_read(job->text);
}

static void take_reading(gpointer data, gpointer document)
{
    mp_document_take_program(document, ((TextJob *)data)->program, MP_LOAD_EDIT, NULL);
}

static void start_reading(gpointer document)
{
    static const MpJobClass class = {read_text, take_reading, free_job};
    MpDocument *self = document;

    self->reading_timer = 0;
    mp_lane_push(self->reading_lane, &class,
                 g_memdup2(&(TextJob){.text = g_ref_string_acquire(self->text)}, sizeof(TextJob)));
}

void mp_document_set_text(MpDocument *self, char *text)
{
    g_ref_string_release(self->text);
    self->text = text;
    mp_lane_drop_all(self->reading_lane);
    mp_lane_drop_all(self->ruling_lane);
    g_clear_handle_id(&self->reading_timer, g_source_remove);
}

void mp_document_read_soon(MpDocument *self)
{
    self->reading_timer = g_timeout_add_once(TYPING_PAUSE_MS, start_reading, self);
}

void mp_document_edit(MpDocument *self, const char *text)
{
    mp_document_set_text(self, g_ref_string_new(text));
    mp_document_read_soon(self);
    mp_document_back_up_soon(self);
    mp_document_emit(self, "state-changed");
}

const char *mp_document_get_text(MpDocument *self)
{
    return self->text;
}

MpProgram *mp_document_get_sound_program(MpDocument *self)
{
    return self->sound_program;
}

MpProgram *mp_document_get_program(MpDocument *self)
{
    return self->program;
}

const GArray *mp_document_get_rulings(MpDocument *self)
{
    return self->rulings;
}

guint mp_document_get_term_index(MpDocument *self)
{
    guint count = self->program ? mp_program_term_count(self->program) : 0;

    return MIN(self->term_index, MAX(count, 1) - 1);
}

void mp_document_choose_term(MpDocument *self, guint index)
{
    if (!self->program || index == mp_document_get_term_index(self))
        return;
    self->term_index = index + 1 < mp_program_term_count(self->program) ? index : G_MAXUINT;
    mp_document_load(self, MP_LOAD_EDIT, NULL);
    mp_document_emit(self, "read");
}
