#include "hunt/sample.h"

#include <math.h>

#include "support/random.h"

const char *const family_names[FAMILIES] = {"wide",         "everyday", "small",       "axes",
                                            "near-integer", "turning",  "large-order", "extreme",
                                            "small-parts",  "zeros",    "borders"};

static double complex any_direction(uint64_t *state)
{
    return cexp(I * random_uniform(state, -M_PI, M_PI));
}

static double usual_order(uint64_t *state, double top)
{
    const double nu = random_uniform(state, 0, top), form = random_uniform(state, 0, 1);
    const double size = form < 0.2 ? floor(nu) : form < 0.4 ? floor(nu) + 0.5 : nu;
    return chance(state, 0.35) ? -size : size;
}

static double complex oscillating_axis(cyl_kind kind)
{
    return kind == CYL_I || kind == CYL_K ? I : 1;
}

cyl_quad filled(const point *p, double value, uint64_t *state)
{
    const bool is_huge = fabs(value) >= 0x1p51;
    if (!p->quad || (fmod(2 * value, 1) == 0 && !(p->quick && is_huge)))
        return value;
    return value * (1 + (cyl_quad)random_uniform(state, -0x1p-53, 0x1p-53) +
                    (cyl_quad)random_uniform(state, -0x1p-105, 0x1p-105));
}

static void place(point *p, double nu, double complex z, uint64_t *state)
{
    p->nu = p->kind >= CYL_AI ? 0 : filled(p, nu, state);
    p->x = filled(p, creal(z), state);
    p->y = filled(p, cimag(z), state);
}

void round_point(point *p)
{
    if (!p->quad)
        p->nu = (double)p->nu, p->nu_im = (double)p->nu_im, p->x = (double)p->x,
        p->y = (double)p->y;
}

static double complex beside_an_axis(double size, uint64_t *state)
{
    const double off = chance(state, 0.3) ? 0 : random_logarithmic(state, 1e-18, 0.3);
    const double complex z = size * (any_sign(state) + I * off * any_sign(state));
    return chance(state, 0.5) ? z : z * I;
}

static double complex near_turning_point(cyl_kind kind, double nu, uint64_t *state)
{
    const double complex way = chance(state, 0.5) ? any_direction(state) : beside_an_axis(1, state);
    const double reach = random_uniform(state, 0, chance(state, 0.2) ? 1 : 20);
    return (nu + reach * cbrt(nu) * way) * any_sign(state) * oscillating_axis(kind);
}

/* At a large order nearly every value is out of range. These lie on the eye-shaped curve where the
   exponent vanishes (DLMF 10.41(iii)), or along the oscillating axis. */
static double complex in_range_at(cyl_kind kind, double nu, uint64_t *state)
{
    double complex z = nu * (1 + random_logarithmic(state, 1e-6, 10 * nu));
    if (chance(state, 0.5)) {
        z += I * random_uniform(state, -3, 3);
    } else {
        const double complex way = cexp(I * random_uniform(state, 0, M_PI / 2));
        double low = 0.6, high = 1;
        for (int step = 0; step < 52; step++) {
            const double complex w = (low + high) / 2 * way, s = csqrt(1 + w * w);
            *(creal(s + clog(w / (1 + s))) < 0 ? &low : &high) = (low + high) / 2;
        }
        z = (nu * low + random_uniform(state, -4, 4)) * way * I;
    }
    return (chance(state, 0.5) ? z : conj(z)) * any_sign(state) * oscillating_axis(kind);
}

/* Where an exponential or a power of z, or the low word of a double-double that holds it, leaves
   the range of double. */
static void draw_edge_of_double(point *p, uint64_t *state)
{
    const double bits = random_uniform(state, 880, 1100), nu = usual_order(state, 60);
    double complex z = exp2(-bits / fmax(fabs(nu), 1.1)) * any_direction(state);
    if (p->kind >= CYL_AI) {
        z = pow(1.5 * M_LN2 * bits, 2.0 / 3) * cexp(I * random_uniform(state, -0.2, 0.2));
    } else if (chance(state, 0.6)) {
        const double along = chance(state, 0.3) ? 0 : random_uniform(state, -900, 900);
        z = (along + I * M_LN2 * bits * any_sign(state)) * oscillating_axis(p->kind);
    }
    place(p, nu, z, state);
}

static void draw_extreme(point *p, uint64_t *state)
{
    if (p->quick && chance(state, 0.5)) {
        draw_edge_of_double(p, state);
        return;
    }
    const double size = chance(state, 0.5) ? exp2(random_uniform(state, -1070, -10))
                                           : exp2(random_uniform(state, 10, 1023));
    const double nu = chance(state, 0.7) ? usual_order(state, size < 1 ? 2 : 100)
                                         : any_sign(state) * random_logarithmic(state, 1e-20, 1e12);
    place(p, nu, chance(state, 0.5) ? size * any_direction(state) : beside_an_axis(size, state),
          state);
}

/* Orders at or a hair from a multiple of 1/2, subnormal ones too, and arguments of every size, on
   an axis or at any distance from it. */
static void draw_small_part(point *p, uint64_t *state)
{
    double nu = rint(random_uniform(state, -5, 5)) / (chance(state, 0.5) ? 2 : 6);
    nu = chance(state, 0.8) ? rint(2 * nu) / 2
                            : usual_order(state, random_logarithmic(state, 1, 1e12));
    if (chance(state, 0.6))
        nu += any_sign(state) * exp2(-random_logarithmic(state, 2, nu == 0 ? 1074 : 52));
    double size =
        exp2(any_sign(state) * random_logarithmic(state, 0.1, chance(state, 0.7) ? 12 : 1000));
    if (fabs(nu) > 10 && chance(state, 0.7))
        size = fabs(nu) * (1 + any_sign(state) * random_logarithmic(state, 1e-9, 1));
    double off = fmin(size, chance(state, 0.7) ? 1 : size);
    off *= chance(state, 0.25) ? 0 : exp2(-random_logarithmic(state, 1, 300));
    const double x = size * any_sign(state), y = off * any_sign(state);
    place(p, nu, chance(state, 0.5) ? __builtin_complex(x, y) : __builtin_complex(y, x), state);
}

