# cylc's messages, and cases.cyl run in each lowering on a toy back end.
TESTS += tests/compiler/errors.sh tests/compiler/boundary.sh tests/compiler/includes.sh
TOY_TEMPLATES = tests/compiler/toy_contract.cyl tests/compiler/cases.cyl
TOY_LOWERINGS = tests/compiler/cases.scalar.inc tests/compiler/cases.vector.inc \
	tests/compiler/cases.managed.inc
TOY_SOURCES = tests/compiler/lowering.c tests/compiler/toy_backend.h
EXTRA_DIST += tests/compiler/errors.sh tests/compiler/boundary.sh tests/compiler/includes.sh \
	$(TOY_TEMPLATES)

if HAVE_CHECK
BUILT_SOURCES += $(TOY_LOWERINGS)
CLEANFILES += $(TOY_LOWERINGS)
$(TOY_LOWERINGS): gen/compiler/cylc$(EXEEXT) $(TOY_TEMPLATES)
	$(AM_V_GEN)$(MKDIR_P) tests/compiler && name=$(@F) && name=$${name#cases.} && \
	gen/compiler/cylc $${name%.inc} -o $@ \
		$(srcdir)/tests/compiler/toy_contract.cyl $(srcdir)/tests/compiler/cases.cyl

TOY_RUNS = tests/compiler/scalar tests/compiler/vector tests/compiler/paired \
	tests/compiler/compact tests/compiler/managed
check_PROGRAMS += $(TOY_RUNS)
TESTS += $(TOY_RUNS)
tests_compiler_scalar_SOURCES = $(TOY_SOURCES)
tests_compiler_scalar_LDADD = $(TEST_LIBS)
tests_compiler_vector_SOURCES = $(TOY_SOURCES)
tests_compiler_vector_CPPFLAGS = $(AM_CPPFLAGS) -DTOY_VECTOR
tests_compiler_vector_LDADD = $(TEST_LIBS)
tests_compiler_paired_SOURCES = $(TOY_SOURCES)
tests_compiler_paired_CPPFLAGS = $(AM_CPPFLAGS) -DTOY_VECTOR -DCYLC_PAIRED
tests_compiler_paired_LDADD = $(TEST_LIBS)
tests_compiler_compact_SOURCES = $(TOY_SOURCES)
tests_compiler_compact_CPPFLAGS = $(tests_compiler_paired_CPPFLAGS) -DCYLC_COMPACT
tests_compiler_compact_LDADD = $(TEST_LIBS)
tests_compiler_managed_SOURCES = $(TOY_SOURCES)
tests_compiler_managed_CPPFLAGS = $(AM_CPPFLAGS) -DTOY_MANAGED
tests_compiler_managed_LDADD = $(TEST_LIBS)
endif
