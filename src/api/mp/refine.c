#include "api/mp/refine.h"

#include "api/mp/closed_form.h"
#include "api/mp/zoom.h"

/* With this margin about one call in a thousand needs a second pass. */
enum { MARGIN_BITS = 12 };

/* The bits that a ball has right; negative if it may hold zero. */
static int64_t good_bits(const real *ball)
{
    return may_be_zero(ball) ? -1 : ball->size.e - ball->radius.e;
}

/* The target for the next pass, as one undecided part sees it. A ball that is merely too wide says
   how much is missing. One that holds zero, or a number that is hard to round, does not. */
static int64_t next_target(int64_t bits, const real *ball, mpfr_prec_t precision)
{
    const int64_t good = good_bits(ball), needed = precision + 2 * MARGIN_BITS;
    if (good < 0)
        return 2 * bits + 32;
    return bits + larger(good < needed ? needed - good : good - precision, 32);
}

static bool decide_all(context *ctx, part value[2], const point *at, const goal wanted[2],
                       int64_t *bits)
{
    const int64_t tried = *bits;
    bool decided = true;
    for (int i = 0; i < 2; i++) {
        if (cylx_mp_decides(ctx, &value[i], &wanted[i]))
            continue;
        cylx_mp_settle_exactly(ctx, &value[i], i, at, wanted[i].precision);
        if (!is_exact(&value[i].ball))
            cylx_mp_settle_by_zoom(ctx, &value[i], i, at, wanted[i].precision);
        if (cylx_mp_decides(ctx, &value[i], &wanted[i]))
            continue;
        decided = false;
        *bits = larger(*bits, next_target(tried, &value[i].ball, wanted[i].precision));
    }
    return decided;
}

void cylx_mp_refine(context *ctx, part value[2], const point *at, const goal wanted[2])
{
    int64_t bits = larger(larger(wanted[0].precision, wanted[1].precision), 32) + MARGIN_BITS;
    do
        cylx_mp_enclose(ctx, value, at, bits);
    while (!is_pole(value) && !decide_all(ctx, value, at, wanted, &bits));
}
