/* The last rung of correct rounding: cyl_eval_mpc, in the exponent range of the caller's type. */
#include "drivers/round/convert.h"
#include "drivers/round/on_axis.h"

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

static cyl_status real_value(const round_call *call, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr out)
{
    const axis_facts known = cylx_facts_on_axis(call->kind, call->flags, nu, mpc_realref(z));
    if (known.may_be_real) {
        const cyl_status status = complex_value(call, nu, z, out);
        if (known.sign_of_zero != 0 && mpfr_zero_p(mpc_realref(out)))
            mpfr_set_zero(mpc_realref(out), known.sign_of_zero);
        if (!known.has_phase || !mpfr_regular_p(mpc_imagref(out)))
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
