#include "backend/common/long_exponent.h"

#include <math.h>
#include <stdint.h>

#include "generated/double_tables.h"

/* An operation on n digits leaves all but LOST_DIGITS of them right: two at the top may be 0, and
   two at the end lack the carries of what was cut off. */
enum {
    BASE = 1 << LONG_DIGIT_BITS,
    LOST_DIGITS = 4,
    FRACTION_DIGITS = 8,
    NO_EXPONENT = -(1 << 20)
};

/* The sum of digit[i] BASE^(exponent - i). The digits have either sign, and the first is not 0. */
typedef struct {
    const int32_t *digit;
    int count, exponent;
} long_number;

#define WHOLE(n) ((long_number){(const int32_t[]){n}, 1, 0})
#define HALVES(n) ((long_number){(const int32_t[]){(n) * (BASE / 2)}, 1, -1})
static const int32_t no_digits[1];
#define NOTHING ((long_number){no_digits, 0, NO_EXPONENT})

static int larger(int a, int b) { return a > b ? a : b; }

static long_number after_first_digit(long_number a)
{
    return (long_number){a.digit + 1, a.count - 1, a.exponent - 1};
}

/* Without zeros at either end. */
static long_number trimmed(long_number a)
{
    while (a.count > 0 && a.digit[a.count - 1] == 0)
        a.count--;
    while (a.count > 0 && a.digit[0] == 0)
        a = after_first_digit(a);
    return a.count > 0 ? a : NOTHING;
}

/* a b + c in n digits. They are kept in `store`, which may be an operand's. */
static long_number multiply_add(int32_t *store, int n, long_number a, long_number b, long_number c)
{
    const int top = larger(a.exponent + b.exponent, c.exponent) + 1;
    const int first = top - a.exponent - b.exponent, first_of_c = top - c.exponent;
    int64_t carry = 0;
    int32_t sum[n];
    for (int k = n - 1; k >= 0; k--) {
        for (int i = larger(k - first - b.count + 1, 0); i < a.count && i <= k - first; i++)
            carry += (int64_t)a.digit[i] * b.digit[k - first - i];
        if (k >= first_of_c && k - first_of_c < c.count)
            carry += c.digit[k - first_of_c];
        sum[k] = (int32_t)((carry + BASE / 2) & (BASE - 1)) - BASE / 2;
        carry = (carry - sum[k]) / BASE;
    }
    for (int k = 0; k < n; k++)
        store[k] = sum[k];
    return trimmed((long_number){store, n, top});
}

static long_number product(int32_t *store, int n, long_number a, long_number b)
{
    return multiply_add(store, n, a, b, NOTHING);
}

/* a^(-1/2) for a > 0, in n + 1 digits. From a double, each of Newton's steps s + s (1 - a s^2) / 2
   doubles the digits that are right. */
static long_number reciprocal_root(int32_t *store, int n, long_number a)
{
    const int odd = a.exponent & 1, good = n - LOST_DIGITS;
    double guess = 0;
    for (int i = 0; i < 4 && i < a.count; i++)
        guess += ldexp(a.digit[i], LONG_DIGIT_BITS * (odd - i));
    guess = 1 / sqrt(guess);
    for (int i = 0; i < 5; i++) {
        store[i] = (int32_t)rint(guess);
        guess = (guess - store[i]) * BASE;
    }
    long_number s = trimmed((long_number){store, 5, (odd - a.exponent) / 2});

    int32_t room[n + 1];
    int halvings = 0;
    while (good >> halvings > 2)
        halvings++;
    for (; halvings >= 0; halvings--) {
        const int m = (good >> halvings) + 1 + LOST_DIGITS;
        const long_number excess = multiply_add(room, m, a, product(room, m, s, s), WHOLE(-1));
        s = multiply_add(store, m, s, product(room, m, excess, HALVES(-1)), s);
    }
    return s;
}

static long_number lengthened(int32_t store[SHORT_DIGITS], const short_number *a)
{
    for (int i = 0; i < SHORT_DIGITS; i++)
        store[i] = (int32_t)a->digit[i];
    return trimmed((long_number){store, SHORT_DIGITS, a->exponent});
}

static short_number shortened(long_number a, int sign)
{
    short_number b = {a.count > 0 ? a.exponent : 0, {0}};
    for (int i = 0; i < SHORT_DIGITS && i < a.count; i++)
        b.digit[i] = sign * a.digit[i];
    return b;
}

/* With X = |x|, r = |z| and s = (9 (r + X) / 2)^(-1/2),

       (2/3) z^(3/2) = P + iQ for x >= 0, and -Q - iP for x < 0,
       P = s (r + X) (2X - r),   Q = s y (2X + r).

   Q has no difference in it, and so is relatively accurate beside the real axis. */
void cylx_long_exponent(const short_number *x, const short_number *y, short_number *growth,
                        short_number *turns)
{
    int32_t of_x[SHORT_DIGITS], of_y[SHORT_DIGITS];
    const long_number width = lengthened(of_x, x), height = lengthened(of_y, y);
    const int sign = width.count > 0 && width.digit[0] < 0 ? -1 : 1;
    for (int i = 0; i < SHORT_DIGITS; i++)
        of_x[i] *= sign;
    *growth = *turns = shortened(NOTHING, 1);
    const int length = larger(width.exponent, height.exponent) + 1;
    if (length < 1)
        return;
    const int n = (3 * length + 1) / 2 + FRACTION_DIGITS + LOST_DIGITS;
    int32_t store[5][n + 1];

    long_number r = width;
    if (height.count > 0) {
        r = multiply_add(store[1], n, width, width, product(store[1], n, height, height));
        r = product(store[1], n, r, reciprocal_root(store[2], n, r));
    }
    const long_number sum = multiply_add(store[2], n, r, WHOLE(1), width);
    const long_number s = reciprocal_root(
        store[3], n, product(store[4], n, product(store[4], n, sum, WHOLE(9)), HALVES(1)));
    const long_number twice = product(store[0], n, width, WHOLE(2));

    long_number p = multiply_add(store[4], n, r, WHOLE(-1), twice);
    p = product(store[4], n, s, product(store[4], n, sum, p));
    long_number q = multiply_add(store[1], n, r, WHOLE(1), twice);
    q = product(store[1], n, s, product(store[1], n, height, q));

    const long_number inverse_turn = {cylx_turn_digits + 1, TURN_DIGITS - 1, -1};
    long_number phase = product(store[2], n, sign > 0 ? q : p, inverse_turn);
    while (phase.count > 0 && phase.exponent >= 0)
        phase = after_first_digit(phase);
    *growth = shortened(sign > 0 ? p : q, sign);
    *turns = shortened(trimmed(phase), sign);
}
