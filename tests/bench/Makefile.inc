# make bench [SECTIONS='eval array ...']
EXTRA_PROGRAMS += tests/bench/bench
tests_bench_bench_SOURCES = tests/bench/bench.h tests/bench/main.c tests/bench/workload.c \
	tests/bench/race.c tests/bench/table.c tests/bench/peers.c tests/bench/hardware.c \
	tests/bench/growth.c tests/bench/sequences.c tests/bench/slowest.c
tests_bench_bench_SOURCES += tests/bench/complex_order.c tests/bench/plan.c tests/bench/real.c
tests_bench_bench_SOURCES += tests/bench/order_derivative.c tests/bench/derived.c
tests_bench_bench_SOURCES += tests/bench/zeros.c
tests_bench_bench_LDADD = tests/support/librandom.la libcylinder.la $(DL_LIBS)
if HAVE_QUAD
tests_bench_bench_SOURCES += tests/bench/arithmetic.c
tests_bench_bench_LDADD += src/backend/quad/libtables.la $(QUAD_LIBS)
endif
if HAVE_MP
tests_bench_bench_SOURCES += tests/bench/arb_peer.h tests/bench/mp.c tests/bench/rounded.c
tests_bench_bench_LDADD += libcylinder-mp.la $(MP_LIBS)
# They read HAVE_ARB, which a new run of configure may change.
tests/bench/main.$(OBJEXT) tests/bench/mp.$(OBJEXT): config.status
endif
if HAVE_ARB
tests_bench_bench_SOURCES += tests/bench/arb.c tests/bench/reference.c
tests_bench_bench_LDADD += $(ARB_LIBS)
endif
EXTRA_DIST += tests/bench/boost.cpp tests/bench/run.sh tests/bench/map.gp
CLEANFILES += tests/bench/boost.so speed-map.txt speed-map.png

.PHONY: bench
bench: $(BUILT_SOURCES)
	@$(MAKE) $(AM_MAKEFLAGS) tests/bench/bench$(EXEEXT) >&2
	@CXX="$(CXX)" BUILT_WITH="`$(CC) --version | head -n 1`, $(CFLAGS)" \
		$(SHELL) $(srcdir)/tests/bench/run.sh $(SECTIONS)
