/* Processes and threads, as far as Linux and macOS agree on them. */
#include "system/posix.h"

#include <errno.h>
#include <fcntl.h>
#include <libintl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void mp_system_prepare_process(void)
{
    /* A write past `ulimit -f` then fails, and does not kill. */
    (void)signal(SIGXFSZ, SIG_IGN);
    mp_posix_tune_allocator();
}

char **mp_system_arguments(char **argv)
{
    return argv;
}

void mp_system_expand_wildcards(const char *argument, GPtrArray *paths)
{
    g_ptr_array_add(paths, g_strdup(argument));
}

void mp_system_bind_translations(const char *domain, const char *folder)
{
    bindtextdomain(domain, folder);
}

void mp_system_print(FILE *stream, const char *text, gsize length)
{
    (void)fwrite(text, 1, length, stream);
}

bool mp_system_has_terminal(void)
{
    return isatty(STDERR_FILENO);
}

/* GLib cannot size a stack. macOS wants whole pages. */
bool mp_system_run_thread(gsize stack_bytes, GThreadFunc work, gpointer data, bool waits)
{
    gsize page = (gsize)sysconf(_SC_PAGESIZE);
    pthread_attr_t attributes;
    pthread_t thread;

    pthread_attr_init(&attributes);
    bool started =
        pthread_attr_setstacksize(&attributes, (stack_bytes + page - 1) / page * page) == 0 &&
        pthread_create(&thread, &attributes, work, data) == 0;
    pthread_attr_destroy(&attributes);

    if (started && waits)
        pthread_join(thread, NULL);
    else if (started)
        pthread_detach(thread);
    return started;
}

static gsize limit_on(int resource)
{
    struct rlimit limit;

    return getrlimit(resource, &limit) == 0 ? (gsize)MIN(limit.rlim_cur, G_MAXSIZE) : G_MAXSIZE;
}

gsize mp_system_main_stack(void)
{
    return limit_on(RLIMIT_STACK);
}

gsize mp_system_address_space(void)
{
    return MIN(limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA));
}

void mp_system_unmap_pages(gpointer pages, gsize bytes)
{
    munmap(pages, bytes);
}

const char *mp_system_program_ending(void)
{
    return "";
}

void mp_system_hand_over(const char *helper, char **argv)
{
    execv(helper, argv);
}

/* Writes as much of `*unsent` as the pipe takes. False when there is no more to send. */
static bool send_some(int pipe, const char **unsent)
{
    gssize sent = write(pipe, *unsent, strlen(*unsent));

    if (sent < 0)
        return errno == EINTR || errno == EAGAIN;
    *unsent += sent;
    return **unsent != '\0';
}

/* False at the end of the answer. */
static bool receive_some(int pipe, GString *answer)
{
    char block[16384];
    gssize received = read(pipe, block, sizeof block);

    if (received < 0)
        return errno == EINTR;
    g_string_append_len(answer, block, received);
    return received > 0;
}

char *mp_system_ask_helper(const char *helper, const char *request, bool (*gives_up)(gpointer data),
                           gpointer data)
{
    enum { POLL_MS = 10 };
    /* Leaving descriptors open lets GLib spawn without a fork, which would stall a large process.
     */
    GSpawnFlags flags = G_SPAWN_LEAVE_DESCRIPTORS_OPEN | G_SPAWN_CLOEXEC_PIPES |
                        G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDERR_TO_DEV_NULL;
    struct pollfd pipes[] = {{.events = POLLOUT}, {.events = POLLIN}};
    struct pollfd *to_helper = &pipes[0];
    struct pollfd *from_helper = &pipes[1];
    GPid process = 0;

    (void)signal(SIGPIPE, SIG_IGN);
    if (!g_spawn_async_with_pipes(NULL, (char *[]){(char *)helper, NULL}, NULL, flags, NULL, NULL,
                                  &process, &to_helper->fd, &from_helper->fd, NULL, NULL))
        return NULL;

    GString *answer = g_string_new(NULL);
    fcntl(to_helper->fd, F_SETFL, O_NONBLOCK);
    while (!gives_up(data)) {
        if (poll(pipes, G_N_ELEMENTS(pipes), POLL_MS) <= 0)
            continue;
        if (to_helper->revents && !send_some(to_helper->fd, &request))
            close(g_steal_fd(&to_helper->fd));
        if (from_helper->revents && !receive_some(from_helper->fd, answer))
            break;
    }
    if (to_helper->fd >= 0)
        close(to_helper->fd);
    close(from_helper->fd);
    kill(process, SIGKILL);
    while (waitpid(process, NULL, 0) < 0 && errno == EINTR)
        continue;
    return g_string_free(answer, false);
}

void mp_system_prepare_helper(guint orphan_seconds)
{
    alarm(orphan_seconds);
}
