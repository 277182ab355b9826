/* The command Keep as Slide, which writes the `%slide` line of the term on show into the source. */
#pragma once

#include "document/document.h"

/* The window tells what it shows beside the term, and in which notation. A notice says what was
 * done.
 */
void mp_document_keep_slide(MpDocument *document, MpExportSubject subject, MpNotation notation);
