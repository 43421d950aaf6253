#include "drivers/mp/refine.h"

#include <stdlib.h>

#include "drivers/mp/hard/settle.h"

/* With this margin about one call in a thousand needs a second pass. */
enum { MARGIN_BITS = 12 };
enum { HOPELESS_BITS = 1 << 23 };

/* The bits that a ball has right; negative if it may hold zero. */
static int64_t good_bits(const real *ball)
{
    return may_be_zero(ball) ? -1 : centre_exponent(ball) - radius_exponent(ball);
}

/* The target for the next pass, as one undecided part sees it. A ball that is merely too wide says
   how much is missing. One that holds zero, or a number that is hard to round, does not. */
static int64_t next_target(int64_t bits, const real *ball, mpfr_prec_t precision)
{
    const int64_t good = good_bits(ball), needed = precision + 2 * MARGIN_BITS;
    if (good < 0)
        return 2 * bits + 32;
    return bits + larger(good < needed ? needed - good : smaller(good - precision, bits), 32);
}

/* Raises the target to what the undecided parts call for. Returns whether there are none. */
static bool decide_all(context *ctx, const part value[2], const goal wanted[2], int64_t *bits)
{
    const int64_t tried = *bits;
    for (int i = 0; i < 2 && !is_pole(value); i++) {
        if (!cylx_mp_decides(ctx, &value[i], &wanted[i]))
            *bits = larger(*bits, next_target(tried, &value[i].ball, wanted[i].precision));
    }
    return *bits == tried;
}

/* So far out, the template would spend its time on a phase that the flags may remove. */
static bool is_settled_at_once(context *ctx, part value[2], const point *at, const goal wanted[2],
                               int64_t bits)
{
    if (!at->nu || at->nu_im || argument_exponent(at) < larger(FAR_EXPONENT, bits))
        return false;
    cylx_mp_restart(ctx, (int)bits, (int)bits);
    cylx_mp_operands(ctx, at); /* refuses an exponent past the limit */
    for (int i = 0; i < 2; i++) {
        init_r(ctx, &value[i].ball);
        set_unknown(&value[i].ball);
        value[i].exponent = 0;
    }
    cylx_mp_settle(ctx, value, at, wanted, bits, &(effort){0});
    return decide_all(ctx, value, wanted, &bits);
}

/* A part that stays undecided is waiting for a term that lies about as far down as one of the
   inputs' scales. If one scale is beyond all precision, the target stops once it has passed the
   others. Otherwise only the allowance of work stops it. */
static int64_t last_target(const point *at, int64_t first)
{
    mpfr_srcptr inputs[] = {at->x, at->y, at->nu, at->nu_im};
    int64_t e[4] = {0}, length = 0;
    for (int i = 0; i < 4; i++) {
        if (inputs[i] && !mpfr_zero_p(inputs[i])) {
            e[i] = first_bit(inputs[i]);
            length += mpfr_min_prec(inputs[i]);
        }
    }
    const int64_t scales[] = {llabs(e[0]), llabs(e[1]), llabs(e[2]), llabs(e[3]),
                              llabs(e[0] - e[1])};
    const int64_t size = larger(larger(e[0], e[1]), larger(e[2], e[3])); /* of e^z and z^nu */
    int64_t within_reach = size > 0 && size < 20 ? INT64_C(2) << size : 0;
    bool hopeless = false;
    for (int i = 0; i < 5; i++) {
        hopeless |= scales[i] > HOPELESS_BITS;
        within_reach = larger(within_reach, scales[i] > HOPELESS_BITS ? 0 : scales[i]);
    }
    return hopeless ? 8 * (first + length + within_reach) + 4096 : INT64_MAX;
}

/* The expansions for hard cases do not serve a derivative in the order. */
static void refine_dnu(context *ctx, part value[2], const point *at, const goal wanted[2],
                       int64_t first)
{
    for (int64_t bits = first; bits <= last_target(at, first);) {
        cylx_mp_enclose_dnu(ctx, value, at, bits);
        if (decide_all(ctx, value, wanted, &bits))
            return;
    }
    cylx_mp_give_up(ctx);
}

void cylx_mp_refine(context *ctx, part value[2], const point *at, const goal wanted[2])
{
    const int64_t first = larger(precision_of(wanted), 32) + MARGIN_BITS;
    if (at->flags & CYL_ORDER_DERIVATIVE) {
        refine_dnu(ctx, value, at, wanted, first);
        return;
    }
    if (is_settled_at_once(ctx, value, at, wanted, first))
        return;
    effort so_far = {0};
    for (int64_t bits = first, next = first;; bits = next) {
        cylx_mp_enclose(ctx, value, at, bits);
        if (decide_all(ctx, value, wanted, &next))
            return;
        /* A second pass is far cheaper than an expansion, and most often enough. */
        if (bits == first)
            continue;
        cylx_mp_settle(ctx, value, at, wanted, bits, &so_far);
        next = bits;
        if (decide_all(ctx, value, wanted, &next))
            return;
        if (bits > last_target(at, first))
            cylx_mp_give_up(ctx);
    }
}
