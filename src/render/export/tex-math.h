/* Typeset terms as LaTeX that pdflatex accepts with amsmath and TikZ alone. */
#pragma once

#include "render/graph/redex-marks.h"

/* Any text, for text mode. `face` is for the characters that must be drawn. */
void mp_tex_text(GString *out, const char *text, MpFace face);

/* The current path, as TikZ writes one. */
void mp_tex_path(GString *out, cairo_t *cr);

/* Some lines of a term, for math mode. With arrows, or as a tree, it is a TikZ picture, in colour
 * unless `palette` is NULL. Without, it is plain mathematics that a person can edit. */
void mp_tex_term(GString *out, const MpTypeset *term, MpLineRange lines, const MpPalette *palette);
void mp_tex_plain_term(GString *out, const MpTypeset *term);
/* Of a node of a graph, with its marks. */
void mp_tex_label(GString *out, const MpTypeset *label, const MpRedexMarks *marks,
                  const MpPalette *palette);

/* A number with a dot whatever the locale, valid until the end of the enclosing block. */
#define MP_TEX_NUMBER(value)                                                                       \
    g_ascii_formatd((char[G_ASCII_DTOSTR_BUF_SIZE]){0}, G_ASCII_DTOSTR_BUF_SIZE, "%.2f", value)

/* The colour as xcolor mixes it in place, so that a pasted body needs no definitions. */
void mp_tex_colour(GString *out, MpColour colour);
