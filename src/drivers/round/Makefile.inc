# Correct rounding to the machine's types. It is a client of both libraries' public functions.
if HAVE_MP
noinst_LTLIBRARIES += src/drivers/round/libround.la
src_drivers_round_libround_la_SOURCES = \
	src/drivers/round/batch.c src/drivers/round/batch.h src/drivers/round/binary128.h \
	src/drivers/round/by_neighbours.c src/drivers/round/by_ratio.c src/drivers/round/call.h \
	src/drivers/round/climb.c src/drivers/round/convert.c src/drivers/round/convert.h \
	src/drivers/round/estimate.h src/drivers/round/number.h src/drivers/round/oracle.c \
	src/drivers/round/on_axis.c src/drivers/round/on_axis.h \
	src/drivers/round/probes.h src/drivers/round/rung.c src/drivers/round/rung.h \
	src/drivers/round/theory.h
endif
