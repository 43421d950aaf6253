#!/bin/sh
# Prints the tables of docs/audit.md. `make audit-table` runs it in the build folder. A library that
# is missing is left out, with a message.
# Usage: audit_table.sh SOURCE_FOLDER [POINTS]
set -eu
here=$1/tests/cli points=${2:-262144} python=${PYTHON:-/usr/bin/python3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

# shellcheck disable=SC2046,SC2086 # lists of words
{
    ${CXX:-c++} -std=c++17 -O2 -shared -fPIC -o "$work/cxx.so" "$here/audited_cxx.cpp" || true
    ${CC:-cc} -O2 -shared -fPIC -o "$work/scipy.so" "$here/audited_scipy.c" \
        $("$python-config" --includes --ldflags --embed) || true
    ${CC:-cc} -O2 -shared -fPIC -o "$work/rounded.so" "$here/audited_rounded.c" -Iinclude \
        -I"$1/include" -L.libs -Wl,-rpath,"$PWD/.libs" -lcylinder-mp
}

# row TITLE FUNCTION LIBRARY SYMBOL OPTION...
row() {
    title=$1 function=$2 library=$3 symbol=$4
    shift 4
    ./cylinder audit "$function" --library "$library" --symbol "$symbol" --json --worst 0 "$@" \
        >"$work/report" || [ $? -eq 1 ] || return 0
    awk -v start="| $title | $function |" -F '[:,{}]+ *' '
        function after(key,    i) { for (i = 1; i < NF; i++) if ($i ~ "\"" key "\"$") return $(i + 1) }
        function figure(x) { return sprintf(x < 999.5 ? "%.3g" : "%.1e", x) }
        $1 ~ /"counts"/ { wrong = after("false_infinity") + after("false_nan") + after("wrong_overflow") }
        $1 ~ /"faults"/ { for (i = 3; i < NF; i += 2) faults += $i }
        $1 ~ /"amplitude"/ { eps = figure(after("worst") + 0) }
        $1 ~ /"ulps"/ { median = figure(after("median") + 0); ulps = figure(after("worst") + 0) }
        END { print start, median, "|", ulps, "|", eps, "|", wrong, "|", faults, "|" }' "$work/report"
}

heading() {
    echo "
| Routine | Function | Median ULPs | Worst ULPs | Worst eps of the amplitude | False NaN or infinity | Faults |
| --- | --- | ---: | ---: | ---: | ---: | ---: |"
}

# one_order TITLE LIBRARY SUFFIX OPTION...
one_order() {
    name=$1 file=$2 suffix=$3
    shift 3
    row "$name \`j0$suffix\`" J "$file" "j0$suffix" --call x --order 0 "$@"
    row "$name \`y1$suffix\`" Y "$file" "y1$suffix" --call x --order 1 "$@"
}

heading
one_order glibc libm.so.6 f --float
one_order glibc libm.so.6 ''
one_order glibc libm.so.6 l --long-double
one_order libquadmath libquadmath.so.0 q --quad
row "Cylinder \`cyl_j_real\`, order 0" J .libs/libcylinder.so cyl_j_real --call nu,x --order 0
row "Cylinder \`cyl_y_real\`, order 1" Y .libs/libcylinder.so cyl_y_real --call nu,x --order 1

heading
set -- --call nu,x --orders 0:50 --range 1e-3:700 --points "$points"
for kind in J Y I K; do
    row GSL $kind libgsl.so "gsl_sf_bessel_${kind}nu" "$@"
    row Boost $kind "$work/cxx.so" boost_$kind "$@"
    row libstdc++ $kind "$work/cxx.so" std_$kind "$@"
    row SciPy $kind "$work/scipy.so" scipy_$kind "$@"
    row Cylinder $kind .libs/libcylinder.so "cyl_$(echo $kind | tr JYIK jyik)_real" "$@"
    row 'Cylinder, rounded' $kind "$work/rounded.so" rounded_$kind "$@"
done
