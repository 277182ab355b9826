/* Arranges a term as a tidy tree, after Reingold and Tilford.
 *
 * How to read this: each part keeps its own boxes of the text, as the label of its node. From the
 * leaves up, each subtree is known by its contour, which says how far it reaches to the left and to
 * the right on each level. Siblings are pushed together until their contours nearly touch, and the
 * parent stands midway above them. So a subtree has the same shape wherever it stands, and a step
 * can move it whole. The work is linear in the size of the term, and nothing recurses. */
#include "render/terms/phases.h"

#define SIBLING_GAP 0.85F
#define WORD_GAP 0.25F /* in a label, where the text has a child between two boxes */
#define TAG_GAP 0.06F
#define LEAST_HALF_WIDTH 0.3F

/* On both sides of the tree, for the arrows that go round it. */
#define ARROW_MARGIN 0.9F

enum { MOST_ARROWS = 20 };

/* The text sets a part off with pads and parentheses, and a body with a dot. A tree has edges. */
static bool is_worth_keeping(const MpTypeset *typeset, guint32 index)
{
    const MpBox *box = mp_typeset_box(typeset, index);
    const MpSetting *setting = &typeset->settings[box->part];
    guint32 openers = setting->core - setting->first;

    if (index < setting->core || index >= setting->end - openers)
        return false;
    return box->role != MP_BOX_PUNCTUATION ||
           typeset->outline->parts[box->part].kind != MP_PART_ABSTRACTION;
}

/* By box, whether its part's label has it. A sign that parts many children is kept only once. */
static bool *choose_boxes(const MpTypeset *typeset)
{
    bool *chosen = g_new0(bool, typeset->boxes->len);
    g_autofree const MpText **latest = g_new0(const MpText *, typeset->outline->count);

    for (guint32 i = 0; i < typeset->boxes->len; i++) {
        const MpBox *box = mp_typeset_box(typeset, i);
        bool follows_a_child = i > 0 && box[-1].part != box->part;

        chosen[i] =
            is_worth_keeping(typeset, i) && !(follows_a_child && box->text == latest[box->part]);
        if (chosen[i])
            latest[box->part] = box->text;
    }
    return chosen;
}

static bool is_shown(const MpTypeset *typeset, guint32 part)
{
    return typeset->settings[part].end > 0;
}

/* Tells each part its parent and its levels, and returns how many levels there are. */
static guint32 find_levels(MpTypeset *typeset)
{
    const MpPart *parts = typeset->outline->parts;
    MpSetting *settings = typeset->settings;

    typeset->nodes[0].parent = MP_NONE;
    settings[0].lines = (MpLineRange){0, 1};
    for (guint32 part = 0; part < typeset->outline->count; part++)
        for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end) {
            guint32 level = settings[part].lines.first + 1;

            typeset->nodes[child].parent = part;
            if (is_shown(typeset, child))
                settings[child].lines = (MpLineRange){level, level + 1};
        }
    for (guint32 part = typeset->outline->count; part-- > 1;) {
        MpLineRange *above = &settings[typeset->nodes[part].parent].lines;

        above->end = MAX(above->end, settings[part].lines.end);
    }
    return settings[0].lines.end;
}

/* How many boxes each label has. An application has none in the text, and gets an @. */
static guint32 *measure_labels(const MpTypeset *typeset, const bool *chosen)
{
    guint32 *lengths = g_new0(guint32, typeset->outline->count);

    for (guint32 i = 0; i < typeset->boxes->len; i++)
        lengths[mp_typeset_box(typeset, i)->part] += chosen[i];
    for (guint32 part = 0; part < typeset->outline->count; part++)
        lengths[part] = MAX(lengths[part], is_shown(typeset, part));
    return lengths;
}

/* Makes the lines, and returns where each label starts once the boxes are sorted by level. */
static guint32 *make_lines(MpTypeset *typeset, guint32 levels, const guint32 *lengths)
{
    guint32 *starts = g_new(guint32, typeset->outline->count);
    g_autofree guint32 *on_level = g_new0(guint32, levels);
    double above = MP_ASCENT + mp_tree_padding(&typeset->settings[0]) + 0.05;
    guint32 boxes = 0;

    for (guint32 part = 0; part < typeset->outline->count; part++)
        on_level[typeset->settings[part].lines.first] += lengths[part];
    for (guint32 level = 0; level < levels; boxes += on_level[level++]) {
        double baseline = above + MP_LEVEL_DISTANCE * level;
        double below = level + 1 < levels ? (MP_LEVEL_DISTANCE - MP_ASCENT + MP_DESCENT) / 2
                                          : MP_DESCENT + above - MP_ASCENT;
        MpTextLine line = {.first = boxes,
                           .end = boxes,
                           .top = (float)typeset->height,
                           .baseline = (float)baseline,
                           .bottom = (float)(baseline + below)};

        g_array_append_val(typeset->lines, line);
        typeset->height = line.bottom;
    }
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        MpTextLine *line = mp_typeset_line(typeset, typeset->settings[part].lines.first);

        starts[part] = line->end;
        line->end += lengths[part];
    }
    return starts;
}

