/* zeros double|quad|quick POINTS [SEED]
   Holds seeded zeros against multiple precision, and the early ones' indices against a count of the
   function's changes of sign. Exits with 1 if one is off by over two units in the last place,
   which with CYL_QUICK is the 101st. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hunt/error.h"
#include "support/random.h"

enum { ZERO_PROMISE = 2, ORACLE_BITS = 128, LAST_COUNTED = 24, MOST_SHOWN = 40 };
enum { WHOLE, SMALL, MODERATE, NEAR_WHOLE, TINY, LARGE, FAR, PAIRS, AIRY, FAMILIES };
static const char *const family_names[FAMILIES] = {
    "whole", "small", "moderate", "near-whole", "tiny", "large", "far", "close pairs", "Airy"};

typedef struct {
    point call; /* x is the zero */
    size_t index;
    double ulps;
} zero;

static double any_sign(uint64_t *state) { return random_bits(state) % 2 ? 1 : -1; }

/* Fills quad's digits. */
static cyl_quad lengthened(double a, uint64_t *state)
{
    return a + (cyl_quad)a * 0x1p-53 * random_uniform(state, -1, 1);
}

/* Where a derivative's phase is least; between its first two zeros if they are a pair. */
static cyl_quad dip_bottom(unsigned flags, cyl_quad nu)
{
    const cyl_quad square = nu * (nu + !!(flags & CYL_SPHERICAL));
    cyl_quad root = sqrt(fabs((double)nu)) * sqrt(fabs((double)(square / nu)));
    for (int step = 0; step < 2 && root > 0; step++)
        root = (root + square / root) / 2;
    return square > 0 ? root : 0;
}

static int sign_at(const point *f, cyl_quad nu, cyl_quad x)
{
    cyl_quad value;
    cyl_eval_realq(f->kind, f->flags, nu, x, &value);
    return (value > 0) - (value < 0);
}

/* The order just below -whole, less a half for Y and for a spherical form, at which the derivative
   has a double zero. */
static cyl_quad double_zero_order(const point *f, double whole)
{
    cyl_quad high = -whole - 0.5 * ((f->kind == CYL_Y) + !!(f->flags & CYL_SPHERICAL));
    cyl_quad low = high - 0.25;
    const int without_pair = sign_at(f, low, dip_bottom(f->flags, low));
    for (int step = 0; step < 112; step++) {
        const cyl_quad middle = (low + high) / 2;
        *(sign_at(f, middle, dip_bottom(f->flags, middle)) == without_pair ? &low : &high) = middle;
    }
    return high;
}

/* Up to `size`, and down to a rounding of nu. */
static cyl_quad beside(const point *f, cyl_quad nu, double size, uint64_t *state)
{
    const double rounding = (f->quad ? 0x1p-112 : 0x1p-52) * fmax(fabs((double)nu), 0.5);
    const double distance = random_logarithmic(state, rounding / 64, size);
    return nu + any_sign(state) * fmax(distance, rounding);
}

static cyl_quad draw_order(const point *f, int family, uint64_t *state)
{
    const double sign = any_sign(state);
    switch (family) {
    case WHOLE: return rint(random_uniform(state, -40, 40)) / 2;
    case SMALL: return lengthened(random_uniform(state, -3, 3), state);
    case MODERATE: return lengthened(sign * random_logarithmic(state, 3, 600), state);
    case NEAR_WHOLE: return beside(f, -rint(random_logarithmic(state, 0.5, 900)) / 2, 0.1, state);
    case TINY: return sign * random_logarithmic(state, random_bits(state) % 2 ? 1e-40 : 1e-323, 1);
    case LARGE: return lengthened(sign * random_logarithmic(state, 256, 0x1.fffp39), state);
    case FAR: return lengthened(sign * random_logarithmic(state, 1e-3, 0x1.fffp39), state);
    case PAIRS: {
        const double most = random_bits(state) % 8 ? 1e3 : 1e9;
        return beside(f, double_zero_order(f, rint(random_logarithmic(state, 1, most))), 0.01,
                      state);
    }
    default: return 0;
    }
}

static zero draw(precision chosen, int family, uint64_t *state)
{
    const uint64_t bits = random_bits(state);
    zero z = {.call = point_in(chosen)};
    z.call.kind = (cyl_kind)((family == AIRY ? CYL_AI : CYL_J) + bits % 2);
    z.call.flags = (unsigned)(bits >> 8) & (CYL_DERIVATIVE | (family == AIRY ? 0 : CYL_SPHERICAL));
    z.call.flags |= family == PAIRS ? CYL_DERIVATIVE : 0;
    z.call.nu = draw_order(&z.call, family, state);
    z.call.nu = z.call.quad ? z.call.nu : (double)z.call.nu;
    const bool is_far = family == FAR || (family == AIRY && (bits >> 16) % 4);
    const bool is_early = family == NEAR_WHOLE || family == PAIRS;
    z.index = (size_t)random_logarithmic(state, 1, is_far ? 0x1p40 : is_early ? 3.5 : LAST_COUNTED);
    return z;
}

