#!/bin/sh
# table.sh [SEED [PERCENT]], in the build folder: prints the table of docs/search.md, from two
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

# without_fma NAME PRECISION POINTS OPTION...
without_fma() (
    export CYLINDER_ISA=baseline
    title="$1 | $2, without FMA"
    shift 2
    row "$title" "$@"
)

# rows PRECISION NAME POINTS OPTION...: a row, and then one at the same points without FMA, with a
# climb of its own.
rows() {
    precision=$1 name=$2 count=$3
    shift 3
    row "$name | $precision" "$count" "precision=$precision" "$@" "save=$work/$precision.points"
    without_fma "$name" "$precision" "$count" "load=$work/$precision.points"
}

# The same against quad, whose references are not worth saving.
cheap_rows() {
    precision=$1 name="cheap: $2" count=$3
    shift 3
    row "$name | $precision" "$count" "precision=$precision" against=quad "$@"
    without_fma "$name" "$precision" "$count" "precision=$precision" against=quad "$@"
}

{
    rows double 'plain and scaled' 40000 vary=scaled
    rows double 'all flags' 30000 $flags
    rows double 'complex order, all flags' 25000 order=complex
    rows double 'derivative in the order, all flags' 12000 with=order-derivative
    rows double 'real calls' 30000 call=real
    rows double 'sequences' 12000 call=sequence
    rows double 'Airy' 30000 kind=Ai,Bi call=single,real
} >"$work/double" && {
    cheap_rows double 'plain and scaled' 800000 call=single,real
    cheap_rows double 'complex order' 200000 order=complex
    cheap_rows quick 'plain and scaled' 400000 call=single,real
    cheap_rows quick 'complex order' 100000 order=complex
} >"$work/cheap" &

{
    rows quick 'all flags' 25000 $flags
    rows quick 'complex order, all flags' 15000 order=complex
    rows quick 'derivative in the order, all flags' 7000 with=order-derivative
    rows quick 'real calls' 10000 call=real
    rows quick 'sequences' 5000 call=sequence
    rows quick 'Airy' 10000 kind=Ai,Bi call=single,real
    row 'all flags | quad' 25000 precision=quad $flags
    row 'complex order, all flags | quad' 15000 precision=quad order=complex
    row 'derivative in the order, all flags | quad' 7000 precision=quad with=order-derivative
    row 'real calls | quad' 10000 precision=quad call=real
    row 'sequences | quad' 5000 precision=quad call=sequence
    row 'Airy | quad' 10000 precision=quad kind=Ai,Bi call=single,real
} >"$work/others"
wait

echo '| Functions | Precision | Drawn | By Arb | By MP | By quad | Median | 99.9% | Worst | Worst part |'
echo '| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |'
cat "$work/double" "$work/others" "$work/cheap"
test ! -e "$work/failed"
