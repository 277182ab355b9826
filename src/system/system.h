/* All that differs between Linux, macOS and Windows. Nothing outside this folder asks which system
 * it is on. Each function is written once for each system:
 *
 *   Linux     linux.c, with posix.c and posix-files.c
 *   macOS     macos.c, with posix.c and posix-files.c
 *   Windows   windows.c, windows-files.c and windows-programs.c
 *
 * Paths and arguments are in GLib's encoding of file names, which on Windows is UTF-8. Only GLib is
 * used here, and not GIO, as the command line would take twice as long to start. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* ---- This process ---- */

/* Sets up the allocator, the signals and the standard streams. */
void mp_system_prepare_process(void);

/* The program's arguments, given those of main(). They last as long as the process. */
char **mp_system_arguments(char **argv);

/* Adds to `paths` the files that an argument such as *.ppc stands for, where the shell has not done
 * that already. An argument that matches nothing is added as it is. */
void mp_system_expand_wildcards(const char *argument, GPtrArray *paths);

/* The file of the running program, or NULL if it cannot be found. `invoked_as` is its first
 * argument. */
char *mp_system_program_path(const char *invoked_as);

void mp_system_bind_translations(const char *domain, const char *folder);

/* Writes UTF-8 to stdout or stderr. A failure sets the stream's error flag. */
void mp_system_print(FILE *stream, const char *text, gsize length);

/* Whether stderr is a terminal on which a line can be erased and written again. */
bool mp_system_has_terminal(void);

/* ---- The desktop ---- */

/* If not, the window is drawn by Cairo. */
bool mp_system_draws_with_graphics_card(void);

/* Whether shortcuts are made with Command, where other systems have Ctrl. */
bool mp_system_has_command_key(void);

/* ---- Threads and memory ---- */

/* Calls `work` on a new thread, whose stack takes memory only as it is used. With `waits`, it
 * returns when the work is done. False if there is no such thread to be had. */
bool mp_system_run_thread(gsize stack_bytes, GThreadFunc work, gpointer data, bool waits);

/* The bytes of the first thread's stack. */
gsize mp_system_main_stack(void);

/* The bytes that the process may map, as `ulimit -v` and `ulimit -d` leave them. */
gsize mp_system_address_space(void);

/* Fresh pages of zeros, huge ones where the system grants them; or NULL. */
gpointer mp_system_map_pages(gsize bytes);
void mp_system_unmap_pages(gpointer pages, gsize bytes);

/* Enlarges them without copying. NULL if that cannot be done, and then they stay as they were. */
gpointer mp_system_extend_pages(gpointer pages, gsize old_bytes, gsize bytes);

/* ---- Our helper programs ---- */

/* What the name of a program's file ends in. */
const char *mp_system_program_ending(void);

/* The helper takes over this process's streams, and its exit status becomes ours. This returns, and
 * sets errno, only if the helper cannot be started. */
void mp_system_hand_over(const char *helper, char **argv);

/* Runs a helper unseen, with `request` as its input, and gives its output; or NULL if it cannot be
 * started. `gives_up` is asked every few milliseconds, and the helper is killed if it says so. */
char *mp_system_ask_helper(const char *helper, const char *request, bool (*gives_up)(gpointer data),
                           gpointer data);

/* A helper that is asked in that way calls this first. Should its caller die, it lives on for at
 * most `orphan_seconds`. */
void mp_system_prepare_helper(guint orphan_seconds);

/* ---- Files ---- */

/* Like open(), for bytes, and not inherited by helpers. errno is EBUSY if another program keeps the
 * file to itself. */
int mp_system_open(const char *path, int flags, int mode);

/* Like fread(), and gives UTF-8 for what is typed at a console. 0 is the end, or an error. */
gsize mp_system_read(FILE *stream, char *block, gsize size);

/* Whether two paths lead to one existing file. */
bool mp_system_is_same_file(const char *first, const char *second);

/* Gives the new file, which is open as `descriptor`, what it can of the owner and mode of the file
 * at `path`. True if the two will then differ only in their contents once it has taken its place.
 */
bool mp_system_can_pass_for(int descriptor, const char *path);

/* Puts the file `replacement` in the place of `path`, where there may be a file or none. If that
 * fails, it sets errno and leaves both as they were. */
bool mp_system_replace(const char *replacement, const char *path);

/* Makes the file if need be, and locks it until the descriptor is closed or the process dies. Gives
 * the descriptor, or -1 if somebody else has the lock. */
int mp_system_lock(const char *path);
