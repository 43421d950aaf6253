/* The digits of the real calls and of the short paths, against the oracle. */
#include <cylinder-mp.h>

#include "hunt/sample.h"
#include "promises.h"
#include "suites.h"
#include "support/exact.h"

static void require_real(cyl_kind kind, unsigned flags, double nu, double x)
{
    const point p = {.real = true, .kind = kind, .flags = flags, .nu = nu, .x = x};
    if (flags & CYL_SPHERICAL)
        require_promises(&p);
    else
        require_within(&p, error_at(&p));
}

/* Both sides of each edge between panels, which are 1/2 wide or sixteen to an octave. */
START_TEST(every_panel_is_accurate)
{
    for (int slot = 0; slot < 18; slot++) {
        const unsigned flags = slot < 9 ? 0 : CYL_SPHERICAL;
        const bool is_graded = slot < 2 && (_i == CYL_Y || _i == CYL_K);
        double edge = is_graded ? 0x1p-14 : 0.5;
        while (edge <= (slot < 2 ? 128 : 32)) {
            require_real((cyl_kind)_i, flags, slot % 9, edge);
            require_real((cyl_kind)_i, flags, slot % 9, nextafter(edge, 0));
            edge += is_graded && edge < 8 ? ldexp(1, ilogb(edge) - 4) : 0.5;
        }
    }
}
END_TEST

START_TEST(both_sides_of_a_border_are_accurate)
{
    static const double borders[] = {0x1p-100, 0x1p-14, 32, 128, 700, 0x1p40};
    for (size_t b = 0; b < sizeof borders / sizeof *borders; b++)
        for (int form = 0; form < 4; form++) {
            const unsigned flags = (form & 1 ? CYL_SCALED : 0) | (form & 2 ? CYL_SPHERICAL : 0);
            if (borders[b] > 700 && _i >= CYL_I && !(flags & CYL_SCALED))
                continue;
            for (int halves = -2; halves <= 19; halves += flags & CYL_SPHERICAL ? 2 : 1)
                for (int side = -1; side <= 1; side++)
                    require_promises(&(point){.real = true,
                                              .kind = (cyl_kind)_i,
                                              .flags = flags,
                                              .nu = 0.5 * halves,
                                              .x = borders[b] * (1 + side * 0x1p-52)});
        }
}
END_TEST

/* The recurrence is least stable round x = nu. J takes it from x^2 = 3 nu on, and goes upward from
   x = 1.125 nu; Y and K take it until they come near overflow. */
START_TEST(orders_past_the_panels_are_accurate)
{
    for (int halves = 18; halves <= 130; halves++) {
        const double nu = 0.5 * halves, near_overflow = exp2(7 - 1000 / (nu + 1));
        const bool is_spherical = halves % 4 == 1;
        const unsigned flags = is_spherical ? CYL_SPHERICAL : halves % 3 ? 0 : CYL_SCALED;
        const double called = is_spherical ? nu - 0.5 : halves % 8 == 2 ? -nu : nu;
        const double borders[] = {near_overflow, sqrt(3 * fabs(called)), 1.125 * nu, 128, 1024};
        for (int step = -2; step < 6; step++)
            require_real((cyl_kind)_i, flags, called, nu + 1.7 * step);
        for (size_t b = _i == CYL_J || _i == CYL_I; b < (_i >= CYL_I ? 4 : 5); b++) {
            require_real((cyl_kind)_i, flags, called, 0.99 * borders[b]);
            require_real((cyl_kind)_i, flags, called, 1.01 * borders[b]);
        }
    }
}
END_TEST

/* The bits of the loop index are the derivative and the kind. The panels are 1/8 wide, and end at
   12. The real expansion ends near 9e8. */
START_TEST(every_airy_panel_is_accurate)
{
    point p = {
        .real = true, .kind = _i & 2 ? CYL_BI : CYL_AI, .flags = _i & 1 ? CYL_DERIVATIVE : 0};
    static const double others[] = {1e-300, -1e-300, 1e-9, -1e-9, 40, 104, -1e3, -8e8, -1e9};
    for (int edge = -97; edge <= 97; edge++) {
        p.x = 0.125 * edge;
        require_promises(&p);
        p.x = 0.125 * edge - 0x1p-48;
        require_promises(&p);
    }
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        p.x = others[i];
        require_promises(&p);
    }
}
END_TEST

