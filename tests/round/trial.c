#include <stdio.h> /* before mpfr.h, which then declares its output functions */

#include "round/trial.h"

#include <math.h>

const char *const type_names[] = {"float", "double", "long double", "quad"};

void start_trial(trial *t, round_type type, size_t parts, cyl_kind kind, unsigned flags,
                 mpfr_rnd_t rounding)
{
    t->call =
        (round_call){type, parts, kind, flags, rounding, 0, t->nu, 1, t->z, t->out, t->status};
}

any_real element(round_type type, const void *array, size_t i)
{
    switch (type) {
    case TO_FLOAT: return ((const float *)array)[i];
    case TO_DOUBLE: return ((const double *)array)[i];
    case TO_LONG_DOUBLE: return ((const long double *)array)[i];
    default: return ((const any_real *)array)[i];
    }
}

void set_element(round_type type, void *array, size_t i, any_real value)
{
    switch (type) {
    case TO_FLOAT: ((float *)array)[i] = (float)value; break;
    case TO_DOUBLE: ((double *)array)[i] = (double)value; break;
    case TO_LONG_DOUBLE: ((long double *)array)[i] = (long double)value; break;
    default: ((any_real *)array)[i] = value;
    }
}

void add_point(trial *t, any_real nu, any_real x, any_real y)
{
    const size_t i = t->call.n++;
    set_element(t->call.type, t->nu, i, nu);
    set_element(t->call.type, t->z, i * t->call.parts, x);
    if (t->call.parts == 2)
        set_element(t->call.type, t->z, 2 * i + 1, y);
}

bool same_number(any_real a, any_real b)
{
    return a != a ? b != b : a == b && !signbit((double)a) == !signbit((double)b);
}

cyl_status make_call(const round_call *c)
{
#define ARGUMENTS c->kind, c->flags, c->n, c->nu, c->nu_stride, c->z, c->out, c->status, c->rounding
#define CALL(suffix)                                                                               \
    (c->parts == 1 ? cyl_round_array_real##suffix(ARGUMENTS) : cyl_round_array##suffix(ARGUMENTS))
    switch (c->type) {
    case TO_FLOAT: return CALL(f);
    case TO_DOUBLE: return CALL();
#if CYL_HAVE_QUAD
    case TO_QUAD: return CALL(q);
#endif
    default: return CALL(l);
    }
}

/* As three doubles and a power of two. */
static void get_inputs(const round_call *call, size_t i, mpfr_ptr nu, mpc_ptr z)
{
    mpfr_init2(nu, REFERENCE_BITS);
    mpc_init2(z, REFERENCE_BITS);
    set_exactly(nu, element(call->type, call->nu, i * call->nu_stride));
    set_exactly(mpc_realref(z), element(call->type, call->z, i * call->parts));
    set_exactly(mpc_imagref(z), call->parts == 2 ? element(call->type, call->z, 2 * i + 1) : 0);
}

/* x has been rounded toward zero. */
static void make_odd(mpfr_ptr x, int ternary)
{
    if (ternary && (mpfr_zero_p(x) || mpfr_min_prec(x) < mpfr_get_prec(x)))
        (mpfr_signbit(x) ? mpfr_nextbelow : mpfr_nextabove)(x);
}

bool find_value(const round_call *call, size_t i, mpc_ptr value)
{
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    mpfr_t nu;
    mpc_t z;
    get_inputs(call, i, nu, z);
    int ternary = 0;
    const cyl_status status =
        cyl_eval_mpc(call->kind, call->flags, nu, z, value, MPC_RNDZZ, &ternary);
    make_odd(mpc_realref(value), MPC_INEX_RE(ternary));
    make_odd(mpc_imagref(value), MPC_INEX_IM(ternary));
    mpfr_clear(nu);
    mpc_clear(z);
    return status <= CYL_OVERFLOW;
}

cyl_status round_to_format(mpfr_ptr out, mpfr_srcptr x, round_format format, mpfr_rnd_t mode)
{
    mpfr_set(out, x, MPFR_RNDN);
    if (mpfr_zero_p(x))
        return CYL_UNDERFLOW;
    const mpfr_exp_t e = mpfr_get_exp(x);
    if (e <= format.beyond) {
        const mpfr_exp_t last = e - format.bits > format.least ? e - format.bits : format.least;
        mpfr_mul_2si(out, x, -last, MPFR_RNDN);
        mpfr_rint(out, out, mode);
        mpfr_mul_2si(out, out, last, MPFR_RNDN);
    }
    if (mpfr_zero_p(out) || (e <= format.least && mode != MPFR_RNDN))
        return CYL_UNDERFLOW;
    if (mpfr_get_exp(out) <= format.beyond)
        return CYL_OK;
    const int sign = mpfr_sgn(x);
    mpfr_set_inf(out, sign);
    if (mode == MPFR_RNDZ || mode == (sign > 0 ? MPFR_RNDD : MPFR_RNDU)) {
        mpfr_set_si_2exp(out, sign, format.bits, MPFR_RNDN);
        mpfr_sub_si(out, out, sign, MPFR_RNDN);
        mpfr_mul_2si(out, out, format.beyond - format.bits, MPFR_RNDN);
    }
    return CYL_OVERFLOW;
}

void print_inputs(const round_call *call, size_t i)
{
    mpfr_t nu;
    mpc_t z;
    get_inputs(call, i, nu, z);
    mpfr_printf("%s%s, kind %d, flags %u, %s: %Ra %Ra %Ra\n", call->parts == 1 ? "real " : "",
                type_names[call->type], call->kind, call->flags,
                mpfr_print_rnd_mode(call->rounding), nu, mpc_realref(z), mpc_imagref(z));
    mpfr_clear(nu);
    mpc_clear(z);
}

bool is_rounded(const round_call *call, size_t i, mpc_srcptr value)
{
    MPFR_DECL_INIT(got, REFERENCE_BITS);
    MPFR_DECL_INIT(right, REFERENCE_BITS);
    bool same = true;
    cyl_status status = CYL_UNDERFLOW;
    for (size_t p = 0; p < call->parts; p++) {
        const cyl_status own = round_to_format(right, p ? mpc_imagref(value) : mpc_realref(value),
                                               format_for(call->type), call->rounding);
        if (own != CYL_UNDERFLOW && status != CYL_OVERFLOW)
            status = own;
        set_exactly(got, element(call->type, call->out, i * call->parts + p));
        same &= mpfr_equal_p(got, right) && !mpfr_signbit(got) == !mpfr_signbit(right);
    }
    if (mpfr_zero_p(mpc_realref(value)) && mpfr_zero_p(mpc_imagref(value)))
        status = CYL_OK;
    if (call->parts == 1 && !mpfr_zero_p(mpc_imagref(value))) {
        status = CYL_DOMAIN;
        same = mpfr_nan_p(got);
    }
    if (same && call->status[i] == status)
        return true;
    printf("%s (%s for %s): ", same ? "wrong status" : "misrounded",
           cyl_status_name(call->status[i]), cyl_status_name(status));
    print_inputs(call, i);
    fflush(stdout);
    return false;
}
