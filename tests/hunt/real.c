/* Points for the real calls. */
#include <math.h>

#include "hunt/sample.h"
#include "support/random.h"

/* On the panels, at an edge of one, at a border of the short paths, or of any size. */
static double short_path_argument(uint64_t *state)
{
    static const double borders[] = {0x1p-100, 0x1p-14, 8, 32, 128, 700, 1024, 0x1p40};
    const double hair = 1 + 0x1p-52 * rint(random_uniform(state, -3, 3));
    switch (random_bits(state) % 8) {
    case 0: return hair * borders[random_bits(state) % (sizeof borders / sizeof *borders)];
    case 1: return hair * ceil(random_uniform(state, 0, 260)) / 2;
    case 2:
        return hair * ldexp(rint(random_uniform(state, 16, 32)), -(int)(random_bits(state) % 20));
    case 3: return random_logarithmic(state, 1e-33, 1e13);
    case 4: return random_logarithmic(state, 1e-5, 10);
    case 5: return random_uniform(state, 30, 710);
    default: return random_uniform(state, 0, 34);
    }
}

void make_real(point *p, uint64_t *state)
{
    const uint64_t bits = random_bits(state);
    const cyl_quad x = p->x < 0 ? -p->x : p->x, y = p->y < 0 ? -p->y : p->y;
    p->real = true;
    p->x = x > y ? x : y;
    p->y = 0;
    if (p->kind < CYL_AI && (bits & 1)) {
        const double most = bits & 8 ? 9.4 : 65, unit = bits & 16 ? 1 : 0.5;
        const double nu = random_uniform(state, bits & 2 ? -0.4 : -most, bits & 2 ? 1.4 : most);
        p->nu = unit * rint(nu / unit);
        p->x = fabs(nu) > 9 && (bits & 32) ? fabs(nu) * random_uniform(state, 0.2, 1.4)
                                           : short_path_argument(state);
        if (p->quick)
            p->x = filled(p, (double)p->x, state);
    }
    const bool has_parity = p->kind == CYL_J || p->kind == CYL_I || (p->flags & CYL_SPHERICAL);
    const bool is_real_on_left = p->kind >= CYL_AI ? p->kind == CYL_BI || !(p->flags & CYL_SCALED)
                                                   : has_parity && p->nu == rint((double)p->nu);
    if (is_real_on_left && (bits & 4))
        p->x = -p->x;
}

/* Mostly the forms that have paths of their own. A logarithm is seldom real. */
void choose_real_function(point *p, uint64_t *state)
{
    static const unsigned usual[] = {0, 0, CYL_SCALED, CYL_SPHERICAL};
    const uint64_t bits = random_bits(state);
    const unsigned any = (unsigned)(bits >> 32);
    p->kind = (cyl_kind)(bits % 4);
    p->flags = (bits >> 8) % 8 ? usual[any % 4]
                               : any & (CYL_SCALED | CYL_DERIVATIVE | CYL_SPHERICAL | CYL_RATIO);
    if ((bits >> 16) % 16 == 0) {
        p->kind = bits % 2 ? CYL_AI : CYL_BI;
        p->flags = any & (CYL_SCALED | CYL_DERIVATIVE);
    }
}
