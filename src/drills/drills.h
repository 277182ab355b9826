/* Fresh exercises, each small enough to do by hand, and each with a trap. */
#pragma once

#include "slips/slips.h"
#include "tutor/prose.h"

typedef struct MpDrill MpDrill;

typedef struct {
    const char *name;              /* the first word of its question, or “step” or “join” */
    const char *label;             /* untranslated */
    bool (*draft)(MpDrill *drill); /* see kinds.c */
} MpDrillKind;

enum { MP_DRILL_KIND_COUNT = 12 };
extern const MpDrillKind mp_drill_kinds[MP_DRILL_KIND_COUNT];

/* NULL if there is none of that name. */
const MpDrillKind *mp_drill_kind_named(const char *name);

/* The line that a sheet of drills starts with. */
const char *mp_drill_declarations(void);

/* The drill of that number, from 1, in the endless sheet of a seed. Its kind is one of the `count`
 * in `kinds`, which all come once before any comes again. */
MpDrill *mp_drill_new(const char *seed, guint number, const MpDrillKind *const *kinds, guint count);
MpDrill *mp_drill_ref(MpDrill *drill);
void mp_drill_unref(MpDrill *drill);

/* Its lines in a sheet, with the dots or with the answer in their place. */
char *mp_drill_text(const MpDrill *drill, bool solved);

/* These results are borrowed. */
const char *mp_drill_answer(const MpDrill *drill);
const MpSlip *mp_drill_trap(const MpDrill *drill);

/* The question for the window to typeset. Its title says what to type. `highlight` is a place in
 * its first term, or MP_NONE. */
MpProse *mp_drill_prose(const MpDrill *drill, MpPlace highlight);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpDrill, mp_drill_unref)
