#!/bin/sh
# The sources and configure refuse the flags that would spoil the results, and a compiler or an MPFR
# that is too old. This needs gcc and clang, and a source tree that has not been configured in place.
set -eu
top=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# refused MESSAGE COMMAND...
refused() {
    message=$1
    shift
    if "$@" >output 2>&1 || ! grep -q "$message" output; then
        cat output
        echo "This was not refused with '$message': $*" >&2
        exit 1
    fi
}

# `make CFLAGS=...` passes configure by.
for compiler in gcc clang; do
    set -- "$compiler" -Wall -Werror -fsyntax-only -I"$top/src" -x c "$top/src/backend/common/inline.h"
    "$@" -O3 -fno-trapping-math
    for flags in -ffast-math -Ofast -funsafe-math-optimizations -ffinite-math-only -freciprocal-math \
        -fno-signed-zeros '-fassociative-math -fno-signed-zeros -fno-trapping-math'; do
        # shellcheck disable=SC2086 # a list of words
        refused 'strict IEEE' "$@" $flags
    done
done

for setting in CFLAGS=-Ofast CFLAGS=-funsafe-math-optimizations CFLAGS=-freciprocal-math \
    CFLAGS=-ffp-contract=fast LDFLAGS=-ffast-math 'CC=clang -fno-honor-nans'; do
    refused 'rounded as written' "$top/configure" "$setting"
done

for old in 'gcc -U__GNUC__ -D__GNUC__=7' 'clang -U__clang_major__ -D__clang_major__=10'; do
    refused 'needs gcc 8 or clang 11' "$top/configure" CC="$old"
done

cat >mpfr.h <<'END'
#include_next <mpfr.h>
#undef MPFR_VERSION
#define MPFR_VERSION MPFR_VERSION_NUM(4, 0, 2)
END
refused 'MPFR 4.1 or later is missing' "$top/configure" CPPFLAGS="-I$work"
echo 'Each unsuitable build was refused.'
