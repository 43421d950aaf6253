/* exp and log. Within the tables, a number in [1, 2) is close to a product of short factors
   1 + d 16^-place, whose logarithms are known; a series takes care of what is left. */
#include "backend/mp/elementary.h"

#include "backend/mp/taylor.h"
#include "generated/mp_tables.h"

/* Sets `factor` to such a product close below t, and `logarithm` to its logarithm. */
static void approach(context *ctx, real *factor, real *logarithm, double t)
{
    int64_t pending = 1;
    int shift = 0;
    to_real_i(ctx, factor, 1);
    for (int place = 1; place <= reduction_places(ctx); place++) {
        const int digit = digit_at(t - 1, place);
        if (digit == 0)
            continue;
        const int64_t numerator = place_unit(place) + digit;
        const real entry = cylx_mp_entry(ctx, cylx_mp_logarithms[place - 1][digit - 1]);
        add_rr(ctx, logarithm, logarithm, &entry);
        t /= (double)numerator / (double)place_unit(place);
        shift += DIGIT_BITS * place;
        if (pending >> (62 - DIGIT_BITS * place)) {
            mul_ri(ctx, factor, factor, pending);
            pending = 1;
        }
        pending *= numerator;
    }
    mul_ri(ctx, factor, factor, pending);
    scale_rg(ctx, factor, factor, -shift);
}

/* For 0 <= x <= log 2, or nearly so. */
static void exp_by_table(context *ctx, real *out, const real *x)
{
    REAL(ctx, factor);
    REAL(ctx, rest);
    REAL(ctx, sinh);
    approach(ctx, &factor, &rest, exp(to_rough_r(ctx, x)));
    sub_rr(ctx, &rest, x, &rest);
    cylx_mp_odd_series(ctx, &sinh, &rest, SERIES_SINH);
    fma_rrr(ctx, &rest, &sinh, &sinh, INTEGER(1));
    sqrt_r(ctx, &rest, &rest);
    add_rr(ctx, &rest, &rest, &sinh);
    mul_rr(ctx, out, &rest, &factor);
}

static const double INVERSE_LN2 = 1 / M_LN2;

double exp_exponent_w(context *ctx, const real *a)
{
    return floor(fmax(fmin(to_rough_r(ctx, a), 0x1p1000), -0x1p1000) * INVERSE_LN2);
}

void exp_mantissa_wg(context *ctx, real *out, const real *a, double e)
{
    if (is_zero(a)) {
        scale_rg(ctx, out, INTEGER(1), -e);
        return;
    }
    if (!(fabs(e) < 0x1p53)) {
        /* Only the sign and the side of the range are known, which is all that is asked. */
        const bool known = !may_be_zero(a);
        to_real_i(ctx, out, 1);
        out->radius = known ? bound_power(-ctx->working_bits) : INFINITE_BOUND;
        return;
    }
    const frame outer = enter(ctx);
    const real ln2 = cylx_mp_basic(ctx, BASIC_LN2);
    REAL(ctx, x);
    fnma_rrr(ctx, &x, &ln2, INTEGER((int64_t)e), a);
    const double more = exp_exponent_w(ctx, &x);
    if (x.radius.e > -6 || !(fabs(more) < 0x1p48)) {
        set_unknown(out);
    } else {
        if (more != 0)
            fnma_rrr(ctx, &x, &ln2, INTEGER((int64_t)more), &x);
        if (series_serves(ctx, x.size))
            exp_by_table(ctx, out, &x);
        else
            cylx_mp_by_mpfr(ctx, out, &x, mpfr_exp);
        scale_rg(ctx, out, out, more);
    }
    leave(ctx, outer);
}

/* log(p / q) = log f + 2 atanh((p - f q) / (p + f q)), for 1 <= p / q < 2. */
static void log_by_table(context *ctx, real *out, const real *p, const real *q)
{
    REAL(ctx, factor);
    REAL(ctx, logarithm);
    REAL(ctx, rest);
    approach(ctx, &factor, &logarithm, to_rough_r(ctx, p) / to_rough_r(ctx, q));
    mul_rr(ctx, &factor, &factor, q);
    sub_rr(ctx, &rest, p, &factor);
    add_rr(ctx, &factor, p, &factor);
    div_rr(ctx, &rest, &rest, &factor);
    cylx_mp_odd_series(ctx, &rest, &rest, SERIES_ATANH);
    fma_rrr(ctx, out, &rest, INTEGER(2), &logarithm);
}

void cylx_mp_log(context *ctx, real *out, const real *a, double e)
{
    if (may_be_zero(a) || a->mid.negative || a->radius.e > a->size.e - 6) {
        set_unknown(out);
        return;
    }
    /* With the mantissa around 1, a logarithm near 0 keeps its own digits. */
    const bool below_one = a->size.m > 1.5;
    const double exponent = (double)(a->size.e + below_one);
    const frame outer = enter(ctx);
    REAL(ctx, mantissa);
    scale_rg(ctx, &mantissa, a, -exponent);
    REAL(ctx, excess);
    sub_rr(ctx, &excess, &mantissa, INTEGER(1));
    if (!series_serves(ctx, excess.size)) {
        cylx_mp_by_mpfr(ctx, out, &mantissa, mpfr_log);
    } else if (below_one) {
        log_by_table(ctx, out, INTEGER(1), &mantissa);
        out->mid.negative ^= true;
    } else {
        log_by_table(ctx, out, &mantissa, INTEGER(1));
    }
    if (exponent + e != 0) {
        const real ln2 = cylx_mp_basic(ctx, BASIC_LN2);
        to_real_g(ctx, &mantissa, e);
        add_rr(ctx, &mantissa, &mantissa, INTEGER((int64_t)exponent));
        fma_rrr(ctx, out, &ln2, &mantissa, out);
    }
    leave(ctx, outer);
}
