if HAVE_MP
if HAVE_CHECK
BALL_SOURCES = tests/mp/balls.c tests/mp/balls.h
BALL_LIBS = src/backend/mp/libballs.la $(TEST_LIBS) $(MP_LIBS)

check_PROGRAMS += tests/mp/arithmetic tests/mp/elementary
TESTS += tests/mp/arithmetic tests/mp/elementary
tests_mp_arithmetic_SOURCES = tests/mp/arithmetic.c $(BALL_SOURCES)
tests_mp_arithmetic_LDADD = $(BALL_LIBS)
tests_mp_elementary_SOURCES = tests/mp/elementary.c $(BALL_SOURCES)
tests_mp_elementary_LDADD = $(BALL_LIBS)
endif
endif
