/* Names nothing of libcylinder, which libcylinder-mp loads for it. J(0, 0) is 1. */
#include <cylinder-mp.h>

int main(void)
{
    const double zero = 0;
    double value = 0;
    cyl_round_array_real(CYL_J, 0, 1, &zero, 0, &zero, &value, NULL, MPFR_RNDN);
    return value != 1;
}
