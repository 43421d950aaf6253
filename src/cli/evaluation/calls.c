#include "cli/evaluation/calls.h"

#include <stdlib.h>

#include "cli/fail.h"

/* The body of evaluate_points(), for a real and a complex type and the suffix of their functions.
 */
#define EVALUATE(real, cplx, suffix)                                                               \
    typedef real part_type;                                                                        \
    union pair {                                                                                   \
        cplx whole;                                                                                \
        part_type part[2];                                                                         \
    } *z = allocate(2 * n, sizeof *z), *nu = z + n;                                                \
    cyl_status *status = allocate(n, sizeof *status);                                              \
    for (size_t i = 0; i < n; i++) {                                                               \
        const widest *at = points[i].at;                                                           \
        nu[i] = (union pair){.part = {(part_type)at[NU], (part_type)at[NU_IM]}};                   \
        z[i] = (union pair){.part = {(part_type)at[X], (part_type)at[Y]}};                         \
    }                                                                                              \
    if (is_sequence)                                                                               \
        cyl_sequence##suffix(f.kind, f.flags, nu->part[0], z->whole, n, &z->whole, status);        \
    else                                                                                           \
        cyl_array_complex_order##suffix(f.kind, f.flags, n, &nu->whole, 1, &z->whole, &z->whole,   \
                                        status);                                                   \
    for (size_t i = 0; i < n; i++) {                                                               \
        points[i].at[RE] = z[i].part[0];                                                           \
        points[i].at[IM] = z[i].part[1];                                                           \
        points[i].status = status[i];                                                              \
    }                                                                                              \
    free(z);                                                                                       \
    free(status)

static void evaluate_double(struct function f, struct point *points, size_t n, bool is_sequence)
{
    EVALUATE(double, cyl_complex, );
}

#if CYL_HAVE_QUAD
static void evaluate_quad(struct function f, struct point *points, size_t n, bool is_sequence)
{
    EVALUATE(cyl_quad, cyl_complexq, q);
}
#endif

void evaluate_points(struct function f, const struct format *format, struct point *points, size_t n,
                     bool is_sequence)
{
    switch (format->type) {
#if CYL_HAVE_QUAD
    case QUAD_TYPE: evaluate_quad(f, points, n, is_sequence); break;
#endif
    default: evaluate_double(f, points, n, is_sequence);
    }
}

#define EVALUATE_REAL(real, suffix)                                                                \
    typedef real number;                                                                           \
    number *x = allocate(2 * n, sizeof *x), *nu = x + n;                                           \
    cyl_status *status = allocate(n, sizeof *status);                                              \
    size_t stride = 0; /* one order for all has faster paths */                                    \
    for (size_t i = 0; i < n; i++) {                                                               \
        nu[i] = (number)points[i].at[NU];                                                          \
        x[i] = (number)points[i].at[X];                                                            \
        stride |= nu[i] != nu[0];                                                                  \
    }                                                                                              \
    cyl_array_real##suffix(f.kind, f.flags, n, nu, stride, x, x, status);                          \
    for (size_t i = 0; i < n; i++) {                                                               \
        points[i].at[RE] = x[i];                                                                   \
        points[i].at[IM] = 0;                                                                      \
        points[i].status = status[i];                                                              \
    }                                                                                              \
    free(x);                                                                                       \
    free(status)

void evaluate_real_points(struct function f, const struct format *format, struct point *points,
                          size_t n)
{
    switch (format->type) {
#if CYL_HAVE_QUAD
    case QUAD_TYPE: {
        EVALUATE_REAL(cyl_quad, q);
        break;
    }
#endif
    default: {
        EVALUATE_REAL(double, );
    }
    }
}

static cyl_status zeros_double(struct function f, widest nu, size_t first, size_t n, widest *out)
{
    double *zeros = allocate(n, sizeof *zeros);
    const cyl_status status = cyl_zeros(f.kind, f.flags, (double)nu, first, n, zeros);
    for (size_t i = 0; i < n; i++)
        out[i] = zeros[i];
    free(zeros);
    return status;
}

cyl_status find_zeros(struct function f, const struct format *format, widest nu, size_t first,
                      size_t n, widest *out)
{
    switch (format->type) {
#if CYL_HAVE_QUAD
    case QUAD_TYPE: return cyl_zerosq(f.kind, f.flags, nu, first, n, out);
#endif
    default: return zeros_double(f, nu, first, n, out);
    }
}
