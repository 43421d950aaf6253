/* Jets in double, and their way up the ladder. Three arrays give the first degree: the form, its
   derivative in the order, and the form a hair above the real axis, whose small part is the slope.
   All else waits for a higher rung. */
#include "drivers/derived/jet.h"

#include <stdlib.h>
#include <string.h>

#include "drivers/special/special.h"

/* The points in a batch. A short one is on the stack, and also serves if there is no memory. */
enum { SHORT_BATCH = 8, LONG_BATCH = 2048, BYTES_PER_POINT = JET_ROOM + sizeof(jet_point) };

/* The double stage's arrays, which lie in the room that the next rung will use. */
typedef struct {
    cyl_complex *above;
    double *f, *f_nu;
    cyl_status *of_f, *of_f_nu, *of_above;
} arrays;

static arrays arrays_in(void *room, size_t n)
{
    double *const f = (double *)((cyl_complex *)room + n);
    cyl_status *const status = (cyl_status *)(f + 2 * n);
    return (arrays){room, f, f + n, status, status + n, status + 2 * n};
}

/* The distance from the axis. Its square is negligible at any order. */
static double hair_at(double x) { return (x < 1 ? x : 1) * 0x1p-80; }
static bool is_moderate(double x) { return x > 0x1p-100 && x < 0x1p100; }

static void evaluate(const jet_form *form, const array_call *call, const arrays *a)
{
    array_call each = *call;
    each.out = a->f;
    each.status = a->of_f;
    form->kernels.array_real(&each);
    if (!(form->flags & CYL_NORMALIZED)) {
        each.flags = form->flags | CYL_ORDER_DERIVATIVE;
        each.out = a->f_nu;
        each.status = a->of_f_nu;
        form->kernels.array_real(&each);
    }
    for (size_t i = 0; i < call->n; i++) {
        const double x = is_moderate(fabs(call->z[i])) ? fabs(call->z[i]) : 1;
        a->above[i] = make_complex(x, hair_at(x));
    }
    each = array_call_for(form->kind, form->flags, call->n, call->nu, call->nu_stride, a->above,
                          a->above, a->of_above);
    form->kernels.array(&each);
}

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

/* Sets f_x at |x|, and returns the entries of the first degree that are in doubt. */
static unsigned take_slope(const jet_form *form, const jet_point *point, cyl_complex above)
{
    const double order = point->nu + (form->flags & CYL_SPHERICAL ? 0.5 : 0);
    const double small = __imag__ above, slope = small / hair_at(point->x);
    const bool has_poles = form->flags & (CYL_RATIO | CYL_LOG);
    if (!is_moderate(point->x) || !(fabs(small) > 0x1p-900 && fabs(slope) < 0x1p1000))
        return 1U << JET_X | (has_poles && form->kind <= CYL_Y && point->x > 1) << JET_NU;
    if (is_beside_pole(form, order, point->x, slope))
        return 1U << JET_X | 1U << JET_NU;
    /* The scale factor of I does not change across the axis, so its slope is still to come. */
    const bool lacks_factor =
        form->kind == CYL_I && (form->flags & (CYL_SCALED | CYL_RATIO)) == CYL_SCALED;
    point->out[JET_X] = slope - (!lacks_factor ? 0 : form->flags & CYL_LOG ? 1 : __real__ above);
    return (!has_small_part(form, order) || fabs(point->out[JET_X]) < 0x1p-7 * fabs(slope))
           << JET_X;
}

static void refuse_entries(jet_point *point, unsigned entries, cyl_status why)
{
    for (int entry = 0; entry < JET_ENTRIES; entry++)
        if (entries >> entry & 1)
            point->out[entry] = NAN;
    point->open &= ~entries;
    if (entries)
        point->status = cylx_worse(point->status, why);
}

/* ---- The negative axis. A form that is real there is even or odd, but for those of K. Only a
   ratio of J or I, or their normalized form, is so at all orders. ---- */

static bool is_real_at_all_orders(const jet_form *form)
{
    return (form->kind == CYL_J || form->kind == CYL_I) &&
           (form->flags & (CYL_RATIO | CYL_NORMALIZED));
}

static bool is_odd(const jet_form *form, double nu)
{
    if (form->flags & (CYL_LOG | CYL_NORMALIZED | CYL_RATIO))
        return (form->flags & (CYL_LOG | CYL_RATIO)) == CYL_RATIO;
    return (fmod(nu, 2) != 0) ^ ((form->flags & CYL_DERIVATIVE) != 0) ^ (form->kind == CYL_Y);
}

/* From the entries at |x|. */
static void reflect(const jet_form *form, const jet_point *point, unsigned entries)
{
    for (int entry = JET_X; entry < JET_ENTRIES; entry++)
        if ((entries >> entry & 1) && is_odd(form, point->nu) != (derivatives_in_x(entry) == 1))
            point->out[entry] = -point->out[entry];
}

