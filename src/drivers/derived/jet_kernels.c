/* The first degree of a jet from two calls of double's kernels: the derivative in the order, and
   the form a hair above the real axis, whose small part is the slope. */
#include "drivers/derived/jet.h"

#include <math.h>

enum { FIRST_DEGREE = 1 << JET_X | 1 << JET_NU };

/* The distance from the axis. Its square is negligible at any order. */
static double hair_at(double x) { return (x < 1 ? x : 1) * 0x1p-80; }
static bool is_moderate(double x) { return x > 0x1p-100 && x < 0x1p100; }

/* Does the small part keep its relative accuracy? These are the exceptions of docs/accuracy.md. */
static bool has_small_part(const jet_form *form, double order)
{
    const bool is_singular = form->kind == CYL_Y || form->kind == CYL_K;
    const double least = form->flags & CYL_RATIO ? fmin(fabs(order), fabs(order + 1)) : fabs(order);
    if (is_singular && (form->flags & CYL_DERIVATIVE) && least != 0 && least < 0x1p-7)
        return false;
    return !(form->flags & CYL_RATIO) || fabs(order + 0.5) > 0.25;
}

/* Within 2^-6 radians of a zero of the function, a ratio or a logarithm has lost too many digits.
   With the wavenumber k, their slopes are about k^2 over the square of that distance, and k over
   the distance. */
static bool is_beside_pole(const jet_form *form, double order, double x, double slope)
{
    if (!(form->flags & (CYL_RATIO | CYL_LOG)) || form->kind == CYL_K ||
        (form->kind == CYL_I && order >= 0))
        return false;
    const double by_equation = fabs((x - order) * (x + order));
    const double square = form->flags & CYL_LOG ? slope * slope : fabs(slope);
    return !(square * x * x < 0x1p12 * (by_equation > 1 ? by_equation : 1));
}

/* Sets f_x if it is open, and returns the entries that are in doubt. */
static unsigned take_slope(const jet_form *form, const jet_point *point, cyl_complex above)
{
    const double order = point->nu + (form->flags & CYL_SPHERICAL ? 0.5 : 0);
    const double small = __imag__ above, slope = small / hair_at(point->x);
    const bool has_poles = form->flags & (CYL_RATIO | CYL_LOG);
    if (!is_moderate(point->x) || !(fabs(small) > 0x1p-900 && fabs(slope) < 0x1p1000))
        return 1U << JET_X | (has_poles && form->kind <= CYL_Y && point->x > 1) << JET_NU;
    const bool is_log_of_negative = (form->flags & CYL_LOG) && fabs(small) > 1;
    if (is_log_of_negative || is_beside_pole(form, order, point->x, slope))
        return 1U << JET_X | 1U << JET_NU;
    /* The scale factor of I does not change across the axis, so its slope is still to come. */
    const bool lacks_factor =
        form->kind == CYL_I && (form->flags & (CYL_SCALED | CYL_RATIO)) == CYL_SCALED;
    const double f_x = slope - (!lacks_factor ? 0 : form->flags & CYL_LOG ? 1 : __real__ above);
    if (point->open >> JET_X & 1)
        point->out[JET_X] = f_x;
    return (!has_small_part(form, order) || fabs(f_x) < 0x1p-7 * fabs(slope)) << JET_X;
}

void cylx_jets_by_kernels(const jet_form *form, jet_point *points, size_t n, void *room)
{
    cyl_complex *const above = room;
    double *const nu = (double *)(above + n), *const f_nu = nu + n;
    cyl_status *const of_above = (cyl_status *)(f_nu + n), *const of_f_nu = of_above + n;
    size_t count = 0;
    for (const jet_point *point = points; point < points + n; point++) {
        if (!(point->open & FIRST_DEGREE))
            continue;
        const double x = is_moderate(point->x) ? point->x : 1;
        nu[count] = point->nu;
        f_nu[count] = point->x;
        of_f_nu[count] = CYL_LIMIT;
        above[count++] = make_complex(x, hair_at(x));
    }
    if (count == 0)
        return;
    array_call each = array_call_for(form->kind, form->flags, count, nu, 1, above, above, of_above);
    form->kernels.array(&each);
    each = array_call_for(form->kind, form->flags | CYL_ORDER_DERIVATIVE, count, nu, 1, f_nu, f_nu,
                          of_f_nu);
    if (!(form->flags & CYL_NORMALIZED))
        form->kernels.array_real(&each);

    for (size_t k = 0; k < count; points++) {
        if (!(points->open & FIRST_DEGREE))
            continue;
        unsigned in_doubt =
            of_above[k] == CYL_OK ? take_slope(form, points, above[k]) : 1U << JET_X;
        in_doubt |= (unsigned)(of_f_nu[k] >= CYL_DOMAIN) << JET_NU;
        if ((points->open & ~in_doubt) >> JET_NU & 1) {
            points->out[JET_NU] = f_nu[k];
            points->status = cylx_worse(points->status, of_f_nu[k]);
        }
        points->open &= in_doubt | ~(unsigned)FIRST_DEGREE;
        k++;
    }
}
