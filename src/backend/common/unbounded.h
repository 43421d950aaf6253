/* The contract's error bounds, for a value back end. It carries none, so a number is its own ball.
 */
#ifndef CYLX_UNBOUNDED_H
#define CYLX_UNBOUNDED_H

/* A macro, so that the compiler drops the code for balls before it has optimized it. */
#define has_error_bounds_v() 0

CYLX_INLINE real with_error_rg(real a, rough bits)
{
    (void)bits;
    return a;
}

CYLX_INLINE cplx with_error_cg(cplx a, rough bits)
{
    (void)bits;
    return a;
}

/* Within 0.005. Zero has an exponent of -infinity, and so -1e300 here. */
CYLX_INLINE rough log2_of_modulus(cplx a)
{
    const rough e = lanes_max(lanes_max(exponent_r(re_c(a)), exponent_r(im_c(a))), splat(-1e300));
    const rough back = lanes_min(-e, splat(0x1p20));
    const rough x = to_rough_r(scale_rg(re_c(a), back)), y = to_rough_r(scale_rg(im_c(a), back));
    return e + 0.5 * log2_estimate_g(x * x + y * y);
}

CYLX_INLINE rough log2_above_c(cplx a) { return log2_of_modulus(a) + 0.005; }
CYLX_INLINE rough log2_below_c(cplx a) { return log2_of_modulus(a) - 0.005; }
CYLX_INLINE rough log2_above_r(real a) { return log2_above_c(to_cplx_r(a)); }
CYLX_INLINE rough log2_below_r(real a) { return log2_below_c(to_cplx_r(a)); }

#endif
