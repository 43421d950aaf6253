#include "hunt/report.h"

#include <stdio.h>
#include <stdlib.h>

enum { BINS = 1300, BINS_PER_EPS = 20 };

typedef struct {
    long drawn, by[JUDGES], bins[BINS];
    error worst;
} tally;

static tally families[ALL_FAMILIES + 1], total;
static finding *faults;
static size_t fault_count;

static void add(tally *t, const finding *f, bool is_drawn)
{
    if (f->by != NOT_JUDGED)
        t->worst =
            (error){fmax(t->worst.eps, f->error.eps), fmax(t->worst.part_eps, f->error.part_eps)};
    t->drawn += is_drawn;
    t->by[f->by] += is_drawn;
    if (f->by != NOT_JUDGED)
        t->bins[(int)fmin(f->error.eps * BINS_PER_EPS, BINS - 1)] += is_drawn;
}

void note(int target, const finding *f)
{
    add(&families[target], f, true);
    add(&total, f, target != CLIMBED);
    if (f->fault == NO_FAULT)
        return;
    finding *const more = realloc(faults, (fault_count + 1) * sizeof *faults);
    if (!more)
        abort();
    faults = more;
    faults[fault_count++] = *f;
}

static long measured(const tally *t) { return t->drawn - t->by[NOT_JUDGED]; }

/* The upper end of the bin that holds a quantile. */
static double quantile(const tally *t, double share)
{
    int bin = 0;
    for (long seen = t->bins[0]; (double)seen < share * (double)measured(t); seen += t->bins[bin])
        bin++;
    return bin == BINS - 1 ? INFINITY : (bin + 1.0) / BINS_PER_EPS;
}

static void print_row(const char *title, const tally *t)
{
    printf("| %s | %ld | %ld | %ld | %ld | %.2f | %.1f | %.3g | %.4g |\n", title, t->drawn,
           t->by[BY_ARB], t->by[BY_MP], t->by[BY_QUAD], quantile(t, 0.5), quantile(t, 0.999),
           t->worst.eps, t->worst.part_eps);
}

static long group_of(const finding *f)
{
    const point *const p = &f->at;
    return (((f->fault * (long)PRECISIONS + precision_of_call(p)) * 2 + (p->nu_im != 0)) * 64 +
            p->flags) *
               64 +
           p->kind;
}

static double size_of(const finding *f)
{
    return f->fault == WRONG_PART ? f->error.part_eps : f->error.eps;
}

/* By groups, and the worst first. */
static int compare_faults(const void *a, const void *b)
{
    if (group_of(a) != group_of(b))
        return group_of(a) < group_of(b) ? -1 : 1;
    return (size_of(a) < size_of(b)) - (size_of(a) > size_of(b));
}

static void print_faults(long shown)
{
    static const char *const names[] = {[WRONG_VALUE] = "Wrong value",
                                        [WRONG_PART] = "Wrong part",
                                        [WRONG_STATUS] = "Wrong status",
                                        [OTHER_BITS] = "Other bits in an array",
                                        [REFUSED] = "CYL_LIMIT inside the domain"};
    static const char *const judges[JUDGES] = {"Arb", "MP", "quad", "nothing"};
    if (fault_count)
        qsort(faults, fault_count, sizeof *faults, compare_faults);
    for (size_t first = 0, end = 0; first < fault_count; first = end) {
        const point *const p = &faults[first].at;
        while (end < fault_count && group_of(&faults[end]) == group_of(&faults[first]))
            end++;
        printf("%s: %s", names[faults[first].fault], kind_name(p->kind));
        print_flags(p);
        printf("%s (%zu)\n", p->nu_im != 0 ? ", complex order" : "", end - first);
        for (size_t i = first; i < end && i - first < (size_t)shown; i++) {
            printf("  %9.3g eps by %s: ", size_of(&faults[i]), judges[faults[i].by]);
            print_point(&faults[i].at);
        }
    }
}

/* Every family must be measured in part, and most of the whole by the judge that was asked for. */
static bool is_enough(const aim *a)
{
    for (int i = 0; i < ALL_FAMILIES; i++)
        if (measured(&families[i]) < families[i].drawn / 4)
            return false;
    const long by_judge = total.by[a->against_quad ? BY_QUAD : BY_ARB];
    return measured(&total) > 0 && measured(&total) >= total.drawn * 4 / 5 &&
           (a->families != EVERY_FAMILY || by_judge >= total.drawn * 2 / 3);
}

bool report(const aim *a)
{
    print_faults(a->shown);
    if (a->row) {
        print_row(a->row, &total);
    } else {
        puts("| Family | Drawn | By Arb | By MP | By quad | Median | 99.9% | Worst | Worst part |");
        for (int i = 0; i <= CLIMBED; i++)
            if (families[i].drawn)
                print_row(i == CLIMBED ? "near the worst" : family_name(i), &families[i]);
        print_row("all", &total);
    }
    size_t refused = 0;
    for (size_t i = 0; i < fault_count; i++)
        refused += faults[i].fault == REFUSED;
    const bool passed = !fault_count && is_enough(a);
    if (!passed || !a->row)
        printf("%s: %ld of %ld measured%s; %zu faults, of which %zu are CYL_LIMIT\n", cyl_isa(),
               measured(&total), total.drawn, is_enough(a) ? "" : ", which is too few", fault_count,
               refused);
    free(faults);
    return passed;
}
