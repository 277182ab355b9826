#include "app/terms/pane-paint.h"

#include "core/calculus/step.h"
#include "render/terms/arrows.h"
#include "render/terms/paint.h"
#include "tutor/binder-count.h"

/* The part that shows exactly the subterm at this place, or MP_NONE if it is folded away. */
static guint32 part_at(const MpTypeset *typeset, MpPlace at)
{
    guint32 part = mp_outline_find(typeset->outline, at);

    return typeset->outline->parts[part].at == at && typeset->settings[part].end ? part : MP_NONE;
}

static const MpCopy *copy_of(const MpCurrentTerm *current, guint index)
{
    return current->copies && index < current->copies->len
               ? &g_array_index(current->copies, MpCopy, index)
               : NULL;
}

static void paint_last_step(cairo_t *cr, const MpCurrentTerm *current, const MpTypeset *typeset,
                            const MpPalette *palette)
{
    const MpCopy *copy = NULL;

    if (current->fired == MP_NONE)
        return;
    mp_paint_underline(cr, typeset, mp_outline_find(typeset->outline, current->fired),
                       mp_tint(palette->paper, palette->accent, 0.45), 0.07);
    for (guint i = 0; (copy = copy_of(current, i)); i++) {
        guint32 part = part_at(typeset, current->fired + copy->to);

        if (part != MP_NONE)
            mp_paint_highlight(
                cr, typeset, part,
                mp_tint(palette->paper,
                        palette->binders[(2 * copy->secondary - 2) % MP_BINDER_COLOURS], 0.17),
                1, 0);
    }
}

static void paint_pointer(cairo_t *cr, const MpTwins *twins, const MpTypeset *typeset,
                          const MpPalette *palette)
{
    MpHit hit = twins->hit;

    for (guint i = 0; i < 2; i++)
        if (twins->lit[i] != MP_NONE)
            mp_paint_highlight(cr, typeset, mp_outline_find(typeset->outline, twins->lit[i]),
                               palette->binders[2 + i], 0.14, 0.035);
    if (hit.part != MP_NONE && hit.part != hit.match)
        mp_paint_highlight(cr, typeset, hit.part, palette->accent, 0.2, hit.toggles ? 0.05 : 0);
    if (hit.match != MP_NONE)
        mp_paint_highlight(cr, typeset, hit.match, palette->accent, 0, 0.1);
}

/* Over each binder on the way out stands its count, or a dash if it does not count. */
static void paint_binder_count(cairo_t *cr, const MpTypeset *typeset, guint32 index,
                               const MpPalette *palette)
{
    g_autoptr(GArray) passed = mp_count_binders(typeset->outline, index);

    for (guint i = 0; i < passed->len; i++) {
        MpPassed binder = g_array_index(passed, MpPassed, i);
        const MpBox *lambda = mp_typeset_box(typeset, typeset->settings[binder.part].core);
        g_autofree char *digits = g_strdup_printf("%u", binder.count);
        const MpText *text = mp_text(MP_FACE_BOLD, binder.count ? digits : "–");
        double baseline = mp_typeset_line(typeset, lambda->line)->baseline - 0.92;

        mp_rounded_rect(cr, (MpRect){lambda->x, baseline - 0.48, 0.5 * text->width + 0.3, 0.62},
                        0.15);
        mp_set_colour(cr, binder.count ? palette->accent : palette->faint, 1);
        cairo_fill(cr);
        mp_set_colour(cr, palette->paper, 1);
        mp_text_show(cr, text, lambda->x + 0.15, baseline, 0.5);
    }
}

static MpPoint start_of(MpPlacedTerm term, guint32 part)
{
    const MpBox *box = mp_typeset_box(term.typeset, term.typeset->settings[part].core);

    return (MpPoint){term.corner.x + box->x * term.size,
                     term.corner.y +
                         mp_typeset_line(term.typeset, box->line)->baseline * term.size};
}

/* Paints the boxes up to the last copy that is on its way, and returns the next one. */
static guint32 paint_flight(cairo_t *cr, const MpCurrentTerm *current, MpPlacedTerm term,
                            MpPlacedTerm before, double progress, const MpPalette *palette)
{
    const MpCopy *copy = NULL;
    guint32 next = 0;

    for (guint i = 0; (copy = copy_of(current, i)); i++) {
        guint32 from = part_at(before.typeset, current->fired + copy->from);
        guint32 to = part_at(term.typeset, current->fired + copy->to);

        if (from == MP_NONE || to == MP_NONE)
            continue;

        MpSetting setting = term.typeset->settings[to];
        double left = (1 - progress) / term.size;
        mp_paint_boxes(cr, term.typeset, palette, true, next, setting.first);
        cairo_save(cr);
        cairo_translate(cr, left * (start_of(before, from).x - start_of(term, to).x),
                        left * (start_of(before, from).y - start_of(term, to).y) -
                            4 * progress * (1 - progress));
        mp_paint_highlight(cr, term.typeset, to, mp_tint(palette->paper, palette->accent, 0.2),
                           0.9 * (1 - progress), 0);
        mp_paint_boxes(cr, term.typeset, palette, true, setting.first, setting.end);
        cairo_restore(cr);
        next = setting.end;
    }
    return next;
}

void mp_paint_pane(cairo_t *cr, const MpTwins *twins, MpPlacedTerm term, MpPlacedTerm before,
                   double progress, const MpPalette *palette)
{
    const MpCurrentTerm *current = twins->current;
    const MpTypeset *typeset = term.typeset;
    guint32 read = mp_twins_counted_index(twins);

    mp_paint_begin(cr, term.corner, term.size);
    mp_paint_frames(cr, typeset, palette, current->picks);
    if (twins->hit.part == MP_NONE)
        paint_last_step(cr, current, typeset, palette);
    paint_pointer(cr, twins, typeset, palette);
    mp_paint_arrows(cr, typeset, palette,
                    twins->hit.part == MP_NONE ? MP_NONE
                                               : mp_typeset_binder_of(typeset, twins->hit.part));

    guint32 next = progress < 1 && before.typeset
                       ? paint_flight(cr, current, term, before, progress, palette)
                       : 0;
    mp_paint_boxes(cr, typeset, palette, true, next, typeset->boxes->len);
    mp_paint_followed(cr, typeset, palette);
    for (guint32 part = 0; twins->families && part < typeset->outline->count; part++) {
        guint family = typeset->settings[part].framed ? mp_twins_family_of(twins, part) : 0;

        if (family)
            mp_paint_family(cr, typeset, palette, part, family, mp_family_letter(family));
    }

    if (read != MP_NONE)
        paint_binder_count(cr, typeset, read, palette);
    else
        mp_paint_tags(cr, typeset, palette, current->picks);
    cairo_restore(cr);
}
