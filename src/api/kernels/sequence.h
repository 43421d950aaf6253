/* A sequence of orders in double or quad, in runs short enough for the stack. The mathematics is in
   template/sequence.cyl. Include kernels/point.h first. */
#ifndef CYLX_API_KERNELS_SEQUENCE_H
#define CYLX_API_KERNELS_SEQUENCE_H

enum { RUN_LENGTH = 128, SHORTEST_RUN = 3, WEIGHT_PERIOD = 4 };

CYLX_INLINE wide plus(wide a, double b) { return add_wr(a, to_real_g(b)); }

/* Fills in `count` members whose cylinder orders have one sign. That nearest to 0 is `inner`, and
   goes to member[0]; the next goes to member[direction], and so on. */
static void run_orders(int kind, int flags, wide inner, cplx z, int count, int direction,
                       t_outcome *member)
{
    const t_order lowest = t_make_order(inner);
    const t_place at = t_locate(kind, z);
    const int route = (int)t_run_route(kind, &lowest, &at);
    t_run all = t_plan_run(kind, flags, z, route);
    all.on_axis = eq_rr(im_c(all.variable), to_real_i(0));
    t_weights weights[WEIGHT_PERIOD];
    for (int j = 0; j < WEIGHT_PERIOD; j++)
        weights[j] = t_run_weights(kind, flags, &all, plus(inner, direction * j));

    t_extended regular[RUN_LENGTH + 1];
    if (all.task.regular) {
        t_runner down = t_launch(flags, &all, plus(lowest.exact, count), -1);
        for (int j = count - 1; j >= 0; j--) {
            const wide height = plus(lowest.exact, j);
            regular[j] = t_regular_member(flags, &all, &down, height);
            down = t_advance(&all, &down, height);
        }
    }

    t_runner up = {0};
    t_extended singular = {0};
    if (all.task.singular)
        up = t_launch(flags, &all, lowest.exact, 1);
    wide height = lowest.exact;
    for (int j = 0; j < count; j++, member += direction) {
        if (all.task.singular) {
            singular = t_singular_member(flags, &all, &up, height);
            height = plus(lowest.exact, j + 1);
            up = t_advance(&all, &up, height);
        }
        const t_extended other = all.task.regular ? regular[j] : singular;
        *member = t_run_outcome(&all, &weights[j % WEIGHT_PERIOD], other.mantissa, other.exponent,
                                singular.mantissa, singular.exponent);
    }
}

/* `count` members from the order `first` on, in the upper half-plane, before a ratio or logarithm.
 */
static void run_members(int kind, int flags, wide first, cplx z, int count, t_outcome *member)
{
    const wide start = plus(first, flags & CYL_SPHERICAL ? 0.5 : 0);
    int negative = (int)fmin(fmax(floor(-to_rough_r(to_real_w(start))) - 1, 0), count);
    while (negative < count && lt_rr(to_real_w(plus(start, negative)), to_real_i(0)))
        negative++;
    if (negative > 0)
        run_orders(kind, flags, plus(start, negative - 1), z, negative, -1, &member[negative - 1]);
    if (negative < count)
        run_orders(kind, flags, plus(start, negative), z, count - negative, 1, &member[negative]);
}

static cyl_status sequence_by_recurrence(int kind, int flags, wide first, cplx z, int count,
                                         api_complex *out, cyl_status *status)
{
    t_outcome member[RUN_LENGTH + 1];
    cyl_status worst = CYL_OK;
    run_members(kind, flags, first, z, count + ((flags & CYL_RATIO) != 0), member);
    for (int k = 0; k < count; k++) {
        t_outcome f = member[k];
        if (flags & CYL_RATIO)
            f = t_quotient(&member[k + 1], &member[k]);
        if (flags & CYL_LOG)
            f = t_logarithm_form(&f, to_real_i(0));
        const cyl_status own = deliver(t_reflected(&f, z), &out[k]);
        if (status)
            status[k] = own;
        worst = cylx_worse(worst, own);
    }
    return worst;
}

CYLX_RARE cyl_status sequence_member(cyl_kind kind, unsigned flags, api_real nu, size_t k,
                                     api_complex z, api_complex *out)
{
    cyl_status status;
    if (TYPED(cylx_special)(kind, flags, nu, k, z, out, &status))
        return status;
    const wide signed_order = plus(to_wide_r(from_native(nu)), (double)k);
    const t_order order = t_working_order((int)kind, (int)flags, signed_order);
    return ordinary_point(kind, flags, signed_order, &order, z, out);
}

CYLX_INLINE cyl_status sequence(cyl_kind kind, unsigned flags, api_real nu, api_complex z, size_t n,
                                api_complex *out, cyl_status *status)
{
    const bool recurs =
        surely_ordinary(nu, z) && t_recurrence_suits((int)kind, (int)flags, from_native_complex(z));
    cyl_status worst = CYL_OK;
    for (size_t k = 0; k < n;) {
        size_t count = n - k < RUN_LENGTH ? n - k : RUN_LENGTH;
        cyl_status own;
        if (recurs && count >= SHORTEST_RUN &&
            (double)nu + (double)(k + count) < CYLX_ORDER_LIMIT) {
            own = sequence_by_recurrence(
                (int)kind, (int)flags, plus(to_wide_r(from_native(nu)), (double)k),
                from_native_complex(z), (int)count, out + k, status ? status + k : NULL);
        } else {
            count = 1;
            own = sequence_member(kind, flags, nu, k, z, out + k);
            if (status)
                status[k] = own;
        }
        worst = cylx_worse(worst, own);
        k += count;
    }
    return worst;
}

#endif
