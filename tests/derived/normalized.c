/* CYL_NORMALIZED in every precision, against Arb. */
#include <string.h>

#include "derived.h"

typedef struct {
    cyl_kind kind;
    unsigned flags;
    double nu;
    cyl_complex z;
} sample;

static const cyl_kind kinds[] = {CYL_J, CYL_I, CYL_K};

/* In the upper half-plane: on the axes, beside them, and anywhere. Gamma has no pole. */
static sample draw_sample(uint64_t *state, cyl_kind kind)
{
    sample s = {kind, CYL_NORMALIZED, draw_order(state), 0};
    s.flags |= (one_in(state, 3) ? CYL_SCALED : 0) | (one_in(state, 3) ? CYL_LOG : 0);
    if (s.nu <= 0 && s.nu == floor(s.nu) && (kind == CYL_K || s.nu < 0))
        s.nu = 1 - s.nu;
    const double r = fmax(draw_argument(state, s.nu), 1e-280);
    const double off = one_in(state, 2) ? 0 : r * random_logarithmic(state, 1e-25, 1e-2);
    const double side = one_in(state, 3) ? -1 : 1, angle = random_uniform(state, 0, M_PI);
    switch (random_bits(state) % 4) {
    case 0: s.z = __builtin_complex(r * cos(angle), r * sin(angle)); break;
    case 1: s.z = __builtin_complex(side * off, r); break;
    default: s.z = __builtin_complex(side * r, off); break;
    }
    return s;
}

/* At z (1 - shrink). */
static void reference_at(acb_t out, const sample *s, unsigned flags, double shrink, slong prec)
{
    acb_t nu, z, step;
    acb_init(nu), acb_init(z), acb_init(step);
    acb_set_d(nu, s->nu);
    acb_set_d_d(z, creal(s->z), cimag(s->z));
    acb_set_d(step, shrink);
    acb_submul(z, z, step, ARF_PREC_EXACT);
    form_in_arb(out, s->kind, flags, nu, z, prec);
    acb_clear(nu), acb_clear(z), acb_clear(step);
}

static bool is_narrow(const arb_t part, slong bits)
{
    return arb_rel_accuracy_bits(part) > bits ||
           (arb_contains_zero(part) && mag_cmp_2exp_si(arb_radref(part), -2400) < 0);
}

/* Symmetry makes the value real, which a ball cannot show. */
static bool is_real(const sample *s)
{
    if (s->kind == CYL_K)
        return cimag(s->z) == 0 && (creal(s->z) > 0 || fabs(s->nu - rint(s->nu)) == 0.5);
    return creal(s->z) == 0 || cimag(s->z) == 0;
}

/* Returns the precision that has made both parts narrow, or 0. */
static slong narrow_reference(acb_t out, const sample *s, slong bits)
{
    for (slong prec = bits + 64; prec <= MOST_PRECISION; prec *= 2) {
        reference_at(out, s, s->flags & ~(unsigned)CYL_LOG, 0, prec);
        if (is_real(s))
            arb_zero(acb_imagref(out));
        if (s->flags & CYL_LOG)
            acb_log(out, out, prec);
        if (is_narrow(acb_realref(out), bits) && is_narrow(acb_imagref(out), bits))
            return prec;
    }
    return 0;
}

/* The sizes against which docs/accuracy.md measures the whole and the two parts. Beside a zero the
   amplitude shows a radian away. */
typedef struct {
    mag_t whole, part[2];
} measures;

static void measure(measures *m, const sample *s, const acb_t right, slong prec)
{
    const double radian = 1 / radians_per_fold(s->kind, s->nu, s->z);
    acb_t f, near;
    mag_t t, shortfall;
    acb_init(f), acb_init(near), mag_init(t), mag_init(shortfall);
    reference_at(f, s, s->flags & ~(unsigned)CYL_LOG, 0, prec);
    reference_at(near, s, s->flags & ~(unsigned)CYL_LOG, radian / 8, prec);
    acb_div(near, near, f, prec);
    acb_abs(acb_realref(f), near, 64);
    arb_sub_ui(acb_realref(f), acb_realref(f), 1, 64);
    arb_get_mag(shortfall, acb_realref(f));
    mag_mul_2exp_si(shortfall, shortfall, 3);
    mag_one(t);
    mag_max(shortfall, shortfall, t);
    acb_get_mag(m->whole, right);
    (s->flags & CYL_LOG ? mag_max : mag_mul)(m->whole, m->whole, shortfall);

    reference_at(near, s, s->flags, radian / 10, prec);
    for (int p = 0; p < 2; p++) {
        arb_get_mag(m->part[p], p ? acb_imagref(right) : acb_realref(right));
        arb_get_mag_lower(t, p ? acb_imagref(near) : acb_realref(near));
        mag_max(m->part[p], m->part[p], t);
        if (s->flags & CYL_LOG)
            mag_mul(m->part[p], m->part[p], shortfall);
    }
    acb_clear(f), acb_clear(near), mag_clear(t), mag_clear(shortfall);
}

