#include "render/terms/paint.h"

#include "notation/print.h"
#include "render/terms/arrows.h"
#include "render/terms/edges.h"

void mp_paint_begin(cairo_t *cr, MpPoint corner, double size)
{
    cairo_save(cr);
    cairo_translate(cr, corner.x, corner.y);
    cairo_scale(cr, size, size);
}

static MpLineRange visible_lines(cairo_t *cr, const MpTypeset *typeset)
{
    MpRect clip = mp_clip_rect(cr);
    MpLineRange lines = {0, typeset->lines->len};

    while (lines.first < lines.end && mp_typeset_line(typeset, lines.first)->bottom < clip.y)
        lines.first++;
    while (lines.first < lines.end &&
           mp_typeset_line(typeset, lines.end - 1)->top > clip.y + clip.height)
        lines.end--;
    return lines;
}

/* A pick that is folded away marks the part that hides it. */
static bool *picked_parts(const MpTypeset *typeset, const GArray *picks)
{
    bool *picked = g_new0(bool, typeset->outline->count);

    for (guint i = 0; picks && i < picks->len; i++)
        picked[mp_outline_find(typeset->outline, mp_places_get(picks, i))] = true;
    return picked;
}

static void fill_frame(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                       guint32 part, MpRect clip, bool picked)
{
    MpVerdict verdict = typeset->outline->parts[part].verdict;
    MpLineRange lines = mp_typeset_lines_of(typeset, part);
    double strength = (picked ? 0.42 : 0.14) * (lines.end - lines.first > 1 ? 0.6 : 1);

    if (verdict == MP_WAIT)
        return;
    mp_set_colour(cr,
                  verdict == MP_FAIL ? mp_tint(palette->paper, palette->bad, 0.45 * strength)
                                     : mp_tint(palette->paper, palette->redex_fill, strength),
                  1);
    mp_trace_part(cr, typeset, part, clip, true);
    cairo_fill(cr);
}

static void stroke_frame(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                         guint32 part, MpRect clip, bool picked)
{
    MpVerdict verdict = typeset->outline->parts[part].verdict;

    mp_trace_part(cr, typeset, part, clip, false);
    if (verdict == MP_WAIT) {
        mp_set_colour(cr, palette->faint, 1);
        mp_stroke(cr, 0.048, MP_DOTTED);
        return;
    }
    mp_set_colour(cr, verdict == MP_FAIL ? palette->bad : palette->redex, picked ? 1 : 0.6);
    mp_stroke(cr, picked ? 0.07 : 0.04, verdict == MP_FAIL ? MP_DASHED : MP_SOLID);
}

void mp_paint_frames(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                     const GArray *picks, MpFrameLayer layer)
{
    MpRect clip = mp_clip_rect(cr);
    MpLineRange shown = visible_lines(cr, typeset);
    g_autofree bool *picked = picked_parts(typeset, picks);

    /* A tree's frames have many corners, which need not be round to a tenth of a pixel. */
    if (typeset->options.tree)
        cairo_set_tolerance(cr, 0.3);
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        MpLineRange lines = typeset->settings[part].framed || picked[part]
                                ? mp_typeset_lines_of(typeset, part)
                                : (MpLineRange){0, 0};

        if (lines.end > shown.first && lines.first < shown.end)
            (layer == MP_FRAME_FILLS ? fill_frame : stroke_frame)(
                cr, typeset, palette, part, clip,
                picked[part] || typeset->options.frames == MP_FRAMES_FIRED);
    }
}

void mp_paint_wash(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpColour tint)
{
    mp_set_colour(cr, tint, 1);
    mp_trace_part(cr, typeset, part, mp_clip_rect(cr), true);
    cairo_fill(cr);
}

void mp_paint_outline(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpColour colour,
                      double width)
{
    mp_set_colour(cr, colour, 1);
    mp_trace_part(cr, typeset, part, mp_clip_rect(cr), false);
    mp_stroke(cr, width, MP_SOLID);
}

void mp_paint_underline(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpColour colour,
                        double width)
{
    MpLineRange lines = mp_typeset_lines_of(typeset, part);

    /* In a tree, a part's own node stands for all of it. */
    if (typeset->options.tree)
        lines.end = MIN(lines.end, lines.first + 1);
    for (guint32 line = lines.first; line < lines.end; line++) {
        MpRect extent = mp_typeset_extent(typeset, part, line);
        cairo_rectangle(cr, extent.x,
                        mp_typeset_line(typeset, line)->baseline + MP_DESCENT - width / 2,
                        extent.width, width);
    }
    mp_set_colour(cr, colour, 1);
    cairo_fill(cr);
}

