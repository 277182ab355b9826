#include "app/editor/completion.h"

#include "syntax/lookup.h"

enum { MOST_OFFERED = 50, LEAST_TYPED = 2 };

#define MP_TYPE_PROPOSAL (mp_proposal_get_type())
G_DECLARE_FINAL_TYPE(MpProposal, mp_proposal, MP, PROPOSAL, GObject)

struct _MpProposal {
    GObject parent;
    const char *name; /* a symbol */
};

G_DEFINE_FINAL_TYPE_WITH_CODE(MpProposal, mp_proposal, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(GTK_SOURCE_TYPE_COMPLETION_PROPOSAL, NULL))

static void mp_proposal_class_init(MpProposalClass *class G_GNUC_UNUSED)
{
}

static void mp_proposal_init(MpProposal *self G_GNUC_UNUSED)
{
}

struct _MpCompletion {
    GObject parent;
    MpSource *source;
};

/* The name that ends at the cursor, with its hat. */
static char *typed_name(GtkSourceCompletionContext *context, GtkTextIter *start, GtkTextIter *end)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(gtk_source_completion_context_get_buffer(context));

    gtk_text_buffer_get_iter_at_mark(buffer, end, gtk_text_buffer_get_insert(buffer));
    *start = *end;
    for (GtkTextIter before = *end; gtk_text_iter_backward_char(&before);) {
        gunichar c = gtk_text_iter_get_char(&before);

        if (c == '^' || c == '_' || c == '\'' || (g_unichar_isalnum(c) && c != 0x03bb))
            *start = before;
        if (c == '^' || !gtk_text_iter_equal(start, &before))
            break;
    }
    return gtk_text_iter_get_text(start, end);
}

static void refilter(GtkSourceCompletionProvider *provider, GtkSourceCompletionContext *context,
                     GListModel *proposals)
{
    const MpProgram *program = mp_source_get_program(MP_COMPLETION(provider)->source);
    GtkTextIter start, end;
    g_autofree char *typed = typed_name(context, &start, &end);
    bool is_wanted = g_utf8_strlen(typed, -1) >= LEAST_TYPED ||
                     gtk_source_completion_context_get_activation(context) ==
                         GTK_SOURCE_COMPLETION_ACTIVATION_USER_REQUESTED;
    bool in_comment = gtk_source_buffer_iter_has_context_class(
        gtk_source_completion_context_get_buffer(context), &start, "comment");
    g_auto(GStrv) names =
        program && is_wanted && !in_comment ? mp_program_vocabulary(program) : NULL;

    g_list_store_remove_all(G_LIST_STORE(proposals));
    for (guint i = 0; names && names[i] && g_list_model_get_n_items(proposals) < MOST_OFFERED; i++)
        if (g_str_has_prefix(names[i], typed) && !g_str_equal(names[i], typed)) {
            g_autoptr(MpProposal) proposal = g_object_new(MP_TYPE_PROPOSAL, NULL);

            proposal->name = mp_symbol(names[i]);
            g_list_store_append(G_LIST_STORE(proposals), proposal);
        }
}

static GListModel *populate(GtkSourceCompletionProvider *provider,
                            GtkSourceCompletionContext *context, GError **error G_GNUC_UNUSED)
{
    GListModel *proposals = G_LIST_MODEL(g_list_store_new(MP_TYPE_PROPOSAL));

    refilter(provider, context, proposals);
    return proposals;
}

static void display(GtkSourceCompletionProvider *provider G_GNUC_UNUSED,
                    GtkSourceCompletionContext *context G_GNUC_UNUSED,
                    GtkSourceCompletionProposal *proposal, GtkSourceCompletionCell *cell)
{
    bool is_name =
        gtk_source_completion_cell_get_column(cell) == GTK_SOURCE_COMPLETION_COLUMN_TYPED_TEXT;

    gtk_source_completion_cell_set_text(cell, is_name ? MP_PROPOSAL(proposal)->name : NULL);
}

static void activate(GtkSourceCompletionProvider *provider G_GNUC_UNUSED,
                     GtkSourceCompletionContext *context, GtkSourceCompletionProposal *proposal)
{
    GtkTextIter start, end;
    g_autofree char *typed = typed_name(context, &start, &end);

    if (g_str_has_prefix(MP_PROPOSAL(proposal)->name, typed))
        gtk_text_buffer_insert(gtk_text_iter_get_buffer(&end), &end,
                               MP_PROPOSAL(proposal)->name + strlen(typed), -1);
}

static void provide(GtkSourceCompletionProviderInterface *interface)
{
    interface->populate = populate;
    interface->refilter = refilter;
    interface->display = display;
    interface->activate = activate;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(MpCompletion, mp_completion, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(GTK_SOURCE_TYPE_COMPLETION_PROVIDER, provide))

static void mp_completion_class_init(MpCompletionClass *class G_GNUC_UNUSED)
{
}

static void mp_completion_init(MpCompletion *self G_GNUC_UNUSED)
{
}

void mp_add_completion(GtkSourceView *view, MpSource *source)
{
    g_autoptr(MpCompletion) self = g_object_new(MP_TYPE_COMPLETION, NULL);

    self->source = source;
    g_object_set(gtk_source_view_get_completion(view), "show-icons", false, NULL);
    gtk_source_completion_add_provider(gtk_source_view_get_completion(view),
                                       GTK_SOURCE_COMPLETION_PROVIDER(self));
}
