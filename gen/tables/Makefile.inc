# The table generator. Flags of its own keep its objects apart from libcoefficients.la's.
if GENERATE
noinst_PROGRAMS += gen/tables/tables
gen_tables_tables_SOURCES = gen/tables/tables.h gen/tables/airy.c gen/tables/coefficients.c \
	gen/tables/double_elementary.c gen/tables/emitter.c gen/tables/main.c $(COEFFICIENT_FILES)
gen_tables_tables_CFLAGS = $(AM_CFLAGS)
gen_tables_tables_LDADD = $(MP_LIBS)
endif
