/* Jets: the checks of their arguments, and the kernels that they are made from. */
#include "drivers/derived/jet.h"
#include "api/dispatch.h"
#include "api/refuse.h"

CYLX_DISPATCH(array, CYLX_ARRAY)
CYLX_DISPATCH(array_real, CYLX_ARRAY)
CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_jets, cylx_jets,
           (const jet_form *form, array_call *call), (form, call))

static jet_kernels chosen_kernels(void)
{
    jet_kernels kernels = {.array = CHOSEN(array), .array_real = CHOSEN(array_real)};
#ifdef HAVE_X86
    static jet_rung *const on_vectors[] = {NULL, KERNEL_FOR(avx2, jets_on_vectors),
                                           KERNEL_FOR(avx512, jets_on_vectors)};
    kernels.on_vectors = on_vectors[cylx_choose_isa() - CYLX_BASELINE];
#elif defined HAVE_DOUBLE_DOUBLE
    kernels.on_vectors = KERNEL(jets_on_vectors);
#endif
#if CYL_HAVE_QUAD
    if (CYLX_HAS_DOUBLE_DOUBLE || cylx_choose_isa() > CYLX_BASELINE)
        kernels.quick = cyl_arrayq;
#endif
    return kernels;
}

cyl_status cyl_jet_real(cyl_kind kind, unsigned flags, int degree, size_t n, const double *nu,
                        size_t nu_stride, const double *x, double *out, cyl_status *status)
{
    flags = cylx_without_quick(flags);
    if (n > SIZE_MAX / (JET_ENTRIES * sizeof *out))
        return CYL_INVALID;
    if (degree != 1 && degree != 2)
        return refuse(n, NULL, status);
    const bool is_in_place = n > 0 && (out == x || out == nu);
    if (!cylx_is_valid_on_axis(kind, flags) || cylx_is_airy(kind) ||
        (flags & CYL_ORDER_DERIVATIVE) || (n > 0 && !(nu && x && out)) || is_in_place) {
        refuse_real(n * (size_t)entries_in(degree), is_in_place ? NULL : out, NULL);
        return refuse(n, NULL, status);
    }
    array_call call = array_call_for(kind, flags, n, nu, nu_stride, x, out, status);
    return guarded_jets(&(jet_form){kind, flags, degree, chosen_kernels()}, &call);
}
