/* cyl_jet_real, against differences of Arb's values. */
#include <string.h>

#include "derived.h"

enum { F, X, NU, XX, XNU, NUNU, ENTRIES };
enum { SCALED = CYL_SCALED, LOG = CYL_LOG, RATIO = CYL_RATIO, NORMALIZED = CYL_NORMALIZED };

typedef struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x;
} sample;

static sample draw_sample(uint64_t *state, cyl_kind kind)
{
    sample s = {kind, 0, draw_order(state), 0};
    s.flags = (one_in(state, 3) ? SCALED : 0) | (one_in(state, 3) ? LOG : 0);
    if (kind != CYL_Y && one_in(state, 4))
        s.flags |= NORMALIZED;
    else
        s.flags |= (one_in(state, 3) ? RATIO : 0) | (one_in(state, 6) ? CYL_DERIVATIVE : 0) |
                   (one_in(state, 6) ? CYL_SPHERICAL : 0);
    s.x = draw_argument(state, s.nu);
    double zero;
    if (kind <= CYL_Y && one_in(state, 8) &&
        cyl_zeros(kind, one_in(state, 2) ? CYL_DERIVATIVE : 0, s.nu, 1 + random_bits(state) % 9, 1,
                  &zero) == CYL_OK)
        s.x = zero * (1 + random_logarithmic(state, 1e-17, 1e-2));
    return s;
}

/* Central differences at x (1 - shrink), with steps of 2^(-prec / 4) of each scale. A remainder is
   about the square of that times the function, which is far inside the rounding errors' share. */
static void jet_in_arb(arb_ptr jet, const sample *s, double shrink, slong prec)
{
    const slong in_nu = -prec / 4;
    const slong in_x = in_nu + ilogb(s->x) - ilogb(radians_per_fold(s->kind, s->nu, s->x));
    acb_t nu, x, t;
    acb_init(nu), acb_init(x), acb_init(t);
    arb_ptr f = _arb_vec_init(9);
    for (int k = 0; k < 9; k++) {
        acb_set_d(nu, s->nu), acb_set_d(x, s->x), acb_set_d(t, shrink);
        acb_submul(x, x, t, ARF_PREC_EXACT);
        acb_set_si(t, k / 3 - 1), acb_mul_2exp_si(t, t, in_nu), acb_add(nu, nu, t, ARF_PREC_EXACT);
        acb_set_si(t, k % 3 - 1), acb_mul_2exp_si(t, t, in_x), acb_add(x, x, t, ARF_PREC_EXACT);
        form_in_arb(t, s->kind, s->flags & ~(unsigned)LOG, nu, x, prec);
        arb_set(f + k, acb_realref(t));
        if (s->flags & LOG)
            arb_abs(f + k, f + k), arb_log(f + k, f + k, prec);
    }
    static const int weights[ENTRIES][9] = {
        {0, 0, 0, 0, 4},     {0, 0, 0, -2, 0, 2},           {0, -2, 0, 0, 0, 0, 0, 2},
        {0, 0, 0, 4, -8, 4}, {1, 0, -1, 0, 0, 0, -1, 0, 1}, {0, 4, 0, 0, -8, 0, 0, 4}};
    const slong steps[ENTRIES] = {0, in_x, in_nu, 2 * in_x, in_x + in_nu, 2 * in_nu};
    mag_t remainder;
    mag_init(remainder);
    for (int e = 0; e < ENTRIES; e++) {
        arb_zero(jet + e);
        for (int k = 0; k < 9; k++)
            arb_addmul_si(jet + e, f + k, weights[e][k], prec);
        arb_get_mag(remainder, f + 4);
        if (s->flags & LOG)
            mag_add_ui(remainder, remainder, 1);
        mag_mul_2exp_si(remainder, remainder, 48 - prec + (e == X || e == NU ? prec / 4 : 0));
        arb_add_error_mag(jet + e, remainder);
        arb_mul_2exp_si(jet + e, jet + e, -steps[e] - 2);
    }
    mag_clear(remainder), _arb_vec_clear(f, 9), acb_clear(nu), acb_clear(x), acb_clear(t);
}

