/* A request in the form that the rounding loop works on, and the answer in balls. */
#ifndef CYLINDER_DRIVERS_MP_POINT_H
#define CYLINDER_DRIVERS_MP_POINT_H

#include <cylinder-mp.h>

#include "backend/mp/ball.h"

/* The greatest size of an input's binary exponent. Where that is also the limit of a ball's centre,
   the input's powers may not fit one, and are left to the expansions for hard cases. */
#define INPUT_LIMIT (INT64_C(1) << (sizeof(mpfr_exp_t) >= 8 ? 46 : 28))

/* Up to 2^this and a little beyond, Gamma of an order fits a ball's centre. */
enum { LOG2_GAMMA_LIMIT = sizeof(mpfr_exp_t) >= 8 ? 30 : 23 };

/* The order is nu + shift, and the argument is x + i |y|, finite and in the upper
   half-plane. The Airy kinds have no nu. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    mpfr_srcptr nu;
    size_t shift;
    mpfr_srcptr x, y;
    /* If not NULL, the order's imaginary part, which is not 0. It is mirrored if y is negative. */
    mpfr_srcptr nu_im;
    /* If not 0, a complex order stands for the disc of radius 2^order_radius about it. */
    double order_radius;
} point;

/* The same in balls, which are exact as far as the precision allows. */
typedef struct {
    real nu, nu_im;
    cplx z;
} operands;

/* One part of a result: ball 2^exponent. An exponent past 2^53 tells only the range's side. */
typedef struct {
    real ball;
    double exponent;
} part;

operands cylx_mp_operands(context *ctx, const point *at);

/* Restarts the context and encloses both parts, aiming at `bits` bits of the modulus. Returns
   the key of the template's route. With CYL_ORDER_DERIVATIVE there may be none, and a ratio is not
   served: such points are for cylx_mp_enclose_dnu(). */
int cylx_mp_enclose(context *ctx, part out[2], const point *at, int64_t bits);

/* The same as a step of a longer calculation. The context keeps its numbers and its precision, to
   which the parts are rounded, and pays for the work. */
void cylx_mp_enclose_apart(context *ctx, part out[2], const point *at, int64_t bits);

/* An upper bound of log2 |f| over the complex orders within 2^log2_radius of the point's real one,
   or infinity. The flags are at most spherical, derivative and scaled, and the radius is at most
   2^-64. */
double cylx_mp_log2_bound(context *ctx, const point *at, int64_t log2_radius);

/* As cylx_mp_enclose(), for any point with CYL_ORDER_DERIVATIVE. */
void cylx_mp_enclose_dnu(context *ctx, part out[2], const point *at, int64_t bits);

/* Restarts the context, and returns the work that such an enclosure is expected to take. */
double cylx_mp_forecast(context *ctx, const point *at, int bits);
/* The same in a context of its own. It is infinite for a point that is refused. */
double cylx_mp_forecast_apart(const context *ctx, const point *at, int64_t bits);

/* The binary exponents of the first and the last set bit of a nonzero x. */
static inline int64_t first_bit(mpfr_srcptr x) { return mpfr_get_exp(x) - 1; }
static inline int64_t last_bit(mpfr_srcptr x) { return mpfr_get_exp(x) - mpfr_min_prec(x); }

/* Is the Bessel function's order, after any spherical shift, half an odd integer? */
static inline bool cylx_mp_half_integer(const point *at)
{
    if (!at->nu)
        return false;
    if (at->flags & CYL_SPHERICAL)
        return mpfr_integer_p(at->nu);
    return !mpfr_zero_p(at->nu) && last_bit(at->nu) == -1;
}

/* The binary exponent of the larger part of a nonzero argument. */
static inline int64_t argument_exponent(const point *at)
{
    return larger(mpfr_zero_p(at->x) ? ZERO_EXPONENT : first_bit(at->x),
                  mpfr_zero_p(at->y) ? ZERO_EXPONENT : first_bit(at->y));
}

#endif
