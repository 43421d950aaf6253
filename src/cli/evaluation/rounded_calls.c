/* Correctly rounded results. Real orders have array calls of their own; other orders, and zeros,
   come from multiple precision in the exponent range of the type. */
#include <stdlib.h>

#include <cylinder-mp.h>

#include "cli/evaluation/calls.h"
#include "cli/fail.h"
#include "cli/numbers/multiple.h"

/* Defines a function that fills in the results of those points whose order is real. */
#define AT_REAL_ORDERS(name, real, cplx, round_array)                                              \
    static void name(struct function f, mpfr_rnd_t mode, struct point *points, size_t n)           \
    {                                                                                              \
        typedef real part_type;                                                                    \
        union {                                                                                    \
            cplx whole;                                                                            \
            part_type part[2];                                                                     \
        } *z = allocate(n, sizeof *z);                                                             \
        part_type *nu = allocate(n, sizeof *nu);                                                   \
        cyl_status *status = allocate(n, sizeof *status);                                          \
        size_t count = 0;                                                                          \
        for (const struct point *p = points; p < points + n; p++) {                                \
            nu[count] = (part_type)p->at[NU];                                                      \
            z[count].part[0] = (part_type)p->at[X];                                                \
            z[count].part[1] = (part_type)p->at[Y];                                                \
            count += p->at[NU_IM] == 0;                                                            \
        }                                                                                          \
        round_array(f.kind, f.flags, count, nu, 1, &z->whole, &z->whole, status, mode);            \
        for (size_t i = 0; i < count; points++) {                                                  \
            points->at[RE] = z[i].part[0];                                                         \
            points->at[IM] = z[i].part[1];                                                         \
            points->status = status[i];                                                            \
            i += points->at[NU_IM] == 0;                                                           \
        }                                                                                          \
        free(z);                                                                                   \
        free(nu);                                                                                  \
        free(status);                                                                              \
    }

AT_REAL_ORDERS(round_floats, float, cyl_complexf, cyl_round_arrayf)
AT_REAL_ORDERS(round_doubles, double, cyl_complex, cyl_round_array)
AT_REAL_ORDERS(round_long_doubles, long double, cyl_complexl, cyl_round_arrayl)
#if CYL_HAVE_QUAD
AT_REAL_ORDERS(round_quads, cyl_quad, cyl_complexq, cyl_round_arrayq)
#endif

static bool is_subnormal(mpfr_srcptr x, const struct format *format)
{
    return mpfr_regular_p(x) && mpfr_get_exp(x) < format->min_exponent;
}

static void round_at_nonreal_order(struct function f, const struct format *format, mpfr_rnd_t mode,
                                   struct point *point)
{
    const mpc_rnd_t modes = MPC_RND(mode, mode);
    mpc_t nu, z, value;
    mpc_init2(nu, format->bits + 1);
    mpc_init2(z, format->bits + 1);
    mpc_init2(value, format->bits);
    mpfr_ptr re = mpc_realref(value), im = mpc_imagref(value);
    set_widest(mpc_realref(nu), point->at[NU]);
    set_widest(mpc_imagref(nu), point->at[NU_IM]);
    set_widest(mpc_realref(z), point->at[X]);
    set_widest(mpc_imagref(z), point->at[Y]);

    const struct exponent_range outer = enter_range_of(format);
    /* The ternary value can be dear, and only a subnormal part needs it. */
    point->status = cyl_eval_complex_order_mpc(f.kind, f.flags, nu, z, value, modes, NULL);
    if (is_subnormal(re, format) || is_subnormal(im, format)) {
        int ternary = 0;
        point->status = cyl_eval_complex_order_mpc(f.kind, f.flags, nu, z, value, modes, &ternary);
        mpfr_subnormalize(re, MPC_INEX_RE(ternary), mode);
        mpfr_subnormalize(im, MPC_INEX_IM(ternary), mode);
    }
    restore_range(outer);

    point->at[RE] = get_widest(re);
    point->at[IM] = get_widest(im);
    /* As in cyl_round_array, a value fits if the least subnormal number is the nearest to it. */
    if (point->status == CYL_UNDERFLOW && mode == MPFR_RNDN &&
        !(mpfr_zero_p(re) && mpfr_zero_p(im)))
        point->status = CYL_OK;
    mpc_clear(nu);
    mpc_clear(z);
    mpc_clear(value);
}

void round_points(struct function f, const struct format *format, enum rounding rounding,
                  struct point *points, size_t n)
{
    const mpfr_rnd_t mode = mode_of(rounding);
    switch (format->type) {
    case FLOAT_TYPE: round_floats(f, mode, points, n); break;
    case LONG_DOUBLE_TYPE: round_long_doubles(f, mode, points, n); break;
#if CYL_HAVE_QUAD
    case QUAD_TYPE: round_quads(f, mode, points, n); break;
#endif
    default: round_doubles(f, mode, points, n);
    }
    for (size_t i = 0; i < n; i++)
        if (points[i].at[NU_IM] != 0)
            round_at_nonreal_order(f, format, mode, &points[i]);
}

cyl_status round_zero(struct function f, const struct format *format, enum rounding rounding,
                      widest nu, size_t index, widest *out)
{
    mpfr_t order, zero;
    mpfr_init2(order, format->bits + 1);
    mpfr_init2(zero, format->bits);
    set_widest(order, nu);
    /* No zero comes near either end of a type's range: the least is about the root of the order. */
    const cyl_status status =
        cyl_zero_mpfr(f.kind, f.flags, order, index, zero, mode_of(rounding), NULL);
    *out = get_widest(zero);
    mpfr_clear(order);
    mpfr_clear(zero);
    return status;
}