/* Returns the precision at which two successive jets are narrow and agree, or 0. */
static slong narrow_jet(arb_ptr jet, const sample *s)
{
    arb_ptr before = _arb_vec_init(ENTRIES);
    slong prec = 256;
    for (bool is_narrow = false; !is_narrow && prec <= MOST_PRECISION;) {
        _arb_vec_set(before, jet, ENTRIES);
        jet_in_arb(jet, s, 0, prec);
        is_narrow = prec > 256;
        for (int e = X; e < ENTRIES; e++) {
            arb_union(before + e, before + e, jet + e, 64);
            is_narrow &= arb_rel_accuracy_bits(before + e) > 46 ||
                         mag_cmp_2exp_si(arb_radref(before + e), -1070) < 0;
        }
        prec += is_narrow ? 0 : prec / 2;
    }
    _arb_vec_clear(before, ENTRIES);
    return prec <= MOST_PRECISION ? prec : 0;
}

/* Where docs/jets.md allows a refusal. */
static bool may_refuse(const sample *s, int entry)
{
    if (!CAN_CLIMB)
        return true;
    const double order = s->nu + (s->flags & CYL_SPHERICAL ? 0.5 : 0);
    if (entry == NUNU && (s->flags & RATIO) && (s->flags & LOG) &&
        (s->x > 1e9 || (s->kind >= CYL_I && fabs(order + 0.5) < 1e-8)))
        return true;
    const bool has_small_weight =
        s->kind != CYL_K && s->nu < 0 && fabs(remainder(s->nu, 0.5)) < 1e-5;
    if (entry == NUNU && has_small_weight && (s->flags & (RATIO | NORMALIZED)) && s->x < -s->nu)
        return true;
    const bool is_singular = s->kind == CYL_Y || s->kind == CYL_K;
    return entry >= XX && s->x < 1e-5 &&
           (has_small_weight || (is_singular && (s->flags & CYL_DERIVATIVE)));
}

typedef struct {
    int measured, missed, refused;
    double worst;
} tally;

static void judge(tally *t, const sample *s)
{
    double found[ENTRIES], first[XX], value;
    const cyl_status status = cyl_jet_real(s->kind, s->flags, 2, 1, &s->nu, 0, &s->x, found, NULL);
    cyl_jet_real(s->kind, s->flags, 1, 1, &s->nu, 0, &s->x, first, NULL);
    const cyl_status of_value = cyl_eval_real(s->kind, s->flags, s->nu, s->x, &value);
    ck_assert_mem_eq(&value, &found[F], sizeof value);
    ck_assert_mem_eq(&value, &first[F], sizeof value);
    if (of_value >= CYL_POLE) {
        ck_assert(status == CYL_DOMAIN && isnan(found[X]) && isnan(found[NUNU]));
        return;
    }
    arb_ptr right = _arb_vec_init(ENTRIES), nearby = _arb_vec_init(ENTRIES);
    mag_t size, other;
    mag_init(size), mag_init(other);
    const slong prec = narrow_jet(right, s);
    t->measured += prec != 0;
    bool has_nearby = false;
    for (int i = X; prec && i < ENTRIES + XX; i++) {
        const int e = i % ENTRIES;
        const double own = i < ENTRIES ? found[e] : first[e];
        if (e == F || (isnan(own) && status == CYL_LIMIT && may_refuse(s, e))) {
            t->refused += e != F;
            continue;
        }
        arb_get_mag(size, right + e);
        double error = relative_error(own, right + e, size, -1022) / DBL_EPSILON;
        if (error > PART_PROMISE / 4.0 && !isnan(own)) {
            if (!has_nearby)
                jet_in_arb(nearby, s, 0.1 / radians_per_fold(s->kind, s->nu, s->x), prec);
            has_nearby = true;
            arb_get_mag_lower(other, nearby + e);
            mag_max(size, size, other);
            error = relative_error(own, right + e, size, -1022) / DBL_EPSILON;
        }
        t->worst = fmax(t->worst, error);
        if (error <= PART_PROMISE)
            continue;
        t->missed++;
        printf(
            "kind %d, flags %u, order %.17g at %.17g: entry %d of degree %d is %.17g for %.17g\n",
            s->kind, s->flags, s->nu, s->x, e, i < ENTRIES ? 2 : 1, own,
            arf_get_d(arb_midref(right + e), ARF_RND_NEAR));
    }
    mag_clear(size), mag_clear(other);
    _arb_vec_clear(right, ENTRIES), _arb_vec_clear(nearby, ENTRIES);
}

