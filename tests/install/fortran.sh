#!/bin/sh
# The installed Fortran module compiles, and works in each precision.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

for precision in real64 $(has_quad && echo real128); do
    echo "$precision"
    run_program cylinder "${FC:?}" -cpp -DPRECISION="$precision" -fcheck=bounds \
        "$includedir/cylinder.f90" "$top_srcdir/tests/install/fortran.f90"
done
