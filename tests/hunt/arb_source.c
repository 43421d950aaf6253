/* Every form from its plain definition, in ball arithmetic. The precision doubles until the balls
   are narrow. Arb's exponents are unbounded, so nothing here needs scaling. */
#include "config.h"

#include "hunt/arb_source.h"

#include <math.h>

#ifdef ARB_IN_FLINT
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

/* What bounds the time of a point. */
enum {
    MOST_BITS = 6200,
    MOST_BITS_AT_LARGE_ORDER = 1100,
    MOST_TERMS = 600,
    MOST_NEGATIVE_ORDER = 3000
};
/* An amplitude is computed with the first number of bits, and must be good to the second. */
enum { ROUGH = 64, AMPLITUDE_BITS = 12 };

/* A request with z in the upper half-plane, since Arb's zero has no sign. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    acb_t nu, z;
    slong bits;
    bool asks_mp; /* for the cylinder functions, which Arb cannot reach */
} problem;

static double modulus(acb_srcptr a)
{
    return hypot(arf_get_d(arb_midref(acb_realref(a)), ARF_RND_NEAR),
                 arf_get_d(arb_midref(acb_imagref(a)), ARF_RND_NEAR));
}

static bool is_modified(cyl_kind kind) { return kind == CYL_I || kind == CYL_K; }

static void cylinder_order(acb_ptr mu, const problem *p, acb_srcptr nu)
{
    acb_set_d(mu, p->flags & CYL_SPHERICAL ? 0.5 : 0);
    acb_add(mu, mu, nu, ARF_PREC_EXACT);
}

/* About how many terms grow before they fall, in the ascending series and in Hankel's. */
static double ascending_terms(double order, double r) { return r * fmin(1, r / order); }
static double hankel_terms(double order, double r) { return order * order / r; }

static bool takes_hankel(acb_srcptr mu, acb_srcptr z, slong bits)
{
    const double order = modulus(mu), r = modulus(z);
    return r > 0.4 * (double)bits && hankel_terms(order, r) < ascending_terms(order, r);
}

/* Arb bounds the tail of an ascending series only past the term -mu, and Y, K and H need both signs
   of the order. */
static bool is_in_reach(const problem *p)
{
    const double order = modulus(p->nu), r = modulus(p->z);
    const bool has_negative_order =
        (p->kind != CYL_J && p->kind != CYL_I) || arb_is_negative(acb_realref(p->nu));
    return order < MOST_TERMS || hankel_terms(order, r) < MOST_TERMS ||
           (ascending_terms(order, r) < MOST_TERMS &&
            (order < MOST_NEGATIVE_ORDER || !has_negative_order));
}

static void bessel_j(acb_ptr out, acb_srcptr mu, acb_srcptr z, slong bits)
{
    (takes_hankel(mu, z, bits) ? acb_hypgeom_bessel_j_asymp : acb_hypgeom_bessel_j_0f1)(out, mu, z,
                                                                                        bits);
}

static void bessel_i(acb_ptr out, acb_srcptr mu, acb_srcptr z, slong bits)
{
    (takes_hankel(mu, z, bits) ? acb_hypgeom_bessel_i_asymp : acb_hypgeom_bessel_i_0f1)(out, mu, z,
                                                                                        0, bits);
}

static void bessel_k(acb_ptr out, acb_srcptr mu, acb_srcptr z, slong bits)
{
    (takes_hankel(mu, z, bits) ? acb_hypgeom_bessel_k_asymp : acb_hypgeom_bessel_k_0f1)(out, mu, z,
                                                                                        0, bits);
}

/* H1 = (2 / pi) i^(-mu - 1) K(-iz) (DLMF 10.27.8). */
static void hankel_1(acb_ptr out, acb_srcptr mu, acb_srcptr z, slong bits)
{
    acb_t t;
    acb_init(t);
    acb_div_onei(t, z);
    bessel_k(out, mu, t, bits);
    acb_add_ui(t, mu, 1, ARF_PREC_EXACT);
    acb_mul_2exp_si(t, t, -1);
    acb_neg(t, t);
    acb_exp_pi_i(t, t, bits);
    acb_mul(out, out, t, bits);
    acb_const_pi(t, bits);
    acb_div(out, out, t, bits);
    acb_mul_2exp_si(out, out, 1);
    acb_clear(t);
}

