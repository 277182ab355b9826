/* A lecture as a Beamer document, with a frame for each page. It needs only amsmath and TikZ. */
#pragma once

#include "render/lecture/pages.h"

GBytes *mp_write_beamer(const GArray *pages, MpExportOptions options, MpWatch *watch,
                        GError **error);