/* Replaces the boxes of the text by those of the labels, level by level and from left to right. */
static void sort_into_labels(MpTypeset *typeset, guint32 levels)
{
    g_autofree bool *chosen = choose_boxes(typeset);
    g_autofree guint32 *lengths = measure_labels(typeset, chosen);
    g_autofree guint32 *starts = make_lines(typeset, levels, lengths);
    g_autofree guint32 *filled = g_new0(guint32, typeset->outline->count);
    GArray *labels = g_array_new(false, true, sizeof(MpBox));
    const MpText *at_sign = mp_text(MP_FACE_ROMAN, "@");

    g_array_set_size(labels, mp_typeset_line(typeset, levels - 1)->end);
    for (guint32 i = 0; i < typeset->boxes->len; i++) {
        MpBox box = *mp_typeset_box(typeset, i);

        if (!chosen[i])
            continue;
        if (!filled[box.part])
            box.space = 0;
        else if (mp_typeset_box(typeset, i - 1)->part != box.part)
            box.space = WORD_GAP;
        g_array_index(labels, MpBox, starts[box.part] + filled[box.part]++) = box;
    }
    for (guint32 part = 0; part < typeset->outline->count; part++) {
        MpSetting *setting = &typeset->settings[part];

        if (!lengths[part])
            continue;
        if (!filled[part])
            g_array_index(labels, MpBox, starts[part]) = (MpBox){.text = at_sign,
                                                                 .width = (float)at_sign->width,
                                                                 .part = part,
                                                                 .role = MP_BOX_PUNCTUATION};
        setting->first = setting->core = starts[part];
        setting->end = starts[part] + lengths[part];
    }
    g_array_unref(typeset->boxes);
    typeset->boxes = labels;
}

/* Until the tree is arranged, a node's boxes and tags are placed from its own middle. */
static void set_label(MpTypeset *typeset, guint32 part)
{
    const MpSetting *setting = &typeset->settings[part];
    MpTreeNode *node = &typeset->nodes[part];
    float width = 0;

    for (guint32 i = setting->first; i < setting->end; i++) {
        MpBox *box = mp_typeset_box(typeset, i);

        box->line = setting->lines.first;
        box->x = width + box->space;
        width = box->x + box->width;
    }
    for (guint32 i = setting->first; i < setting->end; i++)
        mp_typeset_box(typeset, i)->x -= width / 2;
    node->half_width = MAX(width / 2, LEAST_HALF_WIDTH);
    node->left = -node->half_width;
    node->right = node->half_width;
}

/* A tag stands at the node's shoulder, on the side from which no edge comes. */
static void set_tag(MpTypeset *typeset, MpTag *tag)
{
    const MpPart *parts = typeset->outline->parts;
    MpTreeNode *node = &typeset->nodes[tag->part];
    bool is_last_child = tag->part > 0 && parts[tag->part].end == parts[node->parent].end;
    float width = (float)tag->rect.width + TAG_GAP;

    tag->rect.x = is_last_child ? node->right + TAG_GAP : node->left - width;
    tag->rect.y = mp_typeset_line(typeset, typeset->settings[tag->part].lines.first)->baseline -
                  MP_ASCENT - 0.04;
    if (is_last_child)
        node->right += width;
    else
        node->left -= width;
}

typedef struct {
    double left, right;
} Reach;

/* The reach of a subtree on each level, from the deepest up, so that a parent only appends. */
typedef struct {
    GArray *levels;
    double shift; /* is added to each of them, so that moving a subtree takes no time */
} Contour;

/* As it is stored, without the shift. */
static Reach *reach_at(Contour contour, guint depth)
{
    return &g_array_index(contour.levels, Reach, contour.levels->len - 1 - depth);
}

/* How far `right` must move to the right for the two to just touch. */
static double overlap_of(Contour left, Contour right)
{
    double overlap = -G_MAXDOUBLE;

    for (guint depth = 0; depth < MIN(left.levels->len, right.levels->len); depth++)
        overlap = MAX(overlap, reach_at(left, depth)->right - reach_at(right, depth)->left);
    return overlap + left.shift - right.shift;
}

/* The deeper contour takes in the other, which is freed. */
static Contour merged(Contour left, Contour right)
{
    bool keeps_left = left.levels->len >= right.levels->len;
    Contour kept = keeps_left ? left : right;
    Contour other = keeps_left ? right : left;

    for (guint depth = 0; depth < other.levels->len; depth++) {
        if (keeps_left)
            reach_at(kept, depth)->right = reach_at(other, depth)->right + other.shift - kept.shift;
        else
            reach_at(kept, depth)->left = reach_at(other, depth)->left + other.shift - kept.shift;
    }
    g_array_unref(other.levels);
    return kept;
}

