#include "render/export/form.h"

#include "syntax/diagnostic.h"

#include <glib/gi18n-lib.h>

MpExportControls mp_form_controls(const MpExportForm *form, const MpExportContent *content)
{
    const MpFormat *format = form->format;
    MpExportSubject subject = form->subject;
    MpPageKind page = form->page.kind;
    bool has_page = format->paging != MP_WITHOUT_PAGES;
    bool is_trace = subject == MP_EXPORT_TRACE;
    bool is_lecture = subject == MP_EXPORT_LECTURE;
    bool has_whole_terms = mp_shows_whole_terms(subject, format);
    /* A film has the width of a slide, in pixels, unless it is made for paper. */
    bool has_fixed_frame =
        format->paging == MP_IN_FRAMES && (page == MP_PAGE_CROPPED || page == MP_PAGE_SLIDE);

    return (MpExportControls){
        .page = has_page,
        .width = has_page && (page == MP_PAGE_COLUMN || page == MP_PAGE_CUSTOM),
        .height = has_page && page == MP_PAGE_CUSTOM,
        .notation = !format->is_interactive && !mp_subject_is_prose(subject),
        .steps = is_trace || subject == MP_EXPORT_EXPLANATION,
        .omitted = is_trace,
        .by_calls = subject != MP_EXPORT_TILING && subject != MP_EXPORT_CALLS && !is_lecture &&
                    !content->loaded->rules,
        .reasons = is_trace,
        .slides = (is_trace || is_lecture) && format->paging == MP_IN_PAGES,
        .overlays = is_trace && format->is_set_by_tex,
        .arrows = has_whole_terms && !is_lecture && format->has_arrows,
        .trees = has_whole_terms && format->has_trees,
        .transparent = format->has_transparency,
        .scale = format->has_pixels && !has_fixed_frame,
    };
}

static MpArrows arrows_of(const MpExportForm *form)
{
    if (!form->arrows)
        return MP_ARROWS_NONE;
    return form->subject == MP_EXPORT_TERM ? MP_ARROWS_ALL : MP_ARROWS_UNLESS_CROWDED;
}

static bool read_range(bool applies, const char *text, MpRange *range)
{
    return !applies || !*text || mp_range_parse(text, range);
}

bool mp_form_options(const MpExportForm *form, const MpExportContent *content,
                     MpExportOptions *options, GError **error)
{
    MpExportControls applies = mp_form_controls(form, content);

    *options = (MpExportOptions){
        .subject = form->subject,
        .format = form->format,
        .page = form->page,
        .notation = form->notation,
        .trees = applies.trees ? form->trees : 0,
        .arrows = arrows_of(form),
        .reasons = applies.reasons && form->reasons ? MP_REASONS_ALWAYS : MP_REASONS_NEVER,
        .abbreviates = form->names,
        .classic = form->classic,
        .grey = !form->colour,
        .slides = applies.slides && form->slides,
        .overlays = applies.overlays && form->overlays,
        .transparent = applies.transparent && form->transparent,
        .scale = form->scale,
    };
    if (read_range(applies.steps, form->steps, &options->steps) &&
        read_range(applies.omitted, form->omitted, &options->omitted))
        return true;
    g_set_error(error, MP_ERROR, MP_ERROR_INPUT, _("a range of steps is written 3-7, 3- or 3"));
    return false;
}

MpExportOptions mp_options_for_copying(MpExportOptions options, const MpFormat *format)
{
    options.format = format;
    options.slides = false;
    options.trees = format->has_trees ? options.trees : 0;
    options.overlays = options.overlays && format->is_set_by_tex;
    options.body_only = true;
    return options;
}

const MpFormat *mp_form_format_for_subject(const MpExportForm *form)
{
    bool suits = mp_subject_for_format(form->format, form->subject) == form->subject;

    if (form->subject == MP_EXPORT_LECTURE)
        suits = form->format->subjects & MP_EXPORT_LECTURE;
    return suits ? form->format : mp_format_of_path(".pdf");
}

static const char *word_in_file_name(MpExportSubject subject)
{
    switch (subject) {
    case MP_EXPORT_TERM:
        /* Translators: these end the suggested name of a file. */
        return C_("file name", "term");
    case MP_EXPORT_GRAPH:
        return C_("file name", "graph");
    case MP_EXPORT_TILING:
        return C_("file name", "tiling");
    case MP_EXPORT_CALLS:
        return C_("file name", "calls");
    case MP_EXPORT_EXPLANATION:
        return C_("file name", "step");
    case MP_EXPORT_LECTURE:
        return C_("file name", "lecture");
    default:
        return C_("file name", "trace");
    }
}

char *mp_form_file_name(const MpExportForm *form, const char *stem)
{
    return g_strdup_printf("%s-%s.%s", stem, word_in_file_name(form->subject),
                           form->format->ending);
}

static void add_line(GString *text, const char *line)
{
    g_string_append_printf(text, "%s%s", text->len ? "\n" : "", line);
}

char *mp_preview_caption(const MpExportContent *content, MpExportOptions options, guint pages)
{
    GString *caption = g_string_new(NULL);

    if (options.subject == MP_EXPORT_LECTURE)
        g_string_printf(caption, _("Slide 1 of %'u"), pages);
    else if (pages > 1 && options.format->paging == MP_IN_PAGES)
        g_string_printf(caption, _("The first of %'u pages"), pages);
    else if (options.subject == MP_EXPORT_TRACE && !content->places->len)
        g_string_assign(caption, _("No step has been taken yet."));
    if (options.subject == MP_EXPORT_TRACE && content->trace_is_endless &&
        !mp_range_has_end(options.steps))
        add_line(caption, _("For more of this endless trace, give a range under What to Show."));
    if (options.format->preview_note)
        add_line(caption, _(options.format->preview_note));
    return g_string_free(caption, false);
}
