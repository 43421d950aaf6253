#include "cli/audit/subject.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): types and operators */

/* A call with the argument v of type T. For references, STAR is * and AT is &. */
#define CALL(real, T, v, STAR, AT)                                                                 \
    (s.order == WITHOUT_ORDER ? ((T(*)(T STAR))function)(AT v)                                     \
     : s.order == INT_ORDER   ? ((T(*)(int STAR, T STAR))function)(AT n, AT v)                     \
                              : ((T(*)(real STAR, T STAR))function)(AT nu, AT v))

#define CALLS_IN(name, real, cplx)                                                                 \
    static void name(struct signature s, any_function *function, widest *at)                       \
    {                                                                                              \
        int n = s.order == INT_ORDER ? (int)at[NU] : 0;                                            \
        real nu = (real)at[NU], x = (real)at[X];                                                   \
        if (!s.is_complex) {                                                                       \
            at[RE] = s.by_reference ? CALL(real, real, x, *, &) : CALL(real, real, x, , );         \
            return;                                                                                \
        }                                                                                          \
        union {                                                                                    \
            real part[2];                                                                          \
            cplx whole;                                                                            \
        } z = {{x, (real)at[Y]}}, f;                                                               \
        f.whole =                                                                                  \
            s.by_reference ? CALL(real, cplx, z.whole, *, &) : CALL(real, cplx, z.whole, , );      \
        at[RE] = f.part[0];                                                                        \
        at[IM] = f.part[1];                                                                        \
    }

/* NOLINTEND(bugprone-macro-parentheses) */

CALLS_IN(call_float, float, float _Complex)
CALLS_IN(call_double, double, double _Complex)
CALLS_IN(call_long_double, long double, long double _Complex)
#if CYL_HAVE_QUAD
CALLS_IN(call_quad, cyl_quad, cyl_complexq)
#endif

void subject_call(const struct subject *subject, any_function *function, struct point *point)
{
    switch (subject->type) {
    case FLOAT_TYPE: call_float(subject->signature, function, point->at); break;
    case LONG_DOUBLE_TYPE: call_long_double(subject->signature, function, point->at); break;
#if CYL_HAVE_QUAD
    case QUAD_TYPE: call_quad(subject->signature, function, point->at); break;
#endif
    default: call_double(subject->signature, function, point->at);
    }
}

float subject_call_float(const struct subject *subject, any_function *function, float nu, float x)
{
    const struct signature s = subject->signature;
    int n = s.order == INT_ORDER ? (int)nu : 0;
    return s.by_reference ? CALL(float, float, x, *, &) : CALL(float, float, x, , );
}
