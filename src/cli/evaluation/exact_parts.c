/* A part that is zero on a whole axis, or at every order, is still zero at rounded inputs, and the
   library finds it. These identities need the fractions themselves (docs/proofs.md, "Exact parts at
   fractions"). Below, mu is the order of the cylinder function, and h is 1/2 if the function is
   spherical and otherwise 0. */
#include "cli/evaluation/exact_parts.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

/* Longer fractions, or higher polynomials, would take more time than a refusal. */
enum { MOST_PLACES = 100000, HIGHEST_ORDER = 64, MOST_POLYNOMIAL_BITS = 1 << 17 };

/* ---- Complex fractions ---- */

typedef struct {
    mpq_t re, im;
} fraction[1];

static void init(fraction a) { mpq_inits(a->re, a->im, NULL); }
static void clear(fraction a) { mpq_clears(a->re, a->im, NULL); }
static bool is_zero(const fraction a) { return mpq_sgn(a->re) == 0 && mpq_sgn(a->im) == 0; }

/* a = b + n / 2. */
static void add_halves(fraction a, const fraction b, long n)
{
    mpq_t half;
    mpq_init(half);
    mpq_set_si(half, n, 2);
    mpq_canonicalize(half);
    mpq_add(a->re, b->re, half);
    mpq_set(a->im, b->im);
    mpq_clear(half);
}

/* a = (x + iy) / 2. */
static void set_halves(fraction a, long x, long y)
{
    mpq_set_si(a->re, x, 2);
    mpq_set_si(a->im, y, 2);
    mpq_canonicalize(a->re);
    mpq_canonicalize(a->im);
}

/* a += sign b. */
static void add(fraction a, int sign, const fraction b)
{
    (sign > 0 ? mpq_add : mpq_sub)(a->re, a->re, b->re);
    (sign > 0 ? mpq_add : mpq_sub)(a->im, a->im, b->im);
}

/* a = b c. */
static void multiply(fraction a, const fraction b, const fraction c)
{
    mpq_t xx, yy, xy;
    mpq_inits(xx, yy, xy, NULL);
    mpq_mul(xx, b->re, c->re);
    mpq_mul(yy, b->im, c->im);
    mpq_mul(xy, b->re, c->im);
    mpq_mul(a->im, b->im, c->re);
    mpq_add(a->im, a->im, xy);
    mpq_sub(a->re, xx, yy);
    mpq_clears(xx, yy, xy, NULL);
}

/* a = a / b, or 0 if b is 0. */
static void divide(fraction a, const fraction b)
{
    fraction norm;
    init(norm);
    mpq_set(norm->re, b->re);
    mpq_neg(norm->im, b->im);
    multiply(a, a, norm);
    multiply(norm, norm, b);
    if (!is_zero(b)) {
        mpq_div(a->re, a->re, norm->re);
        mpq_div(a->im, a->im, norm->re);
    }
    clear(norm);
}

/* Returns false if the number is not finite, or too long. */
static bool read_numeral(mpq_t q, const struct numeral *number)
{
    if (number->style == NOT_FINITE || number->digits > MOST_PLACES)
        return false;
    if (numeral_is_zero(number))
        return true;
    if (number->style == FRACTION) {
        mpq_set_str(q, number->text, 10);
        mpq_canonicalize(q);
        return true;
    }
    const bool is_hex = number->style == HEXADECIMAL;
    const char *c = is_hex ? strpbrk(number->text, "xX") + 1 : number->text;
    long places = 0;
    for (bool past_point = false; *c && !strchr(is_hex ? "pP" : "eE", *c); c++) {
        past_point |= *c == '.';
        if (isxdigit((unsigned char)*c)) {
            mpz_mul_ui(mpq_numref(q), mpq_numref(q), is_hex ? 16 : 10);
            mpz_add_ui(mpq_numref(q), mpq_numref(q), strtoul((char[]){*c, '\0'}, NULL, 16));
            places += past_point * (is_hex ? 4 : 1);
        }
    }
    const long exponent = *c ? strtol(c + 1, NULL, 10) : 0;
    if (exponent < places - MOST_PLACES || exponent > places + MOST_PLACES)
        return false;
    mpz_ui_pow_ui(mpq_denref(q), is_hex ? 2 : 10, (unsigned long)labs(exponent - places));
    if (exponent > places) {
        mpz_mul(mpq_numref(q), mpq_numref(q), mpq_denref(q));
        mpz_set_ui(mpq_denref(q), 1);
    }
    mpq_canonicalize(q);
    if (number->text[0] == '-')
        mpq_neg(q, q);
    return true;
}

