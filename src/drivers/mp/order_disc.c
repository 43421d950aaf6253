/* A bound of a function over a disc of orders. It is entire in the order, so the bound on the
   circle holds inside, and balls of complex order cover that (docs/proofs.md, "A disc of orders").
 */
#include "drivers/mp/point.h"

#include <math.h>

enum { BOUND_BITS = 32 };

/* The centres of the balls over the circle's radius, and the binary logarithm of their own radius
   over it. Near a whole order they must keep clear of it, as the series have a pole there. */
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

static bool is_near_whole(const point *at, mpfr_ptr scratch, int64_t log2_radius)
{
    mpfr_add_d(scratch, at->nu, at->flags & CYL_SPHERICAL ? 0.5 : 0, MPFR_RNDN);
    mpfr_frac(scratch, scratch, MPFR_RNDN);
    mpfr_abs(scratch, scratch, MPFR_RNDN);
    if (mpfr_cmp_d(scratch, 0.5) > 0)
        mpfr_ui_sub(scratch, 1, scratch, MPFR_RNDN);
    return mpfr_zero_p(scratch) || mpfr_get_exp(scratch) < log2_radius + 8;
}

static double log2_of_part(const part *p)
{
    if (is_unknown(&p->ball) || !(fabs(p->exponent) < 0x1p52))
        return INFINITY;
    return p->exponent + (double)reach_exponent(&p->ball) + 1;
}

/* The centre's order is rounded by far less than the balls' margin. */
double cylx_mp_log2_bound(context *ctx, const point *at, int64_t log2_radius)
{
    mpfr_t re;
    cylx_mp_init_mpfr(ctx, re, (mpfr_prec_t)(128 - log2_radius)); /* orders are below 2^41 */
    MPFR_DECL_INIT(im, 8);
    const cover *const balls = is_near_whole(at, re, log2_radius) ? &eight_arcs : &two_halves;
    point each = *at;
    each.nu = re;
    each.nu_im = im;
    each.order_radius = (double)log2_radius + balls->radius;
    double most = -INFINITY;
    for (int k = 0; k < balls->count; k++) {
        mpfr_set_si_2exp(im, lround(8 * balls->centres[k][0]), log2_radius - 3, MPFR_RNDN);
        mpfr_add(re, at->nu, im, MPFR_RNDN);
        mpfr_set_si_2exp(im, lround(8 * balls->centres[k][1]), log2_radius - 3, MPFR_RNDN);
        part value[2];
        cylx_mp_enclose_apart(ctx, value, &each, BOUND_BITS - log2_radius);
        most = fmax(most, fmax(log2_of_part(&value[0]), log2_of_part(&value[1])) + 0.5);
    }
    return most;
}
