/* Declaring the signals of a class, and listening to those of another object. */
#pragma once

#include <glib-object.h>

/* Signals without arguments. The list ends in NULL. */
static inline void mp_add_signals(gpointer class, const char *const *names)
{
    for (; *names; names++)
        g_signal_new(*names, G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

/* A signal that carries a message for the user. */
static inline void mp_add_notice_signal(gpointer class)
{
    g_signal_new("notice", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_STRING);
}

/* Calls `method` on `listener`, for as long as that lives. */
#define MP_LISTEN(listener, emitter, signal, method)                                               \
    g_signal_connect_object(emitter, signal, G_CALLBACK(method), listener, G_CONNECT_SWAPPED)

/* The parameters of a function that carries out a GAction. */
#define MP_ACTION_PARAMETERS                                                                       \
    GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,                        \
        gpointer data G_GNUC_UNUSED
