/* The amplitudes are those of measure.c, and docs/check.md. Here slopes and the wavenumber k are
   multiplied by z, so that no power of z leaves the range. tests/cli/screen.sh holds the two
   together. */
#include "cli/scoring/estimate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/evaluation/calls.h"
#include "cli/fail.h"

typedef long double _Complex rough_complex;

/* A quotient has six digits if its divisor's error is below this share of it. */
static const rough SIX_DIGITS = 0x1p-24;
/* A difference takes a step of 2^-STEP_BITS radians, and has six digits if the nearest pole is
   over 2^-POLE_BITS radians away. */
enum { STEP_BITS = 40, POLE_BITS = 16 };

/* The point, and the terms of z f'' + p f' + (sign z - c / z) f = 0 there. */
struct site {
    rough_complex z, mu, c;
    rough radius, rate; /* |z| and k |z| */
};

struct batch {
    struct function f;
    enum rung rung;
    bool on_axis;
    size_t n;
    const struct point *points;
    struct site sites[MOST_ESTIMATES];
    struct point call[MOST_ESTIMATES];
    rough_complex value[MOST_ESTIMATES], other[MOST_ESTIMATES], third[MOST_ESTIMATES];
    rough amplitude[MOST_ESTIMATES];
};

static rough_complex from_parts(rough re, rough im)
{
    return (union {
               rough part[2];
               rough_complex whole;
           }){{re, im}}
        .whole;
}

static rough modulus(rough_complex z)
{
    const rough re = fabsl(creall(z)), im = fabsl(cimagl(z));
    if (im == 0)
        return re;
    const rough square = re * re + im * im;
    return isnormal(square) ? sqrtl(square) : hypotl(re, im);
}

static rough_complex pair_at(const struct batch *b, const widest parts[2])
{
    return from_parts((rough)parts[0], b->on_axis ? 0 : (rough)parts[1]);
}

static rough promise_of(const struct batch *b)
{
    const rough eps = b->rung == BY_DOUBLE ? 0x1p-52 : b->rung == BY_QUICK ? 0x1p-100 : 0x1p-112;
    return promised_error(b->f) * eps;
}

static bool is_modified(cyl_kind kind) { return kind == CYL_I || kind == CYL_K; }

/* k |z| = max(|z^2 -+ mu^2|^(1/2), |z| (1 + |mu|)^(-1/3), 1), at the cylinder order mu. */
static struct site site_of(struct function f, rough_complex nu, rough_complex z)
{
    struct site s = {.z = z};
    s.radius = modulus(s.z);
    if (!has_order(f)) {
        s.rate = s.radius * greater(1, sqrtl(s.radius));
        return s;
    }
    s.mu = f.flags & CYL_SPHERICAL ? nu + 0.5L : nu;
    s.c = f.flags & CYL_SPHERICAL ? nu * (nu + 1) : nu * nu;
    const rough_complex turn = is_modified(f.kind) ? from_parts(-cimagl(s.mu), creall(s.mu)) : s.mu;
    const bool is_slow = s.radius < 1 && (cimagl(nu) != 0 || f.flags & CYL_ORDER_DERIVATIVE);
    s.rate = greater(sqrtl(modulus(s.z - turn)) * sqrtl(modulus(s.z + turn)),
                     is_slow ? 1 / (1 - logl(s.radius)) : 1);
    if (s.rate < s.radius)
        s.rate = greater(s.rate, s.radius / cbrt(1 + (double)modulus(s.mu)));
    return s;
}

/* Aims the batch at its points, with `step` added to each order. */
static void aim(struct batch *b, int step)
{
    memcpy(b->call, b->points, b->n * sizeof *b->call);
    for (size_t i = 0; i < b->n; i++) {
        b->sites[i] =
            site_of(b->f, pair_at(b, &b->points[i].at[NU]) + step, pair_at(b, &b->points[i].at[X]));
        if (step)
            b->call[i].at[NU] += step;
    }
}

/* A value with any status but CYL_OK is NaN. */
static void evaluate(struct batch *b, unsigned flags, rough_complex *out)
{
    const struct function f = {b->f.kind, b->rung == BY_QUICK ? flags | CYL_QUICK : flags};
    const struct format *format = format_of_type(b->rung == BY_DOUBLE ? DOUBLE_TYPE : QUAD_TYPE);
    if (b->on_axis)
        evaluate_real_points(f, format, b->call, b->n);
    else
        evaluate_points(f, format, b->call, b->n, false);
    for (size_t i = 0; i < b->n; i++)
        out[i] = b->call[i].status == CYL_OK ? pair_at(b, &b->call[i].at[RE]) : NAN;
}

/* -z w'' for a solution w with the slope w'. */
static rough_complex curvature(struct function f, const struct site *s, rough_complex w,
                               rough_complex slope)
{
    if (!has_order(f))
        return -s->z * (s->z * w);
    return (f.flags & CYL_SPHERICAL ? 2 : 1) * slope +
           ((is_modified(f.kind) ? -s->z : s->z) - s->c / s->z) * w;
}

/* The amplitudes of values whose form is neither a ratio nor a logarithm. */
static void oscillation(struct batch *b, unsigned flags, const rough_complex *values, rough *out)
{
    evaluate(b, flags ^ CYL_DERIVATIVE, b->other);
    for (size_t i = 0; i < b->n; i++) {
        const struct site *s = &b->sites[i];
        const rough_complex value = values[i], other = b->other[i];
        rough_complex slope = flags & CYL_SPHERICAL ? s->z * other + value / 2 : s->z * other;
        out[i] = modulus(value);
        if (flags & CYL_DERIVATIVE) {
            slope = curvature(b->f, s, other, value);
            out[i] = greater(out[i], modulus(s->c * other) / s->radius / s->rate / s->rate);
        }
        out[i] = greater(out[i], modulus(slope) / s->rate);
    }
}