/* Y = (J cos(pi mu) - J(-mu)) / sin(pi mu) (DLMF 10.2.3), or i (J - H1) (DLMF 10.4.3). */
static void bessel_y(acb_ptr out, acb_srcptr j, acb_srcptr mu, acb_srcptr z, slong bits)
{
    if (acb_is_int(mu) || takes_hankel(mu, z, bits)) {
        hankel_1(out, mu, z, bits);
        acb_sub(out, j, out, bits);
        acb_mul_onei(out, out);
        return;
    }
    acb_t t;
    acb_init(t);
    acb_neg(t, mu);
    bessel_j(out, t, z, bits);
    acb_cos_pi(t, mu, bits);
    acb_submul(out, j, t, bits);
    acb_sin_pi(t, mu, bits);
    acb_neg(t, t);
    acb_div(out, out, t, bits);
    acb_clear(t);
}

static void cylinder(acb_ptr out, cyl_kind kind, acb_srcptr mu, acb_srcptr z, slong bits)
{
    const bool has_real_j_and_y =
        acb_is_real(mu) && acb_is_real(z) && arb_is_positive(acb_realref(z));
    if (kind == CYL_J || is_modified(kind)) {
        (kind == CYL_J ? bessel_j : kind == CYL_I ? bessel_i : bessel_k)(out, mu, z, bits);
        return;
    }
    if (kind == CYL_H1 && !has_real_j_and_y) { /* J + iY would cancel */
        hankel_1(out, mu, z, bits);
        return;
    }
    acb_t j;
    acb_init(j);
    bessel_j(j, mu, z, bits);
    bessel_y(out, j, mu, z, bits);
    if (has_real_j_and_y)
        arb_zero(acb_imagref(out));
    if (kind != CYL_Y) {
        acb_mul_onei(out, out);
        (kind == CYL_H1 ? acb_add : acb_sub)(out, j, out, bits);
    }
    acb_clear(j);
}

static void set_ball(acb_ptr out, mpc_srcptr a, bool conjugate)
{
    arf_set_mpfr(arb_midref(acb_realref(out)), mpc_realref(a));
    arf_set_mpfr(arb_midref(acb_imagref(out)), mpc_imagref(a));
    mag_zero(arb_radref(acb_realref(out)));
    mag_zero(arb_radref(acb_imagref(out)));
    if (conjugate)
        arf_neg(arb_midref(acb_imagref(out)), arb_midref(acb_imagref(out)));
}

static void init_exactly(mpc_ptr out, acb_srcptr a)
{
    mpc_init2(out, FLINT_MAX(acb_bits(a), 2));
    arf_get_mpfr(mpc_realref(out), arb_midref(acb_realref(a)), MPFR_RNDN);
    arf_get_mpfr(mpc_imagref(out), arb_midref(acb_imagref(a)), MPFR_RNDN);
}

/* Our own library's correctly rounded value. */
static void cylinder_by_mp(acb_ptr out, cyl_kind kind, acb_srcptr mu, acb_srcptr z, slong bits)
{
    mpc_t order, argument, value;
    init_exactly(order, mu);
    init_exactly(argument, z);
    mpc_init2(value, bits);
    if (cyl_eval_complex_order_mpc(kind, 0, order, argument, value, MPC_RNDNN, NULL) == CYL_OK) {
        set_ball(out, value, false);
        for (int i = 0; i < 2; i++) {
            arb_struct *const part = i ? acb_imagref(out) : acb_realref(out);
            arf_get_mag(arb_radref(part), arb_midref(part));
            mag_mul_2exp_si(arb_radref(part), arb_radref(part), -bits);
        }
    } else {
        acb_indeterminate(out);
    }
    mpc_clear(order);
    mpc_clear(argument);
    mpc_clear(value);
}

