/* Each function w here solves w'' = p w' + q w, and w' / w is a ratio that the library gives. So
   all derivatives in z of log w are known, and each form adds a term to them. The terms cancel, so
   they are summed in quad, with an estimate of the error. */
#include "chain_rule.h"

#include <math.h>

#if CYL_HAVE_QUAD
#define IN_QUAD
#include "precision.h"

static const double TOLERANCE = 0x1p-42, ROUNDING = 0x1p-111;

typedef struct {
    cplx value;
    real error;
} estimate;

/* How hard to try: the library's flag and its error, and the step of differences in the order. */
typedef struct {
    unsigned flag;
    double error, step;
} effort;

/* The first two derivatives of a logarithm. */
typedef struct {
    cplx first, second;
} slopes;

static real magnitude(real x) { return x < 0 ? -x : x; }

static real size_of(cplx z) { return magnitude(__real__ z) + magnitude(__imag__ z); }

static cplx root_of(cplx z)
{
    cplx root = csqrt((cyl_complex)z);
    for (int i = 0; i < 2 && root != 0; i++)
        root = (root + z / root) / 2;
    return root;
}

static bool is_airy(const function *f) { return f->kind == CYL_AI || f->kind == CYL_BI; }

static cplx call(const function *f, unsigned flags, cplx nu, cplx z, const effort *how)
{
    cplx value;
    cyl_eval_complex_orderq(f->kind, flags | how->flag, nu, z, &value);
    return value;
}

static estimate rounded(cplx value, const effort *how)
{
    return (estimate){value, how->error * size_of(value)};
}

/* ---- In the argument. ---- */

/* w' / w for the cylinder, spherical or normalized function (DLMF 10.6.2, 10.29.2, 10.51.2), or for
   Ai or Bi. Normalizing takes nu / z away, or for K the same at the order -nu. */
static cplx logarithmic_derivative(const function *f, cplx nu, cplx z, const effort *how)
{
    if (is_airy(f))
        return call(f, CYL_SCALED | CYL_DERIVATIVE, 0, z, how) / call(f, CYL_SCALED, 0, z, how);
    const real sign = f->kind == CYL_I ? 1 : -1;
    if (f->flags & CYL_NORMALIZED)
        return sign * call(f, CYL_RATIO, f->kind == CYL_K ? -nu : nu, z, how);
    return nu / z + sign * call(f, CYL_RATIO | (f->flags & CYL_SPHERICAL), nu, z, how);
}

/* w'' = p w' + q w, with the derivatives of p and q (DLMF 9.2.1, 10.2.1, 10.25.1, 10.47.1). */
typedef struct {
    cplx p, q, p_z, q_z;
} equation;

static equation equation_of(const function *f, cplx nu, cplx z)
{
    if (is_airy(f))
        return (equation){.q = z, .q_z = 1};
    const cplx over_z = 1 / z;
    cplx p = -over_z, barrier = nu * nu * over_z * over_z;
    if (f->flags & CYL_SPHERICAL) {
        p *= 2;
        barrier = nu * (nu + 1) * over_z * over_z;
    } else if (f->flags & CYL_NORMALIZED) {
        p *= f->kind == CYL_K ? 1 - 2 * nu : 1 + 2 * nu;
        barrier = 0;
    }
    const real sign = f->kind == CYL_I || f->kind == CYL_K ? 1 : -1;
    return (equation){p, barrier + sign, -p * over_z, -2 * barrier * over_z};
}

/* Those of w, or of w' if f is a derivative, from u = w' / w. */
static slopes slopes_of(const function *f, const equation *e, cplx u)
{
    const cplx u_z = e->q + (e->p - u) * u;
    if (!(f->flags & CYL_DERIVATIVE))
        return (slopes){u, u_z};
    return (slopes){e->p + e->q / u, e->p_z + (e->q_z - e->q * u_z / u) / u};
}

/* Those of the scale factor, along 1 or i. On a ridge of |Re z| or |Im z| the sign of zero picks
   the side. */
