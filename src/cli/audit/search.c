#include "cli/audit/search.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/audit/landmarks.h"
#include "cli/fail.h"
#include "cli/random.h"

/* A landmark is tried with this many points around it. Each objective is climbed from CLIMBERS
   points, for so many generations. */
enum { CLUSTER = 16, CLIMBERS = 2, GENERATIONS = 16 };

struct round {
    const struct search *search;
    const struct domain *domain;
    size_t number;
    uint64_t state;
    bool has_ended;
    size_t count; /* of the probes that wait to be measured */
    struct probe probes[MOST_PROBES];
    struct probe worst[OBJECTIVES][CLIMBERS]; /* from the worst down */
};

static void keep_if_worst(struct probe worst[CLIMBERS], const struct probe *probe, int objective)
{
    const double error = probe->error[objective];
    for (int i = 0; i < CLIMBERS && error != worst[i].error[objective]; i++) {
        if (error > worst[i].error[objective]) {
            memmove(&worst[i + 1], &worst[i], (CLIMBERS - 1 - (size_t)i) * sizeof *worst);
            worst[i] = *probe;
            return;
        }
    }
}

static void measure(struct round *r)
{
    r->has_ended = r->has_ended || !r->search->measure(r->probes, r->count, r->search->context);
    for (size_t i = 0; i < r->count && !r->has_ended; i++)
        for (int objective = 0; objective < OBJECTIVES; objective++)
            keep_if_worst(r->worst[objective], &r->probes[i], objective);
    r->count = 0;
}

static void try_point(struct round *r, struct input_point at, bool is_typical)
{
    if (!domain_holds(r->domain, at))
        return;
    r->probes[r->count++] = (struct probe){at, is_typical, {NAN, NAN}};
    if (r->count == MOST_PROBES)
        measure(r);
}

/* Up to a quarter of x away: every number of leading bits in common is as likely. */
static widest nudged(struct round *r, widest x)
{
    const struct format *format = r->domain->format;
    const double units = floor(exp2((format->bits - 2) * next_share(&r->state)));
    return step_from(format, x, next_sign(&r->state) * units);
}

/* ---- The survey. Each family tries about n points. ---- */

/* Point i of n has a stretch of its own, so the points cover their scale evenly. */
static double stratum(struct round *r, size_t i, size_t n)
{
    return ((double)i + next_share(&r->state)) / (double)n;
}

static struct interval everyday_range(const struct domain *domain)
{
    const double order = fmax(fabs((double)domain->orders.low), fabs((double)domain->orders.high));
    const widest reach = domain->format->round(fmin(128 + 2 * order, 1e30));
    return narrowed(finite_range(domain), (struct interval){-reach, reach});
}

struct input_point everyday_point(const struct domain *domain, double t, uint64_t *state)
{
    const widest x = along_line(domain->format, everyday_range(domain), t, state);
    return draw_angle(domain, draw_order(domain, state), x, state);
}

static void try_on_line(struct round *r, struct interval span, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        const widest x = along_line(r->domain->format, span, stratum(r, i, n), &r->state);
        const widest nu = draw_uniform_order(r->domain, &r->state);
        try_point(r, draw_angle(r->domain, nu, x, &r->state), true);
    }
}

static void try_on_logarithm(struct round *r, struct interval span, widest least, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        const widest x =
            along_logarithm(r->domain->format, span, least, stratum(r, i, n), &r->state);
        const widest nu = draw_order(r->domain, &r->state);
        try_point(r, draw_angle(r->domain, nu, x, &r->state), true);
    }
}

static void all_sizes(struct round *r, size_t n)
{
    try_on_logarithm(r, finite_range(r->domain), least_number(r->domain->format), n);
}

static void moderate_sizes(struct round *r, size_t n)
{
    const struct interval moderate = {-0x1p20, 0x1p20};
    try_on_logarithm(r, narrowed(finite_range(r->domain), moderate), 0x1p-12, n);
}

static void whole_line(struct round *r, size_t n)
{
    const struct interval range = r->domain->range;
    try_on_line(r, is_infinite(range.high - range.low) ? everyday_range(r->domain) : range, n);
}

static void everyday_line(struct round *r, size_t n)
{
    try_on_line(r, everyday_range(r->domain), n);
}

/* The function changes character within a few (1 + |nu|)^(1/3) of |z| = |nu|. */
static void turning_point(struct round *r, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        const widest nu = draw_order(r->domain, &r->state);
        const double width =
            cbrt(1 + fabs((double)nu)) * exp2(3 - 20 * pow(next_share(&r->state), 3));
        const widest size =
            r->domain->format->round(WIDEST(fabs)(nu) + next_sign(&r->state) * width);
        try_point(r, draw_on_axis(r->domain, nu, size, &r->state), false);
    }
}

/* Member i of the cluster around a landmark: first the landmark and its next neighbours. */
static widest in_cluster(struct round *r, widest landmark, int i)
{
    return i < 5 ? step_from(r->domain->format, landmark, i - 2) : nudged(r, landmark);
}

static void zeros(struct round *r, size_t n)
{
    const size_t count = (n + CLUSTER - 1) / CLUSTER, in_turn = (count + 3) / 4;
    const bool has_one_order = r->domain->orders.low == r->domain->orders.high;
    for (size_t k = 0; k < count; k++) {
        const widest nu = draw_order(r->domain, &r->state);
        const size_t serial = has_one_order && k < in_turn ? r->number * in_turn + k : SIZE_MAX;
        const widest zero = find_zero(r->domain, nu, serial, &r->state);
        if (is_nan(zero))
            everyday_line(r, CLUSTER);
        for (int i = 0; i < CLUSTER && !is_nan(zero); i++)
            try_point(r, draw_on_axis(r->domain, nu, in_cluster(r, zero, i), &r->state), false);
    }
}

