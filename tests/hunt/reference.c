#include "hunt/reference.h"

#include <math.h>
#include <stdlib.h>

#include "cli/scoring/measure.h"

/* The bits of a reference beyond those of the value that it judges. */
enum { EXTRA_BITS = 16 };

void set_complex(mpc_ptr out, cyl_complexq value)
{
    set_exactly(mpc_realref(out), __real__ value);
    set_exactly(mpc_imagref(out), __imag__ value);
}

void widen_range(void)
{
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

bool from_mp(const request *r, mpc_ptr value, mpfr_ptr amplitude)
{
    return measure_complex_order(r->kind, r->flags, r->nu, r->z, value, amplitude) == CYL_OK &&
           mpfr_number_p(amplitude);
}

void reference_init(reference *r)
{
    widen_range();
    r->by = from_mp;
    r->is_by_quad = false;
    mpc_init2(r->value, 113 + EXTRA_BITS);
    mpfr_init2(r->amplitude, 53);
    mpc_init2(r->part_sizes, 16);
}

void reference_clear(reference *r)
{
    mpc_clear(r->value);
    mpfr_clear(r->amplitude);
    mpc_clear(r->part_sizes);
}

/* The promise on small parts ends where the part, an input, or the distance from the axis over the
   distance along it, is within 2^64 of the end of the normal range. */
bool promises_small_parts(const point *p)
{
    const long double x = fabsl((long double)p->x), y = fabsl((long double)p->y);
    const long double least = ldexpl(1, format_of(p).least_exponent + EDGE_BITS);
    const long double off = fminl(x, y), nu = fabsl((long double)p->nu);
    if (p->nu_im != 0 || (p->flags & CYL_ORDER_DERIVATIVE))
        return false;
    return (nu == 0 || nu > least) && fmaxl(x, y) > least &&
           (off == 0 || (off > least && off / fmaxl(x, y) > least));
}

/* With the exact order of a member of a sequence. */
static void request_init(request *r, const point *p)
{
    *r = (request){.kind = p->kind, .flags = p->flags, .each_part = promises_small_parts(p)};
    r->least_exponent = format_of(p).least_exponent;
    mpc_init2(r->nu, 113);
    mpc_init2(r->z, 113);
    set_complex(r->nu, order_of(p));
    set_complex(r->z, argument_of(p));
    mpfr_ptr nu = mpc_realref(r->nu);
    if (mpfr_regular_p(nu) && p->member)
        mpfr_prec_round(nu, 113 + 16 + labs(mpfr_get_exp(nu)), MPFR_RNDN);
    mpfr_add_ui(nu, nu, p->member, MPFR_RNDN);
}

static void request_clear(request *r)
{
    mpc_clear(r->nu);
    mpc_clear(r->z);
}

bool find_reference(reference *r, const point *p, source *by)
{
    request asked;
    request_init(&asked, p);
    r->by = by;
    r->is_by_quad = false;
    mpc_set_prec(r->value, format_of(p).digits + EXTRA_BITS);
    mpc_set_nan(r->part_sizes);
    const bool found = by(&asked, r->value, r->amplitude);
    request_clear(&asked);
    return found;
}

bool quad_can_judge(const point *p)
{
    return precision_of_call(p) != IN_QUAD && !p->length && p->kind < CYL_AI &&
           !(p->flags & ~(unsigned)CYL_SCALED);
}

/* The k of docs/check.md, "The measures". */
static long double wavenumber(const point *p)
{
    const long double complex z = (long double complex)argument_of(p);
    const long double complex nu = (long double complex)order_of(p);
    const long double complex turning = p->kind == CYL_I || p->kind == CYL_K ? I * nu : nu;
    const long double r = cabsl(z), least = p->nu_im == 0 ? 1 : 1 / (1 - fminl(logl(r), 0));
    return fmaxl(fmaxl(sqrtl(cabsl(z - turning) * cabsl(z + turning)), least) / r,
                 1 / cbrtl(1 + cabsl(nu)));
}

bool find_reference_in_quad(reference *r, const point *p)
{
    const cyl_complexq nu = order_of(p), z = argument_of(p);
    cyl_complexq f, derivative;
    if (cyl_eval_complex_orderq(p->kind, p->flags, nu, z, &f) > CYL_UNDERFLOW ||
        cyl_eval_complex_orderq(p->kind, p->flags | CYL_DERIVATIVE, nu, z, &derivative) >
            CYL_UNDERFLOW)
        return false;
    r->by = from_mp;
    r->is_by_quad = true;
    mpc_set_prec(r->value, 113);
    mpc_set_nan(r->part_sizes);
    set_complex(r->value, f);
    mpfr_set_ld(r->amplitude,
                fmaxl(cabsl((long double complex)f),
                      cabsl((long double complex)derivative) / wavenumber(p)),
                MPFR_RNDN);
    return mpfr_number_p(r->amplitude);
}

/* |z| times the rate at which the function varies, but at least 1. Far out, scaling takes the term
   z from the phase, which leaves nu^2 / (2 z). */
static long double radians_across(const point *p, bool is_scaled)
{
    const long double complex z = (long double complex)argument_of(p);
    const long double nu = fabsl((long double)p->nu + p->member), r = cabsl(z);
    const long double complex turning = p->kind == CYL_I || p->kind == CYL_K ? I * nu : nu;
    const long double times_r =
        p->kind >= CYL_AI
            ? r * sqrtl(r)
            : fmaxl(sqrtl(cabsl(z - turning)) * sqrtl(cabsl(z + turning)), cbrtl(nu * nu));
    return fmaxl(is_scaled ? fminl(times_r, nu * nu / r) : times_r, 1);
}

static void keep_larger_parts(mpc_ptr sizes, mpc_srcptr near)
{
    if (mpfr_cmpabs(mpc_realref(near), mpc_realref(sizes)) > 0)
        mpfr_set(mpc_realref(sizes), mpc_realref(near), MPFR_RNDN);
    if (mpfr_cmpabs(mpc_imagref(near), mpc_imagref(sizes)) > 0)
        mpfr_set(mpc_imagref(sizes), mpc_imagref(near), MPFR_RNDN);
}

/* The sizes of the parts when one coordinate of z is moved by a share of itself, or else 0. */
static void set_sizes_nearby(mpc_ptr near, source *by, request *r, bool moves_y, long double share)
{
    MPFR_DECL_INIT(step, 8);
    MPFR_DECL_INIT(unused, 53);
    mpc_t start;
    mpc_init2(start, 128 + labs(ilogbl(share)));
    mpc_set(start, r->z, MPC_RNDNN);
    mpc_swap(start, r->z);
    mpfr_ptr coordinate = moves_y ? mpc_imagref(r->z) : mpc_realref(r->z);
    mpfr_set_ld(step, share, MPFR_RNDN);
    mpfr_fma(coordinate, coordinate, step, coordinate, MPFR_RNDN);
    if ((by == from_mp || !by(r, near, unused)) &&
        cyl_eval_complex_order_mpc(r->kind, r->flags, r->nu, r->z, near, MPC_RNDNN, NULL) != CYL_OK)
        mpc_set_ui(near, 0, MPC_RNDNN);
    mpfr_abs(mpc_realref(near), mpc_realref(near), MPFR_RNDN);
    mpfr_abs(mpc_imagref(near), mpc_imagref(near), MPFR_RNDN);
    mpc_swap(start, r->z);
    mpc_clear(start);
}

/* The places where a part is small through the order, and is measured at another order: a ratio
   near order -1/2, the derivative of Y or K at a small z near order 0, and a Hankel function's
   ratio beside the far side of the cut, near a third. */
static void move_order(mpfr_ptr nu, const point *p)
{
    const cyl_quad exact = p->nu + p->member + (p->flags & CYL_SPHERICAL ? 0.5 : 0);
    const long double order = (long double)exact, next = (long double)(exact + 1);
    const bool is_even = (p->kind == CYL_Y || p->kind == CYL_K) && (p->flags & CYL_DERIVATIVE) &&
                         cabsl((long double complex)argument_of(p)) < 1;
    const bool is_on_far_side = p->x < 0 && p->kind == (signbit((double)p->y) ? CYL_H1 : CYL_H2);
    const long double fraction = remainderl(order, 1),
                      from_third = fraction - copysignl(1 / 3.0L, fraction);
    long double change = 0;
    if ((p->flags & CYL_RATIO) && is_on_far_side && fabsl(from_third) < 0x1p-5)
        change = copysignl(0x1p-5, from_third) - from_third;
    else if ((p->flags & CYL_RATIO) && fabsl(order + 0.5) < 0.25 && exact != -0.5)
        change = -0.25 - order;
    else if (is_even && fabsl(order) < 0x1p-7)
        change = sqrtl(fabsl(order)) / 16 - order;
    else if (is_even && (p->flags & CYL_RATIO) && fabsl(next) < 0x1p-7)
        change = sqrtl(fabsl(next)) / 16 - next;
    MPFR_DECL_INIT(step, 64);
    mpfr_set_ld(step, change, MPFR_RNDN);
    mpfr_add(nu, nu, step, MPFR_RNDN);
}

/* Short of Hankel's region, the modulus of a ratio is known only to a few roundings of 1. */
static void allow_for_modulus(mpfr_ptr size, const point *p)
{
    if ((p->flags & CYL_RATIO) && (p->flags & CYL_LOG) &&
        cabsl((long double complex)argument_of(p)) < 64 &&
        fabs(mpfr_get_d(size, MPFR_RNDN)) < 0x1p-8)
        mpfr_set_d(size, 0x1p-8, MPFR_RNDN);
}

/* Beside one of its own zeros, a part is measured by its size a tenth of a radian away: both ways
   along the nearer axis, and away from that axis, but by no more than a tenth of the distance,
   which a small part may be in proportion to. A scaled function needs a longer step. There the
   smaller side counts, so that a part which falls exponentially gains nothing. */
static void widen_part_sizes(mpc_ptr sizes, const point *p, source *by)
{
    const long double x = fabsl((long double)p->x), y = fabsl((long double)p->y);
    const long double share = 0.1L / radians_across(p, false);
    const bool is_steep = x < y;
    if (!isnormal(share))
        return;
    request r;
    mpc_t near, other;
    request_init(&r, p);
    mpc_init2(near, 16);
    mpc_init2(other, 16);
    move_order(mpc_realref(r.nu), p);
    for (int side = -1; side <= 1; side += 2) {
        set_sizes_nearby(near, by, &r, is_steep, side * share);
        keep_larger_parts(sizes, near);
    }
    if (fminl(x, y) > 0) {
        set_sizes_nearby(near, by, &r, !is_steep, fminl(share * fmaxl(x, y) / fminl(x, y), 0.1L));
        keep_larger_parts(sizes, near);
    }
    if (p->flags & CYL_SCALED) {
        set_sizes_nearby(near, by, &r, is_steep, 0.1L / radians_across(p, true));
        set_sizes_nearby(other, by, &r, is_steep, -0.1L / radians_across(p, true));
        mpfr_min(mpc_realref(near), mpc_realref(near), mpc_realref(other), MPFR_RNDN);
        mpfr_min(mpc_imagref(near), mpc_imagref(near), mpc_imagref(other), MPFR_RNDN);
        keep_larger_parts(sizes, near);
    }
    request_clear(&r);
    mpc_clear(near);
    mpc_clear(other);
}

void find_part_sizes(reference *r, const point *p)
{
    if (!mpfr_nan_p(mpc_realref(r->part_sizes)))
        return;
    mpc_set(r->part_sizes, r->value, MPC_RNDNN);
    widen_part_sizes(r->part_sizes, p, r->by);
    allow_for_modulus(mpc_realref(r->part_sizes), p);
}
