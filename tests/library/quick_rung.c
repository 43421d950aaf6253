/* What double-double serves under CYL_QUICK, and that all calls agree on it. tests/hunt measures
   the accuracy everywhere else. */
#include <string.h>

#include "suites.h"

#if CYL_HAVE_QUAD

static bool has_rung(void)
{
#ifdef HAVE_DOUBLE_DOUBLE
    return true;
#else
    return strcmp(cyl_isa(), "baseline") != 0;
#endif
}

static cyl_complexq quad_at(cyl_quad x, cyl_quad y) { return __builtin_complex(x, y); }

/* Near a, with all 113 bits. */
static cyl_quad filled(uint64_t *seed, double a)
{
    return a * (1 + (cyl_quad)random_uniform(seed, 0, 0x1p-50) +
                (cyl_quad)random_uniform(seed, 0, 0x1p-100));
}

/* The rung's results have 105 bits, and quad's hardly ever end in so many zeros. */
static bool is_from_rung(cyl_complexq value)
{
    uint64_t words[4];
    memcpy(words, &value, sizeof words);
    const int low = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
    return ((words[low] | words[2 + low]) & 0xff) == 0;
}

static double eps_between(cyl_complexq got, cyl_complexq want)
{
    return cabs((cyl_complex)(got / want - 1)) * 0x1p100;
}

/* Each row is just inside a limit of docs/ladder.md, and `beyond` takes one input past it. The
   functions have no zeros there, and the last bit of z counts for up to 2^28 eps. */
static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y;
    struct {
        double nu, x, y;
    } beyond;
} limits[] = {
    {CYL_H1, 0, 0.3, 0x1.fp39, 2, {1, 1.1, 1}},
    {CYL_K, CYL_DERIVATIVE, 7.5, 3, -0x1.fp39, {1, 1, 1.1}},
    {CYL_H2, 0, 0x1.fp19, 0x1.1p21, 0.5, {1.1, 1, 1}},
    {CYL_AI, CYL_SCALED, 0, -0x1.fp25, 1, {1, 1.1, 1}},
    {CYL_K, 0, 1.25, 0x1.1p-200, 0x1.2p-200, {1, 0.9, 1}},
    {CYL_I, 0, 2.5, 3, 0x1.1p-200, {1, 1, 0.9}},
    {CYL_Y, CYL_SPHERICAL, 0x1.1p-200, 3, 4, {0.9, 1, 1}},
};

START_TEST(the_rung_serves_up_to_its_limits)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 20; trial++) {
        const cyl_kind kind = limits[_i].kind;
        const unsigned flags = limits[_i].flags;
        cyl_quad nu = filled(&seed, limits[_i].nu);
        cyl_complexq z = quad_at(filled(&seed, limits[_i].x), filled(&seed, limits[_i].y));
        cyl_complexq quick, full;
        ck_assert_int_eq(cyl_evalq(kind, flags | CYL_QUICK, nu, z, &quick), CYL_OK);
        ck_assert_int_eq(cyl_evalq(kind, flags, nu, z, &full), CYL_OK);
        ck_assert_double_le(eps_between(quick, full), PROMISE);
        ck_assert(!has_rung() || is_from_rung(quick));

        nu *= limits[_i].beyond.nu;
        z = quad_at(__real__ z * limits[_i].beyond.x, __imag__ z * limits[_i].beyond.y);
        ck_assert_int_eq(cyl_evalq(kind, flags | CYL_QUICK, nu, z, &quick), CYL_OK);
        ck_assert_int_eq(cyl_evalq(kind, flags, nu, z, &full), CYL_OK);
        ck_assert_mem_eq(&quick, &full, sizeof full);
    }
}
END_TEST

/* Its sine is the weight of K, which is by far the larger solution here. */
START_TEST(an_order_beside_a_whole_number_is_exact)
{
    uint64_t seed = 2;
    for (int bits = 5; bits < 110; bits++) {
        const cyl_quad nu = -3 + filled(&seed, ldexp(1, -bits));
        cyl_complexq quick, full;
        cyl_evalq(CYL_I, CYL_QUICK, nu, quad_at(1e-9, 2e-9), &quick);
        cyl_evalq(CYL_I, 0, nu, quad_at(1e-9, 2e-9), &full);
        ck_assert_double_le(eps_between(quick, full), PROMISE);
    }
}
END_TEST

/* Y' is nearly a negative number, and its imaginary part is what a cancellation leaves. */
START_TEST(a_phase_beside_pi_keeps_its_digits)
{
    const unsigned flags = CYL_DERIVATIVE | CYL_LOG;
    const cyl_quad nu = 0x2.68e24d9ffc71ep+0;
    const cyl_complexq z =
        quad_at((cyl_quad)0x7.2d17a4059c8e8p+0 + 0xcep-60, -0xc.8090fae6b6b88p-36);
    cyl_complexq quick, full;
    cyl_evalq(CYL_Y, flags | CYL_QUICK, nu, z, &quick);
    cyl_evalq(CYL_Y, flags, nu, z, &full);
    ck_assert_double_le(eps_between(quick, full), PROMISE);
}
END_TEST

/* Here the ascending series would cancel by six bits, and its errors reach 20 eps. */
START_TEST(a_cancelling_series_gives_way)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 3000; trial++) {
        const cyl_quad nu = filled(&seed, 5.663);
        const cyl_complexq z = quad_at(filled(&seed, 1.5e-4), filled(&seed, -8.046));
        cyl_complexq quick, full;
        cyl_evalq(CYL_I, CYL_QUICK, nu, z, &quick);
        cyl_evalq(CYL_I, 0, nu, z, &full);
        if (!(eps_between(quick, full) <= 0.5 * PROMISE))
            ck_abort_msg("%g eps in trial %d", eps_between(quick, full), trial);
    }
}
END_TEST

