/* The oracle takes binary inputs, and 0.1 is none. So the function is evaluated at inputs rounded
   finely, and again with each inexact input moved by billions of its roundings. The difference
   bounds the effect of rounding them, with as much to spare. The digits, decimal or binary, are
   settled when both ends of the resulting interval round alike; until then all precisions grow. No
   precision shows that a part is 0, or that a value lies on the logarithm's branch cut, so
   identities must tell that. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <cylinder-mp.h>

#include "cli/evaluation/eval.h"
#include "cli/evaluation/exact_parts.h"
#include "cli/fail.h"
#include "cli/numbers/multiple.h"

enum {
    GUARD_BITS = 32,
    NUDGE_BITS = 32,
    LAST_ROUND = 8,          /* of doubling the guard bits, beyond those of the typed digits */
    DEEPEST_INPUT = 1 << 16, /* bits below 1 to which the other inputs follow a tiny one */
    LARGEST_SCALE = 1 << 22  /* binary exponent of an input that must be held to its units */
};

static const double NEARLY_PI = 3.14;

static mpfr_prec_t bits_for(size_t digits) { return (mpfr_prec_t)(digits * 10 / 3 + 1); }

static mpfr_prec_t typed_bits(const struct numeral *number)
{
    return 4 * (mpfr_prec_t)number->digits;
}

static mpfr_exp_t scale_of(mpfr_srcptr x) { return mpfr_regular_p(x) ? mpfr_get_exp(x) : 0; }

/* Adds an integer without rounding. */
static bool add_exactly(mpfr_ptr x, unsigned long step)
{
    if (step == 0)
        return true;
    if (labs(scale_of(x)) > LARGEST_SCALE)
        return false;
    mpfr_prec_round(x, mpfr_get_prec(x) + labs(scale_of(x)) + 64, MPFR_RNDN);
    mpfr_add_ui(x, x, step, MPFR_RNDN);
    return true;
}

enum exactness { EXACT, ROUNDED, OUT_OF_REACH };

/* Rounds a numeral to the given bits after the point as well, since a phase needs those. */
static enum exactness round_input(mpfr_ptr x, const struct numeral *number, mpfr_prec_t bits,
                                  unsigned long nudge)
{
    mpfr_set_prec(x, bits);
    if (set_numeral(x, number) != 0 && !(mpfr_regular_p(x) && scale_of(x) <= LARGEST_SCALE))
        return OUT_OF_REACH;
    if (scale_of(x) > 0 && scale_of(x) <= LARGEST_SCALE)
        mpfr_set_prec(x, bits + scale_of(x));
    if (set_numeral(x, number) == 0) {
        if (mpfr_regular_p(x) && mpfr_min_prec(x) > 1)
            mpfr_prec_round(x, mpfr_min_prec(x), MPFR_RNDN);
        return EXACT;
    }
    MPFR_DECL_INIT(shift, 32);
    mpfr_set_ui_2exp(shift, nudge, scale_of(x) - mpfr_get_prec(x) + NUDGE_BITS - 16, MPFR_RNDN);
    mpfr_add(x, x, shift, MPFR_RNDN);
    return ROUNDED;
}

struct question {
    struct function f;
    struct resolution wanted;
    const struct numeral *at;
    unsigned long step;
    size_t index; /* of the zero that is asked for, or 0 for a value */
};

struct trial {
    mpc_t value;
    cyl_status status;
    bool has_exact_inputs;
    bool is_rounded[2]; /* a part is exact, or correctly rounded to the bits that are wanted */
};

/* At exact inputs the oracle itself rounds to bits. Decimal digits that are rounded in one
   direction need to know an exact part, since the ends of any interval around it may round apart.
 */
