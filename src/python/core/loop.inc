/* The body of a loop, in the arithmetic of precision.h. It follows block.inc, fill_block() and
   LONG_BLOCK. */
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

/* The library sorts a block's points by method, so a long one fills more of its vectors. A short
   one has its room on the stack. */
enum { SHORT_BLOCK = 128 };

/* Room for the order, the argument, the value and the status of each point. */
enum { REALS_PER_POINT = 3 * COMPLEX };
typedef struct {
    size_t points;
    real *numbers;
    cyl_status *status;
} room;

typedef struct {
    char *data;
    npy_intp step;
    int type;
} operand;

/* Where the order is no input, `nu` is not used. */
typedef struct {
    operand nu, z, out[MOST_OUTPUTS];
} operands;

static size_t parts_of(int type) { return PyTypeNum_ISCOMPLEX(type) ? COMPLEX : REAL; }

static bool is_single(int type) { return type == NPY_FLOAT || type == NPY_CFLOAT; }

/* Can the library take it as it lies? Quad always copies, which costs little beside its values. */
static bool is_packed(operand a, size_t parts)
{
    return a.type == (parts == REAL ? NPY_DOUBLE : NPY_CDOUBLE) &&
           a.step == (npy_intp)(parts * sizeof(real));
}

static operand from_point(operand a, size_t first)
{
    a.data += (npy_intp)first * a.step;
    return a;
}

/* Do two packed operands of these lengths in reals share any? */
static bool overlap(const char *a, size_t a_length, const char *b, size_t b_length)
{
    return (uintptr_t)a < (uintptr_t)b + b_length * sizeof(real) &&
           (uintptr_t)b < (uintptr_t)a + a_length * sizeof(real);
}

/* A real number that is wanted as a complex one gets the imaginary part +0. */
static void gather(operand from, size_t count, size_t parts, real *to)
{
    for (size_t part = 0; part < parts; part++) {
        if (part == parts_of(from.type))
            for (size_t i = 0; i < count; i++)
                to[i * parts + part] = 0;
        else if (from.type == NPY_LONG)
            for (size_t i = 0; i < count; i++)
                to[i * parts] = (real) * (const long *)from_point(from, i).data;
        else if (is_single(from.type))
            for (size_t i = 0; i < count; i++)
                to[i * parts + part] = ((const float *)from_point(from, i).data)[part];
        else
            for (size_t i = 0; i < count; i++)
                to[i * parts + part] = ((const stored *)from_point(from, i).data)[part];
    }
}

/* The rounding to a narrower type raises its own overflow and underflow. */
static void scatter(const real *from, size_t count, operand to)
{
    const size_t parts = parts_of(to.type);
    for (size_t part = 0; part < parts; part++) {
        if (is_single(to.type))
            for (size_t i = 0; i < count; i++)
                ((float *)from_point(to, i).data)[part] = (float)from[i * parts + part];
        else
            for (size_t i = 0; i < count; i++)
                ((stored *)from_point(to, i).data)[part] = (stored)from[i * parts + part];
    }
}

/* The input where it lies, if it is packed and no output is written over it while it is needed;
   otherwise a copy in `spare`. */
static const real *read_input(operand input, size_t count, size_t parts, const operand *outputs,
                              int output_count, real *spare)
{
    bool in_place = is_packed(input, parts);
    for (int k = 0; in_place && k < output_count; k++) {
        const size_t out_parts = parts_of(outputs[k].type);
        in_place = is_packed(outputs[k], out_parts)
                       ? !overlap(input.data, count * parts, outputs[k].data, count * out_parts)
                       : k == output_count - 1;
    }
    if (in_place)
        return (const real *)input.data;
    gather(input, count, parts, spare);
    return spare;
}

static void run_block(const formula *f, const operands *at, size_t count, room spare)
{
    real *spare_nu = spare.numbers, *spare_z = spare_nu + COMPLEX * spare.points;
    real *spare_out = spare_z + COMPLEX * spare.points;
    const real order = f->order;
    block points = {.count = count,
                    .nu = &order,
                    .nu_parts = REAL,
                    .out_parts = parts_of(at->out[0].type),
                    .status = spare.status};
    if (f->inputs == 2) {
        points.nu_parts = parts_of(at->nu.type);
        points.nu_stride = at->nu.step != 0;
        points.nu = read_input(at->nu, points.nu_stride ? count : 1, points.nu_parts, at->out,
                               f->outputs, spare_nu);
    }
    const size_t z_parts = f->functions[0].plan ? REAL : points.out_parts;
    points.z = read_input(at->z, count, z_parts, at->out, f->outputs, spare_z);
    for (int k = 0; k < f->outputs; k++) {
        const bool in_place = is_packed(at->out[k], points.out_parts);
        points.out = in_place ? (real *)at->out[k].data : spare_out;
        const int earlier = raised_flags();
        set_flags(earlier | fill_block(&f->functions[k], &points));
        if (!in_place)
            scatter(spare_out, count, at->out[k]);
    }
}

static operands operands_from(const typed_formula *loop, char *const *args, const npy_intp *steps,
                              size_t first)
{
    const int z = loop->formula->inputs - 1;
    operands at = {.nu = from_point((operand){args[0], steps[0], loop->types[0]}, first),
                   .z = from_point((operand){args[z], steps[z], loop->types[z]}, first)};
    for (int k = 0, j = z + 1; k < loop->formula->outputs; k++, j++)
        at.out[k] = from_point((operand){args[j], steps[j], loop->types[j]}, first);
    return at;
}

/* In ufunc.reduce and ufunc.accumulate each result is the next point's first input. NumPy hands
   over no other overlap that matters, once a block is read before it is written. */
static bool feeds_back(const formula *f, char *const *args, const npy_intp *steps)
{
    return steps[0] == steps[f->inputs] &&
           (uintptr_t)args[0] + (uintptr_t)steps[0] == (uintptr_t)args[f->inputs];
}

void TYPED(run_loop)(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data)
{
    const typed_formula *loop = data;
    const formula *f = loop->formula;
    const size_t total = (size_t)dimensions[0];

    real numbers[REALS_PER_POINT * SHORT_BLOCK];
    cyl_status status[SHORT_BLOCK];
    room spare = {feeds_back(f, args, steps) ? 1 : SHORT_BLOCK, numbers, status};
    real *heap = NULL;
    if (spare.points == SHORT_BLOCK && total > SHORT_BLOCK) {
        const size_t points = total < LONG_BLOCK ? total : LONG_BLOCK;
        heap = malloc(points * (REALS_PER_POINT * sizeof(real) + sizeof(cyl_status)));
        if (heap)
            spare = (room){points, heap, (cyl_status *)(heap + REALS_PER_POINT * points)};
    }

    for (size_t done = 0; done < total; done += spare.points) {
        const size_t count = total - done < spare.points ? total - done : spare.points;
        if (is_interrupted(count))
            break;
        const operands at = operands_from(loop, args, steps, done);
        run_block(f, &at, count, spare);
    }
    free(heap);
    /* NumPy would warn of these, with the exception pending. */
    if (is_interrupted(0))
        set_flags(0);
}
