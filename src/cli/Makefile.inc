# The command. It uses the libraries through their public headers alone. evaluation/ and scoring/
# build on input/, and all three on numbers/. audit/ builds on scoring/.
bin_PROGRAMS += cylinder
cylinder_SOURCES = src/cli/main.c src/cli/options.c src/cli/options.h \
	src/cli/files.c src/cli/files.h src/cli/workers.c src/cli/workers.h \
	src/cli/evaluation/eval.c src/cli/evaluation/eval.h src/cli/evaluation/eval_machine.c
cylinder_SOURCES += src/cli/evaluation/zeros.c src/cli/evaluation/calls.c \
	src/cli/evaluation/calls.h
cylinder_LDADD = src/cli/libreader.la src/threads/libpool.la

# Numbers and tables as text, apart so that tests can link them.
noinst_LTLIBRARIES += src/cli/libreader.la
src_cli_libreader_la_SOURCES = src/cli/fail.c src/cli/fail.h src/cli/span.h src/cli/utf8.c \
	src/cli/utf8.h src/cli/numbers/notation.c src/cli/numbers/notation.h \
	src/cli/numbers/decimal.c src/cli/numbers/decimal.h src/cli/numbers/format.c \
	src/cli/numbers/format.h src/cli/input/lines.c src/cli/input/lines.h \
	src/cli/input/records.c src/cli/input/records.h src/cli/input/cells.c \
	src/cli/input/cells.h src/cli/input/layout.c src/cli/input/layout.h \
	src/cli/input/header.c src/cli/input/header.h src/cli/input/reader.c \
	src/cli/input/reader.h src/cli/input/preamble.c src/cli/input/preamble.h \
	src/cli/input/first_row.c src/cli/input/table.c src/cli/input/table.h \
	src/cli/input/orders.c src/cli/input/orders.h src/cli/input/values.c \
	src/cli/input/values.h src/cli/function.c src/cli/function.h
src_cli_libreader_la_LIBADD = libcylinder.la $(QUAD_LIBS) $(PTHREAD_LIBS)

if HAVE_MP
cylinder_SOURCES += src/cli/evaluation/digits.c src/cli/evaluation/eval_digits.c \
	src/cli/evaluation/exact_parts.c src/cli/evaluation/exact_parts.h \
	src/cli/evaluation/rounded_calls.c src/cli/numbers/multiple.c \
	src/cli/numbers/multiple.h src/cli/stopwatch.c src/cli/stopwatch.h \
	src/cli/scoring/score.c src/cli/scoring/score.h src/cli/scoring/tally.c \
	src/cli/scoring/tally.h src/cli/scoring/check.c src/cli/scoring/sweep.c \
	src/cli/scoring/shard.c src/cli/scoring/shard.h src/cli/scoring/merge.c \
	src/cli/scoring/report.c src/cli/scoring/report.h src/cli/scoring/report_text.c \
	src/cli/scoring/report_json.c src/cli/scoring/plot.c src/cli/scoring/gnuplot.c \
	src/cli/scoring/gnuplot.h src/cli/scoring/census.c src/cli/scoring/census.h \
	src/cli/scoring/estimate.c src/cli/scoring/estimate.h src/cli/scoring/screen.c \
	src/cli/scoring/screen.h src/cli/scoring/truth.c src/cli/scoring/truth.h \
	src/cli/scoring/typed.c src/cli/scoring/typed.h src/cli/scoring/ulps.c src/cli/scoring/ulps.h \
	src/cli/scoring/ranking.c src/cli/scoring/ranking.h src/cli/scoring/faults.c \
	src/cli/scoring/faults.h src/cli/scoring/summary.c src/cli/scoring/summary.h \
	src/cli/scoring/vectors.c src/cli/random.h \
	src/cli/audit/audit.c src/cli/audit/plan.c src/cli/audit/plan.h src/cli/audit/domain.c \
	src/cli/audit/domain.h src/cli/audit/landmarks.c src/cli/audit/landmarks.h \
	src/cli/audit/search.c src/cli/audit/search.h src/cli/audit/subject.c \
	src/cli/audit/subject.h src/cli/audit/keeper.c src/cli/audit/keeper.h \
	src/cli/audit/caller.c src/cli/audit/caller.h src/cli/audit/sieve.c src/cli/audit/sieve.h \
	src/cli/audit/lane.c src/cli/audit/lane.h
cylinder_LDADD += src/cli/libmeasure.la $(DL_LIBS)

noinst_LTLIBRARIES += src/cli/libmeasure.la
src_cli_libmeasure_la_SOURCES = src/cli/scoring/measure.c src/cli/scoring/measure.h
src_cli_libmeasure_la_LIBADD = libcylinder-mp.la $(MP_LIBS)
endif

dist_man_MANS += docs/cylinder.1
