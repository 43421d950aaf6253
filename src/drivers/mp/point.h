/* A request in the form that the rounding loop works on, and the answer in balls. */
#ifndef CYLINDER_DRIVERS_MP_POINT_H
#define CYLINDER_DRIVERS_MP_POINT_H

#include <cylinder-mp.h>
#include <math.h>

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
    int64_t shift;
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

/* Such an enclosure as a step of a longer calculation. The context keeps its numbers and its
   precision, to which the parts are rounded, and pays for the work. */
typedef int encloser(context *ctx, part out[2], const point *at, int64_t bits);
void cylx_mp_apart(encloser *by, context *ctx, part out[2], const point *at, int64_t bits);

static inline void cylx_mp_enclose_apart(context *ctx, part out[2], const point *at, int64_t bits)
{
    cylx_mp_apart(cylx_mp_enclose, ctx, out, at, bits);
}

/* An upper bound of log2 |f| over the complex orders within 2^log2_radius of the point's real one,
   or infinity. The flags are at most spherical, derivative and scaled, and the radius is at most
   2^-64. */
double cylx_mp_log2_bound(context *ctx, const point *at, int64_t log2_radius);

/* The derivative in the order of a point with those flags, by a difference. */
encloser cylx_mp_enclose_difference;
double cylx_mp_difference_forecast(context *ctx, const point *at, int64_t bits);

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

/* The modulus of the order. */
static inline double order_size(const point *at)
{
    return hypot(mpfr_get_d(at->nu, MPFR_RNDN) + (double)at->shift,
                 at->nu_im ? mpfr_get_d(at->nu_im, MPFR_RNDN) : 0);
}

/* The binary exponent of the larger part of a nonzero argument. */
static inline int64_t argument_exponent(const point *at)
{
    return larger(mpfr_zero_p(at->x) ? ZERO_EXPONENT : first_bit(at->x),
                  mpfr_zero_p(at->y) ? ZERO_EXPONENT : first_bit(at->y));
}

/* Is the exponent of z^nu too long for the double in which the template has it? */
static inline bool loses_exponent(const point *at)
{
    return (order_size(at) + 2) * (double)(64 - smaller(argument_exponent(at), 0)) > 0x1p51;
}

#endif
