#!/bin/sh
# fortran-module.sh HAVE_QUAD QUAD_IS_LONG_DOUBLE: prints cylinder.f90, with one copy of
# precision.f90.in for each precision that the library has.
set -eu
cd "$(dirname "$0")"

precision() {
    sed -e "s/@NAME@/$1/" -e "s/@KIND@/$2/" -e "s/@SUFFIX@/$3/" precision.f90.in
    parts="$parts $1"
}

parts=constants
cat constants.f90
precision real64 c_double ''
case $1$2 in
10) precision real128 c_float128 q ;;
11) precision real128 c_long_double q ;;
esac

printf '\nmodule cylinder\n'
for part in $parts; do
    echo "  use cylinder_$part"
done
echo 'end module cylinder'
