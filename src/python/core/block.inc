/* One function at a block of contiguous points, in the arithmetic of precision.h. */
#include <stdbool.h>

#include "errors.h"
#include "function.h"
#include "signals.h"

enum { SUMMED_AT_ONCE = 4096 / sizeof(real) };

/* `out` overlaps no input. The parts are REAL or COMPLEX, and z has as many as `out` unless there
   is a plan. */
typedef struct {
    size_t count;
    const real *nu;
    size_t nu_parts, nu_stride; /* the stride is 0 or 1 */
    const real *z;
    real *out;
    size_t out_parts;
    cyl_status *status; /* room to work in */
} block;

static unsigned flags_of(const function *f) { return f->flags | ARITHMETIC_FLAGS; }

static void restore_infinities(const function *f, const block *b)
{
    for (size_t i = 0; i < b->count; i++) {
        if (b->status[i] != CYL_DOMAIN)
            continue;
        cplx value;
        const cyl_status status =
            TYPED(cyl_eval)(f->kind, flags_of(f), b->nu[i * b->nu_stride], b->z[i], &value);
        if (is_real_infinity(value)) {
            b->out[i] = __real__ value;
            b->status[i] = status;
        }
    }
}

static cyl_status call_real(const function *f, const block *b)
{
    const cyl_status worst = TYPED(cyl_array_real)(f->kind, flags_of(f), b->count, b->nu,
                                                   b->nu_stride, b->z, b->out, b->status);
    if (worst >= CYL_DOMAIN && (f->kind == CYL_Y || f->kind == CYL_K))
        restore_infinities(f, b);
    return worst;
}

/* The order is 0. As in SciPy, ber and bei are continued to x < 0 as even functions. */
static cyl_status call_kelvin(const function *f, const block *b)
{
    const size_t parts = b->out_parts;
    cyl_status worst = CYL_OK;
    for (size_t done = 0; done < b->count; done += SUMMED_AT_ONCE) {
        const size_t count = b->count - done < SUMMED_AT_ONCE ? b->count - done : SUMMED_AT_ONCE;
        real x[SUMMED_AT_ONCE];
        cplx values[SUMMED_AT_ONCE];
        const real *z = b->z + done * parts;
        for (size_t i = 0; i < count; i++)
            x[i] = f->kind == CYL_J && z[i * parts] < 0 ? -z[i * parts] : z[i * parts];
        TYPED(cyl_kelvin)(f->kind, f->flags & CYL_DERIVATIVE, count, b->nu, 0, x, values, b->status + done);
        for (size_t i = 0; i < count; i++) {
            const cplx value = (f->flags & CYL_DERIVATIVE) && z[i * parts] < 0 ? -values[i] : values[i];
            real *out = b->out + (done + i) * parts;
            out[parts - 1] = __imag__ value;
            if (f->flags & KELVIN_RE)
                out[0] = __real__ value;
            cyl_status *status = &b->status[done + i];
            /* The infinity may be in the other part. */
            if (parts == REAL && __builtin_isfinite(*out) && *status != CYL_UNDERFLOW)
                *status = CYL_OK;
            worst = *status > worst ? *status : worst;
        }
    }
    return worst;
}

static cyl_status call_library(const function *f, const block *b)
{
    if (f->flags & KELVIN)
        return call_kelvin(f, b);
    if (b->out_parts == REAL)
        return call_real(f, b);
    const cplx *z = (const cplx *)b->z;
    cplx *out = (cplx *)b->out;
    if (b->nu_parts == REAL)
        return TYPED(cyl_array)(f->kind, flags_of(f), b->count, b->nu, b->nu_stride, z, out,
                                b->status);
    return TYPED(cyl_array_complex_order)(f->kind, flags_of(f), b->count, (const cplx *)b->nu,
                                          b->nu_stride, z, out, b->status);
}

static bool is_zero(const real *value, size_t parts)
{
    return value[0] == 0 && value[parts - 1] == 0;
}

