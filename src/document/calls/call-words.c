#include "document/calls/call-words.h"

#include "notation/excerpt.h"

#include <glib/gi18n-lib.h>

/* Of a tree as prose. */
enum { MOST_LINES = 500, MOST_LEVELS = 24, SIDE_PARTS = 200 };

static const char *remark_on(const MpCallNode *node)
{
    if (node->fails)
        return node->has_equations ? _("no equation matches") : _("no case matches");
    return node->wrote_failure ? _("a match in its body fails") : NULL;
}

MpCallWords mp_call_words(MpCallTree *tree, guint32 node, const MpLoadedTerm *loaded,
                          guint32 budget)
{
    MpOutlineOptions options = {.budget = budget, .abbreviates = true, .by_calls = true};
    const MpCallNode *called = mp_call_tree_node(tree, node);
    g_autoptr(MpTerm) call = mp_call_tree_call(tree, node);
    g_autoptr(MpTerm) result = mp_call_tree_result(tree, node);

    return (MpCallWords){
        .call = mp_excerpt_in_scope(loaded, call, called->scope, options),
        .result = result ? mp_excerpt_in_scope(loaded, result, called->scope, options) : NULL,
        .remark = remark_on(called),
    };
}

void mp_call_words_clear(MpCallWords *words)
{
    g_clear_pointer(&words->call, mp_outline_unref);
    g_clear_pointer(&words->result, mp_outline_unref);
}

void mp_call_words_say(const MpCallWords *words, MpLine *line, guint style)
{
    mp_line_add(line, mp_piece_term(mp_outline_ref(words->call), style));
    mp_line_add(line, mp_piece_signs(" = "));
    mp_line_add(line, words->result ? mp_piece_term(mp_outline_ref(words->result), style)
                                    : mp_piece_signs("…"));
    if (words->remark)
        mp_line_add(line, mp_piece_words("  (%s)", words->remark));
}

/* How many levels fit in the lines. The first always counts. */
static guint32 levels_with_room(const MpCallTree *tree)
{
    guint32 counts[MOST_LEVELS] = {0};
    guint32 levels = 1;

    for (guint32 node = MP_START_NODE + 1; node < mp_call_tree_size(tree); node++)
        if (mp_call_tree_node(tree, node)->depth < MOST_LEVELS)
            counts[mp_call_tree_node(tree, node)->depth]++;
    for (guint32 lines = counts[0]; levels < MOST_LEVELS && lines + counts[levels] <= MOST_LINES;)
        lines += counts[levels++];
    return levels;
}

MpProse *mp_call_tree_prose(MpCallTree *tree, const MpLoadedTerm *loaded, guint style)
{
    MpProse *prose = mp_prose_new(g_strdup(_("Tree of calls")));
    guint32 levels = levels_with_room(tree);
    guint32 node = mp_call_tree_next(tree, MP_START_NODE, true);

    prose->is_tree = true;
    while (node != MP_NONE && prose->lines->len < MOST_LINES) {
        g_auto(MpCallWords) words = mp_call_words(tree, node, loaded, SIDE_PARTS);
        guint32 depth = mp_call_tree_node(tree, node)->depth;

        mp_call_words_say(&words, mp_prose_line(prose, MP_LINE_FORMULA, depth), style);
        node = mp_call_tree_next(tree, node, depth + 1 < levels);
    }

    guint32 calls = mp_call_tree_size(tree) - 1;
    guint32 shown = prose->lines->len;
    if (!calls || shown < calls)
        mp_line_add(
            mp_prose_line(prose, MP_LINE_NOTE, 0),
            calls ? mp_piece_words(_("The outermost %'u of %'u calls are shown."), shown, calls)
                  : mp_piece_words("%s", _("No definition has been called.")));
    return prose;
}
