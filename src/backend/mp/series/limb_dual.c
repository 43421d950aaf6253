#include "backend/mp/series/limb_dual.h"

/* From this length on, three products and five sums cost less than four and two. */
enum { THREE_PRODUCTS_FROM = 20 };

static bool is_long_and_balanced(const limb_space *w, const limb_complex *a)
{
    return smaller(smaller(a->x.n, a->y.n), w->length) >= THREE_PRODUCTS_FROM &&
           llabs(top_of(&a->x) - top_of(&a->y)) <= 1;
}

/* With m = (x + y) Re b, the parts are m - y (Re b + Im b) and m - x (Re b - Im b). */
static void by_three_products(const limb_space *w, limb_complex *out, const limb_complex *b)
{
    limb_float x = new_float(w), y = new_float(w), sum = new_float(w);
    cylx_mp_float_add_times(w, &x, &out->x, 1);
    cylx_mp_float_add_times(w, &x, &out->y, 1);
    cylx_mp_float_product(w, &x, &x, &b->x);
    set_float(&y, x);
    for (int sign = 1; sign >= -1; sign -= 2) {
        set_float(&sum, leading(w, &b->x));
        cylx_mp_float_add_times(w, &sum, &b->y, sign);
        cylx_mp_float_add_product(w, sign > 0 ? &x : &y, sign > 0 ? &out->y : &out->x, &sum, true);
    }
    set_float(&out->x, x);
    set_float(&out->y, y);
}

static void by_four_products(const limb_space *w, limb_complex *out, const limb_complex *b)
{
    limb_float x = new_float(w);
    cylx_mp_float_product(w, &x, &out->x, &b->x);
    cylx_mp_float_add_product(w, &x, &out->y, &b->y, true);
    cylx_mp_float_product(w, &out->y, &out->y, &b->x);
    cylx_mp_float_add_product(w, &out->y, &out->x, &b->y, false);
    set_float(&out->x, x);
}

void cylx_mp_complex_multiply(const limb_space *w, limb_complex *out, const limb_complex *b)
{
    const scope outer = enter(w->ctx);
    if (is_long_and_balanced(w, out) && is_long_and_balanced(w, b))
        by_three_products(w, out, b);
    else
        by_four_products(w, out, b);
    leave(w->ctx, outer);
}

void cylx_mp_complex_divide(const limb_space *w, limb_complex *out, const limb_complex *b)
{
    const scope outer = enter(w->ctx);
    limb_float norm = new_float(w);
    cylx_mp_float_product(w, &norm, &b->x, &b->x);
    cylx_mp_float_add_product(w, &norm, &b->y, &b->y, false);
    limb_complex conjugate = *b;
    conjugate.y.negative ^= true;
    cylx_mp_complex_multiply(w, out, &conjugate);
    cylx_mp_float_divide(w, &out->x, &norm);
    cylx_mp_float_divide(w, &out->y, &norm);
    leave(w->ctx, outer);
}
