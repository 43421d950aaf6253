/* Single points and sequences in double, for the instruction set that the flags select. */
#include "api/kernels.h"
#include "backend/double/backend.h"

#include "generated/scalar.inc"

#include "api/kernels/point.h"
#include "api/kernels/sequence.h"

cyl_status KERNEL(eval)(cyl_kind kind, unsigned flags, double nu, cyl_complex z, cyl_complex *out)
{
    return single_point(kind, flags, nu, z, out);
}

cyl_status KERNEL(sequence)(cyl_kind kind, unsigned flags, double nu, cyl_complex z, size_t n,
                            cyl_complex *out, cyl_status *status)
{
    return sequence(kind, flags, nu, z, n, out, status);
}
