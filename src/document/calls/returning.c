#include "document/calls/returning.h"

#include "document/calls/call-words.h"
#include "document/calls/calls-made.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>

enum { SAID_PARTS = 60 };

static void catch_up(MpCallTree *tree, MpTermHistory *history)
{
    g_autoptr(GArray) moves = mp_moves_made(mp_term_history_read(history, &mp_by_calls),
                                            mp_call_tree_steps(tree), history->steps->position);

    mp_call_tree_add_moves(tree, moves);
}

/* Gives its node, or MP_NONE, and the place of its result. */
static guint32 find_call_to_finish(MpCallTree *tree, const MpTermHistory *history, MpPlace next,
                                   MpPlace *at)
{
    mp_call_tree_expect(tree, next);

    guint32 top = mp_call_tree_top(tree, mp_call_tree_steps(tree));
    *at = next;
    if (mp_term_history_is_at_breakpoint(history) && !mp_call_tree_node(tree, top)->is_made)
        return top;
    mp_call_tree_expect(tree, MP_NONE);
    return mp_call_tree_enclosing(tree, next, at);
}

static char *say_returned(MpCallTree *tree, guint32 node, const MpLoadedTerm *loaded, guint style)
{
    g_auto(MpCallWords) words = mp_call_words(tree, node, loaded, SAID_PARTS);
    g_autofree char *call = mp_outline_text(words.call, style | MP_PRINT_UNICODE);
    g_autofree char *result = mp_outline_text(words.result, style | MP_PRINT_UNICODE);

    if (words.remark)
        return g_strdup_printf(_("%s returned %s, as %s."), call, result, words.remark);
    /* Translators: as in “insert 2 [0] returned [0, 2].” */
    return g_strdup_printf(_("%s returned %s."), call, result);
}

MpOutcome mp_run_until_return(MpTermHistory *history, MpRunRequest request, MpWatch *watch,
                              char **sentence)
{
    const MpHistory *steps = history->steps;
    MpPlace next = mp_next_call(history, request.view.order);
    /* The history's own tree would know too much if the trace goes on past the current term. */
    g_autoptr(MpCallTree) own =
        steps->position < steps->trace->len ? mp_call_tree_new(steps->loaded->term) : NULL;
    MpCallTree *tree = own ? own : mp_term_history_calls(history, request.view.order);

    catch_up(tree, history);

    guint32 node =
        next == MP_NONE ? MP_NONE : find_call_to_finish(tree, history, next, &request.over);
    if (node == MP_NONE) {
        *sentence = g_strdup(_("No call is under way, so there is none to step out of."));
        return (MpOutcome){.end = MP_END_DONE};
    }
    request.steps_out = true;
    request.view.breakpoints = (MpBreakpoints){0};

    MpOutcome outcome = mp_term_history_run(history, request, watch);
    if (outcome.end == MP_END_DONE) {
        catch_up(tree, history);
        *sentence =
            say_returned(tree, node, steps->loaded, request.view.classic ? MP_PRINT_CLASSIC : 0);
    }
    return outcome;
}