/* The loop index is 0 for double and 1 for quad. */
START_TEST(every_real_form_is_accurate)
{
    enum { POINTS = 1500 };
    uint64_t state = 4;
    int measured = 0;
    for (int i = 0; i < POINTS; i++) {
        point p = {.quad = _i};
        choose_real_function(&p, &state);
        draw_point(&p, (family)(random_bits(&state) % FAMILIES), &state);
        make_real(&p, &state);
        measured += counts_as_measured(&p, error_at(&p));
    }
    ck_assert_int_ge(measured, POINTS * 8 / 10);
}
END_TEST

/* Against the value itself, through the real call; and unless that is quick, as a part of H1. */
static void require_own_digits(const point *p)
{
    MPFR_DECL_INIT(x, 128);
    MPFR_DECL_INIT(expected, 128);
    cyl_status status;
    const cyl_quad value = __real__ value_at(p, &status);
    const cyl_complexq h =
        value_at(&(point){.quad = p->quad, .kind = CYL_H1, .nu = p->nu, .x = p->x}, &status);
    set_exactly(x, p->x);
    (p->kind == CYL_J ? mpfr_jn : mpfr_yn)(expected, (long)p->nu, x, MPFR_RNDN);
    set_exactly(x, value);
    mpfr_div(x, x, expected, MPFR_RNDN);
    mpfr_sub_ui(x, x, 1, MPFR_RNDN);
    const double eps = ldexp(fabs(mpfr_get_d(x, MPFR_RNDN)), format_of(p).good_digits - 1);
    ck_assert_msg(eps <= (p->quick ? PROMISE : 4), "%g eps at %.17g", eps, (double)p->x);
    if (p->quick)
        return;
    if (!p->quad || fabs((double)value) < 0x1p-10)
        ck_assert((p->kind == CYL_J ? __real__ h : __imag__ h) == value);
}

/* The bits of the loop index are the order, the kind and the precision. */
START_TEST(zeros_keep_their_own_digits)
{
    point p = {.real = true,
               .quad = _i / 4 != IN_DOUBLE,
               .quick = _i / 4 == IN_QUICK,
               .kind = _i & 2 ? CYL_Y : CYL_J,
               .nu = _i & 1};
    const int digits = p.quad ? 113 : 53;
    for (int index = 1; index <= 32; index++) {
        cyl_quad zero = M_PI * (index + 0.5 * ((_i & 1) - (p.kind == CYL_Y)) - 0.25), f, slope;
        for (int step = 0; step < 7; step++) {
            cyl_eval_realq(p.kind, 0, p.nu, zero, &f);
            cyl_eval_realq(p.kind, CYL_DERIVATIVE, p.nu, zero, &slope);
            zero -= f / slope;
        }
        const double ulp = ldexp(2, ilogb((double)zero) - digits);
        const double steps[] = {0, ulp, 1e3 * ulp, 1e-7, 0.03, 0.12, 0.13, 0.26, 0.6};
        for (size_t k = 1; k < 2 * sizeof steps / sizeof *steps; k++) {
            p.x = zero + (k % 2 ? steps[k / 2] : -steps[k / 2]);
            p.x = p.quad ? p.x : (double)p.x;
            require_own_digits(&p);
        }
    }
}
END_TEST

TCase *real_digit_tests(void)
{
    TCase *tests = tcase_create("real digits");
    tcase_add_loop_test(tests, every_panel_is_accurate, CYL_J, CYL_K + 1);
    tcase_add_loop_test(tests, both_sides_of_a_border_are_accurate, CYL_J, CYL_K + 1);
    tcase_add_loop_test(tests, orders_past_the_panels_are_accurate, CYL_J, CYL_K + 1);
    tcase_add_loop_test(tests, every_airy_panel_is_accurate, 0, 4);
    tcase_add_loop_test(tests, every_real_form_is_accurate, 0, 2);
    tcase_add_loop_test(tests, zeros_keep_their_own_digits, 0, 4 * PRECISIONS);
    return tests;
}
