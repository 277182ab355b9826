#include "core/calls/call-tree.h"

/* From this many steps on, the stack has this top. */
typedef struct {
    guint32 position, top;
} Moment;

struct MpCallTree {
    MpTrail *trail;
    MpCall call;
    GArray *nodes;   /* MpCallNode */
    GArray *moments; /* Moment */
    guint32 steps;
    guint32 expected_top;
    guint32 elder_of_last; /* the sibling before the last node, for when that is taken back */
};

static MpCallNode *node_at(const MpCallTree *tree, guint32 node)
{
    return &g_array_index(tree->nodes, MpCallNode, node);
}

static void clear_node(gpointer data)
{
    MpCallNode *node = data;

    mp_snapshot_clear(&node->call);
    mp_snapshot_clear(&node->result);
}

MpCallTree *mp_call_tree_new(const MpTerm *start)
{
    static const MpCallNode start_node = {.parent = MP_NONE,
                                          .first_child = MP_NONE,
                                          .last_child = MP_NONE,
                                          .next_sibling = MP_NONE,
                                          .is_made = true};
    MpCallTree *tree = g_new(MpCallTree, 1);

    *tree = (MpCallTree){.trail = mp_trail_new(start, MP_START_NODE),
                         .nodes = g_array_new(false, false, sizeof(MpCallNode)),
                         .moments = g_array_new(false, false, sizeof(Moment))};
    mp_call_init(&tree->call);
    g_array_set_clear_func(tree->nodes, clear_node);
    g_array_append_vals(tree->nodes, &start_node, 1);
    return tree;
}

void mp_call_tree_free(MpCallTree *tree)
{
    mp_trail_free(tree->trail);
    mp_call_clear(&tree->call);
    g_array_unref(tree->nodes);
    g_array_unref(tree->moments);
    g_free(tree);
}

/* Makes `child`, which may be MP_NONE, the last of a parent's children, after `elder`. */
static void put_after(MpCallTree *tree, guint32 parent, guint32 elder, guint32 child)
{
    if (elder == MP_NONE)
        node_at(tree, parent)->first_child = child;
    else
        node_at(tree, elder)->next_sibling = child;
    node_at(tree, parent)->last_child = child == MP_NONE ? elder : child;
}

/* For the call that is planned at the trail's focus. */
static guint32 add_node(MpCallTree *tree)
{
    guint32 parent = mp_trail_writer(tree->trail);
    MpCallNode node = {
        .parent = parent,
        .first_child = MP_NONE,
        .last_child = MP_NONE,
        .next_sibling = MP_NONE,
        .depth = parent == MP_START_NODE ? 0 : node_at(tree, parent)->depth + 1,
        .position = tree->steps,
        .fails = mp_call_fails(&tree->call),
        .has_equations = tree->call.parameters > 0,
        .scope = mp_trail_scope(tree->trail),
        .arguments = tree->call.spine->len,
        .call = mp_trail_snapshot(tree->trail),
    };

    tree->elder_of_last = node_at(tree, parent)->last_child;
    put_after(tree, parent, tree->elder_of_last, tree->nodes->len);
    g_array_append_val(tree->nodes, node);
    return tree->nodes->len - 1;
}

static void expect_nothing(MpCallTree *tree)
{
    guint32 last = tree->nodes->len - 1;

    tree->expected_top = MP_START_NODE;
    if (node_at(tree, last)->is_made)
        return;
    put_after(tree, node_at(tree, last)->parent, tree->elder_of_last, MP_NONE);
    g_array_set_size(tree->nodes, last);
}

void mp_call_tree_expect(MpCallTree *tree, MpPlace at)
{
    expect_nothing(tree);
    if (at == MP_NONE)
        return;
    mp_call_plan(&tree->call, mp_trail_seek(tree->trail, at), at);
    tree->expected_top =
        mp_call_is_named(&tree->call) ? add_node(tree) : mp_trail_writer(tree->trail);
}

static void count_steps(MpCallTree *tree, guint32 steps, guint32 top)
{
    g_array_append_vals(tree->moments, &(Moment){tree->steps, top}, 1);
    tree->steps += steps;
    tree->expected_top = MP_START_NODE;
}

void mp_call_tree_add_call(MpCallTree *tree, MpPlace at)
{
    mp_call_tree_expect(tree, at);

    MpCallNode *top = node_at(tree, tree->expected_top);
    if (top->is_made) {
        MpSnapshot result = mp_trail_call(tree->trail, &tree->call, MP_NONE);

        mp_snapshot_clear(&result);
        top->wrote_failure |= mp_call_fails(&tree->call);
    } else {
        top->result = mp_trail_call(tree->trail, &tree->call, tree->expected_top);
        top->is_made = true;
    }
    count_steps(tree, tree->call.steps->len, tree->expected_top);
}

void mp_call_tree_add_step(MpCallTree *tree, MpPlace at)
{
    expect_nothing(tree);
    mp_trail_seek(tree->trail, at);
    count_steps(tree, 1, mp_trail_writer(tree->trail));
    mp_trail_step(tree->trail);
}

guint32 mp_call_tree_steps(const MpCallTree *tree)
{
    return tree->steps;
}

guint32 mp_call_tree_size(const MpCallTree *tree)
{
    return tree->nodes->len;
}

const MpCallNode *mp_call_tree_node(const MpCallTree *tree, guint32 node)
{
    return node_at(tree, node);
}

guint32 mp_call_tree_next(const MpCallTree *tree, guint32 node, bool is_open)
{
    if (is_open && node_at(tree, node)->first_child != MP_NONE)
        return node_at(tree, node)->first_child;
    while (node != MP_START_NODE && node_at(tree, node)->next_sibling == MP_NONE)
        node = node_at(tree, node)->parent;
    return node_at(tree, node)->next_sibling;
}

guint32 mp_call_tree_top(const MpCallTree *tree, guint32 position)
{
    const Moment *moments = (const Moment *)(gpointer)tree->moments->data;
    guint32 least = 0;

    if (position >= tree->steps)
        return tree->expected_top;
    for (guint32 most = tree->moments->len - 1; least < most;) {
        guint32 middle = most - (most - least) / 2;

        if (moments[middle].position <= position)
            least = middle;
        else
            most = middle - 1;
    }
    return moments[least].top;
}

guint32 mp_call_tree_enclosing(MpCallTree *tree, MpPlace at, MpPlace *result_at)
{
    mp_trail_seek(tree->trail, at);
    return mp_trail_enclosing_call(tree->trail, result_at);
}

MpTerm *mp_call_tree_call(MpCallTree *tree, guint32 node)
{
    return mp_trail_with_evaluated_arguments(tree->trail, node_at(tree, node)->call,
                                             node_at(tree, node)->arguments);
}

MpTerm *mp_call_tree_result(MpCallTree *tree, guint32 node)
{
    const MpCallNode *made = node_at(tree, node);

    return made->is_made ? mp_trail_evaluated(tree->trail, made->result) : NULL;
}
