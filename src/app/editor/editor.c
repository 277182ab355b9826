#include "app/editor/editor.h"

#include "app/common/modifiers.h"
#include "app/common/theme.h"
#include "app/editor/completion.h"
#include "app/editor/search-bar.h"
#include "app/editor/source-view.h"
#include "base/signals.h"
#include "homework/starts.h"
#include "screen/complaint.h"
#include "syntax/lookup.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* GTK lays a line out whole, so a text past these would freeze the window. */
enum { LONGEST_TEXT = 500000, LONGEST_LINE = 10000 };

struct _MpEditor {
    AdwBin parent;

    GtkStack *stack;
    MpSourceView *view;
    GtkLabel *too_long, *message;
    GtkWidget *complaint, *mend_button;
    AdwBin *search_slot; /* filled when it is first needed */

    MpSource *source;
    GtkTextBuffer *buffer;
    MpDebugSigns *debug_signs;
    bool completes;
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

static void take_amendment(MpEditor *self)
{
    const char *text = mp_source_get_text(self->source);

    if (!is_editable(text, strlen(text))) {
        take_text(self);
        return;
    }
    self->replacing = true;
    mp_source_view_amend(self->view, text);
    self->replacing = false;
    self->replaced = true;
    gtk_stack_set_visible_child_name(self->stack, "text");
}

static guint cursor_line(MpEditor *self)
{
    GtkTextIter cursor;

    gtk_text_buffer_get_iter_at_mark(self->buffer, &cursor,
                                     gtk_text_buffer_get_insert(self->buffer));
    return (guint)gtk_text_iter_get_line(&cursor) + 1;
}

static MpComplaint complaint_now(MpEditor *self)
{
    return mp_complaint(mp_source_get_program(self->source),
                        self->annotated ? mp_source_get_rulings(self->source) : NULL,
                        cursor_line(self));
}

/* With some lines around it. */
static void show_cursor(MpEditor *self)
{
    if (gtk_widget_get_height(GTK_WIDGET(self->view)) > 0)
        gtk_text_view_scroll_to_mark(GTK_TEXT_VIEW(self->view),
                                     gtk_text_buffer_get_insert(self->buffer), 0.15, false, 0, 0);
}

/* In the text that the program was read from. */
static guint32 cursor_offset(MpEditor *self)
{
    const char *text = mp_program_text(mp_source_get_program(self->source));
    int cursor = 0;

    g_object_get(self->buffer, "cursor-position", &cursor, NULL);
    return cursor <= g_utf8_strlen(text, -1)
               ? (guint32)(g_utf8_offset_to_pointer(text, cursor) - text)
               : MP_NONE;
}

static void show_message(MpEditor *self)
{
    MpComplaint complaint = complaint_now(self);
    g_autofree char *message = complaint.message;

    gtk_label_set_text(self->message, message ? message : "");
    gtk_widget_set_css_classes(self->complaint,
                               (const char *[]){"complaint", complaint.style, NULL});
    gtk_widget_set_visible(self->complaint, message != NULL);
    gtk_widget_set_visible(self->mend_button, complaint.edit != NULL);
}

static void act_mend(MP_ACTION_PARAMETERS)
{
    MpEditor *self = data;

    if (!mp_source_get_program(self->source))
        return;

    MpComplaint complaint = complaint_now(self);
    g_free(complaint.message);
    if (complaint.edit)
        mp_source_apply(self->source, mp_source_get_program(self->source), complaint.edit);
}

static void scroll_to_term(MpEditor *self)
{
    const MpProgram *program = mp_source_get_program(self->source);
    GtkTextIter start, end;

    if (!mp_start_count(program))
        return;

    guint index = mp_source_get_term_index(self->source);
    MpSpan dots = mp_start_dots(program, index);
    if (dots.end) { /* so that typing replaces them */
        mp_source_view_locate(self->view, dots, &start, &end);
    } else {
        gtk_text_buffer_get_iter_at_line(
            self->buffer, &end, (int)mp_expression_line(mp_start_term(program, index)) - 1);
        gtk_text_iter_forward_to_line_end(&end);
        start = end;
    }
    gtk_text_buffer_select_range(self->buffer, &end, &start);
    show_cursor(self);
}

static bool is_in_start(const MpProgram *program, guint32 offset, guint index)
{
    MpSpan span = mp_start_span(program, index);

    return offset >= span.start && offset <= span.end;
}

/* The panes show the term that the cursor is in. */
static void follow_cursor(MpEditor *self)
{
    const MpProgram *program = mp_source_get_program(self->source);

    if (!self->annotated || !gtk_widget_has_focus(GTK_WIDGET(self->view)) ||
        mp_program_has_errors(program))
        return;

    guint32 offset = cursor_offset(self);
    show_message(self);
    for (guint i = 0; i < mp_start_count(program); i++)
        if (is_in_start(program, offset, i))
            mp_source_choose_term(self->source, i);
}

static void annotate(MpEditor *self)
{
    MpProgram *program = mp_source_get_program(self->source);
    guint index = mp_source_get_term_index(self->source);

    self->annotated = g_str_equal(gtk_stack_get_visible_child_name(self->stack), "text") &&
                      g_str_equal(mp_program_text(program), mp_source_get_text(self->source));
    mp_source_view_annotate(self->view, self->annotated ? program : NULL, index,
                            mp_source_get_rulings(self->source));
    mp_debug_signs_set_program(self->debug_signs, self->annotated ? program : NULL);
    show_message(self);
}

static bool is_searching(MpEditor *self)
{
    return adw_bin_get_child(self->search_slot) &&
           gtk_widget_get_visible(adw_bin_get_child(self->search_slot));
}

static void take_reading(MpEditor *self)
{
    annotate(self);
    if (self->annotated && !gtk_widget_has_focus(GTK_WIDGET(self->view)) && !is_searching(self))
        scroll_to_term(self);
    if (!self->replaced)
        follow_cursor(self);
    self->replaced = false;
}

static void take_choice(MpEditor *self)
{
    annotate(self);
    if (self->annotated && !is_searching(self) &&
        !is_in_start(mp_source_get_program(self->source), cursor_offset(self),
                     mp_source_get_term_index(self->source)))
        scroll_to_term(self);
}

static void act_go_to_definition(MP_ACTION_PARAMETERS)
{
    MpEditor *self = data;
    const MpProgram *program = mp_source_get_program(self->source);
    MpSpan span =
        self->annotated ? mp_locate_definition(program, cursor_offset(self)) : (MpSpan){0, 0};
    GtkTextIter start, end;

    if (!span.end) {
        gtk_widget_error_bell(data);
        return;
    }
    mp_source_view_locate(self->view, span, &start, &end);
    gtk_text_buffer_select_range(self->buffer, &start, &end);
    show_cursor(self);
}

static void follow_link(GtkGesture *click, int presses G_GNUC_UNUSED, double x, double y,
                        MpEditor *self)
{
    GtkTextView *view = GTK_TEXT_VIEW(self->view);
    int across = 0;
    int down = 0;
    GtkTextIter iter;

    if (!(gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(click)) &
          mp_primary_modifier()))
        return;
    gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_text_view_window_to_buffer_coords(view, GTK_TEXT_WINDOW_WIDGET, (int)x, (int)y, &across,
                                          &down);
    gtk_text_view_get_iter_at_location(view, &iter, across, down);
    gtk_text_buffer_place_cursor(self->buffer, &iter);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.go-to-definition", NULL);
}

