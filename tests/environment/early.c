/* A call from an initialiser that runs before the library's own gets the instruction set, and so
   the bits, that main gets. The program starts itself once for each way of being first. */
#include <cylinder.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "api/dispatch.h"
#include "support/support.h"

enum { POINTS = 40, THREADS = 4 };
enum { NAME, EVAL, ARRAY, SEQUENCE, EVAL_QUAD, SEQUENCE_QUAD, WAYS, RACE = WAYS };

typedef struct {
    int way;
    const char *isa;
    cyl_complex values[POINTS];
} outcome;

static void *call(void *argument)
{
    outcome *o = argument;
    const double nu = 2.3;
    for (int i = 0; i < POINTS; i++)
        o->values[i] = 0.7 * i + 0.3 * I;
    if (o->way == EVAL)
        for (int i = 0; i < POINTS; i++)
            o->values[i] = cyl_j(nu, o->values[i]);
    if (o->way == ARRAY)
        cyl_array(CYL_J, 0, POINTS, &nu, 0, o->values, o->values, NULL);
    if (o->way == SEQUENCE)
        cyl_sequence(CYL_Y, 0, nu, 7 + I, POINTS, o->values, NULL);
#if CYL_HAVE_QUAD
    cyl_complexq quad = 0;
    if (o->way == EVAL_QUAD)
        quad = cyl_jq(nu, 7);
    if (o->way == SEQUENCE_QUAD)
        cyl_sequenceq(CYL_Y, 0, nu, 7, 1, &quad, NULL);
    o->values[0] += (cyl_complex)quad;
#endif
    o->isa = cyl_isa();
    return NULL;
}

static outcome early[THREADS];
static int early_count;

/* 101 is the first priority that a program may use. */
__attribute__((constructor(101))) static void call_early(void)
{
    const char *way = getenv("FIRST_CALL");
    if (!way)
        return;
    if (cylx_chosen_isa != CYLX_UNDECIDED)
        _exit(2);
    if (*way - '0' != RACE) {
        early[early_count++].way = *way - '0';
        call(early);
        return;
    }
    pthread_t threads[THREADS];
    early_count = THREADS;
    for (int i = 0; i < THREADS; i++) {
        early[i].way = i;
        if (pthread_create(&threads[i], NULL, call, &early[i]) != 0)
            _exit(3);
    }
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
}

static bool main_gets_the_same(void)
{
    const char *expected = getenv("EXPECTED_ISA");
    bool same = expected && strcmp(cyl_isa(), expected) == 0;
    for (int i = 0; i < early_count; i++) {
        outcome late = {.way = early[i].way};
        call(&late);
        same &= strcmp(late.isa, early[i].isa) == 0;
        for (int k = 0; k < POINTS; k++)
            same &= late.values[k] == early[i].values[k];
    }
    return same;
}

static const char *program;

START_TEST(the_first_call_chooses)
{
    const pid_t child = fork();
    if (child == 0) {
        setenv("FIRST_CALL", (char[]){(char)('0' + _i / 2), 0}, 1);
        setenv("EXPECTED_ISA", _i % 2 ? "baseline" : cyl_isa(), 1);
        if (_i % 2)
            setenv("CYLINDER_ISA", "baseline", 1);
        execl(program, program, (char *)NULL);
        _exit(4);
    }
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
}
END_TEST

int main(int argc, char **argv)
{
    (void)argc;
    if (early_count > 0)
        return main_gets_the_same() ? EXIT_SUCCESS : EXIT_FAILURE;
    program = argv[0];
    Suite *suite = suite_create("early");
    TCase *tests = tcase_create("initialisers");
    tcase_add_loop_test(tests, the_first_call_chooses, 0, 2 * (RACE + 1));
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}
