#!/bin/sh
# find_package(Cylinder) serves C, C++ and Fortran, shared and static, from an installation that has
# been moved. The programs run without LD_LIBRARY_PATH.
# shellcheck source=tests/install/common.sh
. "${top_srcdir:?}/tests/install/common.sh"

command -v cmake || skip 'no CMake (Debian: cmake)'

moved="$work/moved here"
mkdir -p "$moved$libdir/cmake" "$moved$includedir"
cp -RP "$libdir"/libcylinder* "$moved$libdir"
cp -R "$libdir/cmake/Cylinder" "$moved$libdir/cmake"
cp "$includedir"/cylinder* "$moved$includedir"
unset LD_LIBRARY_PATH MAKEFLAGS
[ -n "${CXX-}" ] || unset CXX
[ -n "${FC-}" ] || unset FC
components="amos$(! has_mp || echo ';mp')$(! has_quad || echo ';quad')"

for static in $(has_shared_libraries && echo OFF) $([ -f "$libdir/libcylinder.a" ] && echo ON); do
    cmake -Werror=dev -S "$top_srcdir/tests/install" -B build -DCylinder_USE_STATIC_LIBS="$static" \
        -DCMAKE_PREFIX_PATH="$moved$libdir/cmake" -DCOMPONENTS="$components" \
        -DVERSION="$($PKG_CONFIG --modversion cylinder)"
    cmake --build build
    for program in all_libraries $(! has_mp || echo mp_alone) ${CXX:+from_cxx} \
        ${FC:+from_fortran amos_alone}; do
        "build/$program"
        [ "$(uname)" = Linux ] || continue
        ldd "build/$program" | grep libcylinder >loaded || true
        if [ "$static" = ON ]; then
            [ ! -s loaded ] || fail "$program loads a shared library"
        else
            grep -F "$moved" loaded | grep 'libcylinder\.so'
        fi
    done
done
