/* The Kelvin functions in double. Two arrays give the function and its derivative on the diagonal,
   and points near 0 take the normalized functions from two more. What is in doubt goes to quad. */
#include "drivers/derived/kelvin.h"

#include "backend/double/backend.h"

#include "generated/derived.inc"

enum { BATCH = 256 };

/* Up to here one step undoes the rounding of the argument, and the kernels' results are in range.
 */
static bool is_within_reach(double nu, double x) { return x > 0x1p-200 && x + fabs(nu) < 0x1p22; }

static bool is_moderate(cyl_complex f)
{
    const double size = fabs(__real__ f) + fabs(__imag__ f);
    return size > 0x1p-900 && size < 0x1p900;
}

static cyl_status from_quad(const array_call *call, double nu, double x, cyl_complex *out)
{
    cyl_status status;
    if (kelvin_is_special(call, nu, x, out, &status))
        return status;
#ifdef HAVE_QUAD_RUNG
    *out = cylx_ask_quad_for_kelvin(call->kind, call->flags, nu, x);
    return kelvin_status(x, *out);
#else
    *out = not_a_number();
    return CYL_LIMIT;
#endif
}

static t_kelvin_call call_at(const array_call *call, size_t i)
{
    return (t_kelvin_call){(int)call->kind, (int)call->flags, call->nu[i * call->nu_stride],
                           call->z[i]};
}

/* The points of one formula. */
static void run_points(array_call *call, const size_t *point, size_t n, bool normalized,
                       cyl_status (*array)(array_call *call))
{
    double nu[BATCH];
    cyl_complex f[2][BATCH];
    for (int which = 0; which < 2; which++) {
        for (size_t k = 0; k < n; k++) {
            const t_kelvin_call at = call_at(call, point[k]);
            const cplx w = t_kelvin_argument(at.x);
            nu[k] = normalized ? t_normalized_order(&at, which) : at.nu;
            f[which][k] = make_complex(re_c(w), im_c(w));
        }
        const unsigned flags =
            normalized ? CYL_NORMALIZED : (call->flags & CYL_SCALED) | (which ? CYL_DERIVATIVE : 0);
        array_call each = array_call_for(modified_kind(call->kind), flags, n, nu,
                                         call->nu_stride != 0, f[which], f[which], NULL);
        if (!which || !normalized || (call->flags & CYL_DERIVATIVE))
            array(&each);
    }
    for (size_t k = 0; k < n; k++) {
        const t_kelvin_call at = call_at(call, point[k]);
        const t_outcome g =
            t_evaluate_kelvin(&at, &(t_outcome){__real__ f[0][k], __imag__ f[0][k], 0, 0, 0, 0},
                              &(t_outcome){__real__ f[1][k], __imag__ f[1][k], 0, 0, 0, 0});
        const bool is_settled = (is_moderate(f[0][k]) || (normalized && at.nu == 0)) &&
                                is_moderate(f[1][k]) && !t_kelvin_is_in_doubt(&g);
        cyl_complex *const out = (cyl_complex *)call->out + point[k];
        *out = make_complex(to_native(g.x, g.x_exponent), to_native(g.y, g.y_exponent));
        note_status(call, point[k],
                    is_settled ? kelvin_status(at.x, *out) : from_quad(call, at.nu, at.x, out));
    }
}

cyl_status cylx_kelvin(array_call *call, cyl_status (*array)(array_call *call))
{
    size_t waiting[2][BATCH], count[2] = {0, 0};
    for (size_t i = 0; i < call->n; i++) {
        const t_kelvin_call at = call_at(call, i);
        if (!is_within_reach(at.nu, at.x)) {
            note_status(call, i, from_quad(call, at.nu, at.x, (cyl_complex *)call->out + i));
            continue;
        }
        const bool normalized = t_takes_normalized(&at);
        waiting[normalized][count[normalized]++] = i;
        if (count[normalized] == BATCH)
            run_points(call, waiting[normalized], BATCH, normalized, array);
        count[normalized] %= BATCH;
    }
    for (int normalized = 0; normalized < 2; normalized++)
        if (count[normalized])
            run_points(call, waiting[normalized], count[normalized], normalized, array);
    return call->worst;
}
