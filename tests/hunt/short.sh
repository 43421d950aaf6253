#!/bin/sh
# A short run of each search that `make hunt` makes. All of them run, even after one has failed.
set -u
failed=0
run() {
    echo "$*"
    "$@" || failed=1
}
run tests/hunt/plans 22
run tests/hunt/zeros double 180
run tests/hunt/zeros quad 72
run tests/hunt/zeros quick 36
if [ ! -x tests/hunt/hunt ]; then
    echo 'The other searches need Arb.'
    exit $((failed ? 1 : 77))
fi
flags=vary=scaled,derivative,spherical,log,ratio
run tests/hunt/hunt precision=double,quad $flags points=1800
run tests/hunt/hunt precision=double,quad order=complex points=800
run tests/hunt/hunt precision=double,quad with=order-derivative points=450
run tests/hunt/hunt precision=double,quad call=real,sequence points=1000
run tests/hunt/hunt precision=double,quad call=single,real kind=Ai,Bi points=3000
run tests/hunt/hunt against=quad call=single,real points=22000
run tests/hunt/hunt against=quad order=complex points=6000
run tests/hunt/hunt precision=quick call=single,real,sequence $flags points=500
run tests/hunt/hunt precision=quick order=complex points=150
run tests/hunt/hunt precision=quick with=order-derivative points=100
run tests/hunt/hunt precision=quick call=single,real kind=Ai,Bi points=400
run tests/hunt/hunt precision=quick against=quad call=single,real points=4000
run tests/hunt/hunt precision=quick against=quad order=complex points=1000
exit $failed
