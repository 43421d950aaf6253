#include "block.h"

#include <stdbool.h>

#include "errors.h"
#include "signals.h"

enum { SUMMED_AT_ONCE = 512 };

static void restore_infinities(const function *f, const block *b)
{
    for (size_t i = 0; i < b->count; i++) {
        if (b->status[i] != CYL_DOMAIN)
            continue;
        cyl_complex value;
        const cyl_status status =
            cyl_eval(f->kind, f->flags, b->nu[i * b->nu_stride], b->z[i], &value);
        if (is_real_infinity(value)) {
            b->out[i] = creal(value);
            b->status[i] = status;
        }
    }
}

static cyl_status call_real(const function *f, const block *b)
{
    const cyl_status worst =
        cyl_array_real(f->kind, f->flags, b->count, b->nu, b->nu_stride, b->z, b->out, b->status);
    if (worst >= CYL_DOMAIN && (f->kind == CYL_Y || f->kind == CYL_K))
        restore_infinities(f, b);
    return worst;
}

static cyl_status call_library(const function *f, const block *b)
{
    if (b->out_parts == REAL)
        return call_real(f, b);
    const cyl_complex *z = (const cyl_complex *)b->z;
    cyl_complex *out = (cyl_complex *)b->out;
    if (b->nu_parts == REAL)
        return cyl_array(f->kind, f->flags, b->count, b->nu, b->nu_stride, z, out, b->status);
    return cyl_array_complex_order(f->kind, f->flags, b->count, (const cyl_complex *)b->nu,
                                   b->nu_stride, z, out, b->status);
}

static bool is_zero(const double *value, size_t parts)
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
    double nu[COMPLEX * SUMMED_AT_ONCE], term[COMPLEX * SUMMED_AT_ONCE];
    double order_of_infinity[COMPLEX * SUMMED_AT_ONCE];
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
    const double turn = f->kind == CYL_I || f->kind == CYL_K ? 1 : -1;
    double weight = ldexp(f->kind == CYL_K && m % 2 ? -1 : 1, -m);
    for (int k = 0; k <= m && !is_interrupted(b->count); k++) {
        const int shift = 2 * k - m;
        for (size_t j = 0; j < order_parts; j += b->nu_parts) {
            nu[j + b->nu_parts - 1] = b->nu[j + b->nu_parts - 1];
            nu[j] = b->nu[j] + shift;
        }
        call_library(f, &shifted);
        for (size_t i = 0; i < b->count; i++) {
            const double order = fabs(b->nu[i * b->nu_stride * b->nu_parts] + shift);
            if (status[i] > b->status[i])
                b->status[i] = status[i];
            for (size_t j = i * parts; j < (i + 1) * parts; j++) {
                if (parts == REAL && term[j] == 0 && b->out[j] == 0) {
                    if (k == 0 || nu[i * b->nu_stride * b->nu_parts] <= 0)
                        b->out[j] = weight * term[j];
                } else if (!isinf(term[j]) || isnan(b->out[j])) {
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

static int run_function(const function *f, const block *b)
{
    if (f->further_derivatives)
        differentiate(f, b);
    else if (call_library(f, b) == CYL_OK)
        return 0;
    return flags_of_statuses(b);
}

static cyl_status call_plan(const cyl_plan *plan, size_t count, const double *t, double *out,
                            size_t parts)
{
    return parts == REAL ? cyl_plan_array_real(plan, count, t, out)
                         : cyl_plan_array(plan, count, t, (cyl_complex *)out);
}

static cyl_status plan_at_point(const cyl_plan *plan, double t, double *out, size_t parts)
{
    const cyl_status status = call_plan(plan, 1, &t, out, parts);
    if (parts == COMPLEX || status != CYL_DOMAIN)
        return status;
    cyl_complex value;
    const cyl_status as_complex = cyl_plan_array(plan, 1, &t, &value);
    if (!is_real_infinity(value))
        return status;
    *out = creal(value);
    return as_complex;
}

/* A plan tells only the greatest status, so the values that may have one are asked for again. */
static int run_plan(const cyl_plan *plan, const block *b)
{
    const size_t parts = b->out_parts;
    if (call_plan(plan, b->count, b->z, b->out, parts) == CYL_OK)
        return 0;
    int flags = 0;
    for (size_t i = 0; i < b->count; i++) {
        double *value = b->out + i * parts;
        if (is_zero(value, parts) || !isfinite(value[0]) || !isfinite(value[parts - 1]))
            flags |= flag_of(plan_at_point(plan, b->z[i], value, parts)) &
                     ~excused_flags(b->z + i, REAL);
    }
    return flags;
}

void evaluate_block(const function *f, const block *points)
{
    const int earlier = raised_flags();
    set_flags(earlier | (f->plan ? run_plan(f->plan, points) : run_function(f, points)));
}
