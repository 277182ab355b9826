#include "render/terms/hit.h"

#include "render/terms/phases.h"

static MpHit hit_tag(const MpTag *tag)
{
    if (tag->kind == MP_TAG_REDEX || tag->kind == MP_TAG_WAIT)
        return (MpHit){.part = tag->part, .match = tag->part};
    return (MpHit){tag->part, MP_NONE, true,
                   tag->kind == MP_TAG_NAME ? MP_TOGGLE_NAME : MP_TOGGLE_CASES};
}

static void hit_boxes(const MpTypeset *typeset, const MpTextLine *line, MpPoint point, MpHit *hit)
{
    if (point.y < line->baseline - MP_ASCENT || point.y > line->baseline + MP_DESCENT)
        return;
    for (guint32 i = line->first; i < line->end; i++) {
        const MpBox *box = mp_typeset_box(typeset, i);
        MpPartKind kind = typeset->outline->parts[box->part].kind;
        double slack = box->role == MP_BOX_BAR ? 0.25 : 0;

        if (box->role == MP_BOX_PAD || box->role == MP_BOX_PUNCTUATION ||
            point.x < box->x - slack || point.x > box->x + box->width + slack)
            continue;
        hit->part = box->part;
        hit->toggles = kind != MP_PART_INDEX && kind != MP_PART_ABSTRACTION;
        if (kind == MP_PART_FOLDED)
            hit->toggle = MP_TOGGLE_NAME;
        else
            hit->toggle = kind == MP_PART_ELIDED || kind == MP_PART_TRUNCATED ? MP_TOGGLE_ELISION
                                                                              : MP_TOGGLE_CASES;
        hit->toggles &= mp_outline_can_toggle(typeset->outline, box->part, hit->toggle);
    }
}

MpHit mp_typeset_hit(const MpTypeset *typeset, MpPoint point)
{
    MpHit hit = MP_NO_HIT;
    guint32 line = 0;

    for (guint i = 0; i < typeset->tags->len; i++)
        if (mp_rect_holds(g_array_index(typeset->tags, MpTag, i).rect, point))
            return hit_tag(&g_array_index(typeset->tags, MpTag, i));

    while (line + 1 < typeset->lines->len && point.y > mp_typeset_line(typeset, line)->bottom)
        line++;
    /* In pre-order the last part that holds the point is the innermost. */
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        MpLineRange lines = mp_typeset_lines_of(typeset, part);

        if (line < lines.first || line >= lines.end ||
            !typeset->layout->holds(typeset, part, line, point))
            continue;
        hit.part = part;
        hit.match = typeset->settings[part].framed ? part : hit.match;
    }
    hit_boxes(typeset, mp_typeset_line(typeset, line), point, &hit);
    /* By calls a function is its name, and a click on it or on its data makes the call. */
    hit.toggles &=
        !(typeset->outline->by_calls && hit.match != MP_NONE && hit.toggle != MP_TOGGLE_ELISION);
    if (hit.toggles)
        hit.match = MP_NONE;
    return hit;
}
