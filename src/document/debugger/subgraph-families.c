#include "document/debugger/subgraph-families.h"

#include "core/confluence/families.h"
#include "notation/excerpt.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { MOST_WORK = 2500000, NAME_PARTS = 120, LONGEST_NAME = 22, LONGEST_CALL = 32 };

static char *shorten(const char *text, glong longest)
{
    g_autofree char *start = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), longest));

    return g_strconcat(start, g_str_equal(start, text) ? "" : "…", NULL);
}

static char *name_function(const MpLoadedTerm *loaded, MpCursor function)
{
    const MpDefinition *definition =
        mp_loaded_term_find_definition(loaded, function.term, function.binders);
    const MpBinder *binder = function.term->binder;
    g_autoptr(GString) lambda = g_string_new("λ");

    if (definition)
        return g_strdup(definition->name);
    for (guint32 j = 1; j <= MIN(binder->arity, 3) && mp_binder_name(binder, j); j++)
        g_string_append_printf(lambda, "%s%s", j > 1 ? "," : "", mp_binder_name(binder, j));
    if (!binder->arity)
        g_string_append(lambda, "[]");
    if (binder->origin.definition)
        /* Translators: as in “λx of two”, an abstraction inside a definition. */
        return g_strdup_printf(_("%s of %s"), lambda->str, binder->origin.definition);
    return g_strdup(lambda->str);
}

/* The argument is added if it is short. */
char *mp_family_name(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                     const MpLevel *level)
{
    bool by_calls = level->shows_calls;
    MpCursor redex = mp_cursor_at(term, at);
    MpOutlineOptions options = {.budget = NAME_PARTS, .abbreviates = true, .by_calls = by_calls};
    g_autoptr(MpOutline) outline =
        mp_excerpt(loaded, term, by_calls ? at : mp_cursor_child(redex, MP_SECOND).at, options);
    g_autofree char *text = mp_outline_text(outline, MP_PRINT_UNICODE);

    if (by_calls)
        return shorten(text, LONGEST_CALL);

    g_autofree char *function = name_function(loaded, mp_cursor_child(redex, MP_FIRST));
    if (outline->elides || g_utf8_strlen(function, -1) + g_utf8_strlen(text, -1) > LONGEST_NAME)
        return g_steal_pointer(&function);
    /* Translators: a function and its argument, as in “twice applied to id a”. */
    return g_strdup_printf(_("%s applied to %s"), function, text);
}

char *mp_family_entry(const MpSubgraph *subgraph, guint family)
{
    GString *entry = g_string_new(NULL);

    g_string_printf(entry, "%c: %s", mp_family_letter(family), subgraph->families[family - 1].name);
    if (subgraph->families[family - 1].collapsed)
        g_string_append_printf(entry, " (%s)", _("collapsed"));
    return g_string_free(entry, false);
}

const char *mp_family_sentence(const MpSubgraph *subgraph)
{
    if (subgraph->columns)
        return _(
            "Each letter is a family: one redex, and the copies that other steps leave of it.");
    if (subgraph->level->shows_calls)
        return _("Each letter is a family: the same call, made sooner or later.");
    return _("Each letter is a family: the same redex, fired sooner or later.");
}

char *mp_family_independence(const MpFamily *family)
{
    GString *letters = g_string_new(NULL);

    for (guint i = 0; i < MP_MOST_FAMILIES; i++)
        if ((family->independent >> i) & 1)
            g_string_append_printf(letters, "%s%c", letters->len ? " " : "",
                                   mp_family_letter(i + 1));
    return g_string_free(letters, false);
}

static MpFamilies *find_families(const MpSubgraph *subgraph)
{
    g_autofree const MpTerm **terms = g_new(const MpTerm *, subgraph->node_count);
    g_autofree MpFamilyEdge *edges = g_new(MpFamilyEdge, subgraph->edge_count + 1);

    for (guint32 i = 0; i < subgraph->node_count; i++)
        terms[i] = subgraph->nodes[i].term;
    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        const MpSubgraphEdge *edge = &subgraph->edges[i];

        edges[i] = (MpFamilyEdge){edge->from, edge->to, edge->steps > 1 ? MP_NONE : edge->at};
    }
    return mp_families_new((MpFamilyGraph){terms, edges, subgraph->node_count, subgraph->edge_count,
                                           subgraph->level->shows_calls},
                           MOST_WORK, NULL);
}

