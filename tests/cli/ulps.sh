#!/bin/sh
# cylinder check in units in the last place, for real functions, and in each format.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

# J0 is -6.1087652597e-17 here, and doubles lie 2^-106 apart.
echo '0 2.404825557695773 3e-17' >sign.txt
prints '  of the worse part +1 +7\.39e\+15 .*' check J sign.txt --tolerance 1
exits 1 check J sign.txt --ulps 1e15
holds out '^FAIL: 1 of 1 rows beyond 1e\+15 ULPs$'
exits 1 check J sign.txt --round nearest
holds out '^  Correctly rounded to nearest: 0 of 1 \(0%\)$'

# J0(1e-30) is just below 1, where the spacing is 2^-53.
printf '0 1e-30 1\n0 1e-30 0x1.fffffffffffffp-1\n0 1e-30 0x1.0000000000001p0\n' >one.txt
exits 1 check J one.txt --round down --json
holds out '"ulps": \{"count": 3, "median": 0\.99999999[0-9]*, "p99": 2\.0000000[0-9]*,'
holds out '"correctly_rounded": \{"count": 1, "of": 3,'
sed -n 2p one.txt | exits 0 check J - --round zero
sed -n 1p one.txt | exits 0 check J - --round up
sed 3d one.txt | exits 0 check J - --ulps 1

# Each mode accepts its own results alone, through overflow and underflow, in each format.
{ points 12 && printf '1 800 0\n1 12000 0\n200 1 0\n2000 1 1\n1 0 0\n'; } >points.txt
formats='--float --bits=70 --threads=1'
cylinder eval J 0 1 --long-double >/dev/null 2>&1 && formats="$formats --long-double"
has_quad && formats="$formats --quad"
for format in $formats; do
    for mode in nearest down zero up; do
        cylinder eval I --input points.txt "$format" --round $mode >results.txt
        prints 'PASS: 0 of 17 rows not correctly rounded .*' check I results.txt "$format" --round $mode
        holds out ': 17 of 17 \(100%\)$'
        ! grep Warning out || die "a warning on a right file, with $format"
    done
    exits 1 check I results.txt "$format" --round down
    exits 0 check I results.txt "$format" --round up --ulps 1
    exits 1 check I results.txt "$format" --round up --ulps 0.6
done

# Each format has its own range: I(0, 100) is 1.07e42.
echo '0 100 inf' | prints '  rightly out of range +1' check I - --float
echo '0 100 inf' | exits 1 check I -
echo '0 1e5 inf' | exits 1 check I - --bits 24
echo '0 1e39 0' | refuses 'stdin:1: x = 1e39 is too large for float' check J - --float

# With --bits the inputs are meant as typed, unless --inputs rounds them.
echo '1/3 100.1 0' | cylinder eval J --input - --bits 90 >typed.txt
exits 0 check J typed.txt --bits 90 --round nearest
exits 1 check J typed.txt --bits 90 --round nearest --inputs bits
holds out '^  line 1: nu = 1/3, z = 100\.1\+0i'
echo '1/3 100.1 0' | cylinder eval J --input - --bits 53 --inputs double >dumped.txt
exits 0 check J dumped.txt --bits 53 --round nearest --inputs bits
exits 0 check J dumped.txt --bits 53 --round nearest --inputs double
exits 1 check J dumped.txt --bits 53 --round nearest
holds out '^Warning: the inputs were taken exactly as typed'
echo '2/3 -2 0' | cylinder eval H2 --ratio --input - --bits 60 | exits 0 check H2 --ratio - --bits 60 --ulps 0.5
echo '0 1e39 0' | refuses 'stdin:1: x = 1e39 is beyond the range of float' check J - --bits 9 --inputs float

# NaN is right for a real function whose value is not real, and only there.
for oracle in --oracle --threads=1; do
    printf '0 -1 nan\n0 -inf nan\n0 0 -inf\n0 1 0.08825696421567696\n' >real.txt
    prints '  rightly out of range +3' check Y real.txt $oracle
    printf '0.5 -1 nan\n2 -1 nan\n0 1 nan\n' | exits 1 check J - --json $oracle
    holds out '"out_of_range": 1, .*"false_nan": 2,'
    printf '0 3 nan\n0 1 nan\n' | exits 1 check J --log - --json $oracle
    holds out '"out_of_range": 1, .*"false_nan": 1,'
done
for row in '0 -1 0 nan 0' '0 -1+0i nan' '0 -1 0.08825696421567696'; do
    echo "$row" | exits 1 check Y -
done
echo '0 1 nan' | exits 1 check H1 -

# A file in another format than the one named.
points 30 >points.txt
cylinder eval J --input points.txt --float >float.txt
cylinder eval J --input points.txt --float --hex >hex.txt
cylinder eval J --input hex.txt --bits 24 | awk '{ printf "%s %s %s %.8e %.8e\n", $1, $2, $3, $4, $5 }' >nine.txt
cylinder eval J --input points.txt >double.txt
for file in float.txt hex.txt; do
    exits 1 check J $file
    holds out '^Warning: the results look like float, .* add --float\.$'
done
exits 0 check J nine.txt --float
cylinder check J double.txt --float >out || true
holds out '^Warning: the results (look like double|have more digits than float)'
if has_quad; then
    exits 1 check J double.txt --quad
    holds out '^Warning: the results look like double'
    cylinder eval J --input points.txt --quad >quad.txt
    cylinder check J quad.txt >out || true
    holds out '^Warning: the results (look like quad|have more digits than double)'
fi

refuses '--tolerance cannot be combined with --ulps' check J sign.txt --ulps 1 --tolerance 2
refuses '--tolerance cannot be combined with --round' check J sign.txt --round up --tolerance 2
refuses "--ulps takes .*'-1'" check J sign.txt --ulps -1
refuses '--inputs needs' check J sign.txt --inputs bits