/* No size counts as less than 2^least, and no part's as less than 2^64 times that. */
static int misses(const char *type, const sample *s, const widest found[2], const acb_t right,
                  const measures *m, double eps, slong least, bool has_parts)
{
    int count = 0;
    for (int p = 0; p < 2; p++) {
        arb_srcptr part = p ? acb_imagref(right) : acb_realref(right);
        const double whole = relative_error(found[p], part, m->whole, least) / eps;
        const double own = relative_error(found[p], part, m->part[p], least + 64) / eps;
        if (whole <= PROMISE && (own <= PART_PROMISE || !has_parts))
            continue;
        printf("%s: kind %d, flags %u, order %.17g at %.17g%+.17gi: part %d is %.17g, off by %.3g "
               "eps, and %.3g of its own\n",
               type, s->kind, s->flags, s->nu, creal(s->z), cimag(s->z), p, (double)found[p], whole,
               own);
        count++;
    }
    return count;
}

static int misses_at(const sample *s, const acb_t right, slong prec)
{
    measures m;
    mag_init(m.whole), mag_init(m.part[0]), mag_init(m.part[1]);
    measure(&m, s, right, prec);
    cyl_complex f;
    cyl_eval(s->kind, s->flags, s->nu, s->z, &f);
    int count = misses("double", s, (widest[]){creal(f), cimag(f)}, right, &m, DBL_EPSILON, -1022,
                       CAN_CLIMB);
#if CYL_HAVE_QUAD
    const bool has_parts = s->kind != CYL_K || s->nu == 0.5 || fabs(fabs(s->nu) - 0.5) >= 0x1p-7;
    for (int quick = 0; quick < 2; quick++) {
        cyl_complexq g;
        cyl_evalq(s->kind, s->flags | (quick ? CYL_QUICK : 0), s->nu, s->z, &g);
        const bool fits = mag_cmp_2exp_si(m.whole, -2000) > 0 || __real__ g != 0;
        count += fits && misses(quick ? "quick" : "quad", s, (widest[]){__real__ g, __imag__ g},
                                right, &m, quick ? 0x1p-100 : 0x1p-112, -2200, has_parts);
    }
#endif
    mag_clear(m.whole), mag_clear(m.part[0]), mag_clear(m.part[1]);
    return count;
}

START_TEST(values_keep_the_promise)
{
    uint64_t state = search_seed(_i);
    const int length = search_length(250);
    int measured = 0, missed = 0;
    acb_t right;
    acb_init(right);
    for (int i = 0; i < length; i++) {
        const sample s = draw_sample(&state, kinds[_i]);
        const slong prec = narrow_reference(right, &s, 125);
        measured += prec != 0;
        missed += prec && misses_at(&s, right, prec);
    }
    acb_clear(right);
    fflush(stdout);
    ck_assert_int_eq(missed, 0);
    ck_assert_int_gt(measured, length * 9 / 10);
}
END_TEST

/* Arb's ball must round to the part, unless it cannot tell. Returns whether it could. */
static bool confirms(const arb_t right, mpfr_srcptr part, mpfr_rnd_t mode, const sample *s)
{
    if (!arb_is_exact(right) && !arb_can_round_mpfr(right, mpfr_get_prec(part), mode))
        return false;
    mpfr_t rounded;
    mpfr_init2(rounded, mpfr_get_prec(part));
    arf_get_mpfr(rounded, arb_midref(right), mode);
    ck_assert_msg(mpfr_equal_p(rounded, part), "kind %d, flags %u, order %.17g at %.17g%+.17gi",
                  s->kind, s->flags, s->nu, creal(s->z), cimag(s->z));
    mpfr_clear(rounded);
    return true;
}

