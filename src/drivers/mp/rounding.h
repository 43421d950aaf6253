/* From a ball to a correctly rounded number. MPFR's widest exponent range is in force meanwhile. */
#ifndef CYLINDER_DRIVERS_MP_ROUNDING_H
#define CYLINDER_DRIVERS_MP_ROUNDING_H

#include "drivers/mp/point.h"

/* What the caller wants of one part. */
typedef struct {
    mpfr_prec_t precision;
    mpfr_rnd_t rounding;
    bool ternary;
    mpfr_exp_t emin, emax;
} goal;

static inline int64_t precision_of(const goal wanted[2])
{
    return larger(wanted[0].precision, wanted[1].precision);
}

/* Do all numbers in the ball round alike, with the same ternary value if that is wanted? */
bool cylx_mp_decides(context *ctx, const part *value, const goal *wanted);

/* The number of `precision` + 1 bits that is nearest to the ball's centre, or zero if the ball may
   hold zero. It is what keeps a narrow ball from deciding. */
real cylx_mp_obstacle(context *ctx, const real *ball, mpfr_prec_t precision);

/* What a rounded mantissa still lacks. Far out of range, only the exponent's sign counts. */
typedef struct {
    int ternary;
    int64_t exponent;
} rounded;

/* Rounds the mantissa of a ball that decides, or of two. It gets an exponent in the caller's range.
 */
rounded cylx_mp_round(mpfr_ptr out, const part *value, const goal *wanted);
void cylx_mp_round_both(mpc_ptr out, rounded result[2], const part value[2], const goal wanted[2]);

/* With the caller's range in force again, gives the mantissa its exponent, and raises the flags
   that are due. Returns the ternary value. */
int cylx_mp_fit_range(mpfr_ptr out, rounded value, const goal *wanted);

#endif
