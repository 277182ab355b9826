#include "render/graph/camera.h"

#define MARGIN 18.0
#define SIDE_MARGIN 40.0
#define MOST_ZOOM 12.0
#define LEAST_ZOOM 0.0005

/* Stepping never zooms out past this share of the natural zoom; it follows the current term. */
#define READABLE 0.75

/* A graph that needs a smaller zoom than this to fit has its rows stretched apart. */
#define WIDE 0.55

enum { FEW_NEW_NODES = 4, FEW_NODES = 40 };

static void set_zoom(MpCamera *camera, double zoom)
{
    camera->viewport.dot = 0;
    camera->viewport.zoom = CLAMP(zoom, LEAST_ZOOM, MOST_ZOOM);
    camera->viewport.stretch = MAX(camera->viewport.zoom, camera->least_stretch);
}

/* `fits` holds the zoom that fits across, and the one that fits down. */
static void choose_zoom(MpCamera *camera, MpPoint fits)
{
    camera->least_stretch = fits.x < WIDE ? MIN(fits.y, camera->natural_zoom) : 0;
    set_zoom(camera, MIN(camera->natural_zoom, MIN(fits.x, fits.y)));
}

static MpPoint whole_fits(const MpCamera *camera, const MpLayout *layout)
{
    return (MpPoint){(camera->room.x - 2 * SIDE_MARGIN) / layout->width,
                     (camera->room.y - 2 * MARGIN) / layout->height};
}

static void pin(MpCamera *camera, MpPoint in_layout, MpPoint in_pane)
{
    camera->viewport.origin = (MpPoint){in_pane.x - in_layout.x * camera->viewport.zoom,
                                        in_pane.y - in_layout.y * camera->viewport.stretch};
}

void mp_camera_fit(MpCamera *camera, const MpLayout *layout)
{
    camera->steered = false;
    choose_zoom(camera, whole_fits(camera, layout));
    pin(camera, (MpPoint){layout->width / 2, 0}, (MpPoint){camera->room.x / 2, MARGIN});
}

void mp_camera_fit_readably(MpCamera *camera, const MpLayout *layout)
{
    MpPoint fits = {(camera->room.x - MARGIN) / layout->width, whole_fits(camera, layout).y};
    double zoom = CLAMP(MIN(fits.x, fits.y), READABLE * camera->natural_zoom, camera->natural_zoom);
    double middle = mp_rect_centre(layout->nodes[layout->subgraph->current].rect).x;

    camera->least_stretch = 0;
    set_zoom(camera, zoom);
    pin(camera, (MpPoint){fits.x < zoom ? middle : layout->width / 2, 0},
        (MpPoint){camera->room.x / 2, MARGIN});
    camera->viewport.origin.x = MIN(camera->viewport.origin.x,
                                    MAX(MARGIN / 2, (camera->room.x - layout->width * zoom) / 2));
}

void mp_camera_fit_overview(MpCamera *camera, const MpLayout *layout)
{
    mp_camera_fit(camera, layout);
    if (camera->viewport.zoom < WIDE * camera->natural_zoom)
        mp_camera_fit_readably(camera, layout);
}

void mp_camera_take(MpCamera *camera, MpViewport viewport)
{
    camera->viewport = viewport;
    camera->least_stretch = 0;
    camera->steered = false;
}

void mp_camera_zoom(MpCamera *camera, double zoom, MpPoint fixed)
{
    MpViewport old = camera->viewport;

    camera->steered = true;
    set_zoom(camera, zoom);
    pin(camera,
        (MpPoint){(fixed.x - old.origin.x) / old.zoom, (fixed.y - old.origin.y) / old.stretch},
        fixed);
}

static double nudge(double start, double length, double room)
{
    double margin = MIN(MARGIN / 2, MAX(0, (room - length) / 2));

    if (start < margin)
        return margin - start;
    return MAX(margin - start, MIN(0, room - margin - start - length));
}

void mp_camera_reveal(MpCamera *camera, const MpLayout *layout, guint32 node)
{
    MpRect rect = mp_node_rect(layout, camera->viewport, node);

    camera->viewport.origin.x += nudge(rect.x, rect.width, camera->room.x);
    camera->viewport.origin.y += nudge(rect.y, rect.height, camera->room.y);
}

/* The largest scale at which a length fits, when its point `inside` is held at `held`. */
static double fits_round(double inside, double length, double held, double room)
{
    double margin = MARGIN / 3;

    return MIN((held - margin) / MAX(inside, 1), (room - margin - held) / MAX(length - inside, 1));
}

