/* The source text, with Find and the first thing that is wrong with it. */
#pragma once

#include "app/editor/debug-signs.h"
#include "document/source.h"

#include <adwaita.h>

#define MP_TYPE_EDITOR (mp_editor_get_type())
G_DECLARE_FINAL_TYPE(MpEditor, mp_editor, MP, EDITOR, AdwBin)

void mp_editor_attach(MpEditor *self, MpSource *source, GActionMap *map);
void mp_editor_find(MpEditor *self, bool replaces);
void mp_editor_focus(MpEditor *self);
MpDebugSigns *mp_editor_get_debug_signs(MpEditor *self);
