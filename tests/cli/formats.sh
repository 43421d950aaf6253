#!/bin/sh
# The formats and directions of rounding of eval and zeros. The closed forms are sin 1 =
# 0x1.aed548f090cee0418dd3d2138a1e7...p-1, pi = 0x1.921fb54442d18469898cc51701b83...p+1, and
# K(3/2, z) / K(1/2, z) = 1 + 1/z.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

prints '0x1p\+0\+0x0p\+0i' eval J 0 0 --hex
prints '0x1\.921fb54442d1[789]p\+1' zeros J 0.5 --hex
echo '0.1 -0 -0x1p-1074' | prints '0x1\.999999999999ap-4 -0x0p\+0 -0x1p-1074 .* ok' eval J --hex --input -
echo 'nan -inf' | prints 'nan -inf 0x0p\+0 nan nan domain' eval J --hex --input -

refuses '--float cannot be combined with --long-double' eval J 0 1 --long-double --float
refuses '--digits cannot be combined with --bits' zeros J 0 --bits 5 --digits 5
refuses '--hex cannot be combined with --digits; --bits' eval J 0 1 --hex --digits 5
refuses '--inputs needs --digits or --bits' eval J 0 1 --inputs float
refuses "--round takes nearest, up, down or zero, not 'even'" eval J 0 1 --round even
refuses "--inputs takes float, double, long-double or quad, not 'half'" eval J 0 1 --inputs half
refuses '--bits takes a whole number from 1' eval J 0 1 --bits 0
refuses "sweep has no option '--float'" sweep J --float
if has_quad; then
    refuses '--quick cannot be combined with --round' eval J 0 1 --quick --round up
else
    refuses '--inputs: .*no quad' eval J 0 1 --inputs quad --digits 5
fi
if ! has_oracle; then
    for option in --float --long-double --round=up --bits=53; do
        refuses "${option%=*} needs .*without MPFR" zeros J 0 "$option"
    done
    exit 0
fi

sine() { prints "$1\\+0(x0p\\+0)?i" eval J 0 1 --spherical "$2" "$3" "${4:---threads=1}"; }
sine '0x1\.aed548f090ceep-1' --round=nearest --hex
sine '0x1\.aed548f090cefp-1' --round=up --hex
sine '0x1\.aed548p-1' --float --hex
sine '0\.841471' --float --round=up
sine '0x1\.aed548f090cee0418dd3d213p-1' --bits=97 --round=zero --hex
sine '0\.8414709848078965' --bits 53
sine '0\.84147099' --digits=8 --round=up
sine '0\.84147098' --digits=8 --round=down
sine '0x1p-1' --bits=1 --round=down --hex
prints '3\.1415927' zeros J 1/2 --float
prints '0x1\.921fb4p\+1' zeros J 1/2 --float --round down --hex
prints '0x1\.921fb54442d19p\+1' zeros J 1/2 --round up --hex
prints '0x1\.921fb54442d18469898cc517p\+1' zeros J 1/2 --bits 100 --hex
prints '3\.142' zeros J 1/2 --digits 4 --round up
prints '-2\.338' zeros Ai --digits 4 --round zero
prints '-2\.339' zeros Ai --digits 4 --round down

# Exact values stay, and those a hair from one do not, at exact inputs and at typed ones.
prints '1\.2500\+0i' eval K 1/2 4 --ratio --digits 5 --round up
prints '1\.25\+0i' eval K 1/2 4 --ratio --bits 10 --round down
prints '0x1\.ffp-1\+0x0p\+0i' eval J 0 0x1p-9000 --bits 9 --round down --hex
prints '0x1\.ffp-1\+0x0p\+0i' eval J 0 1e-100 --bits 9 --round down --hex
prints '0x1\.ap\+0\+0x0p\+0i' eval K 1/2 1.4 --ratio --bits 4 --round down --hex
exits 1 eval K 1/2 1/3 --ratio --bits 9 --round up # it is 4, which no precision shows
holds out '^nan'

# The ends of the range.
prints 'inf\+0i' eval I 0 100 --float
holds err overflow
prints '3\.4028235e\+38\+0i' eval I 0 100 --float --round zero
prints '1e-45\+0i' eval K 0 200 --float --round up
prints '1e-45\+0i' eval K 2i 200 --float --round up
prints '0x1\.8p-148\+0x0p\+0i' eval J 1 0x3p-148 --float --hex
prints '0x1p-148\+0x0p\+0i' eval J 1 0x3p-148 --float --hex --round down
prints '[0-9.]*e\+434291\+0i' eval I 0 1e6 --bits 24
refuses '1e39 is too large for float' eval J 0 1e39 --float
refuses '1e-46 is too small for float' eval J 0 1e-46 --inputs float --digits 5
printf '0 1\n0 1e39\n' | refuses 'stdin:2: .*too large for float' eval J --input - --inputs float --bits 9
holds out '^0 1 0 0\.766 0 ok$'

# A dumped double beside a zero is not the decimal that it looks like.
prints '-1\.2012e-16\+0i' eval J 0 2.404825557695773 --digits 5
prints '-6\.1088e-17\+0i' eval J 0 2.404825557695773 --digits 5 --inputs double
prints '0x1\.1999998p\+0 0x1p\+0 0x0p\+0 .* ok' eval J 0x1.999998p-4 1 --count 2 --bits 9 --hex --inputs float
prints '0x1\.19999ap\+0 0x1p\+0 0x0p\+0 .* ok' eval J 0.1 1 --count 2 --float --hex

# Each type, in each direction, at real and complex orders in one file, has the results of --bits. Its
# rows read back as the same numbers.
points 12 | awk 'NR % 4 == 0 { $1 = $1 "+0.5i" } { print }' >points.txt
echo '1/3 2/7 0' >>points.txt
long_bits=$(cylinder eval J 0 0 --long-double >/dev/null 2>&1 && echo '1/3 1' |
    cylinder eval J --input - --long-double --hex | awk '{ n = length($1); print n < 22 ? 53 : n < 30 ? 64 : 113 }')
for each in float:24 double:53 ${long_bits:+long-double:$long_bits} $(has_quad && echo quad:113); do
    type=${each%:*}
    for mode in nearest up down zero; do
        set -- --round "$mode"
        [ "$type" = double ] || set -- "$@" "--$type"
        cylinder eval Y --input points.txt "$@" --hex >"$mode.txt"
        cylinder eval Y --input points.txt --round "$mode" --hex --inputs "$type" --bits "${each#*:}" |
            cmp - "$mode.txt"
    done
    ! cmp -s up.txt down.txt || die "$type: up and down are the same"
    cylinder eval Y --input points.txt "$@" >decimal.txt
    cylinder eval Y --input decimal.txt "$@" --hex | cmp - zero.txt
    cylinder eval Y --input zero.txt "$@" | cmp - decimal.txt
    cut -d ' ' -f 4,5 decimal.txt | cylinder eval Ai --input - "$@" --hex | cut -d ' ' -f 1,2 >again.txt
    cut -d ' ' -f 4,5 zero.txt | cmp - again.txt
done

# Subnormal results at a complex order are rounded once: the two directions are one step apart.
prints '0x1\.[0-9a-f]*p-14[0-9]\+0x0p\+0i' eval K 2i 96 --float --hex --round down
awk -v low="$(cylinder eval K 2i 96 --float --round down)" -v high="$(cylinder eval K 2i 96 --float --round up)" \
    'BEGIN { step = (high - low) * 2 ^ 149; exit !(step > 0.5 && step < 1.5) }' || die 'subnormal steps'
