#!/bin/sh
# run.sh [SECTION...]: the benchmark, in Markdown. Run it in the build folder, as `make bench` does.
set -eu
here=$(dirname "$0")
bench=tests/bench/bench

first_file() {
    for file; do
        [ ! -f "$file" ] || { echo "$file" && return; }
    done
}

: "${AMOS_LIBRARY=$(first_file /usr/lib/*/octave/*/liboctave.so.* /usr/lib*/octave/*/liboctave.so.* \
    /usr/lib/*/libopenspecfun.so*)}"
: "${GSL_LIBRARY=$(first_file /usr/lib/*/libgsl.so.* /usr/lib*/libgsl.so.*)}"
export AMOS_LIBRARY GSL_LIBRARY

each_instruction_set() {
    for isa in avx512 avx2 baseline; do
        if [ "$(CYLINDER_ISA=$isa $bench isa)" = $isa ]; then
            CYLINDER_ISA=$isa $bench "$1"
        fi
    done
}

# Boost.Math is headers only, so its library is made here. Without the headers that is empty.
build_boost() {
    [ -z "${BOOST_LIBRARY+set}" ] || return 0
    export BOOST_LIBRARY=tests/bench/boost.so
    # shellcheck disable=SC2086 # CXX may hold flags
    [ -n "${CXX-}" ] && $CXX -std=c++17 -O2 -fPIC -shared -Iinclude -I"$here/../../include" \
        -o $BOOST_LIBRARY "$here/boost.cpp" && nm $BOOST_LIBRARY | grep -q boost_points && return
    echo 'bench: no Boost.Math, or no C++ compiler (Debian: libboost-math-dev g++)' >&2
}

draw_map() {
    $bench map >speed-map.txt
    [ -s speed-map.txt ] || return 0
    if command -v gnuplot >/dev/null; then
        gnuplot "$here/map.gp"
        printf '\n![The speed of cyl_eval relative to Algorithm 644](speed-map.png)\n'
    else
        echo 'bench: skipping the picture of speed-map.txt: no gnuplot (Debian: gnuplot-nox)' >&2
    fi
}

[ $# -gt 0 ] || set -- ladder eval array quad quick arithmetic sequence sequence-array real ranges zeros plan \
    flat short length complex-order order-derivative derived parallel stack slowest rounded mp reference \
    digits mp-sequence mp-order-derivative map
processor=$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
echo "${processor:-$(uname -m)}, $($bench isa); ${BUILT_WITH:-unknown compiler}."
echo 'Each time is the shortest of at least three, taken in turn with those it is compared with.'
for section; do
    case $section in
    array | quick | sequence-array | plan | short | stack) each_instruction_set "$section" ;;
    real | zeros) build_boost && each_instruction_set "$section" ;;
    ranges) build_boost && $bench ranges ;;
    map) draw_map ;;
    *) $bench "$section" ;;
    esac
done
