#include "notation/shown-names.h"

#include "notation/outline.h"

static const MpBinder *next_names(gpointer data)
{
    const MpPart **next = data;

    while ((*next)->kind != MP_PART_ABSTRACTION)
        ++*next;
    return (*next)++->names;
}

MpNamed *mp_named_as_shown(const MpLoadedTerm *loaded, const MpTerm *term)
{
    g_autoptr(MpOutline) outline = mp_outline_new(loaded, term, NULL);
    const MpPart *next = outline->parts;

    return outline->elides ? NULL : mp_to_named(term, loaded->free, next_names, &next);
}

MpTerm *mp_term_as_shown(const MpLoadedTerm *loaded, const MpTerm *term)
{
    g_autoptr(MpNamed) named = mp_named_as_shown(loaded, term);

    return named ? mp_to_indexed(named, loaded->free) : mp_term_ref(term);
}
