/* The process, and the files that were installed with its program. */
#pragma once

#include <glib.h>

/* Where the files that are compiled into the window are, as GResources. */
#define MP_RESOURCES "/app/matchpoint/Matchpoint/"

/* Sets up the process, its locale and its translations. `invoked_as` is the program's first
 * argument. */
void mp_init_process(const char *invoked_as);

/* The same in a helper, which finds its files as `program` does. */
void mp_init_helper(const char *program);

/* Has a library use the translations that are installed beside ours, if it has any there, as in a
 * bundle. Call it once the library has started, which is when that looks in its usual place. */
void mp_use_bundled_translations(const char *domain);

const char *mp_own_program(void);

/* `in_build_tree` or `installed`, whichever the running program is, taken from that program's
 * folder; so any prefix works, and a moved one too. */
char *mp_find_own_file(const char *in_build_tree, const char *installed);
char *mp_find_helper(const char *name);
