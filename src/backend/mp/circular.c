/* cis and atan2. Within the tables, an angle below pi / 4 is close to that of a product of short
   factors 1 + i d 16^-place, whose angles are known; a series takes care of what is left. */
#include "backend/mp/elementary.h"

#include "backend/mp/taylor.h"
#include "generated/mp_tables.h"

static void multiply_by_gaussian(context *ctx, cplx *a, int64_t x, int64_t y)
{
    integer_room rooms[2];
    const cplx factor = {integer_view(&rooms[0], x), integer_view(&rooms[1], y), ZERO_BOUND};
    mul_cc(ctx, a, a, &factor);
}

/* Sets `factor` to a multiple of such a product, with a tangent close below t, and `angle` to its
   angle. Both start as zero. */
static void approach(context *ctx, cplx *factor, real *angle, double t)
{
    int64_t x = 1, y = 0;
    to_real_i(ctx, &factor->x, 1);
    for (int place = 1; place <= reduction_places(ctx); place++) {
        const int digit = digit_at(t, place);
        if (digit == 0)
            continue;
        const int64_t unit = place_unit(place);
        const real entry = cylx_mp_entry(ctx, cylx_mp_angles[place - 1][digit - 1]);
        add_rr(ctx, angle, angle, &entry);
        t = (t * (double)unit - digit) / ((double)unit + t * digit);
        if ((x | y) >> (62 - DIGIT_BITS * place)) {
            multiply_by_gaussian(ctx, factor, x, y);
            x = 1, y = 0;
        }
        const int64_t next_x = x * unit - y * digit;
        y = y * unit + x * digit;
        x = next_x;
    }
    multiply_by_gaussian(ctx, factor, x, y);
}

/* For 0 <= a <= pi / 4, or nearly so. With f of about half the angle, f^2 / |f|^2 needs no root. */
static void cis_by_table(context *ctx, cplx *out, const real *a)
{
    CPLX(ctx, factor);
    CPLX(ctx, turn);
    REAL(ctx, rest);
    approach(ctx, &factor, &rest, tan(to_rough_r(ctx, a) / 2));
    fma_rrr(ctx, &rest, &rest, INTEGER(-2), a);
    cylx_mp_odd_series(ctx, &turn.y, &rest, SERIES_SIN);
    fnma_rrr(ctx, &turn.x, &turn.y, &turn.y, INTEGER(1));
    sqrt_r(ctx, &turn.x, &turn.x);
    circumscribe(&turn);
    mul_rr(ctx, &rest, &factor.x, &factor.x);
    fma_rrr(ctx, &rest, &factor.y, &factor.y, &rest);
    mul_cc(ctx, &factor, &factor, &factor);
    mul_cc(ctx, &turn, &turn, &factor);
    div_cr(ctx, out, &turn, &rest);
}

static void cis_by_mpfr(context *ctx, cplx *out, const real *a)
{
    const bound inherited = a->radius;
    mpfr_t angle, cosine, sine;
    spend_on_mpfr(ctx);
    cylx_mp_centre_to_mpfr(ctx, angle, a);
    cylx_mp_init_mpfr(ctx, cosine, sure_bits(ctx));
    cylx_mp_init_mpfr(ctx, sine, sure_bits(ctx));
    const bool inexact = mpfr_sin_cos(sine, cosine, angle, MPFR_RNDN) != 0;
    cylx_mp_from_mpfr(ctx, &out->x, cosine, inexact);
    cylx_mp_from_mpfr(ctx, &out->y, sine, inexact);
    add_error(&out->x, inherited);
    add_error(&out->y, inherited);
    circumscribe(out);
}

/* i^quarters e^(ia), for |a| <= pi / 4 or nearly so. */
static void turned_cis(context *ctx, cplx *out, const real *a, int64_t quarters)
{
    const real size = negated_view(a, a->mid.negative);
    CPLX(ctx, turn);
    if (is_zero(a))
        to_real_i(ctx, &turn.x, 1);
    else if (a->radius.e > -6)
        turn.x.radius = turn.y.radius = turn.disc = bound_power(0);
    else if (series_serves(ctx, a->size))
        cis_by_table(ctx, &turn, &size);
    else
        cis_by_mpfr(ctx, &turn, &size);
    turn.y.mid.negative ^= a->mid.negative;
    if (quarters & 1)
        turn = (cplx){negated_view(&turn.y, true), turn.x, turn.disc};
    turn.x.mid.negative = turn.x.mid.n && turn.x.mid.negative != ((quarters & 2) != 0);
    turn.y.mid.negative = turn.y.mid.n && turn.y.mid.negative != ((quarters & 2) != 0);
    set_c(ctx, out, &turn);
}

