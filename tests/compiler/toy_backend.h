/* toy_contract.cyl for the lowering that TOY_VECTOR or TOY_MANAGED names, or else the scalar one.
   Every type is a distinct wrapper of the same numbers, so a wrong overload does not compile. */
#ifndef TOY_BACKEND_H
#define TOY_BACKEND_H

#include <check.h>
#include <complex.h>
#include <stdbool.h>
#include <stdint.h>

static struct {
    int fused, probes, inits, peak;
} tally;

#define TOY static inline __attribute__((unused))
#define EACH_LANE for (int lane = 0; lane < LANES; lane++)

#ifdef TOY_VECTOR
enum { LANES = 2 };
typedef double rough __attribute__((vector_size(LANES * sizeof(double))));
typedef struct {
    bool at[LANES];
} truth;
#define AT_rough(a) (a)[lane]
#define AT_truth(a) (a).at[lane]
#else
enum { LANES = 1 };
typedef double rough;
typedef bool truth;
#define AT_rough(a) (a)
#define AT_truth(a) (a)
#endif

#ifdef TOY_MANAGED
/* Storage is a stack, and what is given back is spoiled. */
typedef struct {
    double complex cells[64];
    int used, open_scopes;
} context;
typedef struct {
    int used, open_scopes;
} scope;

TOY scope enter(context *ctx) { return (scope){ctx->used, ++ctx->open_scopes}; }

TOY void leave(context *ctx, scope f)
{
    ck_assert_int_eq(ctx->open_scopes--, f.open_scopes);
    while (ctx->used > f.used)
        ctx->cells[--ctx->used] = __builtin_nan("");
}

TOY double complex *new_cell(context *ctx)
{
    ck_assert_int_lt(ctx->used, 64);
    tally.inits++;
    if (ctx->used == tally.peak)
        tally.peak++;
    ctx->cells[ctx->used] = __builtin_nan("");
    return &ctx->cells[ctx->used++];
}

