/* A wrong bound of a remainder would misround only now and then, so this test looks at the balls
   themselves: on every route, each must be narrow, and hold the value that far more bits give. */
#include <math.h>
#include <stdlib.h>

#include "drivers/mp/point.h"
#include "generated/enums.h"
#include "mp/points.h"

static context coarse, fine;

static void open_both(void)
{
    cylx_mp_open(&coarse, INT64_MAX);
    cylx_mp_open(&fine, INT64_MAX);
}

static void close_both(void)
{
    cylx_mp_close(&coarse);
    cylx_mp_close(&fine);
    mpfr_free_cache();
}

/* The distance between the centres, over the sum of the radii. */
static double strain(const part *wide, const part *narrow)
{
    REAL(&fine, gap);
    scale_rg(&fine, &gap, &narrow->ball, narrow->exponent - wide->exponent);
    sub_rr(&fine, &gap, &gap, &wide->ball);
    if (is_unknown(&gap))
        return INFINITY;
    if (centre_sign(&gap) == 0)
        return 0;
    if (is_exact(&gap))
        return INFINITY;
    const bound size = size_of_centre(&gap);
    return ldexp(size.m / gap.radius.m, (int)larger(smaller(size.e - gap.radius.e, 900), -900));
}

/* The bits of the modulus that both balls have right. */
static double good_bits(const part value[2])
{
    double size = -INFINITY, error = -INFINITY;
    for (int i = 0; i < 2; i++) {
        size = fmax(size, value[i].exponent + (double)centre_exponent(&value[i].ball));
        error = fmax(error, value[i].exponent + (double)radius_exponent(&value[i].ball));
    }
    return is_exact(&value[0].ball) && is_exact(&value[1].ball) ? INFINITY : size - error;
}

static point point_of(const sample *s, mpfr_srcptr nu_im)
{
    return (point){.kind = s->kind,
                   .flags = s->flags,
                   .nu = s->kind < CYL_AI ? s->nu : NULL,
                   .x = mpc_realref(s->z),
                   .y = mpc_imagref(s->z),
                   .nu_im = nu_im};
}

/* Returns the route. */
static int require_honest(const sample *s, mpfr_srcptr nu_im, int bits)
{
    const point at = point_of(s, nu_im);
    part wide[2], narrow[2];
    if (setjmp(coarse.give_up))
        ck_abort_msg("gave up at %s", sample_text(s));
    if (setjmp(fine.give_up))
        ck_abort_msg("gave up with more bits at %s", sample_text(s));
    const int route = cylx_mp_enclose(&coarse, wide, &at, bits);
    cylx_mp_enclose(&fine, narrow, &at, bits + 100);
    const double worst = fmax(strain(&wide[0], &narrow[0]), strain(&wide[1], &narrow[1]));
    ck_assert_msg(worst <= 1, "%d bits: the error is %g radii at %s", bits, worst, sample_text(s));
    ck_assert_msg(good_bits(wide) >= bits - 24, "%g of %d bits at %s", good_bits(wide), bits,
                  sample_text(s));
    return route;
}

static void require_reached(const int *seen, int route)
{
    ck_assert_msg(seen[route] >= 3, "route %d was taken %d times", route, seen[route]);
}

START_TEST(balls_hold_the_value)
{
    static const double reaches[] = {20, 300, 5000, 1e6, 1e12};
    enum { MASK = KEY_REGULAR - 1 };
    int bessel[MASK + 1] = {0}, airy[MASK + 1] = {0};
    uint64_t random = 31;
    sample s;
    sample_init(&s, 64);
    for (int i = 0; i < 6000; i++) {
        sample_draw(&s, &random, reaches[i % 5]);
        if (i % 200 == 0) /* only a large order is cheaper by Taylor steps than by the series */
            sample_set(&s, CYL_J, 0, 1e7, random_uniform(&random, 0.9999e7, 1.0001e7),
                       i % 400 ? 1e-20 : 50);
        if (i % 200 == 104) /* nor do the draws often put a series beside an axis */
            sample_set(&s, CYL_J, 0, random_uniform(&random, 0, 9), random_uniform(&random, 0, 3),
                       1e-30);
        if (i % 200 >= 8 && i % 200 < 12) /* or any so near one that no more bits would do */
            sample_set(&s, CYL_J, 0, random_below(&random, 9) + (i % 400 < 200 ? 0 : 0.3),
                       random_uniform(&random, 0, 3), 1e-290);
        s.kind = i % 8 < BESSEL_KINDS ? (cyl_kind)(i % 8) : (cyl_kind)(CYL_AI + i % 2);
        s.flags = (unsigned)random_below(&random, s.kind < CYL_AI ? 8 : 4);
        const int route = require_honest(&s, NULL, 44 + random_below(&random, i % 3 ? 100 : 300));
        (s.kind < CYL_AI ? bessel : airy)[route & MASK]++;
    }
    sample_clear(&s);

    static const int methods[] = {BY_SERIES, BY_TEMME, BY_REFLECTION,
                                  BY_HANKEL, BY_DEBYE, BY_TURNING_STEPS};
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        require_reached(bessel, methods[i] + KEY_FRAME * IN_PLANE);
        for (int beside = 0; beside <= KEY_BESIDE_AXIS; beside += KEY_BESIDE_AXIS) {
            require_reached(bessel, methods[i] + KEY_FRAME * ON_OSCILLATING_AXIS + beside);
            if (methods[i] != BY_TURNING_STEPS)
                require_reached(bessel, methods[i] + KEY_FRAME * ON_MONOTONE_AXIS + beside);
        }
    }
    require_reached(bessel, BY_HANKEL + KEY_FRAME * IN_PLANE_TURNED);
    require_reached(airy, BY_AIRY_SERIES);
    require_reached(airy, BY_AIRY_EXPANSION);
    require_reached(airy, BY_AIRY_STEP);
}
END_TEST