/* Where the recurrences serve, and on both sides of each border between their formulas. */
static sample draw_recurred_sample(uint64_t *state, cyl_kind kind)
{
    sample s = draw_sample(state, kind);
    const double order = random_uniform(state, 0,
                                        one_in(state, 8)   ? 260
                                        : one_in(state, 3) ? 50
                                                           : 4);
    s.nu = one_in(state, 2) ? order : 0.5 * rint(2 * order);
    if (one_in(state, 6))
        s.nu = fabs(s.nu + random_uniform(state, -1, 1) * random_logarithmic(state, 1e-15, 0.1));
    const double series = sqrt(s.nu + 1), borders[] = {1,
                                                       2,
                                                       s.nu,
                                                       s.nu + 2,
                                                       series,
                                                       2.45 * series,
                                                       3.46 * series,
                                                       24,
                                                       4 * s.nu,
                                                       0.5 * s.nu * s.nu};
    switch (random_bits(state) % 6) {
    case 0: s.x = random_logarithmic(state, 1e-13, 2e6); break;
    case 1:
        s.x = borders[random_bits(state) % 10] * random_uniform(state, 0.98, 1.02) + 1e-3;
        break;
    case 2:
        if (kind <= CYL_Y && cyl_zeros(kind, one_in(state, 2) ? CYL_DERIVATIVE : 0, s.nu,
                                       2 + random_bits(state) % 9, 1, &s.x) == CYL_OK) {
            s.x += random_uniform(state, -1, 1) * random_logarithmic(state, 1e-3, 0.1);
            break;
        }
        __attribute__((fallthrough));
    default: s.x = random_uniform(state, 0.01, 50);
    }
    if (one_in(state, 3))
        s.nu = -s.nu;
    return s;
}

/* Below the order's root, below the order, beside the turning point, and beyond. */
static double draw_large_argument(uint64_t *state, double order)
{
    switch (random_bits(state) % 4) {
    case 0: return random_logarithmic(state, 1e-5, 3 * sqrt(order));
    case 1: return random_logarithmic(state, sqrt(order), order);
    case 2: return order + random_uniform(state, -20, 20) * cbrt(order) * (order > 1000 ? 1 : 0.2);
    default: return random_logarithmic(state, order, 1e4 * order * order);
    }
}

static sample draw_large_sample(uint64_t *state, cyl_kind kind)
{
    sample s = draw_sample(state, kind);
    s.nu = one_in(state, 4) ? random_logarithmic(state, 90, 400)
                            : random_logarithmic(state, MOST_ARB_ORDER + 2, 0x1p40 - 2);
    /* The proved rung takes too long near the turning point of J and Y. */
    do
        s.x = draw_large_argument(state, s.nu);
    while (kind <= CYL_Y && s.nu > 400 && fabs(s.x / s.nu - 1) < 50 * pow(s.nu, -2.0 / 3));
    return s;
}

static const struct {
    const char *name;
    sample (*draw)(uint64_t *state, cyl_kind kind);
    int length;
} searches[] = {{"any", draw_sample, 100},
                {"recurred", draw_recurred_sample, 100},
                {"large", draw_large_sample, 20}};

