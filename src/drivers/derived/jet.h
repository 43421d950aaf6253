/* A call of cyl_jet_real, as it passes from the public function to the rungs. */
#ifndef CYLX_DRIVERS_DERIVED_JET_H
#define CYLX_DRIVERS_DERIVED_JET_H

#include "drivers/common/kernels.h"

/* The entries, in the order of the result. A set of them has a bit for each. */
enum { JET_F, JET_X, JET_NU, JET_XX, JET_XNU, JET_NUNU, JET_ENTRIES };
enum {
    IN_X_ALONE = 1 << JET_X | 1 << JET_XX,
    WITH_THE_ORDER = 1 << JET_NU | 1 << JET_XNU | 1 << JET_NUNU
};

static inline int entries_in(int degree) { return degree == 1 ? JET_XX : JET_ENTRIES; }
static inline int derivatives_in_x(int entry)
{
    return entry == JET_XX ? 2 : entry == JET_X || entry == JET_XNU;
}

/* A point with x >= 0, whose `open` entries still wait for a rung. */
typedef struct {
    double nu, x;
    double *out;
    unsigned open;
    cyl_status status;
} jet_point;

/* A rung writes the open entries that it can vouch for. It has JET_ROOM bytes for each point. */
enum { JET_ROOM = 576 };
typedef struct jet_form jet_form;
typedef void jet_rung(const jet_form *form, jet_point *points, size_t n, void *room);

/* What is asked of the chosen instruction set. `on_vectors` is null without a fused multiply-add.
   `quick` is cyl_arrayq, or null where double-double does not serve it. */
typedef struct {
    cyl_status (*array)(array_call *call), (*array_real)(array_call *call);
    jet_rung *on_vectors;
#if CYL_HAVE_QUAD
    __typeof__(cyl_arrayq) *quick;
#endif
} jet_kernels;

struct jet_form {
    cyl_kind kind;
    unsigned flags;
    int degree;
    jet_kernels kernels;
};

/* The orders, points and statuses are those of `call`, whose `out` has a jet for each point. */
cyl_status cylx_jets(const jet_form *form, array_call *call);

/* The rungs, from the lowest. Each passes over the points that it does not take. */
jet_rung KERNEL_FOR(baseline, jets_on_vectors), KERNEL_FOR(avx2, jets_on_vectors),
    KERNEL_FOR(avx512, jets_on_vectors);
jet_rung cylx_jets_by_kernels, cylx_jets_in_double_double;
void cylx_jet_in_quad(const jet_form *form, jet_point *point);

#endif
