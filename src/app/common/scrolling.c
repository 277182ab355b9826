#include "app/common/scrolling.h"

#define PIXELS_PER_NOTCH 50.0

double mp_scroll_pixels(double delta, GdkScrollUnit unit)
{
    return unit == GDK_SCROLL_UNIT_WHEEL ? delta * PIXELS_PER_NOTCH : delta;
}

int mp_scroll_notches(double *pending, double delta, GdkScrollUnit unit)
{
    *pending += mp_scroll_pixels(delta, unit);

    int notches = (int)(*pending / PIXELS_PER_NOTCH);
    *pending -= notches * PIXELS_PER_NOTCH;
    return notches;
}