#define NUMBER_TYPE(name, letter)                                                                  \
    typedef struct name name;                                                                      \
    struct name {                                                                                  \
        double complex *at;                                                                        \
    };                                                                                             \
    typedef const name *in_##name;                                                                 \
    typedef name *out_##name;                                                                      \
    TOY void init_##letter(context *ctx, out_##name a) { a->at = new_cell(ctx); }                  \
    TOY void place_##letter(context *ctx, out_##name a) { a->at = new_cell(ctx); }                 \
    NUMBER_FUNCTION(name, set_##letter, AT(a), in_##name a)
#define reserve(ctx, numbers) ((void)0)
#define AT(a) (a)->at[lane]
#define CONTEXT context *ctx __attribute__((unused))
#define VALUE_FUNCTION(type, name, value, ...)                                                     \
    BY_VALUE(type, AT_##type, name, value, CONTEXT, __VA_ARGS__)
#define NUMBER_FUNCTION(type, name, value, ...)                                                    \
    TOY void name(CONTEXT, out_##type out, __VA_ARGS__) { EACH_LANE AT(out) = (value); }
#else
#define NUMBER_TYPE(name, letter)                                                                  \
    typedef struct name name;                                                                      \
    struct name {                                                                                  \
        double complex at[LANES];                                                                  \
    };                                                                                             \
    typedef name in_##name;                                                                        \
    NUMBER_FUNCTION(name, select_##letter, AT_truth(m) ? AT(a) : AT(b), truth m, name a, name b)
#define AT(a) (a).at[lane]
#define VALUE_FUNCTION(type, name, value, ...) BY_VALUE(type, AT_##type, name, value, __VA_ARGS__)
#define NUMBER_FUNCTION(type, name, value, ...) BY_VALUE(type, AT, name, value, __VA_ARGS__)
#endif

#define BY_VALUE(type, element, name, value, ...)                                                  \
    TOY type name(__VA_ARGS__)                                                                     \
    {                                                                                              \
        type out = {0};                                                                            \
        EACH_LANE element(out) = (value);                                                          \
        return out;                                                                                \
    }

NUMBER_TYPE(real, r)
NUMBER_TYPE(cplx, c)
NUMBER_TYPE(wide, w)
NUMBER_TYPE(wcplx, z)

VALUE_FUNCTION(rough, add_gg, AT_rough(a) + AT_rough(b), rough a, rough b)
VALUE_FUNCTION(rough, sub_gg, AT_rough(a) - AT_rough(b), rough a, rough b)
VALUE_FUNCTION(rough, mul_gg, AT_rough(a) * AT_rough(b), rough a, rough b)
VALUE_FUNCTION(rough, div_gg, AT_rough(a) / AT_rough(b), rough a, rough b)
VALUE_FUNCTION(rough, neg_g, -AT_rough(a), rough a)
VALUE_FUNCTION(truth, lt_gg, AT_rough(a) < AT_rough(b), rough a, rough b)
VALUE_FUNCTION(truth, le_gg, AT_rough(a) <= AT_rough(b), rough a, rough b)
VALUE_FUNCTION(truth, eq_gg, AT_rough(a) == AT_rough(b), rough a, rough b)

VALUE_FUNCTION(rough, to_rough_i, a, int64_t a)
VALUE_FUNCTION(rough, to_rough_r, creal(AT(a)), in_real a)
NUMBER_FUNCTION(real, to_real_i, a, int64_t a)
NUMBER_FUNCTION(real, to_real_g, AT_rough(a), rough a)
NUMBER_FUNCTION(real, to_real_w, AT(a), in_wide a)
NUMBER_FUNCTION(wide, to_wide_r, AT(a), in_real a)
NUMBER_FUNCTION(cplx, to_cplx_r, AT(a), in_real a)
NUMBER_FUNCTION(cplx, to_cplx_z, AT(a), in_wcplx a)
NUMBER_FUNCTION(wcplx, to_wcplx_w, AT(a), in_wide a)
NUMBER_FUNCTION(wcplx, to_wcplx_c, AT(a), in_cplx a)

#define FUSED(value) (tally.fused += lane == 0, (value))
NUMBER_FUNCTION(real, add_rr, AT(a) + AT(b), in_real a, in_real b)
NUMBER_FUNCTION(real, sub_rr, AT(a) - AT(b), in_real a, in_real b)
NUMBER_FUNCTION(real, mul_rr, AT(a) * AT(b), in_real a, in_real b)
NUMBER_FUNCTION(real, div_rr, AT(a) / creal(AT(b)), in_real a, in_real b)
NUMBER_FUNCTION(real, div_ri, AT(a) / b, in_real a, int64_t b)
NUMBER_FUNCTION(real, neg_r, -AT(a), in_real a)
NUMBER_FUNCTION(real, fma_rrr, FUSED(AT(c) + AT(a) * AT(b)), in_real a, in_real b, in_real c)
NUMBER_FUNCTION(real, fnma_rrr, FUSED(AT(c) - AT(a) * AT(b)), in_real a, in_real b, in_real c)
VALUE_FUNCTION(truth, lt_rr, creal(AT(a)) < creal(AT(b)), in_real a, in_real b)
VALUE_FUNCTION(truth, le_rr, creal(AT(a)) <= creal(AT(b)), in_real a, in_real b)
VALUE_FUNCTION(truth, eq_rr, AT(a) == AT(b), in_real a, in_real b)

NUMBER_FUNCTION(cplx, add_cc, AT(a) + AT(b), in_cplx a, in_cplx b)
NUMBER_FUNCTION(cplx, add_cr, AT(a) + AT(b), in_cplx a, in_real b)
NUMBER_FUNCTION(cplx, mul_cc, AT(a) * AT(b), in_cplx a, in_cplx b)
NUMBER_FUNCTION(cplx, mul_cr, AT(a) * AT(b), in_cplx a, in_real b)
NUMBER_FUNCTION(cplx, fma_crc, FUSED(AT(c) + AT(a) * AT(b)), in_cplx a, in_real b, in_cplx c)
NUMBER_FUNCTION(cplx, pair_rr, AT(x) + I * AT(y), in_real x, in_real y)
NUMBER_FUNCTION(real, re_c, creal(AT(a)), in_cplx a)
NUMBER_FUNCTION(real, im_c, cimag(AT(a)), in_cplx a)

NUMBER_FUNCTION(wide, add_ww, AT(a) + AT(b), in_wide a, in_wide b)
NUMBER_FUNCTION(wcplx, add_zz, AT(a) + AT(b), in_wcplx a, in_wcplx b)
NUMBER_FUNCTION(real, probe_r, (tally.probes++, AT(a)), in_real a)

#ifdef TOY_VECTOR
typedef truth mask;
VALUE_FUNCTION(truth, mask_all, true, void)
VALUE_FUNCTION(truth, mask_none, false, void)
VALUE_FUNCTION(truth, mask_and, AT_truth(a) && AT_truth(b), mask a, mask b)
VALUE_FUNCTION(truth, mask_or, AT_truth(a) || AT_truth(b), mask a, mask b)
VALUE_FUNCTION(truth, mask_not, !AT_truth(a), mask a)
VALUE_FUNCTION(rough, select_g, AT_truth(m) ? AT_rough(a) : AT_rough(b), mask m, rough a, rough b)
TOY bool mask_any(mask m) { return m.at[0] || m.at[1]; }
TOY int first_lane(mask m, rough a) { return (int)a[m.at[0] ? 0 : 1]; }
#endif

#endif
