#include "hunt/error.h"

#include "cli/scoring/measure.h"

enum { BITS = 160 };

static const error NOT_MEASURED = {NAN, NAN};

/* An infinity stands for every number of its sign beyond the range. */
static void read_infinity(mpfr_ptr got, mpfr_srcptr expected, format f)
{
    if (!mpfr_inf_p(got))
        return;
    mpfr_set_si_2exp(got, mpfr_sgn(got), f.greatest_exponent, MPFR_RNDN);
    if (mpfr_sgn(got) == mpfr_sgn(expected) && mpfr_cmpabs(expected, got) > 0)
        mpfr_set(got, expected, MPFR_RNDN);
}

/* |off| / size in eps. A size below the normal range counts as its least number. */
static double in_eps(mpfr_srcptr off, mpfr_srcptr size, format f)
{
    MPFR_DECL_INIT(ratio, 53);
    mpfr_set_ui_2exp(ratio, 1, f.least_exponent, MPFR_RNDN);
    mpfr_div(ratio, off, mpfr_cmpabs(size, ratio) > 0 ? size : ratio, MPFR_RNDN);
    return mpfr_nan_p(ratio) ? INFINITY
                             : ldexp(fabs(mpfr_get_d(ratio, MPFR_RNDN)), f.good_digits - 1);
}

static double worse_part(mpc_srcptr off, mpc_srcptr sizes, format f)
{
    f.least_exponent += EDGE_BITS;
    return fmax(in_eps(mpc_realref(off), mpc_realref(sizes), f),
                in_eps(mpc_imagref(off), mpc_imagref(sizes), f));
}

/* Beside a zero of its function, all of a ratio or logarithm has this much less than full digits.
 */
static double shortfall(const point *p, mpc_srcptr expected, mpfr_srcptr amplitude)
{
    MPFR_DECL_INIT(size, 53);
    mpc_abs(size, expected, MPFR_RNDN);
    if ((p->flags & CYL_LOG) && mpfr_cmp_ui(size, 1) < 0)
        mpfr_set_ui(size, 1, MPFR_RNDN);
    mpfr_div(size, amplitude, size, MPFR_RNDN);
    return p->flags & (CYL_LOG | CYL_RATIO) ? mpfr_get_d(size, MPFR_RNDN) : 1;
}

/* A logarithm on the other side of the cut is near enough for the amplitude, but not for its part.
 */
static double error_of_parts(const point *p, mpc_srcptr off, reference *r)
{
    const double eps = worse_part(off, r->value, format_of(p));
    if (eps <= PART_PROMISE / 16.0)
        return eps;
    find_part_sizes(r, p);
    return worse_part(off, r->part_sizes, format_of(p)) /
           fmax(shortfall(p, r->value, r->amplitude) / 4, 1);
}

/* Where a value of a complex order tends to 1, its logarithm keeps its own digits as a whole: that
   of J or I near order 0 at a small z, and that of a ratio, about +-(nu + 1/2) / z, at a large one.
   As at real orders, a ratio near order -1/2 is measured by its size at -1/4. */
static double error_of_small_logarithm(const point *p, mpc_srcptr off, const reference *r)
{
    MPFR_DECL_INIT(size, 53);
    mpc_abs(size, r->value, MPFR_RNDN);
    const long double value = mpfr_get_ld(size, MPFR_RNDN), near = 0x1p-8L;
    const long double nu = cabsl((long double complex)order_of(p));
    const long double z = cabsl((long double complex)argument_of(p));
    const bool tends_to_1 =
        p->flags & CYL_RATIO ? z >= 64 && value * z < 2 * (nu + 1) : z < near && nu < near;
    if (!(p->flags & CYL_LOG) || p->nu_im == 0 || value > near || !tends_to_1)
        return 0;
    mpc_t sizes;
    mpc_init2(sizes, 16);
    const long double whole = p->flags & CYL_RATIO ? fmaxl(value, 0.25L / z) : value;
    mpc_set_ld_ld(sizes, whole, whole, MPC_RNDNN);
    const double eps = worse_part(off, sizes, format_of(p));
    mpc_clear(sizes);
    return eps;
}

/* A part that is zero by symmetry is exactly zero. */
static bool misses_a_zero(mpc_srcptr got, const reference *r)
{
    mpc_srcptr expected = r->value;
    if (r->is_by_quad)
        return false;
    return (mpfr_zero_p(mpc_realref(expected)) && !mpfr_zero_p(mpc_realref(got))) ||
           (mpfr_zero_p(mpc_imagref(expected)) && !mpfr_zero_p(mpc_imagref(got)));
}

static bool is_finite(cyl_complexq a)
{
    return __builtin_isfinite(__real__ a) && __builtin_isfinite(__imag__ a);
}

/* The measure of a ratio or a logarithm is a first-order one. Within a few hundred roundings of a
   zero it says nothing, and all that is promised is a finite result. */
static bool has_digits(const point *p, mpc_srcptr expected, mpfr_srcptr amplitude)
{
    const int lost = format_of(p).good_digits - ((p->flags & CYL_LOG) ? 14 : 8);
    return shortfall(p, expected, amplitude) < ldexp(1, lost);
}

error error_against(const point *p, cyl_complexq computed, reference *r)
{
    if (is_finite(computed) && !has_digits(p, r->value, r->amplitude))
        return NOT_MEASURED;
    const format f = format_of(p);
    mpc_t got, off;
    mpc_init2(got, BITS);
    mpc_init2(off, BITS);
    set_complex(got, computed);
    read_infinity(mpc_realref(got), mpc_realref(r->value), f);
    read_infinity(mpc_imagref(got), mpc_imagref(r->value), f);
    measure_deviation(off, p->flags, got, r->value);
    error e = {.eps = hypot(in_eps(mpc_realref(off), r->amplitude, f),
                            in_eps(mpc_imagref(off), r->amplitude, f))};
    mpc_sub(off, got, r->value, MPC_RNDNN);
    e.part_eps = promises_small_parts(p) ? error_of_parts(p, off, r)
                 : misses_a_zero(got, r) ? INFINITY
                                         : error_of_small_logarithm(p, off, r);
    mpc_clear(got);
    mpc_clear(off);
    return e;
}

error error_by_oracle(const point *p, cyl_complexq computed)
{
    reference r;
    reference_init(&r);
    const error e = find_reference(&r, p, from_mp) ? error_against(p, computed, &r) : NOT_MEASURED;
    reference_clear(&r);
    return e;
}

error error_at(const point *p)
{
    cyl_status status;
    const cyl_complexq computed = value_at(p, &status);
    reference r;
    reference_init(&r);
    const error e = quad_can_judge(p) && find_reference_in_quad(&r, p)
                        ? error_against(p, computed, &r)
                        : error_by_oracle(p, computed);
    reference_clear(&r);
    return e;
}
