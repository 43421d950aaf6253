/* cyl_array_parallel gives the bits of cyl_array, whatever the number of threads. The pool
   behind it keeps to the CPUs that were granted, and leaves signals to the program's threads. */
#define _GNU_SOURCE /* sched_setaffinity, where it exists */
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "suites.h"
#include "threads/pool.h"

enum { POINTS = 70001, QUAD_POINTS = 700 };

static const unsigned thread_counts[] = {0, 1, 2, 3, 1000};

static double nu[POINTS];
static cyl_complex z[POINTS];

static void draw_points(void)
{
    uint64_t state = 1;
    for (size_t i = 0; i < POINTS; i++) {
        nu[i] = random_uniform(&state, -40, 40);
        const double x = random_uniform(&state, -50, 50);
        z[i] = at(x, random_uniform(&state, -50, 50));
    }
    z[POINTS - 1] = z[QUAD_POINTS - 1] = 0;
}

START_TEST(in_double)
{
    static cyl_complex expected[POINTS];
    static cyl_status status[POINTS], expected_status[POINTS];
    draw_points();
    const size_t stride = (size_t)_i % 2;
    ck_assert_int_eq(cyl_array(CYL_Y, 0, POINTS, nu, stride, z, expected, expected_status),
                     CYL_POLE);
    ck_assert_int_eq(
        cyl_array_parallel(CYL_Y, 0, POINTS, nu, stride, z, z, status, thread_counts[_i]),
        CYL_POLE);
    ck_assert_mem_eq(z, expected, sizeof z);
    ck_assert_mem_eq(status, expected_status, sizeof status);
}
END_TEST

#if CYL_HAVE_QUAD
START_TEST(in_quad)
{
    static cyl_quad nuq[QUAD_POINTS];
    static cyl_complexq zq[QUAD_POINTS], expected[QUAD_POINTS];
    draw_points();
    for (size_t i = 0; i < QUAD_POINTS; i++) {
        nuq[i] = nu[i];
        zq[i] = z[i];
        expected[i] = cyl_kq(nuq[i], zq[i]);
    }
    ck_assert_int_eq(
        cyl_array_parallelq(CYL_K, 0, QUAD_POINTS, nuq, 1, zq, zq, NULL, thread_counts[_i]),
        CYL_POLE);
    ck_assert_mem_eq(zq, expected, sizeof zq);
}
END_TEST
#endif

typedef struct {
    const cyl_plan *shared;
    cyl_complex by_shared[POINTS], by_own[POINTS];
} plan_job;

static void *run_plans(void *argument)
{
    plan_job *job = argument;
    cyl_plan_array(job->shared, POINTS, nu, job->by_shared);
    cyl_plan *own = cyl_plan_create(CYL_H1, 0, 1, at(1, 0.1), 30);
    cyl_plan_array(own, POINTS, nu, job->by_own);
    cyl_plan_destroy(own);
    return NULL;
}

START_TEST(threads_share_and_make_plans)
{
    enum { THREADS = 3 };
    static plan_job jobs[THREADS];
    pthread_t threads[THREADS];
    draw_points();
    cyl_plan *plan = cyl_plan_create(CYL_H1, 0, 1, at(1, 0.1), 30);
    for (int i = 0; i < THREADS; i++) {
        jobs[i].shared = plan;
        ck_assert_int_eq(pthread_create(&threads[i], NULL, run_plans, &jobs[i]), 0);
    }
    ck_assert_int_eq(cyl_plan_array(plan, POINTS, nu, z), CYL_OK);
    for (int i = 0; i < THREADS; i++) {
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
        ck_assert_mem_eq(jobs[i].by_shared, z, sizeof z);
        ck_assert_mem_eq(jobs[i].by_own, z, sizeof z);
    }
    cyl_plan_destroy(plan);
}
END_TEST

/* Every family of calls in every form, on points that take all the methods. */
static void *call_everything(void *worst)
{
    enum { N = 40, MEMBERS = 3, ALL_FLAGS = 2 * CYL_ORDER_DERIVATIVE - 1 };
    static cyl_complex orders[N], out[2][N * MEMBERS];
    static double x[N], real_out[N];
    for (int i = 0; i < N; i++) {
        const double size = exp2(i % 8 * 2 - 6);
        orders[i] = at(nu[i] *= size, creal(z[N + i]) * size);
        z[i] = i % 5 ? z[i] * size : nu[i];
        x[i] = creal(z[i]);
    }
    for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++)
        for (unsigned flags = 0; flags <= ALL_FLAGS; flags++) {
            cyl_array(kind, flags, N, nu, 1, z, out[0], NULL);
            cyl_array_real(kind, flags, N, nu, 1, x, real_out, NULL);
            cyl_array_complex_order(kind, flags, N, orders, 1, z, out[0], NULL);
            cyl_sequence_array(kind, flags, nu[flags % N], MEMBERS, N, z, out[0], out[1], NULL);
            cyl_zeros(kind, flags, nu[flags % N], 1, MEMBERS, real_out);
        }
