
! Jets, which exist in real64 only.
module cylinder_jets
  use, intrinsic :: iso_c_binding, only: c_int, c_size_t, c_double
  use cylinder_constants
  implicit none
  private
  public :: cyl_jet_real

  interface
    pure subroutine c_jet(kind, flags, degree, n, nu, nu_stride, x, jets, status) &
        bind(c, name='cyl_jet_real')
      import
      integer(c_int), value :: kind, flags, degree
      integer(c_size_t), value :: n, nu_stride
      real(c_double), intent(in) :: nu(*), x(*)
      real(c_double), intent(out) :: jets(*)
      integer(c_int), intent(out) :: status(*)
    end subroutine
  end interface

contains

  ! jets(:, i) is the jet at x(i), and has 3 entries for the first degree or 6 for the second. nu has
  ! one element, or one for each x. Sizes that do not match give CYL_INVALID.
  pure subroutine cyl_jet_real(kind, flags, nu, x, jets, status)
    integer, intent(in) :: kind, flags
    real(c_double), intent(in) :: nu(:), x(:)
    real(c_double), intent(out) :: jets(:, :)
    integer(c_int), intent(out) :: status(:)
    if (all([size(jets, 2), size(status)] == size(x)) .and. any(size(nu) == [1, size(x)]) .and. &
        any(size(jets, 1) == [3, 6])) then
      call c_jet(int(kind, c_int), int(flags, c_int), int(size(jets, 1) / 3, c_int), &
                 size(x, kind=c_size_t), nu, merge(0_c_size_t, 1_c_size_t, size(nu) == 1), x, &
                 jets, status)
    else
      status = CYL_INVALID
    end if
  end subroutine

end module cylinder_jets
