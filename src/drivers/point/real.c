/* One real point in double or quad: by a short path, by a real route, or as the real part of the
   complex call. */
#include "drivers/point/real.h"

#include "drivers/point/deliver.h"

static bool is_real_on_left(cyl_kind kind, unsigned flags, api_real nu)
{
    return flags & CYL_ORDER_DERIVATIVE
               ? t_dnu_is_real_on_left((int)kind, (int)flags, from_native(nu))
               : t_is_real_on_left((int)kind, (int)flags, from_native(nu));
}

/* Where the complex call's result is zero at a special point on the left, it has the sign that it
   has on the right. An odd function needs the other. */
static bool needs_other_zero(cyl_kind kind, unsigned flags, api_real nu, api_real x)
{
    const bool is_special =
        x == 0 || __builtin_isinf(x) || nu > CYLX_ORDER_LIMIT || nu < -CYLX_ORDER_LIMIT;
    if (!is_special || !signbit((double)x))
        return false;
    if (__builtin_isinf(nu))
        return (flags & (CYL_RATIO | CYL_LOG)) == CYL_RATIO;
    return is_real_on_left(kind, flags, nu) &&
           t_is_odd_on_axis((int)kind, (int)flags, from_native(nu));
}

/* At a finite point the order and the flags tell whether the value is real, since an imaginary part
   may have underflowed. That of a real number's logarithm is 0 or +-pi. */
cyl_status KERNEL(real_part)(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                             api_complex value, cyl_status status, api_real *out)
{
    const bool is_finite = __builtin_isfinite(nu) && __builtin_isfinite(x);
    const bool has_phase =
        is_finite ? (flags & CYL_LOG) && fabs((double)__imag__ value) > 1 : __imag__ value != 0;
    const bool is_real = !has_phase && (!is_finite || x >= 0 || is_real_on_left(kind, flags, nu));
    *out = is_real ? __real__ value : NAN;
    if (*out == 0 && needs_other_zero(kind, flags, nu, x))
        *out = -*out;
    return is_real ? status : CYL_DOMAIN;
}

static __attribute__((noinline)) cyl_status by_complex_call(cyl_kind kind, unsigned flags,
                                                            api_real nu, api_real x, api_real *out,
                                                            complex_function *function)
{
    api_complex value;
    const cyl_status status = function(kind, flags, nu, make_complex(x, 0), &value);
    return KERNEL(real_part)(kind, flags, nu, x, value, status, out);
}

/* A ratio or a logarithm. Quad keeps the complex call, which has guard bits for its last step. */
static __attribute__((noinline)) cyl_status by_parts(cyl_kind kind, unsigned flags, api_real nu,
                                                     api_real x, api_real *out,
                                                     complex_function *function)
{
#ifndef CYLX_QUAD
    double f, next = 0;
    KERNEL(eval_real)(kind, CYL_SCALED, nu, x, &f, function);
    if (flags & CYL_RATIO)
        KERNEL(eval_real)(kind, CYL_SCALED, nu + 1, x, &next, function);
    const t_real_from_parts made = t_form_from_parts((int)kind, (int)flags, nu, x, f, next);
    if (made.is_settled) {
        *out = made.is_real ? made.value : NAN;
        return made.is_real ? CYL_OK : CYL_DOMAIN;
    }
#endif
    return by_complex_call(kind, flags, nu, x, out, function);
}

/* At an ordinary point, for flags that have a real form. */
CYLX_INLINE cyl_status follow_real_route(cyl_kind kind, unsigned flags, const t_order *order,
                                         api_real nu, api_real x, api_real *out,
                                         complex_function *function)
{
    const t_route how = t_choose_real_route((int)kind, order, from_native(x));
    if (how.method == NO_METHOD)
        return by_complex_call(kind, flags, nu, x, out, function);
    const t_real_extended f =
        t_evaluate_real_route((int)kind, (int)flags, order, from_native(x), &how);
    *out = to_native(f.mantissa, f.exponent);
    if (__builtin_isinf(*out))
        return CYL_OVERFLOW;
    return *out == 0 && !eq_rr(f.mantissa, to_real_i(0)) ? CYL_UNDERFLOW : CYL_OK;
}

static __attribute__((noinline)) cyl_status any_real_call(cyl_kind kind, unsigned flags,
                                                          api_real nu, api_real x, api_real *out,
                                                          complex_function *function)
{
    const bool is_ordinary = __builtin_isfinite(x) && (x != 0 || cylx_is_airy(kind)) &&
                             fabs((double)nu) < CYLX_ORDER_LIMIT;
    if (!is_ordinary || !t_has_real_form((int)kind, (int)flags))
        return (t_is_made_of_parts((int)kind, (int)flags) && x > 0 ? by_parts : by_complex_call)(
            kind, flags, nu, x, out, function);
    const t_order order = t_called_order(0, from_native(nu));
    return follow_real_route(kind, flags, &order, nu, x, out, function);
}

