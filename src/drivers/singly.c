/* Arrays as loops of single calls: in quad, whose arithmetic has no vector form, and on x86 without
   AVX2, where two lanes without a fused multiply-add would gain a quarter for a megabyte of code.
 */
#include "drivers/array/singles.h"
#include "drivers/sequence/range.h"

cyl_status KERNEL(array)(array_call *call) { return run_singles(*call, COMPLEX_ARRAY, 0); }
cyl_status KERNEL(array_real)(array_call *call) { return run_singles(*call, REAL_ARRAY, 0); }
cyl_status KERNEL(array_nonreal)(array_call *call)
{
    return run_singles(*call, COMPLEX_ORDER_ARRAY, 0);
}

cyl_status KERNEL(sequence_array)(cyl_kind kind, unsigned flags, api_real nu, size_t count,
                                  size_t n, const api_complex *z, api_complex *out,
                                  api_complex *derivative, cyl_status *status)
{
    return run_sequences(KERNEL(sequence), kind, flags, nu, count, n, z, out, derivative, status);
}
