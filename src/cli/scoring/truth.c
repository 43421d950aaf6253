#include "cli/scoring/truth.h"

#include <stdlib.h>

#include "cli/evaluation/eval.h"
#include "cli/numbers/multiple.h"
#include "cli/scoring/measure.h"
#include "cli/scoring/typed.h"

/* The value at inputs such as 0.1, as `cylinder eval --bits` gives it. */
static void evaluate_as_typed(struct truth *truth, const struct typed_row *row, struct function f)
{
    const struct resolution wanted = {.bits = (int)mpc_get_prec(truth->value), .is_hex = true};
    char *texts[2];
    const cyl_status status = digits_evaluate(f, row->at, 0, wanted, texts);
    for (int part = 0; part < 2; part++) {
        mpfr_strtofr(part_of(truth->value, part), texts[part], NULL, 0, MPFR_RNDN);
        free(texts[part]);
    }
    truth->status = cylx_worse(truth->status, status);
}

void truth_init(struct truth *truth, const struct sample *sample, const struct options *options)
{
    const struct function f = {options->function.kind, cylx_without_quick(options->function.flags)};
    const mpc_ptr pairs[] = {truth->nu, truth->z, truth->result};
    bool is_binary = true;
    for (int column = 0; column < COLUMNS; column++) {
        if (column % 2 == 0)
            mpc_init2(pairs[column / 2], options->format->bits + 1);
        mpfr_ptr x = part_of(pairs[column / 2], column % 2);
        if (sample->typed)
            is_binary &= typed_number(x, sample->typed, column, options);
        else
            set_widest(x, sample->point.at[column]);
    }
    mpc_init2(truth->value, options->format->bits + EXTRA_BITS);
    mpfr_init2(truth->amplitude, DBL_MANT_DIG);
    truth->status =
        measure_complex_order(f.kind, f.flags, truth->nu, truth->z, truth->value, truth->amplitude);
    if (!is_binary)
        evaluate_as_typed(truth, sample->typed, f);
}

void truth_clear(struct truth *truth)
{
    mpc_clear(truth->nu);
    mpc_clear(truth->z);
    mpc_clear(truth->result);
    mpc_clear(truth->value);
    mpfr_clear(truth->amplitude);
}

bool truth_is_real(const struct truth *truth, const struct options *options)
{
    MPFR_DECL_INIT(value, FLT_MANT_DIG);
    return cyl_eval_mpfr(options->function.kind, cylx_without_quick(options->function.flags),
                         mpc_realref(truth->nu), mpc_realref(truth->z), value, MPFR_RNDN,
                         NULL) != CYL_DOMAIN;
}

/* Whether it matters on which side of this part the true one lies: the part is a number of the
   format, or halfway between two. The side can be dear, and a result equal to the part is the
   nearest on either. */
static bool needs_side(mpfr_srcptr part, mpfr_srcptr result, const struct options *o)
{
    if (!mpfr_regular_p(part))
        return o->rounding != TO_NEAREST;
    return mpfr_min_prec(part) <= o->format->bits + 1 &&
           !(o->rounding == TO_NEAREST && mpfr_equal_p(part, result));
}

void truth_with_side(mpc_ptr out, struct truth *truth, const struct options *options)
{
    const mpfr_prec_t bits = mpc_get_prec(truth->value);
    bool is_needed = false;
    mpc_set_prec(out, bits + EXTRA_BITS);
    mpc_set(out, truth->value, MPC_RNDNN);
    for (int part = 0; part < 2; part++) {
        mpfr_srcptr value = part_of(out, part);
        /* A zero is exact, unless the whole value has underflowed. */
        is_needed |= (!mpfr_zero_p(value) || truth->status == CYL_UNDERFLOW) &&
                     needs_side(value, part_of(truth->result, part), options);
    }
    if (!is_needed)
        return;
    int ternary = 0;
    mpc_t again;
    mpc_init2(again, bits);
    cyl_eval_complex_order_mpc(options->function.kind, cylx_without_quick(options->function.flags),
                               truth->nu, truth->z, again, MPC_RNDNN, &ternary);
    for (int part = 0; part < 2; part++) {
        const int excess = part ? MPC_INEX_IM(ternary) : MPC_INEX_RE(ternary);
        if (excess != 0 && mpfr_equal_p(part_of(again, part), part_of(out, part)))
            (excess > 0 ? mpfr_nextbelow : mpfr_nextabove)(part_of(out, part));
    }
    mpc_clear(again);
}