void mp_paint_followed(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette)
{
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        guint trackers = typeset->settings[part].end ? typeset->outline->parts[part].trackers : 0;
        guint32 line = trackers ? mp_typeset_lines_of(typeset, part).first : 0;
        double x = trackers ? mp_typeset_extent(typeset, part, line).x : 0;

        for (; trackers; trackers &= trackers - 1) {
            guint tracker = (guint)__builtin_ctz(trackers);
            const MpText *sign = mp_text(MP_FACE_SANS, mp_tracker_sign(tracker));

            mp_paint_underline(cr, typeset, part, mp_tracker_colour(palette, tracker), 0.13);
            mp_text_show(cr, sign, x - 0.4 * sign->width,
                         mp_typeset_line(typeset, line)->baseline + MP_DESCENT + 0.36, 0.9);
            x += 0.9 * sign->width;
        }
    }
}

void mp_paint_family(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette, guint32 part,
                     guint family, char letter)
{
    MpLineRange lines = mp_typeset_lines_of(typeset, part);
    MpRect extent = mp_typeset_extent(typeset, part, lines.end - 1);
    MpRect plate = {extent.x + extent.width - 0.4, extent.y + extent.height - 0.3, 0.56, 0.56};
    const MpText *text = mp_text(MP_FACE_BOLD, (char[]){letter, 0});
    const MpPart *parts = typeset->outline->parts;

    /* Frames that end together would have their letters in one corner. */
    for (guint32 outer = 0; outer < part; outer++)
        plate.x -= 0.5 * (parts[outer].number && parts[outer].end == parts[part].end);

    mp_set_colour(cr, mp_family_colour(palette, family), 1);
    mp_trace_part(cr, typeset, part, mp_clip_rect(cr), false);
    mp_stroke(cr, 0.075, typeset->outline->parts[part].verdict == MP_FAIL ? MP_DASHED : MP_SOLID);
    mp_rounded_rect(cr, plate, 0.1);
    cairo_fill(cr);
    mp_set_colour(cr, palette->paper, 1);
    mp_text_show(cr, text, mp_rect_centre(plate).x - text->width * MP_TAG_TEXT_SIZE / 2,
                 mp_rect_centre(plate).y + 0.35 * MP_TAG_TEXT_SIZE, MP_TAG_TEXT_SIZE);
}

void mp_trace_hat(cairo_t *cr, const MpText *text, double x, double baseline, double size)
{
    double top = MAX(text->ink_top, 0.45);
    double half = MAX((text->ink_right - text->ink_left) / 2 - 0.02, 0.19);
    double lean = text->face == MP_FACE_ITALIC ? 0.075 : 0;
    double middle = x + size * ((text->ink_left + text->ink_right) / 2 + lean);
    double foot = baseline - size * (top + 0.085);
    double peak = foot - size * MIN(0.13 + 0.05 * half, 0.18);

    half *= size;
    cairo_move_to(cr, middle - half, foot);
    cairo_line_to(cr, middle - half, foot - 0.026 * size);
    cairo_line_to(cr, middle, peak - 0.01 * size);
    cairo_line_to(cr, middle + half, foot - 0.026 * size);
    cairo_line_to(cr, middle + half, foot);
    cairo_line_to(cr, middle, peak + 0.056 * size);
    cairo_close_path(cr);
}

/* Hats are drawn and subscripts are lowered digits, so neither would be in the text of a PDF. */
static char *copied_text(const MpText *text, bool hat, bool lowered)
{
    GString *copied = g_string_new(NULL);

    if (hat)
        mp_print_symbol(copied, MP_MATCHABLE, text->text, MP_PRINT_UNICODE);
    for (const char *digit = text->text; !hat && lowered && g_ascii_isdigit(*digit); digit++)
        g_string_append_unichar(copied, 0x2080 + (gunichar)(*digit - '0'));
    return g_string_free(copied, !copied->len);
}

