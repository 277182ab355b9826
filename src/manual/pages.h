/* The pages of the manual that the window shows: those of docs/, and a card of the syntax. */
#pragma once

#include <glib.h>

#define MP_SYNTAX_CARD "card"
#define MP_FIRST_PAGE "primer.md"

typedef struct {
    const char *name;  /* as links give it */
    const char *title; /* untranslated */
} MpManualPage;

/* The last has no name. */
extern const MpManualPage mp_manual_pages[];

/* Its Markdown, with the keys named as on this system. */
char *mp_manual_text(const char *name);

/* The name of the page that a link leads to, or NULL if it leads out of the manual. */
const char *mp_manual_page_of_link(const char *target);
