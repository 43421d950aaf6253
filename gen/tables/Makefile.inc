# The table generator. Flags of its own keep its objects apart from libcoefficients.la's.
FIT_FILES = gen/tables/fit.h gen/tables/fit.c gen/tables/fit_designs.c gen/tables/fit_target.c \
	src/backend/double/properties.h src/backend/double_double/properties.h \
	src/backend/quad/properties.h
if GENERATE
noinst_PROGRAMS += gen/tables/tables
gen_tables_tables_SOURCES = gen/tables/tables.h gen/tables/airy.c gen/tables/coefficients.c \
	gen/tables/double_elementary.c gen/tables/emitter.c gen/tables/main.c gen/tables/mp_tables.c \
	$(FIT_FILES) gen/tables/low_orders.c gen/tables/low_orders.h gen/tables/short_paths.c \
	gen/tables/quad_elementary.c gen/tables/quad_format.c src/backend/quad/number.h \
	gen/tables/double_double.c gen/tables/series.c gen/tables/series.h \
	gen/tables/turning.c $(COEFFICIENT_FILES)
gen_tables_tables_CFLAGS = $(AM_CFLAGS)
gen_tables_tables_LDADD = $(MP_LIBS)
endif

# make poles [PRECISION=quad]: the search for the poles of the fit.
EXTRA_PROGRAMS += gen/tables/poles
gen_tables_poles_SOURCES = gen/tables/poles.c $(FIT_FILES) src/coefficients/numbers.c
gen_tables_poles_CFLAGS = $(AM_CFLAGS)
gen_tables_poles_LDADD = $(MP_LIBS)
PRECISION = double

.PHONY: poles
poles: gen/tables/poles$(EXEEXT)
	@gen/tables/poles $(PRECISION)
