/* The Airy functions where the phase of (2/3) z^(3/2) has more bits than the wide type. */
#include <float.h>
#include <quadmath.h>

#include "hunt/sample.h"
#include "promises.h"
#include "suites.h"

/* From Arb. The last is beside the ray of 60 degrees. */
static const struct {
    cyl_kind kind;
    unsigned flags;
    double x, y, re, im;
} values[] = {
    {CYL_AI, 0, -1e10, 0, 0.000173620644815281851, 0},
    {CYL_BI, CYL_DERIVATIVE, -DBL_MAX, 0, 4.06973899762266396e+76, 0},
    {CYL_AI, 0, -1e300, 1e-200, -5.33239885282495878e-76, 1.84296258583025228e-126},
    {CYL_AI, CYL_SCALED, -1e40, 1e-20, 2.04893852039319608e-11, -1.61680844768825772e-11},
    {CYL_BI, CYL_SCALED, 1e200, 3e200, 2.11538725661509639e-51, -1.03361015381641389e-53},
    {CYL_AI, 0, 0x1.535a35514631p+71, 0x1.25e34573b3261p+72, -1.94243626495343603e-5,
     5.18808415250266507e-5},
};

START_TEST(the_value_is_the_known_one)
{
    const int row = _i / 2;
    const point p = {_i % 2, values[row].kind, values[row].flags, .x = values[row].x,
                     .y = values[row].y};
    cyl_status status;
    const cyl_complexq value = value_at(&p, &status);
    ck_assert_int_eq(status, CYL_OK);
    ck_assert(fabs((double)__real__ value - values[row].re) <= 1e-13 * fabs(values[row].re));
    ck_assert(fabs((double)__imag__ value - values[row].im) <= 1e-13 * fabs(values[row].im));
}
END_TEST

enum { ON_NEGATIVE_AXIS, BESIDE_NEGATIVE_AXIS, BESIDE_POSITIVE_AXIS, BESIDE_RAY, ANYWHERE, SHAPES };

/* y / x is a convergent of sqrt 3, and their size leaves Re z^(3/2) moderate. */
static void place_beside_ray(point *p, uint64_t *state)
{
    const double largest = exp2(random_uniform(state, 26, p->quad ? 110 : 50));
    p->x = 1;
    p->y = chance(state, 0.5) ? 1 : 2;
    while (p->y < largest) {
        p->y = 3 * p->x + 2 * p->y;
        p->x = (p->x + p->y) / 2;
    }
    const double factor = exp2(rint(log2((double)p->x) / 3 + random_uniform(state, -3, 6)));
    p->x *= factor;
    p->y *= factor;
}

/* One in fifty has the type's largest exponent. Most of the others in quad are in double's range.
 */
static void place_far(point *p, int shape, uint64_t *state)
{
    const int most = p->quad ? FLT128_MAX_EXP : DBL_MAX_EXP;
    const int e = chance(state, 0.02)
                      ? most
                      : (int)random_logarithmic(state, 30, chance(state, 0.9) ? DBL_MAX_EXP : most);
    const cyl_quad mantissa =
        (cyl_quad)random_uniform(state, 0.5, 0.999) + random_uniform(state, 0, 0x1p-50);
    p->x = ldexpq(shape == BESIDE_POSITIVE_AXIS ? mantissa : -mantissa, e);
    if (shape == BESIDE_RAY) {
        place_beside_ray(p, state);
    } else if (shape == ANYWHERE) {
        p->y = p->x * random_uniform(state, -1, 1);
        p->x *= random_uniform(state, -1, 1);
    } else if (shape != ON_NEGATIVE_AXIS) { /* in wavelengths over 2 pi */
        p->y = ldexpq(random_logarithmic(state, chance(state, 0.5) ? 1e-30 : 1e-3, 500), -e / 2);
    }
    if (!p->quad)
        p->x = (double)p->x, p->y = (double)p->y;
}

START_TEST(the_promises_hold_far_out)
{
    enum { POINTS = 120 };
    uint64_t state = 1 + (uint64_t)_i;
    const int shape = _i / 2;
    for (int i = 0; i < POINTS; i++) {
        point p = {_i % 2, i % 2 ? CYL_AI : CYL_BI, i / 2 % 4, .nu = 0};
        place_far(&p, shape, &state);
        if (shape == ANYWHERE || shape == BESIDE_POSITIVE_AXIS)
            p.flags |= CYL_SCALED;
        p.real = shape == ON_NEGATIVE_AXIS && !(p.flags & CYL_SCALED) && chance(&state, 0.5);
        require_promises(&p);
    }
}
END_TEST

/* Lanes that are near, far and out of range stand side by side. */
START_TEST(an_array_has_the_single_calls_bits)
{
    enum { POINTS = 200 };
    const cyl_kind kind = _i % 2 ? CYL_AI : CYL_BI;
    const unsigned flags = (unsigned)_i / 2;
    uint64_t state = 1 + (uint64_t)_i;
    cyl_complex z[POINTS], values_at_z[POINTS];
    cyl_status status[POINTS];
    for (int i = 0; i < POINTS; i++) {
        point p = {.kind = kind};
        place_far(&p, i % SHAPES, &state);
        z[i] = i % 7 ? (cyl_complex)argument_of(&p) : -50.0 * i;
    }
    ck_assert_int_le(cyl_array(kind, flags, POINTS, NULL, 0, z, values_at_z, status), CYL_OVERFLOW);
    for (int i = 0; i < POINTS; i++) {
        cyl_complex single;
        ck_assert_int_eq(cyl_airy(kind, flags, z[i], &single), status[i]);
        ck_assert_mem_eq(&single, &values_at_z[i], sizeof single);
    }
}
END_TEST

TCase *far_airy_tests(void)
{
    TCase *tests = tcase_create("far Airy");
    tcase_add_loop_test(tests, the_value_is_the_known_one, 0, 2 * sizeof values / sizeof *values);
    tcase_add_loop_test(tests, the_promises_hold_far_out, 0, 2 * SHAPES);
    tcase_add_loop_test(tests, an_array_has_the_single_calls_bits, 0, 8);
    return tests;
}