START_TEST(entries_keep_the_promise)
{
    uint64_t state = search_seed(40 + _i % 4 + 100 * (_i / 4));
    const int length = search_length(searches[_i / 4].length);
    tally t = {0};
    for (int i = 0; i < length; i++) {
        const sample s = searches[_i / 4].draw(&state, (cyl_kind)(_i % 4));
        judge(&t, &s);
    }
    printf("jets of kind %d, %s orders: %d measured, %d entries refused, worst error %.0f eps\n",
           _i % 4, searches[_i / 4].name, t.measured, t.refused, t.worst);
    fflush(stdout);
    ck_assert_int_eq(t.missed, 0);
    ck_assert_int_gt(t.measured, length * 2 / 3);
}
END_TEST

/* A refusal shows without a reference. Half of the orders are just inside a limit. */
START_TEST(large_orders_are_served_up_to_the_stated_limits)
{
    uint64_t state = search_seed(90 + _i);
    int refused = 0;
    for (int i = 0; i < search_length(300); i++) {
        sample s = draw_sample(&state, (cyl_kind)_i);
        const bool is_negative = one_in(&state, 3),
                   is_even = s.kind == CYL_K && !(s.flags & NORMALIZED);
        const double most = !is_negative || is_even          ? 0x1p40 - 1
                            : s.flags & (RATIO | NORMALIZED) ? 1e3
                                                             : 1e5;
        s.nu =
            i % 2 ? most * random_uniform(&state, 0.9, 1) : random_logarithmic(&state, 400, most);
        s.x = draw_large_argument(&state, s.nu);
        s.nu *= is_negative ? -1 : 1;
        double jet[ENTRIES];
        const cyl_status status = cyl_jet_real(s.kind, s.flags, 2, 1, &s.nu, 0, &s.x, jet, NULL);
        for (int e = X; status == CYL_LIMIT && e < ENTRIES; e++) {
            if (!isnan(jet[e]) || may_refuse(&s, e))
                continue;
            printf("kind %d, flags %u, order %.17g at %.17g: entry %d is refused\n", s.kind,
                   s.flags, s.nu, s.x, e);
            refused++;
        }
    }
    fflush(stdout);
    ck_assert_int_eq(refused, 0);
}
END_TEST

START_TEST(an_entry_past_the_limits_is_refused_alone)
{
    const double nu = -1e9 - 0.25, x = 1e7;
    double jet[ENTRIES];
    ck_assert_int_eq(cyl_jet_real(CYL_I, RATIO, 2, 1, &nu, 0, &x, jet, NULL), CYL_LIMIT);
    ck_assert(isfinite(jet[F]) && isfinite(jet[X]) && isfinite(jet[NU]) && isnan(jet[NUNU]));
}
END_TEST