static guint32 family_of_edge(const MpFamilies *families, const MpSubgraphEdge *edge)
{
    return edge->steps > 1 ? MP_NONE : mp_family_of(families, edge->from, edge->at);
}

static bool has_choice(const MpSubgraph *subgraph)
{
    for (guint32 i = 1; i < subgraph->edge_count; i++)
        if (subgraph->edges[i].from == subgraph->edges[i - 1].from)
            return true;
    return false;
}

/* By family, its number among those shown, from 1, or 0. They keep their order. */
static guint8 *choose_largest(const MpSubgraph *subgraph, const MpFamilies *families)
{
    guint32 count = mp_families_count(families);
    g_autofree guint32 *edges = g_new0(guint32, count + 1);
    guint8 *shown = g_new0(guint8, count + 1);
    guint8 number = 0;

    for (guint32 i = 0; i < subgraph->edge_count; i++)
        edges[MIN(family_of_edge(families, &subgraph->edges[i]), count)]++;
    for (guint chosen = 0; chosen < MIN(count, MP_MOST_FAMILIES); chosen++) {
        guint32 largest = 0;

        for (guint32 family = 0; family < count; family++)
            largest = edges[family] > edges[largest] ? family : largest;
        /* A letter for a single edge is worth it only to tell the edges of one term apart. */
        if (edges[largest] < 2 && (count > MP_MOST_FAMILIES || (!chosen && !has_choice(subgraph))))
            break;
        shown[largest] = 1;
        edges[largest] = 0;
    }
    for (guint32 family = 0; family < count; family++)
        shown[family] = shown[family] ? ++number : 0;
    return shown;
}

static void note_current_redexes(MpSubgraph *subgraph, const MpFamilies *families,
                                 const guint8 *shown)
{
    guint32 count = 0;
    const MpPlace *places = mp_families_places(families, subgraph->current, &count);

    subgraph->current_node = subgraph->nodes[subgraph->current].id;
    subgraph->current_families = g_array_new(false, false, sizeof(guint8));
    for (guint32 i = 0; i < count; i++) {
        guint32 family = mp_family_of(families, subgraph->current, places[i]);

        g_array_append_vals(subgraph->current_families,
                            &(guint8){family == MP_NONE ? 0 : shown[family]}, 1);
    }
}

static void find_parts(MpFamily *families, guint count)
{
    for (guint a = 0; a < count; a++)
        families[a].part = a;
    for (guint pass = 0; pass < count; pass++)
        for (guint a = 0; a < count; a++)
            for (guint b = 0; b < count; b++)
                if (!((families[a].independent >> b) & 1))
                    families[a].part = MIN(families[a].part, families[b].part);
}

char *mp_independent_parts(const MpSubgraph *subgraph)
{
    g_autoptr(GString) letters = g_string_new(NULL);
    guint parts = 0;

    for (guint part = 0; part < subgraph->family_count; part++) {
        if (subgraph->families[part].part != part)
            continue;
        g_string_append(letters, parts++ ? " ∥ " : "");
        for (guint i = part; i < subgraph->family_count; i++)
            if (subgraph->families[i].part == part)
                g_string_append_c(letters, mp_family_letter(i + 1));
    }
    return parts > 1 ? g_strdup_printf(_("Independent parts: %s"), letters->str) : NULL;
}

void mp_subgraph_find_families(MpSubgraph *subgraph)
{
    g_autoptr(MpFamilies) families = find_families(subgraph);
    g_autofree guint8 *shown = families ? choose_largest(subgraph, families) : NULL;
    guint32 numbers[MP_MOST_FAMILIES] = {0};

    if (!families)
        return;
    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        MpSubgraphEdge *edge = &subgraph->edges[i];
        guint32 number = family_of_edge(families, edge);

        edge->family = number == MP_NONE ? 0 : shown[number];
        if (!edge->family || subgraph->families[edge->family - 1].edges++)
            continue;
        numbers[subgraph->family_count++] = number;
        subgraph->families[edge->family - 1].name = mp_family_name(
            subgraph->loaded, subgraph->nodes[edge->from].term, edge->at, subgraph->level);
    }
    /* Under a broken rule, steps that could be taken in either order need not meet again. */
    for (guint a = 0; a < subgraph->family_count && !subgraph->loaded->rules; a++)
        for (guint b = 0; b < subgraph->family_count; b++)
            subgraph->families[a].independent |=
                (guint)mp_families_are_independent(families, numbers[a], numbers[b]) << b;
    find_parts(subgraph->families, subgraph->family_count);
    note_current_redexes(subgraph, families, shown);
}
