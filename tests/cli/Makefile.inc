# Tests of the command, and the accuracy study.
CLI_TESTS_ANY = tests/cli/eval.sh tests/cli/output.sh tests/cli/zeros.sh tests/cli/formats.sh
CLI_TESTS_MP = tests/cli/digits.sh tests/cli/check.sh tests/cli/sweep.sh tests/cli/plot.sh \
	tests/cli/peers.sh tests/cli/exports.sh tests/cli/shards.sh tests/cli/examples.sh \
	tests/cli/ulps.sh tests/cli/ulps_by_mpmath.sh tests/cli/screen.sh tests/cli/audit.sh
EXTRA_DIST += $(CLI_TESTS_ANY) $(CLI_TESTS_MP) tests/cli/common.sh tests/cli/study.sh \
	tests/cli/shards tests/cli/audit_table.sh tests/cli/audited_cxx.cpp \
	tests/cli/audited_rounded.c tests/cli/audited_scipy.c
TESTS += $(CLI_TESTS_ANY)
THREAD_TESTS += tests/cli/eval.sh
if HAVE_MP
TESTS += $(CLI_TESTS_MP)
THREAD_TESTS += tests/cli/digits.sh tests/cli/sweep.sh
check_LTLIBRARIES += tests/cli/planted.la
tests_cli_planted_la_LDFLAGS = -module -avoid-version -rpath /nowhere
tests_cli_planted_la_LIBADD = libcylinder-mp.la libcylinder.la
endif

if HAVE_CHECK
check_PROGRAMS += tests/cli/numbers tests/cli/tables
TESTS += tests/cli/numbers tests/cli/tables
tests_cli_numbers_LDADD = src/cli/libreader.la $(TEST_LIBS)
tests_cli_tables_LDADD = src/cli/libreader.la $(TEST_LIBS)
if HAVE_MP
check_PROGRAMS += tests/cli/amplitudes
TESTS += tests/cli/amplitudes
tests_cli_amplitudes_LDADD = src/cli/libmeasure.la $(TEST_LIBS)
endif
endif

STUDY_POINTS = 280000
STUDY_PRECISIONS = double quad quick
.PHONY: study
study: cylinder$(EXEEXT)
	$(SHELL) $(srcdir)/tests/cli/study.sh ./cylinder$(EXEEXT) $(srcdir)/docs $(STUDY_POINTS) \
		'$(STUDY_PRECISIONS)'

.PHONY: audit-table
audit-table: all
	@CC="$(CC)" CXX="$(CXX)" $(SHELL) $(srcdir)/tests/cli/audit_table.sh $(abs_srcdir) $(POINTS)
