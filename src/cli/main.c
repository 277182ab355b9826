#include "base/installation.h"
#include "base/thread.h"
#include "cli/cli.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

#include <stdio.h>

enum { PROGRESS_INTERVAL_US = 200000 };

static const MpCliCommand *const commands[] = {
    &mp_show_command,  &mp_step_command,  &mp_reduce_command, &mp_graph_command,  &mp_join_command,
    &mp_equal_command, &mp_check_command, &mp_mark_command,   &mp_export_command,
};

typedef struct {
    MpCli *cli;
    const MpCliCommand *command;
    MpExit status;
    GAsyncQueue *finished;
} Invocation;

static void print_usage(void)
{
    mp_cli_print("%s\n\n", _("Usage: matchpoint-cli COMMAND [OPTION…]"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        mp_cli_print("  %-7s %s\n", commands[i]->name, _(commands[i]->summary));
    mp_cli_print("\n%s\n",
                 _("INPUT is a .ppc or .ppctrace file, - for standard input, or -e TEXT.\n"
                   "For the options of a command: matchpoint-cli COMMAND --help"));
}

static gpointer run_command(gpointer data)
{
    Invocation *invocation = data;
    g_autoptr(GAsyncQueue) finished = g_async_queue_ref(invocation->finished);

    invocation->status = invocation->command->run(invocation->cli);
    g_async_queue_push(finished, invocation);
    return NULL;
}

/* The command needs a deep stack; meanwhile this thread draws its progress. */
static MpExit invoke(const MpCliCommand *command, int argc, char **argv)
{
    g_auto(MpCli) cli = {.operands = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    Invocation invocation = {&cli, command, MP_EXIT_DONE, finished};

    if (!mp_cli_parse(&cli, command, argc, argv))
        return MP_EXIT_BAD_INPUT;
    if (!mp_thread_start(run_command, &invocation))
        mp_thread_call(run_command, &invocation);
    while (!g_async_queue_timeout_pop(finished, PROGRESS_INTERVAL_US))
        mp_cli_draw_progress(&cli);
    return invocation.status;
}

static MpExit dispatch(int argc, char **argv)
{
    const char *name = argc > 1 ? argv[1] : NULL;

    if (!name)
        return mp_cli_fail(_("a command is missing; see matchpoint-cli --help"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(name, commands[i]->name))
            return invoke(commands[i], argc - 1, argv + 1);

    if (g_str_equal(name, "--version"))
        mp_cli_print("matchpoint-cli %s\n", MP_VERSION);
    else if (g_str_equal(name, "--help") || g_str_equal(name, "-h") || g_str_equal(name, "help"))
        print_usage();
    else
        return mp_cli_fail(_("there is no command “%s”; see matchpoint-cli --help"), name);
    return MP_EXIT_DONE;
}

/* Output is UTF-8 in any locale; GLib's own handlers would turn λ into a question mark. */
static void print_out(const char *text)
{
    (void)fputs(text, stdout);
}

static void print_error(const char *text)
{
    (void)fputs(text, stderr);
}

int main(int argc, char **argv)
{
    mp_init_process(argv[0]);

    g_set_print_handler(print_out);
    g_set_printerr_handler(print_error);

    MpExit status = dispatch(argc, argv);
    if (fflush(stdout) != 0 || ferror(stdout))
        status = mp_cli_fail(_("cannot write the output: %s"), g_strerror(errno ? errno : EIO));
    return (int)status;
}