static cyl_status in_mpc(const sample *s, mpc_ptr out, mpfr_rnd_t mode, int *ternary)
{
    mpfr_t nu;
    mpc_t z;
    mpfr_init2(nu, 53), mpc_init2(z, 53);
    mpfr_set_d(nu, s->nu, MPFR_RNDN);
    mpc_set_d_d(z, creal(s->z), cimag(s->z), MPC_RNDNN);
    const cyl_status status =
        cyl_eval_mpc(s->kind, s->flags, nu, z, out, MPC_RND(mode, mode), ternary);
    mpfr_clear(nu), mpc_clear(z);
    return status;
}

START_TEST(multiple_precision_and_rounded_arrays_round_correctly)
{
    uint64_t state = search_seed(10 + _i);
    const int length = search_length(100);
    int confirmed = 0;
    acb_t right;
    mpc_t found, shorter;
    acb_init(right), mpc_init2(found, 200), mpc_init2(shorter, 53);
    for (int i = 0; i < length; i++) {
        const sample s = draw_sample(&state, kinds[_i]);
        const mpfr_rnd_t mode = (mpfr_rnd_t)(random_bits(&state) % 4);
        if (cabs(s.z) > 1e4 || !narrow_reference(right, &s, 230))
            continue;
        ck_assert_msg(in_mpc(&s, found, mode, NULL) == CYL_OK,
                      "kind %d, flags %u, order %.17g at %.17g%+.17gi", s.kind, s.flags, s.nu,
                      creal(s.z), cimag(s.z));
        confirmed += confirms(acb_realref(right), mpc_realref(found), mode, &s);
        confirmed += confirms(acb_imagref(right), mpc_imagref(found), mode, &s);
        cyl_complex f;
        cyl_round_array(s.kind, s.flags, 1, &s.nu, 0, &s.z, &f, NULL, mode);
        mpc_set_d_d(shorter, creal(f), cimag(f), MPC_RNDNN);
        if (fabs(creal(f)) > DBL_MIN && fabs(creal(f)) < DBL_MAX)
            confirms(acb_realref(right), mpc_realref(shorter), mode, &s);
        if (fabs(cimag(f)) > DBL_MIN && fabs(cimag(f)) < DBL_MAX)
            confirms(acb_imagref(right), mpc_imagref(shorter), mode, &s);
    }
    acb_clear(right), mpc_clear(found), mpc_clear(shorter);
    ck_assert_int_gt(confirmed, length);
}
END_TEST

START_TEST(arrays_and_real_calls_have_the_bits_of_single_calls)
{
    enum { N = 400 };
    uint64_t state = search_seed(20 + _i);
    const cyl_kind kind = kinds[_i % 3];
    const unsigned flags = CYL_NORMALIZED | (_i & 1 ? CYL_SCALED : 0) | (_i & 2 ? CYL_LOG : 0);
    double nu[N], x[N], on_axis[N];
    cyl_complex z[N], f[N], single;
    cyl_status status[N];
    for (int i = 0; i < N; i++) {
        const sample s = draw_sample(&state, kind);
        nu[i] = s.nu, z[i] = s.z, x[i] = creal(s.z);
    }
    cyl_array(kind, flags, N, nu, 1, z, f, status);
    cyl_array_real(kind, flags, N, nu, 1, x, on_axis, NULL);
    for (int i = 0; i < N; i++) {
        ck_assert_int_eq(cyl_eval(kind, flags, nu[i], z[i], &single), status[i]);
        ck_assert_mem_eq(&single, &f[i], sizeof single);
        cyl_eval(kind, flags, nu[i], conj(z[i]), &single);
        ck_assert(single == conj(f[i]));
        cyl_eval(kind, flags, nu[i], x[i], &single);
        const bool has_real_value = is_real(&(sample){kind, flags, nu[i], x[i]}) || x[i] == 0;
        ck_assert(has_real_value && cimag(single) == 0 ? on_axis[i] == creal(single)
                                                       : isnan(on_axis[i]));
    }
#if CYL_HAVE_QUAD
    cyl_quad nu_q[N];
    cyl_complexq z_q[N], g[N], single_q;
    for (int i = 0; i < N; i++)
        nu_q[i] = nu[i], z_q[i] = z[i];
    cyl_arrayq(kind, flags | CYL_QUICK, N, nu_q, 1, z_q, g, NULL);
    for (int i = 0; i < N; i++) {
        cyl_evalq(kind, flags | CYL_QUICK, nu_q[i], z_q[i], &single_q);
        ck_assert_mem_eq(&single_q, &g[i], sizeof single_q);
    }
#endif
}
END_TEST

