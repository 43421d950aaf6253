/* The public functions: argument checks, special points, and the caller's range and flags. */
#include <cylinder-mp.h>

#include "api/environment.h"
#include "drivers/common/request.h"
#include "drivers/mp/recur.h"
#include "drivers/mp/refine.h"
#include "drivers/mp/zero.h"
#include "drivers/special/mp.h"
#include "drivers/special/special.h"

enum { LARGEST_PRECISION = 1 << 22, LONGEST_STRETCH = 1024, CHEAP_BITS = 512 };

static bool is_mode(mpfr_rnd_t mode) { return mode >= MPFR_RNDN && mode <= MPFR_RNDF; }

static bool is_valid(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z,
                     mpc_rnd_t rounding)
{
    return cylx_is_valid_at_point(kind, flags) && (nu || cylx_is_airy(kind)) && z &&
           is_mode(MPC_RND_RE(rounding)) && is_mode(MPC_RND_IM(rounding));
}

static cyl_status refuse(cyl_status why, mpc_ptr out, int *ternary)
{
    if (out) {
        mpfr_set_nan(mpc_realref(out));
        mpfr_set_nan(mpc_imagref(out));
    }
    if (ternary)
        *ternary = 0;
    return why;
}

/* Rounding -x in the mirrored mode is rounding x, negated. A faithful result may be the nearest. */
static mpfr_rnd_t plain_mode(mpfr_rnd_t mode, bool mirrored)
{
    if (mirrored && (mode == MPFR_RNDU || mode == MPFR_RNDD))
        return mode == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU;
    return mode == MPFR_RNDF ? MPFR_RNDN : mode;
}

static mpc_rnd_t plain_modes(mpc_rnd_t modes)
{
    return MPC_RND(plain_mode(MPC_RND_RE(modes), false), plain_mode(MPC_RND_IM(modes), false));
}

/* Sets the mantissas of `out`, unless the status is CYL_POLE or CYL_LIMIT. */
static cyl_status attempt(context *ctx, const point *at, const goal wanted[2], mpc_ptr out,
                          rounded result[2])
{
    if (setjmp(ctx->give_up))
        return CYL_LIMIT;
    part value[2];
    cylx_mp_refine(ctx, value, at, wanted);
    if (is_pole(value)) {
        mpfr_set_inf(mpc_realref(out), centre_sign(&value[0].ball));
        mpfr_set_zero(mpc_imagref(out), 1);
        return CYL_POLE;
    }
    cylx_mp_round_both(out, result, value, wanted);
    return CYL_OK;
}

/* The same in the widest range. Leaves the range and the flags as they were. */
static cyl_status solve(const point *at, const goal wanted[2], mpc_ptr out, rounded result[2])
{
    const int64_t precision = precision_of(wanted);
    if (precision > LARGEST_PRECISION)
        return CYL_LIMIT;
    const mpfr_flags_t raised = mpfr_flags_save();
    context ctx;
    cylx_mp_open(&ctx, allowance(precision));
    const cyl_status status = attempt(&ctx, at, wanted, out, result);
    cylx_mp_close(&ctx);
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    return status;
}

static cyl_status range_status(mpc_srcptr out, const rounded result[2], const goal *wanted)
{
    const bool zero[2] = {mpfr_zero_p(mpc_realref(out)), mpfr_zero_p(mpc_imagref(out))};
    const int64_t e =
        larger(zero[0] ? INT64_MIN : result[0].exponent, zero[1] ? INT64_MIN : result[1].exponent);
    if (e > wanted->emax)
        return CYL_OVERFLOW;
    return e < wanted->emin && !(zero[0] && zero[1]) ? CYL_UNDERFLOW : CYL_OK;
}

/* The lower half-plane is the mirror image of the upper, with H1 and H2 swapped. */
static point point_for(cyl_kind kind, unsigned flags, mpfr_srcptr nu, size_t shift, mpc_srcptr z)
{
    mpfr_srcptr x = mpc_realref(z), y = mpc_imagref(z);
    if (mpfr_signbit(y) && (kind == CYL_H1 || kind == CYL_H2))
        kind = kind == CYL_H1 ? CYL_H2 : CYL_H1;
    /* A ratio has no scale factor, whose phase would only mix a small part with a large one. */
    if ((flags & CYL_RATIO) && !mpfr_zero_p(nu) &&
        argument_exponent(&(point){.x = x, .y = y}) <= first_bit(nu))
        flags &= ~(unsigned)CYL_SCALED;
    return (point){kind, flags, cylx_is_airy(kind) ? NULL : nu, (int64_t)shift, x, y, NULL, 0};
}

