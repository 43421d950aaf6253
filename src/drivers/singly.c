/* The arrays of the fallback for x86 processors without AVX2, as loops of single calls. Two lanes
   without a fused multiply-add would gain a quarter, for more than a megabyte of code. */
#include "drivers/point/real_axis.h"

static cyl_status noted(cyl_status own, cyl_status *status, size_t i, cyl_status worst)
{
    if (status)
        status[i] = own;
    return cylx_worse(worst, own);
}

cyl_status KERNEL(array)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                         size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                         cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < n; i++)
        worst =
            noted(KERNEL(eval)(kind, flags, nu[i * nu_stride], z[i], &out[i]), status, i, worst);
    return worst;
}

cyl_status KERNEL(array_real)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                              size_t nu_stride, const double *x, double *out, cyl_status *status)
{
    return real_singles(kind, flags, n, nu, nu_stride, x, out, status);
}

cyl_status KERNEL(array_nonreal)(cyl_kind kind, unsigned flags, size_t n, const cyl_complex *nu,
                                 size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                                 cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < n; i++) {
        const cyl_complex order = nu[i * nu_stride];
        const cyl_status own = __imag__ order == 0
                                   ? KERNEL(eval)(kind, flags, __real__ order, z[i], &out[i])
                                   : KERNEL(eval_nonreal)(kind, flags, order, z[i], &out[i]);
        worst = noted(own, status, i, worst);
    }
    return worst;
}

cyl_status KERNEL(sequence_array)(cyl_kind kind, unsigned flags, double nu, size_t count, size_t n,
                                  const cyl_complex *z, cyl_complex *out, cyl_complex *derivative,
                                  cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0, k = 0; i < n; i++, k += count)
        worst = cylx_worse(worst, KERNEL(sequence)(kind, flags, nu, z[i], count, out + k,
                                                   derivative ? derivative + k : NULL,
                                                   status ? status + k : NULL));
    return worst;
}
