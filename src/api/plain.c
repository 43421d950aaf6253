/* The functions that are called by name, with no flags and no status. */
#include "api/dispatch.h"
#include "api/panel.h"
#include "backend/common/inline.h"

CYLX_DISPATCH(eval_plain, CYLX_POINT)
CYLX_DISPATCH(eval_real, CYLX_REAL_POINT)

CYLX_INLINE api_complex value_of(cyl_kind kind, api_real nu, api_complex z)
{
    api_complex value;
    call_eval_plain(kind, 0, nu, z, &value);
    return value;
}

api_complex TYPED(cyl_j)(api_real nu, api_complex z) { return value_of(CYL_J, nu, z); }
api_complex TYPED(cyl_y)(api_real nu, api_complex z) { return value_of(CYL_Y, nu, z); }
api_complex TYPED(cyl_i)(api_real nu, api_complex z) { return value_of(CYL_I, nu, z); }
api_complex TYPED(cyl_k)(api_real nu, api_complex z) { return value_of(CYL_K, nu, z); }
api_complex TYPED(cyl_h1)(api_real nu, api_complex z) { return value_of(CYL_H1, nu, z); }
api_complex TYPED(cyl_h2)(api_real nu, api_complex z) { return value_of(CYL_H2, nu, z); }
api_complex TYPED(cyl_ai)(api_complex z) { return value_of(CYL_AI, 0, z); }
api_complex TYPED(cyl_bi)(api_complex z) { return value_of(CYL_BI, 0, z); }

CYLX_INLINE api_real real_value_of(cyl_kind kind, api_real nu, api_real x)
{
    api_real value;
    if (is_on_panel(kind, nu, x))
        (void)SHORT_CUT(on_panel, kind, nu, x, &value);
    else if (is_near_exponential(kind, nu, x))
        (void)SHORT_CUT(near_exponential, kind, nu, x, &value);
    else
        call_eval_real(kind, 0, nu, x, &value, CHOSEN(eval_plain));
    return value;
}

api_real TYPED(cyl_j_real)(api_real nu, api_real x) { return real_value_of(CYL_J, nu, x); }
api_real TYPED(cyl_y_real)(api_real nu, api_real x) { return real_value_of(CYL_Y, nu, x); }
api_real TYPED(cyl_i_real)(api_real nu, api_real x) { return real_value_of(CYL_I, nu, x); }
api_real TYPED(cyl_k_real)(api_real nu, api_real x) { return real_value_of(CYL_K, nu, x); }
api_real TYPED(cyl_ai_real)(api_real x) { return real_value_of(CYL_AI, 0, x); }
api_real TYPED(cyl_bi_real)(api_real x) { return real_value_of(CYL_BI, 0, x); }
