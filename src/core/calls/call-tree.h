/* The tree of the calls that a reduction made. Only calls of named functions have nodes, and a
 * call's parent is the call whose body wrote it.
 *
 * With arguments first this is the usual call tree. In any other order it is Nilsson and Sparud's
 * evaluation dependence tree: a call stands where it was written, whenever it came to be made, and
 * its arguments and its result are given as far as the reduction evaluated them. */
#pragma once

#include "core/calls/trail.h"

typedef struct MpCallTree MpCallTree;

/* Nodes are numbered in the order in which their calls were made. Before them comes this one, which
 * stands for the starting term and so is the parent of the outermost calls. */
enum { MP_START_NODE = 0 };

typedef struct {
    guint32 parent, first_child, last_child, next_sibling; /* or MP_NONE */
    guint32 depth;                                         /* 0 for an outermost call */
    guint32 position;                                      /* how many steps came before it */
    bool is_made;                                          /* else it is only expected */
    bool fails;                                            /* none of its cases matches */
    bool wrote_failure; /* nor did those of a nameless function in its body */
    bool has_equations;
    const MpScope *scope;

    guint32 arguments;
    MpSnapshot call, result;
} MpCallNode;

/* Whether it is a definition that is called, and not a λ, an `if` or a `case` inside one. A
 * function by equations that lacks arguments is only unfolded. */
static inline bool mp_call_is_named(const MpCall *call)
{
    return call->origin.definition && call->origin.part == MP_ORIGIN_START &&
           !(call->parameters && call->hungry);
}

MpCallTree *mp_call_tree_new(const MpTerm *start);
void mp_call_tree_free(MpCallTree *tree);

/* These go on with the reduction: by the call at a place, or by a step that is part of no call.
 * It must be known that they are possible. */
void mp_call_tree_add_call(MpCallTree *tree, MpPlace at);
void mp_call_tree_add_step(MpCallTree *tree, MpPlace at);

/* Says which call comes next, or with MP_NONE that none does. Until the tree is next changed, that
 * call has its place in it. */
void mp_call_tree_expect(MpCallTree *tree, MpPlace at);

/* The steps of the reduction so far, and the nodes with the one for the start. */
guint32 mp_call_tree_steps(const MpCallTree *tree);
guint32 mp_call_tree_size(const MpCallTree *tree);

const MpCallNode *mp_call_tree_node(const MpCallTree *tree, guint32 node);

/* The node after this one from top to bottom, or MP_NONE. Its children count if it `is_open`. */
guint32 mp_call_tree_next(const MpCallTree *tree, guint32 node, bool is_open);

/* The top of the stack after that many steps: the node of the call that is next or under way, or of
 * its writer if it has no name. MP_START_NODE if there is no such call. */
guint32 mp_call_tree_top(const MpCallTree *tree, guint32 position);

/* The innermost call whose result holds the place `at` of the last term, or MP_NONE. That result's
 * place is put in `result_at`. */
guint32 mp_call_tree_enclosing(MpCallTree *tree, MpPlace at, MpPlace *result_at);

/* The two sides of `call = result`. The result is NULL until the call is made. */
MpTerm *mp_call_tree_call(MpCallTree *tree, guint32 node);
MpTerm *mp_call_tree_result(MpCallTree *tree, guint32 node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpCallTree, mp_call_tree_free)