static void ask_oracle(struct trial *trial, const struct question *q, mpc_srcptr nu, mpc_srcptr z)
{
    const struct resolution wanted = q->wanted;
    const bool rounds = trial->has_exact_inputs && wanted.bits;
    const bool needs_ternary = trial->has_exact_inputs && !rounds && wanted.rounding != TO_NEAREST;
    const mpfr_rnd_t mode = rounds ? mode_of(wanted.rounding) : MPFR_RNDN;
    int ternary = MPC_INEX(1, 1);
    if (rounds)
        mpc_set_prec(trial->value, wanted.bits);
    if (q->index) {
        mpfr_set_zero(mpc_imagref(trial->value), 1);
        trial->status = cyl_zero_mpfr(q->f.kind, q->f.flags, mpc_realref(nu), q->index,
                                      mpc_realref(trial->value), mode, NULL);
    } else {
        trial->status =
            cyl_eval_complex_order_mpc(q->f.kind, q->f.flags, nu, z, trial->value,
                                       MPC_RND(mode, mode), needs_ternary ? &ternary : NULL);
    }
    trial->is_rounded[0] = rounds || MPC_INEX_RE(ternary) == 0;
    trial->is_rounded[1] = rounds || MPC_INEX_IM(ternary) == 0;
}

static void evaluate(struct trial *trial, const struct question *q, mpfr_prec_t input_bits,
                     bool nudged)
{
    /* Unlike multiples, so that the effects of two inputs do not cancel by symmetry. */
    static const unsigned long nudges[] = {65536, 77933, 92683, 113513};
    mpc_t nu, z;
    mpc_init2(nu, input_bits);
    mpc_init2(z, input_bits);
    const mpfr_ptr inputs[] = {mpc_realref(nu), mpc_imagref(nu), mpc_realref(z), mpc_imagref(z)};
    enum exactness worst = EXACT;
    for (int i = NU; i <= Y; i++) {
        const enum exactness e =
            round_input(inputs[i], &q->at[i], input_bits, nudged ? nudges[i] : 0);
        worst = e > worst ? e : worst;
    }
    trial->has_exact_inputs = worst == EXACT;
    if (worst == OUT_OF_REACH || !add_exactly(mpc_realref(nu), q->step)) {
        mpc_set_nan(trial->value);
        trial->status = CYL_LIMIT;
        trial->is_rounded[0] = trial->is_rounded[1] = false;
    } else {
        ask_oracle(trial, q, nu, z);
    }
    mpc_clear(nu);
    mpc_clear(z);
}

/* x, rounded and printed as is wanted. */
static char *text_of(mpfr_srcptr x, struct resolution wanted)
{
    if (!wanted.bits)
        return text_with_digits(x, wanted.digits, wanted.rounding);
    mpfr_t rounded;
    mpfr_init2(rounded, wanted.bits);
    mpfr_set(rounded, x, mode_of(wanted.rounding));
    char *text = wanted.is_hex ? hex_text(rounded) : shortest_text(rounded);
    mpfr_clear(rounded);
    return text;
}

/* How far the true part may be from `part`. nudged is NULL if the inputs are exact. */
static void set_radius(mpfr_ptr radius, mpfr_srcptr part, mpfr_srcptr nudged)
{
    MPFR_DECL_INIT(rounding, 32);
    mpfr_sub(radius, part, nudged ? nudged : part, MPFR_RNDA);
    mpfr_abs(radius, radius, MPFR_RNDU);
    mpfr_set_ui_2exp(rounding, 1, scale_of(part) - mpfr_get_prec(part), MPFR_RNDU);
    mpfr_add(radius, radius, rounding, MPFR_RNDU);
}

/* Is the part not finite, or zero whatever the rounding of the inputs? */
static bool is_final(mpfr_srcptr part, mpfr_srcptr nudged)
{
    return !mpfr_number_p(part) || (mpfr_zero_p(part) && (!nudged || mpfr_zero_p(nudged)));
}