static void edges_of_values(struct round *r, size_t n)
{
    const struct domain *d = r->domain;
    for (size_t k = 0; k < n; k += CLUSTER) {
        const bool is_negative = d->range.high <= 0 || (d->range.low < 0 && one_in(4, &r->state));
        const struct input_point ray =
            draw_angle(d, draw_order(d, &r->state), is_negative ? -1 : 1, &r->state);
        const widest edge = find_edge(d, ray, &r->state);
        for (int i = 0; i < CLUSTER && !is_nan(edge); i++) {
            const widest size = in_cluster(r, edge, i);
            try_point(r,
                      (struct input_point){ray.nu, d->format->round(size * ray.x),
                                           d->format->round(size * ray.y)},
                      false);
        }
    }
}

/* Programs change their method at powers of two, and at whole numbers. */
static void round_numbers(struct round *r, size_t n)
{
    const struct domain *d = r->domain;
    for (size_t i = 0; i < n; i++) {
        int exponent = 0;
        const double t = stratum(r, i / 2, (n + 1) / 2);
        const widest any =
            along_logarithm(d->format, finite_range(d), least_number(d->format), t, &r->state);
        const widest sign = WIDEST(frexp)(any, &exponent) < 0 ? -1 : 1;
        const widest x =
            i % 2 ? WIDEST(ldexp)(sign, exponent - 1)
                  : WIDEST(round)(along_line(d->format, everyday_range(d), t, &r->state));
        const widest beside = step_from(d->format, x, (double)(next_bits(&r->state) % 3) - 1);
        try_point(r, draw_angle(d, draw_order(d, &r->state), beside, &r->state), false);
    }
}

/* The ends of the format and of the domain, at the ends of the orders and at the simplest ones. */
static void special_points(struct round *r)
{
    const struct domain *d = r->domain;
    const widest normal = least_normal(d->format), least = least_number(d->format);
    const widest sizes[] = {0,
                            least,
                            normal - least,
                            normal,
                            1,
                            greatest_number(d->format),
                            INFINITY,
                            NAN,
                            WIDEST(fabs)(d->range.low),
                            WIDEST(fabs)(d->range.high)};
    const widest orders[] = {d->orders.low, d->orders.high, 0, 1, 2, -1, 0.5, -0.5};
    const size_t order_count = d->orders.low == d->orders.high ? 1 : d->has_whole_orders ? 6 : 8;
    for (size_t i = 0; i < order_count; i++) {
        for (size_t j = 0; j < 2 * sizeof sizes / sizeof *sizes; j++) {
            const widest nu = orders[i], x = j % 2 ? -sizes[j / 2] : sizes[j / 2];
            const struct input_point points[] = {{nu, x, 0}, {nu, x, -0.0}, {nu, 0, x}, {nu, x, x}};
            for (int k = 0; k < (d->is_complex ? 4 : 1); k++)
                try_point(r, points[k], false);
        }
    }
}

/* ---- The climb ---- */

static struct input_point step_aside(struct round *r, struct input_point at)
{
    const struct domain *d = r->domain;
    const bool moves_order = d->orders.low < d->orders.high && one_in(2, &r->state);
    if (moves_order)
        at.nu = d->has_whole_orders ? at.nu + next_sign(&r->state) : nudged(r, at.nu);
    if (moves_order && one_in(2, &r->state))
        return at;
    const unsigned parts = d->is_complex ? 1 + next_bits(&r->state) % 3 : 1;
    at.x = parts & 1 ? nudged(r, at.x) : at.x;
    at.y = parts & 2 ? nudged(r, at.y) : at.y;
    return at;
}

/* Steps of every length are tried, so the same rule climbs a sharp peak and a noisy slope. */
static void climb(struct round *r, size_t n)
{
    const size_t steps = n / (GENERATIONS * OBJECTIVES * CLIMBERS) + 1;
    for (int generation = 0; generation < GENERATIONS; generation++) {
        for (int objective = 0; objective < OBJECTIVES; objective++) {
            for (int k = 0; k < CLIMBERS; k++) {
                const struct probe *from = &r->worst[objective][k];
                for (size_t i = 0; i < steps && from->error[objective] > 0; i++)
                    try_point(r, step_aside(r, from->at), false);
            }
        }
        measure(r);
    }
}

void search_round(const struct search *search, size_t round, size_t points)
{
    static const struct {
        void (*try_points)(struct round *r, size_t n);
        size_t share; /* in 64ths */
    } families[] = {{everyday_line, 8}, {whole_line, 9},      {moderate_sizes, 8},
                    {all_sizes, 8},     {turning_point, 3},   {round_numbers, 2},
                    {zeros, 10},        {edges_of_values, 1}, {climb, 15}};
    struct round *r = allocate(1, sizeof *r);
    r->search = search;
    r->domain = search->domain;
    r->number = round;
    r->state = random_stream(search->seed, round);
    if (round == 0)
        special_points(r);
    for (size_t i = 0; i < sizeof families / sizeof *families && !r->has_ended; i++) {
        measure(r);
        families[i].try_points(r, (points * families[i].share + 63) / 64);
    }
    free(r);
}