void mp_paint_symbol(cairo_t *cr, const MpText *text, bool hat, bool lowered, MpPoint at,
                     double size)
{
    bool is_pdf =
        (hat || lowered) && cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_PDF;
    g_autofree char *copied = is_pdf ? copied_text(text, hat, lowered) : NULL;

    mp_text_show_as(cr, text, copied, at.x, at.y, size);
    if (hat) {
        mp_trace_hat(cr, text, at.x, at.y, size);
        cairo_fill(cr);
    }
}

MpColour mp_box_colour(const MpTypeset *typeset, const MpPalette *palette, const MpBox *box,
                       bool coloured)
{
    if (box->role == MP_BOX_COUNT)
        return palette->faint;
    if (coloured && (box->role == MP_BOX_ELLIPSIS || box->role == MP_BOX_BAR))
        return palette->accent;
    if (coloured && (box->role == MP_BOX_SYMBOL || box->role == MP_BOX_LAMBDA))
        return mp_binder_colour(typeset, palette, mp_typeset_binder_of(typeset, box->part));
    return palette->ink;
}

void mp_paint_boxes(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette, bool coloured)
{
    MpLineRange shown = visible_lines(cr, typeset);
    MpRect clip = mp_rect_grow(mp_clip_rect(cr), 1);

    if (shown.first == shown.end)
        return;
    mp_paint_tree_edges(cr, typeset, palette, coloured);

    MpTextBatch *batch = mp_text_batch_new(cr);
    for (guint32 i = mp_typeset_line(typeset, shown.first)->first;
         i < mp_typeset_line(typeset, shown.end - 1)->end; i++) {
        const MpBox *box = mp_typeset_box(typeset, i);
        double baseline = mp_typeset_line(typeset, box->line)->baseline + mp_box_drop(box);

        if (!box->text || box->x > clip.x + clip.width || box->x + box->width < clip.x)
            continue;

        MpColour colour = mp_box_colour(typeset, palette, box, coloured);
        if (batch && !box->hat) {
            mp_text_batch_add(batch, box->text, colour, box->x, baseline, mp_box_scale(box));
        } else {
            mp_set_colour(cr, colour, 1);
            mp_paint_symbol(cr, box->text, box->hat, box->script > 0, (MpPoint){box->x, baseline},
                            mp_box_scale(box));
        }
    }
    mp_text_batch_finish(batch);
}

void mp_paint_tags(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                   const GArray *picks)
{
    MpRect clip = mp_clip_rect(cr);
    g_autofree bool *picked = picked_parts(typeset, picks);

    for (guint i = 0; i < typeset->tags->len; i++) {
        const MpTag *tag = &g_array_index(typeset->tags, MpTag, i);
        MpPoint centre = mp_rect_centre(tag->rect);
        bool fails = typeset->outline->parts[tag->part].verdict == MP_FAIL;
        MpColour colour = fails ? palette->bad : palette->redex;

        if (!mp_rects_meet(clip, tag->rect))
            continue;
        if (tag->kind == MP_TAG_REDEX) {
            mp_rounded_rect(cr, tag->rect, fails ? 0.06 : 1);
            mp_set_colour(cr, picked[tag->part] ? colour : palette->paper, 1);
            cairo_fill_preserve(cr);
            mp_set_colour(cr, colour, 1);
            mp_stroke(cr, 0.05, MP_SOLID);
            mp_set_colour(cr, picked[tag->part] ? palette->paper : colour, 1);
        } else {
            mp_rounded_rect(cr, mp_rect_grow(tag->rect, -0.03),
                            0.1); /* an outer frame may pass behind */
            mp_set_colour(cr, palette->paper, 1);
            cairo_fill(cr);
            mp_set_colour(cr, tag->kind == MP_TAG_WAIT ? palette->faint : palette->accent, 1);
        }
        mp_text_show(cr, tag->text, centre.x - tag->text->width * mp_tag_scale(tag) / 2,
                     centre.y + 0.35 * MP_TAG_TEXT_SIZE, mp_tag_scale(tag));
    }
}

void mp_paint_term(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette, MpPoint corner,
                   double size, bool coloured)
{
    mp_paint_begin(cr, corner, size);
    mp_paint_frames(cr, typeset, palette, NULL, MP_FRAME_FILLS);
    mp_paint_frames(cr, typeset, palette, NULL, MP_FRAME_LINES);
    mp_paint_arrows(cr, typeset, palette, MP_NONE);
    mp_paint_followed(cr, typeset, palette);
    mp_paint_boxes(cr, typeset, palette, coloured);
    cairo_restore(cr);
}
