#include "timing.h"

#include <stdio.h>
#include <sys/resource.h>

void report(const char *name, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];

    printf("%s\t%s\n", name, g_ascii_formatd(digits, sizeof digits, "%.1f", value));
    (void)fflush(stdout);
}

static gint by_value(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

void report_median(const char *name, GArray *samples)
{
    g_array_sort(samples, by_value);
    report(name, g_array_index(samples, double, samples->len / 2));
    g_array_set_size(samples, 0);
}

static void set_flag(gpointer flag)
{
    *(gboolean *)flag = TRUE;
}

void rest(guint milliseconds)
{
    gboolean over = FALSE;

    g_timeout_add_once(milliseconds, set_flag, &over);
    WAIT_UNTIL(over);
}

void time_frame(GtkWidget *window, gint64 start, GArray *samples)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
    gboolean painted = FALSE;
    gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(set_flag), &painted);

    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    WAIT_UNTIL(painted);
    gdk_display_sync(gtk_widget_get_display(window));
    g_signal_handler_disconnect(clock, handler);

    double milliseconds = (double)(g_get_monotonic_time() - start) / 1000;
    g_array_append_val(samples, milliseconds);
}

static gint64 last_beat, longest_gap;
static guint heartbeat;

static gboolean beat(gpointer data G_GNUC_UNUSED)
{
    gint64 now = g_get_monotonic_time();

    longest_gap = MAX(longest_gap, now - last_beat);
    last_beat = now;
    return G_SOURCE_CONTINUE;
}

void begin_stall_watch(void)
{
    last_beat = g_get_monotonic_time();
    longest_gap = 0;
    heartbeat = g_timeout_add_full(G_PRIORITY_HIGH, 2, beat, NULL, NULL);
}

void end_stall_watch(const char *name)
{
    beat(NULL);
    g_source_remove(heartbeat);
    report(name, (double)longest_gap / 1000);
}

double peak_megabytes(void)
{
    struct rusage usage;

    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss / 1024;
}
