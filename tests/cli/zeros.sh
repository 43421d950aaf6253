#!/bin/sh
# cylinder zeros.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

prints '2\.40482555769577[0-9]*' zeros J 0
[ "$(wc -l <out)" -eq 1 ] || die 'one zero is the default'
prints '3\.83170597020751[0-9]*' zeros j 0 --derivative
prints '4\.49340945790906[0-9]*' zeros --spherical J 0 --derivative
prints '1\.57079632679489[0-9]*' zeros J -1/2
prints '-4\.0879494441309[0-9]*' zeros Ai --first 2
prints '3141592653\.58979[0-9]*' zeros J 0.5 --first 1e9

# A run is its zeros in turn, across the command's blocks too.
exits 0 zeros Y 2.5 --first 3 --count 600 --output run
[ "$(wc -l <run)" -eq 600 ] || die 'a run of 600'
sort -c -u -n run
prints "$(sed -n 300p run)" zeros Y 2.5 --first 302

if has_quad; then
    prints '3\.1415926535897932384626433832795[0-9]*' zeros J 0.5 --quad
    prints '3\.141592653589793238462643383[0-9]*' zeros J 0.5 --quick
fi
if has_oracle; then
    prints '3\.141592653589793238462643383279502884197' zeros J 1/2 --digits 40
    prints '-1\.1737' zeros Bi --digits 5
    exits 0 zeros J 0.5 --first 1000 --count 3 --digits 6 --threads 2
    [ "$(tr '\n' ' ' <out)" = '3141.59 3144.73 3147.88 ' ] || die "digits: $(cat out)"
    # The order is exactly what is typed. In double both of these would be -1.
    prints '2\.00000000000000000000e-20' zeros J -0.9999999999999999999999999999999999999999 --digits 21
    prints '3\.8317' zeros J -1.0000000000000000000000000000000000000001 --digits 5
    prints '2\.000e-500' zeros J 2e-1000 --derivative --digits 4
    exits 1 zeros J 2e12 --digits 10
fi

echo kept >file
exits 1 zeros J 2e12 --output file
holds err 'limit.*2\^40'
[ "$(cat file*)" = kept ] || die 'a refusal touched the output'
if [ "${pointer_size:?}" -ge 8 ]; then
    prints '345421765235[0-9.]*' zeros J 0 --first 1099511627776
    exits 1 zeros J 0 --first 1099511627000 --count 1000
    [ ! -s out ] || die 'a run past the last index has begun'
else
    prints '6746518849\.[0-9]*' zeros J 0.5 --first 2147483647
    refuses 'first takes a whole number from 1' zeros J 0.5 --first 2147483648
fi

for kind in I K H1 H2; do
    refuses "$kind has no sequence of real zeros.*J, Y, Ai or Bi" zeros $kind 1
done
refuses 'needs a function: J, Y, Ai or Bi' zeros
refuses 'needs an order' zeros J
refuses "unexpected argument '10'.*--count" zeros J 1 10
refuses "unexpected argument '1'.*no order" zeros Ai 1
refuses 'real and finite order' zeros J 1+i
refuses 'real and finite order' zeros J nan
refuses 'not a number' zeros J one
refuses 'digits takes any number' zeros J 1e-999
refuses "no option '--scaled'" zeros J 1 --scaled
refuses 'no form --spherical' zeros Ai --spherical
refuses 'first takes a whole number from 1' zeros J 1 --first 0
refuses "eval has no option '--first'" eval J 1 1 --first 2