/* The cylinder or spherical function (DLMF 10.47.3 to 10.47.9). */
static void function(acb_ptr out, const problem *p, acb_srcptr nu)
{
    acb_t t;
    acb_init(t);
    cylinder_order(t, p, nu);
    (p->asks_mp ? cylinder_by_mp : cylinder)(out, p->kind, t, p->z, p->bits);
    if (p->flags & CYL_SPHERICAL) {
        acb_const_pi(t, p->bits);
        acb_mul_2exp_si(t, t, -1);
        acb_sqrt(t, t, p->bits);
        acb_mul(out, out, t, p->bits);
        acb_rsqrt(t, p->z, p->bits);
        acb_mul(out, out, t, p->bits);
    }
    acb_clear(t);
}

/* A jet is f, f' and f'' at one order. A ratio has a second jet, at the next order. */
enum { JET = 3, JETS = 2 * JET };

static slong orders_of(const problem *p) { return p->flags & CYL_RATIO ? 2 : 1; }

/* c / z^2 in the equation f'' + f' / z + (+-1 - c / z^2) f = 0 (DLMF 10.2.1, 10.25.1). A spherical
   function has nu (nu + 1) for c = nu^2, and 2 / z for 1 / z (DLMF 10.47.1, 10.47.2). */
static void barrier(acb_ptr out, acb_srcptr nu, bool spherical, acb_srcptr z, slong bits)
{
    acb_add_ui(out, nu, spherical, bits);
    acb_mul(out, out, nu, bits);
    acb_div(out, out, z, bits);
    acb_div(out, out, z, bits);
}

/* f' = (nu / z) f -+ f(nu + 1) (DLMF 10.6.2, 10.29.2, 10.51.2), and f'' by the equation. */
static void complete_jet(acb_ptr f, acb_srcptr above, const problem *p, acb_srcptr nu)
{
    const bool spherical = p->flags & CYL_SPHERICAL;
    acb_t t;
    acb_init(t);
    acb_mul(t, f, nu, p->bits);
    acb_div(t, t, p->z, p->bits);
    (p->kind == CYL_I ? acb_add : acb_sub)(f + 1, t, above, p->bits);
    barrier(t, nu, spherical, p->z, p->bits);
    acb_add_si(t, t, is_modified(p->kind) ? 1 : -1, p->bits);
    acb_mul(f + 2, f, t, p->bits);
    acb_div(t, f + 1, p->z, p->bits);
    acb_submul_ui(f + 2, t, 1 + spherical, p->bits);
    acb_clear(t);
}

static void jets(acb_ptr f, const problem *p, acb_srcptr nu)
{
    if (p->kind >= CYL_AI) { /* f'' = z f (DLMF 9.2.1) */
        if (p->kind == CYL_AI)
            acb_hypgeom_airy(f, f + 1, NULL, NULL, p->z, p->bits);
        else
            acb_hypgeom_airy(NULL, NULL, f, f + 1, p->z, p->bits);
        acb_mul(f + 2, f, p->z, p->bits);
        return;
    }
    acb_t order, above;
    acb_init(order);
    acb_init(above);
    function(above, p, nu);
    for (slong n = 0; n < orders_of(p); n++) {
        acb_set(f + n * JET, above);
        acb_add_si(order, nu, n + 1, ARF_PREC_EXACT);
        function(above, p, order);
        acb_add_si(order, nu, n, ARF_PREC_EXACT);
        complete_jet(f + n * JET, above, p, order);
    }
    acb_clear(order);
    acb_clear(above);
}

/* The jets' derivatives in the order, g = (f(nu + h) - f(nu)) / h, where h has half the precision,
   or a third where the formula for Y or K cancels by as much again.
   The remainder is estimated, not proved. f is entire in the order, and is made of powers whose
   logarithmic derivatives, such as log z, are below L = 2^14. So it is about h L (|g| + L |f|). */
