/* A node of the tree of calls as it is read, `call = result`. The window, the exports and the
 * command line all show it so. */
#pragma once

#include "core/calls/call-tree.h"
#include "tutor/prose.h"

typedef struct {
    MpOutline *call;
    MpOutline *result;  /* NULL until the call is made */
    const char *remark; /* that nothing matched; or NULL */
} MpCallWords;

/* Each side is elided to about `budget` parts. */
MpCallWords mp_call_words(MpCallTree *tree, guint32 node, const MpLoadedTerm *loaded,
                          guint32 budget);
void mp_call_words_clear(MpCallWords *words);

/* Adds them to a line of prose. `style` holds MpPrint flags. */
void mp_call_words_say(const MpCallWords *words, MpLine *line, guint style);

/* The tree as prose, with a line for each call. A large one has only its outermost levels. */
MpProse *mp_call_tree_prose(MpCallTree *tree, const MpLoadedTerm *loaded, guint style);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCallWords, mp_call_words_clear)