enum { PLAIN = CYL_NORMALIZED, SCALED = PLAIN | CYL_SCALED, LOG = PLAIN | CYL_LOG };

/* Limits, poles of Gamma, and the values that are exact. */
static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y, re, im;
    cyl_status status;
} known[] = {
    {CYL_J, PLAIN, -2.5, 0, 0, 1, 0, CYL_OK},
    {CYL_I, SCALED, 1e18, 0, 0, 1, 0, CYL_OK},
    {CYL_K, PLAIN, 1e-300, 0, 0, 1, 0, CYL_OK},
    {CYL_K, LOG, 2, 0, 0, 0, 0, CYL_OK},
    {CYL_K, PLAIN, -0.5, 0, 0, -INFINITY, 0, CYL_POLE},
    {CYL_K, PLAIN, -1.5, 0, 0, INFINITY, 0, CYL_POLE},
    {CYL_K, PLAIN, 0, 0, 0, 0, 0, CYL_OK},
    {CYL_K, PLAIN, -3, 1, 2, 0, 0, CYL_OK},
    {CYL_K, LOG, 0, 1, 0, -INFINITY, 0, CYL_POLE},
    {CYL_J, PLAIN, -1, 1, 2, INFINITY, 0, CYL_POLE},
    {CYL_K, PLAIN, INFINITY, 1, 2, 1, 0, CYL_OK},
    {CYL_K, PLAIN, 2.25, INFINITY, 0, 0, 0, CYL_OK},
    {CYL_K, LOG, 2.25, INFINITY, 0, -INFINITY, 0, CYL_POLE},
    {CYL_K, SCALED, 2.25, INFINITY, 0, INFINITY, 0, CYL_POLE},
    {CYL_K, SCALED, 0.25, INFINITY, 0, 0, 0, CYL_OK},
    {CYL_K, SCALED, 0.5, INFINITY, 0, 1, 0, CYL_OK},
    {CYL_K, PLAIN, 1.5, -INFINITY, 0, -INFINITY, 0, CYL_POLE},
    {CYL_J, PLAIN, 0, -INFINITY, 0, 0, 0, CYL_OK},
    {CYL_J, PLAIN, -0.5, INFINITY, 0, NAN, NAN, CYL_DOMAIN},
    {CYL_J, PLAIN, 3, 2, INFINITY, -INFINITY, -INFINITY, CYL_POLE},
    {CYL_I, PLAIN, 3, -INFINITY, 0, INFINITY, 0, CYL_POLE},
    {CYL_I, PLAIN, -1.5, INFINITY, 0, -INFINITY, 0, CYL_POLE},
    {CYL_I, SCALED, -0.5, INFINITY, 0, 0.5, 0, CYL_OK},
    {CYL_I, PLAIN, 2e12, 1, 0, NAN, NAN, CYL_LIMIT},
    {CYL_I, PLAIN, NAN, 0, 0, NAN, NAN, CYL_DOMAIN},
    {CYL_K, SCALED, 0.5, 3, 4, 1, 0, CYL_OK},
    {CYL_K, LOG, 0.5, 3, 2, -3, -2, CYL_OK},
    {CYL_Y, PLAIN, 1, 1, 0, NAN, NAN, CYL_INVALID},
    {CYL_AI, PLAIN, 1, 1, 0, NAN, NAN, CYL_INVALID},
    {CYL_J, PLAIN | CYL_RATIO, 1, 1, 0, NAN, NAN, CYL_INVALID},
    {CYL_J, PLAIN | CYL_ORDER_DERIVATIVE, 1, 1, 0, NAN, NAN, CYL_INVALID},
};

START_TEST(special_points_are_the_same_in_every_precision)
{
    const sample s = {known[_i].kind, known[_i].flags, known[_i].nu,
                      __builtin_complex(known[_i].x, known[_i].y)};
    cyl_complex f;
    ck_assert_int_eq(cyl_eval(s.kind, s.flags, s.nu, s.z, &f), known[_i].status);
    ck_assert(is_same(creal(f), known[_i].re) && is_same(cimag(f), known[_i].im));
    mpc_t g;
    mpc_init2(g, 100);
    int ternary = 1;
    ck_assert_int_eq(in_mpc(&s, g, MPFR_RNDU, &ternary), known[_i].status);
    ck_assert(ternary == 0 && is_same(mpfr_get_d(mpc_realref(g), MPFR_RNDN), known[_i].re) &&
              is_same(mpfr_get_d(mpc_imagref(g), MPFR_RNDN), known[_i].im));
    mpc_clear(g);
}
END_TEST

