#!/bin/sh
# cylinder eval in double and quad, and the command line. The values are closed forms.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

prints 'Usage: cylinder eval .*' --help
prints 'Usage: cylinder eval .*' eval J --help
export CYLINDER_ISA=baseline
prints 'instruction set: baseline' --version
unset CYLINDER_ISA

prints '1\+0i' eval J 0 0
prints '0\.6713967071418[0-9]*\+0i' eval J 1/2 1                 # sqrt(2/pi) sin 1
prints '0\.84147098480789[0-9]*\+0i' eval j 0 1 --spherical      # sin 1
prints '-0\.3011686789397[0-9]*\+0i' eval J 0 1 --spherical --derivative
prints '1\.2533141373155[0-9]*\+0i' eval --scaled K -0.5 1       # sqrt(pi/2)
prints '(1\.25|1\.25000000000000[0-9]*|1\.24999999999999[0-9]*)\+0i' eval K 0.5 4 --ratio
prints '-1003\.228086286[0-9]*\+0i' eval K 0.5 1000 --log
prints '0\.73575888234288[0-9]*\+0i' eval K 1.5 1 --normalized   # 2 / e
prints '2\.5 0 0 1 0 ok' eval K 1.5 0 --normalized --count 2
refuses 'serves J, I and K' eval Y 1 1 --normalized
refuses 'must be real for --normalized' eval J 1i 1 --normalized
prints '0\.3550280538878[0-9]*\+0i' eval Ai 0
prints '0\.4482883573538[0-9]*\+0i' eval Bi 0 --derivative
prints '-?0\+0\.6713967071418[0-9]*i' eval J 0.5 -1              # the two sides of the cut
prints '-?0-0\.6713967071418[0-9]*i' eval J 0.5 -1-0i
prints '1\.2660658777520[0-9]*[-+]0i' eval J 0 -i
prints '0\.0806169976223[0-9]*\+0i' eval K 2i 1                   # the integral of exp(-cosh t) cos 2t
prints '0\+2i 1 0 0\.0806169976223[0-9]* 0 ok' eval K -1+2i 1 --count 2
printf 'Re nu,Im nu,x\n0.5,0,1\n0,-2,1\n' | prints '0-2i 1 0 0\.0806169976223[0-9]* 0 ok' eval K --input -
holds out '^0\.5 1 0 0\.4610685044478[0-9]* 0 ok$'
prints '0\.1386337152040[0-9]*\+0i' eval J 0 1 --order-derivative   # (pi/2) Y(0, 1)
prints '1 1 0 0\.4210244382407[0-9]* 0 ok' eval K 0 1 --order-derivative --count 2 # K(0, 1)
holds out '^0 1 0 0 0 ok$'
prints '-inf\+0i' eval Y 185 1.01
holds err 'overflow'
prints '2\.5 1 0 0\.04949681022847[0-9]* 0 ok' eval J -0.5 1 --count 4
[ "$(wc -l <out)" -eq 4 ] || die '--count 4'
if has_quad; then
    prints '0\.8414709848078965066525023216302[0-9]*\+0i' eval J 0 1 --spherical --quad
    prints '0\.080616997622365978569750010941[0-9]*\+0i' eval K 2i 1 --quad
    prints '[0-9.]*e\+4340\+0i' eval I 0 1e4 --quad
    prints '0\.8414709848078965066525023216[0-9]*\+0i' eval J 0 1 --spherical --quick
    prints '0\.3550280538878172392600631860[0-9]*\+0i' eval Ai 0 --quick --quad
    prints '[0-9.]*e\+4340\+0i' eval I 0 1e4 --quick
    refuses '--quick cannot be combined with --digits' eval J 0 1 --quick --digits 5
else
    refuses '--quick: .*no quad' eval J 0 1 --quick
    refuses 'no quad' eval J 0 1 --quad
fi
if ! has_oracle; then
    refuses 'without MPFR' eval J 0 1 --digits 5
    refuses 'without MPFR' sweep J
fi

refuses 'a command is needed'
refuses "unknown command 'evil'" evil
refuses "unknown function 'Q'" eval Q 1 2
refuses 'needs nu and z' eval J 1
refuses "unexpected argument '3'" eval J 1 2 3
refuses 'takes no order' eval Ai 1 2
refuses 'no form --order-derivative' eval Ai 1 --order-derivative
refuses 'must be real for --order-derivative' eval J 1+i 2 --order-derivative
printf 'nu,nu_im,x\n1,0,2\n1,3,2\n' | refuses "stdin:3: '3' in column 2 makes the order complex" eval J --order-derivative --input -
refuses 'no form --log' eval Ai 1 --log
refuses "z = '3\\+4' is not a number" eval J 1 3+4
refuses "z = '3,4' is not a number" eval J 1 3,4
refuses "nu = '1\\+2' is not a number" eval J 1+2 2
refuses '1e999 is too large' eval J 1 1e999
refuses "no option '--json'" eval J 1 2 --json
refuses '--digits needs a value' eval J 1 2 --digits
refuses "--count takes a whole number .*'0'" eval J 1 2 --count=0
refuses 'cannot be combined' eval J --count 2 --input -
refuses 'cannot read missing.txt' eval J --input missing.txt

# Files: more rows than a block, with the same bits on any number of threads and when read back.
points 40000 >points.txt
cylinder eval H1 --input points.txt --threads 1 >one.txt
cylinder eval H1 --input - --threads 3 <points.txt | cmp - one.txt
cylinder eval H1 --input one.txt | cmp - one.txt
[ "$(grep -c ' ok$' one.txt)" -eq 40000 ] || die 'rows are missing'
tail -n 1 points.txt | cylinder eval H1 --input - >last.txt
tail -n 1 one.txt | cmp - last.txt

printf '0.5 1 0\n0 0 0\nnan 1 1\n1 2 oops\n' >bad.txt
refuses "bad.txt:4: 'oops'" eval K --input bad.txt
holds out '^0\.5 1 0 0\.4610685044478[0-9]* 0 ok$'
holds out '^0 0 0 inf 0 pole$'
holds out '^nan 1 1 nan nan domain$'
printf 'nu,x,J\n0.5,1,0.671\n' | prints '0\.5 1 0 0\.6713967071418[0-9]* 0 ok' eval J --input -
printf 'nu,x,Y\n-0.5,1,0.671\n' | prints '-0\.5 1 0 0\.6713967071418[0-9]* 0 ok' eval Y --input -
echo '0 0' | prints '0 0 0\.3550280538878[0-9]* 0 ok' eval Ai --input -

printf 'x,J1/2\n1,0.671\n' | prints '0\.5 1 0 0\.6713967071418[0-9]* 0 ok' eval J --input -
echo 1 | prints '0\+2i 1 0 0\.0806169976223[0-9]* 0 ok' eval K --order 2i --input -
[ ! -s err ] || die "a needless warning: $(cat err)"
echo '0.5 1 0.6714' | prints '0\.5 1 0\.6714 .* ok' eval J --input -
holds err '^cylinder: warning: stdin: column 3 is read as Im z'
exits 0 eval J --input /dev/null
holds err '^cylinder: warning: /dev/null has no rows'
refuses '--order needs --input' eval J 1 --order 0
refuses "--order = 'one' is not a number" eval J --order one --input -
refuses 'Ai has no order' eval Ai --order 0 --input -
refuses 'needs real orders' eval J --order i --order-derivative --input -
