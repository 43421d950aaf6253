/* Boost.Math and libstdc++ as functions that `cylinder audit` can call. An exception
   gives NaN. audit_table.sh makes this a shared library. */
#include <cmath>
#include <exception>

#define FUNCTION(name, value)                                                                      \
    extern "C" double name(double nu, double x)                                                    \
    {                                                                                              \
        try {                                                                                      \
            return value;                                                                          \
        } catch (const std::exception &) {                                                         \
            return NAN;                                                                            \
        }                                                                                          \
    }

#if __has_include(<boost/math/special_functions/bessel.hpp>)
#include <boost/math/special_functions/bessel.hpp>
namespace math = boost::math;
using quietly =
    math::policies::policy<math::policies::overflow_error<math::policies::ignore_error>>;
FUNCTION(boost_J, math::cyl_bessel_j(nu, x, quietly()))
FUNCTION(boost_Y, math::cyl_neumann(nu, x, quietly()))
FUNCTION(boost_I, math::cyl_bessel_i(nu, x, quietly()))
FUNCTION(boost_K, math::cyl_bessel_k(nu, x, quietly()))
#endif

#ifdef __GLIBCXX__
FUNCTION(std_J, std::cyl_bessel_j(nu, x))
FUNCTION(std_Y, std::cyl_neumann(nu, x))
FUNCTION(std_I, std::cyl_bessel_i(nu, x))
FUNCTION(std_K, std::cyl_bessel_k(nu, x))
#endif
