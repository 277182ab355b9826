#include "app/common/scrolling.h"

static int notches_of(guint events, double delta, GdkScrollUnit unit)
{
    double pending = 0;
    int notches = 0;

    for (guint i = 0; i < events; i++)
        notches += mp_scroll_notches(&pending, delta, unit);
    return notches;
}

static void test_small_events_add_up(void)
{
    g_assert_cmpint(notches_of(3, -1, GDK_SCROLL_UNIT_WHEEL), ==, -3);
    g_assert_cmpint(notches_of(8, 0.125, GDK_SCROLL_UNIT_WHEEL), ==, 1);
    g_assert_cmpint(notches_of(8, -1, GDK_SCROLL_UNIT_SURFACE), ==, 0);
    g_assert_cmpint(notches_of(100, -1, GDK_SCROLL_UNIT_SURFACE), ==, -2);
    g_assert_cmpint(notches_of(5, 0, GDK_SCROLL_UNIT_WHEEL), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/scrolling/small-events-add-up", test_small_events_add_up);
    return g_test_run();
}