/* The m-th derivative of f' (DLMF 10.6.7, 10.29.5), at up to SUMMED_AT_ONCE points:

       2^-m sum over k of sign(k) binomial(m, k) f'(nu - m + 2k, z)

   sign(k) is 1 for I, (-1)^m for K, and (-1)^k for the others. Infinite terms do not cancel: near
   z = 0 the one whose order is largest in size grows fastest, so that one is the sum. Of real
   zeros, that of the order nearest to 0 vanishes slowest, and gives the sum its sign. */
static void sum_derivatives(const function *f, const block *b)
{
    real nu[COMPLEX * SUMMED_AT_ONCE], term[COMPLEX * SUMMED_AT_ONCE];
    real order_of_infinity[COMPLEX * SUMMED_AT_ONCE];
    cyl_status status[SUMMED_AT_ONCE];
    block shifted = *b;
    shifted.nu = nu;
    shifted.out = term;
    shifted.status = status;

    const size_t parts = b->out_parts, order_parts = (b->nu_stride ? b->count : 1) * b->nu_parts;
    for (size_t i = 0; i < b->count; i++) {
        b->status[i] = CYL_OK;
        for (size_t j = i * parts; j < (i + 1) * parts; j++) {
            b->out[j] = -0.0;
            order_of_infinity[j] = -1;
        }
    }

    const int m = f->further_derivatives;
    const real turn = f->kind == CYL_I || f->kind == CYL_K ? 1 : -1;
    real weight = ldexp(f->kind == CYL_K && m % 2 ? -1 : 1, -m);
    for (int k = 0; k <= m && !is_interrupted(b->count); k++) {
        const int shift = 2 * k - m;
        for (size_t j = 0; j < order_parts; j += b->nu_parts) {
            nu[j + b->nu_parts - 1] = b->nu[j + b->nu_parts - 1];
            nu[j] = b->nu[j] + shift;
        }
        call_library(f, &shifted);
        for (size_t i = 0; i < b->count; i++) {
            const real own = b->nu[i * b->nu_stride * b->nu_parts] + shift;
            const real order = own < 0 ? -own : own;
            if (status[i] > b->status[i])
                b->status[i] = status[i];
            for (size_t j = i * parts; j < (i + 1) * parts; j++) {
                if (parts == REAL && term[j] == 0 && b->out[j] == 0) {
                    if (k == 0 || own <= 0)
                        b->out[j] = weight * term[j];
                } else if (!__builtin_isinf(term[j]) || __builtin_isnan(b->out[j])) {
                    b->out[j] += weight * term[j];
                } else if (order > order_of_infinity[j]) {
                    b->out[j] = weight * term[j];
                    order_of_infinity[j] = order;
                }
            }
        }
        weight = turn * weight * (m - k) / (k + 1);
    }

    for (size_t i = 0; i < b->count; i++)
        if (b->status[i] == CYL_UNDERFLOW && !is_zero(b->out + i * parts, parts))
            b->status[i] = CYL_OK;
}

static void differentiate(const function *f, const block *b)
{
    for (size_t done = 0; done < b->count; done += SUMMED_AT_ONCE) {
        block piece = *b;
        piece.count = b->count - done < SUMMED_AT_ONCE ? b->count - done : SUMMED_AT_ONCE;
        piece.nu += done * b->nu_stride * b->nu_parts;
        piece.z += done * b->out_parts;
        piece.out += done * b->out_parts;
        piece.status += done;
        sum_derivatives(f, &piece);
    }
}

static int flags_of_statuses(const block *b)
{
    int flags = 0;
    for (size_t i = 0; i < b->count; i++) {
        const int own = flag_of(b->status[i]);
        if (own & ~flags)
            flags |= own & ~excused_flags(b->nu + i * b->nu_stride * b->nu_parts, b->nu_parts) &
                     ~excused_flags(b->z + i * b->out_parts, b->out_parts);
    }
    return flags;
}

/* Fills `out`, and returns the exception flags that its values deserve. */
static int run_function(const function *f, const block *b)
{
    if (f->further_derivatives)
        differentiate(f, b);
    else if (call_library(f, b) == CYL_OK)
        return 0;
    return flags_of_statuses(b);
}
