#include "broadcast.h"

#include <stdbool.h>

/* Only axes of two points or more are kept, so no array in memory has as many. */
enum { MOST_AXES = 64 };

/* A run of this many points fills the library's vectors. */
enum { LONG_RUN = 512 };

typedef struct {
    npy_intp length, steps[MOST_ARRAYS];
} axis;

static int64_t size_of(int64_t type)
{
    switch (type) {
    case NPY_FLOAT: return sizeof(float);
    case NPY_CFLOAT: return 2 * sizeof(float);
    case NPY_CDOUBLE: return 2 * sizeof(double);
    case NPY_LONG: return sizeof(long);
    default: return sizeof(double);
    }
}

/* The step along the axis that has `later` axes after it. */
static npy_intp step_of(const array *a, int64_t later)
{
    const int64_t own = a->rank - 1 - later;
    if (own < 0 || a->shape[own] == 1)
        return 0;
    if (a->strides)
        return a->strides[own];
    npy_intp step = size_of(a->type);
    for (int64_t i = own + 1; i < a->rank; i++)
        step *= a->shape[i];
    return step;
}

static bool continues(const axis *outer, const axis *inner, int count)
{
    for (int k = 0; k < count; k++)
        if (outer->steps[k] != inner->steps[k] * inner->length)
            return false;
    return true;
}

/* Lists the axes from the last to the first, joining those that make one run. Returns how many
   there are, or 0 if there are no points. */
static int find_axes(const array *arrays, int count, axis *axes)
{
    const array *whole = &arrays[count - 1];
    for (int64_t i = 0; i < whole->rank; i++)
        if (whole->shape[i] == 0)
            return 0;
    int found = 0;
    axes[0] = (axis){.length = 1};
    for (int64_t later = 0; later < whole->rank; later++) {
        axis next = {.length = whole->shape[whole->rank - 1 - later]};
        if (next.length == 1)
            continue;
        for (int k = 0; k < count; k++)
            next.steps[k] = step_of(&arrays[k], later);
        if (found && continues(&next, &axes[found - 1], count))
            axes[found - 1].length *= next.length;
        else
            axes[found++] = next;
    }
    return found ? found : 1;
}

static void put_a_long_axis_first(axis *axes, int count)
{
    for (int i = 1; i < count && axes[0].length < LONG_RUN; i++)
        if (axes[i].length > axes[0].length) {
            const axis shorter = axes[0];
            axes[0] = axes[i];
            axes[i] = shorter;
        }
}

void broadcast(inner_loop *loop, void *data, const array *arrays, int count)
{
    axis axes[MOST_AXES];
    const int rank = find_axes(arrays, count, axes);
    if (!rank)
        return;
    put_a_long_axis_first(axes, rank);

    npy_intp runs = 1;
    for (int i = 1; i < rank; i++)
        runs *= axes[i].length;
    for (npy_intp run = 0; run < runs; run++) {
        char *args[MOST_ARRAYS];
        for (int k = 0; k < count; k++)
            args[k] = arrays[k].data;
        npy_intp rest = run;
        for (int i = 1; i < rank; rest /= axes[i++].length)
            for (int k = 0; k < count; k++)
                args[k] += rest % axes[i].length * axes[i].steps[k];
        loop(args, &axes[0].length, axes[0].steps, data);
    }
}