static void differentiate_in_order(acb_ptr g, acb_srcptr f, const problem *p)
{
    acb_t t;
    mag_t remainder, size;
    acb_init(t);
    mag_init(remainder);
    mag_init(size);
    cylinder_order(t, p, p->nu);
    const bool is_even = p->kind == CYL_K && acb_is_zero(t); /* DLMF 10.27.3 */
    const bool cancels_twice = acb_is_int(t) && p->kind != CYL_J && p->kind != CYL_I && !p->asks_mp;
    const slong log_h = -p->bits / (cancels_twice ? 3 : 2), log_l = 14;
    acb_one(t);
    acb_mul_2exp_si(t, t, log_h);
    acb_add(t, t, p->nu, ARF_PREC_EXACT);
    jets(g, p, t);
    for (slong i = 0; i < orders_of(p) * JET; i++) {
        acb_sub(g + i, g + i, f + i, p->bits);
        acb_mul_2exp_si(g + i, g + i, -log_h);
        acb_get_mag(remainder, f + i);
        mag_mul_2exp_si(remainder, remainder, log_l);
        acb_get_mag(size, g + i);
        mag_add(remainder, remainder, size);
        mag_mul_2exp_si(remainder, remainder, log_h + log_l);
        acb_add_error_mag(g + i, remainder);
    }
    if (is_even)
        _acb_vec_zero(g, JET);
    acb_clear(t);
    mag_clear(remainder);
    mag_clear(size);
}

/* The factor of CYL_SCALED. It cancels in a ratio. */
static void scale(acb_ptr f, const problem *p)
{
    acb_t t;
    acb_init(t);
    acb_set(t, p->z);
    if (p->kind >= CYL_AI) {
        acb_sqrt(t, t, p->bits);
        acb_mul(t, t, p->z, p->bits);
        acb_mul_2exp_si(t, t, 1);
        acb_div_ui(t, t, 3, p->bits);
    }
    if (p->kind == CYL_H2)
        acb_mul_onei(t, t);
    if (p->kind == CYL_H1 || p->kind == CYL_J || p->kind == CYL_Y)
        acb_div_onei(t, t);
    if (p->kind <= CYL_I || p->kind == CYL_BI) {
        arb_zero(acb_imagref(t));
        arb_abs(acb_realref(t), acb_realref(t));
        acb_neg(t, t);
    }
    acb_exp(t, t, p->bits);
    _acb_vec_scalar_mul(f, f, JET, t, p->bits);
    acb_clear(t);
}

/* size = max(size, |a| / divisor) */
static void raise_to(arb_ptr size, acb_srcptr a, arb_srcptr divisor)
{
    arb_t t;
    arb_init(t);
    acb_abs(t, a, ROUGH);
    arb_div(t, t, divisor, ROUGH);
    arb_max(size, size, t, ROUGH);
    arb_clear(t);
}

/* The k of docs/check.md, "The measures". */
static void wavenumber(arb_ptr k, const problem *p, acb_srcptr nu)
{
    acb_t mu, q;
    arb_t t;
    acb_init(mu);
    acb_init(q);
    arb_init(t);
    acb_abs(k, p->z, ROUGH);
    if (p->kind >= CYL_AI) {
        arb_one(t);
        arb_sqrtpos(k, k, ROUGH);
    } else {
        cylinder_order(mu, p, nu);
        if ((!acb_is_real(mu) || (p->flags & CYL_ORDER_DERIVATIVE)) && modulus(p->z) < 1) {
            arb_log(t, k, ROUGH);
            arb_submul(k, k, t, ROUGH);
        }
        arb_inv(k, k, ROUGH);
        barrier(q, mu, false, p->z, p->bits);
        acb_add_si(q, q, is_modified(p->kind) ? 1 : -1, p->bits);
        acb_abs(t, q, ROUGH);
        arb_sqrtpos(t, t, ROUGH);
        arb_max(k, k, t, ROUGH);
        arb_set_d(t, 1 / cbrt(1 + modulus(mu)));
    }
    arb_max(k, k, t, ROUGH);
    acb_clear(mu);
    acb_clear(q);
    arb_clear(t);
}