/* Where the plain formulas cancel, or an entry vanishes at every x. */
static const sample hard[] = {
    {CYL_I, RATIO, 2.3, 1e8},
    {CYL_I, RATIO, 0, 1e100},
    {CYL_I, RATIO, 4, 1e-100},
    {CYL_I, RATIO, -0.5, 60},
    {CYL_I, RATIO, 2000, 3e5},
    {CYL_I, SCALED, 0, 90},
    {CYL_I, LOG, 0, 300},
    {CYL_I, CYL_DERIVATIVE, 0, 20},
    {CYL_K, RATIO, 48.5, 12},
    {CYL_I, LOG, 3000, 1},
    {CYL_Y, RATIO | CYL_DERIVATIVE, 218.75, 0.125},
    {CYL_K, LOG, 0, 1},
    {CYL_K, RATIO, 2, 1e-30},
    {CYL_K, RATIO, -3, 1e-30},
    {CYL_K, RATIO | LOG, -0.5, 3},
    {CYL_K, NORMALIZED, 1, 1e-50},
    {CYL_K, NORMALIZED, 0, 2},
    {CYL_K, NORMALIZED | LOG, 1e-40, 2},
    {CYL_K, NORMALIZED | LOG, 0.5, 1e-3},
    {CYL_K, NORMALIZED | SCALED, 1.5, 7},
    {CYL_K, NORMALIZED, 2 - 0x1p-50, 1e-6},
    {CYL_K, NORMALIZED, 3000.5, 100},
    {CYL_K, NORMALIZED, 2e9 + 0.5, 1e-20},
    {CYL_K, NORMALIZED | LOG, 8192.5, 90},
    {CYL_K, RATIO | CYL_DERIVATIVE, 1e7, 1e-20},
    {CYL_K, CYL_SPHERICAL, 1 - 0x1p-53, 0.5},
    {CYL_K, NORMALIZED | SCALED, 0.5013228815453703, 12.83891985716102},
    {CYL_I, LOG, 1e-30, 25},
    {CYL_I, 0, 4, 9.2991244705145088e+17},
    {CYL_I, RATIO, 5e5, 2e6},
    {CYL_J, 0, 1, 1e-200},
    {CYL_J, 0, -1, 1e-200},
    {CYL_J, 0, 2, 1e-200},
    {CYL_J, CYL_DERIVATIVE, 0, 1e-30},
    {CYL_J, LOG, 0, 2.4048255576957724},
    {CYL_J, CYL_SPHERICAL, 0, 1e-30},
    {CYL_Y, CYL_SPHERICAL, -1, 1e-30},
    {CYL_Y, RATIO, -16.93, 1e-100},
    {CYL_Y, RATIO | CYL_SPHERICAL | CYL_DERIVATIVE, -1, 1e-16},
    {CYL_Y, 0, -0.3, 1e-20},
    {CYL_I, RATIO, -0.5, 30},
    {CYL_I, RATIO | CYL_DERIVATIVE, -0.5, 30},
    {CYL_I, RATIO | CYL_DERIVATIVE | CYL_SPHERICAL, -1, 1.125},
    {CYL_I, RATIO | CYL_DERIVATIVE, -0.5, 0.5},
    {CYL_K, RATIO, -0.5, 30},
    {CYL_K, RATIO | LOG, -0.5 - 1.1e-8, 30},
};

START_TEST(hard_points_are_served)
{
    double jet[ENTRIES];
    const sample *s = &hard[_i];
    ck_assert_int_le(cyl_jet_real(s->kind, s->flags, 2, 1, &s->nu, 0, &s->x, jet, NULL),
                     CYL_OVERFLOW);
    tally t = {0};
    judge(&t, s);
    fflush(stdout);
    ck_assert(t.measured == 1 && t.missed == 0);
}
END_TEST

#define INF INFINITY
static const struct {
    sample at;
    double jet[ENTRIES];
    cyl_status status;
} limits[] = {
    {{CYL_K, NORMALIZED, 2.5, 0}, {1, 0, 0, -1 / 3.0, 0, 0}, CYL_OK},
    {{CYL_K, NORMALIZED, 1.5, 0}, {1, 0, 0, -1, 0, 0}, CYL_OK},
    {{CYL_K, NORMALIZED, 1, 0}, {1, 0, 0, -INF, 0, 0}, CYL_POLE},
    {{CYL_K, NORMALIZED, 0.5, 0}, {1, -1, 0, 1, INF, 0}, CYL_POLE},
    {{CYL_K, NORMALIZED | LOG, 1e-9, 0}, {0, -INF, 0, INF, INF, 0}, CYL_POLE},
    {{CYL_K, NORMALIZED, 3 + 0x1p-20, 0}, {1, 0, 0, -0.5 / (2 + 0x1p-20), 0, 0}, CYL_OK},
    {{CYL_J, NORMALIZED, 3, 0}, {1, 0, 0, -0.125, 0, 0}, CYL_OK},
    {{CYL_I, RATIO, 1, 0}, {0, 0.25, 0, 0, -0.125, 0}, CYL_OK},
    {{CYL_J, 0, 0, 0}, {1, 0, -INF, -0.5, INF, INF}, CYL_POLE},
    {{CYL_J, 0, 1, 0}, {0, 0.5, 0, 0, -INF, 0}, CYL_POLE},
    {{CYL_J, 0, 1 + 0x1p-40, 0}, {0, 0, 0, INF, 0, 0}, CYL_POLE},
    {{CYL_I, SCALED, 2, 0}, {0, 0, 0, 0.25, 0, 0}, CYL_OK},
    {{CYL_I, LOG, 1, 0}, {-INF, INF, -INF, -INF, INF, 1 - M_PI *M_PI / 6}, CYL_POLE},
    {{CYL_I, RATIO, 2.25, INF}, {1, 0, 0, 0, 0, 0}, CYL_OK},
    {{CYL_K, LOG, 2.25, INF}, {-INF, -1, 0, 0, 0, 0}, CYL_POLE},
    {{CYL_K, NORMALIZED, 2.25, INF}, {0, 0, 0, 0, 0, 0}, CYL_OK},
    {{CYL_I, 0, 2.25, INF}, {INF, INF, -INF, INF, -INF, -INF}, CYL_POLE},
    {{CYL_Y, 0, 2.25, INF}, {0, 0, 0, 0, 0, 0}, CYL_OK},
    {{CYL_J, RATIO, 1, INF}, {NAN, NAN, NAN, NAN, NAN, NAN}, CYL_DOMAIN},
    {{CYL_J, 0, 0.5, -1}, {NAN, NAN, NAN, NAN, NAN, NAN}, CYL_DOMAIN},
    {{CYL_J, 0, NAN, 1}, {NAN, NAN, NAN, NAN, NAN, NAN}, CYL_DOMAIN},
    {{CYL_J, 0, 1, NAN}, {NAN, NAN, NAN, NAN, NAN, NAN}, CYL_DOMAIN},
    {{CYL_K, LOG, 2e12, 1}, {NAN, NAN, NAN, NAN, NAN, NAN}, CYL_LIMIT},
};

