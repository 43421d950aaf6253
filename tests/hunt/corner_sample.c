/* Orders at which a term of a formula vanishes, and arguments of every size. */
#include <math.h>

#include "hunt/reference.h"
#include "hunt/sample.h"

enum { NEGATIVE_ORDER, TINY_ORDER, ANY_SIZE };
const char *const corner_family_names[CORNER_FAMILIES] = {"negative-order", "tiny-order",
                                                          "any-size"};

/* +-2^e, where e need not be whole. */
static cyl_quad signed_power(const point *p, double e, uint64_t *state)
{
    cyl_quad a = filled(p, exp2(e - floor(e)), state);
    a *= any_sign(state);
    long left = lrint(floor(e));
    for (; left > 500; left -= 500)
        a *= 0x1p500;
    for (; left < -500; left += 500)
        a *= 0x1p-500;
    return a * ldexp(1, (int)left);
}

/* An exponent out to the end of the range: the least subnormal number, or the greatest number. Quad
   goes past the range of double with the chance `beyond`, since a reference is slow there. */
static double any_exponent(const point *p, bool small, double beyond, uint64_t *state)
{
    const format f = format_of(&(point){.quad = p->quad && chance(state, beyond)});
    const double end = small ? f.digits - 1 - f.least_exponent : f.greatest_exponent - 1;
    const double form = random_uniform(state, 0, 1);
    const double e = form < 0.6    ? random_logarithmic(state, 2, end)
                     : form < 0.92 ? random_uniform(state, 0, end)
                                   : end - random_uniform(state, 0, f.digits + 8);
    return small ? -e : e;
}

/* On an axis, beside one, or in any direction. */
static void draw_argument(point *p, uint64_t *state)
{
    const double e = chance(state, 0.3) ? random_uniform(state, -3, 6)
                                        : any_exponent(p, chance(state, 0.65), 0.15, state);
    const double form = random_uniform(state, 0, 1);
    const cyl_quad along = signed_power(p, e, state);
    cyl_quad off = along * random_uniform(state, -1, 1);
    if (form < 0.35)
        off *= 0;
    else if (form < 0.6)
        off *= signed_power(p, any_exponent(p, true, 0.05, state), state);
    const bool is_steep = chance(state, 0.4);
    p->x = is_steep ? off : along;
    p->y = is_steep ? along : off;
}

/* A number moved by any amount, down to its last bit. */
static cyl_quad beside(const point *p, double a, uint64_t *state)
{
    if (a == 0)
        return signed_power(p, any_exponent(p, true, 0.01, state), state);
    const double last = ilogb(a) + 1 - format_of(p).digits;
    const double e =
        chance(state, 0.25) ? last + random_uniform(state, -1, 2) : random_uniform(state, last, -2);
    return a + signed_power(p, e, state);
}

static cyl_quad draw_order(const point *p, int target, uint64_t *state)
{
    if (target == TINY_ORDER) { /* of the function, or of the cylinder function within it */
        const double zero = (p->flags & CYL_SPHERICAL) && chance(state, 0.4) ? -0.5 : 0;
        return chance(state, 0.1) ? zero : beside(p, zero, state);
    }
    if (target == NEGATIVE_ORDER) {
        const double most = chance(state, 0.7) ? 6 : chance(state, 0.95) ? 100 : 1e6;
        const double nu = -floor(random_logarithmic(state, 1, most + 1)) / 2;
        return chance(state, 0.35) ? nu : beside(p, nu, state);
    }
    const double size =
        chance(state, 0.5) ? random_uniform(state, 0, 2) : random_logarithmic(state, 1e-4, 100);
    return filled(p, any_sign(state) * size, state);
}

void draw_corner(point *p, int target, bool nonreal, uint64_t *state)
{
    p->nu = p->kind >= CYL_AI ? 0 : draw_order(p, target, state);
    if (nonreal)
        p->nu_im = target == ANY_SIZE ? draw_order(p, target, state) : beside(p, 0, state);
    draw_argument(p, state);
    round_point(p);
}
