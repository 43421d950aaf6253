#!/bin/sh
# cylinder audit, on the functions of planted.c.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

planted=$top_builddir/tests/cli/.libs/planted.so
[ -f "$planted" ] || skip 'this build has no shared libraries'
cp "$planted" './my 100%.so'

# audits STATUS FUNCTION SYMBOL CALL ARGUMENT...
audits() {
    result=$1 function=$2 symbol=$3 call=$4
    shift 4
    exits "$result" audit "$function" --library './my 100%.so' --symbol "$symbol" --call "$call" "$@"
}

# Each signature, on the whole line or plane.
audits 0 J sound nu,x --points 400
holds out '^PASS: 0 of [0-9]{3} rows beyond 16 eps'
audits 0 Y whole n,x --orders -5.5:5 --points 200
audits 0 Y whole_ '&n,&x' --order 3 --points 200
audits 0 Y single_ '&nu,&x' --float --points 200 --ulps 0.51
audits 0 H1 plane_ '&nu,&z' --orders -3:3 --range 0:1e3 --points 200
audits 0 Bi cyl_bi z --range 0:50 --points 200
if cylinder eval J 0 1 --long-double >/dev/null 2>&1; then
    audits 0 Ai extended x --long-double --range -50:50 --points 200 --round nearest
fi
if has_quad; then
    audits 0 K cyl_k_realq nu,x --quad --range 1:50 --points 50
fi
audits 0 Y rounded x --order 1 --range -1:50 --points 200 --round up
audits 1 Y sound nu,x --range 1:50 --points 200
holds out '^Warning: most results have no right digit'

# The broad sample, the climb, the zeros, the edge of the range, and every float.
if has_quad; then
    audits 1 K narrow nu,x --orders 0:50 --range 0:100 --points 150000 --worst 1
    holds out '^  point [0-9]+: nu = 31\.[0-4].*, z = 57\..*, 4\.(4[0-9]|5)e\+04 eps'
fi
audits 1 K peaked x --order 0 --range 1:100 --points 2000 --worst 1
holds out '^  point [0-9]+: nu = 0, z = 7\.25(1000|0999).*, [2-4][.0-9]*e\+09 eps'
audits 0 J coarse_at_zero x --order 0 --range 122:1e6 --points 1500
holds out '^  point [0-9]+: nu = 0, z = 124\.87930891323.*e\+1[3-9] ULPs'
audits 1 I overflows_early x --order 0 --range 0:713.99 --points 2000 --json
holds out '"verdict": "false_infinity".*"x": "713\.98'
audits 1 J wrong_once x --order 1 --float --range 2:2.02 --exhaustive --ulps 1 --output vectors.txt
holds out '^FAIL: 1 of 83887 rows beyond 1 ULP$'
holds out '^  point 21992: nu = 1, z = 2\.005243\+0i'
audits 0 J wrong_once x --order 1 --float --range -1e-44:1e-44 --exhaustive --ulps 1
holds out '^Rows +16$'

# A long exhaustive run only counts most of its points, and a short one scores them all.
for range in 0x1.d6p1:0x1.d9fffep1 0x1.d6p1:0x1.d7fffep1 0x1.d8p1:0x1.d9fffep1; do
    audits 1 Y single_ '&nu,&x' --order 1 --float --exhaustive --ulps 0.45 --range $range
    awk '/^  (within|lost)/ { printf "%s ", $3 } /Correctly/ { printf "%s ", $5 }
         /^  point/ && !shown++ { print $8 }' out
done >counts
awk 'NR == 1 { split($0, whole) } NR > 1 { for (i = 1; i < 4; i++) whole[i] -= $i; has += $4 == whole[4] }
     END { exit whole[1] || whole[2] || whole[3] || !$2 || !has }' counts || die "counts: $(cat counts)"

# The vectors hold the right values, exactly.
holds vectors.txt "^0x1p\\+0 0x1\\.00abcep\\+1 $(cylinder eval J 1 0x1.00abcep1 --float --hex | sed 's/+0x0p+0i//')\$"
prints 'PASS: 0 of [5-9] rows not correctly rounded to nearest' check J vectors.txt --float --round nearest
audits 1 H1 plane_ '&nu,&z' --range 0:9 --points 50 --round down --output vectors.txt
prints 'PASS: 0 of [0-9]+ rows not correctly rounded down' check H1 vectors.txt --round down

