#include "tutor/sentences.h"

#include "core/calls/cases.h"
#include "core/calls/recursion.h"
#include "core/confluence/tiling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const strategy_titles[MP_STRATEGY_COUNT] = {
    [MP_NORMALISING] = N_("Normalising (S)"),
    [MP_LEFTMOST_OUTERMOST] = N_("Leftmost-outermost"),
    [MP_LEFTMOST_INNERMOST] = N_("Leftmost-innermost"),
    [MP_PARALLEL_OUTERMOST] = N_("Parallel-outermost"),
    [MP_FULL_DEVELOPMENT] = N_("Full development"),
    [MP_WEAK_CALL_BY_VALUE] = N_("Weak call by value"),
    [MP_CALL_BY_NAME] = N_("Call by name"),
    [MP_HEAD] = N_("Head reduction"),
};

const char *mp_strategy_title(MpStrategy strategy)
{
    return _(strategy_titles[strategy]);
}

const char *mp_call_order_title(MpCallOrder order)
{
    if (order == MP_OUTERMOST_FIRST)
        return _("Outermost first");
    return order == MP_ARGUMENTS_FIRST ? _("Arguments first")
                                       : mp_strategy_title(mp_call_order_strategy(order));
}

const char *mp_verdict_name(MpVerdict verdict)
{
    if (verdict == MP_WAIT)
        return "wait";
    return verdict == MP_SUCCESS ? "success" : "fail";
}

const char *mp_verdict_word(MpVerdict verdict)
{
    if (verdict == MP_WAIT)
        return _("waits");
    return verdict == MP_SUCCESS ? _("succeeds") : _("fails");
}

char *mp_limit_sentence(MpEnd end)
{
    switch (end) {
    case MP_END_SIZE_LIMIT:
        return g_strdup_printf(_("The next term would pass the limit of %'d nodes."), MP_MAX_SIZE);
    case MP_END_DEPTH_LIMIT:
        return g_strdup_printf(_("The next term would pass the nesting limit of %'u."),
                               mp_nesting_limit());
    case MP_END_TRACE_LIMIT:
        return g_strdup_printf(_("Going on would pass the limit of %'d steps in a trace."),
                               MP_MAX_TRACE);
    case MP_END_MEMORY_LIMIT:
        return g_strdup(_("Going on would pass the limit on memory."));
    case MP_END_WORK_LIMIT:
        return g_strdup(_("The terms grow so large that going on would pass the limit on work."));
    default:
        return NULL;
    }
}

/* Of the function, and of a case from 1 or 0. */
static char *name_with_case(MpSymbol name, guint32 number)
{
    if (!number)
        return g_strdup(name);
    return name ? g_strdup_printf(_("%s, case %u"), name, number)
                : g_strdup_printf(_("case %u"), number);
}

char *mp_origin_text(MpOrigin origin)
{
    return name_with_case(origin.definition, origin.part == MP_ORIGIN_INSIDE ? 0 : origin.part);
}

static char *reason(char *name, bool fails, bool is_beta)
{
    g_autofree char *named = name;

    if (fails)
        return named ? g_strdup_printf(_("%s: no match"), named) : g_strdup(_("failed match"));
    return named ? g_steal_pointer(&named) : g_strdup(is_beta ? "β" : _("match"));
}

char *mp_written_as(const MpBinder *binder)
{
    if (binder->role.kind == MP_ROLE_THEN || binder->role.kind == MP_ROLE_ELSE)
        return g_strdup(binder->role.kind == MP_ROLE_THEN ? _("the then branch")
                                                          : _("the else branch"));
    return g_strdup(binder->role.quote);
}

/* `last` is the last of those that were tried. */
static char *failure_by_role(const MpBinder *last)
{
    if (last->role.kind == MP_ROLE_ELSE)
        return g_strdup(_("the condition is neither True nor False"));
    if (last->role.kind == MP_ROLE_ARM)
        return g_strdup(_("no arm of the case matches"));
    return last->role.kind == MP_ROLE_EQUATION
               ? g_strdup_printf(_("no equation of %s matches"), last->origin.definition)
               : NULL;
}

char *mp_call_reason(const MpCall *call)
{
    const MpAttempt *last = call->parameters && !call->hungry ? mp_call_last_attempt(call) : NULL;
    char *by_role = NULL;

    if (last)
        by_role = mp_call_fails(call) ? failure_by_role(last->binder) : mp_written_as(last->binder);
    if (by_role)
        return by_role;

    const MpTerm *innermost = call->spine->len ? call->spine->pdata[call->spine->len - 1] : NULL;
    bool fails = mp_call_fails(call);

    return reason(name_with_case(call->origin.definition, fails ? 0 : mp_call_case(call)), fails,
                  innermost && mp_term_is_lambda(innermost->function));
}

