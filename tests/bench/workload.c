#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench.h"
#include "support/random.h"

const char *kind_name(cyl_kind kind)
{
    static const char *const names[] = {"J", "Y", "I", "K", "H1", "H2", [CYL_AI] = "Ai", "Bi"};
    return names[kind];
}

static double random_sign(uint64_t *seed) { return random_bits(seed) % 2 ? 1 : -1; }

static double either_sign(uint64_t *seed, double low, double high)
{
    const double sign = random_sign(seed);
    return sign * random_logarithmic(seed, low, high);
}

cyl_complex random_direction(uint64_t *seed) { return cexp(I * random_uniform(seed, -M_PI, M_PI)); }

cyl_complex oscillating_axis(cyl_kind kind) { return kind == CYL_I || kind == CYL_K ? I : 1; }

/* Equally often an integer, a half-integer or neither. A quarter are negative. */
static double common_order(uint64_t *seed, double most)
{
    const double nu = random_uniform(seed, 0, most);
    const double forms[] = {floor(nu), floor(nu) + 0.5, nu};
    const double chosen = forms[random_bits(seed) % COUNT(forms)];
    return random_bits(seed) % 4 ? chosen : -chosen;
}

/* The paper's layout: |nu|, |x| and |y| from 1e-3 to 1e3 on logarithmic scales. */
static point draw_wide(uint64_t *seed, cyl_kind kind)
{
    (void)kind;
    const double nu = either_sign(seed, 1e-3, 1e3);
    const double x = either_sign(seed, 1e-3, 1e3);
    return (point){nu, x + I * either_sign(seed, 1e-3, 1e3)};
}

/* |nu| up to 3, 12 or 50, and |z| up to 50. */
static point draw_everyday(uint64_t *seed, cyl_kind kind)
{
    (void)kind;
    static const double most[] = {3, 12, 50};
    const double nu = common_order(seed, most[random_bits(seed) % COUNT(most)]);
    const double size = random_uniform(seed, 0.01, 50);
    return (point){nu, size * random_direction(seed)};
}

/* On the positive axis up to 300, or just off it. */
static point draw_near_real(uint64_t *seed, cyl_kind kind)
{
    (void)kind;
    const double x = random_logarithmic(seed, 0.1, 300);
    const double y = random_bits(seed) % 2 ? 0 : x * either_sign(seed, 1e-14, 1e-2);
    return (point){common_order(seed, random_bits(seed) % 2 ? 3 : 1.2 * x + 10), x + I * y};
}

/* Within 12 |nu|^(1/3) of a turning point, for |nu| from 10 to 5000. */
static point draw_turning(uint64_t *seed, cyl_kind kind)
{
    const double nu = either_sign(seed, 10, 5000);
    const cyl_complex way = random_bits(seed) % 2 ? random_direction(seed) : random_sign(seed);
    const cyl_complex z = nu + random_uniform(seed, 0, 12) * cbrt(nu) * way;
    return (point){nu, random_sign(seed) * z * oscillating_axis(kind)};
}

const workload workloads[WORKLOADS] = {{"everyday", draw_everyday},
                                       {"wide", draw_wide},
                                       {"near-real", draw_near_real},
                                       {"turning", draw_turning}};
const workload *const everyday = &workloads[0];

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory) {
        perror("bench");
        exit(EXIT_FAILURE);
    }
    return memory;
}

batch batch_new(cyl_kind kind, size_t n)
{
    return (batch){.kind = kind,
                   .n = n,
                   .nu = allocate(n, sizeof(double)),
                   .z = allocate(n, sizeof(cyl_complex)),
                   .out = allocate(n, sizeof(cyl_complex))};
}

batch batch_draw(const workload *source, cyl_kind kind, size_t n)
{
    const batch points = batch_new(kind, n);
    uint64_t seed = kind;
    for (size_t i = 0; i < n; i++) {
        const point p = source->draw(&seed, kind);
        points.nu[i] = p.nu;
        points.z[i] = points.out[i] = p.z;
    }
    return points;
}

void batch_free(batch *points)
{
    free(points->nu);
    free(points->z);
    free(points->out);
}
