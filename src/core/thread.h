/* The rules recurse over terms as the paper does, so they run on threads with deep stacks. */
#pragma once

#include <glib.h>

/* Starts `work` on a detached thread whose stack holds any term within MP_MAX_DEPTH. */
void mp_thread_start(GThreadFunc work, gpointer data);

/* Runs `work` on such a thread, waits, and returns its result. */
gpointer mp_thread_call(GThreadFunc work, gpointer data);
