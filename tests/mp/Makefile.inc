.PHONY: witness
if HAVE_MP
if HAVE_CHECK
BALL_SOURCES = tests/mp/balls.c tests/mp/balls.h
BALL_LIBS = src/backend/mp/libballs.la $(TEST_LIBS) $(MP_LIBS)

check_PROGRAMS += tests/mp/arithmetic tests/mp/elementary tests/mp/series tests/mp/rules
TESTS += tests/mp/arithmetic tests/mp/elementary tests/mp/series tests/mp/rules
tests_mp_rules_SOURCES = tests/mp/rules.c $(BALL_SOURCES)
tests_mp_rules_LDADD = $(BALL_LIBS)
tests_mp_series_SOURCES = tests/mp/series.c $(BALL_SOURCES)
tests_mp_series_LDADD = $(BALL_LIBS)
tests_mp_arithmetic_SOURCES = tests/mp/arithmetic.c $(BALL_SOURCES)
tests_mp_arithmetic_LDADD = $(BALL_LIBS)
tests_mp_elementary_SOURCES = tests/mp/elementary.c $(BALL_SOURCES)
tests_mp_elementary_LDADD = src/coefficients/libcoefficients.la $(BALL_LIBS)

POINT_SOURCES = tests/mp/points.c tests/mp/points.h
POINT_LIBS = libcylinder-mp.la $(TEST_LIBS) $(MP_LIBS)

check_PROGRAMS += tests/mp/identities tests/mp/conventions tests/mp/hard_cases tests/mp/threads
TESTS += tests/mp/identities tests/mp/conventions tests/mp/hard_cases tests/mp/threads
THREAD_TESTS += tests/mp/threads
tests_mp_identities_SOURCES = tests/mp/identities.c $(POINT_SOURCES)
tests_mp_identities_LDADD = $(POINT_LIBS)
tests_mp_conventions_SOURCES = tests/mp/conventions.c $(POINT_SOURCES)
tests_mp_conventions_LDADD = $(POINT_LIBS)
tests_mp_hard_cases_SOURCES = tests/mp/hard_cases.c $(POINT_SOURCES)
tests_mp_hard_cases_LDADD = $(POINT_LIBS)
tests_mp_threads_SOURCES = tests/mp/threads.c $(POINT_SOURCES)
tests_mp_threads_LDADD = $(POINT_LIBS) $(PTHREAD_LIBS)

check_PROGRAMS += tests/mp/zeros
TESTS += tests/mp/zeros
tests_mp_zeros_SOURCES = tests/mp/zeros.c
tests_mp_zeros_LDADD = $(POINT_LIBS)

check_PROGRAMS += tests/mp/real_calls
TESTS += tests/mp/real_calls
tests_mp_real_calls_SOURCES = tests/mp/real_calls.c
tests_mp_real_calls_LDADD = libcylinder.la $(POINT_LIBS)

check_PROGRAMS += tests/mp/reach
TESTS += tests/mp/reach
tests_mp_reach_SOURCES = tests/mp/reach.c $(POINT_SOURCES)
tests_mp_reach_LDADD = src/drivers/mp/librounding.la $(POINT_LIBS)

check_PROGRAMS += tests/mp/remainders
TESTS += tests/mp/remainders
tests_mp_remainders_SOURCES = tests/mp/remainders.c $(POINT_SOURCES)
tests_mp_remainders_LDADD = src/drivers/mp/librounding.la $(POINT_LIBS)

check_PROGRAMS += tests/mp/sequences
TESTS += tests/mp/sequences
tests_mp_sequences_SOURCES = tests/mp/sequences.c $(POINT_SOURCES)
tests_mp_sequences_LDADD = src/drivers/mp/librounding.la $(POINT_LIBS)

check_PROGRAMS += tests/mp/expansions
TESTS += tests/mp/expansions
tests_mp_expansions_SOURCES = tests/mp/expansions.c tests/mp/regions.c tests/mp/regions.h \
	$(POINT_SOURCES)
tests_mp_expansions_LDADD = src/drivers/mp/librounding.la $(POINT_LIBS)

if HAVE_ARB
check_PROGRAMS += tests/mp/witness
TESTS += tests/mp/witness
tests_mp_witness_SOURCES = tests/mp/witness.c tests/mp/arb_reference.c tests/mp/arb_reference.h \
	$(POINT_SOURCES)
