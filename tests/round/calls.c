/* Arguments, long arrays, threads and MPFR's state. */
#include <math.h>
#include <pthread.h>
#include <stdlib.h>

#include "round/suites.h"

static void start_two_points(trial *t, round_type type, size_t parts)
{
    start_trial(t, type, parts, CYL_J, 0, MPFR_RNDU);
    add_point(t, 0.25, 30000, 2);
    add_point(t, 0, 0x1p-100, 0); /* only the oracle can tell this from 1 */
}

START_TEST(bad_arguments_are_refused)
{
    enum { FAULTS = 8 };
    const size_t parts = 1 + (size_t)_i % 2;
    for (int fault = 0; fault < FAULTS; fault++) {
        trial t;
        start_two_points(&t, (round_type)(_i / 2), parts);
        round_call call = t.call;
        switch (fault) {
        case 0: call.kind = parts == 1 ? CYL_H1 : (cyl_kind)9; break;
        case 1: call.flags = 1U << 20; break;
        case 2: call.kind = CYL_AI, call.flags = CYL_LOG; break;
        case 3: call.rounding = MPFR_RNDF; break;
        case 4: call.rounding = MPFR_RNDNA; break;
        case 5: call.nu = NULL; break;
        case 6: call.z = NULL; break;
        default: call.out = NULL;
        }
        ck_assert_int_eq(make_call(&call), CYL_INVALID);
        ck_assert(t.status[0] == CYL_INVALID && t.status[1] == CYL_INVALID);
        for (size_t i = 0; call.out && i < 2 * parts; i++)
            ck_assert(isnan((double)element(call.type, t.out, i)));
        call.out = t.z;
        if (call.z && fault < FAULTS - 1)
            ck_assert(make_call(&call) == CYL_INVALID && element(call.type, t.z, 0) == 30000);
    }
}
END_TEST

START_TEST(optional_arguments_may_be_missing)
{
    trial t, other;
    start_two_points(&t, (round_type)(_i / 2), 1 + (size_t)_i % 2);
    start_two_points(&other, t.call.type, t.call.parts);
    t.call.kind = other.call.kind = CYL_AI;
    other.call.nu = other.call.status = NULL;
    other.call.flags = CYL_QUICK;
    ck_assert_int_eq(make_call(&t.call), CYL_UNDERFLOW);
    ck_assert_int_eq(make_call(&other.call), CYL_UNDERFLOW);
    for (size_t i = 0; i < 2 * t.call.parts; i++)
        ck_assert(same_number(element(t.call.type, t.out, i), element(t.call.type, other.out, i)));
    ck_assert_int_eq(make_call(&(round_call){.type = t.call.type, .parts = t.call.parts}), CYL_OK);
}
END_TEST

START_TEST(the_state_of_mpfr_neither_matters_nor_changes)
{
    trial t, narrow;
    start_two_points(&t, (round_type)(_i / 2), 1 + (size_t)_i % 2);
    start_two_points(&narrow, t.call.type, t.call.parts);
    make_call(&t.call);
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-2);
    mpfr_set_emax(3);
    mpfr_flags_restore(MPFR_FLAGS_ERANGE | MPFR_FLAGS_OVERFLOW, MPFR_FLAGS_ALL);
    ck_assert_int_eq(make_call(&narrow.call), CYL_OK);
    ck_assert(mpfr_get_emin() == -2 && mpfr_get_emax() == 3);
    ck_assert_uint_eq(mpfr_flags_save(), MPFR_FLAGS_ERANGE | MPFR_FLAGS_OVERFLOW);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    for (size_t i = 0; i < 2 * t.call.parts; i++)
        ck_assert(same_number(element(t.call.type, t.out, i), element(t.call.type, narrow.out, i)));
}
END_TEST

/* Several batches, in place, that repeat a trial's points. They are chosen so that every queue
   fills: a third are ordinary, a third have a small part, and a third are NaN. */
enum { LONG_ARRAY = 15000 };

