#include "notation/naming.h"

/* A symbol, bound or not. Occurrences are parts, chained in order, one chain for each sort. */
typedef struct {
    guint32 next_occurrence[2];
} Symbol;

typedef struct {
    Symbol outer;     /* the symbol of this name that no shown binder binds */
    Symbol *means[2]; /* by sort, what the name stands for at this point of the walk */
    guint variants;   /* of it, taken by the binders in scope */
    guint uses;       /* as a stand-in, by the binders in scope */
    bool in_source;
} Name;

/* The choice for one bound symbol, and what undoes it. */
typedef struct {
    Symbol symbol;
    Name *name, *stands_in_for;
    guint earlier_variants;
    Symbol *hidden;
} Choice;

typedef struct {
    MpPart *parts;
    guint32
        *link; /* of an index: its symbol's next occurrence; of an abstraction: its first Choice */
    Choice *choices;
    GHashTable *names; /* MpSymbol → Name */
    Name anonymous;
} Naming;

static const Symbol unused = {{MP_NONE, MP_NONE}};

static Name *name_of(Naming *naming, MpSymbol text)
{
    Name *name = g_hash_table_lookup(naming->names, text);

    if (!name) {
        name = g_new(Name, 1);
        *name = (Name){.outer = unused, .means = {&name->outer, &name->outer}};
        g_hash_table_insert(naming->names, (gpointer)text, name);
    }
    return name;
}

static Symbol *symbol_of(Naming *naming, const MpPart *index)
{
    if (index->binder == MP_NONE)
        return &name_of(naming, index->name)->outer;
    return &naming->choices[naming->link[index->binder] + index->term->secondary - 1].symbol;
}

/* Whether binding `name` at this abstraction would capture what the name now stands for. */
static bool would_capture(const Naming *naming, const Name *name, guint32 abstraction)
{
    guint32 body = naming->parts[abstraction + 1].end;
    guint32 variable = name->means[MP_VARIABLE]->next_occurrence[MP_VARIABLE];

    while (variable < body)
        variable = naming->link[variable];
    return variable < naming->parts[abstraction].end ||
           name->means[MP_MATCHABLE]->next_occurrence[MP_MATCHABLE] < body;
}

static MpSymbol anonymous_name(guint n)
{
    static const char letters[] = "xyzuvwabcdefghkmnpqrst";
    guint count = sizeof letters - 1;
    char text[16] = {letters[(n - 1) % count]};

    if (n > count)
        g_snprintf(text + 1, sizeof text - 1, "%u", (n - 1) / count);
    return mp_symbol(text);
}

static MpSymbol choose(Naming *naming, Choice *choice, MpSymbol hint, guint32 abstraction)
{
    MpSymbol text = hint;

    choice->name = hint ? name_of(naming, hint) : &naming->anonymous;
    if (hint && !would_capture(naming, choice->name, abstraction))
        return hint;

    Name *original = choice->stands_in_for = choice->name;
    choice->earlier_variants = original->variants;
    do {
        original->variants++;
        text =
            hint ? mp_symbol_variant(hint, original->variants) : anonymous_name(original->variants);
        choice->name = name_of(naming, text);
    } while (choice->name->in_source || choice->name->uses);
    choice->name->uses++;
    return text;
}

static const MpBinder *choose_all(Naming *naming, Choice *choices, guint32 abstraction)
{
    const MpBinder *hints = naming->parts[abstraction].term->binder;
    g_autofree MpSymbol *names = g_new(MpSymbol, hints->arity);
    bool renamed = false;

    for (guint32 j = 0; j < hints->arity; j++) {
        names[j] = choose(naming, &choices[j], mp_binder_name(hints, j + 1), abstraction);
        renamed |= choices[j].stands_in_for != NULL;
    }
    return renamed ? mp_binder_with_names(hints, names) : hints;
}

static void name_part(Naming *naming, guint32 index);

static void name_abstraction(Naming *naming, guint32 index)
{
    Choice *choices = &naming->choices[naming->link[index]];
    guint32 arity = naming->parts[index].term->binder->arity;

    naming->parts[index].names = choose_all(naming, choices, index);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        MpKind sort = mp_sort_bound_on(side);

        for (guint32 j = 0; j < arity; j++) {
            choices[j].hidden = choices[j].name->means[sort];
            choices[j].name->means[sort] = &choices[j].symbol;
        }
        name_part(naming, side == MP_FIRST ? index + 1 : naming->parts[index + 1].end);
        for (guint32 j = 0; j < arity; j++)
            choices[j].name->means[sort] = choices[j].hidden;
    }
    for (guint32 j = arity; j > 0; j--)
        if (choices[j - 1].stands_in_for) {
            choices[j - 1].stands_in_for->variants = choices[j - 1].earlier_variants;
            choices[j - 1].name->uses--;
        }
}

static void name_part(Naming *naming, guint32 index)
{
    MpPart *part = &naming->parts[index];

    if (part->kind == MP_PART_INDEX) {
        symbol_of(naming, part)->next_occurrence[part->term->kind] = naming->link[index];
        if (part->binder != MP_NONE)
            part->name = mp_binder_name(naming->parts[part->binder].names, part->term->secondary);
    } else if (part->kind == MP_PART_ABSTRACTION) {
        name_abstraction(naming, index);
    } else {
        for (guint32 child = index + 1; child < part->end; child = naming->parts[child].end)
            name_part(naming, child);
    }
}

/* Notes the names in the source, and gives each abstraction its choices. Returns their number. */
static guint32 survey(Naming *naming, guint32 count)
{
    guint32 symbols = 0;

    for (guint32 i = 0; i < count; i++) {
        const MpPart *part = &naming->parts[i];

        if (part->kind == MP_PART_INDEX && part->binder == MP_NONE)
            name_of(naming, part->name)->in_source = true;
        if (part->kind != MP_PART_ABSTRACTION)
            continue;
        naming->link[i] = symbols;
        symbols += part->term->binder->arity;
        for (guint32 j = 1; j <= part->term->binder->arity; j++)
            if (mp_binder_name(part->term->binder, j))
                name_of(naming, mp_binder_name(part->term->binder, j))->in_source = true;
    }
    return symbols;
}

void mp_name_parts(MpPart *parts, guint32 count)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autofree guint32 *link = g_new0(guint32, count);
    Naming naming = {.parts = parts, .link = link, .names = names};
    guint32 symbols = survey(&naming, count);
    g_autofree Choice *choices = g_new(Choice, symbols + 1);

    naming.choices = choices;
    for (guint32 i = 0; i < symbols; i++)
        choices[i] = (Choice){.symbol = unused};
    for (guint32 i = count; i > 0; i--)
        if (parts[i - 1].kind == MP_PART_INDEX) {
            guint32 *first =
                &symbol_of(&naming, &parts[i - 1])->next_occurrence[parts[i - 1].term->kind];
            link[i - 1] = *first;
            *first = i - 1;
        }
    name_part(&naming, 0);
}
