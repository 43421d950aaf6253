/* What the single calls and the arrays of CYL_QUICK share: from quad's numbers to double-double's
   and back. A result that is not a normal number is left to quad, so all others have CYL_OK. */
#ifndef CYLX_DRIVERS_QUICK_POINTS_H
#define CYLX_DRIVERS_QUICK_POINTS_H

#include "backend/double_double/binary128.h"
#include "drivers/common/kernels.h"

_Static_assert(sizeof(api_real) == 2 * sizeof(double), "binary128 moves as two doubles");

#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define WORDS_OF(bits) (bits).lo, (bits).hi
#define PLACES_OF(bits) &(bits).lo, &(bits).hi
#else
#define WORDS_OF(bits) (bits).hi, (bits).lo
#define PLACES_OF(bits) &(bits).hi, &(bits).lo
#endif

CYLX_INLINE real leading_words(wide a) { return (real){a.hi, a.mid}; }

CYLX_INLINE lanes base_of(wide nu) { return 0.5 * lanes_rint(2 * nu.hi); }

CYLX_INLINE t_fine_point fine_point_of(wide nu, wide nu_im, wide x, wide y)
{
    const lanes base = base_of(nu);
    const real offset = to_real_w((wide){nu.hi - base, nu.mid, nu.lo});
    return (t_fine_point){base,
                          pair_rr(offset, leading_words(nu_im)),
                          pair_rr(leading_words(x), leading_words(y)),
                          nu_im.lo,
                          x.lo,
                          y.lo};
}

/* Is the result one that this rung may deliver? A zero is not: it may be a rounding's. */
CYLX_INLINE mask is_deliverable(const t_outcome *f)
{
    const lanes fits = indicator_b(fits_binary128(f->x, f->x_exponent)) *
                       indicator_b(fits_binary128(f->y, f->y_exponent));
    return lanes_lt(splat(0), fits * (lanes_abs(to_rough_r(f->x)) + lanes_abs(to_rough_r(f->y))));
}

#endif
