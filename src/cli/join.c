#include "cli/positions.h"

#include <glib/gi18n-lib.h>

static void print_grid(const MpLoadedTerm *loaded, const MpTiling *tiling)
{
    MpJsonWriter *json = mp_cli_begin_json();

    mp_json_begin_list(json, "grid");
    for (guint32 row = 0; row < tiling->rows; row++) {
        mp_json_begin_list(json, NULL);
        for (guint32 column = 0; column < tiling->columns; column++)
            mp_json_add_term(json, NULL, loaded, mp_tiling_corner(tiling, row, column)->term);
        mp_json_end_list(json);
    }
    mp_json_end_list(json);
    mp_json_end_object(json);
}

static MpExit join(MpCli *cli, MpCliSubject subject, gpointer data G_GNUC_UNUSED)
{
    MpExit status = MP_EXIT_DONE;
    g_autoptr(MpTiling) tiling = mp_cli_tile(cli, subject, &status);

    if (tiling && cli->json) {
        print_grid(subject.loaded, tiling);
    } else if (tiling) {
        mp_cli_print_term(cli, subject.loaded,
                          mp_tiling_corner(tiling, tiling->rows - 1, tiling->columns - 1)->term, 0);
        mp_cli_print(_("This is the common reduct. Tiles: %'u by %'u.\n"), tiling->rows - 1,
                     tiling->columns - 1);
    }
    return status;
}

static MpExit run(MpCli *cli)
{
    return mp_cli_each_term(cli, 0, join, NULL);
}

static const GOptionEntry options[] = {MP_SIDE_ENTRIES(mp_cli_add_positions), {0}};

const MpCliCommand mp_join_command = {
    "join", N_("INPUT"), N_("Tile two traces to a common reduct"), options, true, run};