static member member_for(mpc_ptr out, mpc_rnd_t rounding, bool below, bool ternary)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    return (member){.wanted = {{mpfr_get_prec(mpc_realref(out)),
                                plain_mode(MPC_RND_RE(rounding), false), ternary, emin, emax},
                               {mpfr_get_prec(mpc_imagref(out)),
                                plain_mode(MPC_RND_IM(rounding), below), ternary, emin, emax}},
                    .out = out};
}

/* Takes a pole, or rounded mantissas, to the caller's range and half-plane. */
static cyl_status deliver(const member *m, cyl_status status, bool below, int *ternary)
{
    int signs[2] = {0, 0};
    if (status == CYL_POLE) {
        mpfr_set_divby0();
    } else {
        status = range_status(m->out, m->result, m->wanted);
        signs[0] = cylx_mp_fit_range(mpc_realref(m->out), m->result[0], &m->wanted[0]);
        signs[1] = cylx_mp_fit_range(mpc_imagref(m->out), m->result[1], &m->wanted[1]);
    }
    if (below)
        mpfr_neg(mpc_imagref(m->out), mpc_imagref(m->out), MPFR_RNDN);
    if (ternary)
        *ternary = MPC_INEX(signs[0], below ? -signs[1] : signs[1]);
    return status;
}

static cyl_status ordinary(const point *at, mpc_ptr out, mpc_rnd_t rounding, int *ternary)
{
    const bool below = mpfr_signbit(at->y);
    member m = member_for(out, rounding, below, ternary);
    const cyl_status status = solve(at, m.wanted, out, m.result);
    return status == CYL_LIMIT ? refuse(status, out, ternary) : deliver(&m, status, below, ternary);
}

static cyl_status at_order(cyl_kind kind, unsigned flags, mpfr_srcptr nu, size_t shift,
                           mpc_srcptr z, mpc_ptr out, mpc_rnd_t rounding, int *ternary)
{
    const mpc_rnd_t modes = plain_modes(rounding);
    cyl_status status = CYL_OK;
    int signs = 0;
    if (!cylx_special_mpc(kind, flags, nu, shift, z, out, modes, &signs, &status)) {
        const point at = point_for(kind, flags, nu, shift, z);
        return ordinary(&at, out, modes, ternary);
    }
    if (ternary)
        *ternary = signs;
    return status;
}

/* Error radii and estimates are hardware doubles. */
CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_at_order, at_order,
           (cyl_kind kind, unsigned flags, mpfr_srcptr nu, size_t shift, mpc_srcptr z, mpc_ptr out,
            mpc_rnd_t rounding, int *ternary),
           (kind, flags, nu, shift, z, out, rounding, ternary))

cyl_status cyl_eval_mpc(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr out,
                        mpc_rnd_t rounding, int *ternary)
{
    flags = cylx_without_quick(flags);
    if (!out || !is_valid(kind, flags, nu, z, rounding))
        return refuse(CYL_INVALID, out, ternary);
    return guarded_at_order(kind, flags, nu, 0, z, out, rounding, ternary);
}

static cyl_status at_nonreal_order(cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z,
                                   mpc_ptr out, mpc_rnd_t rounding, int *ternary)
{
    cyl_status status = CYL_OK;
    int signs = 0;
    if (!cylx_special_complex_order_mpc(kind, flags, nu, z, out, plain_modes(rounding), &signs,
                                        &status)) {
        point at = point_for(kind, flags, mpc_realref(nu), 0, z);
        at.nu_im = mpc_imagref(nu);
        return ordinary(&at, out, plain_modes(rounding), ternary);
    }
    if (ternary)
        *ternary = signs;
    return status;
}

CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_at_nonreal_order, at_nonreal_order,
           (cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z, mpc_ptr out,
            mpc_rnd_t rounding, int *ternary),
           (kind, flags, nu, z, out, rounding, ternary))

