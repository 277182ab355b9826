/* The values of the options that say what is shown of a term, on a slide or in an export. */
#pragma once

#include "base/bounds.h"

/* Each is a bit, so that a format can list those that it shows. */
typedef enum {
    MP_EXPORT_TERM = 1 << 0,
    MP_EXPORT_TRACE = 1 << 1,
    MP_EXPORT_GRAPH = 1 << 2,
    MP_EXPORT_TILING = 1 << 3,
    MP_EXPORT_EXPLANATION = 1 << 4,
    MP_EXPORT_LECTURE = 1 << 5,
    MP_EXPORT_CALLS = 1 << 6,
} MpExportSubject;

/* All that can be shown of one term. */
#define MP_SUBJECTS_OF_A_TERM (G_MAXUINT & ~(guint)MP_EXPORT_LECTURE)

typedef struct {
    MpExportSubject subject;
    const char *name;  /* as `--what` and the action `export` have it */
    const char *title; /* untranslated */
} MpSubjectNames;

/* In the order in which users see them listed. The last has no name. */
extern const MpSubjectNames mp_subjects[];

/* Its place in that list. */
guint mp_subject_row(MpExportSubject subject);

/* Leaves `subject` as it is if none has that name. */
bool mp_subject_of_name(const char *name, MpExportSubject *subject);

static inline bool mp_subject_is_graph(MpExportSubject subject)
{
    return subject == MP_EXPORT_GRAPH || subject == MP_EXPORT_TILING;
}

/* Whether its terms stand inside lines of text. */
static inline bool mp_subject_is_prose(MpExportSubject subject)
{
    return subject == MP_EXPORT_EXPLANATION || subject == MP_EXPORT_CALLS;
}

typedef enum { MP_NOTATION_NAMED, MP_NOTATION_INDEXED, MP_NOTATION_BOTH } MpNotation;

/* "named", "db" or "both". */
const char *mp_notation_name(MpNotation notation);
bool mp_notation_parse(const char *name, MpNotation *notation);

/* Steps, or calls, as the arrows of a trace number them from 1. Both ends count. Zeros are no
 * range. */
typedef struct {
    guint first, last;
} MpRange;

/* As the last of a range such as "3-". */
enum { MP_OPEN_END = G_MAXINT32 };

static inline bool mp_range_has_end(MpRange range)
{
    return range.first && range.last != MP_OPEN_END;
}

/* "3-7", "3-" or "3". */
bool mp_range_parse(const char *text, MpRange *range);

/* Says that an option cannot have this value, and lists those that it can. */
char *mp_refuse_choice(const char *option, const char *value, const char *choices);