void mp_editor_find(MpEditor *self, bool replaces)
{
    if (!adw_bin_get_child(self->search_slot))
        adw_bin_set_child(self->search_slot,
                          GTK_WIDGET(mp_search_bar_new(GTK_SOURCE_VIEW(self->view))));
    mp_search_bar_open(MP_SEARCH_BAR(adw_bin_get_child(self->search_slot)), replaces);
}

static void find_again(MpEditor *self, bool forwards)
{
    GtkWidget *bar = adw_bin_get_child(self->search_slot);

    if (bar)
        mp_search_bar_find(MP_SEARCH_BAR(bar), forwards);
}

static void act_find_next(MP_ACTION_PARAMETERS)
{
    find_again(data, true);
}

static void act_find_previous(MP_ACTION_PARAMETERS)
{
    find_again(data, false);
}

/* Not at the start, which it would slow down. */
static void start_completing(MpEditor *self)
{
    if (!self->completes)
        mp_add_completion(GTK_SOURCE_VIEW(self->view), self->source);
    self->completes = true;
}

void mp_editor_attach(MpEditor *self, MpSource *source, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "find-next", .activate = act_find_next},
        {.name = "find-previous", .activate = act_find_previous},
        {.name = "mend", .activate = act_mend},
        {.name = "go-to-definition", .activate = act_go_to_definition},
    };

    self->source = source;
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_object(source, "replaced", G_CALLBACK(take_text), self, G_CONNECT_SWAPPED);
    MP_LISTEN(self, source, "amended", take_amendment);
    g_signal_connect_object(source, "read", G_CALLBACK(take_reading), self, G_CONNECT_SWAPPED);
    MP_LISTEN(self, source, "chosen", take_choice);
    g_signal_connect_object(source, "ruled", G_CALLBACK(annotate), self, G_CONNECT_SWAPPED);
}

void mp_editor_focus(MpEditor *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
}

MpDebugSigns *mp_editor_get_debug_signs(MpEditor *self)
{
    return self->debug_signs;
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
    gtk_widget_class_bind_template_child(widget_class, MpEditor, complaint);
    gtk_widget_class_bind_template_child(widget_class, MpEditor, mend_button);
    gtk_widget_class_bind_template_child(widget_class, MpEditor, search_slot);
    gtk_widget_class_bind_template_callback(widget_class, send_text);
}

static void mp_editor_init(MpEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->buffer = gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->view));
    self->debug_signs = mp_debug_signs_new(GTK_SOURCE_VIEW(self->view));
    g_signal_connect_object(self->buffer, "changed", G_CALLBACK(send_text), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->buffer, "insert-text", G_CALLBACK(guard_insertion), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->buffer, "notify::cursor-position", G_CALLBACK(follow_cursor),
                            self, G_CONNECT_SWAPPED);
    MP_LISTEN(self, self->view, "notify::has-focus", start_completing);

    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
    g_signal_connect(click, "pressed", G_CALLBACK(follow_link), self);
    gtk_widget_add_controller(GTK_WIDGET(self->view), click);
}
