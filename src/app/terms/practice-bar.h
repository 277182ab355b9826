/* Where a student types the hidden term, or the answer to a drill. It shows a drill itself, in
 * place of the panes.
 *
 * Signal: concealment-changed, after which mp_practice_bar_get_concealed says what to hide. */
#pragma once

#include "document/stepper.h"
#include "homework/practice.h"

#include <adwaita.h>

#define MP_TYPE_PRACTICE_BAR (mp_practice_bar_get_type())
G_DECLARE_FINAL_TYPE(MpPracticeBar, mp_practice_bar, MP, PRACTICE_BAR, AdwBin)

void mp_practice_bar_attach(MpPracticeBar *self, MpStepper *stepper);
void mp_practice_bar_start(MpPracticeBar *self, MpPractice practice);

void mp_practice_bar_focus(MpPracticeBar *self);

/* MP_PRACTICE_OFF once the answer has been found or shown. */
MpPractice mp_practice_bar_get_concealed(MpPracticeBar *self);
