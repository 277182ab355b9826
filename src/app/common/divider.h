/* The dividers of the window. One that the user has moved keeps its share of the room, in a
 * setting. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

typedef struct {
    const char *key; /* of the setting; NULL if the user's moves are not kept */
    int room;
    int suggestion; /* where it stands until the user moves it; 0 for the setting's default */
    bool glides;
} MpDividerPlace;

/* Returns the position that it gets. */
int mp_divider_place(GtkPaned *paned, MpDividerPlace place);
