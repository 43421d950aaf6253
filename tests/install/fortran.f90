! Holds the module against closed forms at order 1/2. PRECISION is real64 or real128.
program test_module
  use, intrinsic :: iso_fortran_env, only: int64, wp => PRECISION
  use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_quiet_nan
  use cylinder
  implicit none
  real(wp), parameter :: pi = acos(-1.0_wp), half = 0.5_wp
  complex(wp), parameter :: i = (0, 1), one = (1, 0), z(3) = [complex(wp) :: (3, 4), (1, -2), (-2, 1)]
  complex(wp), parameter :: root(3) = sqrt(2 / pi) / sqrt(z)
  integer :: status(3), ierr, line_status(1000), n
  complex(wp), parameter :: line(1000) = [(0.05_wp * n * one, n = 1, 1000)]
  complex(wp) :: values(3), value, on_line(1000)
  complex(wp) :: members(2, 3), derivatives(2, 3)
  integer :: member_status(2, 3)
  real(wp), parameter :: x(3) = [1, 2, 4], real_root(3) = sqrt(2 / pi / x)
  real(wp) :: reals(3)
  double precision :: jets(3, 3)

  call near('j', cyl_j(half, z), root * sin(z))
  call near('y', cyl_y(half, z), -root * cos(z))
  call near('i', cyl_i(half, z), root * sinh(z))
  call near('k', cyl_k(half, z), root * exp(-z) * pi / 2)
  call near('h1', cyl_h1(half, z), -i * root * exp(i * z))
  call near('h2', cyl_h2(half, z), i * root * exp(-i * z))
  call near('scaled', cyl_k(half, z, CYL_SCALED), root * pi / 2)
  call near('spherical', cyl_j(0.0_wp, z, CYL_SPHERICAL), sin(z) / z)
  call near('ratio', cyl_k(half, z, CYL_RATIO), 1 + 1 / z)
  call near('order', cyl_j(0.0_wp, z, CYL_ORDER_DERIVATIVE), pi / 2 * cyl_y(0.0_wp, z))
  call near('log', [cyl_k(half, one, CYL_LOG + CYL_SCALED)], [log(pi / 2) / 2 * one])
  call near('airy', [cyl_ai(one) * cyl_bi(one, CYL_DERIVATIVE) &
                     - cyl_ai(one, CYL_DERIVATIVE) * cyl_bi(one)], [one / pi])

  call cyl_eval(CYL_KIND_J, 0, half, z, values, status)
  call near('eval', values, root * sin(z))
  call expect('eval status', all(status == CYL_OK))
  call cyl_eval(CYL_KIND_K, 0, half, 0 * one, value, ierr)
  call expect('pole', ierr == CYL_POLE)
  call cyl_eval(17, 0, half, one, value, ierr)
  call expect('unknown kind', ierr == CYL_INVALID)

  call cyl_array(CYL_KIND_J, 0, half, z(3:1:-1), values, status)
  call near('array of one order', values(3:1:-1), root * sin(z))
  call cyl_array(CYL_KIND_J, 0, [half, -half, half], z, values, status)
  call near('array', values, root * [sin(z(1)), cos(z(2)), sin(z(3))])
  call cyl_array(CYL_KIND_J, 0, [half, half], z, values, status)
  call expect('array sizes', all(status == CYL_INVALID))
  call cyl_sequence(CYL_KIND_K, CYL_SCALED, -half, z(1), values, status)
  call near('sequence', values, root(1) * pi / 2 * [one, one, 1 + 1 / z(1)])
  call cyl_sequence(CYL_KIND_K, 0, half, z(1), values, status(1:2))
  call expect('sequence sizes', all(status(1:2) == CYL_INVALID))
  call cyl_sequence_array(CYL_KIND_J, 0, -half, z, members, member_status)
  call near('sequence array', members(1, :), root * cos(z))
  call cyl_sequence_array(CYL_KIND_J, 0, -half, z, members, member_status, derivatives)
  call near('its derivatives', derivatives(2, :), root * (cos(z) - sin(z) / (2 * z)))
  call expect('its statuses', all(member_status == CYL_OK))
  call cyl_sequence_array(CYL_KIND_J, 0, half, z, members, member_status, derivatives(:, 1:2))
  call expect('its sizes', all(member_status == CYL_INVALID))

  call near('normalized', cyl_k(1.5_wp, z, CYL_NORMALIZED), (1 + z) * exp(-z))
  call cyl_kelvin(CYL_KIND_K, 0, [half], x, values, status)
  call near('kelvin', values, sqrt(pi / 2 / x) * exp(-x * (1 + i) / sqrt(2.0_wp) - 3 * i * pi / 8))
  call cyl_kelvin(CYL_KIND_K, 0, [half, half], x, values, status)
  call expect('kelvin sizes', all(status == CYL_INVALID))
  call cyl_jet_real(CYL_KIND_K, CYL_LOG, [0.5d0], [1d0, 2d0, 4d0], jets, status)
  call expect('jet', all(abs(jets(2, :) + 1 + 1 / (2 * x)) < 1e-12_wp))
  call cyl_jet_real(CYL_KIND_K, CYL_LOG, [0.5d0], [1d0, 2d0, 4d0], jets(1:2, :), status)
  call expect('jet sizes', all(status == CYL_INVALID))

  call near('real j and y', cmplx(cyl_j(half, x), cyl_y(half, x), wp), -i * real_root * exp(i * x))
  call near('real i', one * cyl_i(half, x), one * real_root * sinh(x))
  call near('real k', one * cyl_k(half, x, CYL_SCALED), one * real_root * pi / 2)
  call near('real airy', cmplx(cyl_ai(-x), cyl_bi(-x), wp), cyl_ai(-x * one) + i * cyl_bi(-x * one))
  call cyl_eval(CYL_KIND_Y, 0, half, [half, -half, 0 * half], reals, status)
  call expect('real statuses', all(status == [CYL_OK, CYL_DOMAIN, CYL_POLE]))
  call cyl_array(CYL_KIND_J, CYL_SPHERICAL, 0.0_wp, x, reals, status)
  call near('real array of one order', one * reals, one * sin(x) / x)
  call cyl_array(CYL_KIND_J, 0, [half, -half, half], x, reals, status)
  call near('real array', one * reals, one * real_root * [sin(x(1)), cos(x(2)), sin(x(3))])
  call cyl_array(CYL_KIND_J, 0, [half, half], x, reals, status)
  call expect('real array sizes', all(status == CYL_INVALID))

  call check_complex_orders
  call check_quick

  call cyl_zeros(CYL_KIND_J, 0, half, 2, reals(3:1:-1), ierr)
  call near('zeros', one * reals, one * pi * [4, 3, 2])
  call expect('their status', ierr == CYL_OK)
  call cyl_zeros(CYL_KIND_Y, CYL_SPHERICAL, 0.0_wp, 2_int64**30, reals(1:1), ierr)
  call near('a late zero', one * reals(1:1), [one * pi * (2**30 - half)])
  call cyl_zeros(CYL_KIND_J, 0, half, -1, reals, ierr)
  call expect('a negative index', ierr == CYL_INVALID)
  call cyl_zeros(CYL_KIND_K, 0, half, 1, reals, ierr)
  call expect('no zeros', ierr == CYL_INVALID)

  call j_nu_of_z(half, z, values, status)
  call near('j_nu_of_z', values, root * sin(z))
  call expect('success', all(status == 0))
  call y_nu_of_z(half, z, values, status)
  call near('y_nu_of_z', values, -root * cos(z))
  call i_nu_of_z(half, z, values, status)
  call near('i_nu_of_z', values, root * sinh(z))
  call k_nu_of_z(half, z, values, status)
  call near('k_nu_of_z', values, root * exp(-z) * pi / 2)
  call j_nu_of_z(half, cmplx(-1, sign(0.0_wp, -half), wp), value, ierr)
  call near('upper side', [value], [i * sqrt(2 / pi) * sin(one)])
  call i_nu_of_z(half, 1e5_wp * one, value, ierr)
  call expect('overflow', ierr == 1)
  call k_nu_of_z(half, 1e5_wp * one, value, ierr)
  call expect('underflow', ierr == -1)
  call y_nu_of_z(ieee_value(half, ieee_quiet_nan), one, value, ierr)
  call expect('bad input', ierr == 99)
  call y_nu_of_z(half, cmplx(1, ieee_value(half, ieee_quiet_nan), wp), value, ierr)
  call expect('bad argument', ierr == 99)
  call k_nu_of_z(half, 0 * one, value, ierr)
  call expect('a pole is an overflow', ierr == 1)

  call check_plans

  ! The caller may have enabled traps.
  call cyl_array(CYL_KIND_J, 0, 5.0_wp, line, on_line, line_status)
  call expect('line status', all(line_status == CYL_OK))
  call near('line', on_line, cyl_j(5.0_wp, line))

