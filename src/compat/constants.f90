! Cylinder for Fortran 2008: compile this file with your program, and `use cylinder`.
! A program written for Zaghloul and Johnson's code finds its module Bessel_Cmplx at the end.
! Link with `pkg-config --libs cylinder`.

! Fortran ignores case, so C's CYL_J is CYL_KIND_J here, and cyl_j is the function.
module cylinder_constants
  implicit none
  integer, parameter :: CYL_KIND_J = 0, CYL_KIND_Y = 1, CYL_KIND_I = 2, CYL_KIND_K = 3, &
                        CYL_KIND_H1 = 4, CYL_KIND_H2 = 5, CYL_KIND_AI = 32, CYL_KIND_BI = 33
  integer, parameter :: CYL_SCALED = 1, CYL_DERIVATIVE = 2, CYL_SPHERICAL = 4, CYL_LOG = 8, &
                        CYL_RATIO = 16, CYL_ORDER_DERIVATIVE = 32, CYL_QUICK = 64, &
                        CYL_NORMALIZED = 128
  integer, parameter :: CYL_OK = 0, CYL_UNDERFLOW = 1, CYL_OVERFLOW = 2, CYL_POLE = 3, &
                        CYL_DOMAIN = 4, CYL_LIMIT = 5, CYL_INVALID = 6
end module cylinder_constants
