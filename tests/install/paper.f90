! Uses Bessel_Cmplx as a client of Zaghloul and Johnson's code does. With PASSED defined, it also
! passes the procedures as arguments. The orders are 1/2, for closed forms.
program test_paper
  use set_rk, only: rk
  use Bessel_Cmplx, only: i_nu_of_z, j_nu_of_z, k_nu_of_z, y_nu_of_z
  implicit none
  real(rk), parameter :: pi = acos(-1.0_rk), half = 0.5_rk
  complex(rk), parameter :: z = (3, 4), zero = (0, 0), one = (1, 0), root = sqrt(2 / (pi * z))
  complex(rk) :: f
  integer :: status

  abstract interface
    subroutine bessel(nu, z_in, value, ierr)
      import :: rk
      real(rk), intent(in) :: nu
      complex(rk), intent(in) :: z_in
      complex(rk), intent(out) :: value
      integer, intent(out) :: ierr
    end subroutine
  end interface
#ifdef PASSED
  procedure(j_nu_of_z), pointer :: chosen
#endif

  call i_nu_of_z(ierr=status, cbi=f, z_in=z, nu=half)
  call expect('i', 0, root * sinh(z))
  call j_nu_of_z(ierr=status, cbj=f, z_in=z, nu=half)
  call expect('j', 0, root * sin(z))
  call k_nu_of_z(ierr=status, cbk=f, z_in=z, anu=half)
  call expect('k', 0, root * exp(-z) * pi / 2)
  call y_nu_of_z(ierr=status, cby=f, z_in=z, nu=half)
  call expect('y', 0, -root * cos(z))

  call j_nu_of_z(half, conjg(cmplx(-1, 0, rk)), f, status)
  call expect('upper side', 0, cmplx(0, sqrt(2 / pi) * sin(1.0_rk), rk))
  call i_nu_of_z(0 * half, zero, f, status)
  call expect('i at zero', 0, one)
  call j_nu_of_z(half, zero, f, status)
  call expect('j at zero', 0, zero)
  call k_nu_of_z(half, zero, f, status)
  call expect('k at zero', 99)
  call y_nu_of_z(half, conjg(zero), f, status)
  call expect('y at zero', 99)
  call y_nu_of_z(-half, zero, f, status)
  call expect('y at zero, where it has a limit', 99)
  call k_nu_of_z(1e4_rk, cmplx(0, 1e-3_rk, rk), f, status)
  call expect('overflow', 1)
  call k_nu_of_z(half, 1e5_rk * one, f, status)
  call expect('underflow', -1, zero)

#ifdef PASSED
  call apply(i_nu_of_z, root * sinh(z))
  call apply(j_nu_of_z, root * sin(z))
  call apply(k_nu_of_z, root * exp(-z) * pi / 2)
  call apply(y_nu_of_z, -root * cos(z))
  chosen => y_nu_of_z
  call apply(chosen, -root * cos(z))
#endif

contains

  ! The library's 16 eps, and as much again for the closed form.
  subroutine expect(what, ierr, wanted)
    character(*), intent(in) :: what
    integer, intent(in) :: ierr
    complex(rk), intent(in), optional :: wanted
    logical :: holds
    holds = status == ierr
    if (present(wanted)) holds = holds .and. abs(f - wanted) <= 32 * epsilon(pi) * abs(wanted)
    if (holds) return
    print *, 'failed: ', what, status, f
    error stop
  end subroutine

#ifdef PASSED
  subroutine apply(procedure, wanted)
    procedure(bessel) :: procedure
    complex(rk), intent(in) :: wanted
    call procedure(half, z, f, status)
    call expect('passed', 0, wanted)
  end subroutine
#endif

end program test_paper
