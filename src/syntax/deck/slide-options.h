/* The options that say how one term is shown. A line `%slide OPTIONS` and the command `export` take
 * the same ones: both gather their words with MP_SLIDE_ENTRIES, and read them with
 * mp_slide_options_read. */
#pragma once

#include "core/calculus/rules.h"
#include "syntax/deck/choices.h"
#include "syntax/deck/positions.h"
#include "syntax/deck/way.h"

typedef struct {
    MpExportSubject subject; /* 0 if none is given */
    MpWay way;
    bool has_rules, has_notation;
    MpRules rules;
    MpNotation notation;
    guint trees; /* a bit for each notation, as in print.h */
    MpRange steps, omitted;
    GPtrArray *positions[MP_POSITION_LISTS]; /* of strings */
} MpSlideOptions;

/* With no option given. */
MpSlideOptions *mp_slide_options_new(void);
void mp_slide_options_free(MpSlideOptions *options);

static inline bool mp_slide_options_list(const MpSlideOptions *options, MpPositionList list)
{
    return options->positions[list]->len > 0;
}

/* The values as they were typed; NULL where an option is not given. */
typedef struct {
    char *what, *by, *strategy, *rules, *notation, *tree, *steps, *omit;
    gboolean trees;
} MpSlideWords;

/* As file names, the values keep their bytes whatever the locale says. */
#define MP_WORD_ENTRY(name, word, help, argument)                                                  \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_FILENAME, &(word), help, argument                                 \
    }
#define MP_POSITIONS_ENTRY(name, callback, help)                                                   \
    {                                                                                              \
        name, 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, (gpointer)(callback), help,        \
            N_("POSITION…")                                                                        \
    }

#define MP_SIDE_ENTRIES(add_positions)                                                             \
    MP_POSITIONS_ENTRY("left", add_positions, N_("The positions that one trace fires")),           \
        MP_POSITIONS_ENTRY("right", add_positions, N_("The positions that the other trace fires"))

/* The GOptionEntry of all but --rules, which every command has. */
/* clang-format off */
#define MP_SLIDE_ENTRIES(words, add_positions)                                                     \
    MP_WORD_ENTRY("what", (words).what,                                                            \
                  N_("term, trace (the default), graph, tiling, calls, explanation or lecture"),          \
                  N_("NAME")),                                                                     \
    MP_WORD_ENTRY("by", (words).by, MP_LEVEL_HELP, N_("NAME")),                                    \
    MP_WORD_ENTRY("strategy", (words).strategy, MP_STRATEGY_HELP, N_("NAME")),                     \
    MP_POSITIONS_ENTRY("at", add_positions,                                                        \
                       N_("Take this path, and not that of a strategy")),                          \
    MP_WORD_ENTRY("steps", (words).steps,                                                          \
                  N_("Show only these steps, or explain the first of them"), N_("FROM-TO")),       \
    MP_WORD_ENTRY("omit", (words).omit, N_("Draw these steps as one starred arrow"),               \
                  N_("FROM-TO")),                                                                  \
    MP_POSITIONS_ENTRY("follow", add_positions,                                                    \
                       N_("Mark these redexes and their residuals in a trace")),                   \
    MP_SIDE_ENTRIES(add_positions),                                                                \
    MP_WORD_ENTRY("notation", (words).notation, N_("named, db or both"), N_("NAME")),              \
    {"trees", 0, 0, G_OPTION_ARG_NONE, &(words).trees, N_("Draw terms as syntax trees"), NULL},    \
    MP_WORD_ENTRY("tree", (words).tree, N_("Draw only the named or the db term as a tree"),        \
                  N_("NAME"))
/* clang-format on */

/* Fills in all but the positions. `subjects` has a bit for each that --what may name. Gives NULL,
 * or else what is wrong. */
char *mp_slide_options_read(const MpSlideWords *words, guint subjects, MpSlideOptions *options);

/* From what follows `%slide`, in the same way. */
char *mp_slide_options_parse(const char *text, MpSlideOptions *options);

/* The line that reads back as these options, without its end. */
char *mp_slide_options_line(const MpSlideOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSlideOptions, mp_slide_options_free)
