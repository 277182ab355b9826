#include "slips/slips.h"

#include <glib/gi18n-lib.h>

const MpSlip mp_missed_up = {
    "missed-up", N_("a missed ↑"),
    /* Translators: in all advice, %s is “position 12” or “the underlined x”. */
    N_("A ↑ was missed at %s. It raises every variable above its depth, and a value gets one for "
       "each body that it is put into.")};

const MpSlip mp_missed_up_matchables = {
    "missed-up-matchables", N_("a missed ⇑"),
    N_("A ⇑ was missed at %s. It raises every matchable above its depth, and a value gets one for "
       "each pattern that it is put into.")};

const MpSlip mp_missed_down = {"missed-down", N_("a missed ↓"),
                               N_("A ↓ was missed at %s. It lowers every variable above its depth, "
                                  "and each step ends with one, as its binder goes.")};

const MpSlip mp_missed_down_matchables = {
    "missed-down-matchables", N_("a missed ⇓"),
    N_("A ⇓ was missed at %s. It lowers every matchable above its depth.")};

const MpSlip mp_needless_down = {
    "needless-down", N_("a ↓ too many"),
    N_("There is a ↓ too many at %s. A substitution lowers nothing; only a step does, after it.")};

const MpSlip mp_counted_patterns = {
    "counted-patterns", N_("counting patterns for a variable"),
    N_("A pattern was counted for the variable at %s. A variable counts only the abstractions "
       "whose body it is in.")};

const MpSlip mp_counted_bodies = {
    "counted-bodies", N_("counting bodies for a matchable"),
    N_("A body was counted for the matchable at %s. A matchable counts only the abstractions "
       "whose pattern it is in.")};

const MpSlip mp_counted_inwards = {
    "counted-inwards", N_("counting from the outside"),
    N_("The binders were counted from the outside at %s. Index 1 means the nearest one.")};

const MpSlip mp_ignored_binders = {
    "ignored-binders", N_("ignoring the binders above a free symbol"),
    N_("The binders above %s were not counted. A free symbol’s index is its number, plus one for "
       "each binder that counts for it.")};

const MpSlip mp_moved_too_much = {
    "moved-too-much", N_("shifting an index that must stay"),
    N_("The index at %s was shifted, but must stay. Only those above the depth move, and the "
       "depth grows by one under each binder that counts for them.")};

const MpSlip mp_moved_other_sort = {
    "moved-other-sort", N_("shifting the other sort of index"),
    N_("The wrong sort of index was shifted, as at %s. ↑ and ↓ move only variables, and ⇑ and ⇓ "
       "only matchables.")};

const MpSlip mp_captured = {
    "capture", N_("a capture"),
    /* Translators: %2$s is the symbol. */
    N_("The symbol %2$s was captured at %1$s: rename the binder that takes it.")};

const MpSlip mp_mistook_scope = {
    "mistook-scope", N_("mistaking what a binder binds"),
    N_("The symbol at %s was taken to be bound by the binder of its name. An abstraction binds "
       "matchables only in its pattern, and variables only in its body.")};

const MpSlip mp_skipped_pattern = {
    "skipped-pattern", N_("not substituting in a pattern"),
    N_("The variable at %s was not replaced. A substitution goes into patterns too, and the "
       "pattern’s own binder does not count for a variable there.")};

const MpSlip mp_replaced_namesake = {
    "replaced-namesake", N_("substituting for a bound variable or a matchable"),
    N_("The value was put in at %s, where the name means something else. A substitution replaces "
       "neither a matchable nor a variable that is bound anew.")};

const MpSlip mp_listed_bound = {
    "listed-bound", N_("taking a bound symbol for free"),
    N_("The symbol at %s is bound, so it does not belong in the list.")};

const MpSlip mp_listed_other_sort = {
    "listed-other-sort", N_("mixing up variables and matchables"),
    N_("The symbol at %s is of the other sort. A matchable has a hat, and a variable has none.")};

const MpSlip mp_waited_at_failure = {"waited-at-failure", N_("waiting where the match fails"),
                                     N_("A failure was overlooked at %s. No step can mend one, so "
                                        "it beats any wait, and makes a redex.")};

const MpSlip mp_waited_for_value = {
    "waited-for-value", N_("waiting for what a bound matchable takes"),
    N_("The match need not wait for %s. A bound matchable takes any term as it is.")};

const MpSlip mp_failed_too_soon = {
    "failed-too-soon", N_("failing where the match waits"),
    N_("The match cannot fail yet, because of %s. That is no matchable form, and a step or a "
       "substitution could still make it fit.")};

const MpSlip mp_split_too_soon = {
    "split-too-soon", N_("splitting an application that is not data"),
    N_("The application at %s was split, but is not a data structure. Only one that has a "
       "matchable at its head can be split.")};

const MpSlip mp_bound_twice = {
    "bound-twice", N_("binding a symbol twice"),
    N_("The pattern at %s binds a symbol twice. The union of two matches must be disjoint, even "
       "if the values are equal.")};

const MpSlip mp_left_unbound = {
    "left-unbound", N_("leaving a symbol unbound"),
    N_("The pattern at %s leaves a symbol of its binder without a value. A match succeeds only if "
       "it gives one to each.")};

const MpSlip mp_skipped_steps = {"skipped-steps", N_("several steps in one"), NULL};

const MpSlip mp_stopped_early = {"stopped-early", N_("stopping before the normal form"), NULL};
