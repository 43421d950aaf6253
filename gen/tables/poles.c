/* poles double|double-double|quad: searches for the placing of the poles that gives the fit its
   least error, and prints it for fit_designs.c. The method is Nelder and Mead's simplex, from a
   rough guess. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "coefficients/coefficients.h"
#include "fit.h"

enum { VERTICES = PLACING_COUNT + 1, MAX_STEPS = 200 };

typedef struct {
    double placing[PLACING_COUNT], bits;
} vertex;

typedef struct {
    fit_design design;
    fit_equations equations;
    mpfr_t *weights;
} search;

/* The vertex a + t (b - a). Its bits are those of the placing as it will be printed. */
static vertex along(search *s, vertex a, vertex b, double t)
{
    for (int i = 0; i < PLACING_COUNT; i++) {
        a.placing[i] += t * (b.placing[i] - a.placing[i]);
        s->design.placing[i] = round(1000 * a.placing[i]) / 1000;
    }
    a.bits = fit_weights(s->weights, &s->design, s->equations);
    return a;
}

static int best_first(const void *a, const void *b)
{
    const double x = ((const vertex *)a)->bits, y = ((const vertex *)b)->bits;
    return (x < y) - (x > y);
}

/* Moves the worst vertex along its line through the centre of the others: to its mirror image,
   twice as far, or half way in. If none of these helps, all draw nearer to the best. */
static void step(search *s, vertex *simplex)
{
    vertex *worst = &simplex[VERTICES - 1], centre = {.bits = 0};
    for (const vertex *v = simplex; v < worst; v++)
        for (int i = 0; i < PLACING_COUNT; i++)
            centre.placing[i] += v->placing[i] / (VERTICES - 1);
    vertex next = along(s, centre, *worst, -1);
    if (next.bits > simplex[0].bits) {
        const vertex further = along(s, centre, *worst, -2);
        next = further.bits > next.bits ? further : next;
    } else if (next.bits <= worst[-1].bits) {
        next = along(s, centre, *worst, 0.5);
    }
    if (next.bits > worst->bits)
        *worst = next;
    else
        for (int k = 1; k < VERTICES; k++)
            simplex[k] = along(s, simplex[0], simplex[k], 0.5);
}

int main(int argc, char **argv)
{
    const char *name = argc == 2 ? argv[1] : "";
    const fit_design *design = strcmp(name, "double") == 0          ? &double_fit
                               : strcmp(name, "double-double") == 0 ? &double_double_fit
                               : strcmp(name, "quad") == 0          ? &quad_fit
                                                                    : NULL;
    if (!design) {
        (void)fprintf(stderr, "usage: poles double|double-double|quad\n");
        return 2;
    }
    search s = {.design = *design};
    const size_t count = (size_t)s.design.poles * (size_t)s.design.powers;
    s.weights = cylx_numbers_new(count, FIT_BITS);
    s.equations = fit_equations_new(&s.design);
    printf("%.2f bits with the present placing; %.2f are needed\n",
           fit_weights(s.weights, &s.design, s.equations), s.design.bits);

    /* The guess spaces the poles evenly in u, out to a quarter of the bits wanted. */
    const vertex guess = {
        .placing = {[SCALE] = sqrt(s.design.bits) / 2, [POWER] = 1, [OFFSET] = 0.5}};
    vertex simplex[VERTICES];
    for (int k = 0; k < VERTICES; k++) {
        vertex moved = guess;
        if (k < PLACING_COUNT)
            moved.placing[k] += 0.3;
        simplex[k] = along(&s, guess, moved, 1);
    }
    printf("%.2f bits with the guess\n", simplex[VERTICES - 1].bits);
    qsort(simplex, VERTICES, sizeof *simplex, best_first);
    for (int n = 0; n < MAX_STEPS && simplex[0].bits - simplex[VERTICES - 1].bits > 0.02; n++) {
        step(&s, simplex);
        qsort(simplex, VERTICES, sizeof *simplex, best_first);
    }
    const vertex best = along(&s, simplex[0], simplex[0], 0);
    const double *p = s.design.placing;
    printf("%.2f bits with\n    .placing = {%.3f, %.3f, %.3f, %.3f},\n", best.bits, p[SCALE],
           p[POWER], p[BEND], p[OFFSET]);
    fit_equations_free(s.equations, &s.design);
    cylx_numbers_free(s.weights, count);
    return best.bits >= s.design.bits ? EXIT_SUCCESS : EXIT_FAILURE;
}
