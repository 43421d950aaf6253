/* The share of points that climb from double, as the table of docs/ladder.md. This program takes
   the place of the higher rungs and declines, so such a point has the status CYL_LIMIT. */
#include <stdio.h>

#include "bench/bench.h"
#include "drivers/point/higher_rungs.h"
#include "support/random.h"
#include "support/support.h"

bool cylx_ask_double_double(const cylx_question *asked, cylx_answer *out)
{
    return (void)asked, (void)out, false;
}

bool cylx_ask_quad(const cylx_question *asked, cylx_answer *out)
{
    return cylx_ask_double_double(asked, out);
}

enum { POINTS = 6000 };
enum { REAL_ORDER, COMPLEX_ORDER, IN_THE_ORDER, FAMILIES };

static const struct {
    const char *name;
    unsigned flags;
} forms[] = {{"plain", 0},
             {"scaled", CYL_SCALED},
             {"spherical", CYL_SPHERICAL},
             {"derivative", CYL_DERIVATIVE},
             {"logarithm", CYL_LOG},
             {"ratio", CYL_RATIO},
             {"logarithm of a ratio", CYL_RATIO | CYL_LOG},
             {"ratio of derivatives", CYL_RATIO | CYL_DERIVATIVE}};

/* In percent. A complex order is the workload's, turned by a random angle. */
static double share_that_climbs(const workload *load, int family, unsigned flags)
{
    uint64_t seed = 1;
    int climbed = 0;
    for (int i = 0; i < POINTS; i++) {
        const cyl_kind kind = (cyl_kind)(i % KINDS);
        const point at = load->draw(&seed, kind);
        const cyl_complex nu = family == COMPLEX_ORDER ? at.nu * random_direction(&seed) : at.nu;
        const unsigned all = flags | (family == IN_THE_ORDER ? CYL_ORDER_DERIVATIVE : 0);
        cyl_complex value;
        climbed +=
            (family == COMPLEX_ORDER ? cyl_eval_complex_order(kind, all, nu, at.z, &value)
                                     : cyl_eval(kind, all, at.nu, at.z, &value)) == CYL_LIMIT;
    }
    return 100.0 * climbed / POINTS;
}

/* A point that climbs costs about 15 others, so 1% is a sixth of the time. */
START_TEST(few_everyday_points_climb)
{
    double total = 0;
    for (size_t form = 0; form < COUNT(forms); form++) {
        printf("| %s |", forms[form].name);
        for (int family = 0; family < FAMILIES; family++) {
            const unsigned flags = forms[form].flags;
            const double share = share_that_climbs(everyday, family, flags);
            printf(" %.2f (%.2f) |", share, share_that_climbs(&workloads[2], family, flags));
            ck_assert_double_le(share, family == IN_THE_ORDER && (flags & CYL_RATIO) ? 10 : 1);
            total += share;
        }
        putchar('\n');
    }
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_double_gt(total, 1);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("climbs");
    TCase *tests = tcase_create("shares");
    tcase_add_test(tests, few_everyday_points_climb);
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}
