#include "binary.h"

/* With a mantissa of 0, the last two members tell the number. */
enum { NAN_EXPONENT = -123, INFINITY_EXPONENT = -456, MINUS_INFINITY_EXPONENT = -789 };
enum { NAN_BITS = -1, INFINITY_BITS = -2, MINUS_INFINITY_BITS = -3 };

static bool read_regular(mpfr_ptr x, int sign, PyObject *mantissa, long exponent)
{
    PyObject *text = PyNumber_ToBase(mantissa, 16);
    const char *digits = text ? PyUnicode_AsUTF8(text) : NULL;
    bool is_exact = false;
    if (digits) {
        mpz_t m;
        mpz_init_set_str(m, digits, 0);
        mpfr_set_prec(x, (mpfr_prec_t)mpz_sizeinbase(m, 2));
        is_exact = mpfr_set_z_2exp(x, m, exponent, MPFR_RNDN) == 0;
        mpfr_setsign(x, x, sign, MPFR_RNDN);
        mpz_clear(m);
    }
    Py_XDECREF(text);
    return is_exact;
}

bool read_binary(mpfr_ptr x, PyObject *tuple)
{
    int sign = 0, is_regular = 0, overflow = 0;
    long exponent = 0;
    PyObject *mantissa = NULL;
    if (tuple != Py_None) {
        PyObject *power, *bits;
        if (!PyArg_Parse(tuple, "(pOOO)", &sign, &mantissa, &power, &bits))
            return false;
        exponent = PyLong_AsLongAndOverflow(power, &overflow);
        if (overflow || PyErr_Occurred() || (is_regular = PyObject_IsTrue(mantissa)) < 0)
            return false;
    }
    if (is_regular)
        return read_regular(x, sign, mantissa, exponent);
    if (exponent == NAN_EXPONENT)
        mpfr_set_nan(x);
    else if (exponent == INFINITY_EXPONENT || exponent == MINUS_INFINITY_EXPONENT)
        mpfr_set_inf(x, sign ? -1 : 1);
    else
        mpfr_set_zero(x, 1);
    return true;
}

static PyObject *new_integer(mpz_srcptr m)
{
    char *digits = PyMem_Malloc(mpz_sizeinbase(m, 16) + 2);
    if (!digits)
        return PyErr_NoMemory();
    PyObject *number = PyLong_FromString(mpz_get_str(digits, 16, m), NULL, 16);
    PyMem_Free(digits);
    return number;
}

PyObject *new_binary(mpfr_srcptr x, PyObject *integer)
{
    const int sign = !mpfr_nan_p(x) && mpfr_sgn(x) < 0;
    long exponent = 0, bits = 0;
    mpz_t m;
    mpz_init(m);
    if (mpfr_regular_p(x)) { /* mpmath's mantissa is odd */
        mpfr_get_z_2exp(m, x);
        mpz_abs(m, m);
        mpz_tdiv_q_2exp(m, m, mpz_scan1(m, 0));
        bits = (long)mpz_sizeinbase(m, 2);
        exponent = mpfr_get_exp(x) - bits;
    } else if (mpfr_nan_p(x)) {
        exponent = NAN_EXPONENT;
        bits = NAN_BITS;
    } else if (mpfr_inf_p(x)) {
        exponent = sign ? MINUS_INFINITY_EXPONENT : INFINITY_EXPONENT;
        bits = sign ? MINUS_INFINITY_BITS : INFINITY_BITS;
    }
    PyObject *mantissa = new_integer(m);
    mpz_clear(m);
    if (mantissa && integer != (PyObject *)&PyLong_Type)
        Py_SETREF(mantissa, PyObject_CallOneArg(integer, mantissa));
    return Py_BuildValue("iNll", sign, mantissa, exponent, bits);
}
