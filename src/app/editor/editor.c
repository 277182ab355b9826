#include "app/editor/editor.h"

#include "app/common/theme.h"
#include "app/editor/source-view.h"
#include "syntax/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* GTK lays a line out whole, so a text past these would freeze the window. */
enum { LONGEST_TEXT = 500000, LONGEST_LINE = 10000 };

enum { MOST_LISTED_TERMS = 100, LISTED_CHARACTERS = 60 };

struct _MpEditor {
    AdwBin parent;

    GtkStack *stack;
    MpSourceView *view;
    GtkLabel *too_long, *message;
    GtkMenuButton *chooser;

    MpSource *source;
    GtkTextBuffer *buffer;
    MpDebugMarks *debug_marks;
    bool replacing;
    bool replaced;  /* the text is new, so the cursor says nothing of the wanted term */
    bool annotated; /* the source's program was read from the buffer's text */
};

G_DEFINE_FINAL_TYPE(MpEditor, mp_editor, ADW_TYPE_BIN)

static bool is_editable(const char *text, gsize length)
{
    if (length > LONGEST_TEXT)
        return false;
    for (gsize start = 0, i = 0; i < length; i++) {
        start = text[i] == '\n' ? i : start;
        if (i - start > LONGEST_LINE)
            return false;
    }
    return true;
}

/* The buffer keeps its text meanwhile, to go back to. */
static void show_too_long(MpEditor *self, gsize length)
{
    g_autofree char *size = g_format_size(length);
    g_autofree char *text =
        g_strdup_printf(_("This text (%s) or one of its lines is too long to edit here. Its terms "
                          "work as usual, and changes to its file are noticed."),
                        size);

    gtk_label_set_text(self->too_long, text);
    gtk_stack_set_visible_child_name(self->stack, "too-long");
}

static void send_text(MpEditor *self)
{
    g_autofree char *text = NULL;

    self->annotated = false;
    if (self->replacing)
        return;
    g_object_get(self->buffer, "text", &text, NULL);
    gtk_stack_set_visible_child_name(self->stack, "text");
    mp_source_edit(self->source, text);
}

static void guard_insertion(MpEditor *self, GtkTextIter *where, const char *inserted, int length)
{
    GtkTextIter start, end;

    if (is_editable(inserted, (gsize)length))
        return;
    g_signal_stop_emission_by_name(self->buffer, "insert-text");
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);

    g_autofree char *before = gtk_text_iter_get_text(&start, where);
    g_autofree char *after = gtk_text_iter_get_text(where, &end);
    g_autofree char *text = g_strdup_printf("%s%.*s%s", before, length, inserted, after);
    self->annotated = false;
    mp_source_edit(self->source, text);
    show_too_long(self, strlen(text));
}

static void take_text(MpEditor *self)
{
    const char *text = mp_source_get_text(self->source);
    gsize length = strlen(text);
    bool editable = is_editable(text, length);

    self->replacing = true;
    gtk_text_buffer_begin_irreversible_action(self->buffer);
    gtk_text_buffer_set_text(self->buffer, editable ? text : "", -1);
    gtk_text_buffer_end_irreversible_action(self->buffer);
    self->replacing = false;
    self->replaced = true;
    if (editable)
        gtk_stack_set_visible_child_name(self->stack, "text");
    else
        show_too_long(self, length);
}

static char *first_complaint(const MpProgram *program, const char **style)
{
    const MpDiagnostics *diagnostics = mp_program_diagnostics(program);
    MpSeverity severity = mp_program_has_errors(program) ? MP_SEVERITY_ERROR : MP_SEVERITY_WARNING;
    guint others = diagnostics->counts[0] + diagnostics->counts[1] - 1;

    *style = severity == MP_SEVERITY_ERROR ? "error" : "warning";
    for (guint i = 0; i < diagnostics->list->len; i++) {
        const MpDiagnostic *diagnostic = &g_array_index(diagnostics->list, MpDiagnostic, i);
        if (diagnostic->severity != severity)
            continue;

        GString *text = g_string_new(NULL);
        g_string_printf(text, _("Line %u, column %u: %s."), diagnostic->location.line,
                        diagnostic->location.column, diagnostic->message);
        if (diagnostic->mend)
            g_string_append_printf(text, " %s", diagnostic->mend);
        if (others)
            g_string_append_printf(text, " (+%u)", others);
        return g_string_free(text, false);
    }
    return g_strdup(mp_program_lack_of_terms(program));
}

static void list_terms(GtkMenuButton *chooser, gpointer editor)
{
    const MpProgram *program = mp_source_get_program(MP_EDITOR(editor)->source);
    g_autoptr(GMenu) menu = g_menu_new();

    for (guint i = 0; i < MIN(mp_program_term_count(program), MOST_LISTED_TERMS); i++) {
        MpSpan span = mp_expression_span(mp_program_term(program, i));
        const char *start = mp_program_text(program) + span.start;
        gsize length = 0;

        while (length < span.end - span.start &&
               (length < LISTED_CHARACTERS || (start[length] & 0xc0) == 0x80))
            length++;

        g_autoptr(GString) label = g_string_new(NULL);
        g_string_printf(label, "%u:  %.*s%s", i + 1, (int)length, start,
                        length < span.end - span.start ? "…" : "");
        g_string_replace(label, "_", "__", 0); /* or it would be a mnemonic */
        g_autofree char *action = g_strdup_printf("win.term(uint32 %u)", i + 1);
        g_menu_append(menu, g_strdelimit(label->str, "\n\t", ' '), action);
    }
    gtk_menu_button_set_menu_model(chooser, G_MENU_MODEL(menu));
}

