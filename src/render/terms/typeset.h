/* The one typesetter: it turns an outline into boxes that know their part of the term. Panes,
 * hit-testing, graph nodes, explanations and every export draw from it. Lengths are in ems, and
 * the result is immutable.
 *
 * A term is laid out as text or as a syntax tree. Either way it is boxes on lines, and the
 * functions here answer for both: the lines of a tree are its levels, from the root down. */
#pragma once

#include "notation/outline.h"
#include "render/drawing/font.h"
#include "render/drawing/shapes.h"

typedef enum {
    MP_BOX_PAD, /* room for the side of a frame */
    MP_BOX_SYMBOL,
    MP_BOX_LAMBDA,
    MP_BOX_PUNCTUATION,
    MP_BOX_NAME, /* of a definition */
    MP_BOX_BAR,
    MP_BOX_SIGN, /* of a list, a pair, an `if` or a `case` */
    MP_BOX_ELLIPSIS,
    MP_BOX_COUNT, /* of the redexes that a name or an ellipsis hides */
} MpBoxRole;

typedef struct {
    const MpText *text; /* NULL for a pad */
    float x, width;
    float space; /* before it, unless it starts a line */
    guint32 part, line;
    guint8 role;   /* MpBoxRole */
    guint8 script; /* 0, or how many subscripts down */
    bool hat;
    bool attached; /* no line may start with it */
} MpBox;

typedef struct {
    guint32 first, end; /* boxes */
    float top, baseline, bottom;
    float arrow_room; /* from the baseline down to the lowest arrow */
    guint8 level;     /* of the most nested frames on it */
} MpTextLine;

/* Lines from `first` up to `end`. */
typedef struct {
    guint32 first, end;
} MpLineRange;

/* How one part of the outline is set. */
typedef struct {
    /* Its boxes: in text all of them, with its parentheses, and in a tree those of its own node.
     * A pattern that classic notation omits has none. */
    guint32 first, end;
    MpLineRange lines;
    guint32 core;    /* its first box inside pads and parentheses */
    guint32 ordinal; /* of an abstraction, among those shown: it picks the lane of its arrows */
    guint8 level;    /* 1 for a frame with none inside, and so on up to a cap; also round frames */
    bool framed;
} MpSetting;

/* Where a part stands in a tree. */
typedef struct {
    guint32 parent;      /* MP_NONE at the root */
    float x, half_width; /* of its label */
    float left, right;   /* of its label and its tags */
    float subtree_left, subtree_right;
} MpTreeNode;

/* A small label above the term, which can be clicked. */
typedef enum { MP_TAG_REDEX, MP_TAG_WAIT, MP_TAG_NAME, MP_TAG_CASES } MpTagKind;

typedef struct {
    MpTagKind kind;
    guint32 part;
    const MpText *text;
    MpRect rect;
} MpTag;

typedef enum { MP_ARROWS_NONE, MP_ARROWS_UNLESS_CROWDED, MP_ARROWS_ALL } MpArrows;
typedef enum { MP_FRAMES_NONE, MP_FRAMES_FIRED, MP_FRAMES_ALL } MpFrames;

typedef struct {
    guint style;    /* MpPrint flags */
    bool tree;      /* as a syntax tree, which takes the width that it needs */
    double width;   /* at which lines break; 0 for no limit */
    bool truncates; /* ends in an ellipsis there instead */
    MpArrows arrows;
    MpFrames frames; /* MP_FRAMES_ALL is for clicking, and brings the tags */
    MpPlace fired;   /* for MP_FRAMES_FIRED */
} MpTypesetOptions;

typedef struct {
    MpOutline *outline;
    MpTypesetOptions options;
    const struct MpTermLayout *layout; /* private */
    MpSetting *settings;               /* by part */
    MpTreeNode *nodes;                 /* by part; NULL in text */
    GArray *boxes;                     /* MpBox */
    GArray *lines;                     /* MpTextLine */
    GArray *tags;                      /* MpTag */
    double width, height;
    bool shows_arrows; /* all of them, not just those asked for when painting */
    bool shortened;
} MpTypeset;

/* A typeset term where it stands in a picture, in the picture's units. */
typedef struct {
    MpTypeset *typeset;
    MpPoint corner;
    double size;
} MpPlacedTerm;

MpTypeset *mp_typeset_new(const MpOutline *outline, MpTypesetOptions options);
MpTypeset *mp_typeset_ref(const MpTypeset *typeset);
void mp_typeset_unref(MpTypeset *typeset);

static inline MpBox *mp_typeset_box(const MpTypeset *typeset, guint32 index)
{
    return &g_array_index(typeset->boxes, MpBox, index);
}

static inline MpTextLine *mp_typeset_line(const MpTypeset *typeset, guint32 index)
{
    return &g_array_index(typeset->lines, MpTextLine, index);
}

/* Whether it is text that did not fit one line. The lines of a tree are its levels. */
static inline bool mp_typeset_is_broken(const MpTypeset *typeset)
{
    return !typeset->options.tree && typeset->lines->len > 1;
}

/* Above and below the baseline, without frames. */
#define MP_ASCENT 0.93
#define MP_DESCENT 0.33

/* What each level of frames adds above and below. */
#define MP_FRAME_STEP 0.15

#define MP_TAG_TEXT_SIZE 0.46

/* The letters with serifs are smaller for their size. */
static inline double mp_tag_scale(const MpTag *tag)
{
    return tag->kind == MP_TAG_NAME ? 1.2 * MP_TAG_TEXT_SIZE : MP_TAG_TEXT_SIZE;
}

/* The size of a box's text, and how far it is lowered. */
double mp_box_scale(const MpBox *box);
double mp_box_drop(const MpBox *box);

/* The lines that a part lies on. */
static inline MpLineRange mp_typeset_lines_of(const MpTypeset *typeset, guint32 part)
{
    return typeset->settings[part].lines;
}

/* What a part takes up on one of its lines, frame included. */
MpRect mp_typeset_extent(const MpTypeset *typeset, guint32 part, guint32 line);

/* On the baseline of its first line, the middle of what a part has there; in a tree, of its node.
 */
MpPoint mp_typeset_middle(const MpTypeset *typeset, guint32 part);

/* Adds to the path the outline of a part, or as much of it as `clip` can show. Unless it is
 * `closed`, it stays open where text goes on on another line. */
void mp_trace_part(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpRect clip, bool closed);

/* The part whose colour and arrows belong to this one: its binder, itself, or MP_NONE. */
guint32 mp_typeset_binder_of(const MpTypeset *typeset, guint32 part);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTypeset, mp_typeset_unref)
