/* What is known of a point without another evaluation: its symmetry, a bound of its amplitude, and
   whether its small parts are promised their own digits. */
#ifndef CYLX_DRIVERS_ROUND_THEORY_H
#define CYLX_DRIVERS_ROUND_THEORY_H

#include "drivers/round/estimate.h"
#include "drivers/special/special.h"

/* Special points are left to the oracle, and so are those at which a bound could overflow. */
CYLX_INLINE bool is_ordinary(place at)
{
    const double r = fabs(at.x) + fabs(at.y);
    return (fabs(at.nu) <= CYLX_ORDER_LIMIT - 1) & (r > 0x1p-1000) & (r < 0x1p1000);
}

/* Is the function, before any logarithm, real or imaginary at this point? On an axis, J and I are
   e^(i nu arg z) times a real function (DLMF 10.11.1, 10.27.6, 10.34.1), and a ratio cancels that
   factor. So is Y at a half-integer order, where it is +-J of the opposite order. The Hankel
   functions on the imaginary axis are multiples of K (10.27.8), which on the negative axis has one
   phase only at a half-integer order. */
CYLX_INLINE bool has_zero_part(cyl_kind kind, unsigned flags, place at)
{
    if (at.y == 0 && at.x > 0 && !is_hankel(kind))
        return true;
    if (at.y != 0 && at.x != 0)
        return false;
    if (cylx_is_airy(kind))
        return at.y == 0 && (kind == CYL_BI || !(flags & CYL_SCALED));
    const bool of_values = !(flags & CYL_ORDER_DERIVATIVE);
    const bool is_multiple = of_values && is_whole(2 * at.nu);
    const bool is_integer = of_values && is_whole(at.nu);
    const bool is_elementary = is_multiple && is_integer == ((flags & CYL_SPHERICAL) != 0);
    const bool turns_evenly =
        (flags & (CYL_RATIO | CYL_NORMALIZED)) || (at.y == 0 ? is_multiple : is_integer);
    switch (kind) {
    case CYL_J:
    case CYL_I: return turns_evenly;
    case CYL_Y: return turns_evenly && is_elementary;
    case CYL_K: return at.y == 0 && is_elementary;
    default: return at.x == 0 && turns_evenly && (is_elementary || (at.y > 0) == (kind == CYL_H1));
    }
}

/* Where the function may be exponentially small, and has no zero within about a radian. K has none
   in the right half-plane (DLMF 10.42), and nor has Ai. Those of J are real and beyond nu + 2, if
   nu is positive or whole (10.21(i)). */
CYLX_INLINE bool is_free_of_zeros(cyl_kind kind, double order, place at, double per_fold)
{
    switch (kind) {
    case CYL_J:
    case CYL_I: {
        const double r = modulus(at.x, at.y), across = fabs(kind == CYL_J ? at.y : at.x);
        return ((order >= 0) | is_whole(order)) & ((r < fabs(order) + 1) | (across * per_fold > r));
    }
    case CYL_K:
    case CYL_AI: return at.x >= 0;
    case CYL_H1: return (signbit(at.y) == 0) | ((at.y == 0) & (at.x > 0));
    case CYL_H2: return (signbit(at.y) != 0) | ((at.y == 0) & (at.x > 0));
    default: return false;
    }
}

/* Elsewhere f is a sum of two waves a and b, and |f'/k|^2 <= |f|^2 + 4 |a b|. The Wronskian fixes
   2 |a b|^(1/2) at a constant over (k |z|)^(1/2). The constant is (2/pi)^(1/2) for J and I, and for
   Y on the positive axis. The continuation formulas (DLMF 10.11) make it at most twice that for Y
   and 8^(1/2) times that for H1 and H2, and K is pi/2 times those. For the Airy functions the
   envelope is that of DLMF 9.7.9 to 9.7.14. A scale factor is at most 1 here. */