/* The digits of a part if they are settled, or NULL. */
static char *settle(mpfr_srcptr part, mpfr_srcptr nudged, struct resolution wanted,
                    bool accepts_tie)
{
    if (is_final(part, nudged))
        return text_of(part, wanted);
    MPFR_DECL_INIT(radius, 32);
    set_radius(radius, part, nudged);
    mpfr_t end;
    mpfr_init2(end, mpfr_get_prec(part) + 2);
    mpfr_sub(end, part, radius, MPFR_RNDD);
    char *low = text_of(end, wanted);
    mpfr_add(end, part, radius, MPFR_RNDU);
    char *high = text_of(end, wanted);
    /* A rational value can lie halfway between two results, and then either one is nearest. */
    const bool is_tie = accepts_tie && wanted.rounding == TO_NEAREST && mpfr_regular_p(radius) &&
                        !mpfr_zero_p(part) &&
                        scale_of(part) - scale_of(radius) > mpfr_get_prec(part) - GUARD_BITS;
    const bool is_settled = mpfr_number_p(radius) && (strcmp(low, high) == 0 || is_tie);
    free(low);
    free(high);
    mpfr_clear(end);
    return is_settled ? text_of(part, wanted) : NULL;
}

/* The function at the finely rounded inputs, and at the moved ones if there are any. */
struct pair {
    struct trial fine, nudged;
    bool compares;
};

static void evaluate_pair(struct pair *p, const struct question *q, mpfr_prec_t bits,
                          mpfr_prec_t input_bits)
{
    mpc_init2(p->fine.value, bits);
    mpc_init2(p->nudged.value, bits);
    evaluate(&p->fine, q, input_bits, false);
    p->compares = !p->fine.has_exact_inputs && p->fine.status == CYL_OK;
    if (p->compares)
        evaluate(&p->nudged, q, input_bits, true);
}

static void clear_pair(struct pair *p)
{
    mpc_clear(p->fine.value);
    mpc_clear(p->nudged.value);
}

static mpfr_ptr part_of(struct trial *trial, int i)
{
    return i ? mpc_imagref(trial->value) : mpc_realref(trial->value);
}

static mpfr_srcptr nudged_part(struct pair *p, int i)
{
    return p->compares ? part_of(&p->nudged, i) : NULL;
}

/* Might rounding the inputs have taken the value across the logarithm's branch cut? Both angles may
   then be -pi to every digit, or both pi. The value's own imaginary part must show the side. */
static bool may_have_crossed_cut(struct pair *logarithm, const struct question *q,
                                 mpfr_prec_t input_bits)
{
    if ((q->f.flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) != CYL_LOG || !logarithm->compares ||
        fabs(mpfr_get_d(part_of(&logarithm->fine, 1), MPFR_RNDN)) < NEARLY_PI)
        return false;
    struct question plain = *q;
    plain.f.flags &= ~(unsigned)CYL_LOG;
    struct pair p;
    evaluate_pair(&p, &plain, GUARD_BITS, input_bits);
    mpfr_srcptr im = part_of(&p.fine, 1);
    MPFR_DECL_INIT(radius, 32);
    set_radius(radius, im, nudged_part(&p, 1));
    const bool has_side = is_final(im, nudged_part(&p, 1)) || mpfr_cmpabs(im, radius) > 0;
    clear_pair(&p);
    return !has_side;
}

/* Overwrites part i if the identities give it. Its sign follows the library's rule: the lower
   half-plane is the mirror image of the upper. */
static bool set_exact_part(mpfr_ptr part, int i, const struct question *q, struct exact_parts known)
{
    const bool is_logarithm = q->f.flags & CYL_LOG;
    if (!(i ? known.is_real : is_logarithm ? known.has_unit_modulus : known.is_imaginary))
        return false;
    if (i && is_logarithm && fabs(mpfr_get_d(part, MPFR_RNDN)) > NEARLY_PI)
        mpfr_const_pi(part, MPFR_RNDN);
    else
        mpfr_set_zero(part, 1);
    mpfr_setsign(part, part, i && q->at[Y].text[0] == '-', MPFR_RNDN);
    return true;
}

/* The zeros after the point of the least input. Its effect may decide a part, or the side of the
   cut, and shows only if the others are rounded as finely. */
static mpfr_prec_t leading_zeros(const struct question *q)
{
    MPFR_DECL_INIT(x, 32);
    mpfr_prec_t most = 0;
    for (int i = NU; i <= Y; i++) {
        set_numeral(x, &q->at[i]);
        if (-scale_of(x) > most && -scale_of(x) <= DEEPEST_INPUT)
            most = -scale_of(x);
    }
    return most;
}

