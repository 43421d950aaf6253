#include "round/aim.h"

#include <math.h>

enum { PART_ZEROS = FAMILIES + CORNER_FAMILIES, AXIS_ZEROS, DOUBLE_ZEROS, EXCEPTIONS };

const char *aim_name(int aim)
{
    static const char *const own[] = {"part-zeros", "axis-zeros", "double-zeros", "exceptions"};
    if (aim < FAMILIES)
        return family_names[aim];
    return aim < PART_ZEROS ? corner_family_names[aim - FAMILIES] : own[aim - PART_ZEROS];
}

static point moved(const point *p, const point *way, double t)
{
    point q = *p;
    q.nu += t * way->nu, q.x += t * way->x, q.y += t * way->y;
    return q;
}

static bool part_is_negative(const point *p, bool imaginary)
{
    cyl_complex f;
    cyl_eval(p->kind, p->flags, (double)p->nu, (cyl_complex)argument_of(p), &f);
    return (imaginary ? cimag(f) : creal(f)) < 0;
}

/* Moves p along a line to where a part changes its sign, if it does within a few steps: a zero, a
   pole, or the branch cut of a logarithm. Then it backs away by any distance down to a rounding. */
static void seek_sign_change(point *p, point way, bool imaginary, uint64_t *state)
{
    const bool start = part_is_negative(p, imaginary);
    double low = 0, high = 0;
    point q;
    do {
        low = high++;
        q = moved(p, &way, high);
    } while (high < 8 && part_is_negative(&q, imaginary) == start);
    for (int step = 0; step < 50; step++) {
        q = moved(p, &way, (low + high) / 2);
        const double middle = (low + high) / 2;
        *(part_is_negative(&q, imaginary) == start ? &low : &high) = middle;
    }
    *p = moved(p, &way, low + any_sign(state) * exp2(-random_logarithmic(state, 2, 56)));
}

static void turn_if_modified(point *p)
{
    if (p->kind == CYL_I || p->kind == CYL_K) {
        const cyl_quad x = p->x;
        p->x = p->y, p->y = x;
    }
}

static double small_or_zero(uint64_t *state)
{
    return chance(state, 0.4) ? 0 : any_sign(state) * exp2(-random_logarithmic(state, 2, 100));
}

static void draw_part_zero(point *p, uint64_t *state)
{
    draw_point(p, (family)(random_bits(state) % FAMILY_LARGE_ORDER), state);
    const bool in_order = p->kind < CYL_AI && chance(state, 0.2);
    const bool in_x = (fabs((double)p->x) > fabs((double)p->y)) != chance(state, 0.2);
    const double step = any_sign(state) * fmin(0.8, 0.1 * fabs((double)(in_x ? p->x : p->y)));
    const point way = {.nu = in_order ? 0.3 : 0,
                       .x = !in_order && in_x ? step : 0,
                       .y = in_order || in_x ? 0 : step};
    seek_sign_change(p, way, chance(state, 0.5), state);
}

/* On or beside the axis of oscillation, out to large orders and far zeros. */
static void draw_axis_zero(point *p, uint64_t *state)
{
    const double size = random_logarithmic(state, 0.1, chance(state, 0.8) ? 30 : 1e5);
    const double nu = p->kind >= CYL_AI ? 0 : chance(state, 0.4) ? floor(size) : size;
    const double sign = p->kind >= CYL_AI || chance(state, 0.25) ? -1 : 1;
    p->nu = chance(state, 0.25) ? -nu : nu;
    p->x = sign * (nu + random_logarithmic(state, 0.3, chance(state, 0.8) ? 50 : 1e7));
    p->y = small_or_zero(state);
    point way = {.x = sign * 0.5 * cbrt(1 + nu)};
    turn_if_modified(p), turn_if_modified(&way);
    seek_sign_change(p, way, p->y != 0 && chance(state, 0.4), state);
}

/* At the turning point, f'' vanishes with f'. Both do so at some negative orders. */
static void draw_double_zero(point *p, uint64_t *state)
{
    const double nu = random_logarithmic(state, 0.5, 200);
    p->nu = p->kind >= CYL_AI ? 0 : -nu, p->x = nu, p->y = small_or_zero(state);
    point way = {.nu = p->kind >= CYL_AI ? 0 : -0.2, .x = 0.2};
    turn_if_modified(p), turn_if_modified(&way);
    const unsigned flags = p->flags;
    p->flags = CYL_DERIVATIVE;
    seek_sign_change(p, way, false, state);
    p->flags = flags;
    if (flags & CYL_SPHERICAL)
        p->nu -= 0.5;
    if ((flags & CYL_RATIO) && chance(state, 0.5))
        p->nu -= 1;
}

/* In and around the places where docs/accuracy.md promises less for a small part. */
static void draw_exception(point *p, uint64_t *state)
{
    static const double centres[] = {-0.5, -0.5, 0, -1, 1 / 3.0, -1 / 3.0, 2 / 3.0, 7 / 3.0};
    draw_point(p, chance(state, 0.5) ? FAMILY_AXES : FAMILY_SMALL_PARTS, state);
    if (p->kind < CYL_AI)
        p->nu = centres[random_bits(state) % (sizeof centres / sizeof *centres)] -
                (p->flags & CYL_SPHERICAL ? 0.5 : 0) +
                any_sign(state) * exp2(-random_logarithmic(state, 1, 54));
}

void draw_aimed(point *p, int aim, uint64_t *state)
{
    switch (aim) {
    case PART_ZEROS: draw_part_zero(p, state); break;
    case AXIS_ZEROS: draw_axis_zero(p, state); break;
    case DOUBLE_ZEROS: draw_double_zero(p, state); break;
    case EXCEPTIONS: draw_exception(p, state); break;
    default:
        if (aim < FAMILIES)
            draw_point(p, (family)aim, state);
        else
            draw_corner(p, aim - FAMILIES, false, state);
    }
}