/* Takes from a the whole number of periods that its centre holds. */
static void remove_periods(context *ctx, real *out, const real *a, const real *period)
{
    int64_t ignored = NO_ERROR;
    REAL(ctx, quotient);
    div_rr(ctx, &quotient, a, period);
    const real whole = top_of(quotient.mid) > 0 ? exact_view(cut_below(quotient.mid, 0, &ignored))
                                                : exact_view((centre){quotient.mid.d, 0, false, 0});
    fnma_rrr(ctx, out, &whole, period, a);
}

void reduce_angle_r(context *ctx, real *out, const real *a)
{
    if (a->size.e < 16) {
        set_r(ctx, out, a);
    } else if (a->radius.e > 0) {
        set_zero(out);
        out->radius = bound_power(2);
    } else {
        const longer_frame outer = cylx_mp_enter_longer(ctx, a->size.e);
        const real pi = cylx_mp_basic(ctx, BASIC_PI);
        REAL(ctx, period);
        REAL(ctx, rest);
        mul_ri(ctx, &period, &pi, 2);
        remove_periods(ctx, &rest, a, &period);
        shorten(ctx, outer);
        set_r(ctx, out, &rest);
        leave(ctx, outer.stack);
    }
}

void cis_w(context *ctx, cplx *out, const real *a)
{
    const frame outer = enter(ctx);
    REAL(ctx, rest);
    reduce_angle_r(ctx, &rest, a);
    const int64_t quarters = llround(to_rough_r(ctx, &rest) * M_2_PI);
    if (quarters != 0) {
        const real pi = cylx_mp_basic(ctx, BASIC_PI);
        REAL(ctx, halves);
        scale_rg(ctx, &halves, INTEGER(quarters), -1);
        fnma_rrr(ctx, &rest, &pi, &halves, &rest);
    }
    turned_cis(ctx, out, &rest, quarters);
    leave(ctx, outer);
}

void quarter_turns_w(context *ctx, cplx *out, const real *t)
{
    const frame outer = enter(ctx);
    REAL(ctx, rest);
    if (t->size.e >= 48) {
        remove_periods(ctx, &rest, t, INTEGER(4));
        if (rest.size.e >= 48)
            set_unknown(&rest);
        t = &rest;
    }
    const int64_t quarters = llround(to_rough_r(ctx, t));
    sub_rr(ctx, &rest, t, INTEGER(quarters));
    if (is_half(&rest)) {
        const int64_t quadrant = quarters - rest.mid.negative;
        rest.mid.negative = false;
        sqrt_r(ctx, &rest, &rest);
        const real x = negated_view(&rest, (quadrant + 1) & 2),
                   y = negated_view(&rest, quadrant & 2);
        pair_rr(ctx, out, &x, &y);
    } else {
        if (!is_zero(&rest)) {
            const real pi = cylx_mp_basic(ctx, BASIC_PI);
            scale_rg(ctx, &rest, &rest, -1);
            mul_rr(ctx, &rest, &rest, &pi);
        }
        turned_cis(ctx, out, &rest, quarters);
    }
    leave(ctx, outer);
}

/* atan(y / x), for 0 <= y <= x or nearly so. */
static void first_octant(context *ctx, real *out, const real *y, const real *x)
{
    const bound tangent = bound_over(y->size, x->size);
    if (is_zero(y)) {
        set_zero(out);
    } else if (series_serves(ctx, tangent)) {
        CPLX(ctx, factor);
        CPLX(ctx, point);
        REAL(ctx, angle);
        approach(ctx, &factor, &angle, ldexp(tangent.m, (int)larger(tangent.e, -100)));
        factor.y.mid.negative ^= true;
        pair_rr(ctx, &point, x, y);
        mul_cc(ctx, &point, &point, &factor);
        div_rr(ctx, out, &point.y, &point.x);
        cylx_mp_odd_series(ctx, out, out, SERIES_ATAN);
        add_rr(ctx, out, out, &angle);
    } else {
        div_rr(ctx, out, y, x);
        cylx_mp_by_mpfr(ctx, out, out, mpfr_atan);
    }
}

void cylx_mp_atan2(context *ctx, real *out, const real *y, const real *x)
{
    const real run = negated_view(x, x->mid.negative), rise = negated_view(y, y->mid.negative);
    const bool steep = cylx_mp_centre_compare(rise.mid, run.mid) > 0;
    const bool left = x->mid.negative, lower = y->mid.negative;
    const bool astride = left && !steep && may_be_zero(y) && !is_zero(y);
    if (astride || may_be_zero(steep ? y : x)) {
        set_unknown(out);
        return;
    }
    const frame outer = enter(ctx);
    REAL(ctx, angle);
    first_octant(ctx, &angle, steep ? &run : &rise, steep ? &rise : &run);
    if (steep || left) {
        const real pi = cylx_mp_basic(ctx, BASIC_PI);
        REAL(ctx, axis);
        scale_rg(ctx, &axis, &pi, -steep);
        angle.mid.negative ^= steep != left;
        add_rr(ctx, &angle, &angle, &axis);
    }
    angle.mid.negative ^= lower;
    set_r(ctx, out, &angle);
    leave(ctx, outer);
}