/* After much has been added, all of it is shown, however small. After a little, labels stay
 * readable and the view follows the current term. */
static void adapt_zoom(MpCamera *camera, const MpLayout *layout, MpPoint fits, bool surveys)
{
    double readable =
        MIN((surveys ? WIDE : READABLE) * camera->natural_zoom, camera->viewport.zoom);
    bool large = layout->subgraph->node_count > FEW_NODES && !layout->subgraph->whole;

    if (MIN(fits.x, fits.y) >= readable || (surveys && large))
        choose_zoom(camera, fits);
    else
        set_zoom(camera, large ? readable : MAX(readable, WIDE * camera->natural_zoom));
}

/* Brings the whole graph into view, in each direction in which it fits. */
static void gather(MpCamera *camera, const MpLayout *layout)
{
    MpViewport *viewport = &camera->viewport;
    MpPoint size = {layout->width * viewport->zoom, layout->height * viewport->stretch};

    if (size.x <= camera->room.x)
        viewport->origin.x += nudge(viewport->origin.x, size.x, camera->room.x);
    if (size.y <= camera->room.y)
        viewport->origin.y += nudge(viewport->origin.y, size.y, camera->room.y);
}

/* The move that leaves no more than a margin blank at either end of a length that does not fit. */
static double covering(double start, double length, double room)
{
    return length <= room ? 0 : CLAMP(start, room - SIDE_MARGIN - length, SIDE_MARGIN) - start;
}

static void cover_room(MpCamera *camera, const MpLayout *layout)
{
    MpViewport *viewport = &camera->viewport;

    viewport->origin.x +=
        covering(viewport->origin.x, layout->width * viewport->zoom, camera->room.x);
    viewport->origin.y +=
        covering(viewport->origin.y, layout->height * viewport->stretch, camera->room.y);
}

void mp_camera_refit(MpCamera *camera, const MpLayout *layout, MpPoint old_room)
{
    bool was_whole = layout->width * camera->viewport.zoom <= old_room.x &&
                     layout->height * camera->viewport.stretch <= old_room.y;
    double zoom = camera->viewport.zoom;
    MpCamera fitted = *camera;

    (layout->subgraph->columns ? mp_camera_fit_readably : mp_camera_fit)(&fitted, layout);
    if (fitted.viewport.zoom >= MIN(zoom, WIDE * camera->natural_zoom) ||
        (was_whole && layout->subgraph->node_count > FEW_NODES))
        *camera = fitted;
    else
        gather(camera, layout);
}

void mp_camera_follow(MpCamera *camera, const MpLayout *old, guint32 old_current,
                      const MpLayout *layout)
{
    const MpSubgraph *subgraph = layout->subgraph;
    guint32 before = mp_subgraph_find(old->subgraph, subgraph->nodes[subgraph->current].id);
    guint32 predecessor = mp_subgraph_find(subgraph, old->subgraph->nodes[old_current].id);
    bool is_new = before == MP_NONE;
    MpPoint held =
        mp_rect_centre(mp_node_rect(old, camera->viewport, is_new ? old_current : before));
    MpPoint anchor = mp_rect_centre(
        layout->nodes[is_new && predecessor != MP_NONE ? predecessor : subgraph->current].rect);
    MpPoint fits = whole_fits(camera, layout);

    if (!camera->steered && subgraph->node_count > MAX(FEW_NODES, 2 * old->subgraph->node_count) &&
        subgraph->family_count > 1 && !subgraph->whole) {
        mp_camera_fit(camera, layout); /* the shape of the whole is what tells */
        return;
    }
    if (!is_new)
        fits = (MpPoint){
            MAX(fits_round(anchor.x, layout->width, held.x, camera->room.x), 0.3 * fits.x),
            MAX(fits_round(anchor.y, layout->height, held.y, camera->room.y), 0.5 * fits.y)};
    if (!camera->steered)
        adapt_zoom(camera, layout, fits,
                   subgraph->node_count > old->subgraph->node_count + FEW_NEW_NODES);
    pin(camera, anchor, held);
    if ((is_new || subgraph->whole) && !camera->steered)
        gather(camera, layout);
    if (subgraph->whole && !camera->steered)
        cover_room(camera, layout);
    mp_camera_reveal(camera, layout, subgraph->current);
}
