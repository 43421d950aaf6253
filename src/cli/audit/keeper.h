/* The two processes behind a caller. The keeper loads the library and never calls it. It forks a
   runner, which makes the calls, and forks another when that one has died. So each runner starts
   from a library that is as good as new.

   They share an exchange with the command, and a socket. The command sends a byte to start a task,
   and gets one of the replies. What the function prints goes to a pipe. */
#ifndef CLI_KEEPER_H
#define CLI_KEEPER_H

#include <stdatomic.h>
#include <sys/types.h>

#include "cli/audit/subject.h"
#include "cli/scoring/faults.h"

enum { MOST_CALLS = 1024, MOST_FLOATS = 16384, RACERS = 4, PROBLEM_SIZE = 1024 };
enum reply { LOADED = 'L', NOT_LOADED = 'N', FINISHED = 'F', RUNNER_DIED = 'D', NO_RUNNER = 'X' };

struct exchange {
    enum { CALL_POINTS, CALL_FLOATS, RACE } task;
    size_t count;
    double race_seconds; /* a race is over points whose results are known */
    atomic_size_t next; /* the point that is being called, or that differed in a race; else count */
    atomic_size_t racing[RACERS]; /* each thread's point, or count once it has stopped */
    atomic_uint pulse;            /* changes with each call */
    atomic_int runner;            /* its process id, or 0 */
    int status;                 /* of the runner that died, as from wait(); for NO_RUNNER, errno */
    bool differs_alone;         /* without any other thread */
    char problem[PROBLEM_SIZE]; /* why the function was not loaded */
    struct point points[MOST_CALLS];
    bool has_printed[MOST_CALLS];
    char printed[MOST_CALLS][NOTE_SIZE];
    float order, floats[MOST_FLOATS]; /* arguments, and then results */
};

/* Runs in a new process, until the command closes its end of the socket. */
_Noreturn void keeper_run(const struct subject *subject, struct exchange *exchange, int socket,
                          const int output[2]);

/* Empties the pipe, and keeps the start of its text as one line of ASCII. Returns whether there was
   any. */
bool take_output(int pipe, char text[NOTE_SIZE]);

#endif
