/* Elementary functions of sparse balls. Near the point where a function is 0 or 1 its series keeps
   the terms exact; elsewhere it comes from the ordinary balls. */
#ifndef CYLINDER_DRIVERS_MP_HARD_SPARSE_FUNCTIONS_H
#define CYLINDER_DRIVERS_MP_HARD_SPARSE_FUNCTIONS_H

#include "drivers/mp/hard/sparse.h"

#define sparse_rough cylx_sparse_rough
#define sparse_is_whole cylx_sparse_is_whole
#define sparse_constant cylx_sparse_constant
#define sparse_euler cylx_sparse_euler
#define sparse_by_ball cylx_sparse_by_ball
#define sparse_tail cylx_sparse_tail
#define sparse_power cylx_sparse_power
#define sparse_quarter_turns cylx_sparse_quarter_turns
#define sparse_cis cylx_sparse_cis
#define sparse_times_exp cylx_sparse_times_exp
#define sparse_enclosed cylx_sparse_enclosed
#define sparse_log_modulus cylx_sparse_log_modulus
#define sparse_angle cylx_sparse_angle

/* value 2^exponent. The exponent is 0, unless it is too large for a term: then as in a `part`. */
typedef struct {
    sparse value;
    double exponent;
} far_number;

/* The real part's centre, roughly. */
double sparse_rough(workspace *w, sparse a);
/* Is a exactly an integer, of less than 2^50? */
bool sparse_is_whole(workspace *w, sparse a);

/* A constant of the contract, and Euler's. */
sparse sparse_constant(workspace *w, int which);
sparse sparse_euler(workspace *w);
/* f(Re a), for an operation of the contract. */
sparse sparse_by_ball(workspace *w, void (*f)(context *, real *, const real *), sparse a);

/* Holds every sum of c_j t^j over j >= 0 with real |c_j| <= 2^j. Unknown unless |t| <= 1/8. */
sparse sparse_tail(sparse t);

/* a^n for n >= 0. */
sparse sparse_power(workspace *w, sparse a, int64_t n);
/* i^t, e^(it) and a e^t, for a real t. */
sparse sparse_quarter_turns(workspace *w, sparse t);
sparse sparse_cis(workspace *w, sparse t);
far_number sparse_times_exp(workspace *w, sparse a, sparse t);
/* A ball that holds a: a tiny one around 0 if a is far below every term. */
sparse sparse_enclosed(far_number a);

/* The parts of the principal logarithm. A negative number is on the upper side. */
sparse sparse_log_modulus(workspace *w, sparse a);
sparse sparse_angle(workspace *w, sparse a);

#endif
