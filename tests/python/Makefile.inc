# The Python package's tests. They stand apart, since `make check` needs no Python.
EXTRA_DIST += tests/python/package.sh tests/python/pytest.ini tests/python/common.py \
	tests/python/test_errors.py tests/python/test_package.py tests/python/test_plans.py \
	tests/python/test_processes.py tests/python/test_sequences.py tests/python/test_ufuncs.py \
	tests/python/test_values.py tests/python/test_zeros.py tests/python/bench.py \
	tests/python/test_differences.py tests/python/test_signals.py tests/python/test_long_double.py
EXTRA_DIST += tests/python/test_mp.py tests/python/test_mp_inputs.py \
	tests/python/test_mp_threads.py tests/python/test_rounded.py tests/python/bench_mp.py \
	tests/python/test_testing.py
EXTRA_DIST += tests/python/test_kelvin.py
CLEANFILES += check-python.log tests/python/package.log tests/python/package.trs

.PHONY: check-python
check-python:
	$(MAKE) $(AM_MAKEFLAGS) check-TESTS TESTS=tests/python/package.sh \
		TEST_SUITE_LOG=check-python.log check_PROGRAMS= check_LTLIBRARIES=