cyl_status cyl_eval_complex_order_mpc(cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z,
                                      mpc_ptr out, mpc_rnd_t rounding, int *ternary)
{
    flags = cylx_without_quick(flags);
    if (!nu || mpfr_zero_p(mpc_imagref(nu)) || cylx_is_airy(kind))
        return cyl_eval_mpc(kind, flags, nu ? mpc_realref(nu) : NULL, z, out, rounding, ternary);
    if (!out || !is_valid(kind, flags, mpc_realref(nu), z, rounding) ||
        (flags & ~(unsigned)CYLX_NONREAL_FLAGS))
        return refuse(CYL_INVALID, out, ternary);
    return guarded_at_nonreal_order(kind, flags, nu, z, out, rounding, ternary);
}

/* The arguments of cyl_sequence_mpc. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    mpfr_srcptr nu;
    mpc_srcptr z;
    size_t n;
    mpc_t *out;
    mpc_rnd_t rounding;
    int *ternary;
    cyl_status *status;
} sequence;

/* Special points are left to single calls, as are the arguments that those settle at once. */
static bool may_recur(const sequence *s)
{
    const point at = {.x = mpc_realref(s->z), .y = mpc_imagref(s->z)};
    if (!mpfr_number_p(s->nu) || !mpfr_number_p(at.x) || !mpfr_number_p(at.y))
        return false;
    const mpfr_flags_t raised = mpfr_flags_save();
    const double first = mpfr_get_d(s->nu, MPFR_RNDA);
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    return llabs(argument_exponent(&at)) < FAR_EXPONENT &&
           fmax(-first, first + (double)s->n) < CYLX_ORDER_LIMIT;
}

/* The members from `first` on that have about its precision, and so may share a recurrence. Returns
   how many of them have been tried. */
static size_t recur_from(const sequence *s, size_t first, member *members)
{
    const bool below = mpfr_signbit(mpc_imagref(s->z));
    int64_t least = INT64_MAX, most = 0;
    size_t count = 0;
    for (; count < LONGEST_STRETCH && first + count < s->n; count++) {
        members[count] = member_for(s->out[first + count], s->rounding, below, s->ternary);
        least = smaller(least, precision_of(members[count].wanted));
        most = larger(most, precision_of(members[count].wanted));
        if (most > smaller(4 * least + CHEAP_BITS, LARGEST_PRECISION))
            break;
    }
    const point at = point_for(s->kind, s->flags, s->nu, first, s->z);
    return count ? cylx_mp_recur(&at, members, count, allowance(least)) : 1;
}

/* Whatever the recurrence leaves undecided takes a single call. */
static cyl_status whole_sequence(const sequence *s)
{
    member *const members =
        s->n && may_recur(s)
            ? malloc((s->n < LONGEST_STRETCH ? s->n : LONGEST_STRETCH) * sizeof *members)
            : NULL;
    cyl_status greatest = CYL_OK;
    for (size_t i = 0, first = 0, end = 0; i < s->n; i++) {
        if (members && i == end) {
            first = i;
            end += recur_from(s, first, members);
        }
        int *const ternary = s->ternary ? &s->ternary[i] : NULL;
        const cyl_status each =
            members && members[i - first].decided
                ? deliver(&members[i - first], CYL_OK, mpfr_signbit(mpc_imagref(s->z)), ternary)
                : at_order(s->kind, s->flags, s->nu, i, s->z, s->out[i], s->rounding, ternary);
        greatest = each > greatest ? each : greatest;
        if (s->status)
            s->status[i] = each;
    }
    free(members);
    return greatest;
}

CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_sequence, whole_sequence, (const sequence *s), (s))

cyl_status cyl_sequence_mpc(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z, size_t n,
                            mpc_t *out, mpc_rnd_t rounding, int *ternary, cyl_status *status)
{
    flags = cylx_without_quick(flags);
    if (cylx_is_airy(kind) || !cylx_is_valid(kind, flags) ||
        !is_valid(kind, flags, nu, z, rounding) || (n && !out)) {
        for (size_t i = 0; i < n; i++) {
            refuse(CYL_INVALID, out ? out[i] : NULL, ternary ? &ternary[i] : NULL);
            if (status)
                status[i] = CYL_INVALID;
        }
        return CYL_INVALID;
    }
    /* The inputs may be among the outputs. */
    mpfr_t order;
    mpc_t argument;
    const mpfr_flags_t raised = mpfr_flags_save();
    mpfr_init2(order, mpfr_get_prec(nu));
    mpc_init3(argument, mpfr_get_prec(mpc_realref(z)), mpfr_get_prec(mpc_imagref(z)));
    mpfr_set(order, nu, MPFR_RNDN);
    mpc_set(argument, z, MPC_RNDNN);
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    const sequence all = {kind, flags, order, argument, n, out, rounding, ternary, status};
    const cyl_status greatest = guarded_sequence(&all);
    mpfr_clear(order);
    mpc_clear(argument);
    return greatest;
}

