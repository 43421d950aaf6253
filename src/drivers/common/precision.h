/* Names for the sources that serve double and quad alike. Define CYLX_QUAD first for quad. */
#ifndef CYLX_DRIVERS_PRECISION_H
#define CYLX_DRIVERS_PRECISION_H

#include <math.h>

#include <cylinder.h>

#ifdef CYLX_QUAD
typedef cyl_quad api_real;
typedef cyl_complexq api_complex;
#define TYPED(name) name##q
#else
typedef double api_real;
typedef cyl_complex api_complex;
#define TYPED(name) name
#endif

static inline api_complex make_complex(api_real x, api_real y)
{
    api_complex z;
    __real__ z = x;
    __imag__ z = y;
    return z;
}

static inline api_complex not_a_number(void) { return make_complex(NAN, NAN); }

#endif