/* A positive order and argument need one solution, and no weights. Where the methods are quick
   enough for it to tell, each kind has a copy of the route in which the compiler knows that. */
CYLX_INLINE cyl_status by_real_route(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                                     api_real *out, complex_function *function)
{
    if (!has_panels_v() || !t_has_real_form((int)kind, (int)flags) ||
        !(nu >= 0 && nu < CYLX_ORDER_LIMIT && x > 0 && x <= DBL_MAX))
        return any_real_call(kind, flags, nu, x, out, function);
    t_order order = t_called_order(0, from_native(nu));
    order.negative = false;
    return follow_real_route(kind, flags, &order, nu, x, out, function);
}

#define TRY_SHORT_PATH(kind, flags, order)                                                         \
    if (t_short_path_serves(kind, (int)(flags), from_native(order), from_native(x))) {             \
        const int twice = (int)(2 * (double)(order));                                              \
        *out = to_native(t_evaluate_short(kind, (int)(flags), twice, from_native(x)), 0);          \
        return CYL_OK;                                                                             \
    }

/* Three functions for each kind, so that none sets up a stack frame for another: its route; its
   short paths; and the choice between them, with copies of the paths of the commonest calls.
   `function` takes the place of the kind, so that the other arguments stay in their registers. */
#define OF_KIND(name)                                                                              \
    static __attribute__((noinline)) cyl_status name(complex_function *function, unsigned flags,   \
                                                     api_real nu, api_real x, api_real *out)
#define BESSEL_KIND(name, kind)                                                                    \
    OF_KIND(routed_##name) { return by_real_route(kind, flags, nu, x, out, function); }            \
    OF_KIND(short_##name)                                                                          \
    {                                                                                              \
        TRY_SHORT_PATH(kind, flags, nu)                                                            \
        return routed_##name(function, flags, nu, x, out);                                         \
    }                                                                                              \
    OF_KIND(name)                                                                                  \
    {                                                                                              \
        if (has_panels_v() && nu <= 1 && flags == 0) {                                             \
            if (nu == 0.5)                                                                         \
                TRY_SHORT_PATH(kind, 0, 0.5)                                                       \
            if (nu == 0)                                                                           \
                TRY_SHORT_PATH(kind, 0, 0)                                                         \
            if (nu == 1)                                                                           \
                TRY_SHORT_PATH(kind, 0, 1)                                                         \
        }                                                                                          \
        if (t_offers_short_path(kind, (int)flags, from_native(nu)))                                \
            return short_##name(function, flags, nu, x, out);                                      \
        return routed_##name(function, flags, nu, x, out);                                         \
    }
#define AIRY_KIND(name, kind)                                                                      \
    OF_KIND(name)                                                                                  \
    {                                                                                              \
        if (t_offers_short_path(kind, (int)flags, from_native(0)))                                 \
            TRY_SHORT_PATH(kind, flags, 0)                                                         \
        return any_real_call(kind, flags, nu, x, out, function);                                   \
    }
BESSEL_KIND(real_j, CYL_J)
BESSEL_KIND(real_y, CYL_Y)
BESSEL_KIND(real_i, CYL_I)
BESSEL_KIND(real_k, CYL_K)
AIRY_KIND(real_ai, CYL_AI)
AIRY_KIND(real_bi, CYL_BI)
#undef AIRY_KIND
#undef BESSEL_KIND
#undef OF_KIND
#undef TRY_SHORT_PATH

cyl_status KERNEL(eval_real)(cyl_kind kind, unsigned flags, api_real nu, api_real x, api_real *out,
                             complex_function *function)
{
    static __typeof__(real_j) *const of_kind[] = {
        [CYL_J] = real_j, [CYL_Y] = real_y,   [CYL_I] = real_i,
        [CYL_K] = real_k, [CYL_AI] = real_ai, [CYL_BI] = real_bi};
    return of_kind[kind](function, flags, nu, x, out);
}

bool KERNEL(short_point)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                         api_complex *out, complex_function *function)
{
    const api_real x = __real__ z;
    if (!t_takes_short_path((int)kind, (int)flags, from_native(nu), from_native(x)))
        return false;
    api_real re, im = __imag__ z;
    if (kind == CYL_H1 || kind == CYL_H2) {
        KERNEL(eval_real)(CYL_J, flags, nu, x, &re, function);
        KERNEL(eval_real)(CYL_Y, flags, nu, x, &im, function);
    } else {
        KERNEL(eval_real)(kind, flags, nu, x, &re, function);
    }
    *out = make_complex(re, kind == CYL_H2 ? -im : im);
    return true;
}
