/* The contract's fit of K by fixed poles: for |mu| <= 1/2,

       g(w) = (K_mu(w) e^w sqrt(2 w / pi) - 1) / (mu^2 - 1/4) = sum weight_j(mu^2) / (w + pole_j).
 */
#ifndef CYLINDER_GEN_FIT_H
#define CYLINDER_GEN_FIT_H

#include <mpc.h>

/* The normal equations square a condition number of up to 2^200, and the series of K lose up to 600
   bits. */
enum { FIT_BITS = 832 };

typedef struct {
    int poles, powers;
    /* The domain: Re w >= 0, |w| + Re w >= nearest and |w| <= farthest. */
    double nearest, farthest;
    /* Pole j is u^2, where u = scale x^power (1 + bend x^3) / (1 + bend) and x = (j + offset) /
       poles. These four were found by a search for the least error. */
    double scale, power, bend, offset;
    /* The error allowed in (mu^2 - 1/4) g and in its derivative is 2^-bits. */
    double bits;
} fit_design;

double fit_pole(const fit_design *design, int j);
/* Sets weights[j * powers + n] to the coefficient of mu^2n in weight_j. */
void fit_weights(mpfr_t *weights, const fit_design *design);
/* The bits that the fit keeps along the border of its domain, at points and orders of their own. */
double fit_accuracy(mpfr_t *weights, const fit_design *design);

/* g(w) and g'(w), for 0 < mu < 1/2 and w whose parts are floats, as mu is. */
void fit_target(mpc_ptr value, mpc_ptr slope, double mu, mpc_srcptr w);

#endif