/* ---- The identities ---- */

struct call {
    cyl_kind kind;
    unsigned flags;
    int two_h;
    fraction mu, z;
};

static bool has_denominator(const struct call *c, unsigned long denominator)
{
    return mpq_sgn(c->mu->im) == 0 && mpz_cmp_ui(mpq_denref(c->mu->re), denominator) == 0;
}

/* What follows from the value's square. A square of 0 stands for a zero or a pole. */
static struct exact_parts from_square(const fraction square)
{
    mpq_t xx, yy;
    mpq_inits(xx, yy, NULL);
    mpq_mul(xx, square->re, square->re);
    mpq_mul(yy, square->im, square->im);
    mpq_add(xx, xx, yy);
    const int sign = mpq_sgn(square->im) == 0 ? mpq_sgn(square->re) : 0;
    const struct exact_parts known = {sign > 0, sign < 0, mpq_cmp_ui(xx, 1, 1) == 0};
    mpq_clears(xx, yy, NULL);
    return known;
}

/* On the upper side of the branch cut, by DLMF 10.11.5,

       H2(-x) = (3 cos pi mu + i sin pi mu) J(x) - (sin pi mu + i cos pi mu) Y(x).

   If mu is a third from a whole number, the two weights have one direction, and so have those at
   mu + 1. A ratio is then real. So is that of H1 on the lower side. */
static bool is_real_ratio_on_cut(const struct call *c, const struct numeral *at)
{
    return (c->flags & CYL_RATIO) && c->kind == (at[Y].text[0] == '-' ? CYL_H1 : CYL_H2) &&
           numeral_is_zero(&at[Y]) && at[X].text[0] == '-' && has_denominator(c, 3);
}

/* With a = mu + 1 + h, and the lower signs for I and K (DLMF 10.6.2, 10.29.2, 10.51.2, 10.51.5),

       f'_(mu+1) / f'_mu = a / z - (a (mu - h) -+ z^2) f_mu / (z^2 f'_mu),

   and I has the opposite of that. Where the bracket is 0, the ratio is +-a / z. */
static struct exact_parts of_derivative_ratio(const struct call *c)
{
    fraction a, bracket, square;
    init(a);
    init(bracket);
    init(square);
    add_halves(a, c->mu, 2 + c->two_h);
    add_halves(bracket, c->mu, -c->two_h);
    multiply(bracket, bracket, a);
    multiply(square, c->z, c->z);
    add(bracket, c->kind == CYL_I || c->kind == CYL_K ? 1 : -1, square);
    multiply(a, a, a);
    divide(a, square);
    const struct exact_parts known = is_zero(bracket) ? from_square(a) : (struct exact_parts){0};
    clear(a);
    clear(bracket);
    clear(square);
    return known;
}

/* K_mu(w) = sqrt(pi / 2w) e^-w p_mu for mu = halves / 2. The polynomial p_mu in 1 / w is even in
   mu, and p_(mu+1) = p_(mu-1) + (2 mu / w) p_mu from p_(1/2) = 1 (DLMF 10.39.2, 10.29.1). */
static void polynomial(fraction p, long halves, const fraction w)
{
    fraction before, term;
    init(before);
    init(term);
    set_halves(before, 2, 0);
    set_halves(p, 2, 0);
    for (long two_mu = 1; two_mu < labs(halves); two_mu += 2) {
        set_halves(term, 2 * two_mu, 0);
        divide(term, w);
        multiply(term, term, p);
        add(before, 1, term);
        mpq_swap(before->re, p->re);
        mpq_swap(before->im, p->im);
    }
    clear(before);
    clear(term);
}

