/* What had to be left out of a saved exploration, as it is found. */
#pragma once

#include <glib.h>

typedef struct {
    GString *text;
    guint complaints;
    guint other_term; /* from 1, while a history other than the one on show is read */
} MpDamage;

void mp_complain(MpDamage *damage, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The first complaints, a line each, or NULL if there were none. */
char *mp_damage_finish(MpDamage *damage);