/* ---- A batch. ---- */

static void start_point(const jet_form *form, jet_point *point, double x, const arrays *a, size_t i)
{
    point->out[JET_F] = a->f[i];
    point->status = a->of_f[i];
    const bool is_at_end = point->x == 0 || isinf(point->x);
    if (a->of_f[i] >= (is_at_end ? CYL_DOMAIN : CYL_POLE)) {
        refuse_entries(point, point->open, CYL_DOMAIN);
        return;
    }
    if (!(fabs(point->nu) < CYLX_ORDER_LIMIT) || (x < 0 && form->kind == CYL_K)) {
        refuse_entries(point, point->open, CYL_LIMIT);
        return;
    }
    unsigned in_doubt = 1U << JET_X;
    if (a->of_above[i] == CYL_OK)
        in_doubt = take_slope(form, point, a->above[i]);
    if ((form->flags & CYL_NORMALIZED) || a->of_f_nu[i] == CYL_LIMIT ||
        (x < 0 && (form->flags & CYL_LOG)))
        in_doubt |= 1U << JET_NU | (x < 0 && (form->flags & CYL_LOG)) << JET_X;
    if (x < 0 && !is_real_at_all_orders(form)) {
        refuse_entries(point, point->open & WITH_THE_ORDER, CYL_DOMAIN);
    } else if (!(in_doubt >> JET_NU & 1)) {
        point->out[JET_NU] = a->f_nu[i];
        point->status = cylx_worse(point->status, a->of_f_nu[i]);
        if (x < 0)
            reflect(form, point, 1U << JET_NU);
    }
    point->open &= in_doubt | ~(1U << JET_X | 1U << JET_NU);
}

/* A matrix of distances has many zeros, whose limits are dear. So the last such point is kept. */
typedef struct {
    jet_point point;
    unsigned asked;
    double out[JET_ENTRIES];
} last_limit;

static void ask_quad(const jet_form *form, jet_point *point, last_limit *last)
{
#ifdef HAVE_QUAD_RUNG
    if (point->x != 0 && !isinf(point->x)) {
        cylx_jet_in_quad(form, point);
        return;
    }
    if (last->asked != point->open || last->point.nu != point->nu || last->point.x != point->x) {
        last->point = (jet_point){point->nu, point->x, last->out, point->open, CYL_OK};
        last->asked = point->open;
        cylx_jet_in_quad(form, &last->point);
    }
    for (int entry = JET_X; entry < JET_ENTRIES; entry++)
        if ((point->open & ~last->point.open) >> entry & 1)
            point->out[entry] = last->out[entry];
    point->open = last->point.open;
    point->status = cylx_worse(point->status, last->point.status);
#else
    (void)form, (void)point, (void)last;
#endif
}

static void run_batch(const jet_form *form, array_call *call, void *room, last_limit *last)
{
    const int entries = entries_in(form->degree);
    const unsigned derivatives = (1U << entries) - 2;
    jet_point *const points = (jet_point *)((char *)room + call->n * JET_ROOM);
    const arrays a = arrays_in(room, call->n);
    evaluate(form, call, &a);
    for (size_t i = 0; i < call->n; i++) {
        points[i] = (jet_point){call->nu[i * call->nu_stride], fabs(call->z[i]),
                                call->out + i * (size_t)entries, derivatives, CYL_OK};
        start_point(form, &points[i], call->z[i], &a, i);
    }
#if CYL_HAVE_QUAD && (defined HAVE_X86 || defined HAVE_DOUBLE_DOUBLE)
    if (form->kernels.quick)
        cylx_jets_in_double_double(form, points, call->n, room);
#endif
    for (size_t i = 0; i < call->n; i++) {
        if (points[i].open) {
            ask_quad(form, &points[i], last);
            refuse_entries(&points[i], points[i].open, CYL_LIMIT);
        }
        if (call->z[i] < 0)
            reflect(form, &points[i], derivatives);
        note_status(call, i, points[i].status);
    }
}

cyl_status cylx_jets(const jet_form *form, array_call *call)
{
    _Alignas(16) char on_stack[SHORT_BATCH * BYTES_PER_POINT];
    const size_t wanted = call->n < LONG_BATCH ? call->n : LONG_BATCH;
    void *const memory = wanted > SHORT_BATCH ? malloc(wanted * BYTES_PER_POINT) : NULL;
    const size_t capacity = memory ? wanted : SHORT_BATCH;
    last_limit last = {.asked = 0};
    for (size_t first = 0; first < call->n; first += capacity) {
        array_call batch = slice_of(call, REAL_ARRAY, first,
                                    call->n - first < capacity ? call->n - first : capacity);
        batch.out = call->out + first * (size_t)entries_in(form->degree);
        run_batch(form, &batch, memory ? memory : on_stack, &last);
        call->worst = batch.worst;
    }
    free(memory);
    return call->worst;
}
