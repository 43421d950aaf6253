#include "support.h"

#include <pthread.h>
#include <stdlib.h>

int run_suite(Suite *suite)
{
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

void run_on_stack(size_t kilobytes, void *(*run)(void *), void *argument)
{
#if !defined __OPTIMIZE__ || defined __SANITIZE_ADDRESS__ || defined __SANITIZE_THREAD__
    kilobytes *= 8;
#endif
    pthread_attr_t attributes;
    pthread_t thread;
    ck_assert_int_eq(pthread_attr_init(&attributes), 0);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, kilobytes << 10), 0);
    /* No frame can step over this guard. */
    ck_assert_int_eq(pthread_attr_setguardsize(&attributes, 1 << 20), 0);
    ck_assert_int_eq(pthread_create(&thread, &attributes, run, argument), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
}
