/* Points whose order is not real. */
#include <math.h>

#include "hunt/sample.h"
#include "support/random.h"

enum { EVERYDAY, SMALL, WIDE, TURNING, STOKES, NEAR_INTEGER, IMAGINARY, LARGE_ORDER, EXTREME };
const char *const nonreal_family_names[NONREAL_FAMILIES] = {
    "everyday",     "small",     "wide",        "turning", "stokes",
    "near-integer", "imaginary", "large-order", "extreme"};

static double complex complex_of(double x, double y) { return __builtin_complex(x, y); }

/* One in four is on an axis, on either side, and one in eight beside one. */
static double complex any_direction(uint64_t *state)
{
    const double form = random_uniform(state, 0, 8);
    if (form > 3)
        return cexp(I * random_uniform(state, -M_PI, M_PI));
    const double along = any_sign(state);
    const double off = any_sign(state) * (form > 1 ? 0 : random_logarithmic(state, 1e-18, 0.1));
    return chance(state, 0.5) ? complex_of(along, off) : complex_of(off, along);
}

static double complex any_of_size(uint64_t *state, double low, double high)
{
    const double size = random_logarithmic(state, low, high);
    return size * any_direction(state);
}

static double complex any_below(uint64_t *state, double high)
{
    const double size = random_uniform(state, 0, high);
    return size * any_direction(state);
}

static double complex nonreal(double complex nu, uint64_t *state)
{
    return cimag(nu) != 0 ? nu : nu + I * cabs(nu) * random_logarithmic(state, 1e-20, 1e-3);
}

static double complex turning_point(cyl_kind kind, double complex nu, uint64_t *state)
{
    return nu * any_sign(state) * (kind == CYL_I || kind == CYL_K ? I : 1);
}

/* z / nu on a line where F is real or imaginary, followed outward from the turning point. */
static double complex on_a_line(double complex nu, double distance, uint64_t *state)
{
    const double psi = M_PI / 2 * rint(random_uniform(state, -3.5, 3.5));
    const double angle = psi + random_uniform(state, -0.02, 0.02) - carg(creal(nu) < 0 ? -nu : nu);
    double complex s = 0.01 * cexp(I * angle / 3), log_x = clog(1 - s * s) / 2;
    for (double length = 1e-6 / 3; length * cabs(nu) < distance && creal(log_x) > -30;) {
        const double step = fmin(0.02 * length, 0.02 * cabs(s));
        log_x -= step * cexp(I * angle) / s;
        const double complex next = csqrt(1 - cexp(2 * log_x));
        s = creal(next * conj(s)) < 0 ? -next : next;
        length += step;
    }
    return cexp(log_x);
}

static double log_modulus(cyl_kind kind, double complex nu, double complex z)
{
    cyl_complex logarithm;
    cyl_eval_complex_order(kind, CYL_LOG, nu, z, &logarithm);
    return creal(logarithm);
}

/* At a large order nearly every value is out of range. This looks for one that is not. */
static double complex in_range_at(cyl_kind kind, double complex nu, uint64_t *state)
{
    double complex ends[2] = {nu, nu};
    for (int i = 0, tries = 0; i < 2 && tries < 20; tries++) {
        ends[i] = cabs(nu) * (chance(state, 0.8) ? any_of_size(state, 0.05, 20)
                                                 : any_of_size(state, 1e-100, 1e12));
        i += (log_modulus(kind, nu, ends[i]) > 0) == i;
    }
    double complex middle = ends[0];
    for (int step = 0; step < 70; step++) {
        middle = cexp((clog(ends[0]) + clog(ends[1])) / 2);
        const double height = log_modulus(kind, nu, middle);
        if (fabs(height) < 300)
            break;
        ends[height > 0] = middle;
    }
    return middle;
}

static void draw_doubles(cyl_kind kind, int target, double complex *nu, double complex *z,
                         uint64_t *state)
{
    switch (target) {
    case EVERYDAY:
        *nu = any_below(state, chance(state, 0.3) ? 80 : 25);
        *z = any_below(state, chance(state, 0.3) ? 120 : 55);
        break;
    case SMALL:
        *nu = any_of_size(state, 1e-3, 30);
        *z = any_of_size(state, chance(state, 0.7) ? 0.03 : 1e-30, 8);
        break;
    case WIDE:
        *nu = any_of_size(state, 1e-3, 1e3);
        *z = any_of_size(state, 1e-3, 1e4);
        break;
    case TURNING:
        *nu = any_of_size(state, 3, chance(state, 0.7) ? 200 : 1e12);
        *z = turning_point(kind, *nu, state);
        *z += cbrt(cabs(*nu)) * any_below(state, chance(state, 0.1) ? 0.3 : 15);
        break;
    case STOKES:
        *nu = any_of_size(state, 1, 300);
        *z = turning_point(kind, *nu, state);
        *z *= on_a_line(*nu, random_logarithmic(state, 3, 200), state);
        break;
    case NEAR_INTEGER:
        *nu = 0.5 * rint(random_uniform(state, -1, 1) * (chance(state, 0.5) ? 6 : 140));
        *nu += chance(state, 0.1) ? any_sign(state) * I * M_LN2 / (2 * M_PI) : 0;
        *nu += any_of_size(state, 1e-16, 0.4);
        *z = chance(state, 0.7) ? any_below(state, 70) : any_of_size(state, 1e-10, 5);
        break;
    case IMAGINARY:
        *nu = complex_of(0, any_sign(state) * random_logarithmic(state, 1e-3, 400));
        *nu += chance(state, 0.5) ? 0 : 0.5 * rint(random_uniform(state, -3, 3));
        *z = cabs(*nu) * any_of_size(state, 0.02, 10);
        break;
    case LARGE_ORDER:
        *nu = nonreal(any_of_size(state, 100, 1e12), state);
        *z = in_range_at(kind, *nu, state);
        break;
    default:
        *nu = chance(state, 0.5) ? any_of_size(state, 1e-3, 100) : any_of_size(state, 1e-20, 1e12);
        if (chance(state, 0.3))
            *nu =
                rint(random_uniform(state, -4, 4)) / 2 + any_of_size(state, 1e-300, 1e-20) * 1e-20;
        *z = chance(state, 0.5) ? any_of_size(state, 1e-300, 1e-3) * 1e-20
                                : any_of_size(state, 1e3, chance(state, 0.5) ? 1e26 : 1e308);
    }
    if (cimag(*nu) == 0)
        *nu = complex_of(creal(*nu), fmax(1e-17 * fabs(creal(*nu)), 0x1p-1074));
}

void draw_nonreal(point *p, int target, uint64_t *state)
{
    double complex nu, z;
    draw_doubles(p->kind, target, &nu, &z, state);
    p->nu = filled(p, creal(nu), state);
    p->nu_im = filled(p, cimag(nu), state);
    p->x = filled(p, creal(z), state);
    p->y = filled(p, cimag(z), state);
}
