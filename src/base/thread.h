/* The rules recurse over terms as the paper does, so they run on threads with deep stacks. */
#pragma once

#include "base/bounds.h"

/* Starts `work` on a detached thread, with the deepest stack that can be had, and lowers the
 * nesting limit to what that holds. False if there is no thread to be had. */
bool mp_thread_start(GThreadFunc work, gpointer data);

/* Runs `work` on such a thread, or else on this one, and returns its result. */
gpointer mp_thread_call(GThreadFunc work, gpointer data);
