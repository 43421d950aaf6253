#!/bin/sh
# A short run of each search that `make hunt` makes. All of them run, even after one has failed.
set -u
failed=0
run() {
    echo "$*"
    "$@" || failed=1
}
run tests/hunt/hunt against=quad call=single,real points=22000
run tests/hunt/hunt against=quad order=complex points=6000
run tests/hunt/hunt precision=double,quad order=real,complex points=1000
run tests/hunt/hunt precision=double,quad call=real,sequence points=500
run tests/hunt/hunt precision=double,quad call=single,real kind=Ai,Bi points=1000
run tests/hunt/plans 22
run tests/hunt/zeros double 180
run tests/hunt/zeros quad 72
exit $failed
