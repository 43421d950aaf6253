#include "config.h"

#include "calls.h"

#include <cylinder-amos.h>
#include <cylinder.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>
#ifdef HAVE_MP
#include <cylinder-mp.h>
#endif

#include "support/random.h"

double dgamln_(const double *x, int *ierr);

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Order, x and y: ordinary points, results out of range or subnormal, and special inputs. */
static const double chosen[][3] = {
    {3, 1, 0},      {1, 1, 0},          {5, 0.05, 0},     {5, 50, 0},          {0, 800, 0},
    {0.5, 720, 1},  {0.5, 12000, 1},    {160, 1.5, 0},    {1e5, 1e5, 3},       {2, 1e300, 1},
    {1, 1e-310, 0}, {0.3, -2, -1e-310}, {1e-310, 2, 1},   {-1e-310, 2, 1},     {2, 0, 0},
    {-2.5, 0, 0},   {1e18, 1, 1},       {1, INFINITY, 1}, {0.3, -7, INFINITY}, {INFINITY, 1, 1},
    {0, 0.3, 0},    {1, 100.7, 0},      {1, 1e-30, 0},    {5e-324, 2, 0},      {NAN, 1, 1},
    {1, NAN, 1},    {1, 1, NAN},        {0.5, 3.3, 0},    {0.5, 1e-30, 0},     {0.5, 77.7, 0},
    {0.5, 700, 0},  {0, 128, 0},        {1, 333.3, 0},    {0, 700, 0}};

/* The long arrays have several slices, so that threads start. */
enum { POINTS = 64, LONG_ARRAY = 70000, LONG_QUAD_ARRAY = 600, MEMBERS = 9 };

static const cyl_kind kinds[] = {CYL_J, CYL_Y, CYL_I, CYL_K, CYL_H1, CYL_H2, CYL_AI, CYL_BI};
static const unsigned flag_sets[] = {0,         CYL_SCALED | CYL_DERIVATIVE, CYL_SPHERICAL, CYL_LOG,
                                     CYL_RATIO, CYL_ORDER_DERIVATIVE};

static double nu[LONG_ARRAY];
static cyl_complex z[LONG_ARRAY];

/* FNV-1a. */
static void note_bytes(record *r, const void *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        r->hash = (r->hash ^ ((const unsigned char *)data)[i]) * UINT64_C(0x100000001b3);
    r->bytes += size;
}

static void note_number(record *r, long number) { note_bytes(r, &number, sizeof number); }

#define NOTE(r, object) note_bytes(r, &(object), sizeof(object))

/* On i386 a function returns a double in the x87 unit, where the caller's own store of a subnormal
   number is an underflow. Calls with a pointer for the result still cover these points. */
static bool may_trap_on_return(size_t point)
{
    bool is_subnormal = false;
#ifdef __i386__
    for (size_t k = 0; k < COUNT(kinds); k++) {
        double value;
        uint64_t bits;
        cyl_eval_real(kinds[k], 0, nu[point], __real__ z[point], &value);
        memcpy(&bits, &value, sizeof bits);
        is_subnormal |= bits << 1 != 0 && bits << 1 >> 53 == 0;
    }
#endif
    (void)point;
    return is_subnormal;
}

#define TYPED(name) name
#define COMPLEX cyl_complex
#define LENGTH LONG_ARRAY
#include "calls.inc"

#if CYL_HAVE_QUAD
static cyl_quad nuq[LONG_QUAD_ARRAY];
static cyl_complexq zq[LONG_QUAD_ARRAY];

#define TYPED(name) name##q
#define COMPLEX cyl_complexq
#define LENGTH LONG_QUAD_ARRAY
#include "calls.inc"
#endif

/* The orders serve as t: they hold ordinary, subnormal and special numbers. */
static void jets(record *r)
{
    double x[POINTS], values[6 * POINTS];
    for (size_t i = 0; i < POINTS; i++)
        x[i] = __real__ z[i];
    note_number(r, cyl_jet_real(CYL_K, CYL_NORMALIZED, 2, POINTS, nu, 1, x, values, NULL));
    NOTE(r, values);
}

