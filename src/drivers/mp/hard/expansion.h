/* A cylinder function at two consecutive orders, as two summands in sparse balls. Each keeps its
   irrational factors apart, so that they cancel exactly where a flag removes them. docs/proofs.md,
   "Hard cases". */
#ifndef CYLINDER_DRIVERS_MP_HARD_EXPANSION_H
#define CYLINDER_DRIVERS_MP_HARD_EXPANSION_H

#include "drivers/mp/hard/sparse_functions.h"
#include "drivers/mp/point.h"

/* A point in sparse balls. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    sparse nu, mu; /* the caller's order, and the cylinder function's */
    sparse h;      /* z / 2 */
    /* arg z = eighths pi / 4 + deviation, which is exactly 0 on the axes and the diagonals. */
    int eighths;
    sparse log_h;  /* log |h| + i deviation */
    int64_t grain; /* mu is a multiple of 2^grain */
} hard_point;

hard_point cylx_mp_hard_point(workspace *w, const point *at);

/* Is the function wanted at order mu + 1 too? If not, its sums there mean nothing. */
static inline bool needs_next_order(const hard_point *s)
{
    return s->flags & (CYL_DERIVATIVE | CYL_RATIO);
}

/* scalar pi^(roots_of_pi / 2) i^turns h^power e^exponent, where only the exponent is complex. */
typedef struct {
    sparse scalar;
    int roots_of_pi;
    sparse turns, power, exponent;
} prefactor;

/* At order mu + j the summand is its prefactor times sum[j]. */
typedef struct {
    prefactor factor;
    sparse sum[2];
} summand;

/* The first summand is the dominant one. An absent one has sums of zero. */
typedef struct {
    summand of[2];
} expansion;

static inline summand absent_branch(workspace *w)
{
    return (summand){{sparse_integer(w, 1), 0, SPARSE_ZERO, SPARSE_ZERO, SPARSE_ZERO},
                     {SPARSE_ZERO, SPARSE_ZERO}};
}

static inline bool is_modified(cyl_kind kind) { return kind == CYL_I || kind == CYL_K; }

/* The connection formulas are in terms of I and K at u = i^turn_to_u z. */
static inline int turn_to_u(const hard_point *s) { return is_modified(s->kind) ? 0 : -1; }

/* weight_of_term() of template/entry/connection.cyl, as a summand with no power or exponent. */
summand cylx_mp_weight(workspace *w, const hard_point *s, int term, int eighths);

/* Multiplies a summand of J, I or K by the factor of CYL_NORMALIZED. */
void cylx_mp_normalize(workspace *w, summand *b, const hard_point *s);

/* The function, normalized if the flags say so. Each returns false where it has no bound of its
   remainder. The second is exact at half-integer orders of moderate size, for every z. */
bool cylx_mp_expand_at_zero(workspace *w, expansion *out, const hard_point *s);
bool cylx_mp_expand_at_infinity(workspace *w, expansion *out, const hard_point *s);

/* What the flags ask for, as `major` + `minor`. The minor is zero if the major has an exponent. */
typedef struct {
    far_number major, minor;
    int pole; /* the sign of the real part, if it is infinite */
} sparse_result;

sparse_result cylx_mp_apply_flags(workspace *w, expansion f, const hard_point *s);

#endif
