/* Sequences of orders. */
#include "api/dispatch.h"
#include "api/refuse.h"

CYLX_DISPATCH_BOTH(sequence, CYLX_SEQUENCE)
CYLX_DISPATCH_BOTH(sequence_array, CYLX_SEQUENCES)

cyl_status TYPED(cyl_sequence)(cyl_kind kind, unsigned flags, api_real nu, api_complex z, size_t n,
                               api_complex *out, cyl_status *status)
{
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    if (!cylx_is_valid(kind, flags) || cylx_is_airy(kind) || (n > 0 && !out))
        return refuse(n, out, status);
    return CALL_FOR(given, sequence)(kind, flags, nu, z, n, out, NULL, status);
}

cyl_status TYPED(cyl_sequence_array)(cyl_kind kind, unsigned flags, api_real nu, size_t count,
                                     size_t n, const api_complex *z, api_complex *out,
                                     api_complex *derivative, cyl_status *status)
{
    size_t members;
    if (__builtin_mul_overflow(count, n, &members) || members > SIZE_MAX / sizeof *out)
        return CYL_INVALID;
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    if (!cylx_is_valid(kind, flags) || cylx_is_airy(kind) ||
        (derivative && (flags & CYL_DERIVATIVE)) || (members > 0 && (!z || !out))) {
        refuse(members, derivative, NULL);
        return refuse(members, out, status);
    }
    if (members == 0)
        return CYL_OK;
    return CALL_FOR(given, sequence_array)(kind, flags, nu, count, n, z, out, derivative, status);
}
