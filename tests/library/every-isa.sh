#!/bin/sh
# Runs the library's suites under each cap on the instruction set. A cap above what the processor
# has repeats the best path.
set -eu
for isa in baseline avx2 avx512; do
    for suite in behaviour accuracy; do
        if [ -x "tests/library/$suite" ]; then
            echo "CYLINDER_ISA=$isa $suite"
            CYLINDER_ISA=$isa "tests/library/$suite"
        fi
    done
done
