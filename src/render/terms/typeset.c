#include "render/terms/typeset.h"

#include "render/terms/phases.h"

double mp_box_scale(const MpBox *box)
{
    if (box->role == MP_BOX_COUNT)
        return 0.4;
    return (box->role == MP_BOX_BAR ? 1.3 : 1) * (const double[]){1, 0.68, 0.52}[box->script];
}

double mp_box_drop(const MpBox *box)
{
    return box->role == MP_BOX_BAR ? 0.16 : (const double[]){0, 0.17, 0.28}[box->script];
}

guint32 mp_typeset_binder_of(const MpTypeset *typeset, guint32 part)
{
    return typeset->outline->parts[part].kind == MP_PART_ABSTRACTION
               ? part
               : typeset->outline->parts[part].binder;
}

MpRect mp_typeset_extent(const MpTypeset *typeset, guint32 part, guint32 line)
{
    return typeset->layout->extent(typeset, part, line);
}

MpPoint mp_typeset_middle(const MpTypeset *typeset, guint32 part)
{
    return typeset->layout->middle(typeset, part);
}

void mp_trace_part(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpRect clip, bool closed)
{
    typeset->layout->trace(cr, typeset, part, clip, closed);
}

bool mp_shows_arrows(const MpTypeset *typeset, guint most)
{
    guint arrows = 0;

    for (guint32 part = 0; part < typeset->outline->count; part++)
        arrows += typeset->outline->parts[part].binder != MP_NONE && typeset->settings[part].end;
    return typeset->options.arrows == MP_ARROWS_ALL ||
           (typeset->options.arrows == MP_ARROWS_UNLESS_CROWDED && arrows <= most);
}

MpTypeset *mp_typeset_new(const MpOutline *outline, MpTypesetOptions options)
{
    MpTypeset *typeset = g_atomic_rc_box_new(MpTypeset);

    *typeset = (MpTypeset){
        .outline = mp_outline_ref(outline),
        .options = options,
        .layout = options.tree ? &mp_as_tree : &mp_as_text,
        .settings = g_new0(MpSetting, outline->count),
        .boxes = g_array_sized_new(false, false, sizeof(MpBox), 2 * outline->count),
        .lines = g_array_new(false, false, sizeof(MpTextLine)),
        .tags = g_array_new(false, false, sizeof(MpTag)),
        .shortened = outline->elides,
    };
    mp_set_boxes(typeset);
    if (options.frames == MP_FRAMES_ALL)
        mp_make_tags(typeset);
    typeset->layout->arrange(typeset);
    return typeset;
}

MpTypeset *mp_typeset_ref(const MpTypeset *typeset)
{
    return g_atomic_rc_box_acquire((MpTypeset *)typeset);
}

static void clear(gpointer data)
{
    MpTypeset *typeset = data;

    g_array_unref(typeset->tags);
    g_array_unref(typeset->lines);
    g_array_unref(typeset->boxes);
    g_free(typeset->nodes);
    g_free(typeset->settings);
    mp_outline_unref(typeset->outline);
}

void mp_typeset_unref(MpTypeset *typeset)
{
    g_atomic_rc_box_release_full(typeset, clear);
}