typedef struct {
    trial model;
    size_t nu_stride;
    long wrong;
} long_array;

static void *run_long_array(void *argument)
{
    long_array *const job = argument;
    round_call call = job->model.call;
    const size_t period = call.n;
    any_real *const nu = calloc(2 * LONG_ARRAY, sizeof *nu);
    any_real *const z = calloc(2 * LONG_ARRAY, sizeof *z);
    cyl_status *const status = calloc(LONG_ARRAY, sizeof *status);
    if (!nu || !z || !status)
        abort();
    for (size_t i = 0; i < LONG_ARRAY; i++)
        set_element(call.type, nu, i * job->nu_stride, element(call.type, call.nu, i % period));
    for (size_t i = 0; i < LONG_ARRAY * call.parts; i++)
        set_element(call.type, z, i, element(call.type, call.z, i % (period * call.parts)));
    call.n = LONG_ARRAY, call.nu = nu, call.nu_stride = job->nu_stride;
    call.z = call.out = z, call.status = status;
    job->wrong = make_call(&call) != CYL_DOMAIN;
    for (size_t i = 0; i < LONG_ARRAY * call.parts; i++)
        job->wrong += status[i / call.parts] != job->model.status[i / call.parts % period] ||
                      !same_number(element(call.type, z, i),
                                   element(call.type, job->model.out, i % (period * call.parts)));
    free(nu);
    free(z);
    free(status);
    mpfr_free_cache();
    return NULL;
}

START_TEST(long_arrays_in_threads_have_the_bits_of_single_points)
{
    enum { THREADS = CYL_HAVE_QUAD ? 3 : 1 };
    static long_array jobs[THREADS];
    pthread_t threads[THREADS];
    uint64_t state = 1;
    for (int j = 0; j < THREADS; j++) {
        trial *const t = &jobs[j].model;
        jobs[j].nu_stride = (size_t)(2 - j);
        start_trial(t, j ? TO_DOUBLE : TO_FLOAT, j == 2 ? 1 : 2, CYL_Y, j == 1 ? CYL_DERIVATIVE : 0,
                    (mpfr_rnd_t)j);
        for (int i = 0; i < TRIAL_POINTS - 3; i++) {
            const double nu = jobs[j].nu_stride ? random_uniform(&state, 0, 5) : 1;
            const double x = i % 3 == 2 ? NAN : random_uniform(&state, 1, 30);
            add_point(t, nu, x, i % 3 || !CYL_HAVE_QUAD ? 1 : 1e-30);
        }
        for (size_t i = 0; i < t->call.n; i++) {
            trial one;
            start_trial(&one, t->call.type, t->call.parts, CYL_Y, t->call.flags, t->call.rounding);
            const size_t parts = t->call.parts;
            add_point(&one, element(t->call.type, t->nu, i), element(t->call.type, t->z, i * parts),
                      element(t->call.type, t->z, (i + 1) * parts - 1));
            t->status[i] = make_call(&one.call);
            for (size_t p = 0; p < parts; p++)
                set_element(t->call.type, t->out, i * parts + p, element(t->call.type, one.out, p));
        }
        ck_assert_int_eq(pthread_create(&threads[j], NULL, run_long_array, &jobs[j]), 0);
    }
    for (int j = 0; j < THREADS; j++) {
        pthread_join(threads[j], NULL);
        ck_assert_int_eq(jobs[j].wrong, 0);
    }
}
END_TEST

TCase *call_tests(void)
{
    TCase *tests = tcase_create("calls");
    tcase_add_loop_test(tests, bad_arguments_are_refused, 0, 2 * TYPES);
    tcase_add_loop_test(tests, optional_arguments_may_be_missing, 0, 2 * TYPES);
    tcase_add_loop_test(tests, the_state_of_mpfr_neither_matters_nor_changes, 0, 2 * TYPES);
    tcase_add_test(tests, long_arrays_in_threads_have_the_bits_of_single_points);
    return tests;
}
