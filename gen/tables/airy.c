/* The Airy functions by their Maclaurin series (DLMF 9.4). */
#include "tables.h"

/* The sum whose first term is t^power and whose next terms follow by the factors
   t^3 / ((3k + first) (3k + second)), k = 0, 1, ... */
static void cubic_series(mpc_ptr sum, mpc_srcptr t, unsigned long power, unsigned long first,
                         unsigned long second)
{
    mpc_t cube;
    mpc_t term;
    mpfr_t size;
    mpc_init2(cube, 64); /* exact on the grids, and short */
    mpc_init2(term, TABLE_BITS);
    mpfr_init2(size, 32);
    if (mpc_pow_ui(cube, t, 3, MPC_RNDNN) != 0) {
        mpc_set_prec(cube, TABLE_BITS);
        mpc_pow_ui(cube, t, 3, MPC_RNDNN);
    }
    mpc_pow_ui(term, t, power, MPC_RNDNN);
    mpc_set(sum, term, MPC_RNDNN);
    do {
        mpc_mul(term, term, cube, MPC_RNDNN);
        mpc_div_ui(term, term, first * second, MPC_RNDNN);
        mpc_add(sum, sum, term, MPC_RNDNN);
        first += 3;
        second += 3;
        mpfr_set(size, mpc_realref(term), MPFR_RNDN);
        if (mpfr_cmpabs(mpc_imagref(term), size) > 0)
            mpfr_set(size, mpc_imagref(term), MPFR_RNDN);
    } while (!mpfr_zero_p(size) && mpfr_get_exp(size) > -TABLE_BITS);
    mpfr_clear(size);
    mpc_clear(term);
    mpc_clear(cube);
}

/* 1 / (3^(thirds / 3) Gamma(thirds / 3)): Ai(0) for 2, and -Ai'(0) for 1. */
static void origin_value(mpfr_ptr out, unsigned long thirds)
{
    mpfr_t x;
    mpfr_init2(x, TABLE_BITS);
    mpfr_set_ui(x, thirds, MPFR_RNDN);
    mpfr_div_ui(x, x, 3, MPFR_RNDN);
    mpfr_gamma(out, x, MPFR_RNDN);
    mpfr_ui_pow(x, 3, x, MPFR_RNDN);
    mpfr_mul(out, out, x, MPFR_RNDN);
    mpfr_ui_div(out, 1, out, MPFR_RNDN);
    mpfr_clear(x);
}

static mpfr_t *origin_values(void)
{
    mpfr_t *origin = cylx_numbers_new(3, TABLE_BITS);
    origin_value(origin[0], 2);
    origin_value(origin[1], 1);
    mpfr_sqrt_ui(origin[2], 3, MPFR_RNDN);
    return origin;
}

/* The parts of Ai, Ai', Bi and Bi' at t, in turn. `origin` holds Ai(0), -Ai'(0) and sqrt 3.
   Cancellation takes up to 2 |t|^(3/2) of the TABLE_BITS bits. */
static void values_at(mpfr_t *parts, mpc_srcptr t, mpfr_t *origin)
{
    mpc_t even[2];
    mpc_t odd[2];
    mpc_t value;
    mpc_init2(value, TABLE_BITS);
    for (int slope = 0; slope < 2; slope++) {
        mpc_init2(even[slope], TABLE_BITS);
        mpc_init2(odd[slope], TABLE_BITS);
    }
    cubic_series(even[0], t, 0, 2, 3);
    cubic_series(odd[0], t, 1, 3, 4);
    cubic_series(even[1], t, 2, 3, 5);
    mpc_div_2ui(even[1], even[1], 1, MPC_RNDNN);
    cubic_series(odd[1], t, 0, 1, 3);
    for (int slope = 0; slope < 2; slope++) {
        mpc_mul_fr(even[slope], even[slope], origin[0], MPC_RNDNN);
        mpc_mul_fr(odd[slope], odd[slope], origin[1], MPC_RNDNN);
    }
    for (int which = 0; which < 4; which++) {
        const int slope = which % 2;
        if (which < 2) {
            mpc_sub(value, even[slope], odd[slope], MPC_RNDNN);
        } else {
            mpc_add(value, even[slope], odd[slope], MPC_RNDNN);
            mpc_mul_fr(value, value, origin[2], MPC_RNDNN);
        }
        if (mpfr_zero_p(mpc_imagref(value)))
            mpfr_set_zero(mpc_imagref(value), 1);
        mpc_real(*parts++, value, MPFR_RNDN);
        mpc_imag(*parts++, value, MPFR_RNDN);
    }
    for (int slope = 0; slope < 2; slope++) {
        mpc_clear(even[slope]);
        mpc_clear(odd[slope]);
    }
    mpc_clear(value);
}

void put_airy_grid(emitter *out, const coefficient_layout *layout)
{
    mpfr_t *origin = origin_values(), *parts = cylx_numbers_new(8, TABLE_BITS);
    mpc_t t;
    mpc_init2(t, 64);
    for (int row = 0; row <= layout->airy_reach; row++) {
        for (int column = -layout->airy_reach; column <= layout->airy_reach; column++) {
            mpc_set_si_si(t, column, row, MPC_RNDNN);
            mpc_div_ui(t, t, (unsigned long)layout->airy_density, MPC_RNDNN);
            values_at(parts, t, origin);
            for (int k = 0; k < 8; k++)
                layout->put_airy(out, parts[k]);
        }
    }
    mpc_clear(t);
    cylx_numbers_free(parts, 8);
    cylx_numbers_free(origin, 3);
}

/* From f'' = x f, (k + 1)(k + 2) c_(k+2) = x c_k + c_(k-1). */
void airy_taylor(mpfr_t *c, int count, int which, mpfr_srcptr x)
{
    static mpfr_t *origin; /* kept, as Gamma is slow */
    if (!origin)
        origin = origin_values();
    mpfr_t *parts = cylx_numbers_new(8, TABLE_BITS),
           *f = cylx_numbers_new((size_t)count + 1, TABLE_BITS);
    mpc_t t;
    mpc_init2(t, mpfr_get_prec(x));
    mpc_set_fr(t, x, MPC_RNDNN);
    values_at(parts, t, origin);
    mpfr_set(f[0], parts[which < 2 ? 0 : 4], MPFR_RNDN);
    mpfr_set(f[1], parts[which < 2 ? 2 : 6], MPFR_RNDN);
    for (long k = 0; k + 2 <= count; k++) {
        mpfr_mul(f[k + 2], f[k], x, MPFR_RNDN);
        if (k > 0)
            mpfr_add(f[k + 2], f[k + 2], f[k - 1], MPFR_RNDN);
        mpfr_div_si(f[k + 2], f[k + 2], (k + 1) * (k + 2), MPFR_RNDN);
    }
    for (long k = 0; k < count; k++)
        mpfr_mul_si(c[k], f[k + which % 2], which % 2 ? k + 1 : 1, MPFR_RNDN);
    mpc_clear(t);
    cylx_numbers_free(f, (size_t)count + 1);
    cylx_numbers_free(parts, 8);
}