contains

  ! The orders and arguments are such that no sum here cancels.
  subroutine check_complex_orders
    complex(wp), parameter :: nu = (0.25_wp, 0.5_wp), w = (1, 1), orders(3) = [nu, half * one, -nu]
    call near('complex i and k', [cyl_i(nu, w) * cyl_k(nu + 1, w) + cyl_i(nu + 1, w) * cyl_k(nu, w)], &
              [1 / w])
    call near('complex j and h1', [cyl_j(nu, w) * cyl_h1(nu, w, CYL_DERIVATIVE) &
                                   - cyl_j(nu, w, CYL_DERIVATIVE) * cyl_h1(nu, w)], [2 * i / (pi * w)])
    call near('complex y and h2', [cyl_h2(nu, w)], [cyl_j(nu, w) - i * cyl_y(nu, w)])
    call expect('k of imaginary order is real', .not. abs(aimag(cyl_k(2 * i, one))) > 0)
    call cyl_array(CYL_KIND_K, 0, orders, z, values, status)
    call near('array of complex orders', values, &
              [cyl_k(-nu, z(1)), root(2) * exp(-z(2)) * pi / 2, cyl_k(nu, z(3))])
    call cyl_array(CYL_KIND_K, 0, nu, z, values, status)
    call near('array of one complex order', values, cyl_k(nu, z))
    call cyl_eval(CYL_KIND_J, 0, [nu, -nu, i], 0 * one, values, status)
    call expect('complex statuses', all(status == [CYL_OK, CYL_DOMAIN, CYL_DOMAIN]))
  end subroutine

  ! In real64 the flag changes nothing.
  subroutine check_quick
    real(wp), parameter :: eps = max(epsilon(pi), 2.0_wp**(-100))
    call near('quick', cyl_j(half, z, CYL_QUICK), root * sin(z), eps)
    call near('quick and real', one * cyl_k(half, x, CYL_QUICK + CYL_SCALED), &
              one * real_root * pi / 2, eps)
    call cyl_array(CYL_KIND_Y, CYL_QUICK, half, z, values, status)
    call near('quick array', values, -root * cos(z), eps)
    call cyl_sequence(CYL_KIND_K, CYL_QUICK + CYL_SCALED, -half, z(1), values, status)
    call near('quick sequence', values, root(1) * pi / 2 * [one, one, 1 + 1 / z(1)], eps)
  end subroutine

  subroutine check_plans
    integer, parameter :: dp = kind(1d0)
    real(dp), parameter :: t(3) = [0.25_dp, 1.5_dp, 9.0_dp], tolerance = 32 * epsilon(t)
    complex(dp), parameter :: k = (2, 1)
    type(cyl_plan) :: plan
    complex(dp) :: f(3)
    real(dp) :: x(3)
    call cyl_plan_create(CYL_KIND_H1, CYL_SPHERICAL, 0.0_dp, k, 2.0_dp, plan, ierr)
    call expect('a plan is made', ierr == CYL_OK)
    call cyl_plan_array(plan, t, f, ierr)
    call expect('plan', ierr == CYL_OK .and. &
                all(abs(f * (0, 1) * k * t / exp((0, 1) * k * t) - 1) < tolerance))
    call cyl_plan_array(plan, t, f(1:2), ierr)
    call expect('plan sizes', ierr == CYL_INVALID)
    call cyl_plan_destroy(plan)
    call cyl_plan_create(CYL_KIND_I, CYL_SPHERICAL, 0.0_dp, (1.0_dp, 0.0_dp), 2.0_dp, plan, ierr)
    call cyl_plan_array_real(plan, t(3:1:-1), x(3:1:-1), ierr)
    call expect('real plan', ierr == CYL_OK .and. all(abs(x * t / sinh(t) - 1) < tolerance))
    call cyl_plan_destroy(plan)
    call cyl_plan_array_real(plan, t, x, ierr)
    call expect('a destroyed plan', ierr == CYL_INVALID)
    call cyl_plan_create(17, 0, 0.0_dp, k, 2.0_dp, plan, ierr)
    call expect('a bad request', ierr == CYL_INVALID)
  end subroutine

  subroutine expect(what, holds)
    character(*), intent(in) :: what
    logical, intent(in) :: holds
    if (holds) return
    print *, 'failed: ', what
    error stop
  end subroutine

  ! The library's 16 eps, and as much again for the closed form.
  subroutine near(what, got, wanted, eps)
    character(*), intent(in) :: what
    complex(wp), intent(in) :: got(:), wanted(:)
    real(wp), intent(in), optional :: eps
    real(wp) :: tolerance
    tolerance = 32 * epsilon(pi)
    if (present(eps)) tolerance = 16 * (eps + epsilon(pi))
    call expect(what, all(abs(got - wanted) <= tolerance * abs(wanted)))
  end subroutine

end program test_module