/* A new lesson shows what follows its note, as the panes have the term and the window the note. */
static void scroll_to_term(MpEditor *self, const MpProgram *program)
{
    int note_lines = self->replaced ? (int)mp_note_length(mp_program_text(program)) : 0;
    GtkTextIter iter;

    gtk_text_buffer_get_iter_at_line(self->buffer, &iter,
                                     note_lines
                                         ? note_lines
                                         : (int)mp_expression_line(mp_program_term(
                                               program, mp_source_get_term_index(self->source))) -
                                               1);
    if (!note_lines)
        gtk_text_iter_forward_to_line_end(&iter);
    gtk_text_buffer_place_cursor(self->buffer, &iter);
    gtk_text_view_scroll_to_mark(GTK_TEXT_VIEW(self->view),
                                 gtk_text_buffer_get_insert(self->buffer), note_lines ? 0 : 0.08,
                                 note_lines > 0, 0, 0);
}

/* The panes show the term that the cursor is in. */
static void follow_cursor(MpEditor *self)
{
    const MpProgram *program = mp_source_get_program(self->source);
    int cursor = 0;

    if (!self->annotated || !gtk_widget_has_focus(GTK_WIDGET(self->view)) ||
        mp_program_has_errors(program))
        return;
    g_object_get(self->buffer, "cursor-position", &cursor, NULL);

    const char *text = mp_program_text(program);
    gssize offset =
        cursor <= g_utf8_strlen(text, -1) ? g_utf8_offset_to_pointer(text, cursor) - text : -1;
    for (guint i = 0; i < mp_program_term_count(program); i++) {
        MpSpan span = mp_expression_span(mp_program_term(program, i));
        if (offset >= span.start && offset <= span.end)
            mp_source_choose_term(self->source, i);
    }
}

static void annotate(MpEditor *self)
{
    MpProgram *program = mp_source_get_program(self->source);
    guint count = mp_program_term_count(program);
    guint index = mp_source_get_term_index(self->source);
    const char *style = NULL;
    g_autofree char *complaint = first_complaint(program, &style);
    g_autofree char *choice = g_strdup_printf(_("Term %u of %u"), index + 1, count);

    self->annotated = g_str_equal(gtk_stack_get_visible_child_name(self->stack), "text") &&
                      g_str_equal(mp_program_text(program), mp_source_get_text(self->source));
    mp_source_view_annotate(self->view, self->annotated ? program : NULL, index,
                            mp_source_get_rulings(self->source));
    mp_debug_marks_set_program(self->debug_marks, self->annotated ? program : NULL);
    gtk_label_set_text(self->message, complaint ? complaint : "");
    gtk_widget_set_css_classes(GTK_WIDGET(self->message),
                               (const char *[]){"complaint", style, NULL});
    gtk_widget_set_visible(GTK_WIDGET(self->message), complaint != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->chooser), count > 1);
    gtk_menu_button_set_label(self->chooser, choice);
}

static void take_reading(MpEditor *self)
{
    annotate(self);
    if (self->annotated && mp_program_term_count(mp_source_get_program(self->source)) &&
        !gtk_widget_has_focus(GTK_WIDGET(self->view)))
        scroll_to_term(self, mp_source_get_program(self->source));
    if (!self->replaced)
        follow_cursor(self);
    self->replaced = false;
}

void mp_editor_attach(MpEditor *self, MpSource *source)
{
    self->source = source;
    g_signal_connect_object(source, "replaced", G_CALLBACK(take_text), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(source, "read", G_CALLBACK(take_reading), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(source, "ruled", G_CALLBACK(annotate), self, G_CONNECT_SWAPPED);
}

void mp_editor_focus(MpEditor *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

MpDebugMarks *mp_editor_get_debug_marks(MpEditor *self)
{
    return self->debug_marks;
}

static void mp_editor_class_init(MpEditorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_SOURCE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "editor.ui");
    gtk_widget_class_bind_template_child(widget_class, MpEditor, stack);
    gtk_widget_class_bind_template_child(widget_class, MpEditor, view);
    gtk_widget_class_bind_template_child(widget_class, MpEditor, too_long);
    gtk_widget_class_bind_template_child(widget_class, MpEditor, message);
    gtk_widget_class_bind_template_child(widget_class, MpEditor, chooser);
    gtk_widget_class_bind_template_callback(widget_class, send_text);
}

static void mp_editor_init(MpEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->view));
    self->debug_marks = mp_debug_marks_new(GTK_SOURCE_VIEW(self->view));
    g_signal_connect_object(self->buffer, "changed", G_CALLBACK(send_text), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->buffer, "insert-text", G_CALLBACK(guard_insertion), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->buffer, "notify::cursor-position", G_CALLBACK(follow_cursor),
                            self, G_CONNECT_SWAPPED);
    gtk_menu_button_set_create_popup_func(self->chooser, list_terms, self, NULL);
}
