#include "cli/audit/caller.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/fail.h"

#ifndef MSG_NOSIGNAL /* as on older macOS */
#define MSG_NOSIGNAL 0
#endif

enum {
    TICKS = 4, /* in a timeout. Counting them, a run that was suspended sees no hang. */
    LOADING_TIMEOUTS = 15,
    HANGS_AWAITED = 2,   /* after which calls get only SHORT_PATIENCE */
    FAULTS_PER_SKIP = 4, /* after a fault, one point is left out for so many in the batch */
    HANG_IN_FAULTS = 128
};
static const double SHORT_PATIENCE = 0.01; /* seconds */

/* Beside the keeper's replies. */
enum { TIMED_OUT = 'T', TOO_LATE = 'Z', KEEPER_DIED = 0 };

struct caller {
    const struct subject *subject;
    struct exchange *exchange;
    pid_t keeper;
    int socket, output;
    int hangs;
    struct caller *earlier;
};

static struct caller *latest; /* of those that are open */

static _Noreturn void cannot_start(int error)
{
    fail("cannot start a process for the function: %s", strerror(error));
}

static int read_reply(const struct caller *c)
{
    char byte = KEEPER_DIED;
    while (read(c->socket, &byte, 1) < 0 && errno == EINTR) {
    }
    return byte;
}

static bool has_reply(const struct caller *c, double seconds)
{
    return poll(&(struct pollfd){.fd = c->socket, .events = POLLIN}, 1, (int)ceil(1000 * seconds)) >
           0;
}

static int await_reply(const struct caller *c, double patience, double deadline)
{
    unsigned pulse = c->exchange->pulse;
    for (int ticks = 0; ticks < TICKS;) {
        if (has_reply(c, patience / TICKS))
            return read_reply(c);
        if (seconds_now() > deadline)
            return TOO_LATE;
        ticks = pulse == c->exchange->pulse ? ticks + 1 : 0;
        pulse = c->exchange->pulse;
    }
    return TIMED_OUT;
}

/* Returns FINISHED; or how the runner ended, which it then has. */
static int run_task(struct caller *c, double patience, double deadline)
{
    if (has_reply(c, 0)) /* the runner died while it was idle */
        read_reply(c);
    c->exchange->pulse = UINT_MAX;
    int reply = send(c->socket, "", 1, MSG_NOSIGNAL) == 1 ? await_reply(c, patience, deadline)
                                                          : KEEPER_DIED;
    for (int last = reply == TIMED_OUT || reply == TOO_LATE ? FINISHED : reply;
         last == FINISHED && reply != FINISHED;) {
        const pid_t runner = c->exchange->runner;
        if (runner > 0)
            kill(runner, SIGKILL);
        if (has_reply(c, SHORT_PATIENCE) && (last = read_reply(c)) != FINISHED &&
            last != RUNNER_DIED)
            reply = last;
    }
    if (reply == NO_RUNNER)
        cannot_start(c->exchange->status);
    if (reply == KEEPER_DIED)
        fail("the process that held %s has been killed", c->subject->library);
    return reply;
}

/* Says how a process ended, and what it printed last. */
static enum fault_kind describe_end(const struct caller *c, bool has_hung, int status,
                                    char note[NOTE_SIZE])
{
    char printed[NOTE_SIZE];
    const int number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    const char *name = number == SIGSEGV   ? "SIGSEGV"
                       : number == SIGBUS  ? "SIGBUS"
                       : number == SIGFPE  ? "SIGFPE"
                       : number == SIGILL  ? "SIGILL"
                       : number == SIGABRT ? "SIGABRT"
                                           : NULL;
    int length = has_hung ? sprintf(note, "no return in %g s", c->subject->timeout)
                 : name   ? sprintf(note, "%s", name)
                 : number ? sprintf(note, "signal %d", number)
                          : sprintf(note, "exit with status %d", WEXITSTATUS(status));
    if (take_output(c->output, printed))
        snprintf(note + length, NOTE_SIZE - (size_t)length, ", after: %.*s",
                 NOTE_SIZE - 10 - length, printed);
    return has_hung ? HANG : number == 0 || number == SIGABRT ? ABORT : CRASH;
}

void caller_await(const struct caller *caller)
{
    char note[NOTE_SIZE];
    int status = 0;
    const double patience = LOADING_TIMEOUTS * fmax(caller->subject->timeout, 1);
    const int reply = await_reply(caller, patience, INFINITY);
    if (reply == LOADED)
        return;
    if (reply == NOT_LOADED)
        fail("%.*s", PROBLEM_SIZE, caller->exchange->problem);
    kill(caller->keeper, SIGKILL);
    waitpid(caller->keeper, &status, 0);
    if (reply == TIMED_OUT)
        fail("%s did not load in %g s", caller->subject->library, patience);
    describe_end(caller, false, status, note);
    fail("%s failed as it was loaded: %s", caller->subject->library, note);
}

