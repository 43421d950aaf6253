#include "cli/audit/keeper.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <fenv.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "threads/pool.h"

#ifdef __linux__
#include <sys/prctl.h>
#endif

struct keeper {
    const struct subject *subject;
    any_function *function;
    struct exchange *exchange;
    int socket, output;
    atomic_bool stops_racing;
};

bool take_output(int pipe, char text[NOTE_SIZE])
{
    enum { MOST_READS = 1024 }; /* in case something goes on writing */
    char bytes[4096];
    size_t length = 0;
    int reads = 0;
    for (ssize_t count; reads < MOST_READS && (count = read(pipe, bytes, sizeof bytes)) > 0;
         reads++) {
        for (ssize_t i = 0; i < count && length < NOTE_SIZE - 1; i++) {
            const unsigned char c = (unsigned char)bytes[i];
            if (c > ' ')
                text[length++] = c <= '~' ? (char)c : '?';
            else if (length > 0 && text[length - 1] != ' ')
                text[length++] = ' ';
        }
    }
    text[length - (length > 0 && text[length - 1] == ' ')] = '\0';
    return reads > 0;
}

static void reply(const struct keeper *k, char byte)
{
    if (write(k->socket, &byte, 1) != 1)
        _exit(0);
}

static bool await_task(const struct keeper *k)
{
    char byte = 0;
    ssize_t count = 0;
    while ((count = read(k->socket, &byte, 1)) < 0 && errno == EINTR) {
    }
    return count == 1;
}

/* ---- The runner ---- */

/* The pipe raises SIGIO when it is written to, which spares a system call after each point. */
static atomic_bool may_have_printed;
static void on_output(int number) { may_have_printed = number == SIGIO; }

static void call_points(const struct keeper *k)
{
    struct exchange *e = k->exchange;
    const size_t count = e->count;
    for (size_t i = e->next; i < count; i++) {
        subject_call(k->subject, k->function, &e->points[i]);
        if (may_have_printed) {
            may_have_printed = false;
            e->has_printed[i] = take_output(k->output, e->printed[i]);
        }
        atomic_store_explicit(&e->next, i + 1, memory_order_release);
        atomic_store_explicit(&e->pulse, (unsigned)i, memory_order_relaxed);
    }
}

/* Printing ends the runner, so that the next one prints again if it is given those points. */
static void call_floats(const struct keeper *k)
{
    struct exchange *e = k->exchange;
    for (size_t i = 0; i < e->count; i++) {
        e->floats[i] = subject_call_float(k->subject, k->function, e->order, e->floats[i]);
        atomic_store_explicit(&e->pulse, (unsigned)i, memory_order_relaxed);
    }
    if (may_have_printed)
        _exit(0);
}

static bool is_same(widest a, widest b) { return a == b || (is_nan(a) && is_nan(b)); }

static void call_again(struct keeper *k, size_t racer, size_t i)
{
    struct exchange *e = k->exchange;
    struct point again = e->points[i];
    e->racing[racer] = i;
    subject_call(k->subject, k->function, &again);
    e->pulse++;
    if (!is_same(again.at[RE], e->points[i].at[RE]) ||
        !is_same(again.at[IM], e->points[i].at[IM])) {
        e->next = i;
        k->stops_racing = true;
    }
}

struct racer {
    struct keeper *keeper;
    size_t number;
    pthread_t thread;
};

static void *race(void *argument)
{
    const struct racer *racer = argument;
    struct exchange *e = racer->keeper->exchange;
    for (size_t i = racer->number * e->count / RACERS; !racer->keeper->stops_racing; i++)
        call_again(racer->keeper, racer->number, i % e->count);
    e->racing[racer->number] = e->count;
    return NULL;
}

/* The points are called once more in another order, and then from several threads at once. */
static void run_race(struct keeper *k)
{
    struct exchange *e = k->exchange;
    struct racer racers[RACERS];
    size_t started = 0;
    e->differs_alone = true;
    for (size_t i = e->count; i > 0 && !k->stops_racing; i--)
        call_again(k, 0, i - 1);
    if (k->stops_racing)
        return;
    e->differs_alone = false;
    for (; started < RACERS; started++) {
        racers[started] = (struct racer){.keeper = k, .number = started};
        if (!cylx_start_thread(&racers[started].thread, race, &racers[started]))
            break;
    }
    for (int ms = 0; ms < 1000 * e->race_seconds && !k->stops_racing; ms += 5)
        nanosleep(&(struct timespec){.tv_nsec = 5000000}, NULL);
    k->stops_racing = true;
    while (started > 0)
        pthread_join(racers[--started].thread, NULL);
}

