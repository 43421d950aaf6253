/* The real calls in multiple precision, with MPFR's conventions. */
#include <cylinder-mp.h>

#include "api/environment.h"
#include "drivers/common/request.h"
#include "drivers/round/on_axis.h"

static cyl_status refuse(cyl_status why, mpfr_ptr out, int *ternary)
{
    if (out)
        mpfr_set_nan(out);
    if (ternary)
        *ternary = 0;
    return why;
}

/* As mpfr_yn has it, a function that is not real on the negative axis is not so at its end. */
static axis_facts facts_at(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x)
{
    const mpfr_flags_t raised = mpfr_flags_save();
    axis_facts known = cylx_facts_on_axis(kind, flags, nu, x);
    if (mpfr_inf_p(x) && mpfr_signbit(x)) {
        MPFR_DECL_INIT(finite, MPFR_PREC_MIN);
        mpfr_set(finite, x, MPFR_RNDN);
        mpfr_nextabove(finite);
        known.may_be_real &= cylx_facts_on_axis(kind, flags, nu, finite).may_be_real;
    }
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    return known;
}

/* The sign of a zero at a special point. As mpfr_jn has it, that is + at an infinity, and at x = 0
   J of the order -n is (-1)^n times that of the order n. */
static bool is_minus_zero(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x,
                          axis_facts known)
{
    if (mpfr_inf_p(x))
        return false;
    if (kind != CYL_J || (flags & ~(unsigned)CYL_SCALED) || !mpfr_zero_p(x) || !mpfr_integer_p(nu))
        return known.sign_of_zero < 0;
    const bool is_odd = !mpfr_zero_p(nu) && mpfr_get_exp(nu) == (mpfr_exp_t)mpfr_min_prec(nu);
    return is_odd && !mpfr_signbit(nu) != !mpfr_signbit(x);
}

static cyl_status on_axis(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x,
                          mpfr_ptr out, mpfr_rnd_t rounding, int *ternary)
{
    const axis_facts known = facts_at(kind, flags, nu, x);
    if (!known.may_be_real)
        return refuse(CYL_DOMAIN, out, ternary);
    const bool is_special = !mpfr_regular_p(x) || (nu && !mpfr_number_p(nu));
    const bool minus_zero = is_special && is_minus_zero(kind, flags, nu, x, known);

    /* The argument shares the digits of x, and the value those of `out`. */
    MPFR_DECL_INIT(zero, MPFR_PREC_MIN);
    MPFR_DECL_INIT(imaginary, MPFR_PREC_MIN);
    mpfr_set_zero(zero, 1);
    mpc_t z, value;
    *mpc_realref(z) = *x;
    *mpc_imagref(z) = *zero;
    *mpc_realref(value) = *out;
    *mpc_imagref(value) = *imaginary;
    const mpfr_flags_t raised = mpfr_flags_save();
    int both = 0;
    cyl_status status = cyl_eval_mpc(kind, flags, nu, z, value, MPC_RND(rounding, MPFR_RNDA),
                                     ternary ? &both : NULL);
    *out = *mpc_realref(value);
    if (ternary)
        *ternary = MPC_INEX_RE(both);
    if (known.has_phase && mpfr_regular_p(mpc_imagref(value))) {
        mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
        status = refuse(CYL_DOMAIN, out, ternary);
    } else if (is_special && mpfr_zero_p(out)) {
        mpfr_set_zero(out, minus_zero ? -1 : 1);
    } else if (mpfr_nan_p(out)) {
        mpfr_set_nanflag();
    }
    return status;
}

CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_on_axis, on_axis,
           (cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x, mpfr_ptr out,
            mpfr_rnd_t rounding, int *ternary),
           (kind, flags, nu, x, out, rounding, ternary))

cyl_status cyl_eval_mpfr(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x, mpfr_ptr out,
                         mpfr_rnd_t rounding, int *ternary)
{
    flags = cylx_without_quick(flags);
    if (!cylx_is_valid_on_axis(kind, flags) || !(nu || cylx_is_airy(kind)) || !x || !out ||
        rounding < MPFR_RNDN || rounding > MPFR_RNDF)
        return refuse(CYL_INVALID, out, ternary);
    return guarded_on_axis(kind, flags, cylx_is_airy(kind) ? NULL : nu, x, out, rounding, ternary);
}

static int plain(cyl_kind kind, mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    int ternary = 0;
    cyl_eval_mpfr(kind, 0, nu, x, out, rounding, &ternary);
    return ternary;
}

int cyl_j_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return plain(CYL_J, out, nu, x, rounding);
}

int cyl_y_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return plain(CYL_Y, out, nu, x, rounding);
}

int cyl_i_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return plain(CYL_I, out, nu, x, rounding);
}

int cyl_k_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return plain(CYL_K, out, nu, x, rounding);
}

int cyl_ai_mpfr(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return plain(CYL_AI, out, NULL, x, rounding);
}

int cyl_bi_mpfr(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return plain(CYL_BI, out, NULL, x, rounding);
}
