# Special points through every entry point, with docs/special-points.md as one of the inputs.
if HAVE_CHECK
if HAVE_MP
check_PROGRAMS += tests/special/special
TESTS += tests/special/special
tests_special_special_SOURCES = tests/special/main.c tests/special/query.h tests/special/query.c \
	tests/special/table.c tests/special/limits.c tests/special/agreement.c \
	tests/special/rounding.c
tests_special_special_CPPFLAGS = $(AM_CPPFLAGS) \
	-DSPECIAL_POINTS_PAGE='"$(abs_top_srcdir)/docs/special-points.md"'
tests_special_special_LDADD = libcylinder.la libcylinder-mp.la $(MP_LIBS) $(TEST_LIBS)
endif
endif
