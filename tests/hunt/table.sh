#!/bin/sh
# Prints the table of docs/accuracy.md.
set -eu
tests/hunt/hunt precision=double,quad order=real,complex points=50000 seed="${1:-1}"