static void plans(record *r)
{
    /* Order, the parts of k, and t_max. */
    static const double requests[][4] = {{0.3, 1, 0, 4},
                                         {1e-310, -2, -1e-310, 1},
                                         {NAN, 1, 0, 1},
                                         {1, 1, 0, 1e-310},
                                         {1, 1, 0, NAN}};
    cyl_complex values[POINTS];
    double real_values[POINTS];
    for (size_t i = 0; i < COUNT(requests); i++) {
        const double *q = requests[i];
        cyl_plan *plan = cyl_plan_create(kinds[i], 0, q[0], __builtin_complex(q[1], q[2]), q[3]);
        note_number(r, cyl_plan_array(plan, POINTS, nu, values));
        note_number(r, cyl_plan_array_real(plan, POINTS, nu, real_values));
        NOTE(r, values), NOTE(r, real_values);
        cyl_plan_destroy(plan);
    }
}

static void amos(record *r)
{
    static const int lengths[] = {1, MEMBERS};
    for (size_t i = 0; i < POINTS; i++)
        for (int kode = 1; kode <= 2; kode++)
            for (int m = 1; m <= 2; m++) {
                const double *x = (const double *)&z[i], *y = x + 1;
                const int n = lengths[m - 1], id = m - 1;
                double re[7][MEMBERS] = {{0}}, im[7][MEMBERS] = {{0}};
                int nz[6], ierr[7];
                zbesj_(x, y, &nu[i], &kode, &n, re[0], im[0], &nz[0], &ierr[0]);
                zbesy_(x, y, &nu[i], &kode, &n, re[1], im[1], &nz[1], NULL, NULL, &ierr[1]);
                zbesi_(x, y, &nu[i], &kode, &n, re[2], im[2], &nz[2], &ierr[2]);
                zbesk_(x, y, &nu[i], &kode, &n, re[3], im[3], &nz[3], &ierr[3]);
                zbesh_(x, y, &nu[i], &kode, &m, &n, re[4], im[4], &nz[4], &ierr[4]);
                zairy_(x, y, &id, &kode, re[5], im[5], &nz[5], &ierr[5]);
                zbiry_(x, y, &id, &kode, re[6], im[6], &ierr[6]);
                NOTE(r, re), NOTE(r, im), NOTE(r, nz), NOTE(r, ierr);
            }
    for (size_t i = 0; i < POINTS; i++) {
        int ierr;
        const double value = dgamln_(&nu[i], &ierr);
        NOTE(r, value), NOTE(r, ierr);
    }
}

#ifdef HAVE_MP
enum { MP_POINTS = 32, MP_BITS = 128 };
static mpfr_t nu_mp[MP_POINTS];
static mpc_t z_mp[MP_POINTS];

static void note_mpc(record *r, mpc_srcptr value)
{
    for (int i = 0; i < 2; i++) {
        mpfr_srcptr x = i ? mpc_imagref(value) : mpc_realref(value);
        note_number(r, mpfr_custom_get_kind(x));
        if (mpfr_regular_p(x)) {
            note_number(r, mpfr_get_exp(x));
            note_bytes(r, mpfr_custom_get_significand(x), MP_BITS / 8);
        }
    }
}

static void multiple_precision(record *r)
{
    static __typeof__(cyl_j_mpc) *const bessel[] = {cyl_j_mpc, cyl_y_mpc,  cyl_i_mpc,
                                                    cyl_k_mpc, cyl_h1_mpc, cyl_h2_mpc};
    mpc_t out[2];
    mpc_init2(out[0], MP_BITS);
    mpc_init2(out[1], MP_BITS);
    for (size_t i = 0; i < MP_POINTS; i++) {
        for (size_t k = 0; k < COUNT(bessel); k++) {
            note_number(r, bessel[k](out[0], nu_mp[i], z_mp[i], MPC_RNDNN));
            note_mpc(r, out[0]);
        }
        note_number(r, cyl_ai_mpc(out[0], z_mp[i], MPC_RNDUD));
        note_number(r, cyl_bi_mpc(out[1], z_mp[i], MPC_RNDZN));
        note_mpc(r, out[0]), note_mpc(r, out[1]);

        const cyl_kind kind = kinds[i % COUNT(bessel)];
        const unsigned flags = flag_sets[i % COUNT(flag_sets)];
        int ternary[2];
        note_number(r, cyl_eval_mpc(kind, flags, nu_mp[i], z_mp[i], out[0], MPC_RNDNN, ternary));
        note_mpc(r, out[0]), NOTE(r, ternary[0]);
        note_number(r,
                    cyl_sequence_mpc(kind, 0, nu_mp[i], z_mp[i], 2, out, MPC_RNDNN, ternary, NULL));
        note_mpc(r, out[0]), note_mpc(r, out[1]), NOTE(r, ternary);
        note_number(r, cyl_j_mpfr(mpc_realref(out[0]), nu_mp[i], mpc_realref(z_mp[i]), MPFR_RNDN));
        note_mpc(r, out[0]);
        if (i % 4 == 0) {
            note_number(r, cyl_zero_mpfr(CYL_J, CYL_DERIVATIVE, nu_mp[i], 1, mpc_realref(out[0]),
                                         MPFR_RNDN, ternary));
            note_mpc(r, out[0]), NOTE(r, ternary[0]);
        }
    }
    mpc_clear(out[0]);
    mpc_clear(out[1]);
}