/* Sets those parts that are still NULL, and are settled at this precision. */
static cyl_status try_round(const struct question *q, int round, char *parts[2])
{
    /* An input that is typed to many digits may be that close to a zero, or to an integer. */
    mpfr_prec_t typed = 0;
    for (int i = NU; i <= Y; i++)
        typed = typed_bits(&q->at[i]) > typed ? typed_bits(&q->at[i]) : typed;
    const mpfr_prec_t bits =
        (q->wanted.bits ? q->wanted.bits : bits_for(q->wanted.digits)) + (GUARD_BITS << round);
    const mpfr_prec_t input_bits =
        bits + (round + 1) * typed + (2 * NUDGE_BITS << round) + (round > 0 ? leading_zeros(q) : 0);

    struct pair p;
    evaluate_pair(&p, q, bits, input_bits);
    for (int i = 0; i < 2; i++) {
        mpfr_ptr part = part_of(&p.fine, i);
        if (!parts[i] && p.fine.is_rounded[i])
            parts[i] = text_of(part, q->wanted);
        if (!parts[i] && !(i && may_have_crossed_cut(&p, q, input_bits)))
            parts[i] = settle(part, nudged_part(&p, i), q->wanted, round == LAST_ROUND);
        if (!parts[i] && p.compares && !q->index &&
            set_exact_part(part, i, q, exact_parts_of(q->f, q->at, q->step)))
            parts[i] = settle(part, NULL, q->wanted, false);
    }
    clear_pair(&p);
    return p.fine.status;
}

static cyl_status answer(const struct question *q, char *parts[2])
{
    cyl_status status = CYL_OK;
    parts[0] = parts[1] = NULL;
    for (int round = 0; round <= LAST_ROUND && !(parts[0] && parts[1]); round++)
        status = try_round(q, round, parts);
    for (int i = 0; i < 2; i++) {
        if (!parts[i]) {
            parts[i] = memcpy(allocate(sizeof "nan", 1), "nan", sizeof "nan");
            status = CYL_LIMIT;
        }
    }
    return status;
}

cyl_status digits_evaluate(struct function f, const struct numeral *at, unsigned long step,
                           struct resolution wanted, char *parts[2])
{
    return answer(&(struct question){f, wanted, at, step, 0}, parts);
}

cyl_status digits_of_zero(struct function f, const struct numeral *nu, size_t index,
                          struct resolution wanted, char **text)
{
    const struct numeral at[] = {*nu, zero_numeral, zero_numeral, zero_numeral};
    char *parts[2];
    const cyl_status status = answer(&(struct question){f, wanted, at, 0, index}, parts);
    free(parts[1]);
    *text = parts[0];
    return status;
}

static char *digits_of_fraction(const char *fraction, unsigned long step)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_str(q, fraction, 10);
    mpq_canonicalize(q);
    mpz_addmul_ui(mpq_numref(q), mpq_denref(q), step);
    char *text = mpq_get_str(allocate(strlen(fraction) * 2 + 32, 1), 10, q);
    mpq_clear(q);
    return text;
}

char *digits_of_order(const struct numeral *nu, unsigned long step, bool is_hex)
{
    if (nu->style == FRACTION)
        return digits_of_fraction(nu->text, step);
    mpfr_t x;
    mpfr_init2(x, 32);
    set_numeral(x, nu);
    /* The sum has no more digits than this, and %g drops the zeros that follow them. */
    const size_t scale = labs(scale_of(x)) <= LARGEST_SCALE ? (size_t)labs(scale_of(x)) : 0;
    const size_t digits = 4 * nu->digits + scale + 24;
    mpfr_set_prec(x, 2 * bits_for(digits));
    set_numeral(x, nu);
    add_exactly(x, step);
    char *text = NULL;
    if (is_hex && nu->style == HEXADECIMAL) {
        text = hex_text(x);
    } else {
        text = allocate(digits + 32, 1);
        mpfr_snprintf(text, digits + 32, "%.*Rg", (int)digits, x);
    }
    mpfr_clear(x);
    return text;
}