/* The amplitude of the function or derivative whose jet is f, n orders above the problem's. */
static void oscillation(arb_ptr amplitude, acb_srcptr f, const problem *p, slong n)
{
    const bool spherical = p->flags & CYL_SPHERICAL, derivative = p->flags & CYL_DERIVATIVE;
    acb_t nu, t;
    arb_t k;
    acb_init(nu);
    acb_init(t);
    arb_init(k);
    acb_add_si(nu, p->nu, n, ARF_PREC_EXACT);
    wavenumber(k, p, nu);
    acb_abs(amplitude, f + derivative, ROUGH);
    if (spherical && !derivative) { /* the factor times the cylinder function's derivative */
        acb_div(t, f, p->z, p->bits);
        acb_mul_2exp_si(t, t, -1);
    }
    acb_add(t, t, f + derivative + 1, p->bits);
    raise_to(amplitude, t, k);
    if (derivative && p->kind < CYL_AI) { /* |c f / z^3| / k^2 */
        barrier(t, nu, spherical, p->z, ROUGH);
        acb_mul(t, t, f, ROUGH);
        acb_div(t, t, p->z, ROUGH);
        arb_sqr(k, k, ROUGH);
        raise_to(amplitude, t, k);
    }
    acb_clear(nu);
    acb_clear(t);
    arb_clear(k);
}

/* Whether the value, before any logarithm, is real or imaginary by symmetry. With z = i^m r, J and
   I are i^(m nu) times a real function (DLMF 10.11.1, 10.27.6, 10.34.1). So are the other kinds on
   some half-axes, and on more at a half-integer order. */
static bool lies_on_an_axis(const problem *p)
{
    const bool in_order = p->flags & CYL_ORDER_DERIVATIVE, ratio = p->flags & CYL_RATIO;
    if (p->kind >= CYL_AI || !(acb_is_real(p->z) || arb_is_zero(acb_realref(p->z))))
        return false;
    const int m = !acb_is_real(p->z) ? 1 : arb_is_positive(acb_realref(p->z)) ? 0 : 2;
    const bool is_like_k = (p->kind == CYL_K && m == 0) || (p->kind == CYL_H1 && m == 1);
    acb_t t;
    acb_init(t);
    cylinder_order(t, p, p->nu);
    const bool is_imaginary = arb_is_zero(acb_realref(t));
    const bool is_half = !in_order && !acb_is_int(t) && arb_is_int_2exp_si(acb_realref(t), -1);
    acb_clear(t);
    if (!acb_is_real(p->nu))
        return is_imaginary && p->kind == CYL_K && m == 0 && !ratio;
    const bool is_a_power = p->kind == CYL_J || p->kind == CYL_I || is_like_k ||
                            (p->kind == CYL_Y && (m == 0 || is_half)) ||
                            (is_half && m == (p->kind == CYL_K ? 2 : 1));
    return is_a_power &&
           (m == 0 || ratio || (!in_order && arb_is_int_2exp_si(acb_realref(p->nu), 1 - m)));
}

/* No precision shows that a ball is exactly zero. */
static void apply_symmetry(acb_ptr value, const problem *p)
{
    if (lies_on_an_axis(p) && !acb_contains_zero(value))
        arb_zero(arb_contains_zero(acb_realref(value)) ? acb_realref(value) : acb_imagref(value));
}

