check_PROGRAMS += docs/examples/mie
docs_examples_mie_LDADD = libcylinder.la
TESTS += tests/compat/mie.sh
EXTRA_DIST += tests/compat/mie.sh

if HAVE_CHECK
check_PROGRAMS += tests/compat/amos
tests_compat_amos_LDADD = libcylinder-amos.la libcylinder.la $(TEST_LIBS)
TESTS += tests/compat/amos
endif
