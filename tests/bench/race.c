#include <math.h>
#include <time.h>

#include "bench.h"

double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

void race(contestant *field, size_t count, double seconds)
{
    for (size_t i = 0; i < count; i++)
        field[i].time = NAN;
    const double end = now() + seconds;
    for (int round = 0; round < 3 || now() < end; round++)
        for (contestant *c = field; c < field + count; c++) {
            if (!c->run)
                continue;
            const double start = now();
            c->run(c->points);
            c->time = fmin(c->time, (now() - start) / (double)c->points->n);
        }
}

void run_eval(const batch *points)
{
    for (size_t i = 0; i < points->n; i++)
        cyl_eval(points->kind, points->flags, points->nu[i], points->z[i], &points->out[i]);
}

void run_array(const batch *points)
{
    cyl_array(points->kind, points->flags, points->n, points->nu, 1, points->z, points->out, NULL);
}
