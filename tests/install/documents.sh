#!/bin/sh
# Builds and runs each whole program in the C, C++ and Fortran blocks of the manual. A text block
# that directly follows one is its expected output.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

for page in "$top_srcdir/README.md" "$top_srcdir"/docs/*.md; do
    awk -v page="$(basename "$page" .md)" '
        /^```/ && inside { inside = 0; close(file); next }
        /^```/ {
            inside = 1
            file = "/dev/null"
            if ($0 == "```text" && example != "")
                file = example ".expected"
            example = ""
            if ($0 ~ /^```(c|cpp|fortran)$/)
                file = example = page "-" NR "." ($0 == "```fortran" ? "f90" : substr($0, 4))
            next
        }
        inside { print >file; next }
        /^#/ { example = "" }' "$page"
done

count=0
grep -lE '^(int main|program )' ./*-* >examples
while read -r example; do
    package=cylinder
    if grep -q cylinder-mp.h "$example"; then
        has_mp || continue
        package=cylinder-mp
    elif grep -qiE 'zbes|zairy|zbiry' "$example"; then
        package='cylinder-amos cylinder'
    fi
    if grep -qE 'cyl_quad|cyl_complexq|cyl_[a-z12_]*q\(|real128' "$example"; then
        has_quad || continue
    fi
    if grep -q quadmath.h "$example"; then
        echo '#include <quadmath.h>' | ${CC:?} -E - >/dev/null 2>&1 || continue
    fi
    case $example in
    *.c) set -- "$CC" ;;
    *.cpp) set -- "${CXX-}" ;;
    *) set -- "${FC-}" "$includedir/cylinder.f90" ;;
    esac
    [ -n "$1" ] || continue

    echo "$example"
    run_program "$package" "$@" "$example" >output </dev/null
    [ ! -f "$example.expected" ] || diff "$example.expected" output
    count=$((count + 1))
done <examples
[ "$count" -gt 0 ] || fail 'the manual has no examples'
