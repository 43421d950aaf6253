/* Makes a plan's table, octave by octave from small t upwards. One copy serves every instruction
   set, since most of the time goes to the single calls. */
#include <stdlib.h>
#include <string.h>

#include "drivers/plan/plan.h"
#include "drivers/plan/sample.h"

_Static_assert((int)PLAN_TERMS == (int)PANEL_TERMS, "a row holds a panel's polynomial");

enum { FULL_ROW = 2 * PLAN_TERMS };
/* An octave has 2^depth panels. At the greatest depth, k times a centre is still exact in quad. */
enum { LEAST_DEPTH = 3, GREATEST_DEPTH = 40 };
/* A ratio or logarithm has hard spots, which are cheaper to leave out than to narrow a whole octave
   for: up to one panel in so many. */
enum { ONE_IN = 64 };
/* The table starts this many octaves below t_max, or below |k t| = 1 + |nu| if that comes first. */
enum { OCTAVES_BELOW = 12 };
/* Of |k t|: small parts cancel as 1 / |k t|^2, and past 2^52 a panel would be one double wide. */
enum { LEAST_Z_EXPONENT = -24, GREATEST_Z_EXPONENT = 52 };
/* Of t: an octave's scale and its end must be finite. */
enum { LEAST_T_EXPONENT = -960, GREATEST_T_EXPONENT = 1022 };

typedef struct {
    cyl_plan *plan;
    plan_source *source;
    double t_max;
} table_job;

typedef enum { TABULATED, TOO_WIDE, LEFT_OUT } verdict;

static cplx on_ray(const cyl_plan *plan, double t)
{
    return pair_rr(mul_rr(to_real_g(__real__ plan->k), to_real_g(t)),
                   mul_rr(to_real_g(__imag__ plan->k), to_real_g(t)));
}

/* False if the function is out of the table's range at z. */
static bool expand(const table_job *job, const t_panel *panel, cplx z, t_power_series *out)
{
    const unsigned flags = job->plan->flags;
    cplx value, other;
    if (!sample(job->plan, job->source, flags, z, &value) || !t_suits_table(value))
        return false;
    if (flags & (CYL_RATIO | CYL_LOG)) {
        if (!sample(job->plan, job->source, (flags & CYL_SPHERICAL) | CYL_RATIO, z, &other))
            return false;
        *out = t_panel_from_ratio(panel, value, other);
        return true;
    }
    if (!sample(job->plan, job->source, flags ^ CYL_DERIVATIVE, z, &other))
        return false;
    *out = flags & CYL_DERIVATIVE ? t_panel_from_derivative(panel, other, value)
                                  : t_panel_from_derivative(panel, value, other);
    return true;
}

/* Adding 0 turns -0 into +0, so that a part that is zero sums to +0. */
static void store_row(double *row, const t_power_series *series, double im_sign)
{
    for (int j = 0; j < PLAN_TERMS; j++) {
        const cplx c = t_panel_term(series, j);
        row[j] = nearest_double(re_c(c)) + 0.0;
        row[PLAN_TERMS + j] = nearest_double(im_c(c)) * im_sign + 0.0;
    }
}

static void leave_out(double *row)
{
    memset(row, 0, FULL_ROW * sizeof *row);
    row[0] = NAN;
}

static verdict make_panel(const table_job *job, double centre, double radius, double *row)
{
    const cyl_plan *plan = job->plan;
    const cplx z = on_ray(plan, centre);
    const t_panel panel = {(int)plan->kind, (int)plan->flags, to_real_g(plan->nu), z,
                           div_rr(to_real_g(radius), to_real_g(centre))};
    t_power_series series;
    leave_out(row);
    if (!expand(job, &panel, z, &series))
        return LEFT_OUT;
    bool good = t_series_suffices(&panel, &series);
    for (int end = -1; good && t_is_compound(panel.flags) && end <= 1; end += 2) {
        cplx value;
        good = sample(job->plan, job->source, plan->flags, on_ray(plan, centre + end * radius),
                      &value) &&
               t_meets_end(&panel, &series, end, value);
    }
    if (!good)
        return t_is_narrowest(&panel) ? LEFT_OUT : TOO_WIDE;
    store_row(row, &series, plan->im_sign);
    return TABULATED;
}

static bool is_within_caps(const cyl_plan *plan, int rows)
{
    return rows <= PLAN_MOST_PANELS && plan->trials < PLAN_MOST_TRIALS;
}

/* Appends the octave from 2^exponent on, as far as t_max and the caps allow. False, and nothing is
   appended, if its panels ask for a greater depth. */