char *mp_step_reason(const MpTerm *redex)
{
    const MpTerm *function = mp_term_is_rec(redex) ? mp_rec_function(redex) : redex->function;
    g_autofree char *name = mp_origin_text(function->binder->origin);

    if (name &&
        (mp_term_is_rec(redex) || (redex->argument->verdict && mp_term_is_rec(redex->argument) &&
                                   function->binder == mp_rec_function(redex->argument)->binder)))
        return g_strdup_printf(_("unrolling %s"), name);
    if (mp_term_is_cases(function))
        return g_strdup(_("opening a bar"));
    if (function->binder->role.kind == MP_ROLE_GATHERER)
        return g_strdup_printf(_("%s takes an argument"), function->binder->origin.definition);

    char *written = mp_written_as(function->binder);
    if (written)
        return reason(written, redex->verdict == MP_FAIL, false);
    return reason(g_steal_pointer(&name), redex->verdict == MP_FAIL, mp_term_is_lambda(function));
}

/* The count by which gettext chooses a plural is a long, which on Windows has 32 bits. */
static gulong plural_count(guint64 count)
{
    return (gulong)MIN(count, G_MAXUINT32);
}

char *mp_steps_phrase(guint64 steps)
{
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%'llu step", "%'llu steps", plural_count(steps)),
        (unsigned long long)steps);
}

char *mp_calls_phrase(guint64 calls)
{
    return g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%'lu call", "%'lu calls", plural_count(calls)),
        (gulong)calls);
}

char *mp_count_phrase(MpCount count)
{
    g_autofree char *steps = mp_steps_phrase(count.steps);
    g_autofree char *calls = count.of_calls ? mp_calls_phrase(count.moves) : NULL;

    if (calls)
        return g_strdup_printf("%s (%s)", calls, steps);
    if (count.moves == count.steps)
        return g_steal_pointer(&steps);
    /* Translators: as in “3 steps in 2 rounds”. A round fires all that a strategy picks at once. */
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s in %'lu round", "%s in %'lu rounds",
                                       plural_count(count.moves)),
                           steps, (gulong)count.moves);
}

static const char *ending_format(MpEnd end)
{
    switch (end) {
    case MP_END_DONE:
        return _("Normal form after %s.");
    case MP_END_CYCLE:
        return _("A cycle: after %s, an earlier term is back.");
    case MP_END_STEP_LIMIT:
        return _("No normal form within the limit of %s.");
    default:
        return _("Stopped after %s.");
    }
}

const char *mp_final_term_word(const MpTerm *term)
{
    return term->redexes ? _("no call left") : _("normal form");
}

static bool has_call(const MpTerm *term)
{
    g_autoptr(GArray) picks = mp_call_picks(MP_OUTERMOST_FIRST, term);

    return picks->len > 0;
}

static bool has_redex_outside_abstractions(const MpTerm *term)
{
    return term->kind == MP_APPLICATION && term->redexes &&
           (mp_term_is_redex(term) || has_redex_outside_abstractions(term->function) ||
            has_redex_outside_abstractions(term->argument));
}

/* For a run that is done although its last term has redexes. */
static const char *early_ending_format(const MpTerm *last, bool by_calls)
{
    if (by_calls)
        return has_call(last)
                   ? _("A value after %s. This strategy does not make the calls that are left.")
                   : _("No call can be made after %s.");
    return has_redex_outside_abstractions(last)
               ? _("A value after %s. This strategy does not fire the redexes that are left.")
               : _("A value after %s. The redexes that are left lie under a λ.");
}

char *mp_unmatched_sentence(MpUnmatched unmatched)
{
    g_autofree char *why = unmatched.count ? failure_by_role(unmatched.last_tried) : NULL;
    guint more = (guint)MIN(unmatched.count - 1, G_MAXUINT);

    if (!why)
        return NULL;

    g_autofree char *first = g_strdup_printf(_("Call %'llu gave the identity, as %s."),
                                             (unsigned long long)unmatched.first, why);
    g_autofree char *others = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "So did %'u later call.", "So did %'u later calls.", more),
        more);
    return g_strjoin(" ", first, more ? others : NULL, NULL);
}

