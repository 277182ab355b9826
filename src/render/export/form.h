/* What the window's export dialog decides: which of its controls apply, and what they ask for. */
#pragma once

#include "render/export/export.h"

/* What stands in the controls, whether or not they apply. */
typedef struct {
    MpExportSubject subject;
    const MpFormat *format;
    MpPageSize page;
    MpNotation notation;
    guint trees;                 /* as in MpExportOptions */
    const char *steps, *omitted; /* ranges, as they were typed */
    bool reasons, slides, overlays, arrows, names, colour, transparent;
    double scale;
    bool classic; /* as the window shows terms */
} MpExportForm;

/* Which controls have an effect. The dialog shows only those. */
typedef struct {
    bool page, width, height, notation, trees, steps, omitted;
    bool by_calls, reasons, slides, overlays, arrows, transparent, scale;
} MpExportControls;

/* Here and below, a lecture needs no content. */
MpExportControls mp_form_controls(const MpExportForm *form, const MpExportContent *content);

/* What the controls that apply ask for. False if a range cannot be read. */
bool mp_form_options(const MpExportForm *form, const MpExportContent *content,
                     MpExportOptions *options, GError **error);

/* The same picture for the clipboard: in one piece, and ready to be pasted. */
MpExportOptions mp_options_for_copying(MpExportOptions options, const MpFormat *format);

/* The format to change to, when the user chooses a subject that is not the format's only one. */
const MpFormat *mp_form_format_for_subject(const MpExportForm *form);

/* As in "lecture-trace.pdf". */
char *mp_form_file_name(const MpExportForm *form, const char *stem);

/* What stands under a preview of the first of so many pages, or slides of a lecture. It may be
 * empty. */
char *mp_preview_caption(const MpExportContent *content, MpExportOptions options, guint pages);