static bool add_octave(const table_job *job, int exponent, int depth)
{
    cyl_plan *plan = job->plan;
    const double start = ldexp(1, exponent), width = ldexp(start, -depth);
    const double panels = fmin(fmin(start, job->t_max - start) / width, PLAN_MOST_PANELS);
    double end = start, spare = plan->flags & (CYL_LOG | CYL_RATIO) ? panels / ONE_IN : 0;
    int rows = plan->rows;
    for (; end < 2 * start && end <= job->t_max && is_within_caps(plan, rows); rows++) {
        plan->trials++;
        double *row = plan->table + (size_t)rows * FULL_ROW;
        spare -= make_panel(job, end + width / 2, width / 2, row) == TOO_WIDE;
        if (spare < 0 && depth < GREATEST_DEPTH)
            return false;
        end += width;
    }
    plan->octaves[plan_octave_of(&start)] = (plan_octave){1 / width, plan->rows - start / width};
    plan->rows = rows;
    plan->end = end;
    return true;
}

static int lesser(int a, int b) { return a < b ? a : b; }
static int greater(int a, int b) { return a > b ? a : b; }

static void tabulate(const table_job *job)
{
    cyl_plan *plan = job->plan;
    const int of_k = ilogb(fmax(fabs(__real__ plan->k), fabs(__imag__ plan->k)));
    const int top = ilogb(job->t_max), turning = ilogb(1 + fabs(plan->nu)) - of_k;
    const int first = greater(lesser(top, turning) - OCTAVES_BELOW,
                              greater(LEAST_Z_EXPONENT - of_k, LEAST_T_EXPONENT));
    const int last = lesser(lesser(top, first + PLAN_OCTAVES - 1),
                            lesser(GREATEST_Z_EXPONENT - of_k, GREATEST_T_EXPONENT));
    if (first > last)
        return;
    plan->begin = plan->end = ldexp(1, first);
    int depth = LEAST_DEPTH;
    for (int exponent = first; exponent <= last && is_within_caps(plan, plan->rows); exponent++) {
        /* Start from the octave before, unless that ended outside the range. */
        const bool was_left_out = isnan(plan->table[(size_t)(plan->rows - 1) * FULL_ROW]);
        depth = was_left_out ? LEAST_DEPTH : greater(depth - 1, LEAST_DEPTH);
        while (!add_octave(job, exponent, depth))
            depth++;
    }
}

static void drop_zero_parts(cyl_plan *plan)
{
    const size_t rows = (size_t)plan->rows;
    for (size_t row = 0; row < rows; row++)
        for (size_t j = PLAN_TERMS; j < FULL_ROW; j++)
            if (plan->table[row * FULL_ROW + j] != 0)
                return;
    for (size_t row = 1; row < rows; row++)
        memcpy(plan->table + row * PLAN_TERMS, plan->table + row * FULL_ROW,
               PLAN_TERMS * sizeof *plan->table);
    plan->parts = 1;
}

static size_t plan_size(int rows, int parts)
{
    return sizeof(cyl_plan) + (size_t)rows * (size_t)parts * PLAN_TERMS * sizeof(double);
}

static cyl_plan *allocate(int rows, int parts)
{
    return aligned_alloc(_Alignof(cyl_plan), plan_size(rows, parts));
}

cyl_plan *cylx_make_plan(cyl_kind kind, unsigned flags, double nu, cyl_complex k, double t_max,
                         plan_source *source)
{
    if (isnan(nu) || !isfinite(__real__ k) || !isfinite(__imag__ k) || !isfinite(t_max) ||
        t_max <= 0)
        return NULL;
    cyl_plan *plan = allocate(1 + PLAN_MOST_PANELS, 2);
    if (!plan)
        return NULL;
    *plan = (cyl_plan){.kind = kind,
                       .flags = flags,
                       .nu = nu,
                       .k = k,
                       .begin = 1,
                       .end = 1,
                       .rows = 1,
                       .parts = 2,
                       .im_sign = copysign(1, __imag__ k)};
    leave_out(plan->table);
    if (k != 0 && fabs(nu) < CYLX_ORDER_LIMIT && t_can_tabulate((int)flags))
        tabulate(&(table_job){plan, source, t_max});
    drop_zero_parts(plan);
    cyl_plan *trimmed = allocate(plan->rows, plan->parts);
    if (trimmed)
        memcpy(trimmed, plan, plan_size(plan->rows, plan->parts));
    free(plan);
    return trimmed;
}
