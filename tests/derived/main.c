#include <stdlib.h>

#include "derived.h"

static long setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtol(text, NULL, 10) : 1;
}

int search_length(int usual) { return usual * (int)setting("POINTS"); }
uint64_t search_seed(int search) { return (uint64_t)(1000 * setting("SEED") + search); }
bool one_in(uint64_t *state, int n) { return random_bits(state) % (uint64_t)n == 0; }

double draw_order(uint64_t *state)
{
    const double sign = one_in(state, 3) ? -1 : 1;
    const double half = 0.5 * floor(random_uniform(state, 0, one_in(state, 4) ? 60 : 7));
    switch (random_bits(state) % 8) {
    case 0:
    case 1: return sign * half;
    case 2:
        return sign * half + (one_in(state, 2) ? -1 : 1) * random_logarithmic(state, 1e-16, 0.1);
    case 3: return sign * random_logarithmic(state, one_in(state, 8) ? 1e-300 : 1e-12, 1);
    case 4: return sign * random_logarithmic(state, 10, 400);
    default: return sign * random_uniform(state, 0, 25);
    }
}

double draw_argument(uint64_t *state, double nu)
{
    switch (random_bits(state) % 12) {
    case 0: return random_logarithmic(state, one_in(state, 4) ? 1e-320 : 1e-40, 1e-8);
    case 1: return random_logarithmic(state, 1e8, one_in(state, 4) ? 1e308 : 1e40);
    case 2:
    case 3: return random_logarithmic(state, 1e-8, 1);
    case 4:
    case 5: return random_logarithmic(state, 10, 1e8);
    case 6: return (fabs(nu) + 0.01) * random_uniform(state, 0.8, 1.2);
    case 7: return sqrt(fabs(nu) + 0.01) * random_uniform(state, 0.7, 1.4);
    default: return random_logarithmic(state, 0.1, 100);
    }
}

int main(void)
{
    Suite *suite = suite_create("derived");
    add_normalized(suite);
    add_jets(suite);
    add_kelvin(suite);
    add_by_parts(suite);
    const int status = run_suite(suite);
    flint_cleanup();
    return status;
}