START_TEST(so_do_those_of_binary_splitting)
{
    uint64_t random = 32;
    sample s;
    sample_init(&s, 64);
    for (int i = 0; i < 160; i++) {
        const cyl_kind kind = (cyl_kind)(i % 8 < BESSEL_KINDS ? i % 8 : CYL_AI + i % 2);
        sample_set(&s, kind, (unsigned)random_below(&random, 4),
                   (random_below(&random, 200) - 100) / (i % 3 ? 1.0 : 8.0),
                   ldexp(2 * random_below(&random, 64) - 63, -random_below(&random, 12)),
                   i % 5 < 2 ? 0 : random_below(&random, 20));
        require_honest(&s, NULL, 5000 + random_below(&random, 7000));
    }
    sample_clear(&s);
}
END_TEST

START_TEST(so_do_those_of_a_complex_order)
{
    static const double reaches[] = {10, 300, 5000, 1e6, 1e12};
    int seen[KEY_FRAME] = {0};
    uint64_t random = 33;
    MPFR_DECL_INIT(nu_im, 53);
    sample s;
    sample_init(&s, 64);
    for (int i = 0; i < 600; i++) {
        const cyl_kind kind = (cyl_kind)random_below(&random, BESSEL_KINDS);
        const double size = reaches[i % 5] * random_uniform(&random, 0.1, 1);
        const double complex nu = size * cexp(I * random_uniform(&random, -M_PI, M_PI));
        double complex z = cexp(I * random_uniform(&random, -M_PI, M_PI));
        if (i % 3)
            z *= size * random_logarithmic(&random, 0.01, i % 2 ? 10 : 100 * size);
        else
            z = z * cbrt(size) * random_uniform(&random, 0, 60) + nu * cpow(I, i / 3 % 4);
        sample_set(&s, kind, (unsigned)random_below(&random, 8), creal(nu), creal(z), cimag(z));
        if (cabs(z) > 1e15) /* the exponent would not fit a double */
            s.flags |= CYL_SCALED;
        mpfr_set_d(nu_im, cimag(nu), MPFR_RNDN);
        seen[require_honest(&s, nu_im, 44 + random_below(&random, 100)) % KEY_FRAME]++;
    }
    sample_clear(&s);
    require_reached(seen, BY_SERIES);
    require_reached(seen, BY_HANKEL);
    require_reached(seen, BY_DEBYE);
    require_reached(seen, BY_TURNING_STEPS);
}
END_TEST

/* The disc is so small that the function hardly changes on it. The bound may be larger by what the
   series cancel. */
START_TEST(a_disc_of_orders_has_a_bound)
{
    static const double orders[] = {0, -3, 2.5, 0.3, -40.5, 1e4, -1e9 - 0.25};
    uint64_t random = 34;
    sample s;
    sample_init(&s, 64);
    if (setjmp(coarse.give_up))
        ck_abort_msg("gave up at %s", sample_text(&s));
    for (int i = 0; i < 42; i++) {
        const double nu = orders[i % 7], x = fabs(nu) + random_uniform(&random, -9, 9);
        sample_set(&s, (cyl_kind)(i % 6), (unsigned)random_below(&random, 8), nu, x, i % 4);
        const point at = point_of(&s, NULL);
        part value[2];
        cylx_mp_enclose(&coarse, value, &at, 64);
        const double size = fmax(value[0].exponent + (double)centre_exponent(&value[0].ball),
                                 value[1].exponent + (double)centre_exponent(&value[1].ball));
        const double most = cylx_mp_log2_bound(&coarse, &at, -80);
        ck_assert_msg(most >= size && most < size + 400, "2^%g for 2^%g at %s", most, size,
                      sample_text(&s));
    }
    sample_clear(&s);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("remainders");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, open_both, close_both);
    tcase_add_test(all, balls_hold_the_value);
    tcase_add_test(all, so_do_those_of_binary_splitting);
    tcase_add_test(all, so_do_those_of_a_complex_order);
    tcase_add_test(all, a_disc_of_orders_has_a_bound);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}