static _Noreturn void run_tasks(struct keeper *k)
{
    static const int modes[] = {[TO_NEAREST] = FE_TONEAREST,
                                [UPWARD] = FE_UPWARD,
                                [DOWNWARD] = FE_DOWNWARD,
                                [TOWARD_ZERO] = FE_TOWARDZERO};
    char earlier[NOTE_SIZE];
    take_output(k->output, earlier);
    sigaction(SIGIO, &(struct sigaction){.sa_handler = on_output, .sa_flags = SA_RESTART}, NULL);
    fcntl(k->output, F_SETOWN, getpid());
    fcntl(k->output, F_SETFL, O_NONBLOCK | O_ASYNC);
    fesetround(modes[k->subject->rounding]);
    k->exchange->runner = getpid();
    /* A race may leave the library in any state, so its runner makes no more calls. */
    while (k->exchange->task != RACE) {
        (k->exchange->task == CALL_POINTS ? call_points : call_floats)(k);
        reply(k, FINISHED);
        if (!await_task(k))
            _exit(0);
    }
    run_race(k);
    k->exchange->racing[0] = k->exchange->count;
    _exit(0);
}

/* ---- The keeper ---- */

/* Returns when the runner has died. It is killed if the command ends first. */
static void keep_runner(struct keeper *k)
{
    int lifeline[2];
    const pid_t runner = pipe(lifeline) == 0 ? fork() : -1;
    if (runner < 0) {
        k->exchange->status = errno;
        reply(k, NO_RUNNER);
        _exit(0);
    }
    if (runner == 0)
        run_tasks(k);
    close(lifeline[1]);
    struct pollfd ends[] = {{.fd = lifeline[0], .events = POLLIN}, {.fd = k->socket}};
    while (poll(ends, 2, -1) < 0 && errno == EINTR) {
    }
    k->exchange->runner = 0;
    kill(runner, SIGKILL);
    while (waitpid(runner, &k->exchange->status, 0) < 0 && errno == EINTR) {
    }
    close(lifeline[0]);
    reply(k, RUNNER_DIED);
}

/* A fault ends the process at once, with no handler and no core file. */
static void isolate(const int output[2])
{
    static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGCHLD};
    sigset_t none;
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        signal(signals[i], SIG_DFL);
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
#ifdef __linux__
    prctl(PR_SET_DUMPABLE, 0); /* a system's crash reporter ignores that limit */
#endif
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(output[1], STDOUT_FILENO);
    dup2(output[1], STDERR_FILENO);
    setvbuf(stdout, NULL, _IONBF, 0);
}

static any_function *load(const struct subject *s, char problem[PROBLEM_SIZE])
{
    void *library = dlopen(s->library, RTLD_LAZY);
    if (!library) {
        const bool is_here = !strchr(s->library, '/') && access(s->library, F_OK) == 0;
        snprintf(problem, PROBLEM_SIZE, "cannot load the library: %s%s", dlerror(),
                 is_here ? " (write ./ before the name of a file in this folder)" : "");
        return NULL;
    }
    const union {
        void *address;
        any_function *function;
    } found = {dlsym(library, s->symbol)};
    snprintf(
        problem, PROBLEM_SIZE,
        "%s has no symbol '%s' (nm -D lists them; C++ needs extern \"C\", and Fortran's end in _)",
        s->library, s->symbol);
    return found.function;
}

void keeper_run(const struct subject *subject, struct exchange *exchange, int socket,
                const int output[2])
{
    isolate(output);
    struct keeper k = {subject, load(subject, exchange->problem), exchange, socket, output[0],
                       false};
    reply(&k, k.function ? LOADED : NOT_LOADED);
    while (k.function && await_task(&k))
        keep_runner(&k);
    _exit(0);
}
