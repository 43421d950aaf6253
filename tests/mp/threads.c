/* Threads get the bits that one thread gets, by tables and by recurrences alike. A thread needs
   no more stack than the manual says. */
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

/* The deepest stacks that were found: those of Euler's constant at a whole order, and of GMP's
   products just before their temporaries move to the heap. */
static void *evaluate_deepest(void *status)
{
    static const struct {
        cyl_kind kind;
        double nu;
        mpfr_prec_t bits;
    } calls[] = {{CYL_K, 1, 36000}, {CYL_H1, 0.5, 240000}};
    MPFR_DECL_INIT(nu, 53);
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        mpc_t z;
        mpc_init2(z, calls[i].bits);
        mpc_set_ui_ui(z, 3, 4, MPC_RNDNN);
        mpfr_set_d(nu, calls[i].nu, MPFR_RNDN);
        *(int *)status |= (int)cyl_eval_mpc(calls[i].kind, 0, nu, z, z, MPC_RNDNN, NULL);
        mpc_clear(z);
    }
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return NULL;
}

START_TEST(the_stated_stack_suffices)
{
    int status = CYL_OK;
    run_on_stack(256, evaluate_deepest, &status);
    ck_assert_int_eq(status, CYL_OK);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("multiple precision in threads");
    TCase *all = tcase_create("all");
    tcase_add_test(all, threads_agree);
    tcase_add_test(all, the_stated_stack_suffices);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}