/* p_mu, or for z times the derivative (mu - h) p_mu - w p_(mu+1) (DLMF 10.29.2). */
static void polynomial_for(fraction p, const struct call *c, long halves, const fraction w)
{
    polynomial(p, halves, w);
    if (!(c->flags & CYL_DERIVATIVE))
        return;
    fraction other;
    init(other);
    set_halves(other, halves - c->two_h, 0);
    multiply(p, p, other);
    polynomial(other, halves + 2, w);
    multiply(other, other, w);
    add(p, -1, other);
    clear(other);
}

/* At a half-integer order, H1 and H2 are sqrt(2 / pi z) e^-w (-+i)^(mu + 1/2) p_mu with w = -+iz
   (DLMF 10.27.8). So the square of each form is a fraction, apart from e^-2w and a power of pi / 2.
   A ratio has neither factor, and a spherical Hankel function no pi. */
static struct exact_parts of_closed_form(const struct call *c, long halves)
{
    const bool is_hankel = c->kind != CYL_K, is_ratio = c->flags & CYL_RATIO;
    fraction w, square, other;
    init(w);
    init(square);
    init(other);
    set_halves(w, is_hankel ? 0 : 2, !is_hankel ? 0 : c->kind == CYL_H1 ? -2 : 2);
    multiply(w, w, c->z);
    polynomial_for(square, c, halves, w);
    if (is_ratio) { /* its reciprocal has the same exact parts */
        polynomial_for(other, c, halves + 2, w);
        divide(square, other);
    } else if (c->flags & CYL_DERIVATIVE) {
        divide(square, c->z);
    }
    multiply(square, square, square);
    for (int i = 0; !is_ratio && i <= c->two_h; i++)
        divide(square, c->z);
    set_halves(other, is_hankel && (is_ratio || (halves + 1) % 4 != 0) ? -2 : 2, 0);
    multiply(square, square, other);

    struct exact_parts known = from_square(square);
    const bool has_exponential = !is_ratio && !(c->flags & CYL_SCALED);
    if (has_exponential && mpq_sgn(w->im) != 0)
        known.is_real = known.is_imaginary = false;
    if ((has_exponential && mpq_sgn(w->re) != 0) || !(is_ratio || (is_hankel && c->two_h)))
        known.has_unit_modulus = false;
    clear(w);
    clear(square);
    clear(other);
    return known;
}

static size_t bits_of(const mpq_t q)
{
    return mpz_sizeinbase(mpq_numref(q), 2) + mpz_sizeinbase(mpq_denref(q), 2);
}

static bool has_short_closed_form(const struct call *c)
{
    if (c->kind < CYL_K || !has_denominator(c, 2))
        return false;
    const double order = fabs(mpq_get_d(c->mu->re));
    return order <= HIGHEST_ORDER &&
           order * (double)(bits_of(c->z->re) + bits_of(c->z->im)) <= MOST_POLYNOMIAL_BITS;
}

static struct exact_parts by_fraction(const struct call *c)
{
    if (has_short_closed_form(c))
        return of_closed_form(c, mpz_get_si(mpq_numref(c->mu->re)));
    if ((c->flags & CYL_RATIO) && (c->flags & CYL_DERIVATIVE))
        return of_derivative_ratio(c);
    return (struct exact_parts){0};
}

struct exact_parts exact_parts_of(struct function f, const struct numeral *at, unsigned long step)
{
    struct exact_parts known = {0};
    if (!has_order(f) || needs_real_order(f))
        return known;
    struct call c = {.kind = f.kind, .flags = f.flags, .two_h = (f.flags & CYL_SPHERICAL) != 0};
    init(c.mu);
    init(c.z);
    if (read_numeral(c.mu->re, &at[NU]) && read_numeral(c.mu->im, &at[NU_IM])) {
        add_halves(c.mu, c.mu, 2 * (long)step + c.two_h);
        if (read_numeral(c.z->re, &at[X]) && read_numeral(c.z->im, &at[Y]))
            known = by_fraction(&c);
        known.is_real |= is_real_ratio_on_cut(&c, at);
    }
    clear(c.mu);
    clear(c.z);
    return known;
}
