#include "render/graph/labels.h"

#include "notation/excerpt.h"

enum { FEW_NODES = 12, MOST_KEPT = 8, DEEPEST_CONTEXT = 6 };

/* In ems, and in parts. Narrow labels of a few lines keep a graph from becoming a ribbon. */
typedef struct {
    double width;
    guint32 parts;
} Room;

static Room room_of(const MpLayout *layout)
{
    const MpSubgraph *subgraph = layout->subgraph;
    bool prints = layout->options.for_print;

    if (subgraph->node_count == 1)
        return (Room){30, prints ? 1500 : 120};
    if (subgraph->whole)
        return (Room){23, prints ? 70 : 40};
    if (subgraph->columns)
        return (Room){21, prints ? 70 : 30};
    if (subgraph->node_count <= FEW_NODES)
        return (Room){prints ? 30 : 26, prints ? 160 : 60};
    return (Room){17, prints && subgraph->node_count <= MP_CLASSROOM_NODES ? 70 : 40};
}

/* Two neighbours differ at the place of the edge between them, and nowhere else. */
typedef struct {
    MpPlace places[MOST_KEPT];
    guint count;
} Differences;

static void add_difference(Differences *differences, MpPlace at, const MpTerm *term)
{
    for (guint i = 0; i < differences->count; i++)
        if (differences->places[i] == at)
            return;
    if (differences->count < MOST_KEPT && at < term->size)
        differences->places[differences->count++] = at;
}

/* What made a term comes before what it can do. */
static Differences *find_differences(const MpSubgraph *subgraph)
{
    Differences *differences = g_new0(Differences, subgraph->node_count);

    for (guint leaving = 0; leaving < 2; leaving++)
        for (guint32 i = 0; i < subgraph->edge_count; i++) {
            const MpSubgraphEdge *edge = &subgraph->edges[i];
            guint32 node = leaving ? edge->from : edge->to;

            add_difference(&differences[node], edge->at, subgraph->nodes[node].term);
        }
    return differences;
}

/* The root, or else a place a little above all the differences if they lie deep. */
static MpPlace context_of(const MpTerm *term, const Differences *differences)
{
    MpPlace recent[DEEPEST_CONTEXT] = {0};
    MpCursor cursor = {.term = term};
    MpPlace least = MP_NONE;
    MpPlace most = 0;
    guint depth = 0;

    for (guint i = 0; i < differences->count; i++) {
        least = MIN(least, differences->places[i]);
        most = MAX(most, differences->places[i]);
    }
    for (; differences->count && cursor.at != least; depth++) {
        MpCursor next = mp_cursor_towards(cursor, least);

        if (!mp_place_within(most, next.term, next.at))
            break;
        recent[depth % DEEPEST_CONTEXT] = cursor.at;
        cursor = next;
    }
    return depth > DEEPEST_CONTEXT ? recent[(depth - 2) % DEEPEST_CONTEXT] : 0;
}

static MpOutline *outline_label(const MpLayout *layout, const MpTerm *term,
                                const Differences *differences, MpPlace *root)
{
    g_autoptr(GArray) kept = mp_places_new();
    MpOutlineOptions options = {.budget = room_of(layout).parts,
                                .abbreviates = layout->options.abbreviates,
                                .folds_above = layout->folds ? 0 : MP_NONE,
                                .by_calls = layout->subgraph->level->shows_calls};
    MpOutline *whole = mp_outline_new(layout->subgraph->loaded, term, &options);

    if (!whole->elides || !differences->count)
        return whole;
    mp_outline_unref(whole);

    MpPlace at = context_of(term, differences);
    for (guint i = 0; i < differences->count; i++)
        mp_places_add(kept, differences->places[i] - at);
    options.kept = kept;
    *root = at;
    return mp_excerpt(layout->subgraph->loaded, term, at, options);
}

static void typeset_labels(const MpLayout *layout, const MpTerm *term,
                           const Differences *differences, MpPlacedNode *node)
{
    MpLabelOptions options = layout->options;
    MpPlace root = 0;
    g_autoptr(MpOutline) outline = outline_label(layout, term, differences, &root);

    node->is_excerpt = root > 0;
    mp_place_redex_marks(&node->marks, outline, root);
    for (guint i = 0; i < (options.notation == MP_NOTATION_BOTH ? 2 : 1); i++) {
        node->labels[i] = mp_typeset_new(
            outline,
            (MpTypesetOptions){.style = mp_notation_style(options.notation, i, options.classic),
                               .width = options.width > 0 ? options.width : room_of(layout).width});
        mp_make_room_for_marks(node->labels[i], &node->marks);
    }
}

static bool reuse_labels(const MpLayout *previous, const MpSubgraphNode *wanted, MpPlacedNode *node)
{
    guint32 index = mp_subgraph_find(previous->subgraph, wanted->id);
    const MpPlacedNode *old = index == MP_NONE ? NULL : &previous->nodes[index];

    if (!old || previous->subgraph->nodes[index].term != wanted->term ||
        old->neighbours != node->neighbours)
        return false;
    for (guint i = 0; i < 2 && old->labels[i]; i++)
        node->labels[i] = mp_typeset_ref(old->labels[i]);
    node->is_excerpt = old->is_excerpt;
    node->marks = old->marks;
    return true;
}

static bool has_same_style(const MpLayout *a, const MpLayout *b)
{
    return a->subgraph->loaded == b->subgraph->loaded && a->subgraph->level == b->subgraph->level &&
           a->folds == b->folds && mp_label_options_equal(a->options, b->options) &&
           room_of(a).parts == room_of(b).parts && room_of(a).width == room_of(b).width;
}

static void measure(MpPlacedNode *node)
{
    for (guint i = 0; i < 2 && node->labels[i]; i++) {
        node->rect.width = MAX(node->rect.width, node->labels[i]->width * MP_LABEL_SIZE);
        node->rect.height += node->labels[i]->height * MP_LABEL_SIZE;
    }
    node->rect.width +=
        2.6 * MP_LABEL_PADDING + node->is_excerpt * MP_EXCERPT_INDENT * MP_LABEL_SIZE;
    node->rect.height += 1.4 * MP_LABEL_PADDING;
}

void mp_label_nodes(MpLayout *layout, const MpLayout *previous, const MpWatch *watch)
{
    const MpSubgraph *subgraph = layout->subgraph;
    g_autofree Differences *differences = find_differences(subgraph);
    g_autofree MpRedexMarks *marks = mp_find_redex_marks(subgraph);
    bool reuses = previous && has_same_style(layout, previous);

    for (guint32 i = 0; i < subgraph->node_count && !mp_watch_cancelled(watch); i++) {
        MpPlacedNode *node = &layout->nodes[i];

        for (guint j = 0; j < differences[i].count; j++)
            node->neighbours = 1000003 * node->neighbours + differences[i].places[j] + 1;
        if (!layout->options.unmarked)
            node->marks = marks[i];
        for (guint j = 0; j < node->marks.count; j++)
            node->neighbours = 1000003 * (31 * node->neighbours + marks[i].marks[j].family) +
                               marks[i].marks[j].at + 1;
        if (!reuses || !reuse_labels(previous, &subgraph->nodes[i], node))
            typeset_labels(layout, subgraph->nodes[i].term, &differences[i], node);
        measure(node);
    }
}
