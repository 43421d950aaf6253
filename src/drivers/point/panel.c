/* One real point of panel.h, with the bits that real.c would give.

   On some processors it takes longer to read the floating-point environment than to sum a panel.
   With AVX-512 there is no need: each instruction names its rounding and raises no exception, and
   no number here is subnormal. */
#ifdef __AVX512F__
#define CYLX_STATIC_ROUNDING
#endif

#include "drivers/point/panel.h"

#include "backend/double/backend.h"

#include "generated/scalar.inc"

cyl_status KERNEL(on_panel)(cyl_kind kind, double nu, double x, double *out)
{
    const int sign = kind >= CYL_I ? 1 : -1, n = bits_of(nu) != 0;
    if (__builtin_expect(kind & 1, 0)) /* Y or K, whose rivals are slower */
        *out = t_evaluate_panel(sign, true, n, x);
    else if (n) /* A branch on n after the sum would double its time, on a Zen 5 with AVX2. */
        *out = t_evaluate_panel(sign, false, 1, x);
    else
        *out = t_evaluate_panel(sign, false, 0, x);
    return CYL_OK;
}

cyl_status KERNEL(near_exponential)(cyl_kind kind, double nu, double x, double *out)
{
    const int n = bits_of(nu) != 0;
    *out = bits_of(nu) == bits_of(0.5) ? t_evaluate_short(KIND_I, 0, 1, x)
           : kind == CYL_I             ? t_evaluate_far(1, false, n, x)
                                       : t_evaluate_far(1, true, n, x);
    return CYL_OK;
}
