/* Stopwatches for a running window. Results go to standard output as NAME, a tab and a number. */
#pragma once

#include <gtk/gtk.h>

#define WAIT_UNTIL(condition)                                                                      \
    while (!(condition))                                                                           \
    g_main_context_iteration(NULL, TRUE)

void report(const char *name, double value);

/* Reports the median of the samples, which it clears. */
void report_median(const char *name, GArray *samples);

void rest(guint milliseconds);

/* Waits for the next frame to reach the X server, and adds the milliseconds since `start`. */
void time_frame(GtkWidget *window, gint64 start, GArray *samples);

/* The longest time between these two for which the main loop served nothing. */
void begin_stall_watch(void);
void end_stall_watch(const char *name);

double peak_megabytes(void);
