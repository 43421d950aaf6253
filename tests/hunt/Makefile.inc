# The search for the worst error. The library's tests share its sampling and its measure.
EXTRA_DIST += tests/hunt/regions.gp tests/hunt/short.sh tests/hunt/table.sh
.PHONY: hunt regions
if HAVE_MP
if HAVE_QUAD
check_LTLIBRARIES += tests/hunt/libhunt.la
tests_hunt_libhunt_la_SOURCES = tests/hunt/point.c tests/hunt/point.h \
	tests/hunt/reference.c tests/hunt/reference.h tests/hunt/error.c tests/hunt/error.h \
	tests/hunt/plan_error.c tests/hunt/plan_error.h \
	tests/hunt/sample.c tests/hunt/sample.h tests/hunt/nonreal_sample.c \
	tests/hunt/corner_sample.c tests/hunt/real.c \
	tests/hunt/probe.inc tests/hunt/probe_double.c tests/hunt/probe_quad.c \
	tests/hunt/probe_quick.c
tests_hunt_libhunt_la_CFLAGS = $(AM_CFLAGS) $(TEMPLATE_CFLAGS)
tests_hunt_libhunt_la_LIBADD = src/cli/libmeasure.la src/backend/libtables.la \
	src/backend/quad/libtables.la libcylinder.la

TESTS += tests/hunt/short.sh

check_PROGRAMS += tests/hunt/plans
tests_hunt_plans_SOURCES = tests/hunt/plans.c
tests_hunt_plans_LDADD = tests/hunt/libhunt.la tests/support/librandom.la

check_PROGRAMS += tests/hunt/zeros
tests_hunt_zeros_SOURCES = tests/hunt/zeros.c
tests_hunt_zeros_LDADD = tests/hunt/libhunt.la tests/support/librandom.la

EXTRA_PROGRAMS += tests/hunt/regions
tests_hunt_regions_SOURCES = tests/hunt/regions.c
tests_hunt_regions_LDADD = tests/hunt/libhunt.la

regions: all
	$(MAKE) $(AM_MAKEFLAGS) tests/hunt/regions$(EXEEXT)
	gnuplot $(srcdir)/tests/hunt/regions.gp && mv regions.png complex-regions.png $(srcdir)/docs

if HAVE_ARB
check_PROGRAMS += tests/hunt/hunt
tests_hunt_hunt_SOURCES = tests/hunt/hunt.c tests/hunt/aim.c tests/hunt/aim.h \
	tests/hunt/arb_source.c tests/hunt/arb_source.h tests/hunt/report.c tests/hunt/report.h \
	tests/hunt/saved.c tests/hunt/saved.h
tests_hunt_hunt_LDADD = tests/hunt/libhunt.la tests/support/librandom.la $(ARB_LIBS)

SEED = 1
hunt: all
	$(MAKE) $(AM_MAKEFLAGS) tests/hunt/hunt$(EXEEXT) tests/hunt/plans$(EXEEXT) \
		tests/hunt/zeros$(EXEEXT)
	$(SHELL) $(srcdir)/tests/hunt/table.sh $(SEED)
	tests/hunt/plans 1100 $(SEED)
	tests/hunt/zeros double 9000 $(SEED)
	CYLINDER_ISA=baseline tests/hunt/zeros double 9000 $(SEED)
	tests/hunt/zeros quad 2700 $(SEED)
	tests/hunt/zeros quick 2700 $(SEED)
else
hunt:
	@echo 'The search needs Arb (Debian: libflint-arb-dev). Install it, and configure again.' >&2
	@exit 1
endif
endif
endif