/* A few Newton steps from a point on the oscillating axis. */
static void draw_zero(point *p, uint64_t *state)
{
    const double nu = usual_order(state, chance(state, 0.5) ? 5 : 60);
    double complex z =
        (fabs(nu) + random_uniform(state, 1, 40)) * any_sign(state) * oscillating_axis(p->kind);
    for (int step = 0; step < 6; step++) {
        double complex f, derivative;
        cyl_eval(p->kind, p->flags & CYL_SPHERICAL, nu, z, &f);
        cyl_eval(p->kind, (p->flags & CYL_SPHERICAL) | CYL_DERIVATIVE, nu, z, &derivative);
        if (cabs(f) < 0.9 * cabs(derivative))
            z -= f / derivative;
    }
    place(p, nu, z, state);
}

void draw_point(point *p, family target, uint64_t *state)
{
    const double scale = p->quad ? 3 : 1; /* its borders lie further out */
    double nu = 0;
    double complex z = 0;
    point neighbour;
    switch (target) {
    case FAMILY_WIDE:
        nu = any_sign(state) * random_logarithmic(state, 1e-3, 1e4);
        z = any_sign(state) * random_logarithmic(state, 1e-3, 1e4);
        z += I * any_sign(state) * random_logarithmic(state, 1e-3, 1e4);
        break;
    case FAMILY_EVERYDAY:
        nu = usual_order(state, 30 * scale);
        z = random_uniform(state, 0.01, 60 * scale);
        z *= any_direction(state);
        break;
    case FAMILY_SMALL:
        nu = usual_order(state, chance(state, 0.6) ? 2 : 22 * scale);
        z = random_logarithmic(state, 0.03, 8 * scale);
        z *= any_direction(state);
        break;
    case FAMILY_AXES:
        nu = usual_order(state, chance(state, 0.5) ? 3 : 40 * scale);
        z = beside_an_axis(random_logarithmic(state, 0.01, 100 * scale), state);
        break;
    case FAMILY_NEAR_INTEGER:
        nu = rint(random_uniform(state, -50, 50)) / 2;
        nu += any_sign(state) * random_logarithmic(state, 1e-16, 0.1);
        z = random_logarithmic(state, 0.01, 100);
        z *= chance(state, 0.7) ? any_direction(state) : beside_an_axis(1, state);
        break;
    case FAMILY_TURNING:
        nu = random_logarithmic(state, 5, chance(state, 0.6) ? 60 * scale : 1e12);
        z = near_turning_point(p->kind, nu, state);
        nu *= any_sign(state);
        break;
    case FAMILY_LARGE_ORDER:
        nu = random_logarithmic(state, 15, 1e12);
        z = in_range_at(p->kind, nu, state);
        nu *= any_sign(state);
        break;
    case FAMILY_EXTREME: draw_extreme(p, state); return;
    case FAMILY_SMALL_PARTS: draw_small_part(p, state); return;
    case FAMILY_ZEROS: draw_zero(p, state); return;
    default: draw_border(p, &neighbour, state); return;
    }
    place(p, nu, z, state);
}

static point midway(const point *a, const point *b)
{
    point middle = *a;
    middle.nu = (a->nu + b->nu) / 2;
    middle.x = (a->x + b->x) / 2;
    middle.y = (a->y + b->y) / 2;
    round_point(&middle);
    return middle;
}

static void move_point(point *p, double reach, uint64_t *state)
{
    if (fmod(2 * (double)p->nu, 1) != 0)
        p->nu *= 1 + reach * random_uniform(state, -1, 1);
    if (p->nu_im != 0)
        p->nu_im *= 1 + reach * random_uniform(state, -1, 1);
    p->x *= 1 + reach * random_uniform(state, -1, 1);
    p->y *= 1 + reach * random_uniform(state, -1, 1);
    round_point(p);
}

void draw_border(point *p, point *neighbour, uint64_t *state)
{
    do {
        draw_point(p, (family)(random_bits(state) % FAMILY_LARGE_ORDER), state);
        *neighbour = *p;
        move_point(neighbour, 0.3, state);
    } while (route_of(p) == route_of(neighbour) || fabs((double)neighbour->nu) > 1e12);
    const int route = route_of(p);
    for (int step = 0; step < 50; step++) {
        const point middle = midway(p, neighbour);
        *(route_of(&middle) == route ? p : neighbour) = middle;
    }
}

void make_sequence(point *p, uint64_t *state)
{
    p->length = 1 + random_bits(state) % (chance(state, 0.7) ? 40 : LONGEST_SEQUENCE);
    p->member = chance(state, 0.3) ? 0 : random_bits(state) % p->length;
    if (chance(state, 0.25)) /* a low order has seeds of its own */
        p->nu = chance(state, 0.5) ? 0 : fmod(fabs((double)p->nu), 5.5);
    else if (chance(state, 0.7))
        p->nu -= p->member;
    round_point(p);
}

void nudge_point(point *p, uint64_t *state)
{
    const point start = *p;
    move_point(p, random_logarithmic(state, 1e-14, 0.05), state);
    if (cabs((cyl_complex)order_of(p)) > 1e12 || p->x - p->x != 0 || p->y - p->y != 0)
        *p = start;
}
