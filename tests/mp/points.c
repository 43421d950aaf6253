#include "mp/points.h"

#include <math.h>

void sample_init(sample *s, mpfr_prec_t precision)
{
    mpfr_init2(s->nu, precision);
    mpc_init2(s->z, precision);
    sample_set(s, CYL_J, 0, 0, 1, 0);
}

void sample_clear(sample *s)
{
    mpfr_clear(s->nu);
    mpc_clear(s->z);
}

void sample_set(sample *s, cyl_kind kind, unsigned flags, double nu, double x, double y)
{
    s->kind = kind;
    s->flags = flags;
    mpfr_set_d(s->nu, nu, MPFR_RNDN);
    mpc_set_d_d(s->z, x, y, MPC_RNDNN);
}

int random_below(uint64_t *random, int n) { return (int)(random_bits(random) % (uint64_t)n); }

static double random_sign(uint64_t *random) { return 1 - 2 * random_below(random, 2); }

static double draw_order(uint64_t *random, double reach)
{
    const double nu = random_below(random, 2) ? random_uniform(random, 0, 4)
                                              : random_logarithmic(random, 0.01, reach);
    switch (random_below(random, 6)) {
    case 0:
    case 1: return floor(nu);
    case 2: return floor(nu) + 0.5;
    case 3: return floor(nu) + random_sign(random) * random_logarithmic(random, 1e-12, 0.1);
    default: return nu;
    }
}

/* Changes the digits after those of a double. */
static void fill(mpfr_ptr x)
{
    if (mpfr_zero_p(x) || mpfr_min_prec(x) < 30)
        return;
    mpfr_t more;
    mpfr_init2(more, mpfr_get_prec(x));
    mpfr_div_d(more, x, 0x1.7p55, MPFR_RNDN);
    mpfr_add(x, x, more, MPFR_RNDN);
    mpfr_clear(more);
}

void sample_draw(sample *s, uint64_t *random, double reach)
{
    const double nu = draw_order(random, reach);
    double along = random_logarithmic(random, random_below(random, 8) ? 0.1 : 1e-30, reach),
           off = 0;
    if (random_below(random, 5) == 0)
        along = fabs(nu + random_uniform(random, -6, 6) * cbrt(nu + 1));
    if (random_below(random, 8) == 0)
        along = ceil(along);
    switch (random_below(random, 6)) {
    case 0:
    case 1: break;
    case 2: off = along * random_logarithmic(random, 1e-40, 0.1); break;
    default: off = along * random_uniform(random, 0, 1);
    }
    const bool upright = random_below(random, 2);
    mpfr_set_d(s->nu, nu, MPFR_RNDN);
    mpc_set_d_d(s->z, upright ? off : along, upright ? along : off, MPC_RNDNN);
    mpfr_ptr numbers[] = {s->nu, mpc_realref(s->z), mpc_imagref(s->z)};
    for (int i = 0; i < 3; i++) {
        fill(numbers[i]);
        mpfr_mul_d(numbers[i], numbers[i], random_sign(random), MPFR_RNDN);
    }
}

const char *sample_text(const sample *s)
{
    static char text[200];
    mpfr_snprintf(text, sizeof text, "kind %d, flags %u, nu %.17Rg, z %.17Rg %.17Rg", (int)s->kind,
                  s->flags, s->nu, mpc_realref(s->z), mpc_imagref(s->z));
    return text;
}

int must_evaluate(mpc_ptr out, const sample *s, mpc_rnd_t rounding)
{
    int ternary = 0;
    const cyl_status status = cyl_eval_mpc(s->kind, s->flags, s->nu, s->z, out, rounding, &ternary);
    ck_assert_msg(status == CYL_OK, "status %d at %s", (int)status, sample_text(s));
    return ternary;
}
