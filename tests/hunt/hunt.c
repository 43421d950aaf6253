/* Searches for the worst error, of a value and of a part: samples every family, keeps the worst
   points of each method and frame, and climbs from those. `hunt help` lists the options.
   Exits with 1 if it finds a fault, or if it could measure too few points. */
#include <stdlib.h>

#include "generated/enums.h"
#include "hunt/arb_source.h"
#include "hunt/report.h"
#include "hunt/saved.h"

enum { ROUTES = KEY_BESIDE_AXIS, LONGEST_LINE = 1000 };

/* The worst point of each route, of values and then of parts, and its share of the promise. */
static struct {
    point at;
    double share;
} records[2 * ROUTES];

static double promise_at(const point *p)
{
    return p->flags & CYL_ORDER_DERIVATIVE ? DNU_PROMISE : PROMISE;
}

static bool have_same_bits(cyl_quad a, cyl_quad b)
{
    return a == b ? !signbit((double)a) == !signbit((double)b) : a != a && b != b;
}

static bool array_agrees(const point *p, cyl_complexq value, cyl_status status)
{
    if (p->length && !p->quick)
        return true;
    cyl_status other_status;
    const cyl_complexq other = array_value_at(p, &other_status);
    return other_status == status && have_same_bits(__real__ value, __real__ other) &&
           have_same_bits(__imag__ value, __imag__ other);
}

static bool status_fits(cyl_complexq value, cyl_status status)
{
    if (__builtin_isinf(__real__ value) || __builtin_isinf(__imag__ value))
        return status == CYL_OVERFLOW || status == CYL_POLE;
    return status == CYL_OK || (status == CYL_UNDERFLOW && value == 0);
}

/* `r` is NULL if no reference was found. */
static finding examine(const point *p, reference *r, judge by)
{
    finding f = {*p, NOT_JUDGED, {NAN, NAN}, NO_FAULT};
    cyl_status status;
    const cyl_complexq value = value_at(p, &status);
    if (status == CYL_LIMIT) {
        f.fault = REFUSED; /* no family draws an order past its limit */
        return f;
    }
    if (p->real && status == CYL_DOMAIN && r && !mpfr_zero_p(mpc_imagref(r->value)))
        return f;
    if (r)
        f.error = error_against(p, value, r);
    f.by = is_measured(f.error) ? by : NOT_JUDGED;
    f.fault = f.error.eps > promise_at(p)       ? WRONG_VALUE
              : f.error.part_eps > PART_PROMISE ? WRONG_PART
              : !status_fits(value, status)     ? WRONG_STATUS
              : !array_agrees(p, value, status) ? OTHER_BITS
                                                : NO_FAULT;
    return f;
}

static void keep_if_worse(const finding *f)
{
    point p = f->at;
    p.flags &= ~(unsigned)CYL_ORDER_DERIVATIVE;
    const int route = p.nu_im == 0 ? route_of(&p)
                                   : nonreal_route(p.kind, (cyl_complex)order_of(&p),
                                                   (cyl_complex)argument_of(&p));
    const double shares[] = {f->error.eps / promise_at(&f->at), f->error.part_eps / PART_PROMISE};
    for (int i = 0, place = route & (ROUTES - 1); i < 2; i++, place += ROUTES)
        if (shares[i] > records[place].share) {
            records[place].at = f->at;
            records[place].share = shares[i];
        }
}

static judge ask(reference *r, const point *p, const aim *a)
{
    if (a->against_quad)
        return quad_can_judge(p) && find_reference_in_quad(r, p) ? BY_QUAD : NOT_JUDGED;
    return find_reference(r, p, from_arb)            ? BY_ARB
           : find_reference(r, p, from_mp_functions) ? BY_MP
                                                     : NOT_JUDGED;
}

static void try_point(const point *p, int target, const aim *a, FILE *saved)
{
    reference r;
    reference_init(&r);
    const judge by = ask(&r, p, a);
    const finding f = examine(p, by == NOT_JUDGED ? NULL : &r, by);
    note(target, &f);
    keep_if_worse(&f);
    if (saved && by != NOT_JUDGED)
        save_point(saved, target, p, &r);
    reference_clear(&r);
}

/* The families take turns. One that has no point for this aim drops out. */
static void sample(const aim *a, FILE *saved, uint64_t *state)
{
    unsigned left = a->families;
    long drawn = 0;
    for (int target = 0; left && drawn < a->points; target = (target + 1) % ALL_FAMILIES)
        for (int i = 0; i < share_of(a, target) && (left >> target & 1) && drawn < a->points; i++) {
            point p;
            if (draw_aimed(&p, a, target, state)) {
                try_point(&p, target, a, saved);
                drawn++;
            } else {
                left &= ~(1U << target);
            }
        }
}

/* Each step starts from the worse of two records, unless that is a fault already. */
static void climb(const aim *a, uint64_t *state)
{
    int starts[2 * ROUTES];
    uint64_t count = 0;
    for (int i = 0; i < 2 * ROUTES; i++)
        if (records[i].share > 0 && records[i].share <= 1)
            starts[count++] = i;
    for (long step = 0; count && step < a->steps; step++) {
        const int one = starts[random_bits(state) % count];
        const int other = starts[random_bits(state) % count];
        const int start = records[one].share > records[other].share ? one : other;
        point p = records[start].at;
        nudge_point(&p, state);
        if (records[start].share <= 1)
            try_point(&p, CLIMBED, a, NULL);
    }
}

static bool judge_again(const aim *a, FILE *file)
{
    char line[LONGEST_LINE];
    reference r;
    reference_init(&r);
    bool is_right = true;
    while (is_right && fgets(line, sizeof line, file)) {
        point p;
        int target;
        is_right = read_point(line, &target, &p, &r) && target < ALL_FAMILIES;
        if (is_right && is_aimed_at(a, target, &p)) {
            const finding f = examine(&p, &r, r.by == from_arb ? BY_ARB : BY_MP);
            note(target, &f);
            if (a->steps)
                keep_if_worse(&f);
        }
    }
    reference_clear(&r);
    return is_right;
}

int main(int argc, char **argv)
{
    aim a;
    if (!read_aim(&a, argc, argv))
        return 2;
    const char *const path = a.load ? a.load : a.save;
    FILE *const file = path ? fopen(path, a.load ? "r" : "w") : NULL;
    if (path && !file) {
        perror(path);
        return 2;
    }
    uint64_t state = (uint64_t)a.seed;
    bool is_right = true;
    if (a.load)
        is_right = judge_again(&a, file);
    else
        sample(&a, file, &state);
    if (file && (ferror(file) | fclose(file) || !is_right)) {
        (void)fprintf(stderr, "%s: %s\n", path,
                      a.load ? "not a file of saved points" : "not written");
        return 2;
    }
    climb(&a, &state);
    return !report(&a);
}
