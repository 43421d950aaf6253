/* The Kelvin functions in quad: as the rung above double, and for cyl_kelvinq. */
#include <float.h>

#include <cylinder.h>

#if CYL_HAVE_QUAD
#define CYLX_QUAD 1
#endif
#include "backend/quad/backend.h"

#include "generated/derived.inc"

#include "drivers/derived/kelvin.h"
#include "drivers/point/quad_rung.h"

/* So far below the range of quad that a limit at 0 is reached. */
enum { TINY_EXPONENT = -20000 };

static t_outcome at_positive_x(const t_kelvin_call *call)
{
    const bool normalized = t_takes_normalized(call), is_far = t_takes_far_formula(call);
    t_outcome f[2] = {0};
    for (int which = 0; which < (normalized && !(call->flags & FLAG_DERIVATIVE) ? 1 : 2); which++) {
        const real nu = normalized ? t_normalized_order(call, which) : call->nu;
        const t_fine_point p = {0, to_cplx_r(nu), t_kelvin_argument(call->x), 0, 0, 0};
        const int flags =
            (is_far ? FLAG_SCALED : call->flags & FLAG_SCALED) | (which ? FLAG_DERIVATIVE : 0);
        f[which] = cylx_quad_outcome((int)modified_kind((cyl_kind)call->kind),
                                     normalized ? FLAG_NORMALIZED : flags, &p);
    }
    return is_far ? t_evaluate_far_kelvin(call, &f[0], &f[1])
                  : t_evaluate_kelvin(call, &f[0], &f[1]);
}

static t_outcome kelvin_function(cyl_kind kind, unsigned flags, real nu, real x)
{
    t_kelvin_call call = {(int)kind, (int)flags, nu, x};
    if (!eq_rr(x, to_real_i(0)))
        return at_positive_x(&call);
    t_outcome tiny[2];
    for (int k = 0; k < 2; k++) {
        call.x = scale_rg(to_real_i(1), TINY_EXPONENT * (k + 1));
        tiny[k] = at_positive_x(&call);
    }
    return t_kelvin_at_zero(&call, &tiny[0], &tiny[1]);
}

static double narrowed(real mantissa, double e)
{
    return ldexp(to_rough_r(mantissa), (int)fmax(-4 * DBL_MAX_EXP, fmin(e, 4 * DBL_MAX_EXP)));
}

cyl_complex cylx_ask_quad_for_kelvin(cyl_kind kind, unsigned flags, double nu, double x)
{
    const t_outcome found = kelvin_function(kind, flags, to_real_g(nu), to_real_g(x));
    const t_outcome f = t_normalized_outcome(&found);
    cyl_complex value;
    __real__ value = narrowed(f.x, f.x_exponent);
    __imag__ value = narrowed(f.y, f.y_exponent);
    return value;
}

#if CYL_HAVE_QUAD
cyl_status cylx_kelvinq(array_call *call)
{
    for (size_t i = 0; i < call->n; i++) {
        const api_real nu = call->nu[i * call->nu_stride], x = call->z[i];
        api_complex *const out = (api_complex *)call->out + i;
        cyl_status status;
        if (!kelvin_is_special(call, nu, x, out, &status)) {
            const t_outcome f =
                kelvin_function(call->kind, call->flags, from_native(nu), from_native(x));
            *out = make_complex(to_native(f.x, f.x_exponent), to_native(f.y, f.y_exponent));
            status = kelvin_status(x, *out);
        }
        note_status(call, i, status);
    }
    return call->worst;
}
#endif
