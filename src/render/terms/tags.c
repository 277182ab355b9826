#include "notation/print.h"
#include "notation/signs.h"
#include "render/terms/phases.h"

#include <glib/gi18n-lib.h>

#define HANDLE_HEIGHT 0.66
#define LABEL_HEIGHT 0.56

static void add_tag(MpTypeset *typeset, MpTagKind kind, guint32 part, const char *label)
{
    static const MpFace faces[] = {[MP_TAG_REDEX] = MP_FACE_BOLD,
                                   [MP_TAG_WAIT] = MP_FACE_SANS,
                                   [MP_TAG_NAME] = MP_FACE_ROMAN,
                                   [MP_TAG_CASES] = MP_FACE_SANS};
    MpTag tag = {.kind = kind, .part = part, .text = mp_text(faces[kind], label)};
    double width = tag.text->width * mp_tag_scale(&tag);

    tag.rect = kind == MP_TAG_REDEX ? (MpRect){0, 0, MAX(HANDLE_HEIGHT, width + 0.3), HANDLE_HEIGHT}
                                    : (MpRect){0, 0, width + 0.1, LABEL_HEIGHT};
    g_array_append_val(typeset->tags, tag);
}

void mp_make_tags(MpTypeset *typeset)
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
        if (mp_part_is_unsugared(part))
            add_tag(typeset, MP_TAG_CASES, index, mp_sugar_word(part));
    }
}