#if CYL_HAVE_QUAD
    static cyl_quad quad_nu[N];
    static cyl_complexq quad_z[N], quad_out[N];
    for (int i = 0; i < N; i++) {
        quad_nu[i] = nu[i];
        quad_z[i] = z[i];
    }
    for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++)
        for (unsigned flags = CYL_QUICK; flags <= (CYL_QUICK | ALL_FLAGS); flags++)
            cyl_arrayq(kind, flags, N, quad_nu, 1, quad_z, quad_out, NULL);
#endif
    cyl_plan *plan = cyl_plan_create(CYL_H1, CYL_RATIO, 1, at(1, 0.1), 30);
    *(cyl_status *)worst = cyl_plan_array(plan, N, x, out[0]);
    cyl_plan_destroy(plan);
    return NULL;
}

START_TEST(the_stated_stack_suffices)
{
    cyl_status status = CYL_INVALID;
    draw_points();
    run_on_stack(128, call_everything, &status);
    ck_assert_int_lt(status, CYL_INVALID);
}
END_TEST

enum { STEPS = 2 * CYLX_MOST_THREADS };

static atomic_int entered, left, shielded;

static bool is_blocked(int number)
{
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    return sigismember(&mask, number);
}

static void enter(void)
{
    entered++;
    shielded += is_blocked(SIGINT) && is_blocked(SIGTERM) && is_blocked(SIGALRM) &&
                is_blocked(SIGCHLD) && !is_blocked(SIGSEGV) && !is_blocked(SIGFPE);
}

static void leave(void) { left++; }

static void visit(void *visits, size_t index, bool is_caller)
{
    ((int *)visits)[index] += is_blocked(SIGALRM) != is_caller;
}

/* Runs a loop, and returns the number of its workers. */
static int workers_of_loop(size_t count, size_t threads)
{
    int visits[STEPS] = {0};
    entered = left = shielded = 0;
    cylx_run_loop(&(struct cylx_loop){visit, visits, count, threads, enter, leave});
    for (size_t i = 0; i < STEPS; i++)
        ck_assert_int_eq(visits[i], i < count);
    ck_assert_int_eq(left, entered);
    ck_assert_int_eq(shielded, entered);
    return entered;
}

START_TEST(workers_block_signals)
{
    sigset_t own, old;
    sigemptyset(&own);
    sigaddset(&own, SIGUSR1);
    pthread_sigmask(SIG_SETMASK, &own, &old);
    ck_assert_int_eq(workers_of_loop(STEPS, 4), 3);
    ck_assert_int_eq(workers_of_loop(2, 4), 1);
    ck_assert_int_eq(workers_of_loop(0, 4), 0);
    ck_assert(is_blocked(SIGUSR1) && !is_blocked(SIGINT));
    pthread_sigmask(SIG_SETMASK, &old, NULL);
}
END_TEST

#ifdef __GLIBC__
static atomic_size_t stack_of_worker;

static void measure_stack(void)
{
    pthread_attr_t own;
    size_t size = 0;
    pthread_getattr_np(pthread_self(), &own);
    pthread_attr_getstacksize(&own, &size);
    pthread_attr_destroy(&own);
    stack_of_worker = size;
}

START_TEST(workers_outgrow_a_small_default_stack)
{
    int visits[2] = {0};
    pthread_attr_t small;
    pthread_attr_init(&small);
    ck_assert_int_eq(pthread_attr_setstacksize(&small, 128 << 10), 0);
    ck_assert_int_eq(pthread_setattr_default_np(&small), 0);
    pthread_attr_destroy(&small);
    cylx_run_loop(&(struct cylx_loop){visit, visits, 2, 2, measure_stack, NULL});
    ck_assert_uint_ge(stack_of_worker, CYLX_LEAST_STACK);
}
END_TEST
#endif

#ifdef CPU_COUNT
START_TEST(counts_granted_cpus)
{
    cpu_set_t all, some;
    ck_assert_int_eq(sched_getaffinity(0, sizeof all, &all), 0);
    CPU_ZERO(&some);
    for (int cpu = 0; cpu < CPU_SETSIZE && CPU_COUNT(&some) < 3; cpu++) {
        if (!CPU_ISSET(cpu, &all))
            continue;
        CPU_SET(cpu, &some);
        ck_assert_int_eq(sched_setaffinity(0, sizeof some, &some), 0);
        ck_assert_int_eq(workers_of_loop(STEPS, 0), CPU_COUNT(&some) - 1);
    }
    ck_assert_int_gt(CPU_COUNT(&some), 0);
    sched_setaffinity(0, sizeof all, &all);
}
END_TEST
#endif

int main(void)
{
    enum { COUNTS = sizeof thread_counts / sizeof *thread_counts };
    Suite *suite = suite_create("threads");
    TCase *tests = tcase_create("parallel");
    tcase_add_loop_test(tests, in_double, 0, COUNTS);
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, in_quad, 0, COUNTS);
#endif
    tcase_add_test(tests, threads_share_and_make_plans);
    tcase_add_test(tests, workers_block_signals);
    tcase_add_test(tests, the_stated_stack_suffices);
#ifdef __GLIBC__
    tcase_add_test(tests, workers_outgrow_a_small_default_stack);
#endif
#ifdef CPU_COUNT
    tcase_add_test(tests, counts_granted_cpus);
#endif
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}
