#!/bin/sh
# The libraries have their sonames, and export the listed names and no others. The list of a version
# never changes, and each version that adds names is a new interface to libtool.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

list=$top_srcdir/tests/install/symbols.txt
grep '^version ' "$list" >versions
while read -r _ version sealed; do
    sum=$(awk -v version="$version" '$1 == "version" { inside = $2 == version }
        inside && /^cylinder/' "$list" | LC_ALL=C sort | cksum | cut -d ' ' -f 1)
    [ "$sum" = "$sealed" ] || fail "The symbols of $version have changed. If it is released, restore
them, and add new ones under a new version. If not, its checksum in symbols.txt is now $sum."
    $PKG_CONFIG --atleast-version="$version" cylinder || fail "configure.ac is behind $version"
    grep -q "^Cylinder $version\$" "$top_srcdir/NEWS" || fail "NEWS lacks $version"
done <versions
age=$(($(wc -l <versions) - 1))

[ "$(uname)" = Linux ] || skip 'this test reads ELF files with GNU binutils'

for library in cylinder cylinder-amos $(has_mp && echo cylinder-mp); do
    if has_shared_libraries; then
        objdump -p "$libdir/lib$library.so" | grep "SONAME  *lib$library\\.so\\.0\$"
        readlink "$libdir/lib$library.so" | grep "\\.so\\.0\\.$age\\." ||
            fail "LIBRARY_VERSION in configure.ac must be $age:REVISION:$age"
        awk -v library="$library" -v quad="$(has_quad && echo quad)" \
            '$1 == library && ($3 == "" || $3 == quad) { print $2 }' "$list" | sort >expected
        nm -D --defined-only "$libdir/lib$library.so" | awk '{ print $3 }' | sort | diff expected -
    fi
    if [ -f "$libdir/lib$library.a" ]; then
        nm -g --defined-only "$libdir/lib$library.a" |
            awk 'NF == 3 && $3 !~ /^([di]1mach|dgamln)_$/ &&
                 $3 !~ /^(cylx?_|z(bes[jyikh]|airy|biry)_$|__)/ { print; stray = 1 }
                 END { exit stray }' || fail "lib$library.a defines these names without a prefix"
    fi
done
