#!/bin/sh
# table.sh [SEED [PERCENT]], in the build folder: prints the table of docs/accuracy.md, from two
# processes. PERCENT shortens every search. Faults are printed above their rows, and fail the run.
set -u
seed=${1:-1}
percent=${2:-100}
work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
flags=vary=scaled,derivative,spherical,log,ratio

# row TITLE POINTS OPTION...
row() {
    title=$1 points=$(($2 * percent / 100))
    shift 2
    tests/hunt/hunt "row=$title" "points=$points" "steps=$((points / 10))" "seed=$seed" "$@" ||
        touch "$work/failed"
}

without_fma() (
    export CYLINDER_ISA=baseline
    name=$1
    shift
    row "$name | double, without FMA" "$@"
)

# A row in double, and then at the same points without FMA, with a climb of its own.
rows() {
    name=$1 count=$2
    shift 2
    row "$name | double" "$count" "$@" "save=$work/points"
    without_fma "$name" "$count" "load=$work/points"
}

# A quick search has no references worth saving.
quick_rows() {
    name=$1 count=$2
    shift 2
    row "$name | double" "$count" against=quad "$@"
    without_fma "$name" "$count" against=quad "$@"
}

{
    rows 'plain and scaled' 40000 vary=scaled
    rows 'all flags' 30000 $flags
    rows 'complex order, all flags' 25000 order=complex
    rows 'derivative in the order, all flags' 12000 with=order-derivative
    rows 'real calls' 30000 call=real
    rows 'sequences' 12000 call=sequence
    rows 'Airy' 30000 kind=Ai,Bi call=single,real
} >"$work/double" &

{
    row 'all flags | quad' 25000 precision=quad $flags
    row 'complex order, all flags | quad' 15000 precision=quad order=complex
    row 'derivative in the order, all flags | quad' 7000 precision=quad with=order-derivative
    row 'real calls | quad' 10000 precision=quad call=real
    row 'sequences | quad' 5000 precision=quad call=sequence
    row 'Airy | quad' 10000 precision=quad kind=Ai,Bi call=single,real
    quick_rows 'quick: plain and scaled' 800000 call=single,real
    quick_rows 'quick: complex order' 200000 order=complex
} >"$work/others"
wait

echo '| Functions | Precision | Drawn | By Arb | By MP | By quad | Median | 99.9% | Worst | Worst part |'
echo '| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'
cat "$work/double" "$work/others"
test ! -e "$work/failed"
