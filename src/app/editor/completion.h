/* Offers the names of the definitions and the constructors as they are typed. */
#pragma once

#include "document/source.h"

#include <gtksourceview/gtksource.h>

#define MP_TYPE_COMPLETION (mp_completion_get_type())
G_DECLARE_FINAL_TYPE(MpCompletion, mp_completion, MP, COMPLETION, GObject)

/* The view keeps it. It borrows the source. */
void mp_add_completion(GtkSourceView *view, MpSource *source);
