#include "cli/terms.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { MOST_LISTED = 100 };

typedef struct {
    const MpCli *cli;
    MpJsonWriter *json; /* NULL for text */
    GString *position;
    guint32 listed, redexes;
} Listing;

static void print_match(Listing *listing, const MpTerm *match)
{
    const char *position = listing->position->len ? listing->position->str : "root";

    listing->redexes += mp_term_is_redex(match);
    listing->listed++;
    if (listing->json) {
        mp_json_begin_object(listing->json, NULL);
        mp_json_add_text(listing->json, "at", position);
        mp_json_add_text(listing->json, "result", mp_verdict_name(match->verdict));
        mp_json_end_object(listing->json);
    } else if (listing->listed <= MOST_LISTED) {
        if (match->verdict == MP_WAIT)
            mp_cli_print(_("The match at %s waits."), position);
        else
            mp_cli_print(_("Redex %u, at %s, %s."), listing->redexes, position,
                         mp_verdict_word(match->verdict));
        mp_cli_print("\n");
    }
}

static void print_matches(Listing *listing, const MpTerm *term)
{
    if (term->verdict != MP_NO_MATCH)
        print_match(listing, term);
    for (MpSide side = MP_FIRST; !mp_term_is_index(term) && side <= MP_SECOND; side++) {
        g_string_append_c(listing->position, side == MP_FIRST ? '1' : '2');
        print_matches(listing, term->child[side]);
        g_string_truncate(listing->position, listing->position->len - 1);
    }
}

static void show_json(Listing *listing, MpCliSubject subject)
{
    const MpEnumeration *free = subject.loaded->free;
    MpJsonWriter *json = mp_cli_begin_json();

    listing->json = json;
    mp_json_add_term(json, "term", subject.loaded, subject.term);
    mp_json_begin_list(json, "free");
    for (guint32 number = 1; number <= mp_enumeration_length(free); number++)
        mp_json_add_text(json, NULL, mp_enumeration_name(free, number));
    mp_json_end_list(json);
    mp_json_begin_list(json, "matches");
    print_matches(listing, subject.term);
    mp_json_end_list(json);
    mp_json_end_object(json);
}

static void show_text(Listing *listing, MpCliSubject subject)
{
    g_autoptr(MpOutline) outline =
        listing->cli->classic ? mp_outline_new(subject.loaded, subject.term, NULL) : NULL;
    g_autofree char *legend =
        mp_index_legend(subject.loaded, NULL, MOST_LISTED, outline && outline->pure_lambda);

    mp_cli_print_term(listing->cli, subject.loaded, subject.term, 0);
    if (*legend) {
        mp_cli_print(_("Free indices: %s"), legend);
        mp_cli_print("\n");
    }
    print_matches(listing, subject.term);
    if (listing->listed > MOST_LISTED)
        mp_cli_print(_("There are %'u matches in all; --json lists every one.\n"), listing->listed);
    if (!subject.term->redexes)
        mp_cli_print("%s\n", _("Normal form"));
}

static MpExit show(MpCli *cli, MpCliSubject subject, gpointer data G_GNUC_UNUSED)
{
    g_autoptr(GString) position = g_string_new(NULL);
    Listing listing = {.cli = cli, .position = position};

    (cli->json ? show_json : show_text)(&listing, subject);
    return MP_EXIT_DONE;
}

static MpExit run(MpCli *cli)
{
    return mp_cli_each_term(cli, 0, show, NULL);
}

const MpCliCommand mp_show_command = {
    "show", N_("INPUT"), N_("Show a term in both calculi, with its matches"), NULL, true, run};
