#include "render/camera.h"

#define MARGIN 18.0
#define SIDE_MARGIN 40.0
#define MOST_ZOOM 4.0
#define LEAST_ZOOM 0.0005

/* Stepping never zooms out past this share of the natural zoom; it follows the current term. */
#define READABLE 0.75

/* A graph that needs a smaller zoom than this to fit has its rows stretched apart. */
#define WIDE 0.55

enum { FEW_NEW_NODES = 4, FEW_NODES = 40 };

static void set_zoom(MpCamera *camera, double zoom)
{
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

static void draw_back(MpCamera *camera, const MpLayout *layout, MpPoint anchor, MpPoint held,
                      bool surveys)
{
    MpPoint whole = whole_fits(camera, layout);
    MpPoint fits = {
        MAX(fits_round(anchor.x, layout->width, held.x, camera->room.x), 0.3 * whole.x),
        MAX(fits_round(anchor.y, layout->height, held.y, camera->room.y), 0.5 * whole.y)};
    double readable = MIN(READABLE * camera->natural_zoom, camera->viewport.zoom);

    if (surveys && (layout->scene->node_count > FEW_NODES || MIN(fits.x, fits.y) > WIDE))
        choose_zoom(camera, fits);
    else if (surveys)
        choose_zoom(camera, (MpPoint){MAX(fits.x, WIDE), MAX(fits.y, WIDE)});
    else
        set_zoom(camera, CLAMP(MIN(fits.x, fits.y), readable, camera->viewport.zoom));
}

void mp_camera_follow(MpCamera *camera, const MpLayout *old, guint32 old_current,
                      const MpLayout *layout)
{
    const MpScene *scene = layout->scene;
    guint32 before = mp_scene_find(old->scene, scene->nodes[scene->current].id);
    guint32 now = scene->current;

    if (before == MP_NONE && mp_scene_find(scene, old->scene->nodes[old_current].id) != MP_NONE)
        now = mp_scene_find(scene, old->scene->nodes[old_current].id);
    if (before == MP_NONE)
        before = old_current;

    MpPoint held = mp_rect_centre(mp_node_rect(old, camera->viewport, before));
    MpPoint anchor = mp_rect_centre(layout->nodes[now].rect);
    if (!camera->steered)
        draw_back(camera, layout, anchor, held,
                  scene->node_count > old->scene->node_count + FEW_NEW_NODES);
    pin(camera, anchor, held);
    mp_camera_reveal(camera, layout, scene->current);
}
