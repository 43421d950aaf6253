#!/bin/sh
# Each function that the libraries export has a manual page under its name, and uninstalling leaves
# none behind.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

[ "$(uname)" = Linux ] || skip 'this test reads ELF files with GNU binutils'
has_shared_libraries || skip 'this test reads the shared libraries'

pages=${DESTDIR-}${mandir:?}
nm -D --defined-only "$libdir"/libcylinder*.so | awk 'NF == 3 { print $3 }' >names
grep -qx cyl_eval names
while read -r name; do
    page=$(sed -n 's/^\.so //p' "$pages/man3/$name.3")
    grep -q '^\.Sh NAME' "$pages/$page" || fail "$name has no page"
done <names
if command -v man; then
    man -M "$pages" cyl_eval | grep 'CYLINDER(3)'
    man -M "$pages" zbesj | grep 'CYLINDER-AMOS(3)'
fi

unset MAKEFLAGS
make -s -C "${top_builddir:?}" install DESTDIR="$work/staged"
[ -n "$(find staged -name cyl_eval.3)" ] || fail 'nothing was staged'
make -s -C "$top_builddir" uninstall DESTDIR="$work/staged"
! find staged ! -type d | grep . || fail 'make uninstall leaves these files'