START_TEST(polynomials_are_exact_in_multiple_precision)
{
    static const double rows[][3] = {{1.5, 3, 4}, {2.5, 3, 7}, {-0.5, 4, -0.25}, {-1.5, 2, 1.125}};
    mpc_t g;
    mpc_init2(g, 100);
    int ternary = 1;
    ck_assert_int_eq(
        in_mpc(&(sample){CYL_K, SCALED, rows[_i][0], rows[_i][1]}, g, MPFR_RNDD, &ternary), CYL_OK);
    ck_assert(ternary == 0 && mpfr_cmp_d(mpc_realref(g), rows[_i][2]) == 0);
    mpc_clear(g);
}
END_TEST

/* More precision would never decide these, or only after millions of bits. Each is at
   z = x 2^e, and lies on a side of a short number, as the first terms of its expansion show. */
static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x;
    long e;
    double near;
    long near_e;
    int side;
} hard[] = {
    {CYL_J, PLAIN, 2.25, 1, -50000000, 1, 0, -1},
    {CYL_I, PLAIN, 2, 1, -50000000, 1, 0, 1},
    {CYL_I, PLAIN, -2.5, 1, -50000000, 1, 0, -1},
    {CYL_J, LOG, 3, 1, -50000000, -1, -100000004, -1},
    {CYL_I, SCALED | LOG, 0, 1, -50000000, -1, -50000000, 1},
    {CYL_K, PLAIN, 0.25, 1, -50000000, 1, 0, -1},
    {CYL_K, PLAIN, 1, 1, -50000000, 1, 0, -1},
    {CYL_K, SCALED, 2.25, 1, -50000000, 1, 0, 1},
    {CYL_K, LOG, 3, 1, -50000000, -1, -100000003, 1},
    {CYL_K, PLAIN, 1e12, 1, -1000, 1, 0, -1},
    {CYL_K, PLAIN, -1.5, 1, -50000000, 3, 150000000, -1},
    {CYL_K, SCALED, 1.5, 1, 50000000, 1, 50000000, 1},
    {CYL_K, LOG, 2.25, 1, 50000000, -1, 50000000, 1},
    {CYL_I, SCALED, -0.5, 1, 30, 1, -1, 1},
    {CYL_I, SCALED, 0.5, 1, 40, 1, -41, -1},
    {CYL_K, PLAIN, 1.5, -1, 0, 0, 0, 0},
    {CYL_K, LOG, 1.5, -2, 0, 2, 0, 0},
    {CYL_K, LOG, -0.5, -1, 0, 1, 0, 0},
};

START_TEST(hard_cases_are_rounded)
{
    mpfr_t nu, right;
    mpc_t z, found;
    mpfr_inits2(53, nu, right, (mpfr_ptr)0), mpc_init2(z, 53), mpc_init2(found, 53);
    mpfr_set_d(nu, hard[_i].nu, MPFR_RNDN);
    mpc_set_d(z, hard[_i].x, MPC_RNDNN), mpc_mul_2si(z, z, hard[_i].e, MPC_RNDNN);
    for (int up = 0; up < 2; up++) {
        int ternary;
        ck_assert_int_eq(cyl_eval_mpc(hard[_i].kind, hard[_i].flags, nu, z, found,
                                      up ? MPC_RNDUU : MPC_RNDDD, &ternary),
                         CYL_OK);
        mpfr_set_d(right, hard[_i].near, MPFR_RNDN),
            mpfr_mul_2si(right, right, hard[_i].near_e, MPFR_RNDN);
        if (hard[_i].side == (up ? 1 : -1))
            (up ? mpfr_nextabove : mpfr_nextbelow)(right);
        ck_assert(mpfr_equal_p(mpc_realref(found), right));
        ck_assert_int_eq(MPC_INEX_RE(ternary), !hard[_i].side ? 0 : up ? 1 : -1);
    }
    mpfr_clears(nu, right, (mpfr_ptr)0), mpc_clear(z), mpc_clear(found);
}
END_TEST