START_TEST(sequences_and_complex_orders_take_the_rung)
{
    enum { MEMBERS = 60 };
    const cyl_quad nu = (cyl_quad)7 / 3;
    const cyl_complexq z = quad_at((cyl_quad)100 / 7, (cyl_quad)50 / 9);
    cyl_complexq quick[MEMBERS], full;
    const cyl_kind kind = (cyl_kind)_i;
    ck_assert_int_eq(cyl_sequenceq(kind, CYL_QUICK, nu, z, MEMBERS, quick, NULL), CYL_OK);
    for (int k = 0; k < MEMBERS; k++)
        ck_assert(!has_rung() || is_from_rung(quick[k]));
    cyl_evalq(kind, 0, nu, z, &full);
    ck_assert_double_le(eps_between(quick[0], full), PROMISE);

    cyl_eval_complex_orderq(kind, CYL_QUICK, quad_at(nu, nu), z, quick);
    cyl_eval_complex_orderq(kind, 0, quad_at(nu, nu), z, &full);
    ck_assert_double_le(eps_between(quick[0], full), PROMISE);
    ck_assert(!has_rung() || is_from_rung(quick[0]));
}
END_TEST

/* Mostly ordinary, and otherwise special, tiny, huge or short. */
static cyl_quad random_input(uint64_t *seed)
{
    static const double odd[] = {0, -0.0, 1, 0.5, -3, 1e-70, 1e15, 20000, INFINITY, NAN};
    const uint64_t choice = random_bits(seed) % 50;
    if (choice < sizeof odd / sizeof *odd)
        return odd[choice];
    return filled(seed, random_logarithmic(seed, 0.01, 2000) * (choice % 3 ? 1 : -1));
}

START_TEST(arrays_have_the_bits_of_single_calls)
{
    enum { POINTS = 203 };
    static cyl_quad nu[POINTS], x[POINTS];
    static cyl_complexq z[POINTS], out[POINTS], orders[POINTS], at_orders[POINTS];
    cyl_status status[POINTS], real_status[POINTS];
    uint64_t seed = (uint64_t)_i;
    const bool is_airy = _i >= 2 * FLAG_SETS;
    const cyl_kind kind = is_airy ? (cyl_kind)(CYL_AI + _i / 4 % 2) : (cyl_kind)(_i % BESSEL_KINDS);
    const unsigned flags = CYL_QUICK | (unsigned)(is_airy ? _i % 4 : _i);
    const size_t stride = _i % 5 != 0;
    for (int i = 0; i < POINTS; i++) {
        orders[i] = nu[i] = random_input(&seed);
        out[i] = z[i] = quad_at(x[i] = random_input(&seed), random_input(&seed));
    }
    cyl_array_parallelq(kind, flags, POINTS, nu, stride, out, out, status, 1 + _i % 2);
    cyl_array_complex_orderq(kind, flags, POINTS, orders, stride, z, at_orders, NULL);
    const bool is_real =
        cyl_array_realq(kind, flags, POINTS, nu, stride, x, x, real_status) != CYL_INVALID;
    for (size_t i = 0; i < POINTS; i++) {
        cyl_complexq one;
        ck_assert_int_eq(cyl_evalq(kind, flags, nu[i * stride], z[i], &one), status[i]);
        if (!same_bytes(&one, &out[i], sizeof one) || !same_bytes(&one, &at_orders[i], sizeof one))
            ck_abort_msg("point %zu has other bits", i);
        cyl_quad real;
        ck_assert_int_eq(cyl_eval_realq(kind, flags, nu[i * stride], __real__ z[i], &real),
                         real_status[i]);
        if (is_real && !same_bytes(&real, &x[i], sizeof real))
            ck_abort_msg("real point %zu has other bits", i);
    }
}
END_TEST

/* The leading word of such an x is the whole number, where a table may end. */
START_TEST(just_below_a_whole_number_is_in_the_table)
{
    const unsigned flags = _i & 4 ? CYL_SPHERICAL : 0;
    for (int nu = 0; nu < 3; nu++) {
        for (int whole = 1; whole <= 130; whole++) {
            const cyl_quad x = whole - (cyl_quad)0x1p-60;
            cyl_quad quick, full;
            cyl_eval_realq((cyl_kind)(_i & 3), flags | CYL_QUICK, nu, x, &quick);
            cyl_eval_realq((cyl_kind)(_i & 3), flags, nu, x, &full);
            ck_assert_double_le(eps_between(quick, full), PART_PROMISE);
        }
    }
}
END_TEST
#endif

TCase *quick_rung_tests(void)
{
    TCase *tests = tcase_create("the quick rung");
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, the_rung_serves_up_to_its_limits, 0, sizeof limits / sizeof *limits);
    tcase_add_test(tests, an_order_beside_a_whole_number_is_exact);
    tcase_add_test(tests, a_phase_beside_pi_keeps_its_digits);
    tcase_add_loop_test(tests, just_below_a_whole_number_is_in_the_table, 0, 8);
    tcase_add_test(tests, a_cancelling_series_gives_way);
    tcase_add_loop_test(tests, sequences_and_complex_orders_take_the_rung, 0, BESSEL_KINDS);
    tcase_add_loop_test(tests, arrays_have_the_bits_of_single_calls, 0, 2 * FLAG_SETS + 8);
#endif
    return tests;
}
