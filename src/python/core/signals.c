#include <Python.h>

#include "signals.h"

#include <time.h>

#include "errors.h"

/* Taking the GIL from a busy thread costs 5 ms, and reading the clock as much as a few values. */
static const double SECONDS_BETWEEN_CHECKS = 0.1;
enum { VALUES_BETWEEN_CLOCKS = 256 };

/* PyErr_Occurred would need the GIL. */
static bool has_exception(const PyThreadState *thread)
{
#if PY_VERSION_HEX >= 0x030C0000
    return thread && thread->current_exception;
#else
    return thread && thread->curexc_type;
#endif
}

static bool check_is_due(size_t values)
{
    static _Thread_local size_t values_since_clock;
    static _Thread_local double last_check;
    struct timespec clock;
    if ((values_since_clock += values) < VALUES_BETWEEN_CLOCKS)
        return false;
    values_since_clock = 0;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    const double now = (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
    if (now - last_check < SECONDS_BETWEEN_CHECKS)
        return false;
    last_check = now;
    return true;
}

static _Thread_local bool are_postponed;

void postpone_signals(bool postponed) { are_postponed = postponed; }

bool is_interrupted(size_t values)
{
    if (are_postponed)
        return false;
    if (has_exception(PyGILState_GetThisThreadState()))
        return true;
    if (!check_is_due(values))
        return false;
    const int flags = raised_flags(); /* which a handler that computes would change */
    const PyGILState_STATE state = PyGILState_Ensure();
    const bool has_raised = PyErr_CheckSignals() < 0;
    PyGILState_Release(state);
    set_flags(flags);
    return has_raised;
}