/* Adds A / |f| to each amplitude, for one member f of a ratio, or the function under a logarithm
   or a normalizing factor. */
static void add_spread(struct batch *b)
{
    const unsigned form = (b->f.flags & (CYL_DERIVATIVE | CYL_SPHERICAL)) | CYL_SCALED;
    rough amplitudes[MOST_ESTIMATES];
    evaluate(b, form, b->third);
    oscillation(b, form, b->third, amplitudes);
    for (size_t i = 0; i < b->n; i++) {
        const rough spread = amplitudes[i] / modulus(b->third[i]);
        b->amplitude[i] += spread * promise_of(b) < SIX_DIGITS ? spread : NAN;
    }
}

static void composite(struct batch *b)
{
    for (size_t i = 0; i < b->n; i++)
        b->amplitude[i] = 0;
    add_spread(b);
    if (b->f.flags & CYL_RATIO) {
        aim(b, 1);
        add_spread(b);
    }
    for (size_t i = 0; i < b->n; i++) {
        const rough size = modulus(b->value[i]);
        b->amplitude[i] =
            b->f.flags & CYL_LOG ? greater(size, b->amplitude[i]) : size * b->amplitude[i];
    }
}

/* Sets `other` to z dg/dz, by a difference along the ray of z. It is NaN if the step is lost in the
   last bits of z, or if a pole may be near. */
static void slopes_by_difference(struct batch *b, const struct estimate *here)
{
    int bits[MOST_ESTIMATES] = {0};
    for (size_t i = 0; i < b->n; i++) {
        widest *at = b->call[i].at;
        frexpl(fminl(greater(b->sites[i].rate, 1), 0x1p100), &bits[i]);
        bits[i] += STEP_BITS;
        at[X] += WIDEST(ldexp)(at[X], -bits[i]);
        at[Y] += WIDEST(ldexp)(at[Y], -bits[i]);
    }
    evaluate(b, b->f.flags, b->other);
    for (size_t i = 0; i < b->n; i++) {
        const widest *at = b->call[i].at;
        const rough_complex slope =
            ldexpl(1, bits[i]) *
            from_parts((rough)(at[RE] - here[i].part[0]), (rough)(at[IM] - here[i].part[1]));
        const bool is_good =
            b->call[i].status == CYL_OK && bits[i] < 2 * STEP_BITS &&
            modulus(slope) < ldexpl(b->sites[i].rate, POLE_BITS) * modulus(b->value[i]);
        b->other[i] = is_good ? slope : NAN;
    }
}

/* max(|g|, |dg/dz| / k) for a derivative in the order. */
static void in_the_order(struct batch *b, const struct estimate *here)
{
    const unsigned flags = b->f.flags;
    if (flags & (CYL_RATIO | CYL_LOG)) {
        slopes_by_difference(b, here);
    } else if (flags & CYL_DERIVATIVE) { /* the equation's derivative in the order */
        evaluate(b, flags ^ CYL_DERIVATIVE, b->other);
        evaluate(b, flags ^ CYL_DERIVATIVE ^ CYL_ORDER_DERIVATIVE, b->third);
        for (size_t i = 0; i < b->n; i++)
            b->other[i] = curvature(b->f, &b->sites[i], b->other[i], b->value[i]) -
                          2 * b->sites[i].mu * b->third[i] / b->sites[i].z;
    } else {
        evaluate(b, flags | CYL_DERIVATIVE, b->other);
        for (size_t i = 0; i < b->n; i++)
            b->other[i] *= b->sites[i].z;
    }
    for (size_t i = 0; i < b->n; i++)
        b->amplitude[i] = greater(modulus(b->value[i]), modulus(b->other[i]) / b->sites[i].rate);
}

bool can_estimate(struct function f, enum rung rung)
{
    const unsigned known = CYLX_NONREAL_FLAGS | CYL_ORDER_DERIVATIVE | CYL_NORMALIZED | CYL_QUICK;
    return !(f.flags & ~known) &&
           (rung == BY_DOUBLE ? !(f.flags & CYL_ORDER_DERIVATIVE) : CYL_HAVE_QUAD);
}

void estimate_points(struct function f, enum rung rung, bool on_axis, const struct point *points,
                     size_t n, struct estimate *out)
{
    /* A subnormal number of the rung, or of `rough`, has an error as if it were normal. */
    const rough least_size = rung == BY_DOUBLE ? DBL_MIN : LDBL_MIN * 0x1p112L;
    struct batch *b = reallocate(NULL, 1, sizeof *b);
    b->f = (struct function){f.kind, cylx_without_quick(f.flags)};
    b->rung = rung;
    b->on_axis = on_axis;
    b->points = points;
    b->n = n;
    aim(b, 0);
    evaluate(b, b->f.flags, b->value);
    for (size_t i = 0; i < n; i++)
        out[i] = (struct estimate){.part = {b->call[i].at[RE], b->call[i].at[IM]},
                                   .status = b->call[i].status};
    if (f.flags & CYL_ORDER_DERIVATIVE)
        in_the_order(b, out);
    else if (f.flags & (CYL_RATIO | CYL_LOG | CYL_NORMALIZED))
        composite(b);
    else
        oscillation(b, b->f.flags, b->value, b->amplitude);
    for (size_t i = 0; i < n; i++) {
        out[i].amplitude = b->amplitude[i];
        out[i].error = promise_of(b) * greater(b->amplitude[i], least_size);
    }
    free(b);
}
