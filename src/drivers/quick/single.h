/* One point of a quad call with CYL_QUICK, into double-double and back. */
#ifndef CYLX_DRIVERS_QUICK_SINGLE_H
#define CYLX_DRIVERS_QUICK_SINGLE_H

#include <string.h>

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

/* Returns false, and writes nothing, if the point must go to quad. */
CYLX_INLINE bool deliver_quad(const t_outcome *f, api_complex *out)
{
    if (!is_deliverable(f))
        return false;
    *out = make_complex(quad_of(f->x, f->x_exponent), quad_of(f->y, f->y_exponent));
    return true;
}

/* As deliver_quad(), at a complex order or with the derivative in the order. */
bool cylx_quick_other(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                      api_complex *out);

#endif
