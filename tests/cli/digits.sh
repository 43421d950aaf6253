#!/bin/sh
# cylinder eval --digits: every digit is right, at exactly the numbers typed.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

# The spherical j of order 0 is sin(z)/z. A binary 0.1 would spoil the 19th digit.
prints '0\.99833416646828152306814198410622026989915388017982\+0i' eval J 0 0.1 --spherical --digits 50
# pi less its first 40 digits is 1.6939937510e-40, so here 40 digits cancel.
prints '5\.392149581e-41\+0i' eval J 0 3.141592653589793238462643383279502884197 --spherical --digits 10
# sin(1e50) needs the argument to its units.
prints '-7\.896724934e-51\+0i' eval J 0 1e50 --spherical --digits 10
# At the order -1 - 1e-60, the pole of 1/Gamma leaves -1e-60 (z/2)^-1, which outweighs -z/2.
prints '-2\.000000000e-20\+0i' eval J "-1.$(printf '%060d' 1)" 1e-40 --digits 10

# K(3/2, z) / K(1/2, z) is 1 + 1/z: exact, rational, and halfway between two decimals.
prints '1\.2500\+0i' eval K 1/2 4 --ratio --digits 5
prints '4\.0000\+0i' eval K 1/2 1/3 --ratio --digits 5
prints '1\.3333\+0i' eval K 0x.8p0 3 --ratio --digits 5
prints '[34]\+0i' eval K 0.5 0.4 --ratio --digits 1
prints '1\.00\+0i' eval J 0 0 --digits 3
prints '[0-9.]*e-434298\+0i' eval K 0.5 1e6 --digits 5

# A third from a whole order, a ratio of H2 is real on the cut. The values are mpmath's.
prints '-1\.288289819151601\+3\.141592653589793i' eval H2 2/3 -2 --ratio --log --digits 16
prints '-1\.288289819151601-3\.141592653589793i' eval H1 2/3 -2-0i --ratio --log --digits 16
# Beside the cut, the order is rounded finely enough to show the side.
prints '-1\.2883\+3\.1416i' eval H2 2/3 -2+1e-9000i --ratio --log --digits 5
prints '-2\.891370607528155\+0i' eval H2 1/3 -2 --ratio --digits 16
prints '2/3 -2 0 -1\.2883 3\.1416 ok' eval H2 -4/3 -2 --ratio --log --digits 5 --count 3
prints '-1\.2883\+3\.1416i' eval H2 1/6 -2 --spherical --ratio --log --digits 5
# Just off the cut, the rounding of the order is enough to change the side.
prints '0\.93924\+3\.1416i' eval H2 -1/3 -2+1e-300i --ratio --log --digits 5
prints '0\.27812-3\.1416i' eval H2 7/3 -2+1e-300i --ratio --log --digits 5
# Where z^2 = nu (nu + 1), or its opposite for I and K, the ratio of derivatives is +-(nu + 1) / z.
prints '2\.0000\+0i' eval H1 1/3 2/3 --derivative --ratio --digits 5
prints '0\.40547\+3\.1416i' eval Y 0.8 -12e-1 --derivative --ratio --log --digits 5
prints '0-2\.0000i' eval K 1/3 2/3i --derivative --ratio --digits 5
prints '1\.5000\+0i' eval H2 0.8 1.2 --derivative --ratio --digits 5
prints '2\.0000\+0i' eval H1 2/3 4/3 --spherical --derivative --ratio --digits 5
# Closed forms: -i / z, 1 + 1/z twice, and sqrt(pi / 2z) (1 + 1/z), which is -5 sqrt(2 pi) here.
prints '0-2\.498091544796509i' eval H1 0 0.6+0.8i --spherical --scaled --log --digits 16
prints '0-2\.0000i' eval K 1/2 -0.2+0.4i --ratio --digits 5
prints '0-2\.0608i' eval K 1/2 -0x.8p0+0.3i --ratio --log --digits 5
prints '-12\.533\+0i' eval K 1.5 -0.12+0.16i --scaled --digits 5
prints '2\.5284-3\.1416i' eval K 1.5 -0.12-0.16i --scaled --log --digits 5

cylinder eval H2 2/3 0.3-7i --digits 1000 >long.txt
holds long.txt '^-?0\.0*[1-9][0-9]*[-+]0\.0*[1-9][0-9]*i$'
[ "$(sed 's/^-*0\.0*//; s/[-+].*//' long.txt | tr -d '\n' | wc -c)" -eq 1000 ] || die 'not 1000 digits'

# The most digits that may be asked for.
[ "$(cylinder eval H1 0 3 --spherical --scaled --digits 1000000 | tr -cd 3 | wc -c)" -eq 1000000 ] ||
    die 'not a million digits'

# A member of a sequence, or a row of a file, is the value at that order.
value=$(cylinder eval Y 7/3 0.1 --digits 30)
prints "7/3 0.1 0 ${value%+0i} 0 ok" eval Y -2/3 0.1 --digits 30 --count 5
value=$(cylinder eval Y 0.1 0.1 --digits 30)
prints "0.1 0.1 0 ${value%+0i} 0 ok" eval Y -2.9 0.1 --digits 30 --count 5
echo '0,1;1,0D-1;0' | prints "0.1 1.0e-1 0 ${value%+0i} 0 ok" eval Y --digits 30 --input -

value=$(cylinder eval K 1/3+0.1i 1 --digits 30 | sed 's/+/ /; s/i$//')
[ "$value" = '0.436726780140875461451648912242 0.0105946443703841749113260619517' ] || die "a complex order: $value"
prints "1/3\\+0.1i 1 0 $value ok" eval K -2/3+0.1i 1 --digits 30 --count 2

# The derivative of K in the order, at order 1, is K(0, z) / z.
[ "$(cylinder eval K 1 1 --order-derivative --digits 40)" = "$(cylinder eval K 0 1 --digits 40)" ] ||
    die 'the derivative in the order'

points 300 >points.txt
cylinder eval I --input points.txt --digits 25 --threads 1 >one.txt
cylinder eval I --input points.txt --digits 25 --threads 3 | cmp - one.txt

# musl gives a thread 128 kB of stack. glibc gives it the limit of the first thread.
printf '1 3 4\n1 4 3\n' >deep.txt
# shellcheck disable=SC3045 # every shell has ulimit -s
(ulimit -s 128 && exits 0 eval K --input deep.txt --digits 11000 --threads 2)
[ "$(grep -c ' ok$' out)" -eq 2 ] || die 'rows are missing on a small stack'

exits 1 eval J 1 1e99999999 --digits 5
holds err 'limit'