static void plain_form(acb_ptr value, arb_ptr amplitude, acb_srcptr f, const problem *p)
{
    acb_srcptr u = f + (p->flags & CYL_DERIVATIVE ? 1 : 0);
    arb_t t, above;
    arb_init(t);
    arb_init(above);
    acb_set(value, u);
    oscillation(amplitude, f, p, 0);
    if (p->flags & CYL_RATIO) { /* |r| (A_f / |f| + A_g / |g|) = (|r| A_f + A_g) / |f| */
        acb_div(value, u + JET, u, p->bits);
        oscillation(above, f + JET, p, 1);
        acb_abs(t, value, ROUGH);
        arb_addmul(above, amplitude, t, ROUGH);
        acb_abs(t, u, ROUGH);
        arb_div(amplitude, above, t, ROUGH);
    }
    apply_symmetry(value, p);
    if (p->flags & CYL_LOG) {
        acb_abs(t, value, ROUGH);
        arb_div(amplitude, amplitude, t, ROUGH);
        acb_log(value, value, p->bits);
        acb_abs(t, value, ROUGH);
        arb_max(amplitude, amplitude, t, ROUGH);
    }
    arb_clear(t);
    arb_clear(above);
}

/* Here a pair is a function and its derivative in z. a = a / b. */
static void divide_pair(acb_ptr a, acb_srcptr b, slong bits)
{
    acb_div(a, a, b, bits);
    acb_submul(a + 1, a, b + 1, bits);
    acb_div(a + 1, a + 1, b, bits);
}

/* With dots for the order, (log u). = u. / u, and r = v / u has r. = r (v. / v - u. / u). */
static void form_in_order(acb_ptr value, arb_ptr amplitude, acb_ptr f, acb_ptr dots,
                          const problem *p)
{
    acb_ptr u = f + (p->flags & CYL_DERIVATIVE ? 1 : 0), g = dots + (u - f);
    if (p->flags & (CYL_LOG | CYL_RATIO))
        divide_pair(g, u, p->bits);
    if (p->flags & CYL_RATIO) {
        divide_pair(g + JET, u + JET, p->bits);
        _acb_vec_sub(g, g + JET, g, 2, p->bits);
    }
    if ((p->flags & (CYL_LOG | CYL_RATIO)) == CYL_RATIO) {
        divide_pair(u, u + JET, p->bits);
        divide_pair(g, u, p->bits);
    }
    arb_t k;
    arb_init(k);
    wavenumber(k, p, p->nu);
    acb_set(value, g);
    apply_symmetry(value, p);
    acb_abs(amplitude, g, ROUGH);
    raise_to(amplitude, g + 1, k);
    arb_clear(k);
}

static void enclose(acb_ptr value, arb_ptr amplitude, const problem *p)
{
    const bool scaled = (p->flags & (CYL_SCALED | CYL_RATIO)) == CYL_SCALED;
    acb_ptr f = _acb_vec_init(JETS), dots = _acb_vec_init(JETS);
    jets(f, p, p->nu);
    if (p->flags & CYL_ORDER_DERIVATIVE) {
        differentiate_in_order(dots, f, p);
        if (scaled && !(p->flags & CYL_LOG))
            scale(dots, p);
        form_in_order(value, amplitude, f, dots, p);
    } else {
        if (scaled)
            scale(f, p);
        plain_form(value, amplitude, f, p);
    }
    _acb_vec_clear(f, JETS);
    _acb_vec_clear(dots, JETS);
}

/* Whether the radius of a is below 2^-bits of the size, or of 2^least. */
static bool is_narrow(arb_srcptr a, arb_srcptr size, slong bits, slong least)
{
    mag_t most;
    mag_init(most);
    arb_get_mag_lower(most, size);
    mag_mul_2exp_si(most, most, -bits);
    const bool narrow = arb_is_finite(a) && (mag_cmp(arb_radref(a), most) <= 0 ||
                                             mag_cmp_2exp_si(arb_radref(a), least - bits) <= 0);
    mag_clear(most);
    return narrow;
}

