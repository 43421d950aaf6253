#!/bin/sh
# The headers are strict C11, and pkg-config's flags suffice for shared and for static linking.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

source=$top_srcdir/tests/install/linking.c
packages='cylinder-amos cylinder'
set -- -std=c11 -pedantic
if has_mp; then
    packages="cylinder-mp $packages"
    set -- "$@" -DWITH_MP
fi
run_program "$packages" "${CC:?}" "$@" "$source"

if [ -f "$libdir/libcylinder.a" ] && [ "$(uname)" = Linux ]; then
    # shellcheck disable=SC2046 # a list of words
    $CC -static "$@" "$source" $($PKG_CONFIG --static --cflags --libs "$packages") -o static
    ./static
fi