/* Sets the mantissa of `out`, unless the search gives up. */
static bool attempt_zero(context *ctx, const point *function, size_t index, const goal *wanted,
                         mpfr_ptr out, rounded *result)
{
    if (setjmp(ctx->give_up))
        return false;
    const part zero = cylx_mp_zero(ctx, function, (double)index, wanted);
    *result = cylx_mp_round(out, &zero, wanted);
    return true;
}

static cyl_status find_zero(const point *function, size_t index, mpfr_ptr out, mpfr_rnd_t rounding,
                            int *ternary)
{
    if (function->nu && mpfr_nan_p(function->nu))
        return CYL_DOMAIN;
    const goal wanted = {mpfr_get_prec(out), rounding, true, mpfr_get_emin(), mpfr_get_emax()};
    const mpfr_flags_t raised = mpfr_flags_save();
    context ctx;
    rounded result;
    cylx_mp_open(&ctx, allowance(wanted.precision));
    const bool found =
        wanted.precision <= LARGEST_PRECISION && cylx_are_indices(index, 1) &&
        (!function->nu || fabs(mpfr_get_d(function->nu, MPFR_RNDA)) <= CYLX_ORDER_LIMIT) &&
        attempt_zero(&ctx, function, index, &wanted, out, &result);
    cylx_mp_close(&ctx);
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    if (!found)
        return CYL_LIMIT;
    *ternary = cylx_mp_fit_range(out, result, &wanted);
    if (result.exponent > wanted.emax)
        return CYL_OVERFLOW;
    return result.exponent < wanted.emin ? CYL_UNDERFLOW : CYL_OK;
}

CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_zero, find_zero,
           (const point *function, size_t index, mpfr_ptr out, mpfr_rnd_t rounding, int *ternary),
           (function, index, out, rounding, ternary))

cyl_status cyl_zero_mpfr(cyl_kind kind, unsigned flags, mpfr_srcptr nu, size_t index, mpfr_ptr out,
                         mpfr_rnd_t rounding, int *ternary)
{
    flags = cylx_without_quick(flags);
    const point function = {.kind = kind, .flags = flags, .nu = cylx_is_airy(kind) ? NULL : nu};
    cyl_status status = CYL_INVALID;
    int sign = 0;
    if (cylx_has_zeros(kind, flags) && (nu || cylx_is_airy(kind)) && index > 0 && out &&
        is_mode(rounding))
        status = guarded_zero(&function, index, out, plain_mode(rounding, false), &sign);
    if (out && status >= CYL_DOMAIN)
        mpfr_set_nan(out);
    if (ternary)
        *ternary = sign;
    return status;
}

static int plain(cyl_kind kind, mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding)
{
    int ternary = 0;
    cyl_eval_mpc(kind, 0, nu, z, out, rounding, &ternary);
    return ternary;
}

#define BESSEL(name, kind)                                                                         \
    int name(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding)                        \
    {                                                                                              \
        return plain(kind, out, nu, z, rounding);                                                  \
    }

BESSEL(cyl_j_mpc, CYL_J)
BESSEL(cyl_y_mpc, CYL_Y)
BESSEL(cyl_i_mpc, CYL_I)
BESSEL(cyl_k_mpc, CYL_K)
BESSEL(cyl_h1_mpc, CYL_H1)
BESSEL(cyl_h2_mpc, CYL_H2)

int cyl_ai_mpc(mpc_ptr out, mpc_srcptr z, mpc_rnd_t rounding)
{
    return plain(CYL_AI, out, NULL, z, rounding);
}
int cyl_bi_mpc(mpc_ptr out, mpc_srcptr z, mpc_rnd_t rounding)
{
    return plain(CYL_BI, out, NULL, z, rounding);
}