# misbehaves SYMBOL FAULT X NOTE: the fault is reported with its input, and the audit goes on.
misbehaves() {
    audits 1 J "$1" x --order 0 --range 0:50 --points 400 --timeout "${timeout:-20}" --threads 1 --json \
        --output vectors.txt
    holds out "^    \\{\"fault\": \"$2\", \"nu\": \"0\", \"x\": \"$3\", \"y\": \"0\", \"note\": \"$4\"\\}"
    holds out '^  "rows": [1-9][0-9]{2},'
    holds out '^  "failures": 0,'
    holds out '^  "passed": false,'
    [ "$(grep '"faults"' out | grep -o ': [1-9]' | wc -l)" -eq 1 ] || die "other faults: $(cat out)"
    [ ! -s err ] || die "the function's output got through: $(cat err)"
    holds vectors.txt '^0x0p'
}
misbehaves crashes crash '3\.[0-9]*' SIGSEGV
misbehaves aborts abort '3\.[0-9]*' 'SIGABRT, after: no \\"convergence\\" \[0m\?'
(export ASAN_OPTIONS=detect_leaks=0 && misbehaves exits abort 0 'exit with status 0')
misbehaves prints printing 1 'x is one'
misbehaves unsafe unsafe_in_threads '[.0-9]*' 'another result in several threads at once'
misbehaves crashes_in_threads unsafe_in_threads '[.0-9]*' 'in several threads at once: SIGSEGV'
timeout=0.5
misbehaves hangs hang '3\.[0-9]*' 'no return in 0.5 s'
audits 1 J crashes x --order 0 --range 3.1:3.9 --points 100
holds out '^FAIL: 0 of 0 rows .*, and [0-9]+ faults$'
holds out '^Warning: [0-9]+ points were left out'

# Shards and threads give the same report, vectors and maps as the whole, and a seed gives others.
set -- J wrong_once x --order 1 --float --range 0:1e3 --points 16500 --ulps 0.4
for shard in 1 2; do
    audits 0 "$@" --shard $shard/2 --output shard$shard --threads $shard
done
map=--worst=5
! command -v gnuplot >/dev/null || map=--plot=map.svg
audits 1 "$@" --json --threads 3 --output vectors.txt $map
cat out vectors.txt >whole
exits 1 merge shard2 shard1 --json --output vectors.txt $map
cat out vectors.txt | cmp - whole
[ $map = --worst=5 ] || holds map.svg 'audit of wrong_once'
audits 0 "$@" --shard 2/2 --seed 2 --output other
[ "$(tail -n 1 other)" != "$(tail -n 1 shard2)" ] || die 'the seed changes nothing'
refuses 'does not belong with' merge shard1 other
sed '$d' shard2 >other
refuses 'the shard is incomplete' merge shard1 other
sed 's/^count 0 /count 0 1/' shard2 >other
refuses 'the shard is damaged' merge shard1 other
refuses 'give --tolerance to audit' merge shard1 shard2 --tolerance 3
refuses '--worst is at most' merge shard1 shard2 --worst 101
audits 0 J aborts x --order 0 --range 0:9 --points 99 --shard 1/1 --output other
exits 1 merge other --worst 100
holds out '^    SIGABRT, after: no "convergence"'

refuses 'cannot load the library: .*absent\.so' audit J --library ./absent.so --symbol f --call nu,x
refuses 'write \./ before' audit J --library 'my 100%.so' --symbol sound --call nu,x
refuses "has no symbol 'absent'" audit J --library "$planted" --symbol absent --call nu,x
refuses 'would be overwritten' audit J --library './my 100%.so' --symbol sound --call nu,x --output 'my 100%.so'
refuses 'needs --library, --symbol and --call' audit J
set -- --library "$planted" --symbol sound --call
refuses "--call takes .*'x,nu'" audit J "$@" x,nu
refuses "--call takes .*'&nu,x'" audit J "$@" '&nu,x'
refuses '--order must say' audit J "$@" x
refuses 'Ai has no order' audit Ai "$@" nu,x
refuses 'H1 is not real' audit H1 "$@" nu,x
refuses 'needs whole orders' audit J "$@" n,x --order 0.5
refuses 'at most 2\^40' audit J "$@" nu,x --orders 0:1.1e12
refuses 'lesser number first' audit J "$@" nu,x --range 2:1
refuses 'takes LOW:HIGH' audit J "$@" nu,x --range 2
refuses 'cannot be negative' audit J "$@" nu,z --range -1:1
refuses '1e39 is too large for float' audit J "$@" nu,x --float --range 0:1e39
refuses '--exhaustive is for' audit J "$@" x --order 0 --exhaustive
