/* Writes the steps that were clicked into the gap of the exercise on show. */
#pragma once

#include "document/document.h"

/* The source is amended a moment later, or else the document gives a notice that says why not. */
void mp_document_fill_gap(MpDocument *document);