/* Short inputs give results that are all but short, whose side Arb sees with many more bits. */
START_TEST(short_inputs_are_rounded_to_the_right_side)
{
    static const int exponents[] = {-300, -300, 0, 8, 300};
    uint64_t state = search_seed(32 + _i);
    const int length = search_length(60);
    int confirmed = 0;
    acb_t right;
    mpc_t found;
    acb_init(right), mpc_init2(found, 53);
    for (int i = 0; i < length; i++) {
        const double nu = floor(random_uniform(&state, -14, 18)) / (one_in(&state, 3) ? 4 : 2);
        const double x = floor(random_uniform(&state, -2, 4)),
                     y = one_in(&state, 2) ? 0 : floor(random_uniform(&state, 1, 3));
        const sample s = {kinds[_i], PLAIN | (i & 1 ? CYL_SCALED : 0) | (i & 2 ? CYL_LOG : 0),
                          nu <= 0 && nu == floor(nu) ? 1 - nu : nu,
                          __builtin_complex(x == 0 && y == 0 ? 1 : x, y) *
                              ldexp(1, exponents[random_bits(&state) % 5])};
        const mpfr_rnd_t mode = one_in(&state, 2) ? MPFR_RNDU : MPFR_RNDD;
        const cyl_status status = in_mpc(&s, found, mode, NULL);
        ck_assert_msg(status <= CYL_POLE, "flags %u, order %g at %a%+ai", s.flags, s.nu, creal(s.z),
                      cimag(s.z));
        if (status != CYL_OK || !narrow_reference(right, &s, 1500))
            continue;
        confirmed += mpfr_regular_p(mpc_realref(found)) &&
                     confirms(acb_realref(right), mpc_realref(found), mode, &s);
        confirmed += mpfr_regular_p(mpc_imagref(found)) &&
                     confirms(acb_imagref(right), mpc_imagref(found), mode, &s);
    }
    acb_clear(right), mpc_clear(found);
    ck_assert_int_gt(confirmed, length / 2);
}
END_TEST

/* Arb sums the series at the order nu, or for K at -nu, which leaves out less than 2^-1000000. */
START_TEST(the_greatest_orders_have_any_precision)
{
    enum { BITS = 1500 };
    const double nu = _i % 2 ? 0x1p40 - 0.25 : 5e6 + 0.25;
    const sample s = {kinds[_i / 2], PLAIN, nu, 3 * sqrt(nu)};
    arb_t b, q, right;
    arb_init(b), arb_init(q), arb_init(right);
    arb_set_d(b, s.kind == CYL_K ? 1 - nu : 1 + nu);
    arb_set_d(q, creal(s.z) / 2), arb_sqr(q, q, 200);
    arb_mul_si(q, q, s.kind == CYL_J ? -1 : 1, 200);
    arb_one(right);
    for (int k = 400; k > 0; k--) {
        arb_t divisor;
        arb_init(divisor);
        arb_add_si(divisor, b, k - 1, 200), arb_mul_si(divisor, divisor, k, 200);
        arb_mul(right, right, q, 2 * BITS), arb_div(right, right, divisor, 2 * BITS);
        arb_add_ui(right, right, 1, 2 * BITS);
        arb_clear(divisor);
    }
    arb_add_error_2exp_si(right, -BITS - 100);
    mpc_t found;
    mpc_init2(found, BITS);
    ck_assert_int_eq(in_mpc(&s, found, MPFR_RNDN, NULL), CYL_OK);
    ck_assert(confirms(right, mpc_realref(found), MPFR_RNDN, &s));
    arb_clear(b), arb_clear(q), arb_clear(right), mpc_clear(found);
}
END_TEST

/* There the factor's phase all but cancels that of the scaled K. */
START_TEST(a_small_part_survives_near_order_one_half)
{
    uint64_t state = search_seed(31);
    int missed = 0;
    acb_t right;
    acb_init(right);
    for (int i = 0; i < search_length(60); i++) {
        const double nu = 0.5 + (i % 2 ? 1 : -1) * random_logarithmic(&state, 1e-3, 1e-2);
        const sample s = {CYL_K, i % 3 ? SCALED : SCALED | LOG, nu,
                          __builtin_complex(random_uniform(&state, 8, 20), 1e-20)};
        const slong prec = narrow_reference(right, &s, 125);
        ck_assert_int_ne(prec, 0);
        missed += misses_at(&s, right, prec);
    }
    acb_clear(right);
    fflush(stdout);
    ck_assert_int_eq(missed, 0);
}
END_TEST

