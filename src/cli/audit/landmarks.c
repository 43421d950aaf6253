#include "cli/audit/landmarks.h"

#include <math.h>

#include "cli/evaluation/calls.h"
#include "cli/random.h"

/* An edge is then known to 2^-33 of itself, and to the last bit in float. */
enum { BISECTIONS = 48 };

static const struct format *working_format(const struct domain *domain)
{
    return domain->format->bits > DBL_MANT_DIG && CYL_HAVE_QUAD ? format_of_type(QUAD_TYPE)
                                                                : &double_format;
}

/* The sizes of the finite arguments. */
static struct interval sizes_of(const struct domain *domain)
{
    const struct interval r = finite_range(domain);
    return (struct interval){r.low > 0    ? r.low
                             : r.high < 0 ? -r.high
                                          : 0,
                             r.high > -r.low ? r.high : -r.low};
}

/* About how many zeros lie below a size: the phase of Debye's expansion, over pi. */
static double zeros_below(struct function f, double nu, widest size)
{
    const double x = fmin((double)size, 1e15);
    if (!has_order(f))
        return 2 * x * sqrt(x) / (3 * M_PI);
    return x > fabs(nu) ? (sqrt(x * x - nu * nu) - fabs(nu) * acos(fabs(nu) / x)) / M_PI : 0;
}

widest find_zero(const struct domain *domain, widest nu, size_t serial, uint64_t *state)
{
    struct function f = domain->function;
    if ((f.kind == CYL_I || f.kind == CYL_K) && !domain->is_complex)
        return NAN;
    if (f.flags & CYL_RATIO && one_in(2, state))
        nu += 1;
    if (f.kind == CYL_I)
        f.kind = CYL_J;
    else if (f.kind == CYL_K || !has_real_form(f)) /* on their axis, the parts are J and Y */
        f.kind = one_in(2, state) ? CYL_J : CYL_Y;
    f.flags &= CYL_DERIVATIVE | CYL_SPHERICAL;

    const struct interval sizes = sizes_of(domain);
    const double most =
        fmin(fmin(ldexp(1, domain->format->bits), (double)(SIZE_MAX / 2)), CYLX_INDEX_LIMIT);
    const double first = fmax(floor(zeros_below(f, (double)nu, sizes.low)), 1);
    const double count = fmin(zeros_below(f, (double)nu, sizes.high) + 2, most) - first;
    if (count < 1)
        return NAN;
    /* Most methods are for small arguments, so the early zeros are drawn more often. */
    const double skipped =
        (double)serial < count ? (double)serial : pow(count, pow(next_share(state), 3)) - 1;
    widest zero = NAN;
    find_zeros(f, working_format(domain), nu, (size_t)(first + skipped), 1, &zero);
    return domain->format->round(zero < 0 ? -zero : zero);
}

static bool exceeds(const struct domain *domain, struct input_point direction, double log_size,
                    widest level)
{
    const widest size = exp2l(log_size);
    const struct function f = {domain->function.kind, domain->function.flags | CYL_QUICK};
    struct point p = {
        .at = {[NU] = direction.nu, [X] = size * direction.x, [Y] = size * direction.y}};
    evaluate_points(f, working_format(domain), &p, 1, false);
    return WIDEST(fabs)(p.at[RE]) >= level || WIDEST(fabs)(p.at[IM]) >= level;
}

widest find_edge(const struct domain *domain, struct input_point direction, uint64_t *state)
{
    const struct format *format = domain->format;
    const widest levels[] = {greatest_number(format), least_normal(format), least_number(format)};
    const widest level = levels[next_bits(state) % 3];
    /* A value may leave the range on either side of its turning point. */
    const widest turning = 1 + WIDEST(fabs)(direction.nu);
    const struct interval side = one_in(2, state) ? (struct interval){least_number(format), turning}
                                                  : (struct interval){turning, 0x1p16 * turning};
    const struct interval sizes = narrowed(side, sizes_of(domain));
    double low = (double)log2l((long double)sizes.low),
           high = (double)log2l((long double)sizes.high);
    const bool starts_above = exceeds(domain, direction, low, level);
    if (starts_above == exceeds(domain, direction, high, level))
        return NAN;
    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (low + high) / 2;
        *(exceeds(domain, direction, middle, level) == starts_above ? &low : &high) = middle;
    }
    return format->round(exp2l(low));
}
