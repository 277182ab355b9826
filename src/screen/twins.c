#include "screen/twins.h"

#include "base/job-queue.h"
#include "notation/print.h"
#include "notation/signs.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A term is set in the first of these ways in which it fits, and scrolls in the last. A small term
 * is better a little smaller than broken into lines. */
static const struct {
    double size;
    bool may_break;
} ways[] = {{42, false}, {36, false}, {30, false}, {26, false}, {30, true},
            {26, true},  {23, true},  {20, true},  {17, true}};

/* In pixels to the em. */
#define COMFORTABLE_SIZE 23.0

/* A tree cannot be broken into lines, so it may become smaller before it scrolls. */
#define LEAST_TREE_SIZE 13.0
#define LARGEST_TREE_SIZE 30.0

enum { QUOTED_CHARACTERS = 80 };

/* In ems. A family's letter hangs below its frame, and the term is centred. */
#define ROOM_FOR_LETTERS 0.6

G_DEFINE_FINAL_TYPE(MpTwins, mp_twins, G_TYPE_OBJECT)

static void clear_setting(MpTwinSetting *setting)
{
    for (guint pane = 0; pane < 2; pane++)
        MP_SWAP_IN(setting->typesets[pane], NULL, mp_typeset_unref);
}

static void drop_typesets(MpTwins *self)
{
    clear_setting(&self->now);
    clear_setting(&self->other);
}

void mp_twins_show(MpTwins *self, const MpCurrentTerm *current, MpView view)
{
    if (!current || !self->current || current->serial != self->current->serial)
        g_clear_pointer(&self->families, g_array_unref);
    MP_SWAP_IN(self->current, current ? mp_current_term_ref(current) : NULL, mp_current_term_unref);
    if (view.classic != self->classic || view.trees != self->trees)
        drop_typesets(self);
    self->classic = view.classic;
    self->trees = view.trees;
    self->hit = MP_NO_HIT;
    self->lit[0] = self->lit[1] = MP_NONE;
    clear_setting(&self->other);
    self->other = self->now;
    self->now = (MpTwinSetting){0};
    g_signal_emit_by_name(self, "retypeset");
}

void mp_twins_colour_families(MpTwins *self, const MpSubgraph *subgraph)
{
    const MpCurrentTerm *current = self->current;
    bool is_of_term = current && subgraph && subgraph->current_families &&
                      subgraph->level->shows_calls == current->outline->by_calls &&
                      subgraph->current_node == current->node &&
                      subgraph->loaded == current->loaded;

    if (!is_of_term && !self->families)
        return;
    g_clear_pointer(&self->families, g_array_unref);
    self->families = is_of_term ? g_array_ref(subgraph->current_families) : NULL;
    g_signal_emit_by_name(self, "changed");
}

/* By calls the graph's terms are rolled, so that only the order of their calls is the pane's. */
guint mp_twins_family_of(const MpTwins *self, guint32 index)
{
    const MpOutline *outline = self->current->outline;
    const MpPart *part = &outline->parts[index];

    if (!self->families || !part->number ||
        (outline->by_calls && self->families->len != self->current->choices))
        return 0;

    guint32 number = mp_redex_number(outline->by_calls ? outline : NULL, outline->term, part->at);
    return number > self->families->len ? 0 : g_array_index(self->families, guint8, number - 1);
}

void mp_twins_set_zoom(MpTwins *self, double boost, double zoom)
{
    self->boost = boost;
    self->zoom = zoom;
    drop_typesets(self);
    g_signal_emit_by_name(self, "retypeset");
}

static void set_pane(const MpTwins *self, MpTwinSetting *setting, const MpOutline *outline,
                     guint pane, double size)
{
    MpTypesetOptions options = {
        .style = pane | (self->classic ? MP_PRINT_CLASSIC : 0),
        .tree = mp_is_tree(self->trees, pane),
        .width = MAX(8, (self->room.x - 2 * MP_PANE_MARGIN) / size - 1),
        .arrows = MP_ARROWS_UNLESS_CROWDED,
        .frames = MP_FRAMES_ALL,
    };

    setting->sizes[pane] = size;
    MP_SWAP_IN(setting->typesets[pane], mp_typeset_new(outline, options), mp_typeset_unref);
}

/* Whether all the texts fit. */
static bool set_texts_at(const MpTwins *self, MpTwinSetting *setting, const MpOutline *outline,
                         double size, bool may_break)
{
    bool fits = true;

    for (guint pane = 0; pane < 2; pane++) {
        if (mp_is_tree(self->trees, pane))
            continue;
        set_pane(self, setting, outline, pane, size);
        fits &= (setting->typesets[pane]->height + ROOM_FOR_LETTERS) * size <= self->room.y - 4 &&
                (may_break || !mp_typeset_is_broken(setting->typesets[pane]));
    }
    return fits;
}

