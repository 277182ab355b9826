/* A trace as frames, with the motion that the window has. */
#pragma once

#include "render/figure/figure.h"

typedef struct MpFilm MpFilm;

/* It borrows the figure. NULL if the trace is too long, or a term too large, to be shown so. */
MpFilm *mp_film_new(const MpFigure *figure, const MpWatch *watch, GError **error);
void mp_film_free(MpFilm *film);

/* Whether the way from a row of the figure to the next is a motion, and not a cut. */
bool mp_film_moves(MpFilm *film, guint row);

/* That far on the way, from 0 to 1. The image is borrowed until the next call. */
cairo_surface_t *mp_film_frame(MpFilm *film, guint row, double time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFilm, mp_film_free)
