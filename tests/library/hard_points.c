/* Points at which the worst-case search found a fault or its largest errors. */
#include "promises.h"
#include "suites.h"

static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y;
} points[] = {
    /* Just past large_order(), with a small argument. */
    {CYL_J, 0, -21.000010603017092, 0.014163599025340704, 0.0018924782269993995},
    /* Just left of the imaginary axis, far from any step off the negative one. */
    {CYL_BI, CYL_SCALED, 0, -1e-300, 1e10},
    /* A long ascending series. */
    {CYL_I, 0, 0.45235292108651898, -16.60923694768023, 0.084107568683610051},
    /* Miller's recurrence through many oscillating orders. */
    {CYL_K, 0, -8.2633272783457485, -0.17966820629363642, -27.261533275221982},
    {CYL_H1, 0, -9.0645180881904164, 9.9484692575414684, -0.086769992537089016},
    {CYL_H2, 0, -17.942909411887015, 18.76679850980754, 0.59838257724008448},
    /* The upward recurrence past the turning point. */
    {CYL_H1, CYL_DERIVATIVE, 19.7, 19.5, 0.1},
    /* Both the first and the second derivative all but vanish. */
    {CYL_Y, CYL_DERIVATIVE, -19.664164780385175, 19.702826678046875, -0.071964206391778862},
    /* Order 1/2, and orders a rounding away from it, at small arguments. */
    {CYL_K, CYL_SCALED, -0.5, 9.2394104629452568e-198, -2.0542321254607158e-198},
    {CYL_H2, CYL_SCALED, 0.5, 0, 1.2012038060260985e-312},
    {CYL_J, 0, 0.5, -0.071860518447013744, -0.15383467145140003},
    {CYL_H1, CYL_SPHERICAL | CYL_SCALED, 2.0688002986237033e-17, -7.7e-201, 3.8e-200},
    {CYL_H2, CYL_SPHERICAL | CYL_RATIO, -4.8275718334106577e-17, 9.6e-260, 4.3e-263},
    {CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE, 1e-70, 1e-60, 0},
    /* A derivative from two neighbours, of which the smaller has another turn. */
    {CYL_H2, CYL_DERIVATIVE | CYL_RATIO, -1.9765634508350887, 1.3331197536715568e-84,
     2.3477509543907035e-16},
    /* A slope far smaller than the value. */
    {CYL_I, CYL_SPHERICAL | CYL_DERIVATIVE, 0, 0.023697215260449898, 0.76225100723736261},
    {CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE, 0, 0.63351448053591297, 0.33360236809433996},
    {CYL_J, CYL_DERIVATIVE, 0.004306400168111857, 0.09854121017448063, -0.03829464597819909},
    {CYL_I, CYL_DERIVATIVE | CYL_SPHERICAL, 0.0047327911981334082, 0.1133258107494082, 0.0574964},
    /* Every bit of the wide arctangent. */
    {CYL_Y, CYL_RATIO, 614999683055.9801, 359417713955.71228, -289805034316.30634},
    /* The far edge of Olver's region. */
    {CYL_I, 0, 20, -2.790812403608689, 47.017819336685015},
    {CYL_H1, CYL_DERIVATIVE, 64.001, 47.855131348025779, 50.732417985033507},
    /* Tiny orders, whose digits a shift by 1/2 or 1 must not drop. */
    {CYL_J, CYL_DERIVATIVE, -0x1p-1074, 0x1.8p-600, 0x1p-600},
    {CYL_I, CYL_DERIVATIVE | CYL_RATIO, 0x1p-900, -0x1p-500, 0},
    {CYL_J, CYL_SPHERICAL, 0x1p-300, -3, 0},
    {CYL_Y, CYL_SPHERICAL | CYL_DERIVATIVE, -1, 1e-200, 1e-210},
    /* Small parts at a small argument, where the series starts with the power 0 or 1. */
    {CYL_J, CYL_SPHERICAL, 0, 1.3e-31, -2e-31},
    {CYL_J, CYL_DERIVATIVE, 1, 1e-9, 1e-25},
    {CYL_AI, CYL_DERIVATIVE, 0, 0, 0.036792440279070214},
    /* Small parts of ratios: in each expansion, at the turning point, and under a common phase. */
    {CYL_I, CYL_RATIO, 0.3, 1e9, 1e-3},
    {CYL_K, CYL_RATIO | CYL_DERIVATIVE, 1e9 + 0.3, 17, 1e-12},
    {CYL_H1, CYL_RATIO | CYL_LOG, 1e5, 1e11, 0},
    {CYL_K, CYL_RATIO | CYL_LOG, 137637198282.58795, 0, 137637205168.9715},
    {CYL_Y, CYL_RATIO, -23.499999999326015, -23.329257627484573, 0},
    {CYL_Y, CYL_RATIO, 0.25, 0, 200},
    {CYL_I, CYL_RATIO | CYL_DERIVATIVE, -0.16832520993916378, -18.735680964062652,
     0.00628472644238},
    {CYL_H2, CYL_RATIO | CYL_SPHERICAL, 193039992078.82797, -193043800135.77777,
     1.3218856890202451},
    {CYL_J, CYL_RATIO | CYL_LOG, 2.3, -2, 1e-40},
    {CYL_H1, CYL_RATIO | CYL_LOG, -0.5, 0.2449201311850846, 0.29191848589678365},
    /* The logarithm's side, where the ratio's imaginary part underflows. */
    {CYL_I, CYL_RATIO | CYL_LOG | CYL_SPHERICAL | CYL_DERIVATIVE, -61166275.723824017,
     -1.1186594150470053e+190, -4.1994436532873509e-26},
    {CYL_I, CYL_RATIO | CYL_LOG, -0.5, -1.0250125384929947e+272, -7.4757361429612671e+272},
    {CYL_I, CYL_RATIO | CYL_LOG, 2.3, -1.1e190, -4.2e26},
    {CYL_K, CYL_RATIO | CYL_LOG, -2.3, -1.1e190, -4.2e-26},
    /* Ratios of half-integer order, where Hankel's sums end but the argument is small. */
    {CYL_Y, CYL_RATIO | CYL_SPHERICAL, 1, -1.19442447004779, -3.66e-15},
    {CYL_H2, CYL_RATIO | CYL_LOG | CYL_SPHERICAL | CYL_DERIVATIVE, -1, -0.3417, 1.6e-5},
    /* A ratio's small part where Hankel's sums would only just reach quad's precision. */
    {CYL_K, CYL_RATIO | CYL_LOG, -0.4955023841678069, -39.52196274387378, -0.1237787341743609},
    /* Ratios whose small part is far below the phase of either function. */
    {CYL_H2, CYL_RATIO | CYL_DERIVATIVE, -0.64027792224332658, -0.00037174138329889347,
     18.121524563686169},
    {CYL_H1, CYL_RATIO | CYL_LOG | CYL_SPHERICAL | CYL_DERIVATIVE, 276.00883314305702,
     231.70406546236788, 0.050151602331452765},
    /* Ratios at a large order, where the phases of the two functions cancel. */
    {CYL_K, CYL_RATIO | CYL_SPHERICAL, 57613488.029, 0.7046, 6.856e14},
    {CYL_J, CYL_RATIO, 5000.3, 20, 0.001},
    /* A small part beside its double zero, at the turning point. */
    {CYL_Y, CYL_SCALED, -15905.665070820223, 15905.766655205482, 0.77375411676096562},
    /* Results that are subnormal, or round to 0. */
    {CYL_J, 0, 150.3, 0.6, 0.8},
    {CYL_I, 0, 150, -1.0163, 0.001},
    {CYL_J, 0, 300.3, 1, 1},
    /* Logarithms near 0. */
    {CYL_H2, CYL_RATIO | CYL_LOG | CYL_SPHERICAL, 1295472622.5031884, -2.145434788303699e79, 0},
    {CYL_J, CYL_LOG | CYL_SPHERICAL, 1e-20, 1e-9, 0},
    {CYL_I, CYL_LOG | CYL_SCALED, 0, -1e-30, 0},
    {CYL_I, CYL_LOG | CYL_RATIO, -0.5, 100, 0},
    {CYL_K, CYL_LOG | CYL_RATIO, 1000, 1e5, 0},
    /* A small part that is the product of a tiny order and a tiny argument. */
    {CYL_H1, CYL_SCALED | CYL_SPHERICAL, -1e-170, 1e-170, 0},
    /* Scaled functions a hair from order 1/2. */
    {CYL_K, CYL_SCALED | CYL_SPHERICAL, -1.0111310550203865, 0.0053169290034515374,
     -18.1863567805073},
    {CYL_H2, CYL_SCALED, -0.5 - 0x1p-30, -0.7, 0},
    {CYL_K, CYL_SCALED | CYL_SPHERICAL, 0x1p-200, 1e-70, 9},
    /* A ratio's derivative in the order: where Miller's start is lowest, and where Hankel's sums
       would cancel most. */
    {CYL_I, CYL_LOG | CYL_RATIO | CYL_ORDER_DERIVATIVE, 17.55, 58.9, 0},
    {CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE | CYL_LOG | CYL_RATIO | CYL_ORDER_DERIVATIVE,
     11.06482941214068, 0.005539527280759516, -38.97365557087888},
};