tests_mp_witness_LDADD = libcylinder-mp.la $(TEST_LIBS) $(ARB_LIBS)

check_PROGRAMS += tests/mp/search
TESTS += tests/mp/search
tests_mp_search_SOURCES = tests/mp/search.c tests/mp/regions.c tests/mp/regions.h \
	tests/mp/arb_reference.c tests/mp/arb_reference.h $(POINT_SOURCES)
tests_mp_search_LDADD = libcylinder-mp.la $(TEST_LIBS) $(ARB_LIBS)

check_PROGRAMS += tests/mp/order_derivative
TESTS += tests/mp/order_derivative
tests_mp_order_derivative_SOURCES = tests/mp/order_derivative.c tests/mp/arb_reference.c \
	tests/mp/arb_reference.h $(POINT_SOURCES)
tests_mp_order_derivative_LDADD = libcylinder-mp.la $(TEST_LIBS) $(ARB_LIBS)

# The sources that truncate sums are compiled again, in the test mode of cut_short.h.
CUT_SHORT = -include mp/cut_short.h
TRUNCATING = src/drivers/mp/order_derivative.c src/drivers/mp/order_difference.c \
	src/backend/mp/gamma.c src/backend/mp/incomplete_gamma.c \
	src/backend/mp/series/series.c src/backend/mp/series/power_series.c
check_PROGRAMS += tests/mp/bounds
TESTS += tests/mp/bounds
tests_mp_bounds_SOURCES = tests/mp/bounds.c tests/mp/cut_short.h $(TRUNCATING) \
	tests/mp/arb_reference.c tests/mp/arb_reference.h $(POINT_SOURCES)
tests_mp_bounds_CPPFLAGS = $(AM_CPPFLAGS) $(CUT_SHORT)
tests_mp_bounds_LDADD = tests/mp/enclose.$(OBJEXT) src/drivers/mp/librounding.la libcylinder-mp.la \
	$(TEST_LIBS) $(ARB_LIBS)
EXTRA_tests_mp_bounds_DEPENDENCIES = tests/mp/bounds.list
CLEANFILES += tests/mp/bounds.list

# This one holds the whole template, which takes ten times as long to optimize as to compile.
tests/mp/enclose.$(OBJEXT): src/drivers/mp/librounding.la tests/mp/cut_short.h tests/mp/$(am__dirstamp)
	$(AM_V_CC)$(COMPILE) -O0 -U_FORTIFY_SOURCE $(CUT_SHORT) -c -o $@ $(srcdir)/src/drivers/mp/enclose.c

# The file and line of each statement that adds a bound.
tests/mp/bounds.list: tests/mp/enclose.$(OBJEXT) $(TRUNCATING)
	$(AM_V_GEN)for source in src/drivers/mp/enclose.c $(TRUNCATING); do \
		$(COMPILE) $(CUT_SHORT) -E $(srcdir)/$$source; \
	done | sed -n 's|.*adds_bound(__func__, ".*\(src/.*\)", \([0-9]*\)).*|\1:\2|p' | sort -u >$@

if HAVE_QUAD
check_PROGRAMS += tests/mp/complex_order
TESTS += tests/mp/complex_order
tests_mp_complex_order_SOURCES = tests/mp/complex_order.c tests/mp/arb_reference.c \
	tests/mp/arb_reference.h $(POINT_SOURCES)
tests_mp_complex_order_LDADD = tests/hunt/libhunt.la libcylinder-mp.la $(TEST_LIBS) $(ARB_LIBS)
endif

witness: all
	$(MAKE) $(AM_MAKEFLAGS) tests/support/libsupport.la tests/mp/search$(EXEEXT)
	tests/mp/search "$${POINTS:-3600}" "$${SEED:-1}"
	$(MAKE) $(AM_MAKEFLAGS) tests/mp/order_derivative$(EXEEXT)
	tests/mp/order_derivative "$${POINTS:-3600}" "$${SEED:-1}"
if HAVE_QUAD
	$(MAKE) $(AM_MAKEFLAGS) tests/mp/complex_order$(EXEEXT)
	tests/mp/complex_order "$${POINTS:-3600}" "$${SEED:-1}"
endif
endif
endif
endif
