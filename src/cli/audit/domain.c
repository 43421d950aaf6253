#include "cli/audit/domain.h"

#include <math.h>
#include <string.h>

#include "cli/random.h"

static widest size_of(widest x) { return x < 0 ? -x : x; }
static widest greater(widest a, widest b) { return a > b ? a : b; }
static widest lesser(widest a, widest b) { return a < b ? a : b; }
static widest clamp(widest x, struct interval span)
{
    return lesser(greater(x, span.low), span.high);
}
static bool is_within(widest x, struct interval span) { return x >= span.low && x <= span.high; }

bool domain_holds(const struct domain *domain, struct input_point point)
{
    const struct interval range = domain->range;
    if (!is_within(point.nu, domain->orders))
        return false;
    if (is_nan(point.x) || is_nan(point.y))
        return is_infinite(range.high) &&
               (domain->is_complex ? range.low == 0 : is_infinite(range.low));
    if (!domain->is_complex)
        return is_within(point.x, range);
    return is_within(point.y == 0   ? size_of(point.x)
                     : point.x == 0 ? size_of(point.y)
                                    : (widest)hypotl((long double)point.x, (long double)point.y),
                     range);
}

widest least_normal(const struct format *format)
{
    return WIDEST(ldexp)(1, (int)format->min_exponent - 1);
}

widest least_number(const struct format *format)
{
    return WIDEST(ldexp)(1, (int)format->min_exponent - format->bits);
}

widest greatest_number(const struct format *format)
{
    return WIDEST(ldexp)(1 - WIDEST(ldexp)(1, -format->bits), (int)format->max_exponent);
}

widest step_from(const struct format *format, widest x, double units)
{
    int exponent = 0;
    WIDEST(frexp)(x, &exponent);
    if (x == 0 || exponent < format->min_exponent)
        exponent = (int)format->min_exponent;
    return units == 0 ? x : format->round(x + WIDEST(ldexp)(units, exponent - format->bits));
}

struct interval narrowed(struct interval a, struct interval b)
{
    const struct interval both = {greater(a.low, b.low), lesser(a.high, b.high)};
    return both.low < both.high ? both : a;
}

struct interval finite_range(const struct domain *domain)
{
    const widest top = greatest_number(domain->format);
    const struct interval finite = {-top, top};
    return (struct interval){clamp(domain->range.low, finite), clamp(domain->range.high, finite)};
}

/* A number from -2^-53 to 2^-53, for the bits that a double lacks. */
static widest low_bits(uint64_t *state) { return (widest)(int64_t)next_bits(state) * 0x1p-116; }

widest along_line(const struct format *format, struct interval span, double t, uint64_t *state)
{
    const widest share = t + low_bits(state);
    return clamp(format->round((1 - share) * span.low + share * span.high), span);
}

static double log_size(widest x)
{
    int exponent = 0;
    const double fraction = (double)WIDEST(frexp)(size_of(x), &exponent);
    return exponent + log2(fraction);
}

widest along_logarithm(const struct format *format, struct interval span, widest least, double t,
                       uint64_t *state)
{
    /* The negative side runs down from 2^start to 2^bottom, and the positive one up from there. */
    const double bottom = log_size(greater(least, greater(span.low, -span.high)));
    const double below = span.low < 0 ? fmax(log_size(span.low) - bottom, 0) : 0;
    const double above = span.high > 0 ? fmax(log_size(span.high) - bottom, 0) : 0;
    if (below + above == 0)
        return along_line(format, span, t, state);
    const double offset = t * (below + above) - below, exponent = bottom + fabs(offset);
    /* An exponent of up to 2^14 has 39 bits after the point. */
    const widest fraction = exp2(exponent - floor(exponent)) * (1 + 0x1p14 * low_bits(state));
    const widest size = WIDEST(ldexp)(fraction, (int)floor(exponent));
    return clamp(format->round(offset < 0 ? -size : size), span);
}

widest draw_uniform_order(const struct domain *domain, uint64_t *state)
{
    const struct interval orders = domain->orders;
    if (orders.low == orders.high)
        return orders.low;
    if (domain->has_whole_orders)
        return orders.low + floor(next_share(state) * (double)(orders.high - orders.low + 1));
    return along_line(domain->format, orders, next_share(state), state);
}

widest draw_order(const struct domain *domain, uint64_t *state)
{
    const struct format *format = domain->format;
    const widest nu = draw_uniform_order(domain, state);
    if (domain->orders.low == domain->orders.high || !one_in(3, state))
        return nu;
    const bool is_whole = domain->has_whole_orders;
    const widest base = one_in(2, state)
                            ? nu
                            : along_logarithm(format, domain->orders, is_whole ? 0.5 : 0x1p-10,
                                              next_share(state), state);
    const widest multiple = is_whole ? round((double)base) : round(2 * (double)base) / 2;
    if (is_whole || one_in(3, state))
        return clamp(format->round(multiple), domain->orders);
    if (one_in(2, state))
        return base;
    const double offset = next_sign(state) * exp2(-format->bits * next_share(state)) / 2;
    return clamp(format->round(multiple + offset), domain->orders);
}

/* On or beside the half axis that lies so many quarter turns from the positive one. */
static struct input_point near_axis(const struct domain *domain, widest nu, widest size,
                                    unsigned turns, uint64_t *state)
{
    const double slope = one_in(2, state) ? 0 : exp2(-4 - domain->format->bits * next_share(state));
    const widest along = turns & 2 ? -size : size;
    const widest across = next_sign(state) * (slope == 0 ? 0 : domain->format->round(slope * size));
    return turns & 1 ? (struct input_point){nu, across, along}
                     : (struct input_point){nu, along, across};
}

struct input_point draw_angle(const struct domain *domain, widest nu, widest size, uint64_t *state)
{
    if (!domain->is_complex)
        return (struct input_point){nu, size, 0};
    if (one_in(4, state))
        return near_axis(domain, nu, size, next_bits(state) % 4, state);
    const double angle = 2 * M_PI * next_share(state);
    return (struct input_point){nu, domain->format->round(size * cos(angle)),
                                domain->format->round(size * sin(angle))};
}

struct input_point draw_on_axis(const struct domain *domain, widest nu, widest size,
                                uint64_t *state)
{
    const cyl_kind kind = domain->function.kind;
    const bool is_negative =
        cylx_is_airy(kind) || !is_within(size, domain->range) ||
        ((domain->is_complex || is_within(-size, domain->range)) && one_in(4, state));
    if (!domain->is_complex)
        return (struct input_point){nu, is_negative ? -size : size, 0};
    return near_axis(domain, nu, size, (kind == CYL_I || kind == CYL_K) + 2U * is_negative, state);
}

/* The floats in rising order have consecutive ranks, with -0 before 0. */
static uint32_t rank_of(float x)
{
    uint32_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits >> 31 ? ~bits : bits | UINT32_C(1) << 31;
}

static float float_at(uint32_t rank)
{
    const uint32_t bits = rank >> 31 ? rank ^ UINT32_C(1) << 31 : ~rank;
    float x = 0;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* The rank after that of infinity is a NaN's. */
size_t count_floats(const struct domain *domain)
{
    const bool has_nan = domain_holds(domain, (struct input_point){domain->orders.low, NAN, 0});
    return (size_t)(rank_of((float)domain->range.high) - rank_of((float)domain->range.low)) + 1 +
           has_nan;
}

void list_floats(const struct domain *domain, size_t first, size_t n, float *out)
{
    const uint32_t start = rank_of((float)domain->range.low) + (uint32_t)first;
    for (uint32_t i = 0; i < n; i++)
        out[i] = float_at(start + i);
}
