/* Single points and sequences in quad, for the instruction set that the flags select. */
#define CYLX_QUAD
#include "api/kernels.h"
#include "backend/quad/backend.h"

#include "generated/scalar.inc"

#include "api/kernels/point.h"
#include "api/kernels/sequence.h"

cyl_status KERNEL(evalq)(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z,
                         cyl_complexq *out)
{
    return single_point(kind, flags, nu, z, out);
}

cyl_status KERNEL(sequenceq)(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z, size_t n,
                             cyl_complexq *out, cyl_status *status)
{
    return sequence(kind, flags, nu, z, n, out, status);
}
