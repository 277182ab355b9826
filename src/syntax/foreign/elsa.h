/* The files of Elsa, a checker of reductions that many courses use. Its terms, `let` and `eval` are
 * ours too; its comments, names, layout and arrows are dealt with here. */
#pragma once

#include "syntax/text/relation.h"
#include "syntax/text/rewriting.h"

/* The end of an arrow such as =b>, =n*:s> or <b= that starts here, or NULL. */
const char *mp_read_elsa_arrow(const char *text, MpRelation *relation);

/* Whether the text opens as Elsa's do, and has one of its arrows or block comments. */
bool mp_text_is_elsa(const char *text);

MpRewriting *mp_rewrite_elsa(const char *text);
