/* The parts of tex.c that other LaTeX documents are made of too. */
#pragma once

#include "render/figure/figure.h"

/* For math mode: an arrow of a derivation or a claim. Empty for NULL. */
const char *mp_tex_arrow(const char *arrow);

/* For text mode: a piece of prose. A term breaks at `width` ems. Without a palette it is black. */
void mp_tex_piece(GString *out, const MpPiece *piece, double width, const MpPalette *palette);

/* For text mode: a page of a figure, with its captions. */
void mp_tex_block(GString *out, const MpFigure *figure, MpPage page);
