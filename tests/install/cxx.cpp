// std::complex goes in and comes out, by value and in arrays. The orders are 1/2, for closed forms.
#ifdef INSIDE_EXTERN_C
extern "C" {
#endif
#include <cylinder-amos.h>
#include <cylinder.h>
#ifdef WITH_MP
#include <cylinder-mp.h>
#endif
#ifdef INSIDE_EXTERN_C
}
#endif

#include <cmath>
#include <cstdio>
#include <type_traits>
#include <vector>

using complex = std::complex<double>;

static int wrong(const char *what, complex value, complex z)
{
    const complex wanted = std::sqrt(2 / std::acos(-1.0) / z) * std::sin(z);
    const double error = std::abs(value / wanted - 1.0);
    std::printf("%s: error %.1e\n", what, error);
    return !(error < 1e-14);
}

int main()
{
    const double nu = 0.5;
    const std::vector<complex> z = {{3, 4}, {0.5, -2}, {-7, 1}};
    std::vector<complex> out(z.size());

    int failures = wrong("cyl_j", cyl_j(nu, z[0]), z[0]);
    failures += cyl_eval(CYL_J, CYL_SCALED | CYL_LOG, nu, z[0], out.data()) != CYL_OK;
    failures += wrong("cyl_eval", std::exp(out[0] + z[0].imag()), z[0]);
    failures += cyl_array(CYL_J, 0, z.size(), &nu, 0, z.data(), out.data(), nullptr) != CYL_OK;
    for (size_t i = 0; i < z.size(); i++)
        failures += wrong("cyl_array", out[i], z[i]);
    failures += cyl_sequence(CYL_J, 0, nu - 2, z[1], out.size(), out.data(), nullptr) != CYL_OK;
    failures += wrong("cyl_sequence", out[2], z[1]);

    const double t = 0.75;
    cyl_plan *plan = cyl_plan_create(CYL_J, 0, nu, z[1], 1);
    failures += cyl_plan_array(plan, 1, &t, out.data()) != CYL_OK;
    failures += wrong("cyl_plan_array", out[0], z[1] * t);
    cyl_plan_destroy(plan);

    // The others that pass by value, against an array call, which does not.
    complex (*const functions[])(double, complex) = {cyl_j, cyl_y, cyl_i, cyl_k, cyl_h1, cyl_h2};
    for (int kind = CYL_J; kind <= CYL_H2; kind++) {
        cyl_array(cyl_kind(kind), 0, 1, &nu, 0, z.data(), out.data(), nullptr);
        failures += functions[kind](nu, z[0]) != out[0];
    }
    for (const cyl_kind kind : {CYL_AI, CYL_BI}) {
        cyl_array(kind, 0, 1, nullptr, 0, z.data(), out.data(), nullptr);
        failures += (kind == CYL_AI ? cyl_ai : cyl_bi)(z[0]) != out[0];
        failures += cyl_airy(kind, 0, z[0], &out[1]) != CYL_OK || out[1] != out[0];
    }

#if CYL_HAVE_QUAD
    static_assert(std::is_same<decltype(+__real__ cyl_complexq()), cyl_quad>::value,
                  "the parts of cyl_complexq are cyl_quad");
    const cyl_complexq quad = cyl_jq(nu, cyl_quad(2));
    failures += wrong("cyl_jq", double(__real__ quad), 2);
#endif
#ifdef WITH_MP
    MPFR_DECL_INIT(order, 53);
    mpfr_set_d(order, nu, MPFR_RNDN);
    mpc_t w;
    mpc_init2(w, 100);
    mpc_set_ui(w, 3, MPC_RNDNN);
    cyl_j_mpc(w, order, w, MPC_RNDNN);
    failures += wrong("cyl_j_mpc", mpfr_get_d(mpc_realref(w), MPFR_RNDN), 3);
    mpc_clear(w);

    const float short_order = 0.5F;
    const long double long_order = 0.5L;
    std::complex<float> short_value(3, 4);
    std::complex<long double> long_value(3, 4);
    cyl_round_array(CYL_J, 0, 1, &nu, 0, z.data(), out.data(), nullptr, MPFR_RNDN);
    cyl_round_arrayf(CYL_J, 0, 1, &short_order, 0, &short_value, &short_value, nullptr, MPFR_RNDN);
    cyl_round_arrayl(CYL_J, 0, 1, &long_order, 0, &long_value, &long_value, nullptr, MPFR_RNDN);
    failures += wrong("cyl_round_array", out[0], z[0]);
    failures += short_value != std::complex<float>(out[0]) || complex(long_value) != out[0];
#endif
    return failures;
}
