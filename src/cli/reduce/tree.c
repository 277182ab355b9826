#include "cli/reduce/tree.h"

#include "core/calls/call-run.h"
#include "document/calls/call-words.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>

enum { MOST_CALLS = 250000, MOST_INDENTED = 40 };

/* The sides of a node are shown whole, until so much was printed that the output would grow as a
 * square. From then on they are only glimpsed. */
enum { WHOLE_PARTS = 3000, GLIMPSED_PARTS = 30, MOST_PRINTED = 5000000 };

static MpCallTree *tree_of_run(const MpTerm *term, MpCallOrder order, guint64 calls)
{
    g_autoptr(MpRun) run = mp_call_run_new(term, order, 0, NULL);
    MpCallTree *tree = mp_call_tree_new(term);

    for (guint64 made = 0; made < MIN(calls, MOST_CALLS); made++) {
        mp_call_tree_add_call(tree, mp_call_place(mp_call_run_next(run)));
        mp_run_advance(run);
    }
    if (calls > MOST_CALLS)
        g_printerr(_("The tree has only the first %'d calls.\n"), MOST_CALLS);
    return tree;
}

/* Past some depth, a number takes the place of more indentation. */
static void print_line(guint32 depth, const char *call, const char *result, const char *remark)
{
    mp_cli_print("%*s", 2 * (int)MIN(depth, MOST_INDENTED), "");
    if (depth > MOST_INDENTED)
        mp_cli_print("%u: ", depth);
    mp_cli_print("%s = %s", call, result);
    if (remark)
        mp_cli_print("  (%s)", remark);
    mp_cli_print("\n");
}

/* It leaves the list of the node's children open. */
static void begin_node(MpJsonWriter *json, const char *call, const char *result, const char *remark)
{
    mp_json_begin_object(json, NULL);
    mp_json_add_text(json, "call", call);
    mp_json_add_text(json, "result", result);
    if (remark)
        mp_json_add_text(json, "remark", remark);
    mp_json_begin_list(json, "calls");
}

static void end_nodes(MpJsonWriter *json, guint32 count)
{
    for (guint32 i = 0; i < count; i++) {
        mp_json_end_list(json);
        mp_json_end_object(json);
    }
}

void mp_cli_print_calls(const MpCli *cli, MpJsonWriter *json, MpCliSubject subject,
                        MpCallOrder order, guint64 calls)
{
    g_autoptr(MpCallTree) tree = tree_of_run(subject.term, order, calls);
    guint style = cli->classic && !json ? MP_PRINT_CLASSIC : 0;
    guint64 printed = 0;

    if (json)
        mp_json_begin_list(json, "tree");
    for (guint32 node = mp_call_tree_next(tree, MP_START_NODE, true); node != MP_NONE;) {
        g_auto(MpCallWords) words = mp_call_words(
            tree, node, subject.loaded, printed < MOST_PRINTED ? WHOLE_PARTS : GLIMPSED_PARTS);
        g_autofree char *call = mp_outline_text(words.call, style);
        g_autofree char *result = mp_outline_text(words.result, style);
        guint32 depth = mp_call_tree_node(tree, node)->depth;

        printed += words.call->count + words.result->count;
        node = mp_call_tree_next(tree, node, true);
        if (!json) {
            print_line(depth, call, result, words.remark);
            continue;
        }
        begin_node(json, call, result, words.remark);
        end_nodes(json, depth + 1 - (node == MP_NONE ? 0 : mp_call_tree_node(tree, node)->depth));
    }
    if (json)
        mp_json_end_list(json);
}
