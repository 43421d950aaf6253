# libcylinder, on every instruction set that the machine has.
EXTRA_DIST += tests/library/every-isa.sh
if HAVE_CHECK
check_PROGRAMS += tests/library/behaviour tests/library/threads
TESTS += tests/library/every-isa.sh tests/library/threads
THREAD_TESTS += tests/library/threads
tests_library_behaviour_SOURCES = tests/library/suites.h tests/library/behaviour.c \
	tests/library/arguments.c tests/library/properties.c tests/library/range.c
tests_library_behaviour_SOURCES += tests/library/complex_order.c tests/library/plans.c
tests_library_behaviour_SOURCES += tests/library/sequence_arrays.c tests/library/quick_flag.c
tests_library_behaviour_SOURCES += tests/library/quick_rung.c
tests_library_behaviour_SOURCES += tests/library/real_calls.c tests/library/zeros.c
tests_library_behaviour_SOURCES += tests/library/order_derivative.c tests/library/ladder.c
tests_library_behaviour_LDADD = libcylinder.la $(TEST_LIBS) $(QUAD_LIBS)
tests_library_threads_SOURCES = tests/library/threads.c
tests_library_threads_LDADD = libcylinder.la src/threads/libpool.la $(TEST_LIBS) $(PTHREAD_LIBS)

if HAVE_QUAD_RUNG
check_PROGRAMS += tests/library/climbs
TESTS += tests/library/climbs
tests_library_climbs_SOURCES = tests/library/climbs.c tests/bench/workload.c
tests_library_climbs_LDADD = src/api/libdouble.la $(KERNEL_LIBS) src/drivers/special/libspecial.la \
	src/backend/libtables.la src/threads/libpool.la $(TEST_LIBS) $(PTHREAD_LIBS)
endif

if HAVE_MP
if HAVE_QUAD
check_PROGRAMS += tests/library/accuracy
tests_library_accuracy_SOURCES = tests/library/suites.h tests/library/accuracy.c \
	tests/library/hard_points.c tests/library/known_values.c \
	tests/library/methods.c tests/library/real_digits.c tests/library/sequences.c \
	tests/library/small_parts.c tests/library/promises.h
tests_library_accuracy_SOURCES += tests/library/plan_digits.c tests/library/far_airy.c
tests_library_accuracy_SOURCES += tests/library/order_derivative_digits.c
tests_library_accuracy_LDADD = tests/hunt/libhunt.la $(TEST_LIBS)
endif
endif
endif
