#include "cli/invoke.h"

#include "base/installation.h"
#include "base/thread.h"
#include "system/system.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>

enum { PROGRESS_INTERVAL_US = 200000 };

typedef struct {
    MpCli *cli;
    const MpCliCommand *command;
    MpExit status;
    GAsyncQueue *finished;
} Invocation;

static gpointer run_command(gpointer data)
{
    Invocation *invocation = data;
    g_autoptr(GAsyncQueue) finished = g_async_queue_ref(invocation->finished);

    invocation->status = invocation->command->run(invocation->cli);
    g_async_queue_push(finished, invocation);
    return NULL;
}

/* The command needs a deep stack; meanwhile this thread draws its progress. */
MpExit mp_cli_invoke(const MpCliCommand *command, char **argv)
{
    g_auto(MpCli) cli = {.operands = g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(GAsyncQueue) finished = g_async_queue_new();
    Invocation invocation = {&cli, command, MP_EXIT_DONE, finished};

    if (!mp_cli_parse(&cli, command, argv))
        return MP_EXIT_BAD_INPUT;
    if (!mp_thread_start(run_command, &invocation))
        mp_thread_call(run_command, &invocation);
    while (!g_async_queue_timeout_pop(finished, PROGRESS_INTERVAL_US))
        mp_cli_draw_progress(&cli);
    return invocation.status;
}

/* Output is UTF-8 in any locale; GLib's own handlers would turn λ into a question mark. */
static void print_out(const char *text)
{
    mp_system_print(stdout, text, strlen(text));
}

static void print_error(const char *text)
{
    mp_system_print(stderr, text, strlen(text));
}

static void begin_output(void)
{
    g_set_print_handler(print_out);
    g_set_printerr_handler(print_error);
}

static int end_output(MpExit status)
{
    if (fflush(stdout) != 0 || ferror(stdout))
        status = mp_cli_fail(_("cannot write the output: %s"), g_strerror(errno ? errno : EIO));
    return (int)status;
}

int mp_cli_main(MpExit (*work)(char **argv), char **argv)
{
    begin_output();
    return end_output(work(argv));
}

int mp_cli_helper_main(const MpCliCommand *command, int argc, char **argv)
{
    if (argc < 2)
        return MP_EXIT_BAD_INPUT;
    argv = mp_system_arguments(argv);
    mp_init_helper(argv[0]);
    begin_output();
    return end_output(mp_cli_invoke(command, argv + 1));
}
