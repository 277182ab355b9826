#include "screen/trace-model.h"

#include "base/job-queue.h"
#include "base/signals.h"
#include "notation/print.h"

/* A sheet has this many rows beyond each end of the view. */
enum { SPARE_ROWS = 16 };

typedef struct {
    guint64 key;
    bool opens;
} Toggle;

struct _MpTraceModel {
    GObject parent;
    MpStepper *stepper;
    MpSheet *sheet;
    const MpSheetKind *kind;
    GArray *opened;  /* only jobs look inside */
    GArray *toggles; /* Toggle, for the next job to apply */
    guint32 first, count;
    MpSheetOptions options;

    guint numbering; /* of the stepper, when the sheet was asked for */
    guint32 serial;
    guint64 term_hash; /* of the start, for which `opened` holds */
    bool stale, follows_current, waiting;
};

G_DEFINE_FINAL_TYPE(MpTraceModel, mp_trace_model, G_TYPE_OBJECT)

typedef struct {
    GWeakRef model;
    const MpSheetKind *kind;
    MpSheetRequest request;
    GArray *toggles;
    guint numbering;
    MpSheet *sheet;
} Job;

static void refresh(MpTraceModel *self);

static void make_sheet(gpointer data, const MpDebugger *debugger)
{
    Job *job = data;

    for (guint i = 0; i < job->toggles->len; i++) {
        Toggle toggle = g_array_index(job->toggles, Toggle, i);

        job->kind->set_open(job->request.opened, toggle.key, toggle.opens);
    }
    if (debugger->history)
        job->sheet = job->kind->make(debugger->history, job->request);
}

static void take_sheet(gpointer data)
{
    Job *job = data;
    g_autoptr(MpTraceModel) self = g_weak_ref_get(&job->model);

    if (!self)
        return;
    MP_SWAP_IN(self->sheet, g_steal_pointer(&job->sheet), mp_sheet_free);
    self->numbering = job->numbering;
    if (job->request.first == MP_NONE)
        g_signal_emit_by_name(self, "moved");
    g_signal_emit_by_name(self, "changed");
    self->waiting = false;
    refresh(self);
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_weak_ref_clear(&job->model);
    g_array_unref(job->request.opened);
    g_array_unref(job->toggles);
    g_clear_pointer(&job->sheet, mp_sheet_free);
}

static bool sheet_will_do(const MpTraceModel *self)
{
    const MpSheet *sheet = self->sheet;

    if (self->stale || !sheet || !sheet->total)
        return !self->stale;

    guint32 last = MIN(self->first + self->count + SPARE_ROWS / 4, sheet->total - 1);
    return (sheet->options.style & MP_PRINT_INDEXED) == self->options.style &&
           sheet->options.size == self->options.size &&
           sheet->options.width == self->options.width && mp_sheet_has(sheet, last) &&
           mp_sheet_has(sheet, MIN(last, self->first - MIN(self->first, SPARE_ROWS / 4)));
}

/* One sheet is asked for at a time, so that a drag does not queue hundreds. */
static void refresh(MpTraceModel *self)
{
    static const MpDebuggerJobClass class = {make_sheet, take_sheet, free_job};
    MpView view = mp_stepper_get_view(self->stepper);

    if (self->waiting || !self->count || sheet_will_do(self))
        return;

    Job *job = g_new0(Job, 1);
    g_weak_ref_init(&job->model, self);
    job->request = (MpSheetRequest){
        view, self->options,
        self->follows_current ? MP_NONE : self->first - MIN(self->first, SPARE_ROWS),
        (self->follows_current ? 2 : 1) * self->count + 2 * SPARE_ROWS, g_array_ref(self->opened)};
    job->kind = self->kind;
    job->toggles = g_array_copy(self->toggles);
    g_array_set_size(self->toggles, 0);
    job->numbering = mp_stepper_get_numbering(self->stepper);
    job->request.options.style |= view.classic ? MP_PRINT_CLASSIC : 0;
    self->waiting = true;
    self->stale = self->follows_current = false;
    mp_stepper_consult(self->stepper, &class, job);
}

/* The subgraph comes once the frame with the new term is drawn. */
static void follow_history(MpTraceModel *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    guint64 hash = current ? current->loaded->term->hash : 0;

    if (hash != self->term_hash) {
        MP_SWAP_IN(self->opened, g_array_new(false, false, sizeof(guint64)), g_array_unref);
        g_array_set_size(self->toggles, 0);
    }
    self->term_hash = hash;
    self->follows_current |= current && current->serial != self->serial;
    self->serial = current ? current->serial : 0;
    self->stale = true;
    refresh(self);
}

const MpSheet *mp_trace_model_get_sheet(MpTraceModel *self)
{
    return self->sheet;
}

bool mp_trace_model_is_outdated(MpTraceModel *self)
{
    return self->numbering != mp_stepper_get_numbering(self->stepper);
}

void mp_trace_model_look_at(MpTraceModel *self, guint32 first, guint32 count,
                            MpSheetOptions options)
{
    self->first = first;
    self->count = count;
    self->options = options;
    refresh(self);
}

void mp_trace_model_set_open(MpTraceModel *self, guint32 row, bool open)
{
    if (!mp_sheet_has(self->sheet, row))
        return;
    g_array_append_vals(self->toggles, &(Toggle){self->kind->row(self->sheet, row).key, open}, 1);
    self->stale = true;
    refresh(self);
}

static void mp_trace_model_finalize(GObject *object)
{
    MpTraceModel *self = MP_TRACE_MODEL(object);

    mp_discard(self->sheet, (GDestroyNotify)mp_sheet_free);
    g_array_unref(self->opened);
    g_array_unref(self->toggles);
    G_OBJECT_CLASS(mp_trace_model_parent_class)->finalize(object);
}

static void mp_trace_model_class_init(MpTraceModelClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_trace_model_finalize;
    mp_add_signals(class, (const char *[]){"changed", "moved", NULL});
}

static void mp_trace_model_init(MpTraceModel *self)
{
    self->opened = g_array_new(false, false, sizeof(guint64));
    self->toggles = g_array_new(false, false, sizeof(Toggle));
}

MpTraceModel *mp_trace_model_new(MpStepper *stepper, const MpSheetKind *kind)
{
    MpTraceModel *self = g_object_new(MP_TYPE_TRACE_MODEL, NULL);

    self->stepper = stepper;
    self->kind = kind;
    MP_LISTEN(self, stepper, "subgraph-changed", follow_history);
    return self;
}
