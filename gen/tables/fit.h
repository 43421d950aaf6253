/* The contract's fit of K by fixed poles: for |mu| <= 1/2,

       g(w) = (K_mu(w) e^w sqrt(2 w / pi) - 1) / (mu^2 - 1/4) = sum weight_j(mu^2) / (w + pole_j).
 */
#ifndef CYLINDER_GEN_FIT_H
#define CYLINDER_GEN_FIT_H

#include <mpc.h>

/* The normal equations square a condition number of up to 2^200, and the series of K lose up to 600
   bits. */
enum { FIT_BITS = 832 };

enum { SCALE, POWER, BEND, OFFSET, PLACING_COUNT };

typedef struct {
    int poles, powers;
    /* The domain: Re w >= 0, |w| + Re w >= nearest and |w| <= farthest. */
    double nearest, farthest;
    /* Pole j is u^2, where x = (j + offset) / poles and
           u = scale x^power (1 + bend x^3) / (1 + bend). */
    double placing[PLACING_COUNT];
    /* The error allowed in (mu^2 - 1/4) g and in its derivative is 2^-bits. */
    double bits;
} fit_design;

extern const fit_design double_fit, double_double_fit, quad_fit;

/* The equations that the weights are fitted to, and those that check them at points and orders of
   their own. Their right sides are slow to compute, and serve for any placing of the poles. */
typedef struct {
    mpfr_t *fitted, *checked;
} fit_equations;

fit_equations fit_equations_new(const fit_design *design);
void fit_equations_free(fit_equations equations, const fit_design *design);

double fit_pole(const fit_design *design, int j);
/* Sets weights[j * powers + n] to the coefficient of mu^2n in weight_j. Returns the bits that they
   keep along the border of the domain. */
double fit_weights(mpfr_t *weights, const fit_design *design, fit_equations equations);

/* g(w) and g'(w), for 0 < mu < 1/2 and w whose parts are floats, as mu is. */
void fit_target(mpc_ptr value, mpc_ptr slope, double mu, mpc_srcptr w);

#endif