static void fit_texts(const MpTwins *self, MpTwinSetting *setting, const MpOutline *outline)
{
    gsize last = G_N_ELEMENTS(ways) - 1;
    double least_area = 0.9 * outline->count; /* in square ems */
    double size = 0;

    for (gsize i = 0; i <= last; i++) {
        size = ways[i].size * self->boost;
        if ((i == last || least_area * size * size < self->room.x * self->room.y) &&
            set_texts_at(self, setting, outline, size, ways[i].may_break))
            break;
    }
    if (self->zoom != 1)
        set_texts_at(self, setting, outline, size * self->zoom, true);
}

/* A tree has the same shape at every size, so it is set only once. */
static void fit_trees(const MpTwins *self, MpTwinSetting *setting, const MpOutline *outline)
{
    double size = LARGEST_TREE_SIZE * self->boost;

    for (guint pane = 0; pane < 2; pane++) {
        if (!mp_is_tree(self->trees, pane))
            continue;
        if (!setting->typesets[pane] || setting->typesets[pane]->outline != outline)
            set_pane(self, setting, outline, pane, size);
        size = MIN(size, (self->room.x - 2 * MP_PANE_MARGIN) / setting->typesets[pane]->width);
        size = MIN(size, (self->room.y - 4) / (setting->typesets[pane]->height + ROOM_FOR_LETTERS));
    }
    for (guint pane = 0; pane < 2; pane++)
        if (mp_is_tree(self->trees, pane))
            setting->sizes[pane] = MAX(floor(size), LEAST_TREE_SIZE * self->boost) * self->zoom;
}

static void set_to_fit(const MpTwins *self, MpTwinSetting *setting, const MpOutline *outline)
{
    if (setting->typesets[0] && setting->typesets[0]->outline == outline &&
        setting->room.x == self->room.x && setting->room.y == self->room.y)
        return;
    setting->room = self->room;
    fit_texts(self, setting, outline);
    fit_trees(self, setting, outline);
}

void mp_twins_fit(MpTwins *self, MpPoint room)
{
    if (self->room.x <= 0)
        drop_typesets(self);
    self->room = room;
    if (self->current)
        set_to_fit(self, &self->now, self->current->outline);
}

void mp_twins_adopt(MpTwins *self, const MpPlacedTerm terms[2])
{
    self->room = (MpPoint){0, 0}; /* so that the next fit sets the term again */
    for (guint pane = 0; pane < 2; pane++) {
        MP_SWAP_IN(self->now.typesets[pane],
                   terms[pane].typeset ? mp_typeset_ref(terms[pane].typeset) : NULL,
                   mp_typeset_unref);
        self->now.sizes[pane] = terms[pane].size;
    }
}

double mp_twins_wanted_height(const MpTwins *self)
{
    double size = COMFORTABLE_SIZE * self->zoom;
    double ems = 0;

    for (guint pane = 0; pane < 2; pane++) {
        const MpTypeset *typeset = self->now.typesets[pane];

        /* Larger type takes more lines too, unless it is a tree. */
        if (typeset)
            ems = MAX(ems, typeset->height * (mp_is_tree(self->trees, pane)
                                                  ? 1
                                                  : MAX(1, size / self->now.sizes[pane])));
    }
    return (ems + ROOM_FOR_LETTERS) * size + MP_PANE_MARGIN;
}

const MpTwinSetting *mp_twins_set_other(MpTwins *self, const MpOutline *outline)
{
    set_to_fit(self, &self->other, outline);
    return &self->other;
}

void mp_twins_point(MpTwins *self, MpHit hit, guint pane)
{
    if (hit.part == self->hit.part && hit.match == self->hit.match &&
        hit.toggles == self->hit.toggles && pane == self->hit_pane)
        return;
    self->hit = hit;
    self->hit_pane = pane;
    g_signal_emit_by_name(self, "pointed");
    g_signal_emit_by_name(self, "changed");
}

void mp_twins_light(MpTwins *self, MpPlace pattern, MpPlace argument)
{
    if (self->lit[0] == pattern && self->lit[1] == argument)
        return;
    self->lit[0] = pattern;
    self->lit[1] = argument;
    g_signal_emit_by_name(self, "changed");
}

static void add_stop(GArray *stops, MpHit hit)
{
    g_array_append_val(stops, hit);
}

static void list_matches(const MpOutline *outline, GArray *stops)
{
    for (guint waiting = 0; waiting < 2; waiting++)
        for (guint32 part = 0; part < outline->count; part++)
            if (waiting ? outline->parts[part].verdict == MP_WAIT : outline->parts[part].number > 0)
                add_stop(stops, (MpHit){.part = part, .match = part});
}

