noinst_HEADERS += src/backend/quad/backend.h src/backend/quad/circular.h \
	src/backend/quad/coefficients.h src/backend/quad/complex.h src/backend/quad/exponential.h \
	src/backend/quad/fixed.h src/backend/quad/native.h src/backend/quad/newton.h \
	src/backend/quad/number.h src/backend/quad/real.h src/backend/quad/wide.h \
	src/backend/quad/short_paths.h src/backend/quad/word.h

if HAVE_QUAD_RUNG
noinst_LTLIBRARIES += src/backend/quad/libtables.la
nodist_src_backend_quad_libtables_la_SOURCES = generated/quad_tables.c
endif
