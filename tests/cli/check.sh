#!/bin/sh
# cylinder check: each verdict, the figures, and the warnings.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

points 40 >points.txt
for form in J 'Y --derivative' 'I --scaled' 'K --log' 'H1 --ratio' 'H2 --spherical' \
    'J --spherical --derivative --scaled --ratio --log'; do
    # shellcheck disable=SC2086 # a function and its options
    set -- $form
    cylinder eval "$@" --input points.txt >results.txt
    prints 'PASS: 0 of 40 rows beyond 16 eps .*' check "$@" results.txt
    exits 1 check H1 results.txt
done
awk '{ print $1 "+" NR / 8 "i", $2, $3 }' points.txt | cylinder eval H2 --input - >results.txt
prints 'PASS: 0 of 40 rows beyond 16 eps .*' check H2 results.txt
sed '1s/+0.125i/+0.126i/' results.txt | exits 1 check H2 - --json
holds out '"line": 1, "verdict": "lost_digits".*"nu_im": "0.126"'
cylinder eval K --log --order-derivative --input points.txt >results.txt
prints 'PASS: 0 of 40 rows beyond 64 eps .*' check K --log --order-derivative results.txt
exits 1 check K --order-derivative results.txt
cut -d ' ' -f 2,3 points.txt | cylinder eval Bi --scaled --input - | prints 'PASS.*' check Bi --scaled -
if has_quad; then
    cylinder eval K --quad --input points.txt | prints 'PASS.*2\^-112.*' check K --quad -
fi

# K(3/2, 1) / K(1/2, 1) is 2, with the amplitude 2 (3/2 / k(1/2) + 2 / k(3/2)) = 4.9021.
awk 'BEGIN { for (i = 1; i <= 200; i++) printf "0.5 1 0 %.17g 0\n", 2 + i / 2^51 }' >ramp.txt
exits 1 check K --ratio ramp.txt --json
holds out '"re": \{"count": 200, "median": 100, "p99": 198, "worst": 200\}'
holds out '"im": \{"count": 0, "median": null'
holds out '"amplitude": \{"count": 200, "median": 40\.79'
holds out '"line": 200, "verdict": "lost_digits".*"right_re": "2", "right_im": "0"'
exits 1 check K --ratio ramp.txt --tolerance 81
exits 0 check K --ratio ramp.txt --tolerance 82

cat >mixed.txt <<'END'
# I(1, 713) fits, I(1, 800) overflows and I(200, 1) underflows.
1 713 0 inf nan
1 2 0 nan 0
1 2 0 0 0
1 2 0 1.5906368546 1e-20
1 800 0 inf 0
1 800 0 -inf 0
1 800 0 nan nan
200 1 0 0 0
200 1 0 1e-300 0
1 0 0 0 0
nan 1 0 nan nan
nan 1 0 1 0
END
exits 1 check I mixed.txt --json
holds out '"within_tolerance": 1, "out_of_range": 3, "unchecked": 1, "lost_digits": 2, "false_zero": 1, "false_infinity": 1, "false_nan": 1, "wrong_overflow": 2'
holds out '"stray_parts": 1'
exits 1 check I mixed.txt
holds out '^  line 2: nu = 1, z = 713\+0i'
holds out '^    right 6\.70042455918[0-9]*e\+307\+0i'
holds out '^Warning: .*not checked'

# Mathematica's infinities without a sign are right where the value is infinite or overflows.
printf '{1, 0, ComplexInfinity}\n{185, 1, Overflow[]}\n{1, 2, ComplexInfinity}\n' |
    exits 1 check Y - --json
holds out '"out_of_range": 2, .*"false_infinity": 1, "false_nan": 0, "wrong_overflow": 0'

# Inputs are rounded first: at the decimal 1e23 the value is another altogether.
echo '0 1e23 0' | cylinder eval J --input - | prints 'PASS.*' check J -
echo '0 1e23 0' | cylinder eval J --input - --digits 20 | exits 1 check J -
# Beside a zero the amplitude forgives what the part's own measure does not.
echo '0 2.404825557695773 0 0 0' | prints '  real part \(E_Re\) +1 +4\.5e\+15.*' check J -
# A logarithm may take either side of its cut.
cylinder eval J 0 3 --log --count 1 | sed 's/ 3\.14/ -3.14/' | prints 'PASS.*' check J --log -

cylinder eval J --input points.txt >results.txt
exits 0 check J results.txt
! grep -q Warning out || die 'a warning on a full file'
awk '{ printf "%s %s %s %.7e %.7e\n", $1, $2, $3, $4, $5 }' results.txt >short.txt
exits 1 check J short.txt
holds out '^Warning: the results have about 8 significant digits'
exits 0 check J short.txt --tolerance 1e9
! grep -q Warning out || die 'a warning although the digits suffice'
awk '{ printf "%.15e %.15e %.15e %.15e %.15e\n", $1, $2, $3, $4, $5 }' results.txt >short.txt
exits 1 check J short.txt --tolerance 1
holds out '^Warning: the inputs stop at 16 digits'

# sqrt(2 / pi) times cos 1 and sin 1.
printf 'x J-1/2 J1/2\n1 0.4310988680183761 0.6713967071418031\n' >orders.txt
prints 'PASS: 0 of 2 rows .*' check J orders.txt
prints 'PASS: 0 of 1 rows .*' check J orders.txt --order -0.5
echo '1 0.6713967071418031' >bare.txt
prints 'PASS: 0 of 1 rows .*' check J bare.txt --order 1/2
exits 1 check J bare.txt --order 0
refuses 'the order is missing, add --order NU' check J bare.txt

name='a "b"\c.txt'
cp results.txt "$name"
prints '  "file": "a \\"b\\"\\\\c.txt",' check J "$name" --json
cut -d ' ' -f 1,2 points.txt | refuses 'stdin:1: expected the columns nu x y re im' check J -
{ echo nu x y && cat points.txt; } | refuses 'stdin:1: the header has no column named re' check J -
refuses 'no rows' check J /dev/null
refuses 'needs a file' check J
refuses "--tolerance takes .*'-1'" check J results.txt --tolerance -1

# The result is J(0, 0) + 2^-98: 4 eps of --quick, and 2^14 of quad.
if has_quad; then
    echo '0 0 0x1.0000000000000000000000004p0' >quick.txt
    exits 1 check J quick.txt --quad
    exits 0 check J quick.txt --quick --json
    holds out '"forms": \["quick"\]'
    holds out '"precision": "quad", "eps": 7\.888609052210118e-31, "tolerance": 16'
    holds out '"amplitude": \{"count": 1, "median": 4,'
fi