static void correct_rounding(record *r)
{
    static const float order[] = {0.25F, 1, 1}, x[] = {100, 0x1p-140F, 3};
    float in_float[COUNT(x)];
    cyl_complex values[MP_POINTS];
    cyl_status status[MP_POINTS];
    for (cyl_kind kind = CYL_J; kind <= CYL_K; kind++) {
        note_number(
            r, cyl_round_array(kind, 0, MP_POINTS, nu, 1, z, values, status, (mpfr_rnd_t)kind));
        note_number(
            r, cyl_round_array_realf(kind, 0, COUNT(x), order, 1, x, in_float, NULL, MPFR_RNDN));
        NOTE(r, values), NOTE(r, status), NOTE(r, in_float);
    }
}
#endif

void prepare_points(void)
{
    uint64_t state = 1;
    for (size_t i = 0; i < LONG_ARRAY; i++) {
        const double size = random_logarithmic(&state, 0.01, 300);
        nu[i] = random_uniform(&state, -10, 60);
        z[i] = size * cexp(I * random_uniform(&state, -M_PI, M_PI));
    }
    for (size_t i = 0; i < COUNT(chosen); i++) {
        nu[i] = chosen[i][0];
        z[i] = __builtin_complex(chosen[i][1], chosen[i][2]);
    }
#if CYL_HAVE_QUAD
    for (size_t i = 0; i < LONG_QUAD_ARRAY; i++) {
        nuq[i] = nu[i];
        zq[i] = z[i];
    }
    /* Beyond the range of double, at both ends. */
    zq[POINTS - 1] *= (cyl_quad)DBL_MAX * DBL_MAX;
    zq[POINTS - 2] *= (cyl_quad)DBL_MIN * DBL_MIN;
#endif
#ifdef HAVE_MP
    for (size_t i = 0; i < MP_POINTS; i++) {
        mpfr_init2(nu_mp[i], DBL_MANT_DIG);
        mpc_init2(z_mp[i], DBL_MANT_DIG);
        mpfr_set_d(nu_mp[i], nu[i], MPFR_RNDN);
        mpc_set_d_d(z_mp[i], creal(z[i]), cimag(z[i]), MPC_RNDNN);
    }
#endif
}

const call_group call_groups[] = {
    {"single points", single_points},
    {"real calls", real_calls},
    {"arrays", arrays},
    {"complex orders", complex_orders},
    {"sequences", sequences},
    {"zeros", zeros},
    {"Kelvin functions", kelvin},
    {"jets", jets},
    {"threads", threads},
    {"plans", plans},
    {"AMOS", amos},
#if CYL_HAVE_QUAD
    {"single points in quad", single_pointsq},
    {"real calls in quad", real_callsq},
    {"arrays in quad", arraysq},
    {"complex orders in quad", complex_ordersq},
    {"sequences in quad", sequencesq},
    {"zeros in quad", zerosq},
    {"Kelvin functions in quad", kelvinq},
    {"threads in quad", threadsq},
#endif
#ifdef HAVE_MP
    {"multiple precision", multiple_precision},
    {"correct rounding", correct_rounding},
#endif
};
const int call_group_count = COUNT(call_groups);
