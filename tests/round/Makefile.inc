# Correct rounding. These programs link the rungs themselves, to see which of them decides.
.PHONY: hunt-rounded
if HAVE_MP
check_LTLIBRARIES += tests/round/libtrial.la
tests_round_libtrial_la_SOURCES = tests/round/trial.c tests/round/trial.h tests/round/shares.c \
	tests/round/shares.h
tests_round_libtrial_la_LIBADD = src/drivers/round/libround.la libcylinder-mp.la libcylinder.la \
	$(MP_LIBS)

if HAVE_CHECK
check_PROGRAMS += tests/round/behaviour
TESTS += tests/round/behaviour
THREAD_TESTS += tests/round/behaviour
tests_round_behaviour_SOURCES = tests/round/suites.h tests/round/behaviour.c tests/round/calls.c \
	tests/round/numbers.c tests/round/values.c
tests_round_behaviour_LDADD = tests/round/libtrial.la $(TEST_LIBS) $(PTHREAD_LIBS)
endif

if HAVE_QUAD
check_PROGRAMS += tests/round/climbs
TESTS += tests/round/climbs
tests_round_climbs_SOURCES = tests/round/climbs.c tests/bench/workload.c
tests_round_climbs_LDADD = tests/round/libtrial.la tests/support/librandom.la

check_PROGRAMS += tests/round/search
TESTS += tests/round/search
tests_round_search_SOURCES = tests/round/search.c tests/round/aim.c tests/round/aim.h
tests_round_search_LDADD = tests/round/libtrial.la tests/hunt/libhunt.la tests/support/librandom.la

hunt-rounded: all
	$(MAKE) $(AM_MAKEFLAGS) tests/round/search$(EXEEXT)
	tests/round/search "$${POINTS:-2000000}" "$${SEED:-1}"
endif
endif
