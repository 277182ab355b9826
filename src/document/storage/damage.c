#include "document/storage/damage.h"

#include <glib/gi18n-lib.h>

enum { MOST_COMPLAINTS = 5 };

void mp_complain(MpDamage *damage, const char *format, ...)
{
    va_list arguments;

    if (damage->complaints++ >= MOST_COMPLAINTS)
        return;
    va_start(arguments, format);
    g_string_append(damage->text, damage->text->len ? "\n" : "");
    if (damage->other_term)
        g_string_append_printf(damage->text, _("Term %u: "), damage->other_term);
    g_string_append_vprintf(damage->text, format, arguments);
    va_end(arguments);
}

char *mp_damage_finish(MpDamage *damage)
{
    if (damage->complaints > MOST_COMPLAINTS)
        g_string_append_printf(damage->text, "\n… (+%u)", damage->complaints - MOST_COMPLAINTS);
    return g_string_free(g_steal_pointer(&damage->text), !damage->complaints);
}