START_TEST(the_promises_hold)
{
    for (precision each = IN_DOUBLE; each < PRECISIONS; each++)
        require_promises(&(point){each != IN_DOUBLE, points[_i].kind, points[_i].flags,
                                  points[_i].nu, points[_i].x, points[_i].y,
                                  .quick = each == IN_QUICK});
}
END_TEST

/* Double-double has few guard bits. Round these points its errors would take half of the promise,
   were a series cut a term sooner or a quotient rounded as usual. */
START_TEST(the_quick_rung_keeps_a_margin)
{
    static const struct {
        cyl_kind kind;
        double nu, nu_im, x, y;
    } corners[] = {{CYL_H1, -37.4, -14.3, 8.8, 45.9}, /* Olver's sums at their least order */
                   {CYL_J, -40.01, 0, 13.2, 25},
                   {CYL_I, 35.2, 0, 0.045, -77}}; /* long recurrences on the oscillating axis */
    uint64_t state = 1;
    for (int i = 0; i < 60; i++) {
        point p = point_in(IN_QUICK);
        p.kind = corners[_i].kind;
        p.nu = corners[_i].nu;
        p.nu_im = corners[_i].nu_im;
        p.x = corners[_i].x * random_uniform(&state, 0.995, 1.005);
        p.y = corners[_i].y * random_uniform(&state, 0.995, 1.005);
        ck_assert_double_le(error_at(&p).eps, 3);
    }
}
END_TEST

/* Rounding may hit a zero exactly. So near one, all that is promised is a finite result. */
START_TEST(a_rounded_zero_is_no_pole)
{
    const point p = {_i, CYL_J, CYL_LOG | CYL_RATIO, 4, -7.5883424345038044, .y = 0};
    cyl_status status;
    const cyl_complexq value = value_at(&p, &status);
    ck_assert_int_eq(status, CYL_OK);
    ck_assert(__real__ value > 30 && __real__ value < 45);
}
END_TEST

TCase *hard_point_tests(void)
{
    TCase *tests = tcase_create("hard points");
    tcase_add_loop_test(tests, the_promises_hold, 0, sizeof points / sizeof *points);
    tcase_add_loop_test(tests, the_quick_rung_keeps_a_margin, 0, 3);
    tcase_add_loop_test(tests, a_rounded_zero_is_no_pole, 0, 2);
    return tests;
}
