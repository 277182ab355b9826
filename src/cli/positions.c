#include "cli/positions.h"

#include "core/engine/zipper.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

MpPlace mp_cli_redex_at(const MpLoadedTerm *loaded, const MpTerm *term, const char *position)
{
    MpPlace at = mp_place_from_position(term, position);

    if (at == MP_NONE) {
        mp_cli_fail(_("the term has no position “%s”; a position is root or a string of 1 "
                      "and 2, and `show` lists the redexes"),
                    position);
    } else if (mp_term_is_redex(mp_term_at(term, at))) {
        return at;
    } else if (mp_term_at(term, at)->verdict != MP_WAIT) {
        mp_cli_fail(_("there is no redex at position %s; `show` lists the redexes"), position);
    } else {
        g_autoptr(MpExplanation) explanation = mp_explain(loaded, term, at);
        g_autofree char *why = explanation ? mp_wait_sentence(explanation) : g_strdup("");

        mp_cli_fail(_("The match at position %s waits: %s"), position, why);
    }
    return MP_NONE;
}

static MpExit read_trace(MpCliSubject subject, const GPtrArray *positions, GArray *places)
{
    g_autoptr(MpTerm) term = mp_term_ref(subject.term);

    for (guint i = 0; i < positions->len; i++) {
        MpPlace at = mp_cli_redex_at(subject.loaded, term, positions->pdata[i]);
        MpEnd end = MP_GOES_ON;

        if (at == MP_NONE)
            return MP_EXIT_BAD_INPUT;
        mp_places_add(places, at);
        mp_term_replace(&term, mp_step(term, at, &end));
        if (!term) {
            g_autofree char *limit = mp_limit_sentence(end);

            mp_cli_fail("%s", limit);
            return MP_EXIT_STOPPED;
        }
    }
    return MP_EXIT_DONE;
}

MpTiling *mp_cli_tile(MpCli *cli, MpCliSubject subject, MpExit *status)
{
    g_autoptr(GArray) left = mp_places_new();
    g_autoptr(GArray) right = mp_places_new();

    if (subject.loaded->rules)
        *status = mp_cli_fail("%s", mp_no_tiling_sentence());
    else if (!cli->positions[MP_LIST_LEFT]->len && !cli->positions[MP_LIST_RIGHT]->len)
        *status = mp_cli_fail(_("give the two traces with --left POSITION… and --right POSITION…"));
    else
        *status = read_trace(subject, cli->positions[MP_LIST_LEFT], left);
    if (!*status)
        *status = read_trace(subject, cli->positions[MP_LIST_RIGHT], right);

    MpTiling *tiling = *status ? NULL : mp_tiling_new(subject.term, left, right, &cli->watch);
    if (!*status && !tiling) {
        g_autofree char *refusal = mp_tiling_refusal(left->len, right->len);

        mp_cli_fail("%s", refusal);
        *status = MP_EXIT_STOPPED;
    }
    return tiling;
}
