# The Python package under Numba, JAX and PyTorch, which $PYTHON must have.
EXTRA_DIST += tests/frameworks/package.sh tests/frameworks/pytest.ini \
	tests/frameworks/test_numba.py
CLEANFILES += check-frameworks.log tests/frameworks/package.log tests/frameworks/package.trs

.PHONY: check-frameworks
check-frameworks:
	$(MAKE) $(AM_MAKEFLAGS) check-TESTS TESTS=tests/frameworks/package.sh \
		TEST_SUITE_LOG=check-frameworks.log check_PROGRAMS= check_LTLIBRARIES=