CYLX_INLINE double envelope(cyl_kind kind, unsigned flags, place at, int64_t log_fold)
{
    const double r = modulus(at.x, at.y);
    if (cylx_is_airy(kind)) {
        const double root = sqrt(sqrt(greater(1, r))), constant = kind == CYL_AI ? 0.6 : 0.85;
        return flags & CYL_DERIVATIVE ? constant * root : constant / root;
    }
    static const double constants[] = {[CYL_J] = 0.85, [CYL_Y] = 1.7,  [CYL_I] = 0.85,
                                       [CYL_K] = 3.8,  [CYL_H1] = 2.4, [CYL_H2] = 2.4};
    const bool is_as_j = (kind == CYL_Y) & (at.y == 0) & (at.x > 0);
    const double of_cylinder = constants[is_as_j ? CYL_J : kind] * rough_exp(-(log_fold / 2));
    return flags & CYL_SPHERICAL ? of_cylinder * sqrt(1.7 / r) : of_cylinder; /* pi/2, and 8% */
}

CYLX_INLINE bool has_envelope(cyl_kind kind, unsigned flags)
{
    return cylx_is_airy(kind) || !(flags & ~(unsigned)(CYL_SCALED | CYL_SPHERICAL));
}

/* Away from zeros |f'/k| is about |f|. It is a little more near a turning point and near |z| = 1.
 */
#define FREE_AMPLITUDE 1.25

CYLX_INLINE forecast forecast_at(cyl_kind kind, unsigned flags, place at)
{
    if (!is_ordinary(at))
        return (forecast){INFINITY, INFINITY};
    const double order = cylinder_order(flags, at.nu);
    const int64_t log_fold = log_per_fold(kind, order, at.x, at.y);
    const double per_fold = rough_exp(log_fold);
    /* A mask takes the place of a branch that could not be predicted. */
    const uint64_t unless_free = is_free_of_zeros(kind, order, at, per_fold) - UINT64_C(1);
    const uint64_t wave = bits_of(envelope(kind, flags, at, log_fold)) & unless_free;
    return (forecast){from_bits(wave), per_fold};
}

CYLX_INLINE double amplitude_by_theory(rough_value f, forecast ahead)
{
    const double size = size_of(f);
    /* Below the range of double, 0 times infinity must count as 0. */
    return greater(FREE_AMPLITUDE * size,
                   modulus(size, greater(ahead.wave * power_of_two(-f.scale), 0)));
}

/* The promise ends 2^64 above the least normal number, which is taken to be double's. */
#define LEAST_PROMISED 0x1p-900

/* False for the exceptions in docs/accuracy.md, "Small parts". */
CYLX_INLINE bool is_promised(cyl_kind kind, unsigned flags, place at, int p)
{
    const double r = modulus(at.x, at.y), off = lesser(fabs(at.x), fabs(at.y));
    if ((flags & CYL_ORDER_DERIVATIVE) || (at.nu != 0 && fabs(at.nu) < LEAST_PROMISED) ||
        r < LEAST_PROMISED || (off != 0 && off < LEAST_PROMISED * greater(1, r)))
        return false;
    const double order = cylinder_order(flags, at.nu);
    const bool is_even = (kind == CYL_Y || kind == CYL_K) && (flags & CYL_DERIVATIVE) && r < 1.1;
    if (is_even && order != 0 && fabs(order) <= 0x1p-7)
        return false;
    if (flags & CYL_NORMALIZED)
        return fabs(order) < 1000 && !(kind == CYL_K && fabs(fabs(order) - 0.5) < 0x1p-7);
    if (!(flags & CYL_RATIO))
        return true;
    const bool is_far_side = at.x < 0 && kind == (signbit(at.y) ? CYL_H1 : CYL_H2);
    return fabs(order + 0.5) > 0.25 && !(is_even && fabs(order + 1) <= 0x1p-7) &&
           !(is_far_side && fabs(fabs(order - rint(order)) - 1 / 3.0) < 0x1p-5 + 0x1p-10) &&
           !((flags & CYL_LOG) && p == 0 && r < 70);
}

/* Beside the positive axis, where the function is real, its imaginary part is about y f'(x). So
   that part's size nearby is at most |y| k times the amplitude. */
CYLX_INLINE void bound_beside_axis(cyl_kind kind, unsigned flags, estimate *e, double per_fold,
                                   double eps)
{
    const place at = e->at;
    if (fabs(at.y) * per_fold * PART_EPS < at.x * WHOLE_EPS && at.y != 0 && !is_hankel(kind) &&
        is_promised(kind, flags, at, 1))
        bound_part(e, 1, fabs(e->value.part[1]) + fabs(at.y) / at.x * per_fold * e->amplitude, eps);
}

#endif
