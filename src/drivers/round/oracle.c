/* The last rung of correct rounding: cyl_eval_mpc, in the exponent range of the caller's type. */
#include <math.h>
#include <string.h>

#include "drivers/round/convert.h"
#include "drivers/special/special.h"

static bool is_subnormal(mpfr_srcptr x)
{
    return mpfr_regular_p(x) && mpfr_get_exp(x) < mpfr_get_emin() + mpfr_get_prec(x) - 1;
}

static bool is_zero(mpc_srcptr z)
{
    return mpfr_zero_p(mpc_realref(z)) && mpfr_zero_p(mpc_imagref(z));
}

/* Was x, before it was rounded with this ternary value, smaller than the least subnormal number? */
static bool was_tiny(mpfr_srcptr x, int ternary)
{
    return mpfr_zero_p(x) || (mpfr_regular_p(x) && mpfr_get_exp(x) == mpfr_get_emin() &&
                              mpfr_min_prec(x) == 1 && ternary * mpfr_sgn(x) > 0);
}

static cyl_status complex_value(const round_call *call, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr out)
{
    const mpfr_rnd_t mode = call->rounding;
    /* The ternary value can be dear, as for J(0, 1e-300). Only a subnormal part needs it. */
    cyl_status status =
        cyl_eval_mpc(call->kind, call->flags, nu, z, out, MPC_RND(mode, mode), NULL);
    if (is_subnormal(mpc_realref(out)) || is_subnormal(mpc_imagref(out))) {
        int ternary = 0;
        status = cyl_eval_mpc(call->kind, call->flags, nu, z, out, MPC_RND(mode, mode), &ternary);
        if (was_tiny(mpc_realref(out), MPC_INEX_RE(ternary)) &&
            was_tiny(mpc_imagref(out), MPC_INEX_IM(ternary)))
            status = CYL_UNDERFLOW;
        mpfr_subnormalize(mpc_realref(out), MPC_INEX_RE(ternary), mode);
        mpfr_subnormalize(mpc_imagref(out), MPC_INEX_IM(ternary), mode);
    }
    /* As in cyl_array, a value fits if the least subnormal number is the nearest to it. */
    return status == CYL_UNDERFLOW && mode == MPFR_RNDN && !is_zero(out) ? CYL_OK : status;
}

/* x rounded to odd. That is zero, infinite or a multiple of 1/2 below 2^51 only if x is. */
static double odd_double(mpfr_srcptr x)
{
    double rounded = mpfr_get_d(x, MPFR_RNDZ);
    uint64_t bits;
    memcpy(&bits, &rounded, sizeof bits);
    bits |= mpfr_regular_p(x) && mpfr_cmp_d(x, rounded) != 0;
    memcpy(&rounded, &bits, sizeof bits);
    return rounded;
}

/* An order in double with the symmetries of nu, which repeat with a period of 4. */
static double similar_order(mpfr_srcptr nu)
{
    const double rounded = odd_double(nu), far = 4 * CYLX_ORDER_LIMIT;
    if (!isfinite(rounded) || fabs(rounded) < far)
        return rounded;
    MPFR_DECL_INIT(four, MPFR_PREC_MIN);
    mpfr_set_ui(four, 4, MPFR_RNDN);
    mpfr_t rest;
    mpfr_init2(rest, mpfr_get_prec(nu) + DBL_MANT_DIG);
    mpfr_fmod(rest, nu, four, MPFR_RNDN);
    mpfr_add_d(rest, rest, copysign(far, rounded), MPFR_RNDN);
    const double similar = odd_double(rest);
    mpfr_clear(rest);
    return similar;
}

/* Symmetry decides whether a value is real, and the sign of a zero at a special point. Both are
   asked of cyl_eval_real, so that the two calls agree. The phase of a logarithm, 0 or pi, is not a
   matter of symmetry, and comes from the oracle. */
static cyl_status real_value(const round_call *call, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr out)
{
    const double order = similar_order(nu), x = odd_double(mpc_realref(z));
    const bool is_ordinary = isfinite(order) && isfinite(x) && x != 0;
    const bool has_phase =
        is_ordinary && (call->flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) == CYL_LOG;
    const unsigned flags = has_phase ? call->flags & ~(unsigned)CYL_LOG : call->flags;
    double model = 1;
    if ((is_ordinary && x > 0) ||
        cyl_eval_real(call->kind, flags, order, is_ordinary ? -1 : x, &model) != CYL_DOMAIN) {
        const cyl_status status = complex_value(call, nu, z, out);
        if (!is_ordinary && model == 0 && mpfr_zero_p(mpc_realref(out)))
            mpfr_set_d(mpc_realref(out), model, MPFR_RNDN);
        if (!has_phase || !mpfr_regular_p(mpc_imagref(out)))
            return status;
    }
    mpfr_set_nan(mpc_realref(out));
    return CYL_DOMAIN;
}

cyl_status cylx_round_by_oracle(const round_call *call, size_t i)
{
    const round_format format = format_for(call->type);
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    const mpfr_flags_t raised = mpfr_flags_save();
    mpfr_set_emin(format.least + 1);
    mpfr_set_emax(format.beyond);

    mpfr_t nu;
    mpc_t z, value;
    mpfr_init2(nu, cylx_round_input_bits(call->type));
    mpc_init2(z, cylx_round_input_bits(call->type));
    mpc_init2(value, format.bits);
    cylx_round_load(nu, call->type, call->nu, i * call->nu_stride);
    cylx_round_load(mpc_realref(z), call->type, call->z, i * call->parts);
    cyl_status status;
    if (call->parts == 2) {
        cylx_round_load(mpc_imagref(z), call->type, call->z, 2 * i + 1);
        status = complex_value(call, nu, z, value);
        cylx_round_store(call->type, call->out, 2 * i + 1, mpc_imagref(value));
    } else {
        mpfr_set_zero(mpc_imagref(z), 1);
        status = real_value(call, nu, z, value);
    }
    cylx_round_store(call->type, call->out, i * call->parts, mpc_realref(value));
    mpfr_clear(nu);
    mpc_clear(z);
    mpc_clear(value);

    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    return status;
}
