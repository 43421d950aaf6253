/* Threads get the bits that one thread gets, by tables and by recurrences alike. */
#include <pthread.h>

#include "mp/points.h"

enum { THREADS = 4, POINTS = 60 };

typedef struct {
    mpc_t value[POINTS];
    cyl_status status[POINTS];
} results;

static void *evaluate_all(void *destination)
{
    results *const out = destination;
    uint64_t random = 21;
    sample s;
    sample_init(&s, 64);
    for (int i = 0; i < POINTS; i++) {
        sample_draw(&s, &random, i % 3 ? 1e5 : 10);
        mpc_init2(out->value[i], i % 30 == 0 ? 4800 : i % 7 ? 64 : 600);
        out->status[i] = cyl_eval_mpc((cyl_kind)(i % BESSEL_KINDS), CYL_SCALED, s.nu, s.z,
                                      out->value[i], MPC_RNDNN, NULL);
    }
    sample_clear(&s);
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

START_TEST(threads_agree)
{
    static results all[THREADS + 1];
    pthread_t threads[THREADS];
    evaluate_all(&all[THREADS]);
    for (int t = 0; t < THREADS; t++)
        ck_assert_int_eq(pthread_create(&threads[t], NULL, evaluate_all, &all[t]), 0);
    for (int t = 0; t < THREADS; t++)
        ck_assert_int_eq(pthread_join(threads[t], NULL), 0);
    for (int i = 0; i < POINTS; i++)
        for (int t = 0; t <= THREADS; t++) {
            ck_assert_int_eq(all[t].status[i], CYL_OK);
            ck_assert_int_eq(mpc_cmp(all[t].value[i], all[THREADS].value[i]), 0);
            mpc_clear(all[t].value[i]);
        }
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("multiple precision in threads");
    TCase *all = tcase_create("all");
    tcase_add_test(all, threads_agree);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}
