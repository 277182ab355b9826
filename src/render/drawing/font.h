/* Shaped text, measured in ems and unhinted, so that one measurement serves every size, thread
 * and format. Results are cached for the life of the process. */
#pragma once

#include "render/drawing/palette.h"

#include <cairo.h>

typedef enum { MP_FACE_ITALIC, MP_FACE_ROMAN, MP_FACE_SANS, MP_FACE_BOLD, MP_FACE_KEYWORD } MpFace;

typedef struct {
    const char *text;
    MpFace face;
    double width;
    double ink_left, ink_right, ink_top; /* the top is measured upwards from the baseline */
    GArray *glyphs;                      /* private */
} MpText;

const MpText *mp_text(MpFace face, const char *text);

/* Draws in the current colour, from a point on the baseline. */
void mp_text_show(cairo_t *cr, const MpText *text, double x, double y, double size);

/* The same, but a reader who copies it from a PDF gets `copied`, unless that is NULL. */
void mp_text_show_as(cairo_t *cr, const MpText *text, const char *copied, double x, double y,
                     double size);

/* Many short texts in opaque colours, such as the symbols of a term. Cairo takes much longer over
 * a call than over a glyph, so those of one font, colour and baseline are drawn together. They lose
 * their order, which only an image can do without. */
typedef struct MpTextBatch MpTextBatch;

/* NULL unless `cr` draws on an image. */
MpTextBatch *mp_text_batch_new(cairo_t *cr);
void mp_text_batch_add(MpTextBatch *batch, const MpText *text, MpColour colour, double x, double y,
                       double size);
/* Draws and frees it. Accepts NULL. */
void mp_text_batch_finish(MpTextBatch *batch);

/* Adds the outlines to the current path. */
void mp_text_path(cairo_t *cr, const MpText *text, double x, double y, double size);

/* A letter that no font has is drawn as a box. If this thread has drawn one since it last asked,
 * this gives a sentence that says so; else NULL. */
char *mp_take_font_notice(void);