/* Where Arb is slow, the series in z^2 / nu has converged after three terms. */
START_TEST(the_greatest_orders_keep_their_digits)
{
    const double nu = _i % 2 ? 0x1p40 - 0.25 : 3e7, x = _i / 2 % 2 ? 3 * sqrt(nu) : 0.5;
    const cyl_kind kind = kinds[_i / 4];
    const long double b = kind == CYL_K ? 1.0L - nu : 1.0L + nu;
    const long double q = (kind == CYL_J ? -0.25L : 0.25L) * x * x / b;
    const long double right = q - q * q / (2 * (b + 1)) + 2 * q * q * q / (3 * (b + 1) * (b + 2));
    double found;
    ck_assert_int_eq(cyl_eval_real(kind, LOG, nu, x, &found), CYL_OK);
    ck_assert_ldouble_le(fabsl(found / right - 1), PROMISE * DBL_EPSILON);
    mpc_t g;
    mpc_init2(g, 53);
    ck_assert_int_eq(in_mpc(&(sample){kind, LOG, nu, x}, g, MPFR_RNDN, NULL), CYL_OK);
    ck_assert_ldouble_le(fabsl(mpfr_get_ld(mpc_realref(g), MPFR_RNDN) / right - 1),
                         4 * DBL_EPSILON);
    mpc_clear(g);
}
END_TEST

START_TEST(a_matern_kernel_never_exceeds_one)
{
    uint64_t state = search_seed(30);
    for (int i = 0; i < 3000; i++) {
        const double nu = fabs(draw_order(&state)) + 1e-3;
        double f;
        cyl_eval_real(CYL_K, PLAIN, nu, random_logarithmic(&state, 1e-30, 1), &f);
        ck_assert(f > 0 && f <= 1);
    }
}
END_TEST

START_TEST(other_calls_refuse_the_flag)
{
    cyl_complex f;
    double zero;
    ck_assert_int_eq(cyl_sequence(CYL_J, PLAIN, 1, 1, 1, &f, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_eval_complex_order(CYL_J, PLAIN, 1 + I, 1, &f), CYL_INVALID);
    ck_assert_int_eq(cyl_zeros(CYL_J, PLAIN, 1, 1, 1, &zero), CYL_INVALID);
    ck_assert_ptr_null(cyl_plan_create(CYL_J, PLAIN, 1, 1, 1));
    mpc_t z;
    mpc_init2(z, 53);
    mpc_set_ui(z, 1, MPC_RNDNN);
    ck_assert_int_eq(
        cyl_sequence_mpc(CYL_J, PLAIN, mpc_realref(z), z, 1, &z, MPC_RNDNN, NULL, NULL),
        CYL_INVALID);
    mpc_clear(z);
}
END_TEST

void add_normalized(Suite *suite)
{
    TCase *search = tcase_create("normalized-search"), *tests = tcase_create("normalized");
    tcase_set_timeout(search, search_length(120));
    tcase_set_timeout(tests, search_length(120));
    tcase_add_loop_test(search, values_keep_the_promise, 0, 3);
    tcase_add_loop_test(tests, multiple_precision_and_rounded_arrays_round_correctly, 0, 3);
    tcase_add_loop_test(tests, arrays_and_real_calls_have_the_bits_of_single_calls, 0, 12);
    tcase_add_loop_test(tests, special_points_are_the_same_in_every_precision, 0,
                        sizeof known / sizeof *known);
    tcase_add_loop_test(tests, polynomials_are_exact_in_multiple_precision, 0, 4);
    tcase_add_loop_test(tests, the_greatest_orders_keep_their_digits, 0, 12);
    tcase_add_loop_test(tests, hard_cases_are_rounded, 0, sizeof hard / sizeof *hard);
    tcase_add_loop_test(tests, short_inputs_are_rounded_to_the_right_side, 0, 3);
    tcase_add_loop_test(tests, the_greatest_orders_have_any_precision, 0, 6);
    tcase_add_test(tests, a_small_part_survives_near_order_one_half);
    tcase_add_test(tests, a_matern_kernel_never_exceeds_one);
    tcase_add_test(tests, other_calls_refuse_the_flag);
    suite_add_tcase(suite, search);
    suite_add_tcase(suite, tests);
}
