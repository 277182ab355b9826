#include "app/terms/deck-actions.h"

#include "base/signals.h"
#include "document/slide-keeper.h"

typedef struct {
    GActionGroup *actions;
    MpDocument *document;
    guint32 visit;      /* of the last slide that was followed */
    bool shows_picture; /* because that slide asked for it */
} Deck;

static Deck *deck_of(gpointer map)
{
    return g_object_get_data(map, "deck");
}

static const MpShownSlide *slide_of(const Deck *deck)
{
    return mp_stepper_get_slide(mp_document_get_stepper(deck->document));
}

static void activate(const Deck *deck, const char *action)
{
    g_action_group_activate_action(deck->actions, action, NULL);
}

static bool is_on(const Deck *deck, const char *action)
{
    g_autoptr(GVariant) state = g_action_group_get_action_state(deck->actions, action);

    return g_variant_get_boolean(state);
}

static bool has_state(const Deck *deck, const char *action, const char *value)
{
    g_autoptr(GVariant) state = g_action_group_get_action_state(deck->actions, action);

    return g_str_equal(g_variant_get_string(state, NULL), value);
}

static void turn(const Deck *deck, bool forwards)
{
    MpSource *source = mp_document_get_source(deck->document);
    const MpProgram *program = mp_source_get_program(source);
    guint index = mp_source_get_term_index(source) + (forwards ? 1 : G_MAXUINT);

    if (is_on(deck, "present"))
        activate(deck, forwards ? "next-slide" : "previous-slide");
    else if (program && index < mp_start_count(program))
        mp_source_choose_term(source, index);
    else
        activate(deck, forwards ? "next-lesson" : "previous-lesson");
}

static void act_next_term(MP_ACTION_PARAMETERS)
{
    turn(data, true);
}

static void act_previous_term(MP_ACTION_PARAMETERS)
{
    turn(data, false);
}

/* The graph is always at hand, so it is a slide's subject only when it has been given the room. */
static MpExportSubject subject_on_show(const Deck *deck)
{
    bool presents = is_on(deck, "present");
    bool has_room = is_on(deck, "enlarge") || (presents && is_on(deck, "present-graph"));

    if (has_state(deck, "panel", "tiling") && (has_room || !presents))
        return MP_EXPORT_TILING;
    if (has_room && has_state(deck, "panel", "calls"))
        return MP_EXPORT_CALLS;
    return has_room && has_state(deck, "panel", "graph") ? MP_EXPORT_GRAPH : MP_EXPORT_TRACE;
}

static MpNotation notation_on_show(const Deck *deck)
{
    const MpShownSlide *slide = slide_of(deck);

    if (!has_state(deck, "notation", "both"))
        return has_state(deck, "notation", "named") ? MP_NOTATION_NAMED : MP_NOTATION_INDEXED;
    return slide && slide->has_notation ? slide->notation : MP_NOTATION_BOTH;
}

static void act_keep_slide(MP_ACTION_PARAMETERS)
{
    const Deck *deck = data;
    const MpShownSlide *slide = slide_of(deck);

    if (!slide || slide->kind == MP_SLIDE_TERM)
        mp_document_keep_slide(deck->document, subject_on_show(deck), notation_on_show(deck));
}

/* A graph that the lecturer brought up stays from one term to the next. */
static void show_picture(Deck *deck, const MpShownSlide *slide)
{
    bool is_wanted = slide && mp_subject_is_graph(slide->subject);

    if (is_wanted)
        g_action_group_change_action_state(
            deck->actions, "panel",
            g_variant_new_string(slide->subject == MP_EXPORT_TILING ? "tiling" : "graph"));
    if (is_wanted || deck->shows_picture || (slide && !slide->subject))
        g_action_group_change_action_state(deck->actions, "present-graph",
                                           g_variant_new_boolean(is_wanted));
    deck->shows_picture = is_wanted;
}

/* The lessons are one long deck. */
static void follow_presenter(GActionMap *map)
{
    Deck *deck = deck_of(map);
    const MpShownSlide *slide = slide_of(deck);

    if (!slide || slide->view.visit != deck->visit)
        show_picture(deck, slide);
    if (slide)
        deck->visit = slide->view.visit;
    if (slide && slide->leaves_deck)
        activate(deck, slide->leaves_deck > 0 ? "next-lesson" : "previous-lesson");
}

void mp_add_deck_actions(GActionMap *map, MpDocument *document)
{
    static const GActionEntry entries[] = {
        {.name = "next-term", .activate = act_next_term},
        {.name = "previous-term", .activate = act_previous_term},
        {.name = "keep-slide", .activate = act_keep_slide},
    };
    Deck deck = {.actions = G_ACTION_GROUP(map), .document = document};

    g_object_set_data_full(G_OBJECT(map), "deck", g_memdup2(&deck, sizeof deck), g_free);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), deck_of(map));
    MP_LISTEN(map, mp_document_get_stepper(document), "moved", follow_presenter);
}