START_TEST(special_points_give_the_limits)
{
    const sample *s = &limits[_i].at;
    const double x[2] = {s->x, s->x};
    double jets[2 * ENTRIES];
    cyl_status status[2];
    cyl_jet_real(s->kind, s->flags, 2, 2, &s->nu, 0, x, jets, status);
    ck_assert(status[0] == limits[_i].status && status[1] == status[0]);
    for (int i = 0; i < 2 * ENTRIES; i++) {
        const double right = limits[_i].jet[i % ENTRIES];
        ck_assert_msg(isnan(right) ? isnan(jets[i])
                                   : jets[i] == right || fabs(jets[i] / right - 1) < 1e-15,
                      "entry %d is %g", i, jets[i]);
    }
}
END_TEST

START_TEST(negative_arguments_follow_the_definition)
{
    static const sample points[] = {{CYL_J, 0, 1, -2},
                                    {CYL_J, CYL_DERIVATIVE, 3, -2},
                                    {CYL_I, SCALED, 0, -70},
                                    {CYL_J, LOG, 1, -5},
                                    {CYL_Y, CYL_SPHERICAL, 2, -3},
                                    {CYL_I, RATIO, 0.3, -2},
                                    {CYL_J, RATIO | LOG, 0.3, -4},
                                    {CYL_J, NORMALIZED, 0.3, -4},
                                    {CYL_I, NORMALIZED | LOG, 2, -4}};
    const sample *s = &points[_i];
    const bool is_real = s->flags & (RATIO | NORMALIZED);
    double jet[ENTRIES];
    ck_assert_int_eq(cyl_jet_real(s->kind, s->flags, 2, 1, &s->nu, 0, &s->x, jet, NULL),
                     is_real ? CYL_OK : CYL_DOMAIN);
    arb_ptr right = _arb_vec_init(ENTRIES);
    jet_in_arb(right, s, 0, 512);
    /* Arb takes the root in a spherical function on the other side of the cut. */
    const double sign = s->flags & CYL_SPHERICAL ? -1 : 1;
    for (int e = 0; e < ENTRIES; e++) {
        const double own = sign * arf_get_d(arb_midref(right + e), ARF_RND_NEAR);
        if (is_real || e == F || e == X || e == XX)
            ck_assert_double_eq_tol(jet[e], own, PART_PROMISE * DBL_EPSILON * fabs(own));
        else
            ck_assert(isnan(jet[e]));
    }
    _arb_vec_clear(right, ENTRIES);
}
END_TEST

