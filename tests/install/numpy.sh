#!/bin/sh
# The NumPy example works.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

has_shared_libraries || skip 'ctypes needs a shared library'
for python in python3 /usr/bin/python3; do
    if "$python" -c 'import numpy' 2>/dev/null; then
        export PYTHONPATH="$top_srcdir/docs/examples"
        "$python" -m numpy_array
        "$python" "$top_srcdir/tests/install/numpy_check.py"
        exit
    fi
done
skip 'no NumPy (Debian: python3-numpy)'