static bool is_settled(acb_srcptr value, arb_srcptr amplitude, const request *r, slong bits)
{
    arb_t whole;
    arb_init(whole);
    if ((r->flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) == CYL_LOG)
        acb_abs(whole, value, ROUGH); /* which may be near 0 */
    else
        arb_set(whole, amplitude);
    bool settled = is_narrow(amplitude, amplitude, AMPLITUDE_BITS, r->least_exponent);
    for (int i = 0; i < 2; i++) {
        const arb_struct *const part = i ? acb_imagref(value) : acb_realref(value);
        settled &= is_narrow(part, r->each_part ? part : whole, bits, r->least_exponent);
    }
    arb_clear(whole);
    return settled;
}

/* MPFR's exponents are bounded. Those far past every range are drawn in, and keep their distance
   from that of the amplitude if they are near it. Only an exact zero becomes zero. */
static void to_mpfr(mpfr_ptr out, arb_srcptr a, arb_srcptr amplitude)
{
    const slong far = 1 << 20;
    arf_t mantissa;
    fmpz_t e, below;
    arf_init(mantissa);
    fmpz_init(e);
    fmpz_init(below);
    arf_set(mantissa, arb_midref(a));
    if (arf_is_zero(mantissa))
        arf_set_mag(mantissa, arb_radref(a));
    arf_frexp(mantissa, e, mantissa);
    fmpz_sub(below, ARF_EXPREF(arb_midref(amplitude)), e);
    if (fmpz_cmp_si(e, far) > 0)
        fmpz_set_si(e, fmpz_cmp_si(below, far) < 0 ? 2 * far - fmpz_get_si(below) : far);
    if (fmpz_cmp_si(e, -far) < 0)
        fmpz_set_si(e, -far);
    arf_get_mpfr(out, mantissa, MPFR_RNDN);
    mpfr_mul_2si(out, out, fmpz_get_si(e), MPFR_RNDN);
    arf_clear(mantissa);
    fmpz_clear(e);
    fmpz_clear(below);
}

/* f(conj nu, conj z) = conj f(nu, z), with H1 and H2 swapped (DLMF 10.11.9). */
static bool solve(const request *r, bool asks_mp, mpc_ptr value, mpfr_ptr amplitude)
{
    const bool below = mpfr_signbit(mpc_imagref(r->z));
    const slong wanted = mpfr_get_prec(mpc_realref(value));
    problem p = {.kind = r->kind, .flags = r->flags, .asks_mp = asks_mp};
    if (below && (r->kind == CYL_H1 || r->kind == CYL_H2))
        p.kind = r->kind == CYL_H1 ? CYL_H2 : CYL_H1;
    acb_t ball;
    arb_t size;
    acb_init(p.nu);
    acb_init(p.z);
    acb_init(ball);
    arb_init(size);
    set_ball(p.nu, r->nu, below);
    set_ball(p.z, r->z, below);
    bool settled = false;
    p.bits = (wanted > 100 ? 192 : 128) * (r->flags & CYL_ORDER_DERIVATIVE ? 2 : 1);
    const bool is_suited = asks_mp != is_in_reach(&p);
    const slong most = modulus(p.nu) < MOST_TERMS ? MOST_BITS : MOST_BITS_AT_LARGE_ORDER;
    for (; is_suited && !settled && p.bits <= most; p.bits *= 2) {
        enclose(ball, size, &p);
        settled = is_settled(ball, size, r, wanted);
    }
    if (settled) {
        if (below)
            acb_conj(ball, ball);
        to_mpfr(mpc_realref(value), acb_realref(ball), size);
        to_mpfr(mpc_imagref(value), acb_imagref(ball), size);
        to_mpfr(amplitude, size, size);
    }
    acb_clear(p.nu);
    acb_clear(p.z);
    acb_clear(ball);
    arb_clear(size);
    return settled;
}

bool from_arb(const request *r, mpc_ptr value, mpfr_ptr amplitude)
{
    return solve(r, false, value, amplitude);
}

bool from_mp_functions(const request *r, mpc_ptr value, mpfr_ptr amplitude)
{
    return solve(r, true, value, amplitude) || from_mp(r, value, amplitude);
}
