/* Choices lane by lane, for a back end that has defined those of `real` and `wide`. */
#ifndef CYLX_VECTOR_SELECT_H
#define CYLX_VECTOR_SELECT_H

CYLX_INLINE rough select_g(mask m, rough yes, rough no) { return blend(m, yes, no); }

CYLX_INLINE cplx select_c(mask m, cplx yes, cplx no)
{
    return (cplx){select_r(m, yes.re, no.re), select_r(m, yes.im, no.im)};
}

CYLX_INLINE wcplx select_z(mask m, wcplx yes, wcplx no)
{
    return (wcplx){select_w(m, yes.re, no.re), select_w(m, yes.im, no.im)};
}

#endif