static slopes slopes_of_scale(const function *f, cplx z, cplx along)
{
    if (is_airy(f)) {
        const cplx root = root_of(z), first = root * along, second = 1 / (2 * root);
        const real sign = __real__(z * root) > 0 || z == 0 ? -1 : 1;
        return f->kind == CYL_AI ? (slopes){first, second}
                                 : (slopes){sign * __real__ first, sign * __real__ second};
    }
    switch (f->kind) {
    case CYL_I: return (slopes){-copysign(1, (double)__real__ z) * __real__ along, 0};
    case CYL_K: return (slopes){along, 0};
    case CYL_H1: return (slopes){-I * along, 0};
    case CYL_H2: return (slopes){I * along, 0};
    default: return (slopes){-copysign(1, (double)__imag__ z) * __imag__ along, 0};
    }
}

/* The error is what the result moves by when w' / w moves by its own error. */
static estimate from_equation(const function *f, partial p, cplx nu, cplx z, const effort *how)
{
    const cplx along = p.y ? I : 1;
    const bool is_ratio = f->flags & CYL_RATIO, is_log = f->flags & CYL_LOG;
    const bool needs_equation = p.x == 2 || (f->flags & CYL_DERIVATIVE);
    slopes sums[2] = {{0}};
    if ((f->flags & CYL_SCALED) && !is_ratio)
        sums[0] = sums[1] = slopes_of_scale(f, z, along);
    for (int k = 0; k <= is_ratio; k++) {
        const real sign = is_ratio && k == 0 ? -1 : 1;
        const equation e = needs_equation ? equation_of(f, nu + k, z) : (equation){0};
        const cplx u = logarithmic_derivative(f, nu + k, z, how);
        for (int moved = 0; moved < 2; moved++) {
            const cplx first = moved ? u + u * (sign * how->error) : u;
            const slopes own = needs_equation ? slopes_of(f, &e, first) : (slopes){first, 0};
            sums[moved].first += sign * along * own.first;
            sums[moved].second += sign * own.second;
        }
    }

    cplx results[2];
    for (int moved = 0; moved < 2; moved++) {
        const slopes s = sums[moved];
        results[moved] = p.x < 2 ? s.first : is_log ? s.second : s.second + s.first * s.first;
    }
    const cplx factor = is_log ? 1 : call(f, f->flags, nu, z, how);
    real error = size_of(results[1] - results[0]) + how->error * size_of(results[0]);
    if (p.x == 2)
        error += ROUNDING * size_of(sums[0].second);
    return (estimate){factor * results[0], size_of(factor) * error};
}

static bool is_plain(const function *f)
{
    return !is_airy(f) && !(f->flags & ~(unsigned)CYL_DERIVATIVE);
}

/* A plain function's derivatives past the first are block.inc's sum over orders, also at z = 0, and
   also when differentiated once in the order. Here the sum has the error of its terms. */
static estimate from_orders(const function *f, partial p, cplx nu, cplx z, const effort *how)
{
    const int count = p.x + p.y + f->further_derivatives + !!(f->flags & CYL_DERIVATIVE);
    const unsigned flags = (count ? CYL_DERIVATIVE : 0) | (p.nu ? CYL_ORDER_DERIVATIVE : 0);
    const int m = count ? count - 1 : 0, turn = f->kind == CYL_I || f->kind == CYL_K ? 1 : -1;
    real weight = ldexp(f->kind == CYL_K && m % 2 ? -1 : 1, -m), size = 0;
    cplx sum = 0;
    for (int k = 0; k <= m; k++) {
        const cplx term = weight * call(f, flags, nu + (2 * k - m), z, how);
        sum += term;
        size += size_of(term);
        weight = turn * weight * (m - k) / (k + 1);
    }
    return (estimate){p.y ? I * sum : sum, how->error * size};
}

static estimate in_argument(const function *f, partial p, cplx nu, cplx z, const effort *how)
{
    if (is_airy(f) && !f->flags && p.x == 2)
        return rounded(z * call(f, 0, 0, z, how), how);
    if (p.x || p.y)
        return from_equation(f, p, nu, z, how);
    return rounded(call(f, f->flags, nu, z, how), how);
}

/* ---- In the order. ---- */

