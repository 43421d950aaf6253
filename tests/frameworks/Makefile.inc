# The Python package under Numba, JAX and PyTorch, which $PYTHON must have.
EXTRA_DIST += tests/frameworks/package.sh tests/frameworks/pytest.ini \
	tests/frameworks/conftest.py tests/frameworks/test_derivatives.py \
	tests/frameworks/test_jax.py tests/frameworks/test_numba.py tests/frameworks/test_torch.py
CLEANFILES += check-frameworks.log tests/frameworks/package.log tests/frameworks/package.trs

.PHONY: check-frameworks
check-frameworks:
	$(MAKE) $(AM_MAKEFLAGS) check-TESTS TESTS=tests/frameworks/package.sh \
		TEST_SUITE_LOG=check-frameworks.log check_PROGRAMS= check_LTLIBRARIES=