static void list_symbols(const MpTypeset *typeset, GArray *stops)
{
    for (guint32 index = 0; index < typeset->outline->count; index++) {
        const MpPart *part = &typeset->outline->parts[index];

        if (part->kind == MP_PART_INDEX && typeset->settings[index].end)
            add_stop(stops, (MpHit){.part = index, .match = MP_NONE});
        if (part->definition && mp_outline_can_toggle(typeset->outline, index, MP_TOGGLE_NAME))
            add_stop(stops, (MpHit){index, MP_NONE, true, MP_TOGGLE_NAME});
        if (mp_sugar_word(part) && mp_outline_can_toggle(typeset->outline, index, MP_TOGGLE_CASES))
            add_stop(stops, (MpHit){index, MP_NONE, true, MP_TOGGLE_CASES});
        if (part->kind == MP_PART_ELIDED || part->kind == MP_PART_TRUNCATED)
            add_stop(stops, (MpHit){index, MP_NONE, true, MP_TOGGLE_ELISION});
    }
}

void mp_twins_move(MpTwins *self, guint pane, bool forwards, bool symbols)
{
    g_autoptr(GArray) stops = g_array_new(false, false, sizeof(MpHit));

    if (!self->now.typesets[pane])
        return;
    if (symbols)
        list_symbols(self->now.typesets[pane], stops);
    else
        list_matches(self->current->outline, stops);
    if (!stops->len)
        return;

    guint next = forwards ? 0 : stops->len - 1;
    for (guint i = 0; i < stops->len; i++) {
        MpHit stop = g_array_index(stops, MpHit, i);

        if (symbols ? stop.part == self->hit.part && stop.toggle == self->hit.toggle
                    : stop.match == self->hit.match)
            next = (i + (forwards ? 1 : stops->len - 1)) % stops->len;
    }
    self->hit = MP_NO_HIT;
    mp_twins_point(self, g_array_index(stops, MpHit, next), pane);
}

guint32 mp_twins_counted_index(const MpTwins *self)
{
    bool reads = self->hit.part != MP_NONE && self->hit_pane == MP_PRINT_INDEXED &&
                 self->current->outline->parts[self->hit.part].kind == MP_PART_INDEX;

    return reads ? self->hit.part : MP_NONE;
}

char *mp_twins_describe(const MpTwins *self, guint32 index, guint pane)
{
    const MpPart *part = &self->current->outline->parts[index];
    bool by_calls = self->current->outline->by_calls;
    const char *hat = part->term->kind == MP_MATCHABLE ? "^" : "";
    g_autofree char *quoted =
        part->verdict ? mp_part_text(self->current->outline, index, pane, QUOTED_CHARACTERS) : NULL;

    if (part->verdict == MP_WAIT)
        return g_strdup_printf(by_calls ? _("This call waits: %s") : _("This match waits: %s"),
                               quoted);
    if (part->number) {
        GString *text = g_string_new(NULL);

        g_string_printf(text, by_calls ? _("Call %u %s: %s") : _("Redex %u %s: %s"), part->number,
                        mp_verdict_word(part->verdict), quoted);
        if (part->creation)
            g_string_append_printf(text, " (%s)", _("new"));
        for (guint trackers = part->trackers; trackers; trackers &= trackers - 1)
            g_string_append_printf(text, " %s", mp_tracker_sign((guint)__builtin_ctz(trackers)));
        return g_string_free(text, false);
    }
    if (part->kind == MP_PART_INDEX)
        return pane == MP_PRINT_INDEXED
                   ? g_strdup_printf("%s%u_%u", hat, part->primary, part->term->secondary)
                   : g_strconcat(hat, part->name, NULL);
    if (part->definition)
        return g_strdup(part->definition->name);
    if (mp_sugar_word(part))
        return g_strdup(mp_sugar_word(part));
    return mp_part_text(self->current->outline, index, pane, QUOTED_CHARACTERS);
}

static void mp_twins_finalize(GObject *object)
{
    MpTwins *self = MP_TWINS(object);

    drop_typesets(self);
    g_clear_pointer(&self->families, g_array_unref);
    mp_discard(self->current, (GDestroyNotify)mp_current_term_unref);
    G_OBJECT_CLASS(mp_twins_parent_class)->finalize(object);
}

static void mp_twins_class_init(MpTwinsClass *class)
{
    static const char *const signals[] = {"changed", "retypeset", "pointed"};

    G_OBJECT_CLASS(class)->finalize = mp_twins_finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_new(signals[i], G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                     G_TYPE_NONE, 0);
}

static void mp_twins_init(MpTwins *self)
{
    self->boost = self->zoom = 1;
    self->hit = MP_NO_HIT;
    self->lit[0] = self->lit[1] = MP_NONE;
}