START_TEST(an_array_has_the_bits_of_its_points)
{
    enum { N = 2100, EVERY = 7 };
    static const unsigned forms[] = {0, RATIO, LOG | SCALED, NORMALIZED};
    static double nu[2 * N], x[N], jets[ENTRIES * N];
    static cyl_status status[N];
    uint64_t state = search_seed(50 + _i);
    const int degree = 1 + _i % 2, length = 3 * degree;
    const cyl_kind kind = (cyl_kind)(_i / 2);
    for (int i = 0; i < N; i++) {
        nu[2 * i] = random_uniform(&state, -3, 30);
        x[i] = random_logarithmic(&state, 0.01, 300);
    }
    const cyl_status worst = cyl_jet_real(kind, forms[kind], degree, N, nu, 2, x, jets, status);
    for (int i = 0; i < N; i += EVERY) {
        double single[ENTRIES];
        ck_assert_int_eq(cyl_jet_real(kind, forms[kind] | CYL_QUICK, degree, 1, nu + 2 * i, 0,
                                      x + i, single, NULL),
                         status[i]);
        ck_assert_mem_eq(single, jets + length * i, (size_t)length * sizeof *single);
        ck_assert_int_le(status[i], worst);
    }
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    double nu = 1, x[3] = {2, 2, 2}, out[ENTRIES] = {0};
    cyl_status status = CYL_OK;
    ck_assert_int_eq(cyl_jet_real(CYL_J, 0, 3, 1, &nu, 0, x, out, &status), CYL_INVALID);
    ck_assert(status == CYL_INVALID && out[0] == 0);
    ck_assert_int_eq(cyl_jet_real(CYL_H1, 0, 1, 1, &nu, 0, x, out, NULL), CYL_INVALID);
    ck_assert(isnan(out[NU]) && out[XX] == 0);
    ck_assert_int_eq(cyl_jet_real(CYL_AI, 0, 1, 1, &nu, 0, x, out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_jet_real(CYL_Y, NORMALIZED, 1, 1, &nu, 0, x, out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_jet_real(CYL_J, CYL_ORDER_DERIVATIVE, 1, 1, &nu, 0, x, out, NULL),
                     CYL_INVALID);
    ck_assert_int_eq(cyl_jet_real(CYL_J, 0, 1, 1, NULL, 0, x, out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_jet_real(CYL_J, 0, 1, 1, &nu, 0, x, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_jet_real(CYL_J, 0, 1, 1, &nu, 0, x, x, NULL), CYL_INVALID);
    ck_assert(x[0] == 2);
    ck_assert_int_eq(cyl_jet_real(CYL_J, 0, 1, SIZE_MAX, &nu, 0, x, out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_jet_real(CYL_J, 0, 2, 0, NULL, 0, NULL, NULL, NULL), CYL_OK);
}
END_TEST

void add_jets(Suite *suite)
{
    TCase *search = tcase_create("jet-search"), *tests = tcase_create("jets");
    tcase_set_timeout(search, search_length(240));
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(search, entries_keep_the_promise, 0, 12);
    if (CAN_CLIMB) {
        tcase_add_loop_test(tests, large_orders_are_served_up_to_the_stated_limits, CYL_J,
                            CYL_K + 1);
        tcase_add_test(tests, an_entry_past_the_limits_is_refused_alone);
        tcase_add_loop_test(tests, hard_points_are_served, 0, sizeof hard / sizeof *hard);
        tcase_add_loop_test(tests, special_points_give_the_limits, 0,
                            sizeof limits / sizeof *limits);
        tcase_add_loop_test(tests, negative_arguments_follow_the_definition, 0, 9);
    }
    tcase_add_loop_test(tests, an_array_has_the_bits_of_its_points, 0, 8);
    tcase_add_test(tests, bad_requests_are_refused);
    suite_add_tcase(suite, search);
    suite_add_tcase(suite, tests);
}
