/* What a rung knows about one point: its result, and a bound of each part's error. */
#ifndef CYLX_DRIVERS_ROUND_ESTIMATE_H
#define CYLX_DRIVERS_ROUND_ESTIMATE_H

#include "config.h"
#include "drivers/round/number.h"

/* The promises of docs/accuracy.md, in eps: of the amplitude, and of a small part's own size. Each
   exceeds the worst error that the search has found. A rung decides only if an error MARGIN times
   as large would not change the result. */
enum { WHOLE_EPS = 16, PART_EPS = 4096, MARGIN = 1 << 16 };
#ifdef HAVE_QUAD_RUNG
enum { ORDER_DERIVATIVE_EPS = 64 };
#else
enum { ORDER_DERIVATIVE_EPS = 1024 };
#endif

/* The inputs. A long double is rounded to odd, so it is zero or a multiple of 1/2 only if it was.
 */
typedef struct {
    double nu, x, y;
} place;

/* The leading bits of a complex number: part[0] + i part[1], times 2^scale. */
typedef struct {
    double part[2];
    int scale;
} rough_value;

/* What the inputs alone tell. */
typedef struct {
    double wave;     /* bounds the amplitude beside a zero; 0 if there is none nearby */
    double per_fold; /* k |z| */
} forecast;

/* Sizes are in units of 2^value.scale, and are infinite or NaN while nothing is known. */
typedef struct {
    size_t index; /* in the caller's arrays */
    place at;
    rough_value value;
    unpacked exact[2]; /* all the bits of each part that is not 0 in `value` */
    double amplitude;
    double
        shortfall; /* of a ratio or logarithm: the amplitudes of its functions over their sizes */
    double radius[2]; /* of each part, with the margin */
} estimate;

/* These return b if either is NaN. */
CYLX_INLINE double greater(double a, double b) { return a > b ? a : b; }
CYLX_INLINE double lesser(double a, double b) { return a < b ? a : b; }

/* At least |x + iy|, and at most 8.3% more: the greater part plus sqrt(2) - 1 times the lesser,
   written without a comparison. */
CYLX_INLINE double modulus(double x, double y)
{
    return 0.7072 * (fabs(x) + fabs(y)) + 0.2929 * fabs(fabs(x) - fabs(y));
}

CYLX_INLINE double size_of(rough_value f) { return modulus(f.part[0], f.part[1]); }

CYLX_INLINE bool is_whole(double nu) { return nu == (double)(int64_t)nu; }
CYLX_INLINE bool is_regular(cyl_kind kind) { return kind == CYL_J || kind == CYL_I; }
CYLX_INLINE bool is_modified(cyl_kind kind) { return kind == CYL_I || kind == CYL_K; }
CYLX_INLINE bool is_hankel(cyl_kind kind) { return kind == CYL_H1 || kind == CYL_H2; }

CYLX_INLINE bool is_logarithm(unsigned flags)
{
    return (flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) == CYL_LOG;
}

CYLX_INLINE double cylinder_order(unsigned flags, double nu)
{
    return flags & CYL_SPHERICAL ? nu + 0.5 : nu;
}

/* The bits of a positive double are nearly linear in its logarithm. These are log2 x in units of
   2^-32, at most 0.09 too low, and its inverse. They spare the roots and quotients below. */
CYLX_INLINE int64_t rough_log(double x)
{
    return (int64_t)(bits_of(x) >> 20) - (int64_t)(bits_of(1) >> 20);
}

CYLX_INLINE double rough_exp(int64_t e) { return from_bits(bits_of(1) + ((uint64_t)e << 20)); }

CYLX_INLINE int64_t greater_log(int64_t a, int64_t b) { return a > b ? a : b; }

/* That logarithm of k |z|, with the wavenumber k of docs/check.md, "The measures". It is not
   negative. For an Airy function it is cut off near the greatest double. */
CYLX_INLINE int64_t log_per_fold(cyl_kind kind, double order, double x, double y)
{
    const double r = modulus(x, y);
    if (cylx_is_airy(kind))
        return rough_log(greater(1, lesser(r, 0x1p680))) * 3 / 2;
    const double along = is_modified(kind) ? y : x, across = is_modified(kind) ? x : y;
    const int64_t by_equation =
        (rough_log(modulus(along - order, across)) + rough_log(modulus(along + order, across))) / 2;
    const int64_t at_turning_point = rough_log(r) - rough_log(1 + fabs(order)) / 3;
    return greater_log(greater_log(0, at_turning_point), by_equation);
}

/* k |z| within 15%. */
CYLX_INLINE double radians_per_fold(cyl_kind kind, double order, double x, double y)
{
    return rough_exp(log_per_fold(kind, order, x, y));
}

/* The error that a rung allows for, per unit of amplitude. */
CYLX_INLINE double whole_radius(unsigned flags, double eps)
{
    return (flags & CYL_ORDER_DERIVATIVE ? ORDER_DERIVATIVE_EPS : WHOLE_EPS) * (MARGIN * eps);
}

/* Takes in an upper bound of the amplitude, unless a lower one is known. */
CYLX_INLINE void bound_whole(estimate *e, double amplitude, unsigned flags, double eps)
{
    e->amplitude = lesser(amplitude, e->amplitude);
    e->radius[0] = lesser(e->amplitude * whole_radius(flags, eps), e->radius[0]);
    e->radius[1] = lesser(e->amplitude * whole_radius(flags, eps), e->radius[1]);
}

/* The same for the size that a small part is measured by. */
CYLX_INLINE void bound_part(estimate *e, int p, double size, double eps)
{
    e->radius[p] = lesser(size * (PART_EPS * (MARGIN * eps)), e->radius[p]);
}

#endif
