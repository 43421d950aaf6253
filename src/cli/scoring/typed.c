#include "cli/scoring/typed.h"

#include "cli/fail.h"
#include "cli/numbers/multiple.h"

/* A phase needs the bits of an input down to its units, up to this binary exponent. */
enum { GUARD_BITS = 128, LARGEST_SCALE = 1 << 22 };

struct typed_row *typed_copy(const struct numeral at[COLUMNS])
{
    size_t size = sizeof(struct typed_row);
    for (int column = 0; column < COLUMNS; column++)
        size += strlen(at[column].text) + 1;
    struct typed_row *row = allocate(1, size);
    char *end = row->texts;
    for (int column = 0; column < COLUMNS; column++) {
        row->at[column] = at[column];
        row->at[column].text = end;
        end = stpcpy(end, at[column].text) + 1;
    }
    return row;
}

bool typed_number(mpfr_ptr x, const struct typed_row *row, int column, const struct options *o)
{
    const struct numeral *number = &row->at[column];
    if (column >= RE || o->inputs) {
        const struct format *format = column >= RE ? o->format : o->inputs;
        mpfr_set_prec(x, format->bits);
        if (format->type == MPFR_TYPE) {
            set_numeral(x, number);
            return true;
        }
        const struct exponent_range outer = enter_range_of(format);
        mpfr_subnormalize(x, set_numeral(x, number), MPFR_RNDN);
        restore_range(outer);
        return true;
    }
    /* So many digits may lie that close to a zero. */
    const mpfr_prec_t bits = o->format->bits + 8 * (mpfr_prec_t)number->digits + GUARD_BITS;
    mpfr_set_prec(x, bits);
    int ternary = set_numeral(x, number);
    if (ternary && mpfr_regular_p(x) && mpfr_get_exp(x) > 0 && mpfr_get_exp(x) <= LARGEST_SCALE) {
        mpfr_set_prec(x, bits + mpfr_get_exp(x));
        ternary = set_numeral(x, number);
    }
    if (!ternary && mpfr_regular_p(x) && mpfr_min_prec(x) > 1)
        mpfr_prec_round(x, mpfr_min_prec(x), MPFR_RNDN);
    return !ternary;
}

int typed_sketch(struct point *point, const struct typed_row *row, const struct options *o)
{
    int misfit = COLUMNS;
    mpfr_t x;
    mpfr_init(x);
    for (int column = COLUMNS - 1; column >= 0; column--) {
        const struct numeral *number = &row->at[column];
        typed_number(x, row, column, o);
        if (column < RE && !mpfr_regular_p(x) && number->style != NOT_FINITE &&
            !numeral_is_zero(number))
            misfit = column;
        if (mpfr_regular_p(x) && mpfr_get_exp(x) < DBL_MIN_EXP)
            mpfr_set_exp(x, DBL_MIN_EXP);
        if (mpfr_regular_p(x) && mpfr_get_exp(x) >= DBL_MAX_EXP)
            mpfr_set_exp(x, DBL_MAX_EXP - 1);
        point->at[column] = mpfr_get_d(x, MPFR_RNDN);
    }
    mpfr_clear(x);
    return misfit;
}

bool typed_has_long_input(const struct typed_row *row, const struct options *o)
{
    bool is_long = false;
    mpfr_t x;
    mpfr_init2(x, o->format->bits);
    for (int column = NU; column < RE; column++)
        is_long |= set_numeral(x, &row->at[column]) != 0;
    mpfr_clear(x);
    return is_long;
}
