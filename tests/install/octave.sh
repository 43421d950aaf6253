#!/bin/sh
# Octave passes its own Bessel tests with libcylinder-amos preloaded, and it is our code that runs.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

has_shared_libraries || skip 'preloading needs a shared library'
command -v octave-cli || skip 'no Octave (Debian: octave)'

# The dynamic linker of glibc records to which library it binds each call.
LD_PRELOAD=$libdir/libcylinder-amos.so LD_DEBUG=bindings LD_DEBUG_OUTPUT=bindings \
    octave-cli --norc --no-history --quiet "$top_srcdir/tests/install/octave.m"
for routine in zbesj zbesy zbesi zbesk zbesh zairy zbiry; do
    grep -h "binding file .*liboctave.* to .*libcylinder-amos.*${routine}_'" bindings.* ||
        fail "Octave's $routine was not ours"
done
