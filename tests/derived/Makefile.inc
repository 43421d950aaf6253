# Normalized forms, jets and Kelvin functions, against Arb.
if HAVE_MP
if HAVE_CHECK
if HAVE_ARB
check_PROGRAMS += tests/derived/accuracy
TESTS += tests/derived/accuracy
tests_derived_accuracy_SOURCES = tests/derived/derived.h tests/derived/main.c \
	tests/derived/reference.c tests/derived/normalized.c tests/derived/jets.c tests/derived/kelvin.c \
	tests/derived/by_parts.c
tests_derived_accuracy_LDADD = libcylinder-mp.la libcylinder.la $(TEST_LIBS) $(ARB_LIBS)
endif
endif
endif