/* Central differences with the steps h and 2h have errors d and 4d, to leading order. Richardson's
   extrapolation removes that, and leaves a relative error of about the square of d's. The fourth
   difference shows a pole that lies much nearer than h. */
static estimate differentiate_at(const function *f, partial p, cplx nu, cplx z, const effort *how)
{
    if (is_plain(f) && p.nu <= 1)
        return from_orders(f, p, nu, z, how);
    if (!p.nu)
        return in_argument(f, p, nu, z, how);
    if (p.nu == 1 && !p.x && !p.y && !(f->flags & CYL_NORMALIZED))
        return rounded(call(f, f->flags | CYL_ORDER_DERIVATIVE, nu, z, how), how);
    p.nu--;
    const real h = how->step;
    cplx g[5];
    real noise = 0;
    for (int k = 0; k < 5; k++) {
        const estimate sample = differentiate_at(f, p, nu + (k - 2) * h, z, how);
        g[k] = sample.value;
        noise += sample.error;
    }
    const cplx near = (g[3] - g[1]) / (2 * h), far = (g[4] - g[0]) / (4 * h);
    const cplx d = (far - near) / 3, value = near - d;
    const cplx fourth = g[0] - 4 * g[1] + 6 * g[2] - 4 * g[3] + g[4];
    real error = (noise + size_of(fourth) / 16) / h;
    if (d != 0)
        error += 8 * size_of(d) * (size_of(d) / (size_of(value) + size_of(d)));
    return (estimate){value, error};
}

/* For a small z, J, Y and I have zeros right beside the negative whole or half-integer orders. A
   ratio or a logarithm has poles there, which barely show at a distance. */
static double longest_step(const function *f, cyl_complex nu)
{
    const double distance = fabs(remainder(creal(nu), 0.5));
    const bool has_poles = f->kind <= CYL_I && (f->flags & (CYL_RATIO | CYL_LOG)) && creal(nu) < 0;
    return has_poles && distance > 0 ? ldexp(1, ilogb(distance) - 14) : 1;
}

/* ---- Settling it. ---- */

/* A derivative may vanish, as that of K(1/2, z) / K(-1/2, z) does, and then has no digits of its
   own. Short of that, none is below the term of the function's expansion in z^2 or in z^-3. From
   a plain function, two derivatives in the order take at most a factor z. */
static real least_size(const function *f, partial p, cplx nu, cplx z, const effort *how)
{
    const real r = size_of(z), order = 1 + size_of(nu);
    if (is_plain(f) && p.nu >= 2) {
        p.nu -= 2;
        return size_of(differentiate_at(f, p, nu, z, how).value) / (4 * (1 + r));
    }
    real size =
        f->flags & CYL_LOG ? 1 : size_of(differentiate_at(f, (partial){0}, nu, z, how).value);
    size *= r > 1 ? 1 / (r * r * r) : r * r;
    for (int i = 0; i < p.x + p.y && r < 1; i++)
        size /= r;
    return size / (256 * order * order * order * order);
}

cyl_complex by_chain_rule(const function *f, partial p, cyl_complex nu, cyl_complex z)
{
    /* The long step is for a derivative far below the function, and the short ones for poles. */
    static const effort efforts[] = {{CYL_QUICK, 0x1p-94, 0x1p-16},
                                     {0, 0x1p-108, 0x1p-25},
                                     {0, 0x1p-108, 0x1p-14},
                                     {0, 0x1p-108, 0x1p-28},
                                     {0, 0x1p-108, 0x1p-44}};
    estimate best = {0, INFINITY};
    for (int i = 0; i < (p.nu ? 5 : 2); i++) {
        effort how = efforts[i];
        how.step = fmin(how.step, longest_step(f, nu));
        const estimate found = differentiate_at(f, p, nu, z, &how);
        if (found.error <= TOLERANCE * size_of(found.value))
            return (cyl_complex)found.value;
        if (found.error < best.error)
            best = found;
    }
    const bool vanishes = best.error < TOLERANCE * least_size(f, p, nu, z, efforts);
    return vanishes ? (cyl_complex)best.value : NAN * (1 + I);
}
#endif
