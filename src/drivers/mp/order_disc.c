/* A bound of a function over a disc of orders. It is entire in the order, so the bound on the
   circle holds inside, and balls of complex order cover that (docs/proofs.md, "A disc of orders").
 */
#include "drivers/mp/point.h"

#include <math.h>

enum { BOUND_BITS = 32 };

/* The centres of the balls over the circle's radius, and the binary logarithm of their own radius
   over it. The series have a pole at a whole order, of which only the eight keep clear. */
typedef struct {
    int count;
    double centres[8][2], radius;
} cover;

static const cover two_halves = {2, {{0, 0.5}, {0, -0.5}}, 0.17};
static const cover eight_arcs = {8,
                                 {{0.875, 0.375},
                                  {0.375, 0.875},
                                  {-0.375, 0.875},
                                  {-0.875, 0.375},
                                  {-0.875, -0.375},
                                  {-0.375, -0.875},
                                  {0.375, -0.875},
                                  {0.875, -0.375}},
                                 -1.3};

static double log2_of_part(const part *p)
{
    if (is_unknown(&p->ball) || !(fabs(p->exponent) < 0x1p52))
        return INFINITY;
    return p->exponent + (double)reach_exponent(&p->ball) + 1;
}

/* The centre's order is rounded by far less than the balls' margin. */
static double log2_bound_by(context *ctx, const cover *balls, const point *at, int64_t log2_radius)
{
    mpfr_t re;
    cylx_mp_init_mpfr(ctx, re, (mpfr_prec_t)(128 - log2_radius)); /* orders are below 2^41 */
    MPFR_DECL_INIT(im, 8);
    point each = *at;
    each.nu = re;
    each.nu_im = im;
    each.order_radius = (double)log2_radius + balls->radius;
    double most = -INFINITY;
    for (int k = 0; k < balls->count && most < INFINITY; k++) {
        mpfr_set_si_2exp(im, lround(8 * balls->centres[k][0]), log2_radius - 3, MPFR_RNDN);
        mpfr_add(re, at->nu, im, MPFR_RNDN);
        mpfr_set_si_2exp(im, lround(8 * balls->centres[k][1]), log2_radius - 3, MPFR_RNDN);
        part value[2];
        cylx_mp_enclose_apart(ctx, value, &each, BOUND_BITS);
        most = fmax(most, fmax(log2_of_part(&value[0]), log2_of_part(&value[1])) + 0.5);
    }
    return most;
}

double cylx_mp_log2_bound(context *ctx, const point *at, int64_t log2_radius)
{
    const double most = log2_bound_by(ctx, &two_halves, at, log2_radius);
    return most < INFINITY ? most : log2_bound_by(ctx, &eight_arcs, at, log2_radius);
}
