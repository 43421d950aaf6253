#!/bin/sh
# The headers serve C++, with std::complex, under each compiler that is installed.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

package=cylinder
set -- -std=c++11 -pedantic "$top_srcdir/tests/install/cxx.cpp"
if has_mp; then
    package=cylinder-mp
    set -- -DWITH_MP "$@"
fi
run_program "$package" "${CXX:?}" "$@"
for other in g++ clang++; do
    if [ "$other" != "$CXX" ] && command -v "$other"; then
        run_program "$package" "$other" "$@"
    fi
done