/* What a subtree needs beside its contour, for the frames in it. */
static double room_for_frames(const MpSetting *setting)
{
    return setting->level ? mp_tree_padding(setting) : 0;
}

/* Takes over the contours of a part's children, and gives each its offset from the part. */
static Contour gather_children(const MpTypeset *typeset, guint32 part, const Contour *contours,
                               double *offsets)
{
    const MpPart *parts = typeset->outline->parts;
    Contour all = {NULL, 0};
    double last = 0; /* from the first child */
    double frames = 0;

    for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end) {
        Contour next = contours[child];
        double own_frames = room_for_frames(&typeset->settings[child]);

        if (!is_shown(typeset, child))
            continue;
        if (all.levels)
            last = overlap_of(all, next) + frames + SIBLING_GAP + own_frames;
        offsets[child] = last;
        next.shift += last;
        all = all.levels ? merged(all, next) : next;
        frames = MAX(frames, own_frames);
    }
    for (guint32 child = part + 1; child < parts[part].end; child = parts[child].end)
        offsets[child] -= last / 2;
    all.shift -= last / 2;
    return all;
}

/* By part, how far it stands to the right of the root. */
static double *find_offsets(const MpTypeset *typeset)
{
    guint32 count = typeset->outline->count;
    double *offsets = g_new0(double, count);
    g_autofree Contour *contours = g_new0(Contour, count);

    for (guint32 part = count; part-- > 0;) {
        if (!is_shown(typeset, part))
            continue;

        Contour contour = gather_children(typeset, part, contours, offsets);
        Reach own = {typeset->nodes[part].left - contour.shift,
                     typeset->nodes[part].right - contour.shift};
        if (!contour.levels)
            contour.levels = g_array_new(false, false, sizeof(Reach));
        g_array_append_val(contour.levels, own);
        contours[part] = contour;
    }
    g_array_unref(contours[0].levels);
    for (guint32 part = 1; part < count; part++)
        offsets[part] += offsets[typeset->nodes[part].parent];
    return offsets;
}

static void move_node(MpTypeset *typeset, guint32 part, float x)
{
    MpTreeNode *node = &typeset->nodes[part];

    node->x = x;
    node->subtree_left = node->left += x;
    node->subtree_right = node->right += x;
    for (guint32 i = typeset->settings[part].first; i < typeset->settings[part].end; i++)
        mp_typeset_box(typeset, i)->x += x;
}

static double margin_of(const MpTypeset *typeset)
{
    double for_frames = mp_tree_padding(&typeset->settings[0]) + 0.05;

    for (guint32 part = 0; part < typeset->outline->count; part++)
        if (typeset->options.arrows != MP_ARROWS_NONE &&
            typeset->outline->parts[part].binder != MP_NONE)
            return MAX(for_frames, ARROW_MARGIN);
    return for_frames;
}

static void place_nodes(MpTypeset *typeset)
{
    g_autofree double *offsets = find_offsets(typeset);
    MpTreeNode *nodes = typeset->nodes;
    double margin = margin_of(typeset);
    double leftmost = 0;

    for (guint32 part = 0; part < typeset->outline->count; part++)
        if (is_shown(typeset, part))
            leftmost = MIN(leftmost, offsets[part] + nodes[part].left);
    for (guint32 part = 0; part < typeset->outline->count; part++)
        move_node(typeset, part, (float)(offsets[part] - leftmost + margin));
    for (guint i = 0; i < typeset->tags->len; i++) {
        MpTag *tag = &g_array_index(typeset->tags, MpTag, i);

        tag->rect.x += nodes[tag->part].x;
    }
    for (guint32 part = typeset->outline->count; part-- > 1;) {
        MpTreeNode *parent = &nodes[nodes[part].parent];

        if (!is_shown(typeset, part))
            continue;
        parent->subtree_left = MIN(parent->subtree_left, nodes[part].subtree_left);
        parent->subtree_right = MAX(parent->subtree_right, nodes[part].subtree_right);
    }
    typeset->width = nodes[0].subtree_right + margin;
}

void mp_arrange_tree(MpTypeset *typeset)
{
    typeset->nodes = g_new0(MpTreeNode, typeset->outline->count);
    sort_into_labels(typeset, find_levels(typeset));
    for (guint32 part = 0; part < typeset->outline->count; part++)
        set_label(typeset, part);
    for (guint i = 0; i < typeset->tags->len; i++)
        set_tag(typeset, &g_array_index(typeset->tags, MpTag, i));
    place_nodes(typeset);
    typeset->shows_arrows = mp_shows_arrows(typeset, MOST_ARROWS);
}
