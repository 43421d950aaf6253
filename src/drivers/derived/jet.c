/* Jets, and their way up the ladder. Every point takes the form's value from the real kernel. Its
   derivatives come from the first rung that can vouch for them. */
#include "drivers/derived/jet.h"

#include <stdlib.h>

#include "drivers/special/special.h"

/* The points in a batch. A short one is on the stack, and also serves if there is no memory. */
enum { SHORT_BATCH = 8, LONG_BATCH = 2048, BYTES_PER_POINT = JET_ROOM + sizeof(jet_point) };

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

/* Between the entries at x and at -x. */
static void reflect(const jet_form *form, const jet_point *point, int entries)
{
    for (int entry = JET_F; entry < entries; entry++)
        if (is_odd(form, point->nu) != (derivatives_in_x(entry) == 1))
            point->out[entry] = -point->out[entry];
}

/* ---- A batch. ---- */

/* From the value and status at x, which may be negative. */
static void start_point(const jet_form *form, jet_point *point, double x)
{
    const bool is_at_end = point->x == 0 || isinf(point->x);
    if (point->status >= (is_at_end ? CYL_DOMAIN : CYL_POLE))
        refuse_entries(point, point->open, CYL_DOMAIN);
    else if (!(fabs(point->nu) < CYLX_ORDER_LIMIT) || (x < 0 && form->kind == CYL_K))
        refuse_entries(point, point->open, CYL_LIMIT);
    else if (x < 0 && !is_real_at_all_orders(form))
        refuse_entries(point, point->open & WITH_THE_ORDER, CYL_DOMAIN);
    if (x < 0)
        reflect(form, point, JET_F + 1);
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
    array_call values = *call;
    values.out = room;
    values.status = (cyl_status *)(values.out + call->n);
    form->kernels.array_real(&values);
    for (size_t i = 0; i < call->n; i++) {
        points[i] = (jet_point){call->nu[i * call->nu_stride], fabs(call->z[i]),
                                call->out + i * (size_t)entries, derivatives, values.status[i]};
        points[i].out[JET_F] = values.out[i];
        start_point(form, &points[i], call->z[i]);
    }
    if (form->kernels.on_vectors)
        form->kernels.on_vectors(form, points, call->n, room);
    cylx_jets_by_kernels(form, points, call->n, room);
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
            reflect(form, &points[i], entries);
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