/* Changes of sign before the zero, in steps of half a radian where the function oscillates. */
static size_t zeros_before(const zero *z)
{
    const point *const f = &z->call;
    const double side = f->x < 0 ? -1 : 1, mu = fabs((double)f->nu);
    const cyl_quad end = side * f->x * (1 - (cyl_quad)(f->quad ? 0x1p-80 : 0x1p-50));
    const cyl_quad bottom = f->flags & CYL_DERIVATIVE ? dip_bottom(f->flags, f->nu) : 0;
    size_t count = 0;
    int before = 0;
    for (cyl_quad t = (cyl_quad)(mu > 0 && mu < 1 ? mu : 1) * 0x1p-120, last = 0; last < end;) {
        const int now = sign_at(f, f->nu, side * t);
        count += now * before < 0;
        before = now ? now : before;
        const double x = (double)t, turning = pow(x + 1, 4.0 / 3);
        const double radian =
            side < 0 ? 1 / sqrt(x + 1) : x / sqrt(fabs(x * x - mu * mu) + turning);
        last = t;
        t += x < 0x1p-4 ? 15 * t : fmax(radian / 2, fmin(x, (mu - x) / 2));
        t = last < bottom && bottom < t ? bottom : t;
        t = t < end ? t : end;
    }
    return count;
}

/* Infinite for a wrong status or index. */
static void measure(zero *z)
{
    point *const f = &z->call;
    double in_double = 0;
    const cyl_status status =
        f->quad ? cyl_zerosq(f->kind, flags_of_call(f), f->nu, z->index, 1, &f->x)
                : cyl_zeros(f->kind, f->flags, (double)f->nu, z->index, 1, &in_double);
    f->x = f->quad ? f->x : in_double;
    mpfr_t nu, got, truth;
    mpfr_inits2(ORACLE_BITS, nu, got, truth, (mpfr_ptr)NULL);
    set_exactly(nu, f->nu);
    set_exactly(got, f->x);
    z->ulps = INFINITY;
    if (status == CYL_OK && mpfr_regular_p(got) &&
        cyl_zero_mpfr(f->kind, f->flags, nu, z->index, truth, MPFR_RNDN, NULL) == CYL_OK) {
        mpfr_sub(got, got, truth, MPFR_RNDN);
        mpfr_mul_2si(got, got, format_of(f).good_digits - mpfr_get_exp(truth), MPFR_RNDN);
        z->ulps = fabs(mpfr_get_d(got, MPFR_RNDN));
    }
    mpfr_clears(nu, got, truth, (mpfr_ptr)NULL);
}

/* A value in quad has its sign right, unless the zero is of a very close pair. */
static bool is_counted(const zero *z)
{
    const cyl_quad apart = z->call.x / dip_bottom(z->call.flags, z->call.nu) - 1;
    return z->index <= LAST_COUNTED && !(fabs((double)apart) < 0x1p-30 && z->call.quad);
}

static void print_zero(const zero *z)
{
    const point *const f = &z->call;
    printf("%.3g ulp: kind %d, flags %u, order %a%+a, zero %zu at %.17g\n", z->ulps, f->kind,
           f->flags, (double)f->nu, (double)(f->nu - (double)f->nu), z->index, (double)f->x);
}

int main(int argc, char **argv)
{
    const long share = argc > 2 ? strtol(argv[2], NULL, 10) / FAMILIES : 0;
    int chosen = 0;
    while (share > 0 && chosen < PRECISIONS && strcmp(argv[1], precision_names[chosen]) != 0)
        chosen++;
    if (share <= 0 || chosen == PRECISIONS) {
        (void)fputs("usage: zeros double|quad|quick POINTS [SEED]\n", stderr);
        return 2;
    }
    uint64_t state = argc > 3 ? strtoull(argv[3], NULL, 10) : 1;
    long counted = 0, failed = 0;
    double most = 0;
    for (int family = 0; family < FAMILIES; family++) {
        zero worst = {.ulps = -1};
        for (long i = 0; i < share; i++) {
            zero z = draw((precision)chosen, family, &state);
            measure(&z);
            if (z.ulps <= ZERO_PROMISE && is_counted(&z)) {
                counted++;
                z.ulps = zeros_before(&z) == z.index - 1 ? z.ulps : INFINITY;
            }
            if (z.ulps > ZERO_PROMISE && failed++ < MOST_SHOWN)
                print_zero(&z);
            worst = z.ulps > worst.ulps ? z : worst;
        }
        printf("%-12s worst ", family_names[family]);
        print_zero(&worst);
        most = fmax(most, worst.ulps);
    }
    printf("zeros, %s, %s: %ld measured, %ld counted, worst %.3g ulp\n", argv[1], cyl_isa(),
           share * FAMILIES, counted, most);
    return failed > 0 || counted == 0;
}