struct caller *caller_open(const struct subject *subject)
{
    struct caller *c = allocate(1, sizeof *c);
    int sockets[2], output[2];
    signal(SIGCHLD, SIG_DFL); /* if ignored, waitpid() gets no status */
    c->exchange =
        mmap(NULL, sizeof *c->exchange, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (c->exchange == MAP_FAILED || socketpair(AF_UNIX, SOCK_STREAM, 0, sockets) != 0 ||
        pipe(output) != 0)
        cannot_start(errno);
    for (int end = 0; end < 2; end++) /* what a full pipe cannot take is lost */
        fcntl(output[end], F_SETFL, O_NONBLOCK);
    c->subject = subject;
    c->socket = sockets[0];
    c->output = output[0];
    c->earlier = latest;
    latest = c;
    if ((c->keeper = fork()) < 0)
        cannot_start(errno);
    if (c->keeper == 0) {
        for (const struct caller *other = c; other; other = other->earlier)
            close(other->socket);
        keeper_run(subject, c->exchange, sockets[1], output);
    }
    close(sockets[1]);
    close(output[1]);
    return c;
}

void caller_close(struct caller *caller)
{
    close(caller->socket);
    close(caller->output);
    waitpid(caller->keeper, NULL, 0);
    munmap(caller->exchange, sizeof *caller->exchange);
    latest = caller->earlier;
    free(caller);
}

static void take_result(const struct exchange *e, size_t i, struct point *point,
                        struct outcome *outcome)
{
    point->at[RE] = e->points[i].at[RE];
    point->at[IM] = e->points[i].at[IM];
    outcome->has_returned = true;
    outcome->has_fault = e->has_printed[i];
    outcome->fault = PRINTING;
    if (outcome->has_fault)
        snprintf(outcome->note, NOTE_SIZE, "%.*s", NOTE_SIZE - 1, e->printed[i]);
}

void caller_call(struct caller *caller, struct point *points, struct outcome *outcomes, size_t n,
                 double deadline)
{
    struct exchange *e = caller->exchange;
    memcpy(e->points, points, n * sizeof *points);
    memset(e->has_printed, 0, n * sizeof *e->has_printed);
    for (size_t i = 0; i < n; i++)
        outcomes[i].has_returned = outcomes[i].has_fault = false;

    for (size_t i = 0, faults = 0; i < n && seconds_now() < deadline;
         i += 1 + faults / FAULTS_PER_SKIP) {
        const bool is_patient =
            caller->hangs < HANGS_AWAITED || caller->subject->timeout <= SHORT_PATIENCE;
        e->count = n;
        e->task = CALL_POINTS;
        e->next = i;
        const int reply =
            run_task(caller, is_patient ? caller->subject->timeout : SHORT_PATIENCE, deadline);
        for (const size_t reached = e->next; i < reached && i < n; i++)
            take_result(e, i, &points[i], &outcomes[i]);
        if (i == n || reply == TOO_LATE)
            return;
        outcomes[i].fault = describe_end(caller, reply == TIMED_OUT, e->status, outcomes[i].note);
        outcomes[i].has_fault = reply != TIMED_OUT || is_patient;
        caller->hangs += reply == TIMED_OUT && is_patient;
        faults += reply == TIMED_OUT ? HANG_IN_FAULTS : 1;
    }
}

bool caller_call_floats(struct caller *caller, float nu, const float *x, float *results, size_t n)
{
    struct exchange *e = caller->exchange;
    e->task = CALL_FLOATS;
    e->count = n;
    e->order = nu;
    memcpy(e->floats, x, n * sizeof *x);
    const int reply =
        run_task(caller, fmin(caller->subject->timeout, 10 * SHORT_PATIENCE), INFINITY);
    memcpy(results, e->floats, n * sizeof *x);
    return reply == FINISHED;
}

size_t caller_race(struct caller *caller, const struct point *points, size_t n, double seconds,
                   char note[NOTE_SIZE])
{
    struct exchange *e = caller->exchange;
    char end[NOTE_SIZE];
    memcpy(e->points, points, n * sizeof *points);
    e->count = n;
    e->next = n;
    e->task = RACE;
    e->race_seconds = seconds;
    for (int racer = 0; racer < RACERS; racer++)
        e->racing[racer] = n;
    const int reply = run_task(caller, caller->subject->timeout, INFINITY);
    const char *when = e->differs_alone ? "when called again" : "in several threads at once";
    describe_end(caller, reply == TIMED_OUT, e->status, end);
    if (e->next < n) {
        snprintf(note, NOTE_SIZE, "another result %s", when);
        return e->next;
    }
    snprintf(note, NOTE_SIZE, "%s: %.*s", when, NOTE_SIZE - 32, end);
    for (int racer = 0; racer < RACERS; racer++)
        if (e->racing[racer] < n)
            return e->racing[racer];
    return n;
}
