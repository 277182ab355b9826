#include "screen/pane-paint.h"

#include "render/terms/arrows.h"
#include "render/terms/edges.h"
#include "render/terms/paint.h"
#include "tutor/binder-count.h"

static void wash_copies(cairo_t *cr, const MpMove *move, const MpTypeset *typeset,
                        const MpPalette *palette)
{
    for (guint i = 0; move && i < move->passages->len; i++) {
        guint32 copy = g_array_index(move->passages, MpPassage, i).to;

        if (copy != MP_NONE && !typeset->settings[copy].framed)
            mp_paint_wash(cr, typeset, copy, mp_tint(palette->paper, palette->accent, 0.12));
    }
}

static void wash_pointed(cairo_t *cr, const MpTwins *twins, const MpTypeset *typeset,
                         const MpPalette *palette)
{
    for (guint i = 0; i < 2; i++)
        if (twins->lit[i] != MP_NONE)
            mp_paint_wash(cr, typeset, mp_outline_find(typeset->outline, twins->lit[i]),
                          mp_tint(palette->paper, palette->binders[2 + i], 0.16));
    if (twins->hit.part != MP_NONE && twins->hit.part != twins->hit.match)
        mp_paint_wash(cr, typeset, twins->hit.part, mp_tint(palette->paper, palette->accent, 0.2));
}

static void outline_pointed(cairo_t *cr, const MpTwins *twins, const MpTypeset *typeset,
                            const MpPalette *palette)
{
    for (guint i = 0; i < 2; i++)
        if (twins->lit[i] != MP_NONE)
            mp_paint_outline(cr, typeset, mp_outline_find(typeset->outline, twins->lit[i]),
                             palette->binders[2 + i], 0.035);
    if (twins->hit.toggles)
        mp_paint_outline(cr, typeset, twins->hit.part, palette->accent, 0.05);
    if (twins->hit.match != MP_NONE)
        mp_paint_outline(cr, typeset, twins->hit.match, palette->accent, 0.1);
}

/* In text a binder's count stands over its λ, and in a tree on its edge that leads to the index. */
static MpPoint centre_of_count(const MpTypeset *typeset, guint32 binder, guint32 index)
{
    const MpBox *lambda = mp_typeset_box(typeset, typeset->settings[binder].core);
    guint32 body = mp_outline_child(typeset->outline, binder, MP_SECOND);

    if (!typeset->options.tree)
        return (MpPoint){lambda->x + 0.3, mp_typeset_line(typeset, lambda->line)->baseline - 1.09};

    MpEdgeLine edge = mp_edge_line(mp_edge_pose(typeset, index >= body ? body : binder + 1));
    return (MpPoint){(edge.from.x + edge.to.x) / 2, (edge.from.y + edge.to.y) / 2};
}

/* Each binder on the way out shows its count, or a dash if it does not count. */
static void paint_binder_count(cairo_t *cr, const MpTypeset *typeset, guint32 index,
                               const MpPalette *palette)
{
    g_autoptr(GArray) passed = mp_count_binders(typeset->outline, index);

    for (guint i = 0; i < passed->len; i++) {
        MpPassed binder = g_array_index(passed, MpPassed, i);
        g_autofree char *digits = g_strdup_printf("%u", binder.count);
        const MpText *text = mp_text(MP_FACE_BOLD, binder.count ? digits : "–");
        MpPoint centre = centre_of_count(typeset, binder.part, index);
        double size = typeset->options.tree ? 0.62 : 0.5;
        MpRect plate = {centre.x - size * text->width / 2 - 0.15, centre.y - 0.62 * size,
                        size * text->width + 0.3, 1.24 * size};

        mp_rounded_rect(cr, plate, 0.15);
        mp_set_colour(cr, binder.count ? palette->accent : palette->faint, 1);
        cairo_fill(cr);
        mp_set_colour(cr, palette->paper, 1);
        mp_text_show(cr, text, plate.x + 0.15, centre.y + 0.35 * size, size);
    }
}

/* A name has no number to be read, but in a tree its way up is worth seeing all the same. */
static guint32 index_to_count(const MpTwins *twins, const MpTypeset *typeset)
{
    guint32 part = twins->hit.part;

    if (!typeset->options.tree)
        return mp_twins_counted_index(twins);
    if (part == MP_NONE || !typeset->settings[part].end)
        return MP_NONE;
    return typeset->outline->parts[part].kind == MP_PART_INDEX ? part : MP_NONE;
}

void mp_paint_pane(cairo_t *cr, const MpTwins *twins, MpPlacedTerm term, const MpPalette *palette)
{
    const MpCurrentTerm *current = twins->current;
    const MpTypeset *typeset = term.typeset;
    guint32 read = index_to_count(twins, typeset);
    bool shows_way_up = read != MP_NONE && typeset->options.tree;

    mp_paint_begin(cr, term.corner, term.size);
    mp_paint_frames(cr, typeset, palette, current->picks, MP_FRAME_FILLS);
    if (twins->hit.part == MP_NONE)
        wash_copies(cr, current->move, typeset, palette);
    wash_pointed(cr, twins, typeset, palette);
    mp_paint_frames(cr, typeset, palette, current->picks, MP_FRAME_LINES);
    if (twins->hit.part == MP_NONE && current->fired != MP_NONE)
        mp_paint_underline(cr, typeset, mp_outline_find(typeset->outline, current->fired),
                           mp_tint(palette->paper, palette->accent, 0.45), 0.07);
    outline_pointed(cr, twins, typeset, palette);
    if (shows_way_up)
        mp_paint_way_up(cr, typeset, read, mp_tint(palette->paper, palette->accent, 0.25));
    mp_paint_arrows(cr, typeset, palette,
                    twins->hit.part == MP_NONE || shows_way_up
                        ? MP_NONE
                        : mp_typeset_binder_of(typeset, twins->hit.part));

    mp_paint_boxes(cr, typeset, palette, true);
    mp_paint_followed(cr, typeset, palette);
    for (guint32 part = 0; twins->families && part < typeset->outline->count; part++) {
        guint family = typeset->settings[part].framed ? mp_twins_family_of(twins, part) : 0;

        if (family)
            mp_paint_family(cr, typeset, palette, part, family, mp_family_letter(family));
    }

    /* In text the counts stand where the tags do. */
    if (read == MP_NONE || shows_way_up)
        mp_paint_tags(cr, typeset, palette, current->picks);
    if (read != MP_NONE)
        paint_binder_count(cr, typeset, read, palette);
    cairo_restore(cr);
}
