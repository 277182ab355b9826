/* The commands of LaTeX that a pasted term may hold. */
#pragma once

#include "base/bounds.h"

typedef enum {
    MP_LATEX_SIGN,       /* stands for its text */
    MP_LATEX_ARROW,      /* the same, and joins two terms */
    MP_LATEX_LONG_ARROW, /* the same, with its labels as arguments */
    MP_LATEX_STACK,      /* puts its first argument, a label, above or below its second */
    MP_LATEX_BRACE,      /* puts a brace on its argument, and a label may follow that */
    MP_LATEX_LETTER, /* stands for its text, which is a name of its own unless it is inside one */
    MP_LATEX_FONT,   /* its argument is one name */
    MP_LATEX_DECORATION, /* its first argument is no part of the term */
    MP_LATEX_SETTING,    /* nor are its first two */
    MP_LATEX_BOX,        /* nor is its second, unless that holds mathematics */
    MP_LATEX_SIZE,       /* before words, it starts the small print of a reason or a caption */
    MP_LATEX_DRAWING,
    MP_LATEX_BEGIN,
    MP_LATEX_END,
} MpLatexRole;

typedef struct {
    const char *name; /* without the backslash */
    MpLatexRole role;
    const char *text;
} MpLatexCommand;

/* The end of the control word or symbol whose backslash this is. */
const char *mp_latex_command_end(const char *backslash);

/* NULL if it is unknown. */
const MpLatexCommand *mp_latex_command(const char *backslash);

/* Past the bracket that starts here, if one does. `brackets` is the pair, as in "{}". */
const char *mp_latex_skip_bracket(const char *p, const char brackets[static 2]);

/* The combining mark of an accent such as \~, or NULL. */
const char *mp_latex_accent(const char *backslash);

/* Whether the line holds something that is LaTeX and cannot be meant in our own notation. */
bool mp_line_is_latex(const char *line);
