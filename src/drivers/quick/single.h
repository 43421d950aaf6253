/* Single quad calls with CYL_QUICK. What double-double cannot serve goes to quad. */
#ifndef CYLX_DRIVERS_QUICK_SINGLE_H
#define CYLX_DRIVERS_QUICK_SINGLE_H

#include <string.h>

#include "drivers/point/real.h"
#include "drivers/quick/points.h"

CYLX_INLINE wide wide_of(api_real a)
{
    double words[2];
    memcpy(words, &a, sizeof words);
    two_words bits;
    lanes_load_complex(words, &(uint32_t){0}, PLACES_OF(bits));
    return from_binary128(bits);
}

CYLX_INLINE api_real quad_of(real m, rough e)
{
    const two_words bits = to_binary128(m, e);
    const double words[2] = {WORDS_OF(bits)};
    api_real a;
    memcpy(&a, words, sizeof a);
    return a;
}

CYLX_INLINE t_fine_point fine_point_at(api_complex nu, api_complex z)
{
    return fine_point_of(wide_of(__real__ nu), wide_of(__imag__ nu), wide_of(__real__ z),
                         wide_of(__imag__ z));
}

/* These two return false, and write nothing, if the point must go to quad. */
CYLX_INLINE bool deliver_quad(const t_outcome *f, api_complex *out)
{
    if (!is_deliverable(f))
        return false;
    *out = make_complex(quad_of(f->x, f->x_exponent), quad_of(f->y, f->y_exponent));
    return true;
}

static bool serves(cyl_kind kind, unsigned flags, api_complex nu, api_complex z, api_complex *out)
{
    const t_fine_point p = fine_point_at(nu, z);
    if (!forced_t_is_within_reach((int)kind, &p))
        return false;
    const t_fine_result r = t_evaluate_fine_point((int)kind, (int)flags, &p);
    return !r.is_in_doubt && deliver_quad(&r.f, out);
}

cyl_status KERNEL(quick_eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                              api_complex *out)
{
    if (serves(kind, flags, make_complex(nu, 0), z, out))
        return CYL_OK;
    return KERNEL(eval)(kind, flags, nu, z, out);
}

cyl_status KERNEL(quick_eval_nonreal)(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                                      api_complex *out)
{
    if (!(flags & ~(unsigned)CYLX_NONREAL_FLAGS) && serves(kind, flags, nu, z, out))
        return CYL_OK;
    return KERNEL(eval_nonreal)(kind, flags, nu, z, out);
}

cyl_status KERNEL(quick_eval_real)(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                                   api_real *out, complex_function *function)
{
    api_complex value;
    if (!serves(kind, flags, make_complex(nu, 0), make_complex(x, 0), &value))
        return KERNEL(eval_real)(kind, flags, nu, x, out, function);
    if (wide_of(x).hi < 0 || (flags & CYL_LOG))
        return KERNEL(real_part)(kind, flags, nu, x, value, CYL_OK, out);
    *out = __real__ value;
    return CYL_OK;
}

#endif