char *mp_run_sentence(MpEnd end, MpCount count, const MpTerm *last)
{
    GString *out = g_string_new(NULL);
    g_autofree char *counted = mp_count_phrase(count);
    g_autofree char *limit = mp_limit_sentence(end);

    bool has_redexes_left = end == MP_END_DONE && last && last->redexes;
    g_string_printf(
        out, has_redexes_left ? early_ending_format(last, count.of_calls) : ending_format(end),
        counted);
    if (limit)
        g_string_append_printf(out, " %s", limit);
    if (end == MP_END_DONE && !has_redexes_left && last && mp_term_count_waiting(last))
        g_string_append_printf(out, " %s",
                               _("It still holds a match that waits, and nothing can decide it."));

    g_autofree char *unmatched = mp_unmatched_sentence(count.unmatched);
    if (unmatched)
        g_string_append_printf(out, " %s", unmatched);
    return g_string_free(out, false);
}

char *mp_exploration_sentence(MpEnd end, guint32 terms, guint normal_forms)
{
    if (end == MP_END_DONE && normal_forms > 1)
        return g_strdup_printf(
            _("Every reduct is explored, and there are %'u normal forms: confluence is lost."),
            normal_forms);
    if (end == MP_END_DONE)
        return g_strdup(normal_forms ? _("Every reduct is explored, and there is one normal form.")
                                     : _("Every reduct is explored, and there is no normal form."));

    g_autofree char *limit = mp_limit_sentence(end);
    g_autofree char *stop = g_strdup_printf(
        end == MP_END_TERM_LIMIT
            ? g_dngettext(GETTEXT_PACKAGE, "Stopped at the limit of %'u term.",
                          "Stopped at the limit of %'u terms.", terms)
            : g_dngettext(GETTEXT_PACKAGE, "Stopped at %'u term.", "Stopped at %'u terms.", terms),
        terms);
    g_autofree char *why = g_strjoin(" ", stop, limit, NULL);
    const char *found = normal_forms > 1 ? _("Several normal forms are among them.")
                                         : _("The normal form is among them.");
    return g_strjoin(" ", why, normal_forms ? found : NULL, NULL);
}

const char *mp_rules_sentence(MpRules rules)
{
    static const char *const sentences[] = {
        [MP_RULES_SPLIT_ANY] = N_(
            "This is not PPC. Under the broken rule split-any, a pattern splits any application, "
            "even a redex."),
        [MP_RULES_NEVER_WAIT] = N_(
            "This is not PPC. Under the broken rule never-wait, a match that should wait fails."),
        [MP_RULES_NON_LINEAR] =
            N_("This is not PPC. Under the broken rule non-linear, a symbol may be bound twice, to "
               "equal terms."),
    };

    return rules ? _(sentences[rules]) : NULL;
}

const char *mp_other_ends_sentence(MpRules rules)
{
    return rules ? _("This is not PPC, so another order may end elsewhere.") : NULL;
}

const char *mp_no_calls_sentence(void)
{
    return _("Calls rely on the real rules, so under a broken one there are only steps.");
}

const char *mp_no_tiling_sentence(void)
{
    return _("Under a broken rule a tile need not close, so there is no tiling.");
}

char *mp_tiling_refusal(guint left, guint right)
{
    if ((guint64)MAX(left, 1) * MAX(right, 1) > MP_MOST_TILES)
        return g_strdup_printf(_("Traces of %'u and %'u steps would pass the limit of %'d tiles."),
                               left, right, MP_MOST_TILES);
    return g_strdup_printf(_("The tiling would pass the limit of %'d redexes on a side, or that on "
                             "the size of its terms."),
                           MP_MOST_ON_A_SIDE);
}

const char *mp_creation_sentence(MpCreation creation)
{
    static const char *const sentences[] = {
        [MP_CREATED_AT_HEAD] =
            N_("New: the last step substituted an abstraction for the variable at its head."),
        [MP_CREATED_BY_MEETING] =
            N_("New: the result of the last step is an abstraction, and meets this argument."),
        [MP_CREATED_BY_DECIDING] = N_("New: this match was waiting, and the last step decided it."),
    };

    return creation ? _(sentences[creation]) : NULL;
}

char *mp_graph_totals(guint32 terms, guint32 edges)
{
    g_autofree char *first =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u term", "%'u terms", terms), terms);
    g_autofree char *second =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%'u edge", "%'u edges", edges), edges);

    return g_strdup_printf("%s · %s", first, second);
}

char *mp_position_text(const MpTerm *term, MpPlace at)
{
    enum { END_DIGITS = 20 };
    g_autofree char *position = mp_place_to_position(term, at);
    gsize length = strlen(position);

    if (length <= 2 * END_DIGITS + 1)
        return g_steal_pointer(&position);
    return g_strdup_printf("%.*s…%s", END_DIGITS, position, position + length - END_DIGITS);
}
