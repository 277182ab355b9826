#include "document/storage/draft.h"

#include "document/storage/trace-file.h"

void mp_draft_encode_text(MpDraft *draft)
{
    draft->contents = mp_encode(draft->text, &draft->encoding);
}

void mp_draft_encode_exploration(MpDraft *draft, const MpDebugger *debugger)
{
    const char *source = debugger->histories
                             ? mp_program_text(mp_histories_program(debugger->histories))
                             : draft->text;
    MpTraceContents contents = {
        .source = source,
        .term_index = debugger->term_index,
        .histories = debugger->histories,
        .view = draft->view,
        .draft = g_str_equal(source, draft->text) ? NULL : draft->text,
        .title = draft->title,
        .origin = draft->origin && g_utf8_validate(draft->origin, -1, NULL) ? draft->origin : NULL,
        .origin_checksum = draft->origin_checksum,
    };

    draft->revision = debugger->revision;
    draft->contents = mp_trace_write(&contents, &draft->error);
}

void mp_draft_clear(MpDraft *draft)
{
    g_clear_pointer(&draft->text, g_ref_string_release);
    g_free(draft->title);
    g_free(draft->origin);
    g_free(draft->origin_checksum);
    g_clear_pointer(&draft->contents, g_bytes_unref);
    g_clear_error(&draft->error);
}
