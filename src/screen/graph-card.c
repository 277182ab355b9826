#include "screen/graph-card.h"

#include "base/job-queue.h"
#include "notation/print.h"
#include "render/terms/paint.h"

enum { CARD_PARTS = 500 };

#define CARD_PADDING 9.0

struct MpGraphCard {
    MpGraphState *state;
    MpJobQueue *jobs;
    MpTypeset *typeset; /* or NULL */
};

typedef struct {
    MpSubgraph *subgraph;
    guint32 node;
    MpLabelOptions labels;
    MpTypesetOptions options;
    bool folds;
    MpTypeset *card;
} Job;

static void make_card(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;
    g_autoptr(GArray) fired = mp_places_new();
    MpOutlineOptions outlining = {.picks = fired,
                                  .budget = CARD_PARTS,
                                  .abbreviates = job->labels.abbreviates,
                                  .folds_above = job->folds ? 0 : MP_NONE,
                                  .by_calls = job->subgraph->level->shows_calls};

    if (job->options.frames == MP_FRAMES_FIRED)
        mp_places_add(fired, job->options.fired);

    g_autoptr(MpOutline) outline =
        mp_outline_new(job->subgraph->loaded, job->subgraph->nodes[job->node].term, &outlining);

    job->card = mp_typeset_new(outline, job->options);
}

static void take_card(gpointer data, gpointer card)
{
    MP_SWAP_IN(((MpGraphCard *)card)->typeset, g_steal_pointer(&((Job *)data)->card),
               mp_typeset_unref);
    g_signal_emit_by_name(((MpGraphCard *)card)->state, "changed");
}

static void free_card_job(gpointer data)
{
    g_autofree Job *job = data;

    mp_subgraph_unref(job->subgraph);
    g_clear_pointer(&job->card, mp_typeset_unref);
}

static void follow_pointer(MpGraphCard *self)
{
    static const MpJobClass class = {make_card, take_card, free_card_job, NULL};
    const MpGraphState *state = self->state;
    const MpSubgraphEdge *edge =
        state->pointed_edge == MP_NONE ? NULL : &state->subgraph->edges[state->pointed_edge];
    guint32 node = edge ? edge->from : state->pointed_node;

    mp_job_queue_drop_all(self->jobs);
    MP_SWAP_IN(self->typeset, NULL, mp_typeset_unref);
    if (node == MP_NONE || state->subgraph->nodes[node].pending ||
        (!edge && !mp_label_is_shortened(&state->layout->nodes[node]) &&
         state->camera.viewport.zoom > 0.7 && !mp_viewport_shows_dots(state->camera.viewport)))
        return;

    MpLabelOptions labels = state->layout->options;
    Job job = {mp_subgraph_ref(state->subgraph),
               node,
               labels,
               {.style = mp_notation_style(labels.notation, 0, labels.classic),
                .width = MAX(10, (state->camera.room.x - 6 * CARD_PADDING) /
                                     mp_graph_state_text_size(state)),
                .frames = edge && edge->at != MP_NONE ? MP_FRAMES_FIRED : MP_FRAMES_NONE,
                .fired = edge ? edge->at : 0},
               state->layout->folds,
               NULL};
    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

/* The card goes to the top or the bottom, whichever is further from what it is about. */
void mp_graph_card_paint(const MpGraphCard *self, const MpGraphCanvas *canvas)
{
    const MpGraphState *state = self->state;

    if (!self->typeset)
        return;

    guint32 node = state->pointed_edge == MP_NONE
                       ? state->pointed_node
                       : state->subgraph->edges[state->pointed_edge].from;
    MpPoint subject = mp_rect_centre(mp_node_rect(state->layout, canvas->viewport, node));
    MpPoint room = state->camera.room;
    double size = CLAMP((room.y - 4 * CARD_PADDING) / self->typeset->height,
                        0.6 * mp_graph_state_text_size(state), mp_graph_state_text_size(state));
    MpRect rect = {0, CARD_PADDING / 2, self->typeset->width * size + 2 * CARD_PADDING,
                   self->typeset->height * size + 2 * CARD_PADDING};

    rect.x = MAX(CARD_PADDING / 2,
                 MIN(subject.x - rect.width / 2, room.x - rect.width - CARD_PADDING / 2));
    if (subject.y < room.y / 2)
        rect.y = MAX(rect.y, room.y - rect.height - CARD_PADDING / 2);
    mp_rounded_rect(canvas->cr, rect, 8);
    mp_set_colour(canvas->cr, canvas->palette->paper, 1);
    cairo_fill_preserve(canvas->cr);
    mp_set_colour(canvas->cr, canvas->palette->accent, 1);
    mp_stroke(canvas->cr, 1.5, MP_SOLID);
    mp_paint_term(canvas->cr, self->typeset, canvas->palette,
                  (MpPoint){rect.x + CARD_PADDING, rect.y + CARD_PADDING}, size, true);
}

MpGraphCard *mp_graph_card_new(MpGraphState *state)
{
    MpGraphCard *self = g_new(MpGraphCard, 1);

    *self = (MpGraphCard){state, mp_job_queue_new(self), NULL};
    g_signal_connect_swapped(state, "pointed", G_CALLBACK(follow_pointer), self);
    return self;
}

void mp_graph_card_free(MpGraphCard *self)
{
    g_signal_handlers_disconnect_by_data(self->state, self);
    mp_job_queue_close(self->jobs);
    mp_discard(self->typeset, (GDestroyNotify)mp_typeset_unref);
    g_free(self);
}
