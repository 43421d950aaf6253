/* The derivative in the order against multiple precision, where a simpler method loses digits. */
#include "hunt/error.h"
#include "suites.h"

static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y;
} points[] = {
    /* The values' shortcuts drop terms that have a rate. */
    {CYL_K, 0, 0.5, 5, 0},
    {CYL_K, CYL_SCALED, 2.5, 30, -4},
    {CYL_J, 0, -3, 0.01, 0},
    {CYL_Y, CYL_DERIVATIVE, -2.5, 0.3, 0},
    {CYL_I, 0, -40, 2, 1},
    /* Near order 0, where the rate is far below the function. */
    {CYL_K, 0, 1e-4, 0.7, 0},
    {CYL_K, CYL_DERIVATIVE, -1e-9, -3, 1},
    {CYL_I, 0, 1e-12, 18, 6},
    {CYL_I, CYL_LOG, 1e-300, 340, 0},
    {CYL_Y, CYL_DERIVATIVE, 1e-320, 1e-170, 1e-171},
    /* K is one exponential beside the imaginary axis. */
    {CYL_K, 0, -0.04701981930741362, -0.049505755785058253, 12.801880289174733},
    {CYL_K, CYL_SCALED, -0.5, -1.0865608900998576, -3.4552623279056407},
    {CYL_K, CYL_SCALED, 0.27842565765252525, -1.0697212617482432, 3.0354988131774867},
    {CYL_K, 0, 0.27738740151221097, -1.7848988141335624, 12.379145643382097},
    {CYL_K, 0, 4.6668592360811676e-293, -1.9722179560076609, 15.690084435412972},
    /* The slope of two terms, at the turning point. */
    {CYL_Y, CYL_LOG | CYL_SPHERICAL | CYL_DERIVATIVE, 6.3050783106255732, 7.6742082890389929,
     -6.3253350582557039e-10},
    /* Beside a double zero of a slope's rate. */
    {CYL_I, CYL_DERIVATIVE, 0.58015070486916431, 0.83292360754135453, 0},
    {CYL_Y, CYL_DERIVATIVE, 0.11675750964075438, 0.40224163288580178, 0},
    {CYL_Y, CYL_LOG | CYL_SPHERICAL | CYL_DERIVATIVE, 0.47293100463670612, 1.4436481630416114, 0},
    {CYL_J, CYL_DERIVATIVE, -20.662226385322775, 20.408375181860503, 0},
    {CYL_H2, CYL_DERIVATIVE, 23.830754612311022, -24.027007580569077, 0.047968383806670546},
    /* Long recurrences that nothing damps. */
    {CYL_Y, CYL_SCALED, 15.002663327332916, -37.655576240226878, 0.00011760254105709872},
    {CYL_Y, 0, 19.233510616549108, 19.18602083285775, 0.16555890129054646},
    {CYL_I, CYL_SPHERICAL, -0.7758, 3.154, -18.4314},
    /* Beside a zero of a Hankel function near order 0, where the zero hardly moves. */
    {CYL_H1, CYL_LOG, 0, -18.071061451279924, -0.34644165371075164},
    {CYL_H1, CYL_LOG, -1e-13, -18.07106145, -0.34644165},
    {CYL_H2, CYL_RATIO, 0, -18.071061451279924, 0.34644165371075164},
    {CYL_H2, CYL_RATIO | CYL_LOG, 1e-14, -18.07106145, 0.34644165},
    {CYL_H1, CYL_RATIO, -1e-12, -18.07106145, -0.34644165},
    /* The rates of K and of its weight cancel. */
    {CYL_Y, CYL_SCALED, -18.205931613090534, 3.4274354763052166, 1.703781768410447e-13},
    /* The fraction of a shifted order is not exact. */
    {CYL_I, CYL_SCALED | CYL_SPHERICAL, 3.8646076643011271e-06, 6.5e-293, -3.3e-285},
    /* Ratios: at a tiny argument, between the orders -1 and 0, and around the turning point. */
    {CYL_K, CYL_RATIO, -7.3, 1e-200, 0},
    {CYL_J, CYL_RATIO | CYL_LOG, -0.3, 1e-30, 1e-31},
    {CYL_I, CYL_RATIO, 64.5, 3, 31},
    {CYL_H1, CYL_RATIO | CYL_DERIVATIVE, 300.5, 355, 0},
    {CYL_K, CYL_RATIO | CYL_LOG, 433268415973.96014, -23704.323711035206, -433268383901.52319},
    {CYL_H2, CYL_RATIO | CYL_SPHERICAL, 169.35997953666703, -108.6428991214114, 0},
    /* In quad the fit is not to be continued this far past the axis. */
    {CYL_K, CYL_DERIVATIVE, 0.47882571272445157, -1.0726192954600007, 7.5113387568752001},
    {CYL_K, CYL_RATIO, -2.5809783384382174, -1.0276008701520007, -7.1934799306194002},
    /* The nearby point stays on the lower side of the cut. */
    {CYL_H2, CYL_RATIO, 47.73278, -77.7008, -0.0},
    /* Debye's polynomials cancel, and so does the recurrence's sum of squares. */
    {CYL_J, CYL_RATIO, 21.05901031672829, -5.6370852637599329, -0.059715541461821696},
    {CYL_H1, CYL_RATIO | CYL_SPHERICAL, 18.13372720543347, 37.606490528774437, 0},
};

START_TEST(the_promise_holds)
{
    for (int quad = 0; quad < 2; quad++) {
        const point p = {quad,          points[_i].kind, points[_i].flags | CYL_ORDER_DERIVATIVE,
                         points[_i].nu, points[_i].x,    .y = points[_i].y};
        ck_assert_double_le(error_at(&p).eps, DNU_PROMISE);
    }
}
END_TEST

TCase *order_derivative_digit_tests(void)
{
    TCase *tests = tcase_create("order derivative");
    tcase_set_timeout(tests, 0);
    tcase_add_loop_test(tests, the_promise_holds, 0, sizeof points / sizeof *points);
    return tests;
}
