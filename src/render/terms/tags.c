#include "notation/print.h"
#include "render/terms/phases.h"

#include <glib/gi18n-lib.h>

#define HANDLE_HEIGHT 0.66
#define LABEL_HEIGHT 0.56
#define GAP 0.08

guint32 mp_tag_line(const MpTypeset *typeset, const MpTag *tag)
{
    return mp_typeset_box(typeset, typeset->settings[tag->part].first)->line;
}

/* Tags come from left to right, so one that is in the way pushes the new one to the right. */
static void add_tag(MpTypeset *typeset, MpTagKind kind, guint32 part, const char *label)
{
    const MpSetting *setting = &typeset->settings[part];
    bool is_handle = kind == MP_TAG_REDEX;
    static const MpFace faces[] = {[MP_TAG_REDEX] = MP_FACE_BOLD,
                                   [MP_TAG_WAIT] = MP_FACE_SANS,
                                   [MP_TAG_NAME] = MP_FACE_ROMAN,
                                   [MP_TAG_CASES] = MP_FACE_SANS};
    MpFace face = faces[kind];
    MpTag tag = {kind, part, mp_text(face, label), {0, 0, 0, 0}};
    guint32 line = mp_tag_line(typeset, &tag);
    double top =
        -MP_ASCENT -
        MP_FRAME_STEP * (setting->framed ? setting->level : mp_typeset_line(typeset, line)->level);
    double width = tag.text->width * mp_tag_scale(&tag);

    if (is_handle)
        tag.rect =
            (MpRect){mp_typeset_box(typeset, setting->first)->x - 0.16, top - 0.7 * HANDLE_HEIGHT,
                     MAX(HANDLE_HEIGHT, width + 0.3), HANDLE_HEIGHT};
    else
        tag.rect = (MpRect){mp_typeset_box(typeset, setting->core)->x, top - LABEL_HEIGHT,
                            width + 0.1, LABEL_HEIGHT};

    guint first = typeset->tags->len;
    while (first > 0 &&
           mp_tag_line(typeset, &g_array_index(typeset->tags, MpTag, first - 1)) == line)
        first--;
    for (guint i = first; i < typeset->tags->len; i++) {
        MpRect other = g_array_index(typeset->tags, MpTag, i).rect;
        if (mp_rects_meet(other, tag.rect))
            tag.rect.x = other.x + other.width + (is_handle ? 1 : 3) * GAP;
    }
    g_array_append_val(typeset->tags, tag);
}

void mp_place_tags(MpTypeset *typeset)
{
    for (guint32 index = 0; index < typeset->outline->count; index++) {
        const MpPart *part = &typeset->outline->parts[index];

        if (part->number) {
            g_autofree char *number = g_strdup_printf(
                "%u%s%s%s%s", part->number, part->verdict == MP_FAIL ? " " : "",
                /* Translators: a short flag on a redex whose match fails. */
                part->verdict == MP_FAIL ? _("fails") : "",
                /* Translators: a short flag on a redex that the last step created. */
                part->creation ? " " : "", part->creation ? _("new") : "");
            add_tag(typeset, MP_TAG_REDEX, index, number);
        }
        if (part->verdict == MP_WAIT)
            add_tag(typeset, MP_TAG_WAIT, index, _("waits"));
        if (part->definition && part->kind != MP_PART_FOLDED) {
            g_autofree char *name = g_strconcat(
                part->definition->name, mp_outline_name_suffix(typeset->outline, index), NULL);
            add_tag(typeset, MP_TAG_NAME, index, name);
        }
        if (part->unfolded_cases)
            add_tag(typeset, MP_TAG_CASES, index, _("cases"));
    }
}
