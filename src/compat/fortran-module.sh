#!/bin/sh
# fortran-module.sh NAME HAS_QUAD: prints cylinder.f90 or cylinder-rk.f90. Each has a copy of
# calls.f90.in and precision.f90.in for each precision that the library has. They differ in module
# Bessel_Cmplx.
set -eu
cd "$(dirname "$0")"
name=$1 has_quad=$2

# calls PART C_NAME_ENDING ORDER_TYPE VALUE_TYPE ARGUMENT_NAME FUNCTIONS_LEFT_OUT
calls() {
    sed -e "s/@PART@/$1/" -e "s/@CALL@/$2@SUFFIX@/" -e "s/@ORDER@/$3/" -e "s/@VALUE@/$4/" \
        -e "s/@Z@/$5/g" -e "/cyl_$6/d" -e "/function $6_of/,/^\$/d" calls.f90.in
}

# precision NAME C_KIND SUFFIX
precision() {
    {
        calls in_plane '' real complex z none
        calls on_axis _real real real x 'h[12]'
        calls complex_order _complex_order complex complex z '[ab]i'
        cat precision.f90.in
    } | sed -e "s/@NAME@/$1/g" -e "s/@KIND@/$2/" -e "s/@SUFFIX@/$3/"
    parts="$parts $1 on_axis_$1 complex_order_$1"
}

# paper_procedures KIND SUFFIX
paper_procedures() {
    for letter in i j k y; do
        case $letter in
        i | j) order=nu edit='/K and Y/d' ;;
        k) order=anu edit= ;;
        y) order=nu edit= ;;
        esac
        sed -e "s/@LETTER@/$letter/g" -e "s/@ORDER@/$order/" -e "s/@KIND@/$1/" -e "s/@SUFFIX@/$2/" \
            -e "$edit" paper.f90.in
    done
}

# paper_module COMMENT USE_OF_KINDS: the part before the interfaces.
paper_module() {
    cat <<END

! The interface of Zaghloul and Johnson's code, whose procedures are not elemental.
! $1
module Bessel_Cmplx
  $2
  use cylinder, only: elemental_i => i_nu_of_z, elemental_j => j_nu_of_z, &
                      elemental_k => k_nu_of_z, elemental_y => y_nu_of_z
  implicit none
  private
  public :: i_nu_of_z, j_nu_of_z, k_nu_of_z, y_nu_of_z

END
}

parts=constants
cat constants.f90
precision real64 c_double ''
[ "$has_quad" = 0 ] || precision real128 c_long_double q
cat plans.f90 jets.f90
parts="$parts plans jets"

printf '\nmodule cylinder\n'
for part in $parts; do
    echo "  use cylinder_$part"
done
echo 'end module cylinder'

if [ "$name" = cylinder-rk.f90 ]; then
    paper_module "Their precision is that of the program's own module set_rk." 'use set_rk, only: rk'
    echo contains
    paper_procedures rk ''
else
    paper_module 'Passed as arguments they are in real64. For real128, take cylinder-rk.f90 instead.' \
        'use, intrinsic :: iso_fortran_env, only: real64, real128'
    if [ "$has_quad" = 1 ]; then
        for f in i_nu_of_z j_nu_of_z k_nu_of_z y_nu_of_z; do
            echo "  interface $f; module procedure $f, ${f}_in_quad; end interface"
        done
        echo
    fi
    echo contains
    paper_procedures real64 ''
    [ "$has_quad" = 0 ] || paper_procedures real128 _in_quad
fi
printf '\nend module Bessel_Cmplx\n'
